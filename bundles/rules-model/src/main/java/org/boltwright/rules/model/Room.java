package org.boltwright.rules.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.boltwright.core.catalogue.BoltSet;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.connection.NearbyFasteners;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.model.ElementRef;
import org.boltwright.core.rules.Comparison;
import org.boltwright.core.rules.Finding;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Rule;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.rules.Verdict;
import org.boltwright.core.units.Length;
import org.boltwright.core.working.Message;
import org.boltwright.core.working.Working;
import org.jspecify.annotations.Nullable;

/** The room around a fastener's ends: for the ends themselves, for a spanner, and to put the bolt in. */
final class Room {
    private final Sheet sheet;
    private final Bolt bolt;
    private final List<Obstacle> obstacles;
    private final Hits hits;
    private final Length tolerance;
    private final List<Finding> findings = new ArrayList<>();

    private Room(Sheet sheet, Bolt bolt, List<Obstacle> obstacles, List<Fastener> nearby) {
        this.sheet = sheet;
        this.bolt = bolt;
        this.obstacles = obstacles;
        this.tolerance = sheet.inputs().get(Tolerances.CLASH);
        this.hits = new Hits(bolt, obstacles, nearby, tolerance);
    }

    static void check(Sheet sheet, List<Bolt> bolts) {
        Connection connection = sheet.connection();
        List<Obstacle> obstacles = Obstacle.at(connection);
        List<Fastener> nearby = connection
                .feature(NearbyFasteners.class)
                .map(NearbyFasteners::fasteners)
                .orElse(List.of());
        List<Finding> all = new ArrayList<>();
        for (Bolt bolt : bolts) {
            Room room = new Room(sheet, bolt, beside(sheet, bolt, obstacles), nearby);
            if (bolt.fastener.grip().isPresent()
                    && room.clear()
                    && bolt.thread.isPresent()
                    && room.reachable()
                    && room.spanner()) {
                room.insertion();
            }
            all.addAll(room.findings);
        }
        if (all.isEmpty()) {
            return;
        }
        // Findings that name the same elements become one.
        Map<Rule, Set<ElementRef>> others = new HashMap<>();
        all.forEach(each -> others.computeIfAbsent(each.rule(), rule -> new LinkedHashSet<>())
                .addAll(each.place().others()));
        for (Finding each : all) {
            Place place = each.place().with(List.copyOf(others.getOrDefault(each.rule(), Set.of())));
            sheet.add(new Finding(
                    each.rule(),
                    each.status(),
                    each.message(),
                    each.comparison(),
                    each.loadCase(),
                    place,
                    each.working()));
        }
    }

    /** Those that its widest piece or a socket could meet. */
    private static List<Obstacle> beside(Sheet sheet, Bolt bolt, List<Obstacle> obstacles) {
        double width = 2 * bolt.fastener.diameter().mm();
        for (Hardware piece : bolt.fastener.hardware()) {
            width = Math.max(width, piece.corners().mm());
        }
        double radius = width * Math.max(1, sheet.inputs().get(Tolerances.SOCKET));
        return Each.where(obstacles, obstacle -> obstacle.beside(bolt.fastener.position(), radius));
    }

    private boolean clear() {
        Hit worst = null;
        for (Drum piece : pieces()) {
            for (Hit hit : hits.of(piece, true)) {
                boolean counts = !Comparison.atMost(Length.ofMm(hit.depth()), tolerance);

                // A ply that the bolt was not made for takes up the place of its washer, and has been named.
                if (counts
                        && !(hit.washer() && bolt.undrilled.contains(hit.element()))
                        && (worst == null || rank(hit) > rank(worst) + 1e-3)) {
                    worst = hit;
                }
            }
        }
        if (worst == null) {
            return true;
        }
        Length depth = Length.ofMm(worst.depth());
        Length most = sheet.inputs().get(Tolerances.ENCROACHMENT);
        boolean fails = !worst.washer() && !Comparison.atMost(depth, most);
        findings.add(Rules.CLASH
                .check()
                .at(place(worst))
                .comparing(new Comparison(depth, Comparison.Bound.AT_MOST, fails ? most : tolerance))
                .finding(
                        fails ? Verdict.FAIL : Verdict.WARN,
                        Message.of("the {} clashes with {} by {}", worst.piece(), worst.what(), depth)));
        return false;
    }

    /** A washer can be clipped, so anything else that is hit matters more. */
    private static double rank(Hit hit) {
        return hit.washer() ? hit.depth() / 1000 : hit.depth();
    }

    /** What stands proud of the plies. Where the length is at fault, so is the place of tip and nut. */
    private List<Drum> pieces() {
        Fastener fastener = bolt.fastener;
        List<Drum> pieces = Drum.of(fastener);
        boolean tooShort = bolt.length == Verdict.FAIL
                && fastener.shank().to() < bolt.grip.to() + bolt.washers() + bolt.nutHeight();
        if (tooShort) {
            pieces.removeIf(piece -> piece.span().middle() > bolt.grip.middle());
        }
        double radius = fastener.diameter().mm() / 2;
        double clear = bolt.nuts.isEmpty()
                ? bolt.grip.to()
                : bolt.nuts.get(bolt.nuts.size() - 1).span().to();
        if (fastener.shank().to() > clear && fastener.kind() != Fastener.Kind.ANCHOR) {
            pieces.add(Drum.of(fastener, "tip", new Span(clear, fastener.shank().to()), radius));
        }
        return pieces;
    }

    /** A nut cannot be put on far inside a hollow section. */
    private boolean reachable() {
        Vec3 nut = bolt.at(bolt.grip.to() + bolt.washers() + bolt.nutHeight() / 2);
        for (Obstacle obstacle : obstacles) {
            Length depth = Length.ofMm(
                    obstacle.depthWithin(nut, bolt.fastener.diameter().mm()));
            if (depth.mm() > 0 && bolt.screwedInto().isEmpty()) {
                Length reach = sheet.inputs().get(Tolerances.REACH);
                if (!Comparison.atMost(depth, reach)) {
                    ElementRef tube = obstacle.part.element();
                    findings.add(Rules.SPANNER
                            .check()
                            .at(bolt.place().with(List.of(tube)))
                            .comparing(new Comparison(depth, Comparison.Bound.AT_MOST, reach))
                            .warn(
                                    "no spanner reaches the nut: it lies inside {}, {} from its end",
                                    tube.label(),
                                    depth));
                    return false;
                }
            }
        }
        return true;
    }

    /** The nut is the end that is turned; the head need only be held. */
    private boolean spanner() {
        double flats = bolt.nuts.isEmpty()
                ? BoltSet.of(bolt.thread.orElseThrow()).flats().mm()
                : bolt.nuts.get(0).width().mm();
        double seat = bolt.nuts.isEmpty()
                ? bolt.grip.to() + bolt.washers()
                : bolt.nuts.get(0).span().from();
        double width = sheet.inputs().get(Tolerances.SOCKET);
        // A socket drives on the outer half of a nut, and so may stand clear of a fillet.
        Span driven = new Span(seat + bolt.nutHeight() / 2, seat + bolt.nutHeight());
        Drum socket = Drum.of(bolt.fastener, "socket", driven, width * flats / 2);
        Hit worst = Each.greatest(hits.of(socket, false), Hit::depth).orElse(null);
        if (worst == null || bolt.length != Verdict.PASS || Comparison.atMost(Length.ofMm(worst.depth()), tolerance)) {
            return true;
        }
        Working working = new Working()
                .given("s", Length.ofMm(flats), "width of the nut across flats")
                .given("k", width, "width of a socket over s");
        Length needed = working.length("r", "k * s / 2");
        Length free = Length.ofMm(Math.max(0, socket.radius() - worst.depth()));
        findings.add(Rules.SPANNER
                .check()
                .at(place(worst))
                .working(working)
                .comparing(new Comparison(free, Comparison.Bound.AT_LEAST, needed))
                .warn(
                        "no room for a spanner on the nut: {} is {} from the axis, and a socket needs {}",
                        worst.what(),
                        free,
                        needed));
        return false;
    }

    /** A bolt is pushed in from its own length away. Whatever is erected after it is not in its way, so this only warns. */
    private void insertion() {
        Fastener fastener = bolt.fastener;
        Optional<Hardware> head = fastener.head();
        if (head.isEmpty()) {
            return;
        }
        double needed = fastener.shank().join(head.get().span()).length();
        Hit before = inTheWay(bolt.grip.from(), -1, needed);
        if (before == null) {
            return;
        }
        Length free = Length.ofMm(needed - before.depth());
        boolean turnable = inTheWay(bolt.grip.to(), 1, needed) == null;
        findings.add(Rules.INSERTION
                .check()
                .at(place(before))
                .comparing(new Comparison(free, Comparison.Bound.AT_LEAST, Length.ofMm(needed)))
                .warn(
                        "no room to insert the bolt: it is {} long over its head, and {} is {} from the ply; {}",
                        Length.ofMm(needed),
                        before.what(),
                        free,
                        turnable ? "it fits from the other side" : "the other side is blocked too"));
    }

    private @Nullable Hit inTheWay(double face, int outwards, double needed) {
        Vec3 start = bolt.at(face);
        Vec3 direction = bolt.fastener.axis().times(outwards);
        // Its play in the hole lets it go in at a tilt.
        double tilting = sheet.inputs().get(Tolerances.ENCROACHMENT).mm();
        Vec3 from = bolt.connection.frame().toLocal(bolt.at(face + outwards * tolerance.mm()));
        Vec3 to = bolt.connection.frame().toLocal(bolt.at(face + outwards * needed));
        Hit first = null;
        for (Obstacle obstacle : obstacles) {
            if (!obstacle.near(from, to, 0)) {
                continue;
            }
            for (Span span : obstacle.part.solid().along(start, direction)) {
                double depth = needed - span.from();
                if (span.from() > tolerance.mm() && depth > (first == null ? tilting : first.depth())) {
                    first = new Hit(
                            "bolt", false, depth, obstacle.part.element().label(), obstacle.part.element(), List.of());
                }
            }
        }
        return first;
    }

    private Place place(Hit hit) {
        return bolt.place().marked(hit.mark()).with(List.of(hit.element()));
    }
}
