package org.boltwright.recognition.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.connection.Hole;
import org.boltwright.core.connection.Part;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.units.Length;
import org.boltwright.recognition.fastener.Contour;
import org.boltwright.recognition.scene.Measured;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** A part cut square to its fasteners, with the bolt holes told from its outline and its other openings. */
final class Cut {
    /**
     * A fastener in the plane of the cut.
     *
     * @param solid whether its axis runs through material
     */
    record Spot(Vec2 position, double diameter, boolean solid) {}

    /** Each with the material on its left: the outer one, its openings, then any other piece that holds a fastener. */
    private final List<List<Vec2>> rings = new ArrayList<>();

    private final List<Hole> others = new ArrayList<>();
    private final @Nullable Hole[] holes;
    private final List<Spot> spots;
    private final GeometryFactory factory;
    private int ownRings;
    private boolean openSlots;
    private @Nullable Polygon polygon;

    Cut(Part part, Frame plane, List<Spot> spots) {
        this.spots = spots;
        this.holes = new Hole[spots.size()];
        Geometry section = part.solid().section(plane);
        factory = section.getFactory();
        for (Polygon piece : pieces(section)) {
            List<Vec2> outer = ring(piece.getExteriorRing(), true);
            int at = rings.size();
            rings.add(outer);
            for (int i = 0; i < piece.getNumInteriorRing(); i++) {
                List<Vec2> inner = ring(piece.getInteriorRingN(i), false);
                if (!takeHole(inner)) {
                    rings.add(inner);
                }
            }
            for (int i = 0; i < spots.size(); i++) {
                if (holes[i] == null
                        && (!spots.get(i).solid()
                                || inset(spots.get(i).position()) < spots.get(i).diameter() / 2)) {
                    closeNotch(at, i);
                }
            }
            ownRings = ownRings == 0 ? rings.size() : ownRings;
        }
    }

    /** The pieces of a section that the fasteners are in or nearest to, that with the most of them first. */
    private List<Polygon> pieces(Geometry section) {
        List<Polygon> all = new ArrayList<>();
        for (int i = 0; i < section.getNumGeometries(); i++) {
            if (section.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                all.add(polygon);
            }
        }
        if (all.size() < 2) {
            return all;
        }
        int[] votes = new int[all.size()];
        for (Spot spot : spots) {
            int nearest = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < all.size(); i++) {
                double distance =
                        all.get(i).distance(factory.createPoint(spot.position().coordinate()));
                if (distance < least) {
                    least = distance;
                    nearest = i;
                }
            }
            votes[nearest]++;
        }
        List<Polygon> held = new ArrayList<>();
        for (int i = 0, most = 0; i < all.size(); i++) {
            if (votes[i] > 0) {
                held.add(votes[i] > most ? 0 : held.size(), all.get(i));
                most = Math.max(most, votes[i]);
            }
        }
        return held;
    }

    private static List<Vec2> ring(LinearRing ring, boolean anticlockwise) {
        Coordinate[] coordinates = ring.getCoordinates();
        List<Vec2> points = new ArrayList<>(coordinates.length);
        for (int i = 1; i < coordinates.length; i++) {
            points.add(Vec2.of(coordinates[i]));
        }
        if (Orientation.isCCWArea(coordinates) != anticlockwise) {
            Collections.reverse(points);
        }
        return points;
    }

    /** Notes an opening as a bolt hole, if it has the size of one. */
    private boolean takeHole(List<Vec2> ring) {
        Contour contour = Contour.of(flat(ring), ring.size(), 0.02);
        boolean round = contour.form() == Contour.Form.ROUND || contour.form() == Contour.Form.HEXAGON;
        double width = 2 * (round ? contour.radius() : contour.flats());
        Hole hole = hole(contour.centre(), width, contour.slot());
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        boolean filled = false;
        double largest = 0;
        for (int i = 0; i < spots.size(); i++) {
            double diameter = spots.get(i).diameter();
            double distance = distance(hole, spots.get(i).position());
            largest = Math.max(largest, diameter);
            if (width > 3 * diameter + 10) {
                continue;
            }
            if (distance < width / 2) {
                holes[i] = hole;
                filled = true;
            } else if (distance < Math.min(least, (width + diameter) / 2) && holes[i] == null) {
                least = distance;
                nearest = i;
            }
        }
        if (filled || nearest >= 0) {
            if (!filled) {
                holes[nearest] = hole;
            }
            return true;
        }
        boolean drilled = round || contour.form() == Contour.Form.SLOT;
        if (drilled && width <= Math.max(42, 2 * largest) && contour.slot().length() <= 4 * width) {
            others.add(hole);
            return true;
        }
        return false;
    }

    private static Hole hole(Vec2 centre, double width, Vec2 slot) {
        Vec2 extra = slot.length() < 0.3 ? Vec2.ZERO : slot.unit().times(Measured.size(slot.length(), 0.06));
        return new Hole(Measured.of(centre), Length.ofMm(Measured.size(width, 0.03)), extra, Hole.Origin.CUT);
    }

    /** From a point to the middle line of a hole. */
    static double distance(Hole hole, Vec2 point) {
        Vec2 way = point.minus(hole.centre());
        double square = hole.slot().dot(hole.slot());
        double along = square == 0 ? 0 : Math.max(-0.5, Math.min(0.5, way.dot(hole.slot()) / square));
        return way.minus(hole.slot().times(along)).length();
    }

    private static double[] flat(List<Vec2> points) {
        double[] xy = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            xy[2 * i] = points.get(i).x();
            xy[2 * i + 1] = points.get(i).y();
        }
        return xy;
    }

    /** A hole that breaks the edge, or a slot that is open to it, is bridged so that the edge runs on. */
    private void closeNotch(int at, int fastener) {
        Spot spot = spots.get(fastener);
        Optional<Notch> found = Notch.around(rings.get(at), spot.position(), spot.diameter());
        if (found.isPresent()) {
            Notch notch = found.get();
            rings.set(at, notch.bridged());
            holes[fastener] = hole(notch.centre(), notch.width(), notch.slot());
            openSlots |= notch.slot().length() > 0;
            for (int i = 0; i < spots.size(); i++) {
                Hole hole = hole(notch.centre(), notch.width(), notch.slot());
                holes[i] = distance(hole, spots.get(i).position()) < notch.width() / 2 ? hole : holes[i];
            }
        }
    }

    boolean isEmpty() {
        return rings.isEmpty();
    }

    List<List<Vec2>> rings() {
        return rings;
    }

    /** Around its outer ring. */
    Envelope extent() {
        Envelope extent = new Envelope();
        for (Vec2 corner : rings.get(0)) {
            extent.expandToInclude(corner.x(), corner.y());
        }
        return extent;
    }

    /** The hole that is cut for the fastener of that index among the spots. */
    Optional<Hole> hole(int fastener) {
        return Optional.ofNullable(holes[fastener]);
    }

    /** The bolt holes that none of the fasteners fills. */
    List<Hole> otherHoles() {
        return others;
    }

    /** Whether it can be slid in around its fasteners, as a finger shim. */
    boolean hasOpenSlots() {
        return openSlots;
    }

    Polygon polygon() {
        polygon = polygon == null ? closed() : polygon;
        return polygon;
    }

    private Polygon closed() {
        if (rings.isEmpty()) {
            return factory.createPolygon();
        }
        LinearRing[] closed = new LinearRing[ownRings];
        for (int r = 0; r < ownRings; r++) {
            List<Vec2> ring = rings.get(r);
            Coordinate[] coordinates = new Coordinate[ring.size() + 1];
            for (int i = 0; i <= ring.size(); i++) {
                coordinates[i] = ring.get(i % ring.size()).coordinate();
            }
            closed[r] = factory.createLinearRing(coordinates);
        }
        return factory.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, ownRings));
    }

    /** From a point to the nearest edge; negative if the point is off the plate. */
    double inset(Vec2 point) {
        double least = Double.POSITIVE_INFINITY;
        boolean inside = false;
        for (List<Vec2> ring : rings) {
            Vec2 from = ring.get(ring.size() - 1);
            for (Vec2 to : ring) {
                least = Math.min(least, Notch.distance(point, from, to));
                if ((from.y() > point.y()) != (to.y() > point.y())) {
                    double x = from.x() + (point.y() - from.y()) / (to.y() - from.y()) * (to.x() - from.x());
                    inside ^= x > point.x();
                }
                from = to;
            }
        }
        return inside ? least : -least;
    }
}
