package org.boltwright.core.joint;

import java.util.List;
import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Part;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.model.ElementRef;

/**
 * A member that ends at the joint and is lapped on other plies, so that a force along it shears the fasteners.
 *
 * @param plies the sections of all the parts that carry, the member among them
 * @param share below one for a flange of a spliced section, two for a pair of angles
 * @param seams where a gusset is welded to what holds it
 */
public record AxialJoint(Type type, Member member, List<Member> plies, double share, List<Seam> seams)
        implements SteelJoint {

    public AxialJoint {
        plies = List.copyOf(plies);
        seams = List.copyOf(seams);
    }

    public enum Type {
        /** Either side may be the one that ends here. */
        LAP,
        COVER_PLATE_SPLICE,
        /** A plate on one flange of a beam that ends at a column. */
        FLANGE_PLATE,
        GUSSETED_BRACE
    }

    @Override
    public String label() {
        return switch (type) {
            case LAP -> "lap joint";
            case COVER_PLATE_SPLICE -> "cover-plate splice";
            case FLANGE_PLATE -> "flange plate";
            case GUSSETED_BRACE -> "gusseted brace";
        };
    }

    @Override
    public Optional<Member> member(Part part) {
        return Each.first(plies, ply -> ply.is(part));
    }

    @Override
    public Optional<ElementRef> endingPart() {
        return type == Type.LAP ? Optional.empty() : Optional.of(member.part().element());
    }

    @Override
    public Optional<Vec3> usualShear() {
        return type == Type.LAP ? Optional.empty() : Optional.of(member.axis());
    }
}
