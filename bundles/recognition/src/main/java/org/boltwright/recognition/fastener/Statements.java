package org.boltwright.recognition.fastener;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.boltwright.core.collect.Recent;
import org.boltwright.core.connection.Stated;
import org.boltwright.core.model.Element;
import org.boltwright.core.model.Property;
import org.boltwright.core.model.Value;
import org.boltwright.core.settings.Inputs;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Ratio;
import org.boltwright.recognition.scene.Item;
import org.boltwright.recognition.scene.Measured;
import org.boltwright.recognition.scene.Scene;
import org.boltwright.recognition.scene.Term;
import org.jspecify.annotations.Nullable;

/** Reads what attributes, properties and names say of fasteners. */
final class Statements {
    /** Each with the names of the properties that give it, in lower case and without spaces. */
    private enum Field {
        DIAMETER("nominaldiameter anchorboltdiameter boltdiameter boltsize diameter durchmesser"),
        LENGTH("nominallength anchorboltlength boltlength"),
        THREAD("threadlength anchorboltthreadlength boltthreadlength gewindelänge"),
        HOLE("boltholediameter holediameter holesize lochdurchmesser"),
        SLOT_X("slottedholex"),
        SLOT_Y("slottedholey"),
        GRIP("griplength grip boltgrip klemmlänge"),
        COUNT("boltcount"),
        NUTS("nutcount nutscount"),
        WASHERS("washercount washerscount"),
        STANDARD("boltstandard standard norm"),
        NAME("boltname"),
        NONE("");

        private final String names;

        Field(String names) {
            this.names = names;
        }

        static Field named(String property) {
            String plain = property.toLowerCase(Locale.ROOT).replace(" ", "").replace("_", "");
            for (Field field : values()) {
                if (Splitter.on(' ').splitToList(field.names).contains(plain)) {
                    return field;
                }
            }
            return NONE;
        }
    }

    private final Scene scene;
    private final Map<String, Field> fields = new ConcurrentHashMap<>();
    private final Map<String, SizeText> sizes = new ConcurrentHashMap<>();

    /** Bolts of one size state the same, which is then kept once. */
    private final Map<Stated, Stated> stated = new ConcurrentHashMap<>();

    private record Said(Wording wording, Told told) {}

    /** A model has a few sizes and lengths of bolt, and most exporters word all of one size alike. */
    private final Recent<Said> recent = new Recent<>(7);

    Statements(Scene scene) {
        this.scene = scene;
    }

    /**
     * Reads an entity and the whole of which it is a piece.
     *
     * @param drawn the diameter of its shank, which tells the unit of a bare number
     */
    Told of(Item item, @Nullable Item whole, double drawn) {
        Element element = item.element();
        List<Property> properties = element.properties();
        if (whole != null || !element.parent().map(Statements::isAssembly).orElse(true)) {
            return read(element, properties, whole, drawn);
        }
        Wording wording = new Wording(element, properties, drawn);
        Said known = recent.get(wording.key());
        if (known != null && known.wording().same(wording)) {
            return known.told();
        }
        Told told = read(element, properties, null, drawn);
        // Inputs name the element that they come from.
        return told.inputs().entries().isEmpty()
                ? recent.put(wording.key(), new Said(wording, told)).told()
                : told;
    }

    /** Any other whole may speak for its pieces. */
    private static boolean isAssembly(Element whole) {
        return whole.ref().ifcClass().equals("IfcElementAssembly");
    }

    private Told read(Element element, List<Property> properties, @Nullable Item whole, double drawn) {
        Map<Field, Value> values = new EnumMap<>(Field.class);
        Set<String> texts = new LinkedHashSet<>();
        gather(element, properties, values, texts);
        Inputs inputs = Scene.inputs(element, properties);
        String predefined = element.predefinedType();
        String objectType = element.objectType();
        if (whole != null) {
            List<Property> more = whole.element().properties();
            gather(whole.element(), more, values, texts);
            inputs = inputs.over(Scene.inputs(whole.element(), more));
            predefined += " " + whole.element().predefinedType();
            objectType += " " + whole.element().objectType();
        }
        Set<Term> given = inputs.entries().isEmpty()
                ? Set.of()
                : scene.terms(inputs.find(Scene.KIND).orElse(""));
        Set<Term> named = EnumSet.noneOf(Term.class);
        texts.forEach(text -> named.addAll(scene.terms(text)));
        Set<Term> typed = scene.terms(predefined);
        Set<Term> terms = EnumSet.noneOf(Term.class);
        terms.addAll(!given.isEmpty() ? given : strongest(typed, scene.terms(objectType), named));
        double unit = unit(values.get(Field.DIAMETER), drawn);
        return new Told(
                stated.computeIfAbsent(stated(values, texts, unit, drawn), Function.identity()),
                terms,
                Term.namesFastener(given) || Term.namesFastener(typed),
                length(values.get(Field.HOLE), unit(values.get(Field.HOLE), drawn)),
                length(values.get(Field.SLOT_X), unit),
                length(values.get(Field.SLOT_Y), unit),
                length(values.get(Field.GRIP), unit),
                scene.materials().gradeOf(element, properties),
                inputs);
    }

    /** "Bolt" and "stud" are said of every kind, and so give way to a weaker source that says more. */
    private static Set<Term> strongest(Set<Term> predefined, Set<Term> objectType, Set<Term> named) {
        for (Set<Term> terms : List.of(predefined, objectType)) {
            Set<Term> telling = EnumSet.noneOf(Term.class);
            telling.addAll(terms);
            telling.removeAll(Set.of(Term.BOLT, Term.ROD));
            if (Term.namesFastener(telling) || telling.contains(Term.NAIL)) {
                return terms;
            }
        }
        if (predefined.contains(Term.BOLT)) {
            named.remove(Term.BOLZEN);
            named.add(Term.BOLT);
        }
        return named;
    }

    private void gather(Element element, List<Property> properties, Map<Field, Value> values, Set<String> texts) {
        List<String> all = new ArrayList<>(List.of(element.ref().name(), element.objectType(), element.description()));
        all.addAll(element.typeTexts());
        for (Property property : properties) {
            Field field = fields.get(property.name());
            field = field != null ? field : fields.computeIfAbsent(property.name(), Field::named);
            if (field == Field.NAME) {
                all.add(property.value().text());
            } else if (field != Field.NONE && (field.compareTo(Field.GRIP) > 0 || number(property.value()) > 0)) {
                values.putIfAbsent(field, property.value());
            }
        }
        for (String text : all) {
            if (!text.isBlank() && !text.equals("-")) {
                texts.add(text.strip());
            }
        }
    }

    private Stated stated(Map<Field, Value> values, Set<String> texts, double unit, double drawn) {
        double diameter = length(values.get(Field.DIAMETER), unit);
        double length = length(values.get(Field.LENGTH), unit);
        for (String text : diameter > 0 && length > 0 ? Set.<String>of() : texts) {
            SizeText size = sizes.computeIfAbsent(text, SizeText::of);
            boolean fits = Told.agree(size.diameter(), diameter > 0 ? diameter : drawn);
            if (size.diameter() > 0 && (fits || (diameter == 0 && size.sure()))) {
                diameter = diameter > 0 ? diameter : size.diameter();
                length = length > 0 ? length : size.length();
            }
        }
        Value standard = values.get(Field.STANDARD);
        double count = Math.max(1, number(values.get(Field.COUNT)));
        return new Stated(
                known(Measured.size(diameter, 0.006)),
                known(Measured.mm(length)),
                known(Measured.mm(length(values.get(Field.THREAD), unit))),
                each(values.get(Field.NUTS), count),
                each(values.get(Field.WASHERS), count),
                standard == null ? "" : standard.text().strip(),
                String.join(" ", texts));
    }

    /** Tekla counts the nuts and washers of a whole group. */
    private static OptionalInt each(@Nullable Value total, double bolts) {
        return total == null ? OptionalInt.empty() : OptionalInt.of((int) Math.round(number(total) / bolts));
    }

    private static Optional<Length> known(double mm) {
        return mm > 0 ? Optional.of(Length.ofMm(mm)) : Optional.empty();
    }

    /** Millimetres, inches or metres: the one in which a diameter without a unit is nearest to the drawn one. */
    private double unit(@Nullable Value diameter, double drawn) {
        if (diameter == null || measure(diameter)) {
            return scene.model().imperial() ? 25.4 : 1;
        }
        double ratio = drawn / number(diameter);
        return ratio > 160 ? 1000 : ratio > 5 ? 25.4 : 1;
    }

    private static double length(@Nullable Value value, double unit) {
        return value == null ? 0 : number(value) * (measure(value) ? 1 : unit);
    }

    private static boolean measure(Value value) {
        return value instanceof Value.Amount amount && amount.quantity() instanceof Length;
    }

    private static double number(@Nullable Value value) {
        if (value instanceof Value.Amount amount) {
            double base = amount.quantity().base();
            return (measure(amount) || amount.quantity() instanceof Ratio) && base < 1e6 ? base : 0;
        }
        if (value == null) {
            return 0;
        }
        String text = value.text().strip();
        int from = text.startsWith("M") ? 1 : 0;
        int to = from;
        while (to < text.length() && "0123456789.,/ -".indexOf(text.charAt(to)) >= 0) {
            to++;
        }
        return to == from ? 0 : SizeText.number(text.substring(from, to).strip());
    }
}
