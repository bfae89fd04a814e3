package org.boltwright.core.rules;

import java.util.List;
import org.boltwright.core.units.Quantity;
import org.boltwright.core.working.Step;
import org.boltwright.core.working.Working;

/**
 * A figure that is reported and held against no limit, such as a tightening torque or a stiffness.
 *
 * @param id in lower case with hyphens
 */
public record Figure(String id, String title, String source, Quantity value, Place place, List<Step> working) {
    public Figure {
        working = Working.immutable(working);
    }
}
