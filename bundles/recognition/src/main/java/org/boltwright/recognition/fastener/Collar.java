package org.boltwright.recognition.fastener;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.connection.Hardware.Form;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.recognition.scene.Item;
import org.jspecify.annotations.Nullable;

/**
 * Something on a shank that is wider than the shank, before it is known to be a head, nut, washer, sleeve or hole.
 *
 * @param ordinal the place of its body in its element
 * @param width across flats, or the diameter
 * @param bored whether a hole runs right through it
 * @param fused whether it is one body with the shank
 * @param offset from the axis to its centre
 * @param slot as for a hole
 */
record Collar(
        Item item,
        int ordinal,
        Span span,
        Form form,
        double width,
        double corners,
        boolean bored,
        boolean fused,
        Vec3 offset,
        Vec3 slot) {

    boolean polygonal() {
        return form == Form.HEXAGON || form == Form.SQUARE;
    }

    /** Whether it has a form that only a head has. */
    boolean headForm() {
        return form == Form.DOMED || form == Form.COUNTERSUNK || form == Form.HOOK;
    }

    /** Whether it has the proportions of a washer on a shank of this diameter. */
    boolean flat(double diameter) {
        return switch (form) {
            case ROUND -> span.length() <= 0.55 * diameter || (width > 2.4 * diameter && span.length() < width / 4);
            case SQUARE -> span.length() <= 0.45 * diameter || width > 2.3 * diameter;
            case TAPERED -> true;
            default -> false;
        };
    }

    /**
     * The collars in a run of steps. A washer is parted from the head or nut with which it is drawn as one.
     *
     * @param middle of the shank, which tells the inner side from the outer
     */
    static List<Collar> of(Stack stack, Body.Axial body, List<Step> run, boolean fused, double radius, double middle) {
        List<Collar> collars = new ArrayList<>(2);
        int from = 0;
        for (int i = 0; i < run.size() && run.size() > 1; i++) {
            Step beside = run.get(i + 1 < run.size() ? i + 1 : i - 1);
            if (washerBeside(run.get(i), beside, radius)) {
                if (i > from) {
                    collars.add(one(stack, body, run.subList(from, i), fused, radius, middle));
                }
                collars.add(one(stack, body, run.subList(i, i + 1), fused, radius, middle));
                from = i + 1;
            }
        }
        if (from < run.size()) {
            collars.add(one(stack, body, run.subList(from, run.size()), fused, radius, middle));
        }
        return collars;
    }

    private static boolean washerBeside(Step step, Step other, double radius) {
        return (step.form() == Contour.Form.ROUND || step.form() == Contour.Form.SQUARE)
                && other.form() != Contour.Form.IRREGULAR
                && !step.tapered()
                && step.length() > 0.08 * radius
                && step.length() < 1.1 * radius
                && step.half() > 1.08 * other.half();
    }

    private static Collar one(Stack stack, Body.Axial body, List<Step> run, boolean fused, double radius, double mid) {
        Step first = run.get(0);
        Step last = run.get(run.size() - 1);
        Span span = new Span(first.from(), last.to());
        Step widest = first;
        Step polygon = null;
        double irregular = 0;
        double hollow = 0;
        for (Step step : run) {
            widest = step.radius() > widest.radius() ? step : widest;
            boolean cornered = step.form() == Contour.Form.HEXAGON || step.form() == Contour.Form.SQUARE;
            polygon = cornered && (polygon == null || step.length() > polygon.length()) ? step : polygon;
            irregular += step.form() == Contour.Form.IRREGULAR ? step.length() : 0;
            hollow += step.bore() > 0 ? step.length() : 0;
        }
        boolean bored = hollow > 0.8 * span.length();
        double width = 2 * widest.radius();
        double corners = width;
        Form form = Form.ROUND;
        boolean outwards = span.middle() > mid;
        double inner = outwards ? first.near() : last.far();
        double outer = outwards ? last.far() : first.near();
        if (polygon != null && polygon.length() > 0.25 * span.length()) {
            form = polygon.form() == Contour.Form.HEXAGON ? Form.HEXAGON : Form.SQUARE;
            width = 2 * polygon.flats();
            corners = 2 * polygon.radius();
        } else if (irregular > 0.5 * span.length()) {
            form = Form.HOOK;
            width = 2 * radius;
            corners = widest.radius();
        } else if (outer < 0.8 * widest.radius()) {
            form = Form.DOMED;
            // A snap head may be drawn as a whole ball, half sunk in the ply.
            double equator = widest.near() > widest.far() ? widest.from() : widest.to();
            span = inner > radius ? span : outwards ? new Span(equator, span.to()) : new Span(span.from(), equator);
        } else if (inner < 0.8 * widest.radius()) {
            form = Form.COUNTERSUNK;
        }
        Turned turned = body.turned();
        return new Collar(
                body.item(),
                body.ordinal(),
                span,
                form,
                width,
                corners,
                bored,
                fused,
                stack.offset(turned.middle()),
                turned.slot());
    }

    /** What a body without an axis of its own is on a shank: a bend at its end, or a washer of some other shape. */
    static Optional<Collar> of(Stack stack, Body.Lump lump, double radius, Span shank) {
        Frame frame = Frame.of(stack.origin, stack.axis, Vec3.X);
        double[] xy = new double[2 * lump.corners().size()];
        double[] heights = new double[lump.corners().size()];
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        double reach = 0;
        for (int i = 0; i < heights.length; i++) {
            Vec3 local = frame.toLocal(lump.corners().get(i));
            xy[2 * i] = local.x();
            xy[2 * i + 1] = local.y();
            heights[i] = local.z();
            from = Math.min(from, local.z());
            to = Math.max(to, local.z());
            reach = Math.max(reach, new Vec2(local.x(), local.y()).length());
        }
        Span span = new Span(from, to);
        Contour plan = Contour.of(xy, heights.length, 0.14);
        boolean centred = plan.flats() > 1.02 * radius && plan.centre().length() < 0.4 * plan.flats();
        if (!centred) {
            boolean atEnd = from < shank.from() + 2 * radius || to > shank.to() - 2 * radius;
            return atEnd && reach > 2.5 * radius
                    ? Optional.of(new Collar(
                            lump.item(), 0, span, Form.HOOK, 2 * radius, reach, false, true, Vec3.ZERO, Vec3.ZERO))
                    : Optional.empty();
        }
        double thinnest = span.length();
        for (double height : heights) {
            double inset = Math.min(height - from, to - height);
            thinnest = Math.min(thinnest, span.length() - inset);
        }
        boolean wedge = thinnest < span.length() - 0.3 && span.length() < 1.6 * radius;
        if (wedge) {
            // It is as thick as its mean, about which the faces that it touches are measured.
            double spare = (span.length() - thinnest) / 2;
            double mean = Arrays.stream(heights).average().orElse(span.middle());
            span = mean < span.middle() ? new Span(from, to - spare) : new Span(from + spare, to);
        }
        boolean hole = !wedge && plan.flats() < 1.4 * radius && plan.slot().length() > 0.2 * radius;
        Form form = wedge
                ? Form.TAPERED
                : plan.form() == Contour.Form.HEXAGON
                        ? Form.HEXAGON
                        : hole || plan.form() == Contour.Form.ROUND ? Form.ROUND : Form.SQUARE;
        return Optional.of(new Collar(
                lump.item(),
                0,
                span,
                form,
                2 * (form == Form.ROUND ? plan.radius() : plan.flats()),
                2 * reach,
                false,
                false,
                frame.directionToWorld(plan.centre()),
                hole ? frame.directionToWorld(plan.slot()) : Vec3.ZERO));
    }

    /** Collars are sought among a bolt's few, whose places tell nearly all apart; the generated method is slow. */
    @Override
    public boolean equals(@Nullable Object object) {
        return this == object
                || (object instanceof Collar other
                        && span.from() == other.span.from()
                        && span.to() == other.span.to()
                        && item.equals(other.item)
                        && ordinal == other.ordinal
                        && form == other.form
                        && width == other.width
                        && corners == other.corners
                        && bored == other.bored
                        && fused == other.fused
                        && offset.equals(other.offset)
                        && slot.equals(other.slot));
    }

    @Override
    public int hashCode() {
        return Double.hashCode(span.from() + 0.0);
    }
}
