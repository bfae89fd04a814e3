package org.boltwright.recognition.steel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** A plane figure as rings of points, outer ones anticlockwise, for measuring by chords and integrals. */
final class Rings {
    private static final int X = 0;
    private static final int Y = 1;

    /** The x and y of each point, the first one repeated at the end. */
    private final double[][] rings;

    private final Span xs;
    private final Span ys;

    private Rings(double[]... rings) {
        this.rings = rings;
        this.xs = extent(rings[0], X);
        this.ys = extent(rings[0], Y);
    }

    static Rings of(Polygon polygon) {
        double[][] rings = new double[1 + polygon.getNumInteriorRing()][];
        for (int i = 0; i < rings.length; i++) {
            rings[i] = ring(i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1), i == 0);
        }
        return new Rings(rings);
    }

    /** Seen with this unit vector as its y axis. */
    Rings upright(Vec2 up) {
        double[][] turned = new double[rings.length][];
        for (int r = 0; r < rings.length; r++) {
            double[] ring = rings[r];
            turned[r] = new double[ring.length];
            for (int i = 0; i < ring.length; i += 2) {
                turned[r][i] = ring[i] * up.y() - ring[i + 1] * up.x();
                turned[r][i + 1] = ring[i] * up.x() + ring[i + 1] * up.y();
            }
        }
        return new Rings(turned);
    }

    Span xs() {
        return xs;
    }

    Span ys() {
        return ys;
    }

    /** From the lowest to the highest corner of the outer ring at this x; of negative length if there is none. */
    Span cornersAt(double x) {
        double[] ring = rings[0];
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < ring.length; i += 2) {
            if (Math.abs(ring[i] - x) < 0.02) {
                low = Math.min(low, ring[i + 1]);
                high = Math.max(high, ring[i + 1]);
            }
        }
        return new Span(low, high);
    }

    Rings filled() {
        return rings.length == 1 ? this : new Rings(rings[0]);
    }

    Vec2 longestEdge() {
        double[] ring = rings[0];
        Vec2 longest = Vec2.ZERO;
        for (int i = 2; i < ring.length; i += 2) {
            Vec2 edge = new Vec2(ring[i] - ring[i - 2], ring[i + 1] - ring[i - 1]);
            longest = edge.length() > longest.length() ? edge : longest;
        }
        return longest.unit();
    }

    /** Where the line at this y runs in material. */
    List<Span> across(double y) {
        return chords(y, Y, X);
    }

    /** Where the line at this x does. */
    List<Span> upwards(double x) {
        return chords(x, X, Y);
    }

    double area() {
        return areaAbove(ys.from());
    }

    double centroidY() {
        return ys.from() + moment(1, ys.from(), ys.from()) / area();
    }

    double secondMoment() {
        return moment(2, ys.from(), centroidY());
    }

    double plasticModulus() {
        double half = area() / 2;
        double low = ys.from();
        double high = ys.to();
        while (high - low > 0.01) {
            double middle = (low + high) / 2;
            if (areaAbove(middle) > half) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return 2 * moment(1, low, low) - moment(1, ys.from(), low);
    }

    private double areaAbove(double level) {
        return moment(0, level, 0);
    }

    /** The integral of (y − axis)^power over all that lies above a level, by Green's theorem and Simpson's rule. */
    private double moment(int power, double above, double axis) {
        double sum = 0;
        for (double[] ring : rings) {
            for (int i = 2; i < ring.length; i += 2) {
                double x = ring[i - 2];
                double y = ring[i - 1];
                double from = y > above ? y : above;
                double to = ring[i + 1] > above ? ring[i + 1] : above;
                if (from == to) {
                    continue;
                }
                double slope = (ring[i] - x) / (ring[i + 1] - y);
                double middle = (from + to) / 2;
                double mean = (x + slope * (middle - y)) * lever(power, middle - axis);
                if (power > 0) {
                    double first = (x + slope * (from - y)) * lever(power, from - axis);
                    mean = (first + 4 * mean + (x + slope * (to - y)) * lever(power, to - axis)) / 6;
                }
                sum += (to - from) * mean;
            }
        }
        return sum;
    }

    private static double lever(int power, double arm) {
        return power == 0 ? 1 : power == 1 ? arm : arm * arm;
    }

    private List<Span> chords(double level, int height, int station) {
        double[] crossings = new double[8];
        int count = 0;
        for (double[] ring : rings) {
            for (int i = 2; i < ring.length; i += 2) {
                double from = ring[i - 2 + height];
                double to = ring[i + height];
                if ((from > level) != (to > level)) {
                    double start = ring[i - 2 + station];
                    crossings = count < crossings.length ? crossings : Arrays.copyOf(crossings, 2 * count);
                    crossings[count++] = start + (level - from) / (to - from) * (ring[i + station] - start);
                }
            }
        }
        Arrays.sort(crossings, 0, count);
        List<Span> spans = new ArrayList<>(count / 2);
        for (int i = 1; i < count; i += 2) {
            spans.add(new Span(crossings[i - 1], crossings[i]));
        }
        return spans;
    }

    private static Span extent(double[] ring, int axis) {
        double least = ring[axis];
        double most = least;
        for (int i = 2 + axis; i < ring.length; i += 2) {
            least = ring[i] < least ? ring[i] : least;
            most = ring[i] > most ? ring[i] : most;
        }
        return new Span(least, most);
    }

    private static double[] ring(LinearRing ring, boolean anticlockwise) {
        Coordinate[] corners = ring.getCoordinates();
        boolean forwards = Orientation.isCCWArea(corners) == anticlockwise;
        double[] xy = new double[2 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            Coordinate corner = corners[forwards ? i : corners.length - 1 - i];
            xy[2 * i] = corner.x;
            xy[2 * i + 1] = corner.y;
        }
        return xy;
    }
}
