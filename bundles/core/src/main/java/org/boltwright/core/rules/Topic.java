package org.boltwright.core.rules;

import org.jspecify.annotations.Nullable;

/** What a sheet keeps one entry for: a rule on a plate, in one aspect. */
final class Topic {
    private final Rule rule;
    private final int plate;
    private final Object aspect;

    Topic(Rule rule, Place place, Object aspect) {
        this.rule = rule;
        this.plate = place.plate().orElse(-1);
        this.aspect = aspect;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Topic other
                && plate == other.plate
                && rule.id().equals(other.rule.id())
                && rule.source().equals(other.rule.source())
                && aspect.equals(other.aspect);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * rule.id().hashCode() + plate) + aspect.hashCode();
    }
}
