package org.boltwright.recognition.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Part;
import org.boltwright.core.geometry.Box;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.material.Material;
import org.boltwright.recognition.fastener.Drawn;
import org.boltwright.recognition.scene.Item;
import org.boltwright.recognition.scene.Scene;

/** Runs a fastener's axis through a part, and a ring of lines around it where the axis meets a hole. */
final class Piercer {
    /** The steepest face, as a rise over its run, on which two lines across a hole still meet the same ply. */
    private static final double STEEPEST = 0.22;

    private static final Vec2[] ACROSS = {Vec2.X, Vec2.Y, new Vec2(1, 1).unit(), new Vec2(1, -1).unit()};
    private static final Set<String> MASSIVE =
            Set.of("IfcSlab", "IfcWall", "IfcWallStandardCase", "IfcFooting", "IfcPile");

    private final Drawn drawn;
    private final Span range;

    /** @param range the stretch of the axis that is searched */
    Piercer(Drawn drawn, Span range) {
        this.drawn = drawn;
        this.range = range;
    }

    /** The radius of the widest ring, which lies outside any hole that a washer could cover. */
    static double reach(double diameter) {
        return 1.4 * diameter + 2;
    }

    void pierce(Item item, Part part, List<Passage> into) {
        double diameter = drawn.diameter();
        if (!comesWithin(part, reach(diameter))) {
            return;
        }
        List<Passage> found = new ArrayList<>(2);
        for (Span span : spans(part, Vec3.ZERO)) {
            found.add(passage(item, part, span, Passage.Way.SOLID, Vec3.ZERO));
        }
        // One wall of a tube or a fork may be drilled where the other is not.
        if (found.isEmpty() || (!found.get(0).flat() && !part.solid().cutters().isEmpty())) {
            // The ring follows the part, so that turning the model changes nothing.
            Frame axes = part.axes();
            Vec3 along = Math.abs(axes.x().dot(drawn.axis())) < 0.9 ? axes.x() : axes.y();
            Frame plane = Frame.of(Vec3.ZERO, drawn.axis(), along);
            if (found.isEmpty() && !touches(part, plane.at(drawn.point()))) {
                return;
            }
            List<Passage> beside = new ArrayList<>();
            ring(item, part, plane, 0.75 * diameter + 1, found, beside);
            if (found.isEmpty()) {
                ring(item, part, plane, reach(diameter), found, new ArrayList<>());
            }
            into.addAll(found.isEmpty() ? beside : found);
        } else {
            into.addAll(found);
        }
    }

    /** Most parts whose boxes hold a fastener, such as the beam of an end plate, have no face near it. */
    private boolean touches(Part part, Frame frame) {
        double reach = reach(drawn.diameter());
        return part.solid()
                .mayTouch(frame, new Box(new Vec3(-reach, -reach, range.from()), new Vec3(reach, reach, range.to())));
    }

    /** Adds what lines on opposite sides of the axis agree on; what only one meets is beside it. */
    private void ring(Item item, Part part, Frame plane, double radius, List<Passage> found, List<Passage> beside) {
        for (Vec2 across : ACROSS) {
            Vec3 offset = plane.directionToWorld(across).times(radius);
            List<Span> one = spans(part, offset);
            List<Span> other = spans(part, offset.negated());
            for (Span a : one) {
                for (Span b : other) {
                    double misfit = Math.max(Math.abs(a.from() - b.from()), Math.abs(a.to() - b.to()));
                    Span mean = new Span((a.from() + b.from()) / 2, (a.to() + b.to()) / 2);
                    if (misfit <= 2 * radius * STEEPEST && a.overlap(b) > -misfit / 2 && isNew(mean, found)) {
                        found.add(passage(item, part, mean, Passage.Way.HOLE, offset));
                    }
                }
            }
            if (!found.isEmpty()) {
                return;
            }
            for (int i = 0; i < one.size() + other.size(); i++) {
                Span span = i < one.size() ? one.get(i) : other.get(i - one.size());
                beside.removeIf(known -> known.span().overlap(span) > 0 && known.thickness() > span.length() + 0.1);
                if (isNew(span, beside)) {
                    beside.add(
                            passage(item, part, span, Passage.Way.BESIDE, i < one.size() ? offset : offset.negated()));
                }
            }
        }
    }

    private static boolean isNew(Span span, List<Passage> known) {
        for (Passage passage : known) {
            if (passage.span().overlap(span) > 0) {
                return false;
            }
        }
        return true;
    }

    private List<Span> spans(Part part, Vec3 offset) {
        List<Span> all = part.solid().along(drawn.point().plus(offset), drawn.axis());
        List<Span> within = all.isEmpty() ? all : new ArrayList<>(2);
        for (Span span : all) {
            if (span.overlap(range) > 0) {
                within.add(span);
            }
        }
        return within;
    }

    /** Whether the searched stretch meets the part's own box, grown by a margin. */
    private boolean comesWithin(Part part, double margin) {
        Frame axes = part.axes();
        Vec3 size = part.size();
        Span inside = clip(range, axes, axes.x(), size.x() / 2 + margin);
        inside = clip(inside, axes, axes.y(), size.y() / 2 + margin);
        return clip(inside, axes, axes.z(), size.z() / 2 + margin).length() >= 0;
    }

    private Span clip(Span span, Frame axes, Vec3 axis, double half) {
        double start = drawn.point().station(axes.origin(), axis);
        double rate = drawn.axis().dot(axis);
        if (Math.abs(rate) < 1e-9) {
            return Math.abs(start) <= half ? span : new Span(span.from(), span.from() - 1);
        }
        double middle = -start / rate;
        double run = half / Math.abs(rate);
        return new Span(Math.max(span.from(), middle - run), Math.min(span.to(), middle + run));
    }

    private Passage passage(Item item, Part part, Span span, Passage.Way way, Vec3 probe) {
        return new Passage(item, part, span, way, probe, isBase(part, span));
    }

    /** A block of no stated material is a base if it is filed as one, or if a fastener ends deep inside it. */
    private boolean isBase(Part part, Span span) {
        Material material = part.material();
        if (Scene.given(part.inputs(), "base") || Scene.given(part.inputs(), "ply")) {
            return Scene.given(part.inputs(), "base");
        }
        if (material.family() == Material.Family.CONCRETE || material.family() == Material.Family.MASONRY) {
            return true;
        }
        boolean unknown = material.family() == Material.Family.UNKNOWN
                || (material.family() == Material.Family.STEEL
                        && material.assumed()
                        && material.stated().isEmpty());
        if (!unknown || part.size().z() < 80) {
            return false;
        }
        if (MASSIVE.contains(part.element().ifcClass())) {
            return true;
        }
        Span shank = drawn.shank();
        boolean endsInside = span.from() < shank.from() - 1 || span.to() > shank.to() + 1;
        boolean deep = span.overlap(shank) > 3 * drawn.diameter();
        return (drawn.kind() == Fastener.Kind.ANCHOR || (endsInside && drawn.kind() != Fastener.Kind.SCREW))
                && deep
                && span.length() > 7 * drawn.diameter()
                && part.solid().contains(part.axes().toWorld(part.size().times(0.27)));
    }
}
