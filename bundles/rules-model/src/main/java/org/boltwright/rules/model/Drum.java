package org.boltwright.rules.model;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.settings.SettingType;

/** A head, nut, washer or stretch of shank, taken as the cylinder within its flats. */
record Drum(String name, Vec3 point, Vec3 axis, Span span, double radius) {
    private static final int RIM_POINTS = 16;

    /** Hooks and countersunk heads do not stand proud in this way, and are left out. */
    static List<Drum> of(Fastener fastener) {
        List<Drum> drums = new ArrayList<>();
        for (Hardware piece : fastener.hardware()) {
            if (piece.form() != Hardware.Form.HOOK && piece.form() != Hardware.Form.COUNTERSUNK) {
                drums.add(of(
                        fastener,
                        SettingType.word(piece.role()),
                        piece.span(),
                        piece.width().mm() / 2));
            }
        }
        return drums;
    }

    static Drum of(Fastener fastener, String name, Span span, double radius) {
        return new Drum(name, fastener.point(), fastener.axis(), span, radius);
    }

    boolean washer() {
        return name.equals("washer");
    }

    Vec3 at(double station) {
        return point.plus(axis, station);
    }

    /** About how far one must be moved to clear the other; not positive if they are clear. */
    double overlap(Drum other) {
        if (at(span.middle()).distance(other.at(other.span.middle())) > reach() + other.reach()) {
            return 0;
        }
        if (axis.cross(other.axis).length() < 0.02) {
            Vec3 offset = other.at(other.span.middle()).minus(point);
            double along = (span.length() + other.span.length()) / 2 - Math.abs(offset.dot(axis) - span.middle());
            return Math.min(along, radius + other.radius - offset.cross(axis).length());
        }
        return Math.max(deepestIn(other), other.deepestIn(this));
    }

    private double reach() {
        return radius + span.length() / 2;
    }

    private double deepestIn(Drum other) {
        Frame frame = Frame.of(point, axis, other.axis);
        double deepest = 0;
        for (int level = 0; level <= 8; level++) {
            Frame disc = frame.at(at(span.from() + span.length() * level / 8));
            deepest = Math.max(deepest, other.depthOf(disc.origin()));
            for (int i = 0; i < RIM_POINTS; i++) {
                deepest = Math.max(
                        deepest,
                        other.depthOf(disc.toWorld(
                                Vec2.at(2 * Math.PI * i / RIM_POINTS).times(radius))));
            }
        }
        return deepest;
    }

    private double depthOf(Vec3 inside) {
        Vec3 offset = inside.minus(point);
        return Math.min(
                span.length() / 2 - Math.abs(offset.dot(axis) - span.middle()),
                radius - offset.cross(axis).length());
    }
}
