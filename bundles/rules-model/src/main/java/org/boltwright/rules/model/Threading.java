package org.boltwright.rules.model;

import java.util.Optional;
import org.boltwright.core.catalogue.BoltSet;
import org.boltwright.core.material.FastenerGrade;
import org.boltwright.core.units.Length;

/**
 * How much of a bolt is threaded.
 *
 * @param certain false if the bolt may as well be threaded to its head
 */
record Threading(Length length, boolean certain, String source) {

    /** Empty if it is threaded to the head, or of a size that no table holds. */
    static Optional<Threading> of(Bolt bolt) {
        Optional<Length> stated = bolt.fastener.stated().threadLength().filter(length -> length.mm() > 0);
        if (stated.isPresent()) {
            return Optional.of(new Threading(stated.get(), true, "as stated"));
        }
        Designation words = bolt.designation;
        if (words.fullThread()) {
            return Optional.empty();
        }
        String grade = bolt.fastener.grade().map(FastenerGrade::name).orElse("");
        if (grade.equals("A325") || grade.equals("A490")) {
            return tabled(bolt, BoltSet.Standard.HEAVY_HEX, true, "by ASME B18.2.6");
        } else if (words.hv()) {
            return tabled(bolt, BoltSet.Standard.HV, true, "by EN 14399-4");
        } else if (words.hr()) {
            return tabled(bolt, BoltSet.Standard.HR, true, "by EN 14399-3");
        }
        return tabled(bolt, BoltSet.Standard.ISO, words.partialThread(), "by ISO 4014");
    }

    private static Optional<Threading> tabled(Bolt bolt, BoltSet.Standard standard, boolean certain, String source) {
        return standard.find(bolt.fastener.diameter())
                .map(set -> new Threading(set.threadLength(bolt.fastener.length()), certain, source));
    }
}
