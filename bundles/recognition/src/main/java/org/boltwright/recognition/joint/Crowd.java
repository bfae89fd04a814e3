package org.boltwright.recognition.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Feature;
import org.boltwright.core.connection.Hole;
import org.boltwright.core.connection.NearbyFasteners;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.connection.Ply;
import org.boltwright.core.geometry.Box;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Transform;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.model.ElementRef;
import org.boltwright.core.units.Length;
import org.boltwright.recognition.fastener.Drill;
import org.boltwright.recognition.scene.BoxTree;
import org.boltwright.recognition.scene.Measured;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;

/** Gives each connection the holes and the fasteners that others put near it. */
final class Crowd {
    /** A hole farther than this beyond the outermost fasteners weakens no section through them. */
    private static final double REACH = 500.013;

    private static final Comparator<Connection.OtherHole> IN_ORDER = Comparator.comparingInt(
                    Connection.OtherHole::plate)
            .thenComparingDouble(hole -> Math.rint(hole.hole().centre().x() + 0.13))
            .thenComparingDouble(hole -> hole.hole().centre().y());

    /** A connection with the box around its shanks. */
    private record Located(Connection connection, Box box) {}

    private final BoxTree<Located> connections;
    private final BoxTree<Drill> drills;

    /** @param drills holes that are drawn as solids without a fastener */
    Crowd(List<Connection> all, List<Drill> drills) {
        this.connections = new BoxTree<>(Each.map(all, each -> new Located(each, box(each))), Located::box);
        this.drills = new BoxTree<>(drills, Drill::box);
    }

    private static Box box(Connection connection) {
        Box box = new Box(connection.frame().origin(), connection.frame().origin());
        for (Fastener fastener : connection.fasteners()) {
            box = box.join(Measured.around(fastener.point(), fastener.axis(), fastener.shank(), 0));
        }
        return box;
    }

    Connection complete(Connection own) {
        Frame frame = own.frame();
        Box group = new Box(Vec3.ZERO, Vec3.ZERO);
        double diameter = 0;
        for (Fastener fastener : own.fasteners()) {
            Vec3 axis = frame.directionToLocal(fastener.axis());
            group = group.join(Measured.around(frame.toLocal(fastener.point()), axis, fastener.shank(), 0));
            diameter = Math.max(diameter, fastener.diameter().mm());
        }
        Vec3 sideways = new Vec3(REACH, REACH, 0);
        Box plates = new Box(group.min().minus(sideways), group.max().plus(sideways));
        Box room = group.grown(3.5 * diameter + 0.013);
        List<Connection.OtherHole> holes = new ArrayList<>();
        own.otherHoles().forEach(hole -> add(own, plates, hole.plate(), hole.hole(), holes));
        for (Drill drill : drills.meeting(Transform.of(frame).box(plates))) {
            addDrill(own, plates, drill, holes);
        }
        List<Fastener> nearby = new ArrayList<>();
        List<Located> others = connections.meeting(Transform.of(frame).box(plates.join(room)));
        others.sort((one, other) ->
                one.connection().id().compareTo(other.connection().id()));
        Transform seen = Neighbours.seenFrom(frame, Frame.WORLD);
        for (Located located : others) {
            Connection other = located.connection();
            if (!other.id().equals(own.id())) {
                addHoles(own, plates, other, holes);
                if (room.intersects(seen.box(located.box().grown(1)))) {
                    addNearby(frame, room, other, nearby);
                }
            }
        }
        if (holes.isEmpty() && own.otherHoles().isEmpty() && nearby.isEmpty()) {
            return own;
        }
        holes.sort(IN_ORDER);
        List<Feature> features = new ArrayList<>(own.features());
        if (!nearby.isEmpty()) {
            features.add(new NearbyFasteners(nearby));
        }
        return new Connection(
                own.id(),
                own.name(),
                own.kind(),
                frame,
                own.fasteners(),
                own.plates(),
                holes,
                own.neighbours(),
                features,
                own.doubts(),
                own.inputs(),
                own.imperial());
    }

    private static void addNearby(Frame frame, Box room, Connection other, List<Fastener> into) {
        for (Fastener fastener : other.fasteners()) {
            Vec3 axis = frame.directionToLocal(fastener.axis());
            if (room.intersects(Measured.around(frame.toLocal(fastener.point()), axis, fastener.shank(), 0))) {
                into.add(fastener);
            }
        }
    }

    private static void addDrill(Connection own, Box reach, Drill drill, List<Connection.OtherHole> into) {
        Frame frame = own.frame();
        if (Math.abs(drill.axis().dot(frame.z())) < Groups.PARALLEL) {
            return;
        }
        Span span = drill.span(frame.origin(), frame.z());
        for (int i = 0; i < own.plates().size(); i++) {
            Plate plate = own.plates().get(i);
            if (span.overlap(plate.span())
                    > Math.min(span.length(), plate.span().length()) / 2) {
                add(own, reach, i, Assembler.hole(frame, drill), into);
            }
        }
    }

    private static void addHoles(Connection own, Box reach, Connection other, List<Connection.OtherHole> into) {
        Frame frame = own.frame();
        if (Math.abs(other.frame().z().dot(frame.z())) < Groups.PARALLEL) {
            return;
        }
        for (int i = 0; i < own.plates().size(); i++) {
            Plate plate = own.plates().get(i);
            if (!holds(other, plate.part().element())) {
                continue;
            }
            for (Fastener fastener : other.fasteners()) {
                for (Ply ply : fastener.plies()) {
                    if (other.plate(ply).part().element().equals(plate.part().element())) {
                        Vec3 at = frame.toLocal(fastener.point()
                                .plus(fastener.axis().times(ply.span().middle())));
                        if (plate.span().contains(at.z())) {
                            add(own, reach, i, hole(frame, other.frame(), fastener, ply), into);
                        }
                    }
                }
            }
        }
    }

    private static boolean holds(Connection connection, ElementRef part) {
        for (int i = 0; i < connection.plates().size(); i++) {
            if (connection.plates().get(i).part().element().equals(part)) {
                return true;
            }
        }
        return false;
    }

    private static Hole hole(Frame frame, Frame theirs, Fastener fastener, Ply ply) {
        if (ply.hole().isEmpty()) {
            double diameter = fastener.diameter().mm();
            boolean tight = fastener.kind() == Fastener.Kind.RIVET || fastener.kind() == Fastener.Kind.DOWEL;
            double clearance = tight ? 0 : diameter < 15 ? 1 : diameter < 26 ? 2 : 3;
            return new Hole(
                    Measured.of(frame.toPlane(fastener.point())),
                    Length.ofMm(diameter + clearance),
                    Vec2.ZERO,
                    Hole.Origin.ASSUMED);
        }
        Hole hole = ply.hole().get();
        return new Hole(
                Measured.of(frame.toPlane(theirs.toWorld(hole.centre()))),
                hole.diameter(),
                frame.directionToPlane(theirs.directionToWorld(hole.slot())),
                hole.origin());
    }

    /** Adds a hole that is in the plate and within reach, unless one is there already. */
    private static void add(Connection own, Box reach, int plate, Hole hole, List<Connection.OtherHole> into) {
        Vec2 centre = hole.centre();
        double radius = hole.diameter().mm() / 2;
        if (!reach.contains(new Vec3(centre.x(), centre.y(), 0))) {
            return;
        }
        for (Fastener fastener : own.fasteners()) {
            if (Cut.distance(hole, fastener.position()) < radius
                    && fastener.ply(plate).isPresent()) {
                return;
            }
        }
        for (Connection.OtherHole known : into) {
            if (known.plate() == plate && known.hole().centre().distance(centre) < radius / 2) {
                return;
            }
        }
        if (SimplePointInAreaLocator.containsPointInPolygon(
                centre.coordinate(), own.plates().get(plate).outline().shape())) {
            into.add(new Connection.OtherHole(plate, hole));
        }
    }
}
