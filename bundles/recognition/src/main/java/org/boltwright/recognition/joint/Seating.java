package org.boltwright.recognition.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.connection.Part;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.model.ElementRef;
import org.boltwright.core.units.Length;
import org.boltwright.recognition.fastener.Candidate;
import org.boltwright.recognition.fastener.Drawn;
import org.boltwright.recognition.fastener.Drill;
import org.boltwright.recognition.fastener.Kinds;
import org.boltwright.recognition.scene.Item;
import org.boltwright.recognition.scene.Measured;
import org.boltwright.recognition.scene.Scene;
import org.boltwright.recognition.scene.Term;

/** Finds the plies of one fastener, and settles what its shape alone left open. */
final class Seating {
    private final Scene scene;
    private final List<Item> unreadable = new ArrayList<>();
    private Candidate candidate;
    private List<Passage> met = List.of();

    private Seating(Scene scene, Candidate candidate) {
        this.scene = scene;
        this.candidate = candidate;
    }

    static Seated of(Scene scene, Candidate candidate) {
        return new Seating(scene, candidate).seat();
    }

    private Seated seat() {
        Span range = extent();
        search(range);
        if (!candidate.pointed() && backwards()) {
            candidate = candidate.reversed();
            met = moved(met, 0, -1);
            range = Candidate.mapped(range, 0, -1);
        }
        Grip grip = new Grip(withoutWideHoles(), met);
        // A bolt that is too short ends before its grip does.
        while (!grip.plies().isEmpty()) {
            Passage last = grip.plies().get(grip.plies().size() - 1);
            if (last.base() || last.span().to() + Grip.CONTACT <= range.to()) {
                break;
            }
            range = new Span(range.from(), last.span().to() + Grip.CONTACT + 1);
            search(range);
            grip = new Grip(withoutWideHoles(), met);
        }
        if (takePlateWashers(grip.plies())) {
            grip = new Grip(candidate, met);
        }
        if (candidate.told().says(Term.STAY) && grip.widestGap() > 0) {
            candidate = candidate.spacing(Each.map(grip.plies(), Passage::span));
            grip = new Grip(candidate, met);
        }
        List<Passage> plies = grip.plies();
        Drawn drawn = candidate.drawn();
        Fastener.Kind kind = Kinds.among(candidate, Each.any(plies, Passage::base), Each.any(plies, Passage::timber));
        if (kind != drawn.kind()) {
            candidate = candidate.with(kind, drawn.hardware(), drawn.pieces(), candidate.drills());
        }
        double station = station(drawn.shank(), plies);
        unreadable.sort(Scene.BY_IDENTITY);
        return new Seated(
                candidate.from(station),
                List.copyOf(moved(plies, -station, 1)),
                grip.unexplained(),
                grip.widestGap() > 0,
                List.copyOf(unreadable),
                List.of());
    }

    static List<Passage> moved(List<Passage> passages, double shift, int sense) {
        List<Passage> moved = new ArrayList<>(passages.size());
        for (Passage passage : passages) {
            moved.add(passage.at(Candidate.mapped(passage.span(), shift, sense)));
        }
        return moved;
    }

    /** The middle of the grip; of an anchor's, only what lies on the open side of its base. */
    static double station(Span shank, List<Passage> plies) {
        int first = 0;
        int last = plies.size() - 1;
        if (last < 0) {
            return shank.middle();
        }
        for (int i = 0; i < plies.size(); i++) {
            if (plies.get(i).base() && i < plies.size() - 1) {
                first = i + 1;
            }
        }
        if (plies.get(last).base()) {
            first = 0;
            last = 0;
            while (last + 1 < plies.size() && !plies.get(last + 1).base()) {
                last++;
            }
        }
        Span grip =
                new Span(plies.get(first).span().from(), plies.get(last).span().to());
        return plies.get(first).base()
                ? (Math.max(grip.from(), shank.from()) + Math.min(grip.to(), shank.to())) / 2
                : grip.middle();
    }

    private Span extent() {
        Drawn drawn = candidate.drawn();
        Span range = drawn.shank();
        for (Hardware piece : drawn.hardware()) {
            range = piece.role() == Hardware.Role.HEAD ? range : range.join(piece.span());
        }
        for (Drill drill : candidate.drills()) {
            range = range.join(drill.span(drawn.point(), drawn.axis()));
        }
        return new Span(range.from() - 1, range.to() + 1);
    }

    private void search(Span range) {
        Drawn drawn = candidate.drawn();
        Piercer piercer = new Piercer(drawn, range);
        met = new ArrayList<>(4);
        unreadable.clear();
        for (Item item : scene.index().meeting(Measured.around(drawn.point(), drawn.axis(), range, drawn.diameter()))) {
            if (item.isPart()
                    && !item.equals(candidate.item())
                    && !drawn.pieces().contains(item.ref())) {
                Part part = item.part();
                if (part != null) {
                    piercer.pierce(item, part, met);
                } else if (item.fault().isPresent()) {
                    unreadable.add(item);
                }
            }
        }
    }

    /** Whether a fastener whose ends are alike is better read from its other end. */
    private boolean backwards() {
        Span shank = candidate.drawn().shank();
        List<Passage> held = new ArrayList<>();
        for (Passage passage : met) {
            if (passage.way() != Passage.Way.BESIDE && passage.span().overlap(shank) > 1) {
                held.add(passage);
            }
        }
        if (held.isEmpty()) {
            return false;
        }
        Passage first = Each.least(held, ply -> ply.span().from()).orElseThrow();
        Passage last = Each.greatest(held, ply -> ply.span().to()).orElseThrow();
        double before = first.span().from() - shank.from();
        double after = shank.to() - last.span().to();
        if (Math.abs(before - after) > 0.5) {
            // A rod's tip stands proud with its nut, but a bare shank is driven in tip first.
            boolean buried = Math.min(before, after) < -0.5 && !candidate.has(Hardware.Role.NUT);
            return buried ? before < after : after < before;
        }
        return Comparator.comparing(Passage::base)
                        .reversed()
                        .thenComparingDouble(ply -> Math.rint(10 * ply.thickness() + 0.13))
                        .thenComparingDouble(ply -> Math.rint(ply.part().size().x() + 0.13))
                        .thenComparing(Passage::item, Scene.BY_IDENTITY)
                        .compare(first, last)
                > 0;
    }

    /** The solid of an oversize hole looks like a washer, but fills a ply from face to face. */
    private Candidate withoutWideHoles() {
        Drawn drawn = candidate.drawn();
        if (!Each.any(drawn.hardware(), piece -> piece.form() == Hardware.Form.ROUND)) {
            return candidate;
        }
        List<Hardware> hardware = new ArrayList<>();
        List<Drill> drills = new ArrayList<>(candidate.drills());
        for (Hardware piece : drawn.hardware()) {
            Span span = piece.span();
            boolean hole = false;
            for (Passage ply : piece.form() == Hardware.Form.ROUND ? met : List.<Passage>of()) {
                hole |= ply.way() == Passage.Way.SOLID
                        && Math.abs(ply.span().from() - span.from()) < 0.4
                        && Math.abs(ply.span().to() - span.to()) < 0.4;
            }
            if (hole) {
                Vec3 centre = drawn.point().plus(drawn.axis().times(span.middle()));
                drills.add(new Drill(
                        centre, drawn.axis(), span.length(), piece.width().mm(), Vec3.ZERO));
            } else {
                hardware.add(piece);
            }
        }
        if (hardware.size() < drawn.hardware().size()) {
            candidate = candidate.with(drawn.kind(), hardware, drawn.pieces(), drills);
        }
        return candidate;
    }

    /** A small square plate under the head or nut, on a joint that is whole without it, is a washer. */
    private boolean takePlateWashers(List<Passage> plies) {
        Drawn drawn = candidate.drawn();
        int fewest = drawn.kind() == Fastener.Kind.ANCHOR ? 1 : 2;
        if (plies.size() <= fewest) {
            return false;
        }
        List<Passage> rest = new ArrayList<>(plies);
        List<Hardware> hardware = new ArrayList<>(drawn.hardware());
        List<ElementRef> pieces = new ArrayList<>(drawn.pieces());
        for (int end = 0; end < 2 && rest.size() > 1; end++) {
            int at = end == 0 ? 0 : rest.size() - 1;
            Passage ply = rest.get(at);
            Optional<Hardware> washer =
                    rest.size() > fewest ? asWasher(ply, rest.get(end == 0 ? 1 : at - 1)) : Optional.empty();
            if (washer.isPresent()) {
                rest.remove(at);
                met.remove(ply);
                hardware.add(washer.get());
                pieces.add(ply.item().ref());
            }
        }
        hardware.sort(Comparator.comparingDouble(piece -> piece.span().middle()));
        candidate = candidate.with(drawn.kind(), hardware, pieces, candidate.drills());
        return rest.size() < plies.size();
    }

    /** Whether another part stands on the rim of a plate or against its edge, as a column under its cap plate. */
    private boolean attached(Passage ply, Passage under) {
        Part plate = ply.part();
        Vec3 half = plate.size().times(0.5);
        double side = Math.signum(plate.axes().z().dot(candidate.drawn().axis())
                * (ply.span().middle() - under.span().middle()));
        for (Item item : scene.index().meeting(ply.item().box().grown(1))) {
            Part other = item.isPart() && !item.equals(ply.item()) && !item.equals(under.item()) ? item.part() : null;
            if (other == null || Each.any(met, passage -> passage.item().equals(item) && passage.base())) {
                continue;
            }
            for (Vec3 way : List.of(Vec3.X, Vec3.Y, Vec3.X.negated(), Vec3.Y.negated())) {
                double reach = Math.abs(way.dot(half));
                Vec3 onRim = way.times(reach - 2).plus(Vec3.Z.times(side * (half.z() + 1)));
                if (other.solid().contains(plate.axes().toWorld(onRim))
                        || other.solid().contains(plate.axes().toWorld(way.times(reach + 0.3)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private Optional<Hardware> asWasher(Passage ply, Passage under) {
        Drawn drawn = candidate.drawn();
        Part part = ply.part();
        Vec3 size = part.size();
        Vec3 centre = part.axes().origin().minus(drawn.point());
        if (size.x() > (under.timber() ? 6 : 5) * drawn.diameter() + 0.1
                || size.y() < 0.7 * size.x()
                || ply.base()
                || ply.timber()
                || under.base()
                || under.part().size().x() < 1.3 * size.x()
                || centre.minus(drawn.axis().times(centre.dot(drawn.axis()))).length() > 0.1 * size.x()
                || Scene.given(part.inputs(), "ply")
                || drawn.kind() == Fastener.Kind.PIN
                || attached(ply, under)) {
            return Optional.empty();
        }
        boolean round = part.solid().uncut().vertices().size() > 20
                && !part.solid().contains(part.axes().toWorld(new Vec3(0.45 * size.x(), 0.45 * size.y(), 0)));
        Hardware.Form form = !ply.flat() ? Hardware.Form.TAPERED : round ? Hardware.Form.ROUND : Hardware.Form.SQUARE;
        return Optional.of(new Hardware(
                Hardware.Role.WASHER,
                form,
                ply.span(),
                Length.ofMm(Measured.mm(size.y())),
                Length.ofMm(Measured.mm(round ? size.x() : Math.hypot(size.x(), size.y())))));
    }
}
