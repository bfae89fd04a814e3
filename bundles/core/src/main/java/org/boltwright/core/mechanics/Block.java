package org.boltwright.core.mechanics;

import java.util.List;
import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.units.Area;

/**
 * A way in which all the fasteners can tear a piece out of a plate: in shear along their lines, in tension behind.
 *
 * @param lines how many lines of holes the group has along the force
 */
public record Block(
        Form form, Area grossShear, Area netShear, Area grossTension, Area netTension, int lines, List<Vec2> path) {
    public Block {
        path = List.copyOf(path);
    }

    public enum Form {
        /** Between the two outer lines. */
        CENTRE,
        /** From one line out to a side edge, which loads the tension face unevenly. */
        CORNER,
        /** From two neighbouring lines out to both side edges. */
        BOTH_CORNERS
    }

    /**
     * Every block that has free edges to come out by; so none in a web between two whole flanges.
     *
     * @param push a unit vector along the rows in which the fasteners press on the plate: see {@link #pushes}
     * @param heldTowards no block comes out on this side: see {@link LoadPath#heldTowards}
     */
    public static List<Block> all(HoledPlate plate, Vec2 push, Optional<Vec2> heldTowards) {
        Vec2 held = heldTowards.orElse(Vec2.ZERO);
        return held.dot(push) > 0.5 ? List.of() : new BlockSearch(plate, push, held).all();
    }

    /** A force on a plate as its components along and across the rows, which is how blocks come out. */
    public static List<Vec2> pushes(Vec2 bearing) {
        double slight = 1e-3 * bearing.length();
        return List.copyOf(Each.where(
                List.of(new Vec2(bearing.x(), 0), new Vec2(0, bearing.y())), component -> component.length() > slight));
    }
}
