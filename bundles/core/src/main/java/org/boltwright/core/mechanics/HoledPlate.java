package org.boltwright.core.mechanics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Hole;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.connection.Ply;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.units.Length;

/**
 * A plate with every hole that weakens it.
 *
 * @param index of the plate in its connection
 */
public record HoledPlate(int index, Plate plate, List<Opening> holes) {
    public HoledPlate {
        holes = List.copyOf(holes);
    }

    /**
     * A round or slotted hole.
     *
     * @param fastener the index of the fastener in it, or -1 for a hole of another group
     * @param slot from one end's centre to the other's
     */
    public record Opening(int fastener, Vec2 centre, double diameter, Vec2 slot) {
        public boolean filled() {
            return fastener >= 0;
        }

        /** Its extent along a unit vector. */
        public double extent(Vec2 direction) {
            return diameter + Math.abs(slot.dot(direction));
        }
    }

    /** @param normalHole the rule set's hole for a fastener whose hole the model does not give */
    public static HoledPlate of(Connection connection, int index, Function<Fastener, Length> normalHole) {
        List<Opening> holes = new ArrayList<>();
        for (int i = 0; i < connection.fasteners().size(); i++) {
            Fastener fastener = connection.fasteners().get(i);
            Optional<Ply> ply = fastener.ply(index);
            if (ply.isPresent()) {
                Optional<Hole> hole = ply.get().hole();
                holes.add(
                        hole.isPresent()
                                ? opening(i, hole.get())
                                : new Opening(
                                        i,
                                        fastener.position(),
                                        normalHole.apply(fastener).mm(),
                                        Vec2.ZERO));
            }
        }
        for (Connection.OtherHole other : connection.otherHoles()) {
            if (other.plate() == index) {
                holes.add(opening(-1, other.hole()));
            }
        }
        return new HoledPlate(index, connection.plates().get(index), holes);
    }

    /** With every hole larger by an allowance for damage at its rim. */
    public HoledPlate widened(Length allowance) {
        return new HoledPlate(
                index,
                plate,
                Each.map(
                        holes,
                        hole -> new Opening(
                                hole.fastener(), hole.centre(), hole.diameter() + allowance.mm(), hole.slot())));
    }

    /** The hole of a fastener, if it passes through this plate. */
    public Optional<Opening> hole(int fastener) {
        for (int i = 0, count = holes.size(); i < count; i++) {
            Opening hole = holes.get(i);
            if (hole.fastener() == fastener) {
                return Optional.of(hole);
            }
        }
        return Optional.empty();
    }

    List<Opening> filled() {
        return Each.where(holes, Opening::filled);
    }

    /** The way from a point to the plate's edge; of no length if the point is off the plate. */
    Outline.Reach reach(Vec2 from, Vec2 direction) {
        Optional<Outline.Reach> reach = plate.outline().edgeAlong(from, direction);
        return reach.isPresent() ? reach.get() : new Outline.Reach(from, from, new Outline.Edge(from, from, true));
    }

    private static Opening opening(int fastener, Hole hole) {
        return new Opening(fastener, hole.centre(), hole.diameter().mm(), hole.slot());
    }
}
