package org.boltwright.core.connection;

import java.util.Optional;
import java.util.OptionalInt;
import org.boltwright.core.units.Length;
import org.jspecify.annotations.Nullable;

/**
 * What the model says of a fastener in attributes, properties and names, as against what it draws.
 *
 * @param standard such as "4014", "931" or "HV"; may be empty
 * @param words its name, type and description in one line, for a rule that looks for a term in them
 */
public record Stated(
        Optional<Length> diameter,
        Optional<Length> length,
        Optional<Length> threadLength,
        OptionalInt nuts,
        OptionalInt washers,
        String standard,
        String words) {
    public static final Stated NOTHING = new Stated(
            Optional.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty(), OptionalInt.empty(), "", "");

    /** One is looked up for every bolt, and the generated methods are slow. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Stated other
                && words.equals(other.words)
                && standard.equals(other.standard)
                && diameter.equals(other.diameter)
                && length.equals(other.length)
                && threadLength.equals(other.threadLength)
                && nuts.equals(other.nuts)
                && washers.equals(other.washers);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * words.hashCode() + diameter.hashCode()) + length.hashCode();
    }
}
