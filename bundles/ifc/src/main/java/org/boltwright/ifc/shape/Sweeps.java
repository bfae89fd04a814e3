package org.boltwright.ifc.shape;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.geometry.Arcs;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Solid;
import org.boltwright.core.geometry.Solids;
import org.boltwright.core.geometry.Transform;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.ifc.step.Instance;

/** Solids made by moving a profile: extrusions, revolutions and sweeps along a curve. */
final class Sweeps {
    /** Warped walls of a tapered extrusion are split into this many storeys. */
    private static final int STOREYS = 8;

    private Sweeps() {}

    static Content extrusion(Reading reading, Instance solid) {
        Vec3 travel = travel(reading, solid);
        if (!solid.is("IFCEXTRUDEDAREASOLIDTAPERED")) {
            return swept(reading, solid, List.of(Transform.IDENTITY, Transform.shift(travel)), false);
        }
        List<Transform> stations = new ArrayList<>();
        for (int i = 0; i <= STOREYS; i++) {
            stations.add(Transform.shift(travel.times((double) i / STOREYS)));
        }
        return tapered(reading, solid, stations);
    }

    /** From the first face of an extrusion to the last. */
    static Vec3 travel(Reading reading, Instance extrusion) {
        Vec3 travel = reading.direction(extrusion, 2, Vec3.Z).times(reading.length(extrusion, 3));
        if (Math.abs(travel.z()) < 1e-6) {
            throw extrusion.fault("has no depth");
        }
        return travel;
    }

    static Content revolution(Reading reading, Instance solid) {
        Frame axis = Placements.axes(reading, solid.ref(2));
        double angle = Math.max(-Conic.TURN, Math.min(Conic.TURN, reading.angle(solid, 3)));
        if (angle == 0) {
            throw solid.fault("turns through no angle");
        }
        double radius = 0;
        for (Vec3 point : Profiles.read(reading, solid, 0).points()) {
            radius = Math.max(radius, axis.toPlane(point).length());
        }
        boolean tapers = solid.is("IFCREVOLVEDAREASOLIDTAPERED");
        boolean endless = !tapers && Math.abs(angle) > Conic.TURN - 1e-5;
        int chords = Arcs.chords(radius, angle);
        List<Transform> stations = new ArrayList<>();
        for (int i = 0; i < (endless ? chords : chords + 1); i++) {
            Vec2 turn = Vec2.at(angle * i / chords);
            Frame turned =
                    new Frame(axis.origin(), axis.directionToWorld(turn), axis.directionToWorld(turn.left()), axis.z());
            stations.add(new Transform(
                    turned.directionToWorld(axis.directionToLocal(Vec3.X)),
                    turned.directionToWorld(axis.directionToLocal(Vec3.Y)),
                    turned.directionToWorld(axis.directionToLocal(Vec3.Z)),
                    turned.toWorld(axis.toLocal(Vec3.ZERO))));
        }
        return tapers ? tapered(reading, solid, stations) : swept(reading, solid, stations, endless);
    }

    /** Along a directrix, with the profile's x axis towards a fixed direction or square to a surface. */
    static Content alongCurve(Reading reading, Instance solid) {
        Directrix directrix = Directrix.read(reading, solid, 2, 3);
        return swept(reading, solid, stations(reading, solid, directrix), directrix.closed());
    }

    static boolean followsCurve(Instance solid) {
        return solid.is("IFCSURFACECURVESWEPTAREASOLID") || solid.is("IFCFIXEDREFERENCESWEPTAREASOLID");
    }

    /** Where the profile of a solid along a curve is set down. */
    static List<Transform> stations(Reading reading, Instance solid, Directrix directrix) {
        Vec3 fixed = solid.is("IFCSURFACECURVESWEPTAREASOLID") ? null : reading.direction(solid, 5, Vec3.X);
        return directrix.stations(fixed == null ? Surfaces.normals(reading, solid.ref(5)) : point -> fixed);
    }

    static Content disk(Reading reading, Instance solid) {
        Directrix directrix = Directrix.read(reading, solid, 0, 3).rounded(reading, reading.optionalLength(solid, 5));
        List<List<Vec2>> rings = RolledProfiles.tube(reading, reading.size(solid, 1), reading.optionalLength(solid, 2));
        List<Transform> stations = directrix.stations(point -> Vec3.ZERO);
        reading.spend(
                solid, (long) stations.size() * rings.size() * rings.get(0).size());
        return Content.of(Solids.sweep(rings, stations, directrix.closed()), "");
    }

    private static Content swept(Reading reading, Instance solid, List<Transform> stations, boolean endless) {
        Profile profile = Profiles.read(reading, solid, 0);
        reading.spend(solid, (long) stations.size() * profile.pointCount());
        List<Solid> pieces = new ArrayList<>();
        for (List<List<Vec2>> piece : profile.pieces()) {
            pieces.add(Solids.sweep(piece, stations, endless));
        }
        return placed(reading, solid, pieces, profile);
    }

    private static Content tapered(Reading reading, Instance solid, List<Transform> stations) {
        Profile start = Profiles.read(reading, solid, 0);
        Profile end = Profiles.read(reading, solid, 4);
        if (!start.layout().equals(end.layout())) {
            reading.uniformArcs = true;
            try {
                start = Profiles.read(reading, solid, 0);
                end = Profiles.read(reading, solid, 4);
            } finally {
                reading.uniformArcs = false;
            }
        }
        if (!start.layout().equals(end.layout())) {
            throw solid.fault("has end profiles whose corners do not match");
        }
        reading.spend(solid, (long) stations.size() * start.pointCount());
        List<Solid> pieces = new ArrayList<>();
        for (int p = 0; p < start.pieces().size(); p++) {
            List<List<List<Vec3>>> sections = new ArrayList<>();
            for (int i = 0; i < stations.size(); i++) {
                sections.add(blend(
                        start.pieces().get(p), end.pieces().get(p), i / (stations.size() - 1.0), stations.get(i)));
            }
            pieces.add(Solids.loft(sections, false));
        }
        return placed(reading, solid, pieces, start);
    }

    private static List<List<Vec3>> blend(List<List<Vec2>> from, List<List<Vec2>> to, double share, Transform station) {
        List<List<Vec3>> rings = new ArrayList<>();
        for (int r = 0; r < from.size(); r++) {
            List<Vec3> ring = new ArrayList<>();
            for (int i = 0; i < from.get(r).size(); i++) {
                Vec2 point = from.get(r)
                        .get(i)
                        .times(1 - share)
                        .plus(to.get(r).get(i).times(share));
                ring.add(station.point(point.x(), point.y(), 0));
            }
            rings.add(ring);
        }
        return rings;
    }

    private static Content placed(Reading reading, Instance solid, List<Solid> pieces, Profile profile) {
        return Content.of(
                Solid.union(pieces).transformed(Transform.of(Placements.axes(reading, solid, 1))), profile.name());
    }
}
