package org.boltwright.core.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.boltwright.core.working.Message;
import org.boltwright.core.working.Step;
import org.boltwright.core.working.Working;

/**
 * The outcome of one check, with its working. Make one with {@link Rule#check()}.
 *
 * @param comparison absent if no figures were compared
 * @param loadCase the case that governs
 */
public record Finding(
        Rule rule,
        Verdict status,
        Message message,
        Optional<Comparison> comparison,
        Optional<String> loadCase,
        Place place,
        List<Step> working) {
    /** From the least to the most serious: by status, then by nearness to the limit. */
    public static final Comparator<Finding> SEVERITY = (one, other) -> one.status != other.status
            ? one.status.compareTo(other.status)
            : Double.compare(one.nearness(), other.nearness());

    public Finding {
        working = Working.immutable(working);
    }

    /** Rounded, so that of equal findings the first governs wherever the model stands. */
    private double nearness() {
        return comparison.isPresent() ? Math.rint(comparison.get().ratio() * 1e6) : 0;
    }

    /** Demand over resistance, for a strength check. */
    public OptionalDouble utilisation() {
        return rule.scope() == Scope.STRENGTH && comparison.isPresent()
                ? OptionalDouble.of(comparison.get().ratio())
                : OptionalDouble.empty();
    }
}
