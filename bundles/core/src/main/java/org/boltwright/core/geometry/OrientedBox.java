package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A box at any angle.
 *
 * @param axes at its middle, with x along its greatest size and z along its least
 * @param size along those axes
 */
public record OrientedBox(Frame axes, Vec3 size) {
    private static final int DIRECTIONS = 48;
    private static final int TRIED = 6;
    private static final double PARALLEL = 1 - 1e-7;

    /** One axis is square to the most face area, the next lies along the sides of those faces. */
    static OrientedBox around(double[] points, List<Vec3> areas) {
        Vec3 origin = new Vec3(points[0], points[1], points[2]);
        List<Vec3> normals = commonest(areas);
        Vec3 normal = normals.isEmpty() ? Vec3.Z : normals.get(0);
        areas.replaceAll(normal::cross);
        List<Vec3> sides = commonest(areas);
        Frame best = Frame.of(origin, normal, sides.isEmpty() ? Vec3.X : sides.get(0));
        double least = footprint(points, best);
        for (int i = 1; i < sides.size(); i++) {
            Frame frame = Frame.of(origin, normal, sides.get(i));
            double footprint = footprint(points, frame);
            if (footprint < 0.98 * least) {
                least = footprint;
                best = frame;
            }
        }
        return along(points, best);
    }

    /** The main directions among some vectors, by the total length along each. */
    private static List<Vec3> commonest(List<Vec3> vectors) {
        Vec3[] longest = longestFirst(vectors);
        Vec3[] directions = new Vec3[Math.min(DIRECTIONS, longest.length)];
        double[] totals = new double[directions.length];
        int count = 0;
        for (Vec3 vector : longest) {
            double length = vector.length();
            int at = 0;
            while (at < count && Math.abs(directions[at].dot(vector)) < PARALLEL * length) {
                at++;
            }
            if (at < directions.length && length > 1e-4) {
                totals[at] += length;
                if (at == count) {
                    directions[count++] = vector.unit();
                }
            }
        }
        List<Vec3> ordered = new ArrayList<>(TRIED);
        for (int rank = 0; rank < Math.min(TRIED, count); rank++) {
            int best = 0;
            for (int i = 1; i < count; i++) {
                best = totals[i] > totals[best] * (1 + 1e-9) + 1e-9 ? i : best;
            }
            ordered.add(directions[best]);
            totals[best] = -1;
        }
        return ordered;
    }

    private static Vec3[] longestFirst(List<Vec3> vectors) {
        Vec3[] sorted = vectors.toArray(new Vec3[vectors.size()]);
        Arrays.sort(sorted, (one, other) -> Double.compare(other.dot(other), one.dot(one)));
        return sorted;
    }

    private static double footprint(double[] points, Frame frame) {
        return extent(points, frame.origin(), frame.x()).length()
                * extent(points, frame.origin(), frame.y()).length();
    }

    private static OrientedBox along(double[] points, Frame frame) {
        record Reach(Vec3 axis, Span span) {}
        List<Reach> reaches = new ArrayList<>();
        Vec3 middle = frame.origin();
        for (Vec3 axis : List.of(frame.x(), frame.y(), frame.z())) {
            Span span = extent(points, frame.origin(), axis);
            reaches.add(new Reach(axis, span));
            middle = middle.plus(axis.times(span.middle()));
        }
        reaches.sort(Comparator.comparingDouble(reach -> -Math.rint(reach.span().length() / Solid.TOLERANCE)));
        return new OrientedBox(
                Frame.of(middle, reaches.get(2).axis(), reaches.get(0).axis()),
                new Vec3(
                        reaches.get(0).span().length(),
                        reaches.get(1).span().length(),
                        reaches.get(2).span().length()));
    }

    static Span extent(List<Vec3> points, Vec3 origin, Vec3 direction) {
        return points.isEmpty() ? new Span(0, 0) : extent(Solid.flat(points), origin, direction);
    }

    private static Span extent(double[] xyz, Vec3 origin, Vec3 direction) {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < xyz.length; i += 3) {
            double station = (xyz[i] - origin.x()) * direction.x()
                    + (xyz[i + 1] - origin.y()) * direction.y()
                    + (xyz[i + 2] - origin.z()) * direction.z();
            from = station < from ? station : from;
            to = station > to ? station : to;
        }
        return new Span(from, to);
    }
}
