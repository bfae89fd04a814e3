package org.boltwright.recognition.joint;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Part;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.units.Angle;
import org.boltwright.recognition.fastener.Candidate;
import org.boltwright.recognition.fastener.Drawn;
import org.boltwright.recognition.scene.Measured;
import org.boltwright.recognition.scene.Scene;

/**
 * One plate of a group while it is measured.
 *
 * @param passages of the fasteners that pass through it
 * @param spots the same in its plane
 * @param span along the z axis of the group's frame
 */
record Layer(List<Passage> passages, List<Cut.Spot> spots, Span span, Cut cut, Angle slope) {
    private static final Angle LEVEL = new Angle(0);

    /** The passages through one plate, with their fasteners and their spans in the frame. */
    private record Gathered(List<Passage> passages, List<Drawn> fasteners, List<Span> spans) {}

    /** The plates of a group, in order along its frame's z axis. */
    static List<Layer> of(Layout layout) {
        Frame frame = layout.frame();
        List<Gathered> plates = new ArrayList<>();
        for (Seated seated : layout.fasteners()) {
            for (Passage ply : seated.plies()) {
                Span span = inFrame(frame, seated.drawn(), ply.span());
                Gathered plate = null;
                for (Gathered known : plates) {
                    boolean same = known.passages().get(0).item().equals(ply.item());
                    plate = same && known.spans().get(known.spans().size() - 1).overlap(span) > 0 ? known : plate;
                }
                if (plate == null) {
                    plate = new Gathered(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
                    plates.add(plate);
                }
                plate.passages().add(ply);
                plate.fasteners().add(seated.drawn());
                plate.spans().add(span);
            }
        }
        List<Layer> layers = new ArrayList<>();
        plates.forEach(plate -> layers.add(measure(frame, plate)));
        layers.sort((one, other) -> Math.abs(one.span.middle() - other.span.middle()) > 0.03
                ? Double.compare(one.span.middle(), other.span.middle())
                : Scene.BY_IDENTITY.compare(one.first().item(), other.first().item()));
        return layers;
    }

    private static Span inFrame(Frame frame, Drawn drawn, Span span) {
        int sense = drawn.axis().dot(frame.z()) > 0 ? 1 : -1;
        return Candidate.mapped(span, sense * frame.toLocal(drawn.point()).z(), sense);
    }

    private static Layer measure(Frame frame, Gathered plate) {
        // A bolt that clips a fillet sees more than the plate, so the thinnest passage stands for all.
        int typical = 0;
        List<Cut.Spot> spots = new ArrayList<>();
        for (int i = 0; i < plate.spans().size(); i++) {
            typical = plate.spans().get(i).length() < plate.spans().get(typical).length() - 0.03 ? i : typical;
            Drawn drawn = plate.fasteners().get(i);
            boolean solid = plate.passages().get(i).way() == Passage.Way.SOLID;
            spots.add(new Cut.Spot(position(frame, drawn), drawn.diameter(), solid));
        }
        Span span = plate.spans().get(typical);
        Passage passage = plate.passages().get(typical);
        Drawn drawn = plate.fasteners().get(typical);
        Span shank = inFrame(frame, drawn, drawn.shank());
        double level = passage.base() && shank.overlap(span) > 0
                ? (Math.max(span.from(), shank.from()) + Math.min(span.to(), shank.to())) / 2
                : span.middle();
        Cut cut = new Cut(passage.part(), frame.at(frame.toWorld(new Vec3(0, 0, level))), spots);
        return new Layer(plate.passages(), spots, Measured.of(span), cut, slope(frame, drawn, passage));
    }

    static Vec2 position(Frame frame, Drawn drawn) {
        return frame.toPlane(drawn.point());
    }

    private static boolean square(Frame frame, Passage passage) {
        return passage.flat() && Math.abs(passage.part().axes().z().dot(frame.z())) > 1 - 1e-8;
    }

    /** Of the steeper face, from lines a millimetre apart. */
    private static Angle slope(Frame frame, Drawn drawn, Passage passage) {
        if (passage.base() || square(frame, passage)) {
            return LEVEL;
        }
        Vec3 point = drawn.point().plus(passage.probe());
        Span here = passage.way() == Passage.Way.SOLID ? passage.span() : near(passage, point, drawn.axis());
        Span x = near(passage, point.plus(frame.x().times(0.5)), drawn.axis());
        Span y = near(passage, point.plus(frame.y().times(0.5)), drawn.axis());
        double front = new Vec2(x.from() - here.from(), y.from() - here.from()).length();
        double back = new Vec2(x.to() - here.to(), y.to() - here.to()).length();
        double degrees = Math.toDegrees(Math.atan(2 * Math.max(front, back)));
        return degrees < 0.03 ? LEVEL : Angle.ofDegrees(Math.rint(100 * degrees) / 100);
    }

    private static Span near(Passage passage, Vec3 point, Vec3 axis) {
        for (Span span : passage.part().solid().along(point, axis)) {
            if (span.contains(passage.span().middle())) {
                return span;
            }
        }
        return passage.span();
    }

    Passage first() {
        return passages.get(0);
    }

    /** Whether a fastener passes through this plate. */
    @SuppressWarnings("ReferenceEquality") // Those of two fasteners may be equal.
    boolean holds(Seated seated) {
        return Each.any(seated.plies(), own -> Each.any(passages, passage -> passage == own));
    }

    Part part() {
        return first().part();
    }

    /** Whether its part ends at every edge of the cut. */
    boolean plain(Frame frame) {
        return first().base() || square(frame, first());
    }
}
