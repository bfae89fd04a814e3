package org.boltwright.rules.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boltwright.core.catalogue.BoltSet;
import org.boltwright.core.catalogue.ScrewThread;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.rules.Check;
import org.boltwright.core.rules.Comparison;
import org.boltwright.core.rules.Finding;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.rules.Verdict;
import org.boltwright.core.units.Length;
import org.boltwright.core.working.Message;
import org.boltwright.core.working.Working;

/** Whether a bolt is long enough to fill its nut, and short enough for the nut to be run down. */
final class Lengths {
    private final Sheet sheet;
    private final Bolt bolt;
    /** From under the head to the tip, and to the face that the nut sits on. */
    private final double length;

    private final double seat;

    private Lengths(Sheet sheet, Bolt bolt) {
        this.sheet = sheet;
        this.bolt = bolt;
        Fastener fastener = bolt.fastener;
        if (bare()) {
            // A bare shank may be a symbol, and does not tell where its head is.
            this.length = Math.max(
                    fastener.length().mm(),
                    fastener.stated().length().map(Length::mm).orElse(0.0));
            this.seat = bolt.grip.length();
            return;
        }
        double onPlies = bolt.grip.to() + bolt.washers();
        double drawn = bolt.nuts.isEmpty() ? onPlies : bolt.nuts.get(0).span().from();
        // A nut may be let into timber, but in steel it must be brought out to the face.
        this.seat = (bolt.thread.isPresent() ? Math.max(drawn, onPlies) : drawn)
                - fastener.shank().from();
        this.length = fastener.length().mm();
    }

    static void check(Sheet sheet, List<Bolt> bolts) {
        Lengths last = null;
        Finding found = null;
        for (Bolt bolt : bolts) {
            if (!bolt.takesNut()) {
                rodEnds(sheet, bolt);
            } else if (bolt.screwedInto().isEmpty()) {
                Lengths lengths = new Lengths(sheet, bolt);
                // Most groups are alike throughout, and one working serves them all.
                if (last == null || found == null || found.status() != Verdict.PASS || !lengths.like(last)) {
                    found = lengths.finding();
                    bolt.length = found.status();
                    sheet.add(found);
                }
                last = lengths;
            }
        }
    }

    private boolean bare() {
        return bolt.fastener.hardware().isEmpty();
    }

    private boolean like(Lengths other) {
        return Math.abs(length - other.length) + Math.abs(seat - other.seat) < 1e-3
                && Math.abs(bolt.nutHeight() - other.bolt.nutHeight()) < 1e-3
                && bolt.nuts.size() == other.bolt.nuts.size()
                && bolt.wrongGrip == other.bolt.wrongGrip
                && Math.abs(bolt.lostGrip.mm() - other.bolt.lostGrip.mm()) < 1e-3
                && bolt.fastener.diameter().mm()
                        == other.bolt.fastener.diameter().mm()
                && bolt.fastener.grade().equals(other.bolt.fastener.grade())
                && Objects.equals(bolt.fastener.stated(), other.bolt.fastener.stated());
    }

    private Finding finding() {
        boolean drawn = !bolt.nuts.isEmpty();
        Working working = new Working()
                .given("L", Length.ofMm(length), "length under the head")
                .given("Lc", Length.ofMm(seat), "from the head to the seat of the nut: plies, gaps and washers")
                .given(
                        "m",
                        Length.ofMm(bolt.nutHeight()),
                        drawn ? "height of the nut" : "height of the lowest nut, 0.8 d");
        if (!drawn) {
            sheet.assume("no nut is drawn: one 0.8 diameters high is taken");
        }
        Length actual = Length.ofMm(length);
        Length flush = working.length("Lmin", "Lc + m");
        Check check = Rules.LENGTH.check().at(bolt.place()).working(working);
        check.comparing(new Comparison(actual, Comparison.Bound.AT_LEAST, flush));
        if (bare() && bolt.fastener.stated().length().isEmpty() && Math.abs(length - seat) < 0.5) {
            return check.warn("the bolt is drawn through its grip of {} only, and states no length", actual);
        }
        if (!Comparison.atLeast(actual.plus(sheet.inputs().get(Tolerances.SHORTFALL)), flush)) {
            return check.fail(
                    "the bolt is too short: {} where its grip of {} needs {} to fill the nut",
                    actual,
                    Length.ofMm(bolt.grip.length()),
                    flush);
        }
        Length projection = Length.ofMm(Math.max(0, length - flush.mm()));
        if (bolt.thread.isPresent()) {
            Optional<Finding> remark = tooLong(working.copy(), projection).or(() -> barely(working.copy(), projection));
            if (remark.isPresent()) {
                return remark.get();
            }
        }
        return check.comparing(
                        new Comparison(actual, Comparison.Bound.AT_LEAST, Length.ofMm(Math.min(length, flush.mm()))))
                .pass("length {} fills the nut and stands out of it by {}", actual, projection);
    }

    /** American practice is content with a tip that is flush. */
    private Optional<Finding> barely(Working working, Length projection) {
        ScrewThread thread = bolt.thread.orElseThrow();
        double pitches = sheet.inputs().get(Tolerances.LEAST_PROJECTION);
        if (thread.series() != ScrewThread.Series.METRIC
                || Comparison.atLeast(projection, thread.pitch().times(pitches))) {
            return Optional.empty();
        }
        working.given("P", thread.pitch(), "pitch of " + thread.name()).given("n", pitches, "pitches beyond the nut");
        Length wanted = working.length("Lreq", "Lmin + n * P");
        return Optional.of(Rules.LENGTH
                .check()
                .at(bolt.place())
                .working(working)
                .comparing(new Comparison(Length.ofMm(length), Comparison.Bound.AT_LEAST, wanted))
                .warn(
                        "the bolt fills its nut, but stands out of it by {} where {} are asked for",
                        projection,
                        thread.pitch().times(pitches)));
    }

    private Optional<Finding> tooLong(Working working, Length projection) {
        if (bolt.wrongGrip) {
            return Optional.empty();
        }
        Check check = Rules.LENGTH.check().at(bolt.place());
        Length actual = Length.ofMm(length);
        Threading thread = Threading.of(bolt).orElse(null);
        // Where no nut is drawn, neither is the washer under it.
        Length unseen = bolt.nuts.isEmpty() && bolt.washers() == 0
                ? BoltSet.of(bolt.thread.orElseThrow()).washerThickness()
                : Length.ZERO;
        if (thread != null
                && !Comparison.atMost(
                        actual.minus(bolt.lostGrip),
                        thread.length().plus(Length.ofMm(seat)).plus(unseen))) {
            working.given("tw", unseen, "a washer that is not drawn");
            working.given("b", thread.length(), "length of the thread, " + thread.source());
            Length most = working.length("Lmax", "Lc + tw + b");
            check.working(working).comparing(new Comparison(actual, Comparison.Bound.AT_MOST, most));
            Message fault = Message.of(
                    "the bolt is too long: the nut would have to run {} onto the unthreaded shank", actual.minus(most));
            if (!thread.certain()) {
                return Optional.of(check.warn("{}, unless the bolt is threaded to its head", fault));
            }
            return Optional.of(
                    bolt.nuts.isEmpty()
                            ? check.warn("{}, unless more washers make that up", fault)
                            : check.finding(Verdict.FAIL, fault));
        }
        double lockNuts = 0;
        for (int i = 1; i < bolt.nuts.size(); i++) {
            lockNuts += bolt.nuts.get(i).span().length();
        }
        Length free = projection.minus(Length.ofMm(lockNuts));
        Length most = sheet.inputs().get(Tolerances.MOST_PROJECTION);
        return Comparison.atMost(free.minus(bolt.lostGrip), most)
                ? Optional.empty()
                : Optional.of(check.working(working)
                        .comparing(new Comparison(free, Comparison.Bound.AT_MOST, most))
                        .warn("the bolt is too long: it stands out of its nut by {}, more than {}", free, most));
    }

    /** A rod or anchor may be of any length that fills the nuts which are drawn on it. */
    private static void rodEnds(Sheet sheet, Bolt bolt) {
        Fastener fastener = bolt.fastener;
        if (fastener.kind() == Fastener.Kind.RIVET || fastener.kind() == Fastener.Kind.COTTER) {
            return;
        }
        for (Hardware nut : fastener.hardware(Hardware.Role.NUT)) {
            Length filled = Length.ofMm(Math.max(0, nut.span().overlap(fastener.shank())));
            if (!Comparison.atLeast(filled.plus(sheet.inputs().get(Tolerances.SHORTFALL)), nut.height())) {
                bolt.length = Verdict.FAIL;
                sheet.add(Rules.LENGTH
                        .check()
                        .at(bolt.place())
                        .comparing(new Comparison(filled, Comparison.Bound.AT_LEAST, nut.height()))
                        .fail("the {} is too short: it fills {} of a nut {} high", bolt.kind(), filled, nut.height()));
            }
        }
    }
}
