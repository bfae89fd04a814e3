package org.boltwright.recognition.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Part;
import org.boltwright.core.connection.Pattern;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.recognition.scene.Item;

/**
 * The frame of a group and the order of its fasteners. Both follow from its parts and its pattern, never from the
 * world's axes, so that they turn with the model.
 *
 * @param fasteners row by row
 */
record Layout(Frame frame, List<Seated> fasteners) {
    private static final Comparator<Part> LONGEST_FIRST = Comparator.comparingDouble(
                    (Part part) -> -Math.rint(part.size().x() + 0.13))
            .thenComparing(Part::element, Item.BY_IDENTITY);

    /** @param group in the order of the fasteners' identities */
    static Layout of(List<Seated> group) {
        Vec3 first = group.get(0).drawn().point();
        Vec3 sum = Vec3.ZERO;
        List<Part> parts = new ArrayList<>();
        Set<Item> seen = new HashSet<>();
        for (Seated seated : group) {
            sum = sum.plus(seated.drawn().point().minus(first));
            for (Passage ply : seated.plies()) {
                if (!ply.base() && seen.add(ply.item())) {
                    parts.add(ply.part());
                }
            }
        }
        parts.sort(LONGEST_FIRST);
        Frame plane = Frame.of(
                first.plus(sum.times(1.0 / group.size())), group.get(0).drawn().axis(), Vec3.X);
        List<Vec2> positions =
                Each.map(group, seated -> plane.toPlane(seated.drawn().point()));
        List<Vec2> marks =
                Each.map(parts, part -> plane.toPlane(part.axes().origin()).negated());
        marks.addAll(positions);
        Vec2 along = awayFrom(marks, rows(plane, positions, parts));
        Vec2 across = awayFrom(marks, along.left());
        List<List<Integer>> rows = Pattern.of(positions, along).rows();
        List<Seated> ordered = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            rows.get(across.dot(along.left()) > 0 ? i : rows.size() - 1 - i).forEach(k -> ordered.add(group.get(k)));
        }
        return new Layout(
                Frame.of(plane.origin(), ordered.get(0).drawn().axis(), plane.directionToWorld(along)), ordered);
    }

    /** A direction or its opposite: the one that has the first point that is off its middle behind it. */
    private static Vec2 awayFrom(List<Vec2> marks, Vec2 direction) {
        for (Vec2 mark : marks) {
            if (Math.abs(mark.dot(direction)) > 0.53) {
                return mark.dot(direction) < 0 ? direction : direction.negated();
            }
        }
        return direction;
    }

    /** Along an edge of one of the parts if the fasteners line up with it, else from one fastener to the next. */
    private static Vec2 rows(Frame plane, List<Vec2> positions, List<Part> parts) {
        Pattern best = null;
        boolean bar = false;
        for (Part part : parts) {
            Vec2 length = plane.directionToPlane(part.axes().x());
            Pattern pattern = Pattern.of(
                    positions,
                    length.length() > 0.3
                            ? length
                            : plane.directionToPlane(part.axes().y()));
            if (best == null || lines(pattern) < lines(best)) {
                best = pattern;
                bar = part.size().z() < 0.4 * part.size().y()
                        && part.size().x() > 1.5 * part.size().y();
            }
            if (best.rectangular()) {
                break;
            }
        }
        if (positions.size() > 1 && (best == null || !aligned(best, positions.size()))) {
            Vec2 nearest = positions.stream()
                    .skip(1)
                    .min(Comparator.comparingDouble(other -> Math.rint(other.distance(positions.get(0)) + 0.13)))
                    .orElseThrow();
            Vec2 way = nearest.minus(positions.get(0));
            Pattern pattern = Pattern.of(positions, way.length() > 0 ? way : Vec2.X);
            if (best == null || lines(pattern) < lines(best)) {
                best = pattern;
                bar = false;
            }
        }
        if (best == null) {
            return Vec2.X;
        }
        // Rows follow a flat bar; elsewhere they are the longer lines.
        boolean keep = (bar && best.pitch().isPresent())
                || best.rows().size() <= best.columns().size();
        return keep ? best.direction() : best.direction().left();
    }

    private static int lines(Pattern pattern) {
        return pattern.rows().size() + pattern.columns().size();
    }

    private static boolean aligned(Pattern pattern, int count) {
        return Math.min(pattern.rows().size(), pattern.columns().size()) <= (count + 1) / 2;
    }
}
