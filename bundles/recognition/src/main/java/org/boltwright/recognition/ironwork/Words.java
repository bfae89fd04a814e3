package org.boltwright.recognition.ironwork;

import java.util.Locale;
import java.util.stream.Collectors;
import org.boltwright.core.model.Element;
import org.boltwright.core.settings.Inputs;

/** The words, in English and German, by which a model hints at ironwork that IFC has no type for. */
record Words(String text) {
    /** The property of {@code Boltwright_Input} that says what an element is. */
    private static final String KIND = "Kind";

    static Words of(String text) {
        return new Words(text.toLowerCase(Locale.ROOT));
    }

    static Words of(Element element) {
        return of(element.ref().name() + " " + element.objectType() + " " + element.description() + " "
                + String.join(" ", element.typeTexts()));
    }

    /** What the inputs say that their element is. */
    static Words kind(Inputs inputs) {
        if (inputs.entries().isEmpty()) {
            return new Words("");
        }
        return of(inputs.entries().stream()
                .filter(entry -> Inputs.sameName(entry.key(), KIND))
                .map(entry -> entry.value().text())
                .collect(Collectors.joining(" ")));
    }

    Words and(Words other) {
        return new Words(text + " " + other.text);
    }

    /** Whether a term occurs anywhere, also within a compound. */
    boolean contain(String... terms) {
        for (String term : terms) {
            if (text.contains(term)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a term ends a word, as "keil" does "Querkeil" and does not "Keilscheibe". */
    boolean endIn(String term) {
        for (int at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + 1)) {
            int end = at + term.length();
            if (end == text.length() || !Character.isLetter(text.charAt(end))) {
                return true;
            }
        }
        return false;
    }
}
