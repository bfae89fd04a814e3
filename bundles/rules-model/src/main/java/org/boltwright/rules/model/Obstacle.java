package org.boltwright.rules.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.boltwright.core.collect.Each;
import org.boltwright.core.collect.Memo;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.connection.Part;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Box;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.material.Material;
import org.boltwright.core.model.ElementRef;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** A metal part at a connection, cut square to the fasteners at whatever levels they ask about. */
final class Obstacle {
    /** Classes whose parts are cast or laid around the steel, or are not there at all, when they name no material. */
    private static final Pattern YIELDING = Pattern.compile(
            "Ifc(Slab|Wall|Footing|Pile|Covering|Roof|Reinforcing|Fastener|Curtain|Window|Door|Geographic).*");

    private static final Memo<String, Boolean> YIELDS =
            new Memo<>(ifcClass -> YIELDING.matcher(ifcClass).matches());

    /** The way from an axis to the nearest material; of no length if the axis is in it. */
    record Nearest(Vec2 from, Vec2 to) {
        double distance() {
            return from.distance(to);
        }
    }

    final Part part;
    private final Frame frame;
    /** Around it, in the connection's frame. */
    private final Box box;

    private final Map<Long, Geometry> sections = new HashMap<>();
    private @Nullable Boolean closed;

    private Obstacle(Part part, Frame frame) {
        this.part = part;
        this.frame = frame;
        this.box = frame.around(part.axes(), part.size());
    }

    /** Timber is cut back for a nut and concrete is cast around it, without either being drawn so. */
    static List<Obstacle> at(Connection connection) {
        Map<ElementRef, Part> parts = new LinkedHashMap<>();
        connection.plates().forEach(plate -> parts.put(plate.part().element(), plate.part()));
        connection.neighbours().forEach(part -> parts.put(part.element(), part));
        for (Plate plate : connection.plates()) {
            if (plate.role() == Plate.Role.BASE) {
                parts.remove(plate.part().element());
            }
        }
        boolean timberwork =
                Each.any(connection.plates(), plate -> plate.material().family() == Material.Family.TIMBER);
        List<Obstacle> obstacles = new ArrayList<>();
        for (Part part : parts.values()) {
            boolean metal =
                    switch (part.material().family()) {
                        case MILD_IRON, WROUGHT_IRON, CAST_IRON -> true;
                        case STEEL, UNKNOWN ->
                            (!timberwork || part.material().family() == Material.Family.STEEL)
                                    && !YIELDS.of(part.element().ifcClass());
                        default -> false;
                    };
            if (metal) {
                obstacles.add(new Obstacle(part, connection.frame()));
            }
        }
        return obstacles;
    }

    /** Whether it may come within a radius of the stretch between two points, which are in the connection's frame. */
    boolean near(Vec3 from, Vec3 to, double radius) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        return overlaps(from.z(), to.z(), min.z(), max.z())
                && overlaps(from.x(), to.x(), min.x() - radius, max.x() + radius)
                && overlaps(from.y(), to.y(), min.y() - radius, max.y() + radius);
    }

    /** Whether it comes within a radius of a fastener's axis anywhere along that. */
    boolean beside(Vec2 position, double radius) {
        return position.x() + radius > box.min().x()
                && position.x() - radius < box.max().x()
                && position.y() + radius > box.min().y()
                && position.y() - radius < box.max().y();
    }

    private static boolean overlaps(double one, double other, double least, double most) {
        return (one > least || other > least) && (one < most || other < most);
    }

    /** Whether its surface may come within a radius of that stretch. */
    boolean touches(Vec3 from, Vec3 to, double radius) {
        if (!near(from, to, radius)) {
            return false;
        }
        Vec3 min = new Vec3(
                Math.min(from.x(), to.x()) - radius, Math.min(from.y(), to.y()) - radius, Math.min(from.z(), to.z()));
        Vec3 max = new Vec3(
                Math.max(from.x(), to.x()) + radius, Math.max(from.y(), to.y()) + radius, Math.max(from.z(), to.z()));
        return part.solid().mayTouch(frame, new Box(min, max));
    }

    /** How far a point within its closed section is from its nearer end; zero if the point is not so enclosed. */
    double depthWithin(Vec3 point, double diameter) {
        if (Boolean.FALSE.equals(closed)) {
            return 0;
        }
        Vec3 local = part.axes().toLocal(point);
        if (2 * Math.abs(local.y()) >= part.size().y()
                || 2 * Math.abs(local.z()) >= part.size().z()) {
            return 0;
        }
        if (closed == null) {
            closed = closedAround(point, diameter);
        }
        return closed && betweenWalls(point) ? part.size().x() / 2 - Math.abs(local.x()) : 0;
    }

    private boolean betweenWalls(Vec3 point) {
        Frame axes = part.axes();
        Vec3 across = Math.abs(axes.y().dot(frame.z())) < Math.abs(axes.z().dot(frame.z())) ? axes.y() : axes.z();
        List<Span> walls = part.solid().along(point, across);
        return walls.size() == 2 && walls.get(0).to() < 0 && walls.get(1).from() > 0;
    }

    /** Two walls may be flanges. The section that tells is cut beside the bolt's own hole. */
    private boolean closedAround(Vec3 point, double diameter) {
        Frame axes = part.axes();
        Vec3 beside = point.plus(axes.x().times(diameter));
        return betweenWalls(point)
                && part.solid().section(Frame.of(beside, axes.x(), axes.y())) instanceof Polygon tube
                && tube.getNumInteriorRing() > 0;
    }

    /** In the plane through a point of the connection's frame, square to the fasteners; null if there is no material within the radius. */
    @Nullable
    Nearest nearest(Vec3 local, double radius) {
        if (!near(local, local, radius)) {
            return null;
        }
        Geometry section = sections.computeIfAbsent(Math.round(local.z() * 100), level -> part.solid()
                .section(frame.at(frame.toWorld(Vec3.Z.times(local.z())))));
        Vec2 centre = new Vec2(local.x(), local.y());
        if (SimplePointInAreaLocator.isContained(centre.coordinate(), section)) {
            return new Nearest(centre, centre);
        }
        Nearest best = null;
        for (int i = 0; i < section.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) section.getGeometryN(i);
            for (int r = -1; r < polygon.getNumInteriorRing(); r++) {
                Coordinate[] ring = (r < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r)).getCoordinates();
                for (int k = 1; k < ring.length; k++) {
                    Vec2 foot = new Outline.Edge(Vec2.of(ring[k - 1]), Vec2.of(ring[k]), true).nearest(centre);
                    if (foot.distance(centre) < (best == null ? radius : best.distance())) {
                        best = new Nearest(centre, foot);
                    }
                }
            }
        }
        return best;
    }
}
