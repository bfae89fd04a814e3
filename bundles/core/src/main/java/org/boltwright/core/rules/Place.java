package org.boltwright.core.rules;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.model.ElementRef;

/**
 * Where in a connection a finding applies.
 *
 * @param fasteners indices into the connection's fasteners; empty for all of them
 * @param plate an index into its plates
 * @param mark the distance or the failure path to draw on that plate, as a line in the connection's plane
 * @param others elements beyond the connection that have a share in it
 */
public record Place(List<Integer> fasteners, OptionalInt plate, List<Vec2> mark, List<ElementRef> others) {
    public static final Place WHOLE = new Place(List.of(), OptionalInt.empty(), List.of(), List.of());

    /** The places of the first fasteners and plates are shared by all findings. */
    private static final int FEW = 16;

    private static final Place[] FASTENERS = new Place[FEW];
    private static final Place[] PLATES = new Place[FEW];

    static {
        Arrays.setAll(FASTENERS, index -> WHOLE.withFasteners(List.of(index)));
        Arrays.setAll(PLATES, WHOLE::onPlate);
    }

    public Place {
        fasteners = List.copyOf(fasteners);
        mark = List.copyOf(mark);
        others = List.copyOf(others);
    }

    public static Place fastener(int index) {
        return index >= 0 && index < FEW ? FASTENERS[index] : WHOLE.withFasteners(List.of(index));
    }

    public static Place plate(int index) {
        return index >= 0 && index < FEW ? PLATES[index] : WHOLE.onPlate(index);
    }

    public Place withFasteners(List<Integer> indices) {
        return new Place(indices, plate, mark, others);
    }

    public Place onPlate(int index) {
        return new Place(fasteners, OptionalInt.of(index), mark, others);
    }

    public Place marked(List<Vec2> line) {
        return new Place(fasteners, plate, line, others);
    }

    public Place marked(Vec2 from, Vec2 to) {
        return marked(List.of(from, to));
    }

    public Place with(List<ElementRef> elements) {
        return new Place(fasteners, plate, mark, elements);
    }
}
