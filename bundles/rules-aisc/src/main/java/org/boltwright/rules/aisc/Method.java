package org.boltwright.rules.aisc;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.boltwright.core.loads.Level;
import org.boltwright.core.units.Force;
import org.boltwright.core.working.Working;

/** How a nominal strength becomes an available one. */
enum Method {
    LRFD(Level.DESIGN),
    ASD(Level.SERVICE);

    /** The resistance factor and the safety factor of a limit state. */
    record Factors(double phi, double omega) {
        static final Factors RUPTURE = new Factors(0.75, 2.00);
        static final Factors YIELD = new Factors(0.90, 1.67);
        static final Factors SHEAR_YIELD = new Factors(1.00, 1.50);
    }

    private final Level level;

    Method(Level level) {
        this.level = level;
    }

    Level level() {
        return level;
    }

    /** Writes the factor down and gives the formula for the available value of a nominal one. */
    String factored(Working w, Factors factors, String nominal) {
        factor(w, factors);
        return this == LRFD ? "φ * " + nominal : nominal + " / Ω";
    }

    /** Writes down the nominal strength Rn and the available strength Rc. */
    @CanIgnoreReturnValue
    Force available(Working w, Factors factors, String nominal) {
        w.force("Rn", nominal);
        factor(w, factors);
        return w.force("Rc", this == LRFD ? "φ * Rn" : "Rn / Ω");
    }

    private void factor(Working w, Factors factors) {
        w.given(this == LRFD ? "φ" : "Ω", this == LRFD ? factors.phi() : factors.omega());
    }
}
