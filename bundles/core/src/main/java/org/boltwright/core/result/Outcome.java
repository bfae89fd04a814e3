package org.boltwright.core.result;

import java.util.Comparator;
import java.util.Optional;
import org.boltwright.core.rules.Finding;
import org.boltwright.core.rules.Verdict;
import org.boltwright.core.units.UnitSystem;

/**
 * A finding as it stands in a result.
 *
 * @param ruleSet the set that made it
 * @param waiver the reason for which the settings accept it
 */
public record Outcome(String ruleSet, Finding finding, Optional<String> waiver, Standing standing) {
    /** From the most to the least serious. */
    public static final Comparator<Outcome> WORST_FIRST = (one, other) -> one.status() != other.status()
            ? other.status().compareTo(one.status())
            : Finding.SEVERITY.compare(other.finding, one.finding);

    /** How it compares with the baseline. */
    public enum Standing {
        /** There is no baseline, or the check passes. */
        NOT_COMPARED,
        /** The baseline lacks it, or has it less serious. */
        NEW,
        UNCHANGED
    }

    public static Outcome of(String ruleSet, Finding finding) {
        return new Outcome(ruleSet, finding, Optional.empty(), Standing.NOT_COMPARED);
    }

    /** What counts towards the verdict: a waived finding is a warning, whatever the rule said. */
    public Verdict status() {
        return waiver.isPresent() ? Verdict.WARN : finding.status();
    }

    /** The finding's sentence, and its waiver if it has one. */
    public String message(UnitSystem units) {
        String sentence = finding.message().format(units);
        return waiver.isEmpty() ? sentence : sentence + " (" + finding.status() + " waived: " + waiver.get() + ")";
    }

    public Outcome waived(String reason) {
        return new Outcome(ruleSet, finding, Optional.of(reason), standing);
    }

    public Outcome withStanding(Standing other) {
        return new Outcome(ruleSet, finding, waiver, other);
    }
}
