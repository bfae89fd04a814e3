package org.boltwright.core.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boltwright.core.units.Length;

/**
 * The nominal sizes of a hexagon bolt with its nut and washers.
 *
 * @param shortThread the threaded length of a bolt up to 125 mm long
 */
public record BoltSet(
        Standard standard,
        ScrewThread thread,
        Length flats,
        Length headHeight,
        Length nutHeight,
        Length washerDiameter,
        Length washerThickness,
        Length shortThread) {
    private static final BoltSet[] ALL = read().toArray(new BoltSet[0]);

    public enum Standard {
        /** ISO 4014 or 4017, with ISO 4032 nuts and ISO 7089 washers. */
        ISO,
        /** EN 14399-4. */
        HV,
        /** EN 14399-3. */
        HR,
        /** American structural bolts, ASME B18.2.6. */
        HEAVY_HEX,
        /** In the proportions that Esselborn (1908) gives; the thread is taken as 2.5 diameters long. */
        WHITWORTH;

        /** From the smallest. */
        public List<BoltSet> sizes() {
            return Stream.of(ALL).filter(set -> set.standard == this).toList();
        }

        /** The size that is nearest to a diameter, if it is within 3 %. */
        public Optional<BoltSet> find(Length diameter) {
            BoltSet nearest = null;
            double least = 0.03;
            for (BoltSet set : ALL) {
                double off = set.standard == this ? Math.abs(set.diameter().mm() / diameter.mm() - 1) : 1;
                if (off < least) {
                    nearest = set;
                    least = off;
                }
            }
            return Optional.ofNullable(nearest);
        }
    }

    /** The usual set for a thread; one that no table holds gets Esselborn's proportions. */
    public static BoltSet of(ScrewThread thread) {
        for (BoltSet set : ALL) {
            if (set.diameter().mm() == thread.diameter().mm() && Objects.equals(set.thread, thread)) {
                return set;
            }
        }
        return proportioned(thread);
    }

    /** Head, nut and washers as Esselborn (1908) proportions them on any thread. */
    public static BoltSet proportioned(ScrewThread thread) {
        double d = thread.diameter().mm();
        double flats = Math.round(5 + 1.4 * d);
        return new BoltSet(
                Standard.WHITWORTH,
                thread,
                Length.ofMm(flats),
                Length.ofMm(Math.ceil(0.7 * d)),
                Length.ofMm(Math.ceil(d)),
                Length.ofMm(Math.ceil(flats * 4 / 3)),
                Length.ofMm(Math.ceil(2 + 0.1 * d)),
                Length.ofMm(Math.ceil(2.5 * d)));
    }

    public Length diameter() {
        return thread.diameter();
    }

    /** Across the corners of a sharp hexagon. */
    public Length corners() {
        return flats.times(2 / Math.sqrt(3));
    }

    /** The threaded length of a partly threaded bolt of this length. */
    public Length threadLength(Length bolt) {
        boolean stepped = standard == Standard.ISO || standard == Standard.HR;
        double more = !stepped || bolt.mm() <= 125 ? 0 : bolt.mm() <= 200 ? 6 : 19;
        return Length.ofMm(Math.min(bolt.mm(), shortThread.mm() + more));
    }

    /** The lengths in which it is made. */
    public Stock lengths() {
        return switch (standard) {
            case ISO, HR -> Stock.BOLT_LENGTHS;
            case HV, WHITWORTH -> Stock.HV_LENGTHS;
            case HEAVY_HEX -> Stock.INCH_BOLT_LENGTHS;
        };
    }

    private static List<BoltSet> read() {
        List<BoltSet> all = new ArrayList<>();
        for (List<String> row : Table.rows("bolts.txt")) {
            Standard standard = Standard.valueOf(row.get(0));
            Length unit = standard == Standard.HEAVY_HEX ? Length.ofInches(1) : Length.ofMm(1);
            Function<Integer, Length> at = column -> unit.times(Table.number(row, column));
            ScrewThread thread = ScrewThread.find(at.apply(1)).orElseThrow();
            all.add(new BoltSet(
                    standard, thread, at.apply(2), at.apply(3), at.apply(4), at.apply(5), at.apply(6), at.apply(7)));
        }
        ScrewThread.Series.WHITWORTH.sizes().forEach(thread -> all.add(proportioned(thread)));
        return List.copyOf(all);
    }
}
