package org.boltwright.recognition.ironwork;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Part;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Overlay;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.ironwork.Anchorage;
import org.boltwright.core.model.ElementRef;
import org.boltwright.core.units.Area;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Unit;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** Shares the masonry of a model among the anchor plates in it. */
final class Masonry {
    /** The midpoint rule over this many courses gives a pyramid's volume to 0.1 %. */
    private static final int COURSES = 16;

    private final Map<ElementRef, List<AnchorFinder.Seat>> seatsIn = new HashMap<>();

    /** Says that these plates are in the bases of a connection. All must be added before any is asked about. */
    void add(Connection connection, List<AnchorFinder.Seat> seats) {
        bases(connection).forEach(base -> seatsIn.computeIfAbsent(base.element(), key -> new ArrayList<>())
                .addAll(seats));
    }

    Anchorage.AnchorPlate plate(Connection connection, AnchorFinder.Seat seat) {
        List<Anchorage.Engaged> engaged = bases(connection).stream()
                .map(base -> new Anchorage.Engaged(base.element(), base.material(), Unit.MM3.of(volume(seat, base))))
                .filter(share -> share.volume().base() > 0)
                .toList();
        return new Anchorage.AnchorPlate(
                seat.fasteners(),
                seat.element(),
                seat.round(),
                seat.middle(),
                Area.ofMm2(seat.area()),
                Length.ofMm(seat.thickness()),
                Length.ofMm(seat.rim()),
                engaged);
    }

    private double volume(AnchorFinder.Seat seat, Part base) {
        Frame frame = seat.frame();
        Span reach = base.solid().extent(frame.origin(), frame.z());
        double from = Math.max(0, reach.from());
        double course = (reach.to() - from) / COURSES;
        if (course <= 0) {
            return 0;
        }
        Geometry own = nearest(seat, base, reach.to());
        BufferParameters mitred = new BufferParameters();
        mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
        double volume = 0;
        for (int k = 0; k < COURSES; k++) {
            double height = from + (k + 0.5) * course;
            Geometry spread = BufferOp.bufferOp(seat.face(), height, mitred);
            Geometry laid = base.solid().section(frame.at(frame.toWorld(new Vec3(0, 0, height))));
            volume += course
                    * Overlay.intersection(Overlay.intersection(spread, own), laid)
                            .getArea();
        }
        return volume;
    }

    /** The part of the plan that is nearer to this plate than to any other in the same base. */
    private Geometry nearest(AnchorFinder.Seat seat, Part base, double height) {
        GeometryFactory factory = seat.face().getFactory();
        Envelope plan = new Envelope(seat.face().getEnvelopeInternal());
        plan.expandBy(2 * height);
        Geometry own = factory.toGeometry(plan);
        Vec2 here = seat.frame().toPlane(seat.middle());
        double far = 4 * plan.getDiameter();
        for (AnchorFinder.Seat other : seatsIn.getOrDefault(base.element(), List.of())) {
            Vec2 apart = seat.frame().toPlane(other.middle()).minus(here);
            if (apart.length() > 1 && apart.length() < plan.getDiameter()) {
                Vec2 half = here.plus(apart.times(0.5));
                Vec2 side = apart.unit().left().times(far);
                Vec2 back = apart.unit().times(-far);
                own = Overlay.intersection(
                        own,
                        factory.createPolygon(Stream.of(
                                        half.plus(side),
                                        half.plus(side).plus(back),
                                        half.minus(side).plus(back),
                                        half.minus(side),
                                        half.plus(side))
                                .map(Vec2::coordinate)
                                .toArray(Coordinate[]::new)));
            }
        }
        return own;
    }

    private static List<Part> bases(Connection connection) {
        Map<ElementRef, Part> bases = new LinkedHashMap<>();
        connection.plates().stream()
                .filter(plate -> plate.role() == Plate.Role.BASE)
                .forEach(plate -> bases.putIfAbsent(plate.part().element(), plate.part()));
        return List.copyOf(bases.values());
    }
}
