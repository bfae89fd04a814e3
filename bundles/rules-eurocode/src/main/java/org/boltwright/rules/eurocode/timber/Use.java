package org.boltwright.rules.eurocode.timber;

import java.util.function.Consumer;
import org.boltwright.core.loads.LoadCase;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.rules.Finding;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Resistance;
import org.boltwright.core.rules.Rule;
import org.boltwright.core.units.Force;
import org.boltwright.core.working.Working;

/**
 * A design force beside the resistance to it, in one mode.
 *
 * @param working ends in the resistance
 * @param origin writes down how the demand follows from the load
 */
record Use(
        Rule rule,
        Place place,
        String mode,
        Working working,
        Force resistance,
        Force demand,
        Consumer<Working> origin) {
    /** For a demand that needs no derivation. */
    Use(Rule rule, Place place, String mode, Working working, Force resistance, Force demand) {
        this(rule, place, mode, working, resistance, demand, w -> w.given("FEd", demand));
    }

    Finding finding(LoadCase load) {
        Working lines = new Working();
        origin.accept(lines);
        return rule.check()
                .at(place)
                .under(load)
                .working(lines.include(working))
                .atMost(mode + ":", demand, resistance);
    }

    /** What the whole joint carries, if the demand is that of the nominal load. */
    Resistance ofJoint() {
        Working w = working.copy()
                .given("FRd", resistance)
                .given("k", Loading.NOMINAL.newtons() / demand.newtons(), "such shares in the joint");
        return new Resistance(Resistance.Effect.SHEAR, rule, mode, w.force("R", "k * FRd"), place, w.steps());
    }
}
