package org.boltwright.recognition.steel;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.geometry.Vec2;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Measures how much of a part's footprint lies on a plate, by clipping, which costs less than an overlay. */
final class Footprints {
    private Footprints() {}

    static double areaOn(Geometry print, Outline plate) {
        Polygon shape = plate.shape();
        if (!print.getEnvelopeInternal().intersects(shape.getEnvelopeInternal())) {
            return 0;
        }
        if (convex(shape)) {
            return areaWithin(print, shape.getCoordinates());
        }
        // Triangles from any point to the edges add up to the plate, those that run clockwise counting against it.
        Coordinate apex = shape.getCoordinate();
        double area = 0;
        for (int r = -1; r < shape.getNumInteriorRing(); r++) {
            Coordinate[] ring = (r < 0 ? shape.getExteriorRing() : shape.getInteriorRingN(r)).getCoordinates();
            for (int i = 1; i < ring.length; i++) {
                int turn = Orientation.index(apex, ring[i - 1], ring[i]);
                area += turn == 0
                        ? 0
                        : turn
                                * areaWithin(print, new Coordinate[] {
                                    apex, ring[turn > 0 ? i - 1 : i], ring[turn > 0 ? i : i - 1], apex
                                });
            }
        }
        return area;
    }

    private static double areaWithin(Geometry print, Coordinate[] convex) {
        double area = 0;
        for (int i = 0; i < print.getNumGeometries(); i++) {
            if (print.getGeometryN(i) instanceof Polygon piece) {
                area += clipped(piece.getExteriorRing(), convex);
                for (int k = 0; k < piece.getNumInteriorRing(); k++) {
                    area -= clipped(piece.getInteriorRingN(k), convex);
                }
            }
        }
        return area;
    }

    /** For a polygon that runs anticlockwise, as an outline does. */
    private static boolean convex(Polygon shape) {
        Coordinate[] ring = shape.getExteriorRing().getCoordinates();
        for (int i = 1; i < ring.length; i++) {
            if (Orientation.index(ring[i - 1], ring[i], ring[i + 1 < ring.length ? i + 1 : 1])
                    == Orientation.CLOCKWISE) {
                return false;
            }
        }
        return shape.getNumInteriorRing() == 0;
    }

    /** By Sutherland and Hodgman's clipping, whose bridges along the rim have no area. */
    private static double clipped(LinearRing ring, Coordinate[] convex) {
        List<Coordinate> kept = List.of(ring.getCoordinates());
        for (int i = 1; i < convex.length && !kept.isEmpty(); i++) {
            kept = leftOf(Vec2.of(convex[i - 1]), Vec2.of(convex[i]), kept);
        }
        return Area.ofRing(kept.toArray(new Coordinate[0]));
    }

    /** What lies to the left of a line, of a closed ring; it is closed again, or empty. */
    private static List<Coordinate> leftOf(Vec2 from, Vec2 to, List<Coordinate> ring) {
        Vec2 inwards = to.minus(from).left();
        double rim = inwards.dot(from);
        List<Coordinate> kept = new ArrayList<>(ring.size() + 2);
        for (int i = 1; i < ring.size(); i++) {
            Coordinate a = ring.get(i - 1);
            Coordinate b = ring.get(i);
            double before = inwards.x() * a.x + inwards.y() * a.y - rim;
            double after = inwards.x() * b.x + inwards.y() * b.y - rim;
            if ((before < 0) != (after < 0)) {
                double share = before / (before - after);
                kept.add(new Coordinate(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)));
            }
            if (after >= 0) {
                kept.add(b);
            }
        }
        if (!kept.isEmpty()) {
            kept.add(kept.get(0));
        }
        return kept;
    }
}
