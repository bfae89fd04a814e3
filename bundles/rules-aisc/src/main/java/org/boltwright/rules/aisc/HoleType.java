package org.boltwright.rules.aisc;

import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.mechanics.HoledPlate;
import org.boltwright.core.units.Length;

/** The holes of table J3.3. */
enum HoleType {
    STANDARD,
    OVERSIZE,
    SHORT_SLOT,
    LONG_SLOT,
    TOO_LARGE;

    /** Holes may exceed their nominal size by 1/32 in. */
    static final Length TOLERANCE = Length.ofInches(1.0 / 32);

    static HoleType of(HoledPlate.Opening hole, BoltSize size) {
        double width = hole.diameter();
        double length = width + hole.slot().length();
        if (hole.slot().length() == 0) {
            return within(width, size.standardHole())
                    ? STANDARD
                    : within(width, size.oversizeHole()) ? OVERSIZE : TOO_LARGE;
        }
        if (!within(width, size.standardHole()) || !within(length, size.longSlot())) {
            return TOO_LARGE;
        }
        return within(length, size.shortSlot()) ? SHORT_SLOT : LONG_SLOT;
    }

    private static boolean within(double mm, Length limit) {
        return mm <= limit.mm() + TOLERANCE.mm();
    }

    /** Whether a slot is within ten degrees of square to a force. */
    static boolean across(HoledPlate.Opening hole, Vec2 force) {
        return Math.abs(hole.slot().unit().dot(force.unit())) <= Math.sin(Math.toRadians(10));
    }
}
