package org.boltwright.ifc;

import java.util.Arrays;
import java.util.BitSet;
import org.boltwright.ifc.step.Instance;
import org.boltwright.ifc.step.StepException;
import org.boltwright.ifc.step.StepFile;
import org.boltwright.ifc.step.Values;
import org.boltwright.ifc.step.Walk;
import org.jspecify.annotations.Nullable;

/**
 * One kind of relation, looked up from one of its sides. It is read on first use and held as sorted pairs of handles.
 * Where the other side dangles, the relation's own handle stands in for it.
 */
final class Links {
    /** In place of an attribute: links to the record that holds the reference. */
    static final int ITSELF = Integer.MAX_VALUE;

    private static final int[] NONE = {};

    private final StepFile file;
    private final String[] types;
    private final int from;
    private final int[] to;

    /** Filled before the pairs are published. */
    private final BitSet broken = new BitSet();

    private volatile long @Nullable [] pairs;

    /** From the attribute {@code from} to the attributes {@code to}; each may be a reference or a list. */
    Links(StepFile file, String[] types, int from, int... to) {
        this.file = file;
        this.types = types;
        this.from = from;
        this.to = to;
    }

    /** In file order, each once. */
    int[] of(int handle) {
        long[] sorted = pairs();
        int first = firstOf(sorted, handle);
        int end = first;
        while (end < sorted.length && sorted[end] >> 32 == handle) {
            end++;
        }
        int[] found = end == first ? NONE : new int[end - first];
        for (int i = 0; i < found.length; i++) {
            found[i] = (int) sorted[first + i];
        }
        return found;
    }

    boolean isEmpty() {
        return pairs().length == 0;
    }

    /** Whether a relation of this record refers, on its other side, to something that is not in the file. */
    boolean dangles(int handle) {
        return !isEmpty() && handle >= 0 && broken.get(handle);
    }

    /** The first of them, or -1. */
    int first(int handle) {
        long[] sorted = pairs();
        int at = firstOf(sorted, handle);
        return at < sorted.length && sorted[at] >> 32 == handle ? (int) sorted[at] : -1;
    }

    private static int firstOf(long[] sorted, int handle) {
        int at = Arrays.binarySearch(sorted, (long) handle << 32);
        return at < 0 ? -at - 1 : at;
    }

    private long[] pairs() {
        long[] known = pairs;
        return known != null ? known : readOnce();
    }

    private synchronized long[] readOnce() {
        long[] known = pairs;
        if (known == null) {
            known = read();
            pairs = known;
        }
        return known;
    }

    private long[] read() {
        long[] all = new long[16];
        int count = 0;
        Walk walk = file.walk(file.handles(types));
        for (int i = 0; i < walk.size(); i++) {
            int handle = walk.handle(i);
            Instance relation = relation(walk, i);
            int[] keys = Lenient.handles(relation, from);
            for (int attribute : to) {
                int[] targets = Lenient.handles(relation, attribute);
                if ((targets.length == 0 || relation.kind(attribute) == Values.Kind.LIST)
                        && Lenient.dangles(relation, attribute)) {
                    Arrays.stream(keys).forEach(broken::set);
                }
                targets = targets.length == 0 ? new int[] {handle} : targets;
                long needed = count + (long) keys.length * targets.length;
                // Each link takes some bytes to write, unless a list is crossed with a list.
                if (needed > Math.min(file.text().end(), Integer.MAX_VALUE / 2)) {
                    throw file.refusal(
                            relation.fault("makes more links than the limit of one for each byte of the file"));
                }
                all = needed <= all.length ? all : Arrays.copyOf(all, Math.toIntExact(needed + needed / 2));
                for (int key : keys) {
                    for (int target : targets) {
                        all[count++] = (long) key << 32 | target;
                    }
                }
            }
        }
        Arrays.sort(all, 0, count);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || all[i] != all[i - 1]) {
                all[distinct++] = all[i];
            }
        }
        return Arrays.copyOf(all, distinct);
    }

    /** A relation that cannot be parsed might concern any element, so it spoils the file. */
    private Instance relation(Walk walk, int i) {
        try {
            return walk.instance(i);
        } catch (StepException e) {
            throw file.refusal(e);
        }
    }
}
