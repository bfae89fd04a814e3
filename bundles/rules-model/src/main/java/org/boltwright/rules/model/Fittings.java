package org.boltwright.rules.model;

import java.util.List;
import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Habits;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.connection.Ply;
import org.boltwright.core.material.Material;
import org.boltwright.core.rules.Check;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.rules.Verdict;

/** Nuts and washers that are missing, as against those that the exporter never draws. */
final class Fittings {
    /** A hole wider than its bolt by this share of it is oversize for any bolt from M12. */
    private static final double OVERSIZE = 0.2;

    private Fittings() {}

    static void check(Sheet sheet, List<Bolt> bolts) {
        Connection connection = sheet.connection();
        if (Each.all(bolts, bolt -> !bolt.nuts.isEmpty() && bolt.washers() > 0)) {
            return;
        }
        Habits here = Habits.of(List.of(connection));
        Habits model = connection.feature(Habits.class).orElse(here);
        int others = model.bolts() - here.bolts();
        for (Bolt bolt : bolts) {
            boolean nutless = bolt.fastener.hardware(Hardware.Role.NUT).isEmpty();
            boolean fails = nutless && here.withNut() > 0;
            if (!bolt.takesNut() || bolt.length == Verdict.FAIL || (bolt.length == Verdict.WARN && !fails)) {
                continue;
            }
            if (nutless) {
                nut(sheet, bolt, here.withNut() > 0, usual(model.withNut() - here.withNut(), others));
            } else if (bolt.thread.isPresent()
                    && bolt.fastener.hardware(Hardware.Role.WASHER).isEmpty()) {
                washer(sheet, bolt, here.withWasher() > 0, usual(model.withWasher() - here.withWasher(), others));
            }
        }
    }

    /** Whether so many of the others have something that it is the model's habit. */
    static boolean usual(int having, int others) {
        return others > 0 && having >= 0.75 * others;
    }

    private static void nut(Sheet sheet, Bolt bolt, boolean inGroup, boolean inModel) {
        Check check = Rules.NUT.check().at(bolt.place());
        boolean timber = Each.any(bolt.fastener.plies(), ply -> bolt.family(ply) == Material.Family.TIMBER);
        Optional<Ply> screwed = bolt.screwedInto();
        if (screwed.isPresent() && timber) {
            return;
        }
        if (inGroup) {
            sheet.add(check.fail("the bolt has no nut, though others of its group have"));
        } else if (screwed.isPresent()) {
            sheet.lacks(
                    Rules.NUT,
                    bolt.place(),
                    "the bolt has no nut; if it is screwed into {}, that thread is not checked",
                    bolt.part(screwed.get()).label());
        } else if (bolt.washers() > 0 && !timber) {
            sheet.add(check.warn("the bolt has a washer at its tip, but no nut"));
        } else if (inModel && bolt.thread.isPresent()) {
            sheet.add(check.warn("the bolt has no nut, though the model's other bolts have"));
        }
    }

    /** A plain bolt in a normal hole needs none. */
    private static void washer(Sheet sheet, Bolt bolt, boolean inGroup, boolean inModel) {
        List<Ply> plies = bolt.fastener.plies();
        String reason = "";
        if (inGroup) {
            reason = "others of its group have";
        } else if (bolt.designation.preloaded()) {
            reason = "a set for preloading needs one";
        } else if (wide(bolt, plies.get(0)) || wide(bolt, plies.get(plies.size() - 1))) {
            reason = "an outer ply has a slot or an oversize hole";
        } else if (inModel) {
            reason = "the model's other bolts have";
        }
        if (!reason.isEmpty()) {
            sheet.add(Rules.WASHER.check().at(bolt.place()).warn("the bolt has no washer, though {}", reason));
        }
    }

    private static boolean wide(Bolt bolt, Ply ply) {
        double diameter = bolt.fastener.diameter().mm();
        return ply.hole()
                .filter(hole -> hole.length().mm() > diameter + Math.max(3.3, OVERSIZE * diameter - 0.5))
                .isPresent();
    }
}
