package org.boltwright.recognition.joint;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.connection.Part;
import org.boltwright.core.geometry.Box;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Transform;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.recognition.fastener.Drawn;
import org.boltwright.recognition.scene.Item;
import org.boltwright.recognition.scene.Scene;
import org.locationtech.jts.geom.Envelope;

/**
 * What stands around a group.
 *
 * @param parts those that touch its fittings or come near its fasteners
 * @param around a box that holds its fasteners and its fittings
 */
record Neighbours(List<Part> parts, Box around) {
    /** A plate no longer than this is a fitting, all of whose edges belong to the joint. */
    private static final double FITTING = 1500;

    static Neighbours of(Scene scene, Layout layout, List<Layer> layers) {
        Frame frame = layout.frame();
        Box region = working(layout);
        for (Layer layer : layers) {
            if (!layer.first().base()
                    && layer.part().size().x() <= FITTING
                    && !layer.cut().isEmpty()) {
                Envelope plate = layer.cut().extent();
                Span span = layer.span();
                region = region.join(new Box(
                                new Vec3(plate.getMinX(), plate.getMinY(), span.from()),
                                new Vec3(plate.getMaxX(), plate.getMaxY(), span.to()))
                        .grown(Grip.CONTACT));
            }
        }
        Box around = Transform.of(frame).box(region);
        List<Item> near = scene.index().meeting(around);
        for (Layer layer : layers) {
            near.remove(layer.first().item());
        }
        List<Part> parts = new ArrayList<>();
        for (Item item : near) {
            Part part = item.isPart() ? item.part() : null;
            if (part != null && meets(frame, region, part)) {
                parts.add(part);
            }
        }
        parts.sort((one, other) -> Item.BY_IDENTITY.compare(one.element(), other.element()));
        return new Neighbours(parts, around);
    }

    /** In the frame: the room that is needed to insert the fasteners and to turn a spanner on them. */
    private static Box working(Layout layout) {
        Box region = null;
        for (Seated seated : layout.fasteners()) {
            Drawn drawn = seated.drawn();
            Span span = drawn.shank();
            for (Hardware piece : drawn.hardware()) {
                span = span.join(piece.span());
            }
            double room = Math.min(span.length(), 300) + drawn.diameter();
            double reach = Math.max(-span.from(), span.to()) + room;
            double side = 3 * drawn.diameter() + 0.013;
            Vec3 centre = layout.frame().toLocal(drawn.point());
            Vec3 half = new Vec3(side, side, reach);
            Box own = new Box(centre.minus(half), centre.plus(half));
            region = region == null ? own : region.join(own);
        }
        return region == null ? new Box(Vec3.ZERO, Vec3.ZERO) : region;
    }

    /** Whether no face of the region or of the part's own box lies between the two. */
    private static boolean meets(Frame frame, Box region, Part part) {
        return frame.around(part.axes(), part.size()).intersects(region)
                && part.axes()
                        .around(frame.at(frame.toWorld(region.centre())), region.size())
                        .intersects(new Box(part.size().times(-0.5), part.size().times(0.5)));
    }

    static Transform seenFrom(Frame viewer, Frame seen) {
        return new Transform(
                viewer.directionToLocal(seen.x()),
                viewer.directionToLocal(seen.y()),
                viewer.directionToLocal(seen.z()),
                viewer.toLocal(seen.origin()));
    }
}
