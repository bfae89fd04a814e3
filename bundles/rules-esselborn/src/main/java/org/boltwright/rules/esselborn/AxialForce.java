package org.boltwright.rules.esselborn;

import java.util.List;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Overlay;
import org.boltwright.core.loads.LoadCase;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.mechanics.ShearPlane;
import org.boltwright.core.rules.Check;
import org.boltwright.core.rules.Comparison;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Resistance;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.rules.Verdict;
import org.boltwright.core.units.Area;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Moment;
import org.boltwright.core.units.Stress;
import org.boltwright.core.working.Message;
import org.boltwright.core.working.Working;

/** What a force along the fasteners of a joint between plies, or a moment that bends it, does. */
final class AxialForce {
    /** Plies that are farther apart than this many mm do not press on each other. */
    private static final double CONTACT = 3;

    private AxialForce() {}

    /** What the bolts carry together, if the pull is central. */
    static void resistance(Sheet sheet) {
        List<Fastener> fasteners = sheet.connection().fasteners();
        double total = fasteners.stream()
                .mapToDouble(each -> Area.ofCircle(each.diameter()).mm2())
                .sum();
        for (int i = 0; i < fasteners.size(); i++) {
            sheet.add(core(sheet, i)
                    .resistance(
                            Resistance.Effect.TENSION,
                            Area.ofCircle(fasteners.get(i).diameter()).mm2() / total));
        }
    }

    static Allowance core(Sheet sheet, int index) {
        Fastener fastener = sheet.connection().fasteners().get(index);
        return Threads.tension(sheet, Place.fastener(index), "tension in the core", fastener, fastener.diameter());
    }

    static void check(Sheet sheet, Loading loading) {
        Connection connection = sheet.connection();
        unresisted(sheet, loading.load(), loading.unresisted());
        if (loading.axial().newtons() < 0) {
            contact(sheet, loading);
        }
        for (int i = 0; i < connection.fasteners().size(); i++) {
            Force tension = loading.tension(i);
            if (tension.newtons() <= 0) {
                continue;
            }
            if (connection.kind() != Connection.Kind.BOLTED) {
                sheet.add(
                        Rules.TENSION
                                .check()
                                .under(loading.load())
                                .incomplete(
                                        connection.kind() == Connection.Kind.RIVETED
                                                ? "the text has no rule for rivets in tension"
                                                : "the text has no rule for a force along a pin; the pull of a bar is a shear on its pin"));
                continue;
            }
            Allowance core = core(sheet, i);
            sheet.add(core.against(tension, loading.load()));
            plies(sheet, loading, i, tension.newtons() / core.force().newtons());
            sheet.notChecked("bending of the plies under the bolts' tension, and the prying that it causes");
            if (loading.shear(i).length() > 0) {
                combined(sheet, loading, i, core);
            }
        }
    }

    /** The text takes plies of about half the diameter for granted. What a ply carries in bending goes with its square. */
    private static void plies(Sheet sheet, Loading loading, int index, double used) {
        Connection connection = sheet.connection();
        ShearPlane plane = loading.path().planes().get(0);
        Working w = new Working()
                .given("d", connection.fasteners().get(index).diameter())
                .given("u", Math.min(1, used), "utilisation of the core, at most 1");
        Length usual = w.length("δ", "d / 3 * sqrt(u)");
        Length least = w.length("δ,min", "d / 5 * sqrt(u)");
        for (int p : List.of(plane.first(), plane.second())) {
            Plate plate = connection.plates().get(p);
            if (Comparison.atLeast(plate.thickness(), usual)) {
                continue;
            }
            Check check = Rules.PLY_BENDING
                    .check()
                    .at(Place.fastener(index).onPlate(p))
                    .under(loading.load())
                    .working(w);
            sheet.add(check.finding(
                    Comparison.atLeast(plate.thickness(), least) ? Verdict.WARN : Verdict.INCOMPLETE,
                    Message.of(
                            "{} is {} thick and may bend under the bolts' pull, for which the text has no rule; {} would be in proportion",
                            plate.part().element().label(),
                            plate.thickness(),
                            usual)));
        }
    }

    static void unresisted(Sheet sheet, LoadCase load, Moment moment) {
        if (moment.newtonMm() > 0) {
            sheet.add(Loading.LOAD_PATH
                    .check()
                    .under(load)
                    .incomplete(
                            "fasteners in one point or on one line cannot take the moment of case {}", load.name()));
        }
    }

    private static void combined(Sheet sheet, Loading loading, int index, Allowance core) {
        Fastener fastener = sheet.connection().fasteners().get(index);
        sheet.assume("tension and shear in one bolt are combined by eq. 39, which the text gives for pins");
        Working w = new Working();
        ShearJoint.perPlane(w, loading, index);
        w.given("Z", loading.tension(index), "tension")
                .given("d", fastener.diameter())
                .given("d1", core.working().value("d1"), "core");
        w.stress("σ", Options.tightened(sheet) ? "4 / 3 * 4 * Z / (π * d1^2)" : "4 * Z / (π * d1^2)");
        Stress stress = Equations.combined(w);
        sheet.add(Rules.COMBINED
                .check()
                .at(Place.fastener(index))
                .under(loading.load())
                .working(w)
                .atMost("stress from tension and shear", stress, Bending.combinedStress(sheet, fastener)));
    }

    private static void contact(Sheet sheet, Loading loading) {
        ShearPlane plane = loading.path().planes().get(0);
        Plate one = sheet.connection().plates().get(plane.first());
        Plate other = sheet.connection().plates().get(plane.second());
        if (plane.gap().mm() > CONTACT
                || sheet.connection().kind() == Connection.Kind.PINNED
                || !Iron.ductile(one.material())
                || !Iron.ductile(other.material())) {
            sheet.add(Rules.CONTACT
                    .check()
                    .under(loading.load())
                    .incomplete(
                            "case {} presses {} against {}, and no rule of the text takes that up",
                            loading.load().name(),
                            one.part().element().label(),
                            other.part().element().label()));
            return;
        }
        Area overlap = Area.ofMm2(
                Overlay.intersection(one.outline().shape(), other.outline().shape())
                        .getArea());
        sheet.assume(
                "case {} presses the plies together, so it passes by contact and not through the fasteners",
                loading.load().name());
        sheet.add(Allowance.of(
                        Rules.CONTACT,
                        Place.WHOLE,
                        "pressure between the plies",
                        w -> Equations.pressure(w, overlap, sheet.get(Options.TENSION_STRESS)))
                .against(loading.axial().times(-1), loading.load()));
    }
}
