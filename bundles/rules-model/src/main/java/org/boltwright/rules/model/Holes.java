package org.boltwright.rules.model;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Habits;
import org.boltwright.core.connection.Hole;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.connection.Ply;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.ironwork.ConicalShank;
import org.boltwright.core.material.Material;
import org.boltwright.core.rules.Check;
import org.boltwright.core.rules.Comparison;
import org.boltwright.core.rules.Finding;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.units.Length;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** Holes that are too small, out of line or missing. */
final class Holes {
    /** A dowel or bolt is driven into a hole in timber that is up to this much narrower, in millimetres. */
    private static final double DRIVEN = 1;

    private Holes() {}

    static void check(Sheet sheet, List<Bolt> bolts) {
        Connection connection = sheet.connection();
        Length tolerance = sheet.inputs().get(Tolerances.HOLE);
        boolean[] drilled = new boolean[connection.plates().size()];
        boolean any = false;
        for (Fastener fastener : connection.fasteners()) {
            for (Ply ply : fastener.plies()) {
                drilled[ply.plate()] |= drawn(ply);
                any |= drawn(ply) && ply.role() == Plate.Role.PLY;
            }
        }
        boolean habit = connection
                .feature(Habits.class)
                .filter(model -> model.cutHoles() > 0)
                .filter(model -> Fittings.usual(
                        model.cutHoles(),
                        model.metalPlies() - Habits.of(List.of(connection)).metalPlies()))
                .isPresent();
        for (Bolt bolt : bolts) {
            // A screw cuts its own way.
            if (bolt.fastener.kind() == Fastener.Kind.SCREW || bolt.fastener.kind() == Fastener.Kind.COTTER) {
                continue;
            }
            Ply tapped = bolt.screwedInto().orElse(null);
            List<Ply> clear = new ArrayList<>();
            for (Ply ply : bolt.fastener.plies()) {
                if (ply.role() == Plate.Role.BASE || (tapped != null && ply.equals(tapped))) {
                    continue;
                }
                if (ply.hole().isPresent() && wideEnough(sheet, bolt, ply, tolerance)) {
                    clear.add(ply);
                }
                if (!drawn(ply) && ply.role() == Plate.Role.PLY && (any || habit)) {
                    missing(sheet, bolt, ply, drilled[ply.plate()], any);
                }
            }
            alignment(sheet, bolt, clear, tolerance);
        }
    }

    /** Cut in the part, or drawn as a solid within the fastener. */
    private static boolean drawn(Ply ply) {
        return ply.hole().isPresent() && ply.hole().get().origin() != Hole.Origin.STATED;
    }

    private static boolean wideEnough(Sheet sheet, Bolt bolt, Ply ply, Length tolerance) {
        Length hole = ply.hole().orElseThrow().diameter();
        Length shank = bolt.fastener.diameter();
        Length allowed = bolt.family(ply) == Material.Family.TIMBER ? Length.ofMm(DRIVEN) : tolerance;
        // A conical shank is narrower than its size in most of its plies.
        if (Comparison.atLeast(hole.plus(allowed), shank)
                || bolt.connection.feature(ConicalShank.class).isPresent()) {
            return true;
        }
        sheet.add(Rules.HOLE_SIZE
                .check()
                .at(bolt.place().onPlate(ply.plate()))
                .comparing(new Comparison(hole, Comparison.Bound.AT_LEAST, shank))
                .fail(
                        "the hole of {} in {} is smaller than its {} of {}",
                        hole,
                        bolt.part(ply).label(),
                        bolt.kind(),
                        shank));
        return false;
    }

    private static void missing(Sheet sheet, Bolt bolt, Ply ply, boolean inPlate, boolean inJoint) {
        Check check = Rules.HOLE.check().at(bolt.place().onPlate(ply.plate()));
        String part = bolt.part(ply).label();
        if (inPlate) {
            sheet.add(check.fail("{} has no hole for the {}, though it has for others", part, bolt.kind()));
        } else if (bolt.thread.isPresent() && inJoint) {
            bolt.undrilled.add(bolt.part(ply));
            sheet.add(check.warn("{} has no hole for the bolt, though the other plies have", part));
        } else if (bolt.thread.isPresent()) {
            sheet.add(check.at(bolt.place()).warn("no ply has a hole for the bolt, though the model cuts its holes"));
        }
    }

    /** Fails if no position of the shank clears two of the holes, and warns if only the drawn one does not. */
    private static void alignment(Sheet sheet, Bolt bolt, List<Ply> plies, Length tolerance) {
        if (plies.isEmpty()) {
            return;
        }
        Vec2 axis = bolt.fastener.position();
        Hole shank = new Hole(axis, bolt.fastener.diameter(), Vec2.ZERO, Hole.Origin.SOLID);
        Finding remark = null;
        for (Ply ply : plies) {
            Hole hole = ply.hole().orElseThrow();
            Length off = apart(hole, shank);
            if (Comparison.atMost(off, play(hole, shank).plus(tolerance))) {
                continue;
            }
            Check check =
                    Rules.ALIGNMENT.check().at(bolt.place().onPlate(ply.plate()).marked(axis, hole.centre()));
            for (Ply other : plies) {
                Hole second = other.hole().orElseThrow();
                Length play = play(hole, shank).plus(play(second, shank));
                if (!Comparison.atMost(apart(hole, second), play.plus(tolerance))) {
                    sheet.add(check.comparing(new Comparison(apart(hole, second), Comparison.Bound.AT_MOST, play))
                            .fail(
                                    "the holes in {} and {} are {} out of line; the {} passes up to {}",
                                    bolt.part(ply).label(),
                                    bolt.part(other).label(),
                                    apart(hole, second),
                                    bolt.kind(),
                                    play));
                    return;
                }
            }
            if (remark == null) {
                remark = check.comparing(new Comparison(off, Comparison.Bound.AT_MOST, play(hole, shank)))
                        .warn(
                                "the {} is drawn {} out of line with its hole in {}, and fits only if moved",
                                bolt.kind(),
                                off,
                                bolt.part(ply).label());
            }
        }
        if (remark != null) {
            sheet.add(remark);
        }
    }

    private static Length play(Hole hole, Hole shank) {
        return Length.ofMm(Math.max(0, hole.diameter().mm() - shank.diameter().mm()) / 2);
    }

    /** Between their centres, or the centre lines of slots. */
    private static Length apart(Hole one, Hole other) {
        return Length.ofMm(Distance.segmentToSegment(end(one, -1), end(one, 1), end(other, -1), end(other, 1)));
    }

    private static Coordinate end(Hole hole, int side) {
        return hole.centre().plus(hole.slot().times(side / 2.0)).coordinate();
    }
}
