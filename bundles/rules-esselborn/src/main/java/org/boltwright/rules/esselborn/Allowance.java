package org.boltwright.rules.esselborn;

import java.util.function.Function;
import org.boltwright.core.loads.LoadCase;
import org.boltwright.core.rules.Finding;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Resistance;
import org.boltwright.core.rules.Rule;
import org.boltwright.core.units.Force;
import org.boltwright.core.working.Working;

/**
 * The force that one part of a joint is allowed in one mode.
 *
 * @param mode in words, such as "bearing on gusset"
 * @param working ends in that force, as "Pa"
 */
record Allowance(Rule rule, Place place, String mode, Working working, Force force) {
    /** Runs a formula of {@link Equations} on a fresh working. */
    static Allowance of(Rule rule, Place place, String mode, Function<Working, Force> formula) {
        Working working = new Working();
        return new Allowance(rule, place, mode, working, formula.apply(working));
    }

    /** Holds a force against it. */
    Finding against(Force demand, LoadCase load) {
        return against(demand, load, new Working().given("P", demand, "case " + load.name()));
    }

    /** As the other, with the lines that lead to that force. */
    Finding against(Force demand, LoadCase load, Working origin) {
        return rule.check()
                .at(place)
                .under(load)
                .working(origin.copy().include(working))
                .atMost(mode + ":", demand, force);
    }

    /** What the whole joint carries if this part takes {@code share} of its force. */
    Resistance resistance(Resistance.Effect effect, double share) {
        if (Math.abs(share - 1) < 1e-9) {
            return new Resistance(effect, rule, mode, force, place, working.steps());
        }
        Working whole = working.copy().given("n", 1 / share, "equal shares in the joint");
        return new Resistance(effect, rule, mode, whole.force("R", "n * Pa"), place, whole.steps());
    }
}
