package org.boltwright.rules.iabse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.joint.AxialJoint;
import org.boltwright.core.joint.CrossSection;
import org.boltwright.core.joint.Member;
import org.boltwright.core.joint.WebJoint;
import org.boltwright.core.mechanics.HoledPlate;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.mechanics.NetSection;
import org.boltwright.core.mechanics.ShearSection;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Resistance;
import org.boltwright.core.rules.Rule;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Stress;
import org.boltwright.core.working.Working;

/** Fasteners and plies under a force in their plane. The two practices differ only in what one fastener is allowed. */
record ShearJoint(Sheet sheet, Allowance allowance) {
    /** What one fastener may carry over all its planes. */
    interface Allowance {
        Rule rule();

        String mode();

        Force perFastener(Working w, Loading loading, int fastener);
    }

    /** Whether every ply's steel is known; what is not is reported. */
    static boolean graded(Sheet sheet) {
        List<Plate> plates = sheet.connection().plates();
        boolean graded = true;
        for (int i = 0; i < plates.size(); i++) {
            Plate plate = plates.get(i);
            if (plate.role() == Plate.Role.PLY
                    && Steel.of(sheet, plate.material()).isEmpty()) {
                sheet.lacks(
                        Rules.GRADE,
                        Place.plate(i),
                        "{} is {}; the texts know St 37, St 44, St 52 and A7",
                        plate.part().element().label(),
                        plate.material().grade().orElse("of no stated grade"));
                graded = false;
            }
        }
        return graded;
    }

    void resistances() {
        Loading.nominal(sheet.connection())
                .forEach(loading -> visit(
                        loading,
                        (rule, mode, place, w, demand, allowed) -> {
                            Force whole = w.given("P1", allowed)
                                    .given("k", demand.newtons() / Loading.NOMINAL.newtons(), "its share of the load")
                                    .force("P,zul", "P1 / k");
                            sheet.add(new Resistance(Resistance.Effect.SHEAR, rule, mode, whole, place, w.steps()));
                        },
                        false));
    }

    void check(Loading loading) {
        visit(
                loading,
                (rule, mode, place, w, demand, allowed) -> sheet.add(
                        rule.check().at(place).under(loading.load()).working(w).atMost(mode + ":", demand, allowed)),
                true);
    }

    private interface Visitor {
        void accept(Rule rule, String mode, Place place, Working w, Force demand, Force allowed);
    }

    private void visit(Loading given, Visitor visitor, boolean loaded) {
        Connection connection = sheet.connection();
        Loading loading = connection
                .feature(WebJoint.class)
                .map(joint -> given.through(joint.shearPoint()))
                .orElse(given);
        for (int i = 0; i < connection.fasteners().size(); i++) {
            if (loading.shear(i).length() > 0) {
                Working w = new Working();
                Force allowed = allowance.perFastener(w, loading, i);
                Force demand = loaded
                        ? loading.writeShear(w, "Q1", i)
                        : new Force(loading.shear(i).length());
                visitor.accept(allowance.rule(), allowance.mode(), Place.fastener(i), w, demand, allowed);
            }
        }
        for (int plate : loading.path().bearingPlates()) {
            loading.path().heldTowards(plate).ifPresent(held -> ply(loading, plate, held, visitor));
        }
    }

    private void ply(Loading loading, int plate, Vec2 held, Visitor visitor) {
        HoledPlate ply = Holes.plate(sheet, plate);
        String name = ply.plate().part().element().label();
        Stress allowable = Steel.of(sheet, ply.plate().material()).orElseThrow().allowable(sheet);
        double slight = 1e-3 * loading.shear().length();
        Force pull = loading.pull(plate);
        if (pull.newtons() > slight) {
            NetSection section = NetSection.weakest(ply, held);
            Working w = new Working().given("σ,zul", allowable);
            Optional<Member> open = sheet.connection()
                    .feature(AxialJoint.class)
                    .flatMap(joint -> joint.member(ply.plate().part()))
                    .filter(member -> !section.betweenFreeEdges()
                            && Set.of(CrossSection.Form.ANGLE, CrossSection.Form.CHANNEL)
                                    .contains(member.section().form()));
            if (open.isPresent()) {
                w.given("F", open.get().section().area(), "the whole section")
                        .given("ΔF", section.lost(), "holes")
                        .netArea("Fn", "F - ΔF");
                sheet.notChecked("bending from the eccentric connection of an angle or channel");
            } else {
                section.write(w, "Fn");
            }
            Force allowed = w.force("Z,zul", "Fn * σ,zul");
            visitor.accept(
                    Rules.NET,
                    "net section of " + name,
                    Place.plate(plate).marked(section.path()),
                    w,
                    pull.times(section.share()),
                    allowed);
        }
        double across = Math.abs(loading.bearing(plate).cross(held));
        if (across > slight) {
            ShearSection section = ShearSection.of(ply, held);
            Working w = new Working().given("σ,zul", allowable).given("Fn", section.net(), "along the line of holes");
            Force allowed = w.force("Q,zul", "Fn * σ,zul / sqrt(3)");
            visitor.accept(
                    Rules.NET_SHEAR,
                    "shear in " + name,
                    Place.plate(plate).marked(section.path()),
                    w,
                    new Force(across),
                    allowed);
        }
        if (loading.torsion().newtonMm() != 0) {
            sheet.notChecked("bending of the plies in their plane");
        }
    }
}
