package org.boltwright.rules.model;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Ply;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Solid;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.model.ElementRef;
import org.boltwright.core.settings.SettingType;
import org.boltwright.core.units.Length;

/** Finds the parts and other fasteners that the pieces of one fastener reach into. */
record Hits(Bolt bolt, List<Obstacle> obstacles, List<Fastener> nearby, Length tolerance) {
    /** Other fasteners of its own group count only if asked for. */
    List<Hit> of(Drum piece, boolean withOwnGroup) {
        List<Hit> hits = new ArrayList<>();
        Span inner = inner(piece);
        if (inner.length() >= 0) {
            Vec3 from = local(piece, inner.from());
            Vec3 to = local(piece, inner.to());
            for (Obstacle obstacle : obstacles) {
                if (obstacle.near(from, to, piece.radius()) && mayMeet(obstacle, piece, inner)) {
                    intoPart(piece, obstacle, inner, hits);
                }
            }
        }
        for (Fastener other : nearby) {
            List<Drum> drums = Drum.of(other);
            drums.add(Drum.of(other, "shank", other.shank(), other.diameter().mm() / 2));
            intoFastener(piece, other, drums, hits);
        }
        // Within a group, anything short of heads or nuts that meet is a matter of spacing.
        List<Fastener> group = withOwnGroup && !piece.washer() ? bolt.connection.fasteners() : List.of();
        for (int i = 0; i < group.size(); i++) {
            Fastener other = group.get(i);
            if (i != bolt.index && other.position().distance(bolt.fastener.position()) < 3 * piece.radius()) {
                List<Drum> drums = Drum.of(other);
                drums.removeIf(Drum::washer);
                intoFastener(piece, other, drums, hits);
            }
        }
        return hits;
    }

    private void intoFastener(Drum piece, Fastener other, List<Drum> drums, List<Hit> hits) {
        for (Drum drum : drums) {
            double depth = piece.overlap(drum);
            if (depth > 0) {
                String what = "the " + drum.name() + " of another " + SettingType.word(other.kind());
                hits.add(new Hit(
                        piece.name(), piece.washer() || drum.washer(), depth, what, other.element(), List.of()));
            }
        }
    }

    /** Looks from the face of the grip outwards, so that a piece which is wholly buried is met too. */
    private boolean mayMeet(Obstacle obstacle, Drum piece, Span inner) {
        Span grip = bolt.grip;
        boolean proud = inner.from() > grip.to() || inner.to() < grip.from();
        return !proud
                || obstacle.touches(
                        local(piece, Math.min(inner.from(), grip.to() + margin())),
                        local(piece, Math.max(inner.to(), grip.from() - margin())),
                        piece.radius());
    }

    private double margin() {
        return tolerance.mm() + 2 * Solid.TOLERANCE;
    }

    private Vec3 local(Drum piece, double station) {
        return bolt.connection.frame().toLocal(piece.at(station));
    }

    /** The stretch of a piece that must be clear; of negative length if the tolerance takes all of it. */
    private Span inner(Drum piece) {
        // On a sloping flange a piece touches with one edge before its middle does.
        double slope = 0;
        for (Ply ply : bolt.fastener.plies()) {
            slope = Math.max(slope, Math.abs(ply.slope().base()));
        }
        double margin = margin();
        double lean = slope == 0 ? 0 : Math.tan(Math.min(slope, 0.5)) * piece.radius();
        boolean tipSide = piece.span().middle() > bolt.grip.middle();
        double from = piece.span().from() + margin + (tipSide ? lean : 0);
        double to = piece.span().to() - margin - (tipSide ? 0 : lean);
        return new Span(from, to);
    }

    private void intoPart(Drum piece, Obstacle obstacle, Span inner, List<Hit> hits) {
        ElementRef element = obstacle.part.element();
        Obstacle.Nearest nearest = null;
        for (double level : new double[] {inner.from(), inner.to()}) {
            Obstacle.Nearest found = obstacle.nearest(local(piece, level), piece.radius());
            nearest = found != null && (nearest == null || found.distance() < nearest.distance()) ? found : nearest;
        }
        Frame frame = bolt.connection.frame();
        if (nearest == null) {
            // A thin part may lie across it between the two levels; look beside any hole in that.
            double across = reachInto(obstacle, piece, frame.x(), inner);
            if (across > 0 && reachInto(obstacle, piece, frame.x().negated(), inner) > 0) {
                hits.add(new Hit(piece.name(), piece.washer(), across, element.label(), element, List.of()));
            }
            return;
        }
        double depth = piece.radius() - nearest.distance();
        if (!piece.name().equals("socket")) {
            // It may come clear sooner along its axis than sideways.
            double lengthwise = reachInto(
                    obstacle,
                    piece,
                    frame.directionToWorld(nearest.to().minus(nearest.from()).unit()),
                    inner);
            depth = lengthwise > 0 ? Math.min(depth, lengthwise) : depth;
        }
        hits.add(new Hit(
                piece.name(), piece.washer(), depth, element.label(), element, List.of(nearest.from(), nearest.to())));
    }

    /** How far a piece must move along its axis to clear a part, judged just within its rim on one side. */
    private static double reachInto(Obstacle obstacle, Drum piece, Vec3 side, Span inner) {
        Vec3 aside = side.times(0.99 * piece.radius());
        double depth = 0;
        for (Span span : obstacle.part.solid().along(piece.point().plus(aside), piece.axis())) {
            if (span.overlap(inner) >= 0) {
                depth = Math.max(
                        depth,
                        Math.min(
                                piece.span().to() - span.from(),
                                span.to() - piece.span().from()));
            }
        }
        return depth;
    }
}
