package org.boltwright.recognition.fastener;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Transform;
import org.boltwright.core.geometry.Vec3;

/**
 * A body that has an axis: a shank, a nut, a washer, a hole, or a whole bolt in one piece.
 *
 * @param steps in order along the axis, from the origin
 * @param slot from one end's centre to the other's, if it is the solid of a slotted hole
 */
record Turned(Vec3 origin, Vec3 axis, List<Step> steps, Vec3 slot) {
    Span span() {
        return new Span(from(), to());
    }

    double length() {
        return to() - from();
    }

    private double from() {
        return steps.get(0).from();
    }

    private double to() {
        return steps.get(steps.size() - 1).to();
    }

    Vec3 middle() {
        return origin.plus(axis, (from() + to()) / 2);
    }

    double radius() {
        double most = 0;
        for (int i = 0; i < steps.size(); i++) {
            most = Math.max(most, steps.get(i).radius());
        }
        return most;
    }

    /** The least radius, hooks and tips apart. */
    double waist() {
        double least = radius();
        for (Step step : steps) {
            least = step.tapered() || step.length() < 0.2 * step.radius() ? least : Math.min(least, step.radius());
        }
        return least;
    }

    /** Of its longest straight stretch: the length over the radius. */
    double slenderness() {
        double most = 0;
        for (Step step : steps) {
            most = step.tapered() ? most : Math.max(most, step.length() / step.radius());
        }
        return most;
    }

    /** Whether it is a cylinder or a slot, with nothing on it. */
    boolean plain() {
        Step step = steps.get(0);
        return steps.size() == 1
                && (step.form() == Contour.Form.ROUND || step.form() == Contour.Form.SLOT)
                && step.bore() == 0;
    }

    /** A ball, which has every axis, about another one; any other body as it is. */
    Turned about(Vec3 direction) {
        if (steps.size() < 4 || steps.get(0).near() > 0.6 * radius() || Math.abs(axis.dot(direction)) > 1 - 1e-9) {
            return this;
        }
        double radius = span().length() / 2;
        for (Step step : steps) {
            double height = (step.from() + step.to()) / 2 - span().middle();
            if (Math.abs(Math.hypot(height, (step.near() + step.far()) / 2) - radius) > 0.1 * radius) {
                return this;
            }
        }
        return new Turned(middle().minus(direction.times(span().middle())), direction, steps, slot);
    }

    /** Shifted, and then placed. */
    Turned placed(Vec3 shift, Transform placement) {
        Vec3 direction = placement.direction(axis);
        double along = direction.length();
        double across = Math.sqrt(Math.abs(placement.determinant()) / along);
        List<Step> scaled = steps;
        if (Math.abs(along - 1) > 1e-9 || Math.abs(across - 1) > 1e-9) {
            scaled = new ArrayList<>(steps.size());
            for (Step step : steps) {
                scaled.add(step.mapped(0, along, across));
            }
        }
        return new Turned(
                placement.point(origin.plus(shift)),
                direction.times(1 / along),
                scaled,
                slot.length() == 0 ? Vec3.ZERO : placement.direction(slot));
    }
}
