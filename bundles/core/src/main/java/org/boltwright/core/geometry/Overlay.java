package org.boltwright.core.geometry;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Set operations on plane shapes. The methods of {@link Geometry} itself throw where edges nearly coincide, as those of
 * parts that touch always do.
 */
public final class Overlay {
    private Overlay() {}

    public static Geometry intersection(Geometry one, Geometry other) {
        return of(one, other, OverlayNG.INTERSECTION);
    }

    public static Geometry difference(Geometry whole, Geometry cut) {
        return of(whole, cut, OverlayNG.DIFFERENCE);
    }

    private static Geometry of(Geometry one, Geometry other, int operation) {
        try {
            return OverlayNGRobust.overlay(one, other, operation);
        } catch (TopologyException e) {
            return mended(one, other, operation);
        }
    }

    /** The last resort: the cut through a part whose faces cross is no valid polygon. */
    static Geometry mended(Geometry one, Geometry other, int operation) {
        return OverlayNGRobust.overlay(GeometryFixer.fix(one), GeometryFixer.fix(other), operation);
    }
}
