package org.boltwright.core.mechanics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.units.Area;
import org.jspecify.annotations.Nullable;

/** Lays out the blocks of one plate for one direction of force. */
final class BlockSearch {
    private final HoledPlate plate;
    private final Vec2 push;
    private final Vec2 left;
    private final Vec2 held;
    private final List<HoleLine> lines;

    BlockSearch(HoledPlate plate, Vec2 push, Vec2 held) {
        this.plate = plate;
        this.push = push;
        this.left = push.left();
        this.held = held;
        this.lines = HoleLine.of(plate, push);
    }

    /** A stretch of a block's boundary, with its length before and after holes. */
    private record Face(double gross, double net, Vec2... path) {
        Face plus(Face next) {
            return new Face(gross + next.gross, net + next.net, joined(path, next.path));
        }
    }

    private record Tear(Face shear, Face tension, Vec2[] path) {}

    List<Block> all() {
        List<Block> blocks = new ArrayList<>();
        int last = lines.size() - 1;
        if (last < 0) {
            return blocks;
        }
        @Nullable Face[] shears = new Face[lines.size()];
        for (int line = 0; line <= last; line++) {
            shears[line] = shear(lines.get(line));
        }
        Face toLeft = outwards(lines.get(last), 1);
        Face toRight = outwards(lines.get(0), -1);
        add(Block.Form.CORNER, corner(shears[0], 0, last, toLeft), blocks);
        add(Block.Form.CORNER, corner(shears[last], last, 0, toRight), blocks);
        Face first = shears[0];
        Face second = shears[last];
        if (last > 0 && first != null && second != null) {
            Face tension = tension(0, last);
            Vec2[] path = joined(first.plus(tension).path(), second.path());
            add(Block.Form.CENTRE, new Tear(first.plus(second), tension, path), blocks);
        }
        for (int line = 0; line < last && toLeft != null && toRight != null; line++) {
            Tear one = corner(shears[line], line, 0, toRight);
            Tear other = corner(shears[line + 1], line + 1, last, toLeft);
            add(Block.Form.BOTH_CORNERS, one == null || other == null ? null : both(one, other), blocks);
        }
        return blocks;
    }

    /** The tear along one line, and from there across to an outer line and out to the edge. */
    private @Nullable Tear corner(@Nullable Face shear, int line, int outer, @Nullable Face outwards) {
        if (shear == null || outwards == null) {
            return null;
        }
        Face tension = tension(line, outer).plus(outwards);
        return new Tear(shear, tension, joined(shear.path(), tension.path()));
    }

    /** From the rearmost hole of an outer line to the left (+1) or right (-1) edge, if a block can come out there. */
    private @Nullable Face outwards(HoleLine outer, int side) {
        Vec2 out = left.times(side);
        Outline.Reach reach = plate.reach(outer.rear().centre(), out);
        double length = reach.distance().mm();
        return !reach.edge().free() || held.dot(out) > 0.5
                ? null
                : new Face(length, length - outer.rear().extent(left) / 2, reach.to());
    }

    private static Tear both(Tear one, Tear two) {
        Vec2[] backwards = one.path().clone();
        Collections.reverse(Arrays.asList(backwards));
        return new Tear(
                one.shear().plus(two.shear()), one.tension().plus(two.tension()), joined(backwards, two.path()));
    }

    private static Vec2[] joined(Vec2[] first, Vec2[] second) {
        Vec2[] path = new Vec2[first.length + second.length];
        System.arraycopy(first, 0, path, 0, first.length);
        System.arraycopy(second, 0, path, first.length, second.length);
        return path;
    }

    /** From the free end back to the rearmost hole of a line; null if the end is not free. */
    private @Nullable Face shear(HoleLine line) {
        Outline.Reach reach = plate.reach(line.rear().centre(), push);
        double length = reach.distance().mm();
        double net = length - line.extent(push) + line.rear().extent(push) / 2;
        return reach.edge().free() ? new Face(length, net, reach.to()) : null;
    }

    /** Through the rearmost holes from one line to another. */
    private Face tension(int from, int to) {
        int step = Integer.signum(to - from);
        Face face = new Face(0, 0, lines.get(from).rear().centre());
        for (int line = from; line != to; line += step) {
            HoledPlate.Opening one = lines.get(line).rear();
            HoledPlate.Opening next = lines.get(line + step).rear();
            Vec2 run = next.centre().minus(one.centre());
            double gauge = Math.abs(run.dot(left));
            double slanting = Math.min(run.length(), gauge + run.dot(push) * run.dot(push) / (4 * gauge));
            face = face.plus(new Face(gauge, slanting - (one.extent(left) + next.extent(left)) / 2, next.centre()));
        }
        return face;
    }

    private void add(Block.Form form, @Nullable Tear tear, List<Block> blocks) {
        if (tear != null) {
            blocks.add(new Block(
                    form,
                    area(tear.shear().gross()),
                    area(tear.shear().net()),
                    area(tear.tension().gross()),
                    area(tear.tension().net()),
                    lines.size(),
                    List.of(tear.path())));
        }
    }

    private Area area(double length) {
        return Area.ofMm2(Math.max(0, length) * plate.plate().span().length());
    }
}
