package org.boltwright.rules.aisc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.joint.CleatLeg;
import org.boltwright.core.joint.EndPlate;
import org.boltwright.core.joint.WebJoint;
import org.boltwright.core.material.SteelStrength;
import org.boltwright.core.mechanics.Block;
import org.boltwright.core.mechanics.HoledPlate;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.mechanics.NetSection;
import org.boltwright.core.mechanics.ShearSection;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Rule;
import org.boltwright.core.units.Dimension;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Moment;
import org.boltwright.core.units.Quantity;
import org.boltwright.core.working.Working;
import org.boltwright.rules.aisc.Method.Factors;

/** J4: the connected plies in tension, shear, block shear and bending. */
final class Plies {
    private final Subject subject;
    private final Loading loading;
    private final Method method;
    private final List<LimitState> states = new ArrayList<>();

    private Plies(Subject subject, Loading loading) {
        this.subject = subject;
        this.loading = loading;
        this.method = subject.method();
    }

    static List<LimitState> states(Subject subject, Loading loading) {
        Plies plies = new Plies(subject, loading);
        for (int plate : loading.path().bearingPlates()) {
            HoledPlate ply = subject.plate(plate).widened(subject.size(0).damage());
            Optional<Vec2> held = loading.path().heldTowards(plate);
            if (held.isPresent()) {
                plies.axial(ply, held.get());
                plies.across(ply, held.get());
            }
            if (subject.connection().kind() != Connection.Kind.PINNED) {
                plies.blockShear(ply);
            }
        }
        plies.beside();
        subject.connection().feature(WebJoint.class).ifPresent(plies::cope);
        return plies.states;
    }

    private void axial(HoledPlate ply, Vec2 held) {
        int plate = ply.index();
        Force pull = loading.pull(plate);
        if (slight(pull.newtons())) {
            return;
        }
        NetSection section = NetSection.weakest(ply, held);
        EffectiveArea area = new EffectiveArea(subject.connection(), loading.path(), ply, held, section);
        Place place = Place.plate(plate).marked(section.path());
        Working gross = new Working().given("Fy", subject.steel(plate).yield());
        area.writeGross(gross);
        Force size = new Force(Math.abs(pull.newtons()));
        add(Rules.YIELD, "yielding of ", place, gross, size, method.available(gross, Factors.YIELD, "Fy * Ag"));
        if (pull.newtons() < 0) {
            subject.sheet().notChecked("buckling of plies in compression");
        } else if (subject.connection().kind() != Connection.Kind.PINNED) {
            Working net = new Working().given("Fu", subject.steel(plate).tensile());
            area.writeNet(net);
            add(
                    Rules.RUPTURE,
                    "tensile rupture of ",
                    place,
                    net,
                    pull.times(section.share()),
                    method.available(net, Factors.RUPTURE, "Fu * Ae"));
        }
    }

    private void across(HoledPlate ply, Vec2 held) {
        int plate = ply.index();
        Force shear = new Force(Math.abs(loading.bearing(plate).cross(held)));
        // At the bolts, where the holes weaken it, a ply carries the moment of the load about their centroid.
        Moment moment = new Moment(
                Math.abs(loading.torsion().newtonMm()) * loading.path().share(plate));
        if (slight(shear.newtons()) && slight(moment.newtonMm())) {
            return;
        }
        ShearSection section = ShearSection.of(ply, held);
        shear(ply, section, shear);
        if (section.betweenFreeEdges() && !slight(moment.newtonMm())) {
            Working w = new Working()
                    .given("h", section.depth())
                    .given("t", section.thickness())
                    .given("Σdh", section.holes());
            w.given("Fy", subject.steel(plate).yield())
                    .given("Fu", subject.steel(plate).tensile());
            w.derive("Z", Dimension.VOLUME, "t * h^2 / 4");
            w.derive("Znet", Dimension.VOLUME, "Z * max(0, 1 - Σdh / h)");
            w.moment("My", method.factored(w, Factors.YIELD, "Fy * Z"));
            w.moment("Mu", method.factored(w, Factors.RUPTURE, "Fu * Znet"));
            add(
                    Rules.FLEXURE,
                    "bending of ",
                    Place.plate(plate).marked(section.path()),
                    w,
                    moment,
                    w.moment("Mc", "min(My, Mu)"));
        }
    }

    /** An end plate or a cleat's leg shears beside the web that it holds, once for each line of bolts. */
    private void beside() {
        Connection connection = subject.connection();
        connection.feature(CleatLeg.class).ifPresent(leg -> beside(leg.plate(), leg.heel(), 1));
        connection
                .feature(EndPlate.class)
                .filter(joint -> joint.type() == EndPlate.Type.PARTIAL_DEPTH)
                .flatMap(EndPlate::flange)
                .ifPresent(tee -> beside(tee.plate(), tee.along().left(), 0.5));
    }

    private void beside(int plate, Vec2 towards, double share) {
        HoledPlate ply = subject.plate(plate).widened(subject.size(0).damage());
        shear(
                ply,
                ShearSection.of(ply, towards),
                new Force(share * Math.abs(loading.bearing(plate).cross(towards))));
    }

    private void shear(HoledPlate ply, ShearSection section, Force shear) {
        if (slight(shear.newtons())) {
            return;
        }
        SteelStrength steel = subject.steel(ply.index());
        Place place = Place.plate(ply.index()).marked(section.path());
        Working gross = new Working().given("h", section.depth()).given("t", section.thickness());
        Working net = gross.copy().given("Σdh", section.holes(), "holes, with the allowance of B4.3b");
        gross.given("Fy", steel.yield()).area("Agv", "h * t");
        add(
                Rules.SHEAR_YIELD,
                "shear yielding of ",
                place,
                gross,
                shear,
                method.available(gross, Factors.SHEAR_YIELD, "0.6 * Fy * Agv"));
        if (section.betweenFreeEdges()) {
            net.area("Anv", "max(0, h - Σdh) * t");
            add(
                    Rules.SHEAR_RUPTURE,
                    "shear rupture of ",
                    place,
                    net,
                    shear,
                    subject.strengths().shearRupture(net, steel.tensile()));
        }
    }

    private void blockShear(HoledPlate ply) {
        int plate = ply.index();
        Optional<Vec2> held = loading.path().heldTowards(plate);
        List<LimitState> components = new ArrayList<>();
        for (Vec2 push : Block.pushes(loading.bearing(plate))) {
            weakestBlock(ply, push, held).ifPresent(components::add);
        }
        if (components.size() < 2) {
            states.addAll(components);
            return;
        }
        Working w = new Working();
        for (int k = 1; k <= 2; k++) {
            LimitState component = components.get(k - 1);
            w.include(component.working())
                    .given("R" + k, component.available())
                    .given("V" + k, component.required(), "component");
        }
        Force force = w.force("V", "sqrt(V1^2 + V2^2)");
        add(
                Rules.BLOCK,
                "block shear of ",
                components.get(0).place(),
                w,
                force,
                w.force("Rc", "V / sqrt((V1 / R1)^2 + (V2 / R2)^2)"));
    }

    private Optional<LimitState> weakestBlock(HoledPlate ply, Vec2 push, Optional<Vec2> held) {
        int plate = ply.index();
        boolean beamEnd = held.isPresent() && Math.abs(held.get().dot(push.unit())) < 0.5;
        String mode = "block shear of " + subject.name(plate);
        List<LimitState> blocks = new ArrayList<>();
        for (Block block : Block.all(ply, push.unit(), held)) {
            Working w = new Working();
            double ubs = beamEnd && block.form() == Block.Form.CORNER && block.lines() > 1 ? 0.5 : 1;
            Force strength = subject.strengths()
                    .blockShear(w, block.grossShear(), block.netShear(), block.netTension(), subject.steel(plate), ubs);
            Place place = Place.plate(plate).marked(block.path());
            blocks.add(new LimitState(Rules.BLOCK, mode, place, w, new Force(push.length()), strength));
        }
        return Each.greatest(blocks, LimitState::utilisation);
    }

    private void cope(WebJoint joint) {
        double shear = Math.abs(loading.shear().cross(joint.outwards()));
        joint.notch().filter(notch -> !slight(shear)).ifPresent(notch -> {
            subject.sheet().notChecked("local buckling of the coped web");
            Working w = new Working().given("V", new Force(shear)).given("e", notch.reach(), "to the end of the cope");
            Moment moment = w.moment("M", "V * e");
            w.given("Fy", subject.steel(joint.web()).yield())
                    .given("Snet", notch.remaining().elasticModulus());
            add(
                    Rules.FLEXURE,
                    "bending at the cope of ",
                    Place.plate(joint.web()),
                    w,
                    moment,
                    w.moment("Mc", method.factored(w, Factors.YIELD, "Fy * Snet")));
        });
    }

    private boolean slight(double effect) {
        return Math.abs(effect) <= 1e-3 * loading.shear().length();
    }

    private void add(Rule rule, String mode, Place place, Working w, Quantity required, Quantity available) {
        states.add(
                new LimitState(rule, mode + subject.name(place.plate().orElseThrow()), place, w, required, available));
    }
}
