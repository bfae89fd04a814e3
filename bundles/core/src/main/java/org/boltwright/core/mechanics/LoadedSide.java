package org.boltwright.core.mechanics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Feature;
import org.boltwright.core.model.ElementRef;

/** Decides which plates a load acts on. */
final class LoadedSide {
    private final Connection connection;
    private final List<Integer> plies;
    private final Overhang[] overhangs;

    LoadedSide(Connection connection, Overhang[] overhangs) {
        this.connection = connection;
        this.overhangs = overhangs;
        this.plies = connection.plies();
    }

    /** The plies of a part that a load names. */
    BitSet of(ElementRef part) {
        Optional<Joint> joint = connection.feature(Joint.class);
        ElementRef carrier = joint.isPresent() ? joint.get().carrier(part) : part;
        return select(i -> connection.plates().get(i).part().element().equals(carrier));
    }

    /** The plies that end at the joint: one choice, or each of several where the geometry cannot tell. */
    List<BitSet> byDefault() {
        for (Feature feature : connection.features()) {
            Optional<ElementRef> part = feature instanceof Joint joint ? joint.endingPart() : Optional.empty();
            int known = part.isPresent() ? of(part.get()).nextSetBit(0) : -1;
            if (known >= 0) {
                return List.of(withTwins(known));
            }
        }
        double longest = Each.greatest(plies, i -> overhangs[i].reach())
                .map(i -> overhangs[i].reach())
                .orElse(0.0);
        BitSet ending = select(i -> longest > 0 ? overhangs[i].reach() > longest / 2 : !overhangs[i].through());
        if (longest == 0 && ending.cardinality() == 3 && plies.size() == 3) {
            return List.of(withTwins(plies.get(1)));
        }
        List<BitSet> choices = new ArrayList<>();
        for (int ply : plies) {
            BitSet choice = ending.isEmpty() || ending.get(ply) ? withTwins(ply) : null;
            if (choice != null && !choices.contains(choice)) {
                choices.add(choice);
            }
        }
        return choices;
    }

    /** A ply with those that pull beside it: the other flat of a pair, the other cheek of a fork. */
    private BitSet withTwins(int ply) {
        BitSet own = of(connection.plates().get(ply).part().element());
        Overhang lead = overhangs[ply];
        BitSet twins = select(i -> own.get(i) || overhangs[i].leavesWith(lead));
        return twins.cardinality() == plies.size() ? own : twins;
    }

    private BitSet select(IntPredicate test) {
        BitSet chosen = new BitSet();
        for (int ply : plies) {
            chosen.set(ply, test.test(ply));
        }
        return chosen;
    }
}
