package org.boltwright.core.mechanics;

import java.util.List;
import java.util.stream.Stream;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.units.Length;

/**
 * A face at which the fasteners pass force from one ply to the next.
 *
 * @param first the plate before it along the connection's z axis
 * @param second the plate after it
 * @param share of a fastener's force
 * @param fillers the thickness of each filler between the two
 * @param gap what is left open between them
 */
public record ShearPlane(int first, int second, double share, List<Length> fillers, Length gap) {
    public ShearPlane {
        fillers = List.copyOf(fillers);
    }

    public Length packing() {
        Length packing = Length.ZERO;
        for (Length filler : fillers) {
            packing = packing.plus(filler);
        }
        return packing;
    }

    /** Its distance along a fastener from under the head to the face nearer the tip, where a thread comes first. */
    public Length depth(Fastener fastener) {
        double face = Stream.of(first, second)
                .flatMap(plate -> fastener.ply(plate).stream())
                .mapToDouble(ply -> ply.span().from())
                .max()
                .orElse(fastener.shank().to());
        return Length.ofMm(face - fastener.shank().from());
    }
}
