package org.boltwright.core.mechanics;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.units.Length;
import org.jspecify.annotations.Nullable;

/**
 * Finds the net section with the least width per fastener that it must hold.
 *
 * <p>Width and number of fasteners both add up along a path, so for a given ratio the best path is a shortest path
 * through the holes in order across the plate. Repeating that with the ratio just found (Dinkelbach's method) ends
 * after a few rounds at the least ratio.
 */
final class NetPathSearch {
    /** The holes nearest the held side carry the most; beyond this many the rest cannot govern. */
    private static final int MOST_HOLES = 150;

    private static final double IN_LINE = 0.5;

    private final HoledPlate plate;
    private final Vec2 pull;
    private final Vec2 across;
    private final List<HoledPlate.Opening> filled;
    private final List<HoledPlate.Opening> holes;
    private final List<Outline.Reach> starts = new ArrayList<>();
    private final List<Outline.Reach> ends = new ArrayList<>();

    NetPathSearch(HoledPlate plate, Vec2 pull) {
        this.plate = plate;
        this.pull = pull;
        this.across = pull.left();
        this.filled = plate.filled();
        List<HoledPlate.Opening> near = Each.where(plate.holes(), hole -> hole.filled() || nearGroup(hole));
        HoleLine.sort(near, pull.negated());
        this.holes = near.size() > MOST_HOLES ? new ArrayList<>(near.subList(0, MOST_HOLES)) : near;
        HoleLine.sort(holes, across);
        for (HoledPlate.Opening hole : holes) {
            starts.add(sideways(hole, across.negated()));
            ends.add(sideways(hole, across));
        }
    }

    NetSection weakest() {
        Route best = shortest(1e9);
        for (Route next = shortest(best.ratio()); next.ratio() < best.ratio() - 1e-9; next = shortest(best.ratio())) {
            best = next;
        }
        List<Vec2> line = new ArrayList<>();
        double lost = 0;
        int first = best.hole();
        line.add(ends.get(best.hole()).to());
        for (Route at = best; at != null; at = at.before()) {
            first = at.hole();
            line.add(holes.get(first).centre());
            lost += holes.get(first).extent(across);
        }
        line.add(starts.get(first).to());
        return new NetSection(
                Length.ofMm(best.net() + lost - best.stagger()),
                Length.ofMm(lost),
                Length.ofMm(best.stagger()),
                plate.plate().thickness(),
                (double) best.held() / filled.size(),
                starts.get(first).edge().free() && ends.get(best.hole()).edge().free(),
                line);
    }

    /** A path from the first edge as far as a hole, and the number of fasteners on it or behind it. */
    private record Route(int hole, @Nullable Route before, double net, double stagger, int held) {
        double cost(double ratio) {
            return net - ratio * held;
        }

        double ratio() {
            return held == 0 ? Double.POSITIVE_INFINITY : net / held;
        }
    }

    private Route shortest(double ratio) {
        List<Route> routes = new ArrayList<>();
        Route least = null;
        for (int j = 0; j < holes.size(); j++) {
            Vec2 at = holes.get(j).centre();
            double lost = holes.get(j).extent(across);
            Route best =
                    new Route(j, null, starts.get(j).distance().mm() - lost, 0, held(at.minus(across.times(1e7)), at));
            for (Route before : routes) {
                Vec2 from = holes.get(before.hole()).centre();
                double gauge = at.minus(from).dot(across);
                double step = at.minus(from).dot(pull);
                double stagger = step * step / (4 * gauge);
                // A steeper stretch adds more than any holes beyond it take away.
                if (gauge > IN_LINE && stagger < 4 * lost) {
                    double net = before.net() + gauge * solid(from, at) + stagger - lost;
                    Route route = new Route(j, before, net, before.stagger() + stagger, before.held() + held(from, at));
                    best = route.cost(ratio) < best.cost(ratio) - 1e-6 ? route : best;
                }
            }
            routes.add(best);
            int rest = held(at, at.plus(across.times(1e7)));
            Route whole = new Route(
                    j, best.before(), best.net() + ends.get(j).distance().mm(), best.stagger(), best.held() + rest);
            least = least == null || whole.cost(ratio) < least.cost(ratio) ? whole : least;
        }
        if (least == null) {
            throw new NoSuchElementException("the plate has no hole");
        }
        return least;
    }

    /** The fasteners on or behind a stretch of the path, those in line with its start left to the stretch before. */
    private int held(Vec2 from, Vec2 to) {
        double start = from.dot(across);
        double end = to.dot(across);
        int count = 0;
        for (int i = 0; i < filled.size(); i++) {
            HoledPlate.Opening hole = filled.get(i);
            double at = hole.centre().dot(across);
            if (at > start + IN_LINE && at <= end + IN_LINE) {
                double level = from.dot(pull) + to.minus(from).dot(pull) * Math.min(1, (at - start) / (end - start));
                // A fastener whose hole the path touches has not yet passed its force on.
                count += hole.centre().dot(pull) < level + hole.diameter() / 2 ? 1 : 0;
            }
        }
        return count;
    }

    /** The part of a stretch that runs in material and not through a notch or a window. */
    private double solid(Vec2 from, Vec2 to) {
        Vec2 run = to.minus(from);
        double solid = 1;
        for (Outline.Edge edge : plate.plate().outline().edges()) {
            Vec2 side = edge.to().minus(edge.from());
            Vec2 offset = edge.from().minus(from);
            if ((run.cross(offset) > 0) != (run.cross(edge.to().minus(from)) > 0)) {
                double at = offset.cross(side) / run.cross(side);
                solid += at > 0 && at < 1 ? Math.signum(run.cross(side)) * (at - 1) : 0;
            }
        }
        return Math.max(0, Math.min(1, solid));
    }

    /** The shortest way out to the edge at one side, which on a tapering plate is not straight across. */
    private Outline.Reach sideways(HoledPlate.Opening hole, Vec2 direction) {
        Outline.Reach straight = plate.reach(hole.centre(), direction);
        Vec2 nearest = straight.edge().nearest(hole.centre());
        return nearest.minus(hole.centre()).unit().dot(direction) > Math.sqrt(0.5)
                ? new Outline.Reach(hole.centre(), nearest, straight.edge())
                : straight;
    }

    private boolean nearGroup(HoledPlate.Opening hole) {
        return Each.any(
                filled, own -> Math.abs(own.centre().minus(hole.centre()).dot(pull)) < 3 * own.diameter());
    }
}
