package org.boltwright.recognition.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.connection.Spacers;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.units.Length;
import org.boltwright.core.working.Message;
import org.boltwright.recognition.fastener.Candidate;
import org.boltwright.recognition.fastener.Drawn;
import org.boltwright.recognition.fastener.Drill;
import org.boltwright.recognition.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Picks a fastener's plies among all that its axis meets, and tells whether they fill its grip. */
final class Grip {
    /** Plies no farther apart than this lie on each other, as far as erection goes. */
    static final double CONTACT = 3;

    static final Comparator<Passage> IN_ORDER = (one, other) -> {
        int order = Double.compare(
                Math.rint(20 * one.span().middle() + 0.13),
                Math.rint(20 * other.span().middle() + 0.13));
        return order != 0 ? order : Scene.BY_IDENTITY.compare(one.item(), other.item());
    };

    private static final double TOUCH = 0.5;

    private final Candidate candidate;
    private final Drawn drawn;
    private final double diameter;
    /** The head, or the first nut of a rod. */
    private final @Nullable Hardware start;
    /** The nut, or a rivet's second head. */
    private final @Nullable Hardware stop;

    private final List<Passage> plies = new ArrayList<>();

    Grip(Candidate candidate, List<Passage> met) {
        this.candidate = candidate;
        this.drawn = candidate.drawn();
        this.diameter = drawn.diameter();
        List<Hardware> ends = new ArrayList<>();
        for (Hardware piece : drawn.hardware()) {
            if (piece.role() != Hardware.Role.WASHER) {
                ends.add(piece);
            }
        }
        Hardware first = ends.isEmpty() ? null : ends.get(0);
        boolean opens = first != null
                && (first.role() == Hardware.Role.HEAD
                        || (ends.size() > 1
                                && first.span().middle() < drawn.shank().middle()));
        start = opens ? first : null;
        stop = ends.size() > (opens ? 1 : 0) ? ends.get(ends.size() - 1) : null;
        List<Passage> ordered = new ArrayList<>(met);
        ordered.sort(IN_ORDER);
        double limit = limit(ordered);
        for (Passage passage : ordered) {
            if (!passage.base() && passage.way() != Passage.Way.BESIDE && takes(passage, limit)) {
                plies.add(passage);
            }
        }
        for (Passage passage : ordered) {
            if (!passage.base() && passage.way() == Passage.Way.BESIDE && fills(passage, ordered)) {
                plies.add(passage);
                plies.sort(IN_ORDER);
            }
        }
        slotTimbers();
        for (Passage passage : ordered) {
            if (passage.base() && passage.way() != Passage.Way.BESIDE) {
                addBase(passage);
            }
        }
    }

    /** In order from the head. */
    List<Passage> plies() {
        return plies;
    }

    private double from() {
        return start == null || sunk(start)
                ? drawn.shank().from()
                : start.span().to();
    }

    private static boolean sunk(Hardware head) {
        return head.form() == Hardware.Form.COUNTERSUNK || head.form() == Hardware.Form.HOOK;
    }

    private double to() {
        return stop == null
                ? drawn.shank().to()
                : sunk(stop) ? stop.span().to() : stop.span().from();
    }

    /** Where the grip ends if the nut bears on a ply, its washers and a lock nut counted; else infinite. */
    private double limit(List<Passage> met) {
        double seat = to();
        List<Hardware> hardware = drawn.hardware();
        for (int i = hardware.size() - 1; i >= 0 && stop != null; i--) {
            Span span = hardware.get(i).span();
            seat = span.from() < seat && span.to() > seat - 1 && !sunk(hardware.get(i)) ? span.from() : seat;
        }
        for (Passage passage : met) {
            if (stop != null && !passage.base() && Math.abs(passage.span().to() - seat) <= 1.5) {
                return passage.span().to();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private boolean takes(Passage passage, double limit) {
        Span span = passage.span();
        if (span.to() <= from() + TOUCH || lengthwise(passage) || buriesHead(passage)) {
            return false;
        }
        if (drilled(span)) {
            return true;
        }
        Passage last = plies.isEmpty() ? null : plies.get(plies.size() - 1);
        double gap = last == null ? 0 : span.from() - last.span().to();
        boolean holed = passage.way() == Passage.Way.HOLE;
        if (span.from() < Math.min(limit, to()) - TOUCH) {
            // Without a nut, a tip that pokes into something beyond the nut's place is a clash.
            return stop != null || gap <= 0.8 * diameter || holed || span.to() <= to() + TOUCH || !needsNut();
        }
        if (stop != null
                && last != null
                && gap <= TOUCH
                && span.to() <= stop.span().middle()) {
            // The shank passes right through it and the nut lies behind it, with no room left for the washer.
            return true;
        }
        // What a bolt falls short of is its ply if it lies on the last one, unless the joint is whole without it.
        boolean reached =
                last != null ? gap <= CONTACT : span.from() < to() + TOUCH && span.from() < from() + 2 * diameter;
        if (!reached || !needsNut() || !(holed || passage.timber() || passage.thickness() <= 5 * diameter)) {
            return false;
        }
        if (last == null || holed || parts() < 2 || candidate.told().grip() > span.middle() - from()) {
            return true;
        }
        boolean tapped = stop == null && to() - last.span().from() >= 0.8 * diameter;
        return Double.isInfinite(limit) && !tapped;
    }

    private boolean needsNut() {
        return drawn.kind() == Fastener.Kind.BOLT || drawn.kind() == Fastener.Kind.RIVET;
    }

    /** Whether the axis runs along a web or a bar, which it clashes with and does not hold. */
    private boolean lengthwise(Passage passage) {
        boolean deep = !passage.timber() && passage.thickness() > Math.max(12 * diameter, 250);
        boolean tapped =
                drawn.kind() == Fastener.Kind.SCREW || passage.part().size().z() > 1.5 * diameter;
        return (deep || (passage.edgewise(drawn.axis()) && !tapped))
                && passage.span().overlap(drawn.shank()) < passage.thickness() - 1;
    }

    /** A head may be sunk into its first ply, but something that mostly lies over the head is a clash. */
    private boolean buriesHead(Passage passage) {
        double held = passage.span().to() - from();
        // A stud has no head, and is screwed into what lies beyond its bare end.
        boolean stud = start == null && stop != null && held >= 2 && !passage.timber();
        return !stud
                && held < passage.thickness() / 2
                && !(passage.timber() ? held > diameter : held >= 2 && passage.thickness() <= 2 * diameter);
    }

    private boolean drilled(Span span) {
        for (Drill drill : candidate.drills()) {
            if (drill.span(drawn.point(), drawn.axis()).overlap(span) > span.length() / 2) {
                return true;
            }
        }
        return false;
    }

    int parts() {
        int count = 0;
        for (int i = 0; i < plies.size(); i++) {
            int first = 0;
            while (!plies.get(first).item().equals(plies.get(i).item())) {
                first++;
            }
            count += first == i ? 1 : 0;
        }
        return count;
    }

    /** Whether a plate that the axis just misses takes up a place in the grip that is otherwise empty. */
    private boolean fills(Passage passage, List<Passage> met) {
        Span span = passage.span();
        if (span.from() < from() - 1
                || span.to() > to() + 1
                || (passage.thickness() > 5 * diameter && !passage.timber())) {
            return false;
        }
        for (Passage ply : plies) {
            if (ply.item().equals(passage.item()) || ply.span().overlap(span) > 1) {
                return false;
            }
        }
        if (open(span) < span.length() - 1
                || Each.any(met, other -> other.base() && other.span().overlap(span) > 1)) {
            return false;
        }
        double end =
                plies.isEmpty() ? from() : plies.get(plies.size() - 1).span().to();
        if (drawn.kind() == Fastener.Kind.ANCHOR) {
            return stop != null && open(new Span(span.to(), to())) <= CONTACT;
        }
        return stop != null || span.to() <= end + 1 || drilled(span) || (parts() < 2 && span.from() - end <= CONTACT);
    }

    /** The slot for a plate that is let into a timber is often not cut, and the wood on each side is a ply. */
    private void slotTimbers() {
        for (int i = 0; i < plies.size(); i++) {
            Passage wood = plies.get(i);
            for (int k = 0; wood.timber() && k < plies.size(); k++) {
                Passage plate = plies.get(k);
                Span before = new Span(wood.span().from(), plate.span().from());
                Span after = new Span(plate.span().to(), wood.span().to());
                if (!plate.timber() && plate.flat() && Math.min(before.length(), after.length()) > diameter) {
                    plies.set(i, wood.at(before));
                    plies.add(wood.at(after));
                    plies.sort(IN_ORDER);
                    slotTimbers();
                    return;
                }
            }
        }
    }

    /** Concrete is seldom cut around what is cast into it, so the base is its longest stretch between the plies. */
    private void addBase(Passage passage) {
        Span shank = drawn.shank();
        Span best = null;
        double from = passage.span().from();
        for (int i = 0; i <= plies.size(); i++) {
            double to = Math.min(
                    passage.span().to(), i < plies.size() ? plies.get(i).span().from() : Double.POSITIVE_INFINITY);
            Span free = new Span(from, to);
            best = to > from && (best == null || free.overlap(shank) > best.overlap(shank)) ? free : best;
            from = i < plies.size() ? Math.max(from, plies.get(i).span().to()) : from;
        }
        if (best == null) {
            return;
        }
        double held = best.overlap(drawn.kind() == Fastener.Kind.ANCHOR ? shank : new Span(from(), to()));
        boolean steelwork = parts() > 1 && drawn.kind() != Fastener.Kind.ANCHOR;
        if (held >= (steelwork ? 3 : 0.5) * diameter) {
            plies.add(passage.at(best));
            plies.sort(IN_ORDER);
        }
    }

    /** The length of a stretch that no ply, washer, nut or sleeve takes up. */
    private double open(Span stretch) {
        double open = stretch.length();
        for (Passage ply : plies) {
            open -= Math.max(0, ply.span().overlap(stretch));
        }
        for (Hardware piece : drawn.hardware()) {
            open -= Math.max(0, piece.span().overlap(stretch));
        }
        for (Spacers.Sleeve sleeve : candidate.sleeves()) {
            open -= Math.max(0, sleeve.span().overlap(stretch));
        }
        return open;
    }

    /** What speaks for a ply that was not found. */
    Optional<Message> unexplained() {
        if (plies.isEmpty()) {
            return Optional.empty();
        }
        Span held = new Span(
                plies.get(0).span().from(), plies.get(plies.size() - 1).span().to());
        for (Drill drill : candidate.drills()) {
            Span span = drill.span(drawn.point(), drawn.axis());
            if (open(span) > Math.min(CONTACT, 0.8 * span.length()) && !enclosed(span) && !bedded(span)) {
                return missing("a hole is drawn for {} of its grip in which there is no part", open(span));
            }
        }
        // An open gap between the plies of a bolt or a rivet is a fault of the model, with a tolerance of its own.
        if ((drawn.kind() == Fastener.Kind.PIN || drawn.kind() == Fastener.Kind.ANCHOR) && widestGap() > 0) {
            return missing("{} between two of its plies is empty", widestGap());
        }
        if (drawn.kind() != Fastener.Kind.PIN) {
            Span under = new Span(from(), held.from());
            Span over = new Span(held.to(), to());
            if (start != null && !plies.get(0).base() && loose(under) && drawn.kind() != Fastener.Kind.ANCHOR) {
                return missing("{} between its head and the first ply is empty", open(under));
            }
            if (stop != null && loose(over) && !nutIn(over)) {
                return missing("{} between the last ply and its nut is empty", open(over));
            }
        }
        double lacking = candidate.told().grip() - held.length();
        boolean anchored = Each.any(plies, Passage::base);
        return lacking > Math.max(CONTACT, 0.2 * diameter) + washers() && !anchored
                ? missing("its stated grip is {} more than its plies", lacking)
                : Optional.empty();
    }

    /** The widest gap between plies that erection does not account for; zero if there is none. */
    double widestGap() {
        double widest = 0;
        for (int i = 1; i < plies.size(); i++) {
            Passage one = plies.get(i - 1);
            Passage other = plies.get(i);
            Span gap = new Span(one.span().to(), other.span().from());
            double allowed = drawn.kind() == Fastener.Kind.PIN
                    ? Math.max(CONTACT, 0.9 * Math.min(one.thickness(), other.thickness()))
                    : CONTACT;
            if (open(gap) > allowed + 0.25 && !enclosed(gap) && !bedded(gap) && !nutIn(gap)) {
                widest = Math.max(widest, open(gap));
            }
        }
        return widest;
    }

    private double washers() {
        double sum = 0;
        for (Hardware piece : drawn.hardware()) {
            sum += piece.role() == Hardware.Role.WASHER ? piece.span().length() : 0;
        }
        return sum;
    }

    /** Room for a washer that is not drawn is no sign of a ply. */
    private boolean loose(Span stretch) {
        double open = open(stretch);
        boolean washered = open < stretch.length() - TOUCH;
        return stretch.length() > 0 && open > (washered ? CONTACT : Math.max(CONTACT + 1, 0.2 * diameter)) + TOUCH;
    }

    private boolean nutIn(Span gap) {
        return Each.any(
                drawn.hardware(),
                piece -> piece.role() == Hardware.Role.NUT
                        && gap.contains(piece.span().middle())
                        && gap.length() - piece.span().length() > -TOUCH
                        && Each.any(plies, ply -> ply.span().overlap(piece.span()) > -0.6 * diameter));
    }

    /** Whether a stretch lies between two walls of one part. */
    private boolean enclosed(Span stretch) {
        for (int i = 0; i < plies.size(); i++) {
            for (int k = i + 1; k < plies.size(); k++) {
                if (plies.get(i).item().equals(plies.get(k).item())
                        && plies.get(i).span().from() <= stretch.from() + TOUCH
                        && plies.get(k).span().to() >= stretch.to() - TOUCH) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether a stretch lies between a base and a plate, where the grout is seldom modelled. */
    private boolean bedded(Span stretch) {
        return plies.size() > 1
                && stretch.from() >= plies.get(0).span().from() - TOUCH
                && stretch.to() <= plies.get(plies.size() - 1).span().to() + TOUCH
                && Each.any(plies, ply -> ply.base() && ply.span().overlap(stretch) > -TOUCH);
    }

    private static Optional<Message> missing(String what, double length) {
        return Optional.of(Message.of(what, Length.ofMm(Math.rint(10 * length + 0.013) / 10)));
    }
}
