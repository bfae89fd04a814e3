package org.boltwright.rules.eurocode.steel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boltwright.core.joint.TeeFlange;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Moment;
import org.boltwright.core.working.Working;

/**
 * The design forces of bolt rows, found from the farthest row inwards by 6.2.7.2. Rows are counted from the compression
 * side, as in their {@link TeeFlange}; in the working they are numbered from the other side, as engineers do.
 */
final class RowForces {
    private final List<BentPly> plies;
    private final int count;
    private final double[] forces;
    private final Working working = new Working();
    private final List<String> terms = new ArrayList<>();
    private String mode = "";

    /** The rows from the last down to {@code lowest}, each as great as it and its groups allow. */
    RowForces(List<BentPly> plies, int lowest) {
        this.plies = plies;
        this.count = plies.get(0).flange().rows().size();
        this.forces = new double[count];
        for (int row = count - 1; row >= lowest; row--) {
            take(row);
        }
    }

    /** Writes Mj,Rd, given F1, h1, F2, h2 and so on. */
    static Moment moment(Working w, int rows) {
        return w.moment(
                "Mj,Rd",
                IntStream.rangeClosed(1, rows)
                        .mapToObj(r -> "F" + r + " * h" + r)
                        .collect(Collectors.joining(" + ")));
    }

    Working working() {
        return working;
    }

    /** What limits the farthest row, or the compression side if that limits them all. */
    String mode() {
        return mode;
    }

    double force(int row) {
        return forces[row];
    }

    /** The rows that were taken, from the farthest inwards. */
    List<Integer> rows() {
        return IntStream.range(0, terms.size()).mapToObj(k -> count - 1 - k).toList();
    }

    String symbol(int row) {
        return "F" + (count - row);
    }

    Force sum(String symbol) {
        return working.force(symbol, String.join(" + ", terms));
    }

    /** Holds the rows to what the compression side takes, and writes Mj,Rd. */
    void balance(double centre, Limit compression) {
        working.note("{}", compression.mode()).include(compression.working()).force("Fc,Rd", compression.symbol());
        double left = compression.newtons();
        String brittle = "";
        for (int row : rows()) {
            int number = count - row;
            String own = symbol(row);
            working.given("h" + number, Length.ofMm(at(row) - centre), "lever arm");
            if (!brittle.isEmpty()) {
                forces[row] = working.force(own, "min(" + own + ", " + brittle + " * h" + number + ")")
                        .newtons();
            }
            if (forces[row] > left) {
                String taken = terms.subList(0, number - 1).stream()
                        .map(term -> " - " + term)
                        .collect(Collectors.joining());
                forces[row] = working.force(own, "max(0, Fc,Rd" + taken + ")").newtons();
                mode = compression.mode();
            }
            left -= forces[row];
            if (brittle.isEmpty() && forces[row] > 1.9 * bolt(row)) {
                working.note("row {} exceeds 1.9 Ft,Rd and cannot yield, so the rest are held to a triangle", number);
                brittle = own + " / h" + number;
            }
        }
        moment(working, terms.size());
    }

    /** The force in one bolt of a row at the row's design force, with the most prying that the plies can exert. */
    double boltForce(int row) {
        if (forces[row] == 0) {
            return 0;
        }
        double prying = plies.stream()
                .map(ply -> ply.stub(row, row).orElseThrow().working())
                .mapToDouble(w -> Math.min(
                                w.value("Mpl,2").base(),
                                forces[row] / 2 * w.value("m").base())
                        / w.value("n").base())
                .max()
                .orElse(0);
        return Math.min(bolt(row), forces[row] / 2 + prying);
    }

    private double bolt(int row) {
        Limit stub = plies.get(0).stub(row, row).orElseThrow();
        return stub.newtons() == 0 ? 0 : stub.working().value("Ft,Rd").base();
    }

    private double at(int row) {
        return plies.get(0).flange().rows().get(row).at();
    }

    private void take(int row) {
        Limit governing = null;
        String formula = "";
        double least = Double.POSITIVE_INFINITY;
        double taken = 0;
        StringBuilder others = new StringBuilder();
        for (int last = row; last < count; last++) {
            if (last > row) {
                taken += forces[last];
                others.append(" - ").append(symbol(last));
            }
            for (BentPly ply : plies) {
                for (Limit limit : ply.limits(row, last)) {
                    if (limit.newtons() - taken < least * (1 - 1e-7)) {
                        least = limit.newtons() - taken;
                        governing = limit;
                        formula = last == row ? limit.symbol() : "max(0, " + limit.symbol() + others + ")";
                    }
                }
            }
        }
        Limit limit = Objects.requireNonNull(governing);
        working.note("row {}: {} governs", count - row, limit.mode()).include(limit.working());
        forces[row] = working.force(symbol(row), formula).newtons();
        terms.add(symbol(row));
        mode = mode.isEmpty() && forces[row] > 0 ? limit.mode() : mode;
    }
}
