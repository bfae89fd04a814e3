package org.boltwright.rules.eurocode.steel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.connection.Pattern;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.joint.CrossSection;
import org.boltwright.core.joint.Member;
import org.boltwright.core.mechanics.Block;
import org.boltwright.core.mechanics.Distances;
import org.boltwright.core.mechanics.HoledPlate;
import org.boltwright.core.mechanics.NetSection;
import org.boltwright.core.rules.Place;
import org.boltwright.core.units.Area;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Length;
import org.boltwright.core.working.Working;

/** A ply pulled or pushed along its length: its gross and net section, and the blocks that can tear out of it. */
final class Sections {
    private Sections() {}

    static Force rupture(Working w) {
        return w.force("Nu,Rd", "0.9 * Anet * fu / γM2");
    }

    /** Writes Nu,Rd of an angle on two or more bolts, given p1, d0 and Anet. */
    static Force angle(Working w, int bolts) {
        w.ratio("s", "min(max((p1 / d0 - 2.5) / 2.5, 0), 1)");
        w.ratio("β", bolts == 2 ? "0.4 + 0.3 * s" : "0.5 + 0.2 * s");
        return w.force("Nu,Rd", "β * Anet * fu / γM2");
    }

    static Force block(Working w, boolean eccentric) {
        return w.force("Veff,Rd", (eccentric ? "0.5 * " : "") + "fu * Ant / γM2 + fy * Anv / (sqrt(3) * γM0)");
    }

    /** @param pull negative for a push */
    static void axial(Job job, Ledger ledger, int plate, Vec2 held, Force pull) {
        NetSection section = NetSection.weakest(job.holed(plate), held);
        Optional<Member> member = job.member(plate)
                // Pulled across its length, as a cleat's leg may be, a member is a plain flat.
                .filter(whole -> Math.abs(job.sheet()
                                .connection()
                                .frame()
                                .directionToWorld(held)
                                .dot(whole.axis()))
                        > 0.7)
                .filter(whole -> drawsOnWholeSection(job, whole));
        Place place = Place.plate(plate).marked(section.path());
        Steel steel = job.steel(plate);
        long walls = job.plies().stream()
                .filter(i -> job.plate(i)
                        .part()
                        .element()
                        .equals(job.plate(plate).part().element()))
                .count();
        Area gross = member.map(whole -> Area.ofMm2(whole.section().area().mm2() / walls))
                .orElse(section.gross());

        Working yield = steel.write(job.working(Gamma.M0)).given("A", gross);
        yield.given("N,Ed", new Force(Math.abs(pull.newtons()))).force("Npl,Rd", "A * fy / γM0");
        ledger.put(Rules.GROSS, place, "gross section of " + job.name(plate), yield, "N,Ed", "Npl,Rd");
        if (pull.newtons() < 0) {
            return;
        }
        Force reaching = pull.times(section.share());
        if (member.isPresent() && member.get().section().form() == CrossSection.Form.ANGLE) {
            Working w =
                    oneLeg(job, plate, member.get().section(), section, held).given("N,Ed", reaching);
            ledger.put(Rules.ANGLE, place, "net section of the angle " + job.name(plate), w, "N,Ed", "Nu,Rd");
            if (job.category() != Options.Category.C) {
                return;
            }
        }
        Working w = steel.write(job.netWorking());
        if (member.isPresent()) {
            job.sheet().assume("of the parts of a section that are not fastened, half counts in its net section");
            section.write(w, "A1,net");
            w.given("A1", section.gross(), "fastened").given("A", gross);
            w.area("Anet", "A1,net + 0.5 * max(0, A - A1)");
        } else {
            section.write(w, "Anet");
        }
        if (job.category() == Options.Category.C) {
            w.note("category C keeps the net section below yield")
                    .force("Nu,Rd", "Anet * min(fy / γM0, 0.9 * fu / γM2)");
        } else {
            rupture(w);
        }
        w.given("N,Ed", reaching, section.share() < 1 ? "less what the fasteners before it have taken" : "");
        ledger.put(Rules.NET, place, "net section of " + job.name(plate), w, "N,Ed", "Nu,Rd");
    }

    /** False for a flat, and for a part of an I that a splice carries on by itself. */
    private static boolean drawsOnWholeSection(Job job, Member member) {
        CrossSection.Form form = member.section().form();
        return form != CrossSection.Form.FLAT && !(member.section().flanged() && isFlange(job, member));
    }

    private static boolean isFlange(Job job, Member member) {
        return Math.abs(member.depthwise().dot(job.connection().frame().z())) > 0.9;
    }

    private static Working oneLeg(Job job, int plate, CrossSection angle, NetSection section, Vec2 held) {
        Working w = job.steel(plate).write(job.working(Gamma.M2));
        HoledPlate.Opening hole = job.holes(plate).get(0);
        w.given("d0", Length.ofMm(hole.diameter())).given("t", job.plate(plate).thickness());
        Pattern pattern = Pattern.of(job.connection(), held);
        if (job.count() == 1) {
            Optional<Outline.Reach> toe =
                    Distances.of(job.holed(plate), hole, held).edge();
            w.given(
                    "e2",
                    toe.map(Outline.Reach::distance).orElse(section.width().times(0.5)));
            w.force("Nu,Rd", "2 * max(0, e2 - 0.5 * d0) * t * fu / γM2");
            return w;
        }
        w.given("A", angle.area()).given("ΔA", section.lost(), "holes");
        if (section.width().mm() < (angle.depth().mm() + angle.width().mm()) / 2 - 1) {
            w.given("h", angle.depth(), "longer leg, which counts as the shorter one")
                    .given("b", angle.width());
            w.netArea("Anet", "A - (h - b) * t - ΔA");
        } else {
            w.netArea("Anet", "A - ΔA");
        }
        if (pattern.rows().size() > 1) {
            job.sheet().assume("table 3.8, which is for one line of bolts, is taken for an angle with several");
        }
        int along = Math.max(2, pattern.columns().size());
        w.given("p1", pattern.length().times(1.0 / (along - 1)));
        angle(w, along);
        return w;
    }

    /**
     * Tears blocks out along each component of the force on a plate.
     *
     * @param twisted whether the fasteners take a moment too
     */
    static void blocks(Job job, Ledger ledger, int plate, Vec2 bearing, Optional<Vec2> held, boolean twisted) {
        // A block between the lines of bolts in a flange would have to take the web with it.
        boolean overWeb = job.member(plate)
                .filter(member -> member.section().form() == CrossSection.Form.I && isFlange(job, member))
                .isPresent();
        List<Working> governing = new ArrayList<>();
        Place place = Place.plate(plate);
        for (Vec2 push : Block.pushes(bearing)) {
            boolean across =
                    held.filter(way -> Math.abs(way.dot(push.unit())) < 0.7).isPresent();
            List<Block> blocks = Block.all(job.holed(plate), push.unit(), held).stream()
                    .filter(block -> !overWeb || block.form() == Block.Form.BOTH_CORNERS || block.lines() == 1)
                    .toList();
            List<Working> all = blocks.stream()
                    .map(block -> write(job, plate, block, across || (twisted && !job.takesShearEvenly())))
                    .toList();
            if (!all.isEmpty()) {
                int least = BoltShear.worst(
                        all.size(), i -> -all.get(i).value("Veff,Rd").base());
                governing.add(all.get(least).given("V,Ed", new Force(push.length())));
                place = place.marked(blocks.get(least).path());
            }
        }
        String what = "block tearing of " + job.name(plate);
        if (governing.size() == 1) {
            ledger.put(Rules.BLOCK, place, what, governing.get(0), "V,Ed", "Veff,Rd");
        } else if (governing.size() == 2) {
            Working w = governing.get(0);
            w.ratio("ux", "V,Ed / Veff,Rd");
            w.include(governing.get(1)).ratio("uy", "V,Ed / Veff,Rd");
            w.ratio("u", "sqrt(ux^2 + uy^2)");
            ledger.putRatio(Rules.BLOCK, place, what, w);
        }
    }

    static Working write(Job job, int plate, Block block, boolean eccentric) {
        Working w = job.steel(plate)
                .write(job.netWorking())
                .given("Ant", block.netTension())
                .given("Anv", block.netShear());
        block(w, eccentric);
        return w;
    }
}
