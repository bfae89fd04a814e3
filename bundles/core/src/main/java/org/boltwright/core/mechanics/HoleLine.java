package org.boltwright.core.mechanics;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.geometry.Vec2;

/** The filled holes that stand behind one another along a direction, from the rearmost to the foremost. */
record HoleLine(List<HoledPlate.Opening> holes) {
    /** The lines of a plate, in order towards the left of the direction. */
    static List<HoleLine> of(HoledPlate plate, Vec2 direction) {
        Vec2 across = direction.left();
        List<HoledPlate.Opening> filled = plate.filled();
        sort(filled, across);
        List<HoleLine> lines = new ArrayList<>(2);
        List<HoledPlate.Opening> line = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (HoledPlate.Opening hole : filled) {
            if (hole.centre().dot(across) - last > hole.diameter() / 2) {
                line = line.isEmpty() ? line : new ArrayList<>();
                lines.add(new HoleLine(line));
                last = hole.centre().dot(across);
            }
            line.add(hole);
        }
        for (HoleLine each : lines) {
            sort(each.holes, direction);
        }
        return lines;
    }

    HoledPlate.Opening rear() {
        return holes.get(0);
    }

    double extent(Vec2 direction) {
        double extent = 0;
        for (HoledPlate.Opening hole : holes) {
            extent += hole.extent(direction);
        }
        return extent;
    }

    /** Puts holes in order along a direction. */
    static void sort(List<HoledPlate.Opening> holes, Vec2 direction) {
        holes.sort((one, other) ->
                Double.compare(one.centre().dot(direction), other.centre().dot(direction)));
    }
}
