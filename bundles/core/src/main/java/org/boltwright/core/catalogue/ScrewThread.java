package org.boltwright.core.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.boltwright.core.units.Area;
import org.boltwright.core.units.Length;

/**
 * A coarse screw thread.
 *
 * @param name such as "M20", "3/4 UNC" or "W 1-1/2"
 */
public record ScrewThread(Series series, String name, Length diameter, Length pitch) {
    /** Half the step between the nearest sizes of two series, M16 and 5/8 inch. */
    private static final double SAME_SIZE = 0.0625;

    private static final ScrewThread[] ALL = read().toArray(new ScrewThread[0]);

    public enum Series {
        METRIC(1.22687, 0.93819),
        UNC(1.22687, 0.9743),
        WHITWORTH(1.28065, 0.96049);

        // What is taken off the diameter, in pitches.
        private final double toCore;
        private final double toStressed;

        Series(double toCore, double toStressed) {
            this.toCore = toCore;
            this.toStressed = toStressed;
        }

        /** From the smallest. */
        public List<ScrewThread> sizes() {
            return Stream.of(ALL).filter(thread -> thread.series == this).toList();
        }

        /** The size that is nearest to a diameter, if it is within 3 %. */
        public Optional<ScrewThread> find(Length diameter) {
            return sizes().stream()
                    .min(Comparator.comparingDouble(thread -> thread.distance(diameter)))
                    .filter(thread -> thread.distance(diameter) <= 0.03 * diameter.mm());
        }
    }

    /** The metric or else the UNC thread of exactly this diameter. */
    public static Optional<ScrewThread> find(Length diameter) {
        for (ScrewThread thread : ALL) {
            if (thread.series != Series.WHITWORTH && thread.distance(diameter) < SAME_SIZE) {
                return Optional.of(thread);
            }
        }
        return Optional.empty();
    }

    /** By a name such as "M 20", "3/4 UNC", "1 1/8 in", "W 1-1/2" or "1 1/2 Whitworth". Plain inches mean UNC. */
    public static Optional<ScrewThread> find(String name) {
        String wanted = plain(name);
        return Stream.of(ALL)
                .filter(thread -> plain(thread.name).equals(wanted))
                .findFirst();
    }

    /** @throws IllegalArgumentException naming the nearest size, if there is none of this name */
    public static ScrewThread named(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("no thread \"" + name + "\""
                        + Nearest.hint(
                                name, Stream.of(ALL).map(ScrewThread::name).toList())));
    }

    /** The diameter at the root of the thread. */
    public Length core() {
        return diameter.minus(pitch.times(series.toCore));
    }

    /** Unrounded; the standards print three figures. */
    public Area stressArea() {
        return Area.ofCircle(diameter.minus(pitch.times(series.toStressed)));
    }

    private double distance(Length other) {
        return Math.abs(diameter.mm() - other.mm());
    }

    private static String plain(String name) {
        String upper = name.toUpperCase(Locale.ROOT).replaceAll("UNC|INCH|IN\\b|[\"″\\s-]", "");
        return upper.contains("W") ? "W" + upper.replaceAll("WHITWORTH|BSW|W", "") : upper;
    }

    private static List<ScrewThread> read() {
        List<ScrewThread> all = new ArrayList<>();
        for (List<String> row : Table.rows("threads.txt")) {
            Series series = Series.valueOf(row.get(0));
            for (String entry : row.subList(1, row.size())) {
                String size = entry.substring(0, entry.indexOf(':'));
                double figure = Double.parseDouble(entry.substring(size.length() + 1));
                if (series == Series.METRIC) {
                    all.add(new ScrewThread(series, "M" + size, Length.ofMm(mixed(size)), Length.ofMm(figure)));
                } else {
                    String name = series == Series.UNC ? size + " UNC" : "W " + size;
                    all.add(new ScrewThread(series, name, Length.ofInches(mixed(size)), Length.ofInches(1 / figure)));
                }
            }
        }
        return List.copyOf(all);
    }

    private static double mixed(String number) {
        int dash = number.indexOf('-');
        int slash = number.indexOf('/');
        if (slash < 0) {
            return Double.parseDouble(number);
        }
        return (dash < 0 ? 0 : Double.parseDouble(number.substring(0, dash)))
                + Double.parseDouble(number.substring(dash + 1, slash))
                        / Double.parseDouble(number.substring(slash + 1));
    }
}
