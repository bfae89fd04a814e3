package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Makes valid polygons of closed rings, which may nest, touch and cross. */
final class Rings {
    /** A vertex this near to the line between its neighbours says nothing. */
    private static final double STRAIGHT = 1e-4;

    /** Up to this many sides, comparing each with each is quicker than an index. */
    private static final int SHORT = 100;

    private Rings() {}

    /** Adds a ring, closed and without needless vertices, unless it has no area. */
    static void add(List<Coordinate> points, List<Coordinate[]> into) {
        Coordinate[] kept = new Coordinate[points.size()];
        int to = 0;
        for (Coordinate point : points) {
            while (to >= 2 && straight(kept[to - 2], kept[to - 1], point)) {
                to--;
            }
            kept[to++] = point;
        }
        int from = 0;
        while (to - from >= 3) {
            if (straight(kept[to - 2], kept[to - 1], kept[from])) {
                to--;
            } else if (straight(kept[to - 1], kept[from], kept[from + 1])) {
                from++;
            } else {
                Coordinate[] ring = new Coordinate[to - from + 1];
                System.arraycopy(kept, from, ring, 0, to - from);
                ring[to - from] = ring[0].copy();
                into.add(ring);
                return;
            }
        }
    }

    private static boolean straight(Coordinate a, Coordinate b, Coordinate c) {
        double turn = turn(a, b, c);
        double stray = turn * turn;
        return stray <= STRAIGHT * STRAIGHT * square(a, c)
                || stray <= STRAIGHT * STRAIGHT * square(a, b)
                || stray <= STRAIGHT * STRAIGHT * square(b, c);
    }

    private static double square(Coordinate a, Coordinate b) {
        return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
    }

    private static double turn(Coordinate a, Coordinate b, Coordinate c) {
        return (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
    }

    /** Whether a closed ring turns one way only, and once. */
    static boolean convex(Coordinate[] ring) {
        int count = ring.length - 1;
        double way = turn(ring[count - 1], ring[0], ring[1]);
        int peaks = 0;
        for (int i = 0; i < count; i++) {
            Coordinate before = ring[(i + count - 1) % count];
            if (turn(before, ring[i], ring[i + 1]) * way <= 0) {
                return false;
            }
            peaks += ring[i].y > before.y && ring[i + 1].y <= ring[i].y ? 1 : 0;
        }
        return peaks == 1;
    }

    /** The region that the rings wind around, anticlockwise counting as positive. */
    static Geometry filled(List<Coordinate[]> rings, Shell.Fill fill) {
        if (rings.isEmpty()) {
            return Regions.empty();
        }
        Coordinate[] only = rings.get(0);
        if (rings.size() == 1 && (convex(only) || plainlySimple(only))) {
            return fill.fills(way(only)) ? Regions.FACTORY.createPolygon(only) : Regions.empty();
        }
        Geometry nested = nested(rings, fill);
        return !nested.isEmpty() && (plainlyApart(rings) || nested.isValid()) ? nested : untangled(rings, fill);
    }

    /** True for a short ring whose sides keep clear of each other, as those of rolled sections do. */
    private static boolean plainlySimple(Coordinate[] ring) {
        int count = ring.length - 1;
        for (int i = 0; i < count && count <= SHORT; i++) {
            Coordinate a = ring[i];
            Coordinate b = ring[i + 1];
            for (int k = i + 2; k < (i == 0 ? count - 1 : count); k++) {
                Coordinate c = ring[k];
                Coordinate d = ring[k + 1];
                if (meet(a, b, c, d)) {
                    return false;
                }
            }
        }
        return count <= SHORT;
    }

    /** True for a few simple rings that keep clear of each other, as those of a tube or a drilled plate do. */
    private static boolean plainlyApart(List<Coordinate[]> rings) {
        if (rings.size() > SHORT) {
            return false;
        }
        Envelope[] boxes = new Envelope[rings.size()];
        for (int i = 0; i < boxes.length; i++) {
            Coordinate[] ring = rings.get(i);
            if (!convex(ring) && !plainlySimple(ring)) {
                return false;
            }
            boxes[i] = CoordinateArrays.envelope(ring);
            for (int k = 0; k < i; k++) {
                if (boxes[i].intersects(boxes[k]) && !plainlyApart(ring, rings.get(k), boxes[k])) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean plainlyApart(Coordinate[] ring, Coordinate[] other, Envelope aroundOther) {
        if ((long) ring.length * other.length > SHORT * SHORT) {
            return false;
        }
        for (int i = 1; i < ring.length; i++) {
            if (aroundOther.intersects(ring[i - 1], ring[i])) {
                for (int k = 1; k < other.length; k++) {
                    if (meet(ring[i - 1], ring[i], other[k - 1], other[k])) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Whether two sides cross or touch, or come so near to it that rounding decides. */
    private static boolean meet(Coordinate a, Coordinate b, Coordinate c, Coordinate d) {
        return turn(a, b, c) * turn(a, b, d) <= 1e-9
                && turn(c, d, a) * turn(c, d, b) <= 1e-9
                && Envelope.intersects(a, b, c, d);
    }

    private static int way(Coordinate[] ring) {
        return Area.ofRingSigned(ring) < 0 ? 1 : -1;
    }

    /** Right if no rings meet; otherwise invalid or empty. */
    private static Geometry nested(List<Coordinate[]> points, Shell.Fill fill) {
        List<LinearRing> rings = new ArrayList<>();
        points.forEach(ring -> rings.add(Regions.FACTORY.createLinearRing(ring)));
        rings.sort((a, b) -> Double.compare(
                b.getEnvelopeInternal().getArea(), a.getEnvelopeInternal().getArea()));
        int[] winding = new int[rings.size()];
        List<List<LinearRing>> holes = new ArrayList<>();
        for (int i = 0; i < rings.size(); i++) {
            LinearRing ring = rings.get(i);
            int parent = i - 1;
            while (parent >= 0 && !encloses(rings.get(parent), ring)) {
                parent--;
            }
            int around = parent < 0 ? 0 : winding[parent];
            winding[i] = around + way(ring.getCoordinates());
            holes.add(new ArrayList<>());
            if (fill.fills(winding[i]) == fill.fills(around)) {
                return Regions.empty();
            } else if (fill.fills(around)) {
                holes.get(parent).add(ring);
            }
        }
        List<Polygon> polygons = new ArrayList<>();
        for (int i = 0; i < rings.size(); i++) {
            if (fill.fills(winding[i])) {
                polygons.add(
                        Regions.FACTORY.createPolygon(rings.get(i), holes.get(i).toArray(new LinearRing[0])));
            }
        }
        return Regions.of(polygons);
    }

    private static boolean encloses(LinearRing outer, LinearRing inner) {
        return outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal())
                && winding(outer.getCoordinates(), inner.getCoordinateN(0)) != 0;
    }

    /** Splits the plane along all rings and keeps the cells that are filled. */
    private static Geometry untangled(List<Coordinate[]> rings, Shell.Fill fill) {
        LineString[] lines =
                rings.stream().map(Regions.FACTORY::createLineString).toArray(LineString[]::new);
        Polygonizer cells = new Polygonizer();
        cells.add(OverlayNG.overlay(
                Regions.FACTORY.createMultiLineString(lines),
                Regions.FACTORY.createLineString(),
                OverlayNG.UNION,
                new PrecisionModel(1 / STRAIGHT)));
        List<Geometry> kept = new ArrayList<>();
        for (Polygon cell : Regions.polygons(cells.getGeometry())) {
            Coordinate inside = cell.getInteriorPoint().getCoordinate();
            if (fill.fills(
                    rings.stream().mapToInt(ring -> winding(ring, inside)).sum())) {
                kept.add(cell);
            }
        }
        return Regions.union(kept);
    }

    private static int winding(Coordinate[] ring, Coordinate point) {
        int winding = 0;
        for (int i = 1; i < ring.length; i++) {
            boolean up = ring[i].y > point.y;
            if (up != (ring[i - 1].y > point.y) && up == (turn(ring[i - 1], ring[i], point) > 0)) {
                winding += up ? 1 : -1;
            }
        }
        return winding;
    }
}
