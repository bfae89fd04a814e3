package org.boltwright.core.connection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.units.Length;

/**
 * How fasteners stand, seen along one direction. Rows run along it and columns across it. Both hold indices into the
 * fasteners, and are in order along the direction or towards its left.
 *
 * @param direction a unit vector in the plane of the connection's frame
 * @param pitch the least distance between two fasteners of one row
 * @param gauge the least distance between two rows
 * @param stagger the least shift along the direction between neighbouring rows that have no fasteners abreast
 * @param length from the first column to the last
 * @param width from the first row to the last
 */
public record Pattern(
        Vec2 direction,
        List<List<Integer>> rows,
        List<List<Integer>> columns,
        Optional<Length> pitch,
        Optional<Length> gauge,
        Optional<Length> stagger,
        Length length,
        Length width) {
    /** Fasteners this near to a line stand in it. */
    private static final double IN_LINE = 1;

    public Pattern {
        rows = List.copyOf(rows);
        columns = List.copyOf(columns);
    }

    /** Along the x axis of the connection's frame. */
    public static Pattern of(Connection connection) {
        return of(connection, Vec2.X);
    }

    /** Along a direction, such as that of a force. */
    public static Pattern of(Connection connection, Vec2 direction) {
        return of(Each.map(connection.fasteners(), Fastener::position), direction);
    }

    public static Pattern of(List<Vec2> positions, Vec2 direction) {
        Vec2 unit = direction.unit();
        Vec2 left = unit.left();
        double[] along = new double[positions.size()];
        double[] across = new double[along.length];
        for (int i = 0; i < along.length; i++) {
            along[i] = positions.get(i).dot(unit);
            across[i] = positions.get(i).dot(left);
        }
        List<List<Integer>> rows = lines(across, along);
        List<List<Integer>> columns = lines(along, across);
        double pitch = Double.POSITIVE_INFINITY;
        double gauge = Double.POSITIVE_INFINITY;
        double stagger = Double.POSITIVE_INFINITY;
        for (int r = 0; r < rows.size(); r++) {
            List<Integer> row = rows.get(r);
            for (int k = 1; k < row.size(); k++) {
                pitch = Math.min(pitch, along[row.get(k)] - along[row.get(k - 1)]);
            }
            if (r > 0) {
                gauge = Math.min(gauge, mean(row, across) - mean(rows.get(r - 1), across));
                double shift = leastShift(rows.get(r - 1), row, along);
                stagger = shift > IN_LINE ? Math.min(stagger, shift) : stagger;
            }
        }
        return new Pattern(
                unit,
                rows,
                columns,
                known(pitch),
                known(gauge),
                known(stagger),
                extent(columns, along),
                extent(rows, across));
    }

    /** From the first fastener to the last, along a unit vector. */
    public static Length extent(Connection connection, Vec2 direction) {
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (Fastener fastener : connection.fasteners()) {
            first = Math.min(first, fastener.position().dot(direction));
            last = Math.max(last, fastener.position().dot(direction));
        }
        return Length.ofMm(last - first);
    }

    public boolean staggered() {
        return stagger.isPresent();
    }

    /** Whether every row meets every column in a fastener. */
    public boolean rectangular() {
        for (List<Integer> row : rows) {
            if (row.size() != columns.size()) {
                return false;
            }
        }
        return true;
    }

    private static List<List<Integer>> lines(double[] offset, double[] station) {
        Integer[] order = new Integer[offset.length];
        Arrays.setAll(order, i -> i);
        sort(order, offset);
        List<List<Integer>> lines = new ArrayList<>();
        for (int from = 0, to = 1; to <= order.length; to++) {
            if (to == order.length || offset[order[to]] - offset[order[from]] > IN_LINE) {
                Integer[] line = Arrays.copyOfRange(order, from, to);
                sort(line, station);
                lines.add(List.of(line));
                from = to;
            }
        }
        return lines;
    }

    private static void sort(Integer[] indices, double[] keys) {
        Arrays.sort(indices, (one, other) -> Double.compare(keys[one], keys[other]));
    }

    private static double leastShift(List<Integer> one, List<Integer> other, double[] along) {
        double least = Double.POSITIVE_INFINITY;
        int i = 0;
        int j = 0;
        while (i < one.size() && j < other.size()) {
            double shift = along[one.get(i)] - along[other.get(j)];
            least = Math.min(least, Math.abs(shift));
            if (shift < 0) {
                i++;
            } else {
                j++;
            }
        }
        return least;
    }

    private static double mean(List<Integer> line, double[] offset) {
        double sum = 0;
        for (int i : line) {
            sum += offset[i];
        }
        return sum / line.size();
    }

    private static Length extent(List<List<Integer>> lines, double[] offset) {
        return lines.isEmpty()
                ? Length.ZERO
                : Length.ofMm(mean(lines.get(lines.size() - 1), offset) - mean(lines.get(0), offset));
    }

    private static Optional<Length> known(double mm) {
        return Double.isFinite(mm) ? Optional.of(Length.ofMm(mm)) : Optional.empty();
    }
}
