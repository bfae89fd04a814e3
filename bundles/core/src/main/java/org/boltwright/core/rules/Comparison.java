package org.boltwright.core.rules;

import org.boltwright.core.units.Length;
import org.boltwright.core.units.Quantity;

/** A value held against its limit. A value exactly on the limit is within it. */
public record Comparison(Quantity actual, Bound bound, Quantity limit) {
    /** Exporters round their coordinates, so a length drawn on its limit may be measured this many mm beyond it. */
    private static final double LENGTH_NOISE = 0.02;

    private static final double RELATIVE_NOISE = 1e-6;

    public enum Bound {
        AT_LEAST,
        AT_MOST
    }

    public Comparison {
        if (actual.dimension() != limit.dimension()) {
            throw new IllegalArgumentException("cannot compare " + actual + " with " + limit);
        }
        if (Double.isNaN(actual.base()) || Double.isNaN(limit.base())) {
            throw new ArithmeticException("cannot compare " + actual + " with " + limit);
        }
    }

    public static boolean atLeast(Quantity actual, Quantity limit) {
        return new Comparison(actual, Bound.AT_LEAST, limit).holds();
    }

    public static boolean atMost(Quantity actual, Quantity limit) {
        return new Comparison(actual, Bound.AT_MOST, limit).holds();
    }

    public boolean holds() {
        double noise = actual instanceof Length ? LENGTH_NOISE : RELATIVE_NOISE * Math.abs(available());
        return needed() <= available() + noise;
    }

    /** Above one when the limit is broken; infinite when something is needed and nothing is there. */
    public double ratio() {
        double available = available();
        if (available <= 0) {
            return holds() ? 0 : Double.POSITIVE_INFINITY;
        }
        return Math.max(0, needed() / available);
    }

    private double needed() {
        return (bound == Bound.AT_MOST ? actual : limit).base();
    }

    private double available() {
        return (bound == Bound.AT_MOST ? limit : actual).base();
    }
}
