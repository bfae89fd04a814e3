package org.boltwright.recognition.ironwork;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.model.Element;
import org.boltwright.core.settings.Inputs;

/** Picks the elements that are worth measuring as ironwork. It sees every element, so it reads no shape. */
final class Hints {
    /** The classes that a cotter or a sleeve is filed under when it has no telling name. */
    private static final Set<String> SMALL_PARTS =
            Set.of("IfcMechanicalFastener", "IfcFastener", "IfcDiscreteAccessory", "IfcBuildingElementProxy");

    /** Names repeat, so each is read once. */
    private final Map<String, Said> known = new HashMap<>();

    enum Trust {
        /** The words can mean nothing else, so it must be measured or reported. */
        SURE,
        NAMED,
        /** Only its shape can tell. */
        GUESS
    }

    record Hint(Element element, Connection.Kind kind, Trust trust) {}

    /** In order of precedence. */
    private enum Said {
        IRONWORK,
        PIN,
        RIVET,
        BOLT_SET,
        IRON,
        NOTHING;

        Said or(Said other) {
            return compareTo(other) <= 0 ? this : other;
        }

        static Said of(String text) {
            Words words = Words.of(text);
            if (words.contain("buckle", "spann", "cotter", "keil", "wedge", "splint", "gib")) {
                return IRONWORK;
            }
            if (words.endIn("pin") || words.contain("gelenkbolzen", "vierkantbolzen")) {
                return PIN;
            }
            if (words.contain("rivet", "niet")) {
                return RIVET;
            }
            if (words.contain("bolt", "schraube", "nut", "mutter", "washer", "scheibe", "hole")) {
                return BOLT_SET;
            }
            return words.contain("iron", "eisen") ? IRON : NOTHING;
        }
    }

    /** What an element may be, the likeliest first. */
    List<Hint> of(Element element) {
        boolean small = SMALL_PARTS.contains(element.ref().ifcClass());
        Said said = said(element.ref().name()).or(said(element.objectType())).or(said(element.description()));
        if (said == Said.IRONWORK || (said != Said.BOLT_SET && (small || says(element.typeTexts(), Said.IRONWORK)))) {
            Optional<Hint> named = named(element, small);
            if (named.isPresent()) {
                return List.of(named.get());
            }
        }
        if (said == Said.PIN) {
            return List.of(new Hint(element, Connection.Kind.PINNED, Trust.GUESS));
        }
        if (!small || said == Said.RIVET) {
            return List.of();
        }
        boolean iron = says(element.materials(), Said.IRON);
        if (said == Said.BOLT_SET) {
            return iron ? List.of(new Hint(element, Connection.Kind.PINNED, Trust.GUESS)) : List.of();
        }
        boolean odd = element.ref().ifcClass().equals("IfcMechanicalFastener")
                && element.predefinedType().equals("USERDEFINED");
        return iron || odd
                ? Stream.of(Connection.Kind.COTTERED, Connection.Kind.TURNBUCKLE, Connection.Kind.PINNED)
                        .map(kind -> new Hint(element, kind, Trust.GUESS))
                        .toList()
                : List.of();
    }

    private static Optional<Hint> named(Element element, boolean small) {
        Words words = Words.of(element).and(Words.kind(Inputs.of(element)));
        if (words.contain("turnbuckle", "turn buckle", "turn-buckle", "spannschlo", "spannmuffe")) {
            return Optional.of(new Hint(element, Connection.Kind.TURNBUCKLE, Trust.SURE));
        }
        if (words.contain("cotter")
                || Stream.of("keil", "wedge", "splint", "gib").anyMatch(words::endIn)) {
            // A cotter pin or a Splint may be a split pin, and in German a haunch or a shim is a Keil too.
            boolean sure = !words.contain("pin", "wedge", "splint", "gib") && (small || words.contain("cotter"));
            return Optional.of(new Hint(element, Connection.Kind.COTTERED, sure ? Trust.SURE : Trust.NAMED));
        }
        return Optional.empty();
    }

    private Said said(String text) {
        return known.computeIfAbsent(text, Said::of);
    }

    private boolean says(List<String> texts, Said what) {
        return Each.any(texts, text -> said(text) == what);
    }
}
