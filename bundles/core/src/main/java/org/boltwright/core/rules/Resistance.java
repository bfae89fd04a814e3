package org.boltwright.core.rules;

import java.util.List;
import org.boltwright.core.units.Quantity;
import org.boltwright.core.working.Step;
import org.boltwright.core.working.Working;

/**
 * What a whole connection carries in one mode of failure, whether or not it has loads. The least for an effect governs.
 *
 * @param mode in words, such as "bearing on PL10*120"
 * @param value a force, or a moment
 */
public record Resistance(Effect effect, Rule rule, String mode, Quantity value, Place place, List<Step> working) {
    public Resistance {
        working = Working.immutable(working);
    }

    public enum Effect {
        /** A force across the fasteners. */
        SHEAR,
        /** A force along them that opens the joint. */
        TENSION,
        /** A force along them that closes it. */
        COMPRESSION,
        MOMENT
    }
}
