package org.boltwright.core.units;

import org.jspecify.annotations.Nullable;

/** A length. */
public record Length(double mm) implements Quantity, Comparable<Length> {
    public static final Length ZERO = new Length(0);

    public static Length ofMm(double mm) {
        return new Length(mm);
    }

    public static Length ofCm(double cm) {
        return new Length(cm * Unit.CM.size());
    }

    public static Length ofInches(double inches) {
        return new Length(inches * Unit.INCH.size());
    }

    public Length plus(Length other) {
        return new Length(mm + other.mm);
    }

    public Length minus(Length other) {
        return new Length(mm - other.mm);
    }

    public Length times(double factor) {
        return new Length(mm * factor);
    }

    @Override
    public int compareTo(Length other) {
        return Double.compare(mm, other.mm);
    }

    @Override
    public double base() {
        return mm;
    }

    @Override
    public Dimension dimension() {
        return Dimension.LENGTH;
    }

    /** Lengths are compared for every bolt, and the generated method is slow to start. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Length other && Double.compare(mm, other.mm) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(mm);
    }
}
