package org.boltwright.core.mechanics;

import java.util.Optional;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.units.Length;

/**
 * What surrounds one hole, seen along the force with which its fastener presses on the plate. All but {@code clear}
 * are measured from the centre. A distance that does not exist, such as one to an edge that is not free, is empty.
 *
 * @param end to the free edge ahead, unless another hole comes first (e1)
 * @param pitch to the next hole ahead (p1)
 * @param edge to the nearer free edge at the side (e2)
 * @param gauge to the nearest line of holes at the side (p2)
 * @param diagonal straight to the nearest hole of another line, which exceeds the gauge where holes are staggered
 * @param clear from the rim of the hole to the edge or the rim ahead (lc)
 */
public record Distances(
        Optional<Outline.Reach> end,
        Optional<Length> pitch,
        Optional<Outline.Reach> edge,
        Optional<Length> gauge,
        Optional<Length> diagonal,
        Optional<Length> clear) {

    /** Millimetres within which neither of two holes lies ahead of the other. */
    private static final double ABREAST = 1e-6;

    /** @param direction a unit vector along {@link Loading#bearing(int, int)} or a component of it */
    public static Distances of(HoledPlate plate, HoledPlate.Opening hole, Vec2 direction) {
        Vec2 side = direction.left();
        Outline.Reach ahead = plate.reach(hole.centre(), direction);
        double toEdge = ahead.distance().mm();
        double pitch = Double.POSITIVE_INFINITY;
        double gauge = Double.POSITIVE_INFINITY;
        double diagonal = Double.POSITIVE_INFINITY;
        double clear = ahead.edge().free() ? toEdge : Double.POSITIVE_INFINITY;
        for (HoledPlate.Opening other : plate.holes()) {
            Vec2 offset = other.centre().minus(hole.centre());
            double along = offset.dot(direction);
            double across = Math.abs(offset.dot(side));
            if (across >= (hole.extent(side) + other.extent(side)) / 2) {
                // An empty hole far along the member is no neighbouring line.
                if (other.filled() || Math.abs(along) < 3 * hole.diameter()) {
                    gauge = Math.min(gauge, across);
                    diagonal = Math.min(diagonal, offset.length());
                }
            } else if (along > ABREAST && along < toEdge) {
                pitch = Math.min(pitch, along);
                clear = Math.min(clear, along - other.extent(direction) / 2);
            }
        }
        Outline.Reach left = plate.reach(hole.centre(), side);
        Outline.Reach right = plate.reach(hole.centre(), side.negated());
        boolean leftNearer = !right.edge().free()
                || (left.edge().free()
                        && left.distance().mm() <= right.distance().mm());
        Outline.Reach edge = leftNearer ? left : right;
        return new Distances(
                ahead.edge().free() && Double.isInfinite(pitch) ? Optional.of(ahead) : Optional.empty(),
                known(pitch),
                edge.edge().free() ? Optional.of(edge) : Optional.empty(),
                known(gauge),
                known(diagonal),
                known(Math.max(0, clear - hole.extent(direction) / 2)));
    }

    /** The {@link #clear()} distance alone. */
    public static Optional<Length> clear(HoledPlate plate, HoledPlate.Opening hole, Vec2 direction) {
        return of(plate, hole, direction).clear();
    }

    private static Optional<Length> known(double mm) {
        return Double.isFinite(mm) ? Optional.of(Length.ofMm(mm)) : Optional.empty();
    }
}
