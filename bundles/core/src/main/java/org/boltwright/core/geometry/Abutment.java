package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Polygon;

/**
 * Joins two polygons that lie on either side of a line and meet along it, as the web and the flanges of a member do
 * that is drawn in pieces. It spares them an overlay.
 */
final class Abutment {
    /** Points this near are one. Between this and {@link #APART} only an overlay knows what to snap. */
    private static final double SAME = 2e-5;

    private static final double APART = 4 * Solid.TOLERANCE;

    /** The line is sought among the sides of a ring no longer than this. */
    private static final int SHORT = 24;

    private Abutment() {}

    /** The union, clockwise as that of an overlay; null if they do not meet so plainly. */
    static @Nullable Polygon union(Polygon one, Polygon other) {
        if (one.getNumInteriorRing() > 0 || other.getNumInteriorRing() > 0) {
            return null;
        }
        boolean shorter = one.getNumPoints() <= other.getNumPoints();
        Coordinate[] a = clockwise(shorter ? one : other);
        Coordinate[] b = clockwise(shorter ? other : one);
        for (int side = 0; side + 1 < a.length && a.length <= SHORT; side++) {
            Vec2 origin = Vec2.of(a[side]);
            Vec2 along = Vec2.of(a[side + 1]).minus(origin).unit();
            int met = sideOn(b, origin, along, 1);
            if (met >= 0 && sideOn(a, origin, along, -1) == side) {
                return spliced(a, side, b, met, along);
            }
        }
        return null;
    }

    private static Coordinate[] clockwise(Polygon polygon) {
        Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
        if (Area.ofRingSigned(ring) < 0) {
            ring = ring.clone();
            CoordinateArrays.reverse(ring);
        }
        return ring;
    }

    /** The one side that lies on a line, if the rest of the ring is well to its left (1) or right (-1); else -1. */
    private static int sideOn(Coordinate[] ring, Vec2 origin, Vec2 along, int hand) {
        int count = ring.length - 1;
        int first = -1;
        int last = -1;
        int on = 0;
        for (int i = 0; i < count; i++) {
            double offset = hand * (along.x() * (ring[i].y - origin.y()) - along.y() * (ring[i].x - origin.x()));
            if (Math.abs(offset) <= SAME) {
                first = on++ == 0 ? i : first;
                last = i;
            } else if (offset < APART) {
                return -1;
            }
        }
        return on != 2 ? -1 : last == first + 1 ? first : last - first == count - 1 ? last : -1;
    }

    /** The two sides run against each other. */
    private static @Nullable Polygon spliced(Coordinate[] a, int side, Coordinate[] b, int met, Vec2 along) {
        Span own = new Span(Vec2.of(a[side]).dot(along), Vec2.of(a[side + 1]).dot(along));
        Span theirs = new Span(Vec2.of(b[met + 1]).dot(along), Vec2.of(b[met]).dot(along));
        if (own.overlap(theirs) < APART || unsure(own.from() - theirs.from()) || unsure(own.to() - theirs.to())) {
            return null;
        }
        List<Coordinate> points = new ArrayList<>(a.length + b.length);
        around(a, side + 1, points);
        around(b, met + 1, points);
        List<Coordinate[]> rings = new ArrayList<>(1);
        Rings.add(points, rings);
        return rings.isEmpty() ? null : Regions.FACTORY.createPolygon(rings.get(0));
    }

    private static boolean unsure(double step) {
        return Math.abs(step) > SAME && Math.abs(step) < APART;
    }

    private static void around(Coordinate[] ring, int from, List<Coordinate> into) {
        for (int i = 0; i + 1 < ring.length; i++) {
            into.add(ring[(from + i) % (ring.length - 1)]);
        }
    }
}
