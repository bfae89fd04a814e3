package org.boltwright.design.fix;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.connection.Part;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.connection.Ply;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Overlay;
import org.boltwright.core.geometry.Solid;
import org.boltwright.core.geometry.Solids;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.material.Material;
import org.boltwright.core.units.Length;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;

/** A working copy of a connection. Until it is done, everything stays in the frame of the original. */
final class Edit {
    /** Millimetres within which two faces or sizes are the same. */
    static final double NEAR = 0.5;

    final Connection original;
    final Frame frame;
    final List<Fastener> fasteners;
    final List<Plate> plates;
    /** For each plate, where the points of its outline have gone. */
    private final List<Function<Vec2, Vec2>> stretches = new ArrayList<>();

    Edit(Connection original) {
        this.original = original;
        frame = original.frame();
        fasteners = new ArrayList<>(original.fasteners());
        plates = new ArrayList<>(original.plates());
        plates.forEach(plate -> stretches.add(Function.identity()));
    }

    /** Whether a ply is a piece of plate, which can be cut to any size, rather than part of a member. */
    static boolean loose(Plate plate) {
        return plate.role() == Plate.Role.PLY
                && Math.abs(plate.part().size().z() - plate.span().length()) < NEAR
                && plate.material().family() != Material.Family.TIMBER;
    }

    /**
     * Draws out the part of a plate that lies beyond a station along a direction. A member can only be made longer.
     *
     * @return false if that cannot be, or if something stands in the way
     */
    @CanIgnoreReturnValue
    boolean stretch(int index, Vec2 direction, double beyond, double by) {
        Plate plate = plates.get(index);
        if (plate.role() == Plate.Role.BASE
                || (plate.role() == Plate.Role.PLY
                        && !loose(plate)
                        && Math.abs(frame.directionToWorld(direction)
                                        .dot(plate.part().axes().x()))
                                < 0.99)) {
            return false;
        }
        UnaryOperator<Vec2> move = point -> point.dot(direction) > beyond ? point.plus(direction.times(by)) : point;
        Outline outline = mapped(plate.outline(), move);
        if (!outline.shape().isValid()
                || obstructed(
                        plate,
                        Overlay.difference(outline.shape(), plate.outline().shape()))) {
            return false;
        }
        stretches.set(index, stretches.get(index).andThen(move));
        plates.set(index, redrawn(new Plate(plate.part(), plate.role(), plate.span(), outline), loose(plate)));
        return true;
    }

    /** Makes a loose plate thicker. What lies on its outer side gives way, and the fasteners grow to suit. */
    void thicken(int index, double by) {
        Plate thin = plates.get(index);
        double middle = thin.span().middle();
        Predicate<Plate> fixed = plate -> !loose(plate) && plate.role() != Plate.Role.FILLER;
        long above = plates.stream()
                .filter(fixed)
                .filter(plate -> plate.span().middle() > middle)
                .count();
        long below = plates.stream().filter(fixed).count() - above;
        double sense = above < below || (above == below && 2 * index >= plates.size() - 1) ? 1 : -1;
        DoubleUnaryOperator move = z -> (z - middle) * sense > 0 ? z + sense * by : z;
        for (int i = 0; i < plates.size(); i++) {
            Plate plate = plates.get(i);
            Span span = Shanks.mapped(plate.span(), move);
            Plate moved = new Plate(plate.part(), plate.role(), span, plate.outline());
            plates.set(i, i == index || (loose(plate) && !span.equals(plate.span())) ? redrawn(moved, true) : moved);
        }
        fasteners.replaceAll(fastener -> {
            double start = frame.toLocal(fastener.point()).z();
            double way = Math.signum(fastener.axis().dot(frame.z()));
            return Shanks.stocked(
                    Shanks.along(fastener, at -> way * (move.applyAsDouble(start + way * at) - start)),
                    fastener,
                    original.imperial());
        });
    }

    /** The same fastener elsewhere in the plane, with its holes. */
    Fastener moved(Fastener fastener, Vec2 by) {
        return Shanks.placed(fastener, fastener.point().plus(frame.directionToWorld(by)), by);
    }

    /** The connection about its new centroid; empty if a fastener has left a plate, or met another's hole. */
    Optional<Connection> done() {
        for (Fastener fastener : fasteners) {
            boolean fresh = original.fasteners().stream()
                    .noneMatch(old -> old.position().equals(fastener.position()));
            if (fresh && !hasRoom(fastener)) {
                return Optional.empty();
            }
        }
        Vec2 centre = centroid(fasteners).minus(centroid(original.fasteners()));
        List<Plate> shifted = plates.stream()
                .map(plate -> new Plate(
                        plate.part(),
                        plate.role(),
                        plate.span(),
                        mapped(plate.outline(), point -> point.minus(centre))))
                .toList();
        List<Fastener> measured = fasteners.stream()
                .map(fastener -> Shanks.placed(fastener, fastener.point(), centre.negated()))
                .map(fastener -> Shanks.withPlies(
                        fastener,
                        ply -> new Ply(
                                ply.plate(),
                                ply.role(),
                                ply.span(),
                                ply.hole(),
                                edgeDistance(shifted.get(ply.plate()), fastener.position()),
                                ply.slope())))
                .toList();
        List<Connection.OtherHole> holes = original.otherHoles().stream()
                .map(other -> new Connection.OtherHole(other.plate(), Shanks.shifted(other.hole(), centre.negated())))
                .toList();
        Features features = new Features(original, shifted, measured, centre, stretches);
        return Optional.of(new Connection(
                original.id(),
                original.name(),
                original.kind(),
                frame.at(frame.toWorld(centre)),
                measured,
                shifted,
                holes,
                original.neighbours(),
                original.features().stream().map(features::updated).toList(),
                original.doubts(),
                original.inputs(),
                original.imperial()));
    }

    private boolean hasRoom(Fastener fastener) {
        for (Ply ply : fastener.plies()) {
            Polygon shape = plates.get(ply.plate()).outline().shape();
            if (!shape.contains(
                    shape.getFactory().createPoint(fastener.position().coordinate()))) {
                return false;
            }
        }
        return original.otherHoles().stream()
                .noneMatch(other -> other.hole().centre().distance(fastener.position())
                        < 3 * fastener.diameter().mm());
    }

    private boolean obstructed(Plate plate, Geometry added) {
        Frame middle = frame.at(frame.toWorld(new Vec3(0, 0, plate.span().middle())));
        return Stream.concat(original.neighbours().stream(), original.parts().stream())
                .filter(other -> !other.element().equals(plate.part().element()))
                .map(other -> other.solid().section(middle))
                .anyMatch(section ->
                        !Overlay.intersection(section, added).buffer(-NEAR).isEmpty());
    }

    /** A loose plate gets the body that its outline and span now describe. */
    private Plate redrawn(Plate plate, boolean loose) {
        if (!loose) {
            return plate;
        }
        Polygon shape = plate.outline().shape();
        List<List<Vec2>> rings = Stream.concat(
                        Stream.of(shape.getExteriorRing()),
                        IntStream.range(0, shape.getNumInteriorRing()).mapToObj(shape::getInteriorRingN))
                .map(Edit::corners)
                .toList();
        Solid solid = Solids.extrusion(
                frame.at(frame.toWorld(new Vec3(0, 0, plate.span().from()))),
                rings,
                plate.span().length());
        Part old = plate.part();
        Frame axes = old.axes();
        Span x = solid.extent(axes.origin(), axes.x());
        Span y = solid.extent(axes.origin(), axes.y());
        Vec3 centre = axes.toWorld(new Vec3(
                x.middle(), y.middle(), solid.extent(axes.origin(), axes.z()).middle()));
        Part part = new Part(
                old.element(),
                old.profile(),
                old.material(),
                solid,
                axes.at(centre),
                new Vec3(x.length(), y.length(), plate.span().length()),
                old.inputs());
        return new Plate(part, plate.role(), plate.span(), plate.outline());
    }

    private static List<Vec2> corners(LineString ring) {
        return Arrays.stream(ring.getCoordinates()).skip(1).map(Vec2::of).toList();
    }

    private static Length edgeDistance(Plate plate, Vec2 point) {
        return Length.ofMm(plate.outline().edges().stream()
                .mapToDouble(edge -> edge.nearest(point).distance(point))
                .min()
                .orElse(0));
    }

    private static Vec2 centroid(List<Fastener> fasteners) {
        return fasteners.stream()
                .map(Fastener::position)
                .reduce(Vec2.ZERO, Vec2::plus)
                .times(1.0 / fasteners.size());
    }

    private static Outline mapped(Outline outline, UnaryOperator<Vec2> move) {
        return new Outline(
                (Polygon) mapped(outline.shape(), move),
                outline.edges().stream()
                        .map(edge -> new Outline.Edge(move.apply(edge.from()), move.apply(edge.to()), edge.free()))
                        .toList());
    }

    static Geometry mapped(Geometry shape, UnaryOperator<Vec2> move) {
        return new GeometryEditor().edit(shape, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] corners, Geometry ring) {
                return Arrays.stream(corners)
                        .map(corner -> move.apply(Vec2.of(corner)).coordinate())
                        .toArray(Coordinate[]::new);
            }
        });
    }
}
