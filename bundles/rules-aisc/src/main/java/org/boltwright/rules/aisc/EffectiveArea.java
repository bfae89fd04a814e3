package org.boltwright.rules.aisc;

import java.util.Optional;
import java.util.stream.IntStream;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Part;
import org.boltwright.core.connection.Pattern;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.joint.AxialJoint;
import org.boltwright.core.joint.CrossSection;
import org.boltwright.core.joint.Member;
import org.boltwright.core.joint.SteelJoint;
import org.boltwright.core.mechanics.HoledPlate;
import org.boltwright.core.mechanics.LoadPath;
import org.boltwright.core.mechanics.NetSection;
import org.boltwright.core.units.Length;
import org.boltwright.core.working.Working;

/** The part of a ply that works in tension: a flat's width, a gusset's Whitmore section, a member less its shear lag. */
record EffectiveArea(Connection connection, LoadPath path, HoledPlate ply, Vec2 held, NetSection section) {
    /** Writes down Ag. */
    void writeGross(Working w) {
        Optional<Member> member = wholeMember();
        if (member.isPresent()) {
            w.given("Ag", member.get().section().area(), "the whole section");
            return;
        }
        w.given("b", section.width()).given("t", section.thickness());
        if (isGusset() && extent(held).mm() > 0) {
            w.given("g", extent(held.left()), "across the outer bolts").given("l", extent(held), "first to last bolt");
            w.area("Ag", "min(b, g + 2 * l * tan(30[°])) * t");
        } else {
            w.area("Ag", "b * t");
        }
    }

    /** Writes down Ae. */
    void writeNet(Working w) {
        writeGross(w);
        w.given("Ah", section.lost(), "holes with the allowance of B4.3b, less s²/4g");
        Optional<Member> member = wholeMember();
        if (member.isEmpty()) {
            w.area("Ae", "max(0, Ag - Ah)");
            return;
        }
        w.given("Ac", section.gross(), "the connected element");
        if (extent(held).mm() == 0) {
            w.ratio("U", "min(1, Ac / Ag)");
        } else {
            w.given("x", offset(member.get()), "centroid to the plane of the connection")
                    .given("l", extent(held), "first to last bolt");
            // Table D3.1: case 2, or case 8 for an angle where that gives more.
            long rows = connection.fasteners().stream()
                    .mapToLong(bolt -> Math.round(bolt.position().dot(held) / 5))
                    .distinct()
                    .count();
            boolean angle = member.get().section().form() == CrossSection.Form.ANGLE;
            w.ratio(
                    "U",
                    "min(1, max(1 - x / l, Ac / Ag" + (!angle || rows < 3 ? "" : rows == 3 ? ", 0.6" : ", 0.8") + "))");
        }
        w.area("Ae", "U * max(0, Ag - Ah)");
    }

    /** The member, if all its force comes through this one ply. */
    private Optional<Member> wholeMember() {
        Part part = ply.plate().part();
        SteelJoint joint = connection.feature(SteelJoint.class).orElse(null);
        Member member = joint == null ? null : joint.member(part).orElse(null);
        if (joint == null || member == null) {
            return Optional.empty();
        }
        boolean whole =
                switch (member.section().form()) {
                    case ANGLE, CHANNEL, TEE -> true;
                    case I, RECTANGULAR_HOLLOW, OTHER -> joint.share() == 1 && !section.betweenFreeEdges();
                    case FLAT, ROUND, CIRCULAR_HOLLOW -> false;
                };
        return whole
                        && Math.abs(connection
                                        .frame()
                                        .directionToPlane(member.axis())
                                        .dot(held))
                                > 0.95
                        && Each.where(
                                                connection.plates(),
                                                plate -> plate.part().element().equals(part.element()))
                                        .size()
                                == 1
                ? Optional.of(member)
                : Optional.empty();
    }

    private boolean isGusset() {
        AxialJoint joint = connection.feature(AxialJoint.class).orElse(null);
        return joint != null
                && joint.type() == AxialJoint.Type.GUSSETED_BRACE
                && path.isLoaded(ply.index()) != path.isLoaded(memberPlate(joint));
    }

    private int memberPlate(AxialJoint joint) {
        return IntStream.range(0, connection.plates().size())
                .filter(i -> joint.member().is(connection.plates().get(i).part()))
                .findFirst()
                .orElse(ply.index());
    }

    /** From the member's centroid to the farther face of the ply, which is the back of an angle or a channel. */
    private Length offset(Member member) {
        double centroid = connection.frame().toLocal(member.centroid()).z();
        Span span = ply.plate().span();
        return Length.ofMm(Math.max(Math.abs(centroid - span.from()), Math.abs(centroid - span.to())));
    }

    private Length extent(Vec2 direction) {
        Length extent = Pattern.extent(connection, direction);
        return extent.mm() < 1 ? Length.ZERO : extent;
    }
}
