package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boltwright.core.collect.Each;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.ValidatingNoder;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/** Overlay of plane regions that leaves no slivers where edges nearly coincide. */
final class Regions {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private static final Geometry EMPTY = FACTORY.createPolygon();

    private Regions() {}

    static Geometry empty() {
        return EMPTY;
    }

    static Geometry of(List<Polygon> polygons) {
        return switch (polygons.size()) {
            case 0 -> empty();
            case 1 -> polygons.get(0);
            default -> FACTORY.createMultiPolygon(polygons.toArray(new Polygon[0]));
        };
    }

    static List<Polygon> polygons(Geometry region) {
        List<Polygon> polygons = new ArrayList<>();
        for (int i = 0; i < region.getNumGeometries(); i++) {
            if (region.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add(polygon);
            }
        }
        return polygons;
    }

    static Geometry union(List<Geometry> regions) {
        List<Geometry> present = Each.where(regions, region -> !region.isEmpty());
        return present.isEmpty() ? empty() : halved(present);
    }

    private static Geometry halved(List<Geometry> regions) {
        if (regions.size() == 1) {
            return regions.get(0);
        }
        Geometry a = halved(regions.subList(0, regions.size() / 2));
        Geometry b = halved(regions.subList(regions.size() / 2, regions.size()));
        if (near(a, b)) {
            Polygon joined = a instanceof Polygon one && b instanceof Polygon other ? Abutment.union(one, other) : null;
            return joined != null ? joined : overlay(a, b, OverlayNG.UNION);
        }
        List<Polygon> both = polygons(a);
        both.addAll(polygons(b));
        return of(both);
    }

    /** The region itself if no cut comes near it. */
    static Geometry minus(Geometry region, List<Geometry> cuts) {
        List<Geometry> reaching = new ArrayList<>(cuts);
        reaching.removeIf(cut -> !near(region, cut));
        if (reaching.isEmpty()) {
            return region;
        }
        Geometry cut = halved(reaching);
        if (region instanceof Polygon plate && polygons(cut).stream().allMatch(hole -> wellWithin(hole, plate))) {
            List<LinearRing> holes = rings(plate);
            polygons(cut).forEach(hole -> holes.add(hole.getExteriorRing()));
            return FACTORY.createPolygon(holes.remove(0), holes.toArray(new LinearRing[0]));
        }
        return overlay(region, cut, OverlayNG.DIFFERENCE);
    }

    /** Whether a cut is a plain hole, which needs no overlay. */
    private static boolean wellWithin(Polygon hole, Polygon plate) {
        Envelope reach = hole.getEnvelopeInternal();
        reach.expandBy(Solid.TOLERANCE);
        for (LinearRing ring : rings(plate)) {
            Coordinate[] points = ring.getCoordinates();
            for (int i = 1; i < points.length; i++) {
                if (reach.intersects(points[i - 1], points[i])) {
                    return false;
                }
            }
        }
        return hole.getNumInteriorRing() == 0
                && SimplePointInAreaLocator.containsPointInPolygon(hole.getCoordinate(), plate);
    }

    private static List<LinearRing> rings(Polygon polygon) {
        List<LinearRing> rings = new ArrayList<>(List.of(polygon.getExteriorRing()));
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            rings.add(polygon.getInteriorRingN(i));
        }
        return rings;
    }

    static Geometry common(Geometry a, Geometry b) {
        return near(a, b) ? overlay(a, b, OverlayNG.INTERSECTION) : empty();
    }

    private static boolean near(Geometry a, Geometry b) {
        for (int i = 0; i < a.getNumGeometries(); i++) {
            Envelope reach = a.getGeometryN(i).getEnvelopeInternal();
            reach.expandBy(Solid.TOLERANCE);
            for (int k = 0; k < b.getNumGeometries(); k++) {
                if (reach.intersects(b.getGeometryN(k).getEnvelopeInternal())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** What a clipping plane leaves of a region in a slice: the region itself if that is all. */
    static Geometry behind(Geometry region, Plane plane, Slice slice) {
        if (region.isEmpty()) {
            return region;
        }
        Vec2 rise = slice.frame.directionToPlane(plane.normal());
        double height = plane.height(slice.frame.origin());
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Coordinate point : region.getCoordinates()) {
            least = Math.min(least, height + rise.x() * point.x + rise.y() * point.y);
            most = Math.max(most, height + rise.x() * point.x + rise.y() * point.y);
        }
        if (least >= -Solid.TOLERANCE && most <= Solid.TOLERANCE) {
            slice.graze();
            boolean facesUp = plane.normal().dot(slice.frame.z()) > 0;
            return facesUp == (slice.side == Slice.Side.BELOW) ? region : empty();
        } else if (most <= Solid.TOLERANCE) {
            return region;
        } else if (least >= -Solid.TOLERANCE) {
            return empty();
        } else if (region instanceof Polygon polygon
                && polygon.getNumInteriorRing() == 0
                && Rings.convex(polygon.getCoordinates())) {
            return clip(polygon.getCoordinates(), height, rise);
        }
        Envelope around = region.getEnvelopeInternal();
        around.expandBy(1);
        return common(region, clip(FACTORY.toGeometry(around).getCoordinates(), height, rise));
    }

    private static Geometry clip(Coordinate[] convex, double height, Vec2 rise) {
        List<Coordinate> kept = new ArrayList<>();
        for (int i = 1; i < convex.length; i++) {
            Vec2 a = Vec2.of(convex[i - 1]);
            Vec2 b = Vec2.of(convex[i]);
            double from = height + rise.dot(a);
            double to = height + rise.dot(b);
            if ((from > 0) != (to > 0)) {
                kept.add(a.plus(b.minus(a).times(from / (from - to))).coordinate());
            }
            if (to <= 0) {
                kept.add(b.coordinate());
            }
        }
        List<Coordinate[]> rings = new ArrayList<>();
        Rings.add(kept, rings);
        return rings.isEmpty() ? empty() : FACTORY.createPolygon(rings.get(0));
    }

    private static Geometry overlay(Geometry a, Geometry b, int operation) {
        try {
            return tidy(OverlayNG.overlay(a, b, operation, new ValidatingNoder(new SnappingNoder(Solid.TOLERANCE))));
        } catch (TopologyException e) {
            return tidy(Overlay.mended(a, b, operation));
        }
    }

    /** Polygons only, without slivers or needless vertices. */
    private static Geometry tidy(Geometry region) {
        Geometry straightened = tidy(region, true);
        boolean oneRing = straightened instanceof Polygon polygon && polygon.getNumInteriorRing() == 0;
        // A vertex on a straight side is needed after all where another ring touches it.
        return oneRing || straightened.isValid() ? straightened : tidy(region, false);
    }

    private static Geometry tidy(Geometry region, boolean straighten) {
        List<Polygon> polygons = new ArrayList<>();
        for (Polygon polygon : polygons(region)) {
            List<LinearRing> rings = new ArrayList<>();
            if (tidy(polygon.getExteriorRing(), straighten, rings)) {
                for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                    tidy(polygon.getInteriorRingN(i), straighten, rings);
                }
                polygons.add(FACTORY.createPolygon(
                        rings.get(0), rings.subList(1, rings.size()).toArray(new LinearRing[0])));
            }
        }
        return of(polygons);
    }

    private static boolean tidy(LinearRing ring, boolean straighten, List<LinearRing> into) {
        Coordinate[] points = ring.getCoordinates();
        List<Coordinate[]> kept = new ArrayList<>();
        if (2 * Area.ofRing(points) <= Solid.TOLERANCE * ring.getLength()) {
            return false;
        } else if (!straighten) {
            return into.add(ring);
        }
        Rings.add(Arrays.asList(points).subList(1, points.length), kept);
        return !kept.isEmpty() && into.add(FACTORY.createLinearRing(kept.get(0)));
    }
}
