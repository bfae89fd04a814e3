package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the z axis through a shell. An edge is judged by the same sums for both of its faces, so the line cannot slip
 * between them or be counted by both.
 */
final class Piercing {
    /** Above, below, right and left. */
    private static final int ALL_ROUND = 15;

    /** A vertex this near to the line counts as on both sides, as a point between two may be rounded to either. */
    private static final double ROUNDING = 1e-6;

    /** Where the line passes a face, and the one before; the step is +1 going in. */
    private record Crossing(
            double station, int step, int count, @Nullable Crossing before) {}

    private Piercing() {}

    /** {@code view} takes the shell into the coordinates of the line. */
    static List<Span> spans(Shell shell, Affine view) {
        Crossing last = crossings(shell, view);
        if (last != null && last.count % 2 != 0) {
            // A crack between faces whose edges do not quite match.
            last = crossings(shell, view.shifted(0.031, -0.047, 0));
        }
        if (last == null || last.before == null) {
            return List.of();
        }
        if (last.count == 2) {
            return inAndOut(last.before, last, shell.fill);
        }
        Crossing[] crossings = new Crossing[last.count];
        for (Crossing at = last; at != null; at = at.before) {
            crossings[at.count - 1] = at;
        }
        Arrays.sort(crossings, (one, other) -> Double.compare(one.station, other.station));
        List<Span> spans = new ArrayList<>();
        int winding = 0;
        for (int i = 0; i + 1 < crossings.length; i++) {
            winding += crossings[i].step;
            if (shell.fill.fills(winding)) {
                spans.add(new Span(crossings[i].station, crossings[i + 1].station));
            }
        }
        return Spans.merged(spans);
    }

    /** The commonest case, which needs no sorting. */
    private static List<Span> inAndOut(Crossing one, Crossing other, Shell.Fill fill) {
        Crossing in = other.station < one.station ? other : one;
        double out = other.station < one.station ? one.station : other.station;
        return fill.fills(in.step) && out - in.station > Solid.TOLERANCE
                ? List.of(new Span(in.station, out))
                : List.of();
    }

    /** The last of them; null if there is none. */
    private static @Nullable Crossing crossings(Shell shell, Affine view) {
        byte[] quarters = quarters(shell.xyz, view);
        int[] corners = shell.corners;
        int[] loops = shell.loops;
        int[] faces = shell.faces;
        Crossing last = null;
        for (int face = 0; face + 1 < faces.length; face++) {
            int sides = 0;
            for (int i = loops[faces[face]], end = loops[faces[face + 1]]; i < end; i++) {
                sides |= quarters[corners[i]];
            }
            last = sides == ALL_ROUND ? through(shell, face, view, last) : last;
        }
        return last;
    }

    /** For each vertex, on which sides of the line it may lie. Only a face that has all four can surround the line. */
    private static byte[] quarters(double[] xyz, Affine view) {
        byte[] quarters = new byte[xyz.length / 3];
        for (int v = 0; v < quarters.length; v++) {
            double a = xyz[3 * v];
            double b = xyz[3 * v + 1];
            double c = xyz[3 * v + 2];
            double x = view.xx() * a + view.yx() * b + view.zx() * c + view.ox();
            double y = view.xy() * a + view.yy() * b + view.zy() * c + view.oy();
            quarters[v] = (byte) ((y > 0 ? 1 : 2) | (x > ROUNDING ? 4 : x < -ROUNDING ? 8 : 12));
        }
        return quarters;
    }

    /** Adds the crossing of a face, if the line passes it. */
    private static @Nullable Crossing through(Shell shell, int face, Affine view, @Nullable Crossing last) {
        double[] xyz = shell.xyz;
        int winding = 0;
        // The nearest edges to the left and right give the depth, also on a warped or edgewise face.
        double left = Double.NEGATIVE_INFINITY;
        double right = Double.POSITIVE_INFINITY;
        double leftDepth = 0;
        double rightDepth = 0;
        for (int loop = shell.faces[face]; loop < shell.faces[face + 1]; loop++) {
            int end = shell.loops[loop + 1];
            int a = 3 * shell.corners[end - 1];
            double ay = view.y(xyz, a);
            for (int i = shell.loops[loop]; i < end; i++) {
                int b = 3 * shell.corners[i];
                double by = view.y(xyz, b);
                boolean up = by > 0;
                if ((ay > 0) != up) {
                    int low = up ? a : b;
                    int high = up ? b : a;
                    double share = up ? ay / (ay - by) : by / (by - ay);
                    double x = between(view.x(xyz, low), view.x(xyz, high), share);
                    double depth = between(view.z(xyz, low), view.z(xyz, high), share);
                    if (x > 0) {
                        winding += up ? 1 : -1;
                        if (x < right) {
                            right = x;
                            rightDepth = depth;
                        }
                    } else if (x > left) {
                        left = x;
                        leftDepth = depth;
                    }
                }
                a = b;
                ay = by;
            }
        }
        if (winding == 0) {
            return last;
        }
        double depth = leftDepth + (rightDepth - leftDepth) * left / (left - right);
        return new Crossing(
                depth, view.determinant() < 0 ? winding : -winding, last == null ? 1 : last.count + 1, last);
    }

    private static double between(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
