package org.boltwright.rules.model;

import java.util.Locale;
import java.util.regex.Pattern;
import org.boltwright.core.collect.Memo;
import org.boltwright.core.connection.Stated;

/** What the standard and the name of a bolt tell of it. A model repeats a few of them for all its bolts. */
record Designation(boolean whitworth, boolean fullThread, boolean partialThread, boolean hv, boolean hr) {
    private static final Pattern FULL = Pattern.compile(
            "(?<!\\d)2?(4017|4018|933|558|961|7991|10642)(?!\\d)|A325T\\b|SET ?SCREW|FULLY? ?THREAD|15048|\\bSB\\b");
    private static final Pattern PARTIAL = Pattern.compile("(?<![\\d*X×])2?(4014|4016|931|601)(?!\\d)");
    private static final Pattern HV = Pattern.compile("(?<![A-Z])HV(?![A-Z])|14399-[48]|(?<!\\d)6914");
    private static final Pattern HR = Pattern.compile("(?<![A-Z])HRC?(?![A-Z])|14399-(3|10)");
    private static final Memo<String, Designation> KNOWN = new Memo<>(Designation::read);

    static Designation of(Stated stated) {
        return KNOWN.of(stated.standard().isEmpty() ? stated.words() : stated.standard() + " " + stated.words());
    }

    private static Designation read(String text) {
        String words = text.toUpperCase(Locale.ROOT);
        return new Designation(
                words.contains("WHITWORTH"),
                FULL.matcher(words).find(),
                PARTIAL.matcher(words).find(),
                HV.matcher(words).find(),
                HR.matcher(words).find());
    }

    /** Whether its standard is one of those for preloading, which come with hardened washers. */
    boolean preloaded() {
        return hv || hr;
    }
}
