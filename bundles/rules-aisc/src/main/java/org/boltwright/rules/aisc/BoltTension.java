package org.boltwright.rules.aisc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.joint.EndPlate;
import org.boltwright.core.joint.TeeFlange;
import org.boltwright.core.mechanics.HoledPlate;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.rules.Finding;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.rules.Verdict;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Moment;
import org.boltwright.core.units.Stress;
import org.boltwright.core.working.Working;

/** Loads along the bolts: tension with shear and prying, and what presses the plies together. */
final class BoltTension {
    private final Subject subject;
    private final Sheet sheet;
    private final Loading loading;
    private final Force shear;

    /** @param shear on each bolt, over all its planes */
    BoltTension(Subject subject, Loading loading, Force shear) {
        this.subject = subject;
        this.sheet = subject.sheet();
        this.loading = loading;
        this.shear = shear.times(1.0 / loading.path().planes().size());
    }

    List<LimitState> states() {
        List<LimitState> states = new ArrayList<>();
        for (int bolt = 0; bolt < subject.count(); bolt++) {
            Force tension = loading.tension(bolt);
            if (tension.newtons() == 0) {
                continue;
            }
            Working w = new Working();
            Force alone = alone(w, bolt);
            states.add(new LimitState(Rules.TENSION, "bolt tension", Place.fastener(bolt), w, tension, alone));
            for (TeeFlange tee : subject.tees()) {
                prying(tee, bolt, w.copy(), tension).ifPresent(states::add);
            }
        }
        return states;
    }

    void check() {
        List<LimitState> states = states();
        boolean bending = loading.bending().length() > 0;
        for (LimitState state : states) {
            Finding finding = state.finding(loading.load());
            sheet.add(bending && finding.status() == Verdict.FAIL ? overElastic(finding) : finding);
        }
        if (!states.isEmpty() && !subject.bendsTeesOnly(loading.path())) {
            sheet.add(Rules.PRYING
                    .check()
                    .under(loading.load())
                    .incomplete(
                            "the bolts are in tension and bend a ply that is no tee, so prying could not be found"));
        }
        loading.unresistedFinding().ifPresent(sheet::add);
        if (loading.axial().newtons() < 0 || bending) {
            contact();
        }
    }

    private Force alone(Working w, int bolt) {
        BoltSteel steel = subject.bolt(bolt);
        // In a slip-critical joint too: after slip the bolts bear.
        Stress fnv = shear.newtons() == 0 ? steel.threadsIn() : BoltShear.stress(w, subject, loading, bolt);
        return subject.strengths().boltTension(w, subject.size(bolt).diameter(), steel.tension(), fnv, shear);
    }

    private Optional<LimitState> prying(TeeFlange tee, int bolt, Working w, Force tension) {
        int plate = tee.plate();
        boolean column = subject.connection()
                .feature(EndPlate.class)
                .filter(joint ->
                        joint.support().plate() == plate && joint.support().kind() != EndPlate.Support.Kind.END_PLATE)
                .isPresent();
        HoledPlate ply = subject.plate(plate);
        return Prying.of(tee, subject.fastener(bolt), bolt, !column).map(strip -> {
            Length hole = Length.ofMm(ply.hole(bolt).orElseThrow().extent(tee.along()));
            Force available = strip.available(
                    w,
                    subject.method(),
                    ply.plate().thickness(),
                    subject.steel(plate).tensile(),
                    hole);
            return new LimitState(
                    Rules.PRYING,
                    "prying of " + subject.name(plate),
                    Place.fastener(bolt).onPlate(plate),
                    w,
                    tension,
                    available);
        });
    }

    /**
     * Bolt forces about the group's centroid are safe but high: a moment end plate turns about its compression flange.
     * So the joint fails only if all its bolts at full strength about the plate's edge are too few.
     */
    private Finding overElastic(Finding elastic) {
        Vec2 towards = loading.bending().left().unit();
        Plate plate = loading.path().loadedPlate();
        double reach = plate.outline().edges().stream()
                .mapToDouble(edge -> Math.abs(edge.from().dot(towards)))
                .max()
                .orElse(0);
        Working w = new Working();
        alone(w, elastic.place().fasteners().get(0));
        w.given("n", subject.count(), "bolts")
                .given("z", Length.ofMm(reach), "centroid to the farthest edge")
                .given("N", loading.axial());
        Moment most = w.moment("Mc", "(n * Rc - N) * z");
        Finding bound = Rules.TENSION
                .check()
                .under(loading.load())
                .working(w)
                .atMost(
                        "moment, with every bolt at full strength:",
                        new Moment(loading.bending().length()),
                        most);
        return bound.status() == Verdict.FAIL
                ? bound
                : elastic.rule()
                        .check()
                        .at(elastic.place())
                        .under(loading.load())
                        .working(new Working().include(elastic.working()))
                        .incomplete(
                                "elastic bolt forces exceed the strength; the yield-line methods for moment end plates are not covered");
    }

    private void contact() {
        if (subject.connection().kind() == Connection.Kind.ANCHORED) {
            sheet.add(
                    Loading.LOAD_PATH
                            .check()
                            .under(loading.load())
                            .incomplete(
                                    "the plate presses on its base; bearing on concrete (J8) and the plate's bending under it are not covered"));
            return;
        }
        sheet.notChecked("flanges and webs under concentrated forces (J10)");
        sheet.add(
                Loading.LOAD_PATH.check().under(loading.load()).pass("compression passes from ply to ply by contact"));
    }
}
