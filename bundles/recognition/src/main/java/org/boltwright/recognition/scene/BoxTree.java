package org.boltwright.recognition.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.boltwright.core.geometry.Box;

/** Finds things by their boxes. JTS indexes only the plane, in which all the storeys of a building coincide. */
public final class BoxTree<T> {
    private static final int LEAF = 6;

    private final List<T> things;
    private final double[] boxes;
    private final int[] order;
    /** The box of node n, whose children are 2n and 2n + 1 and halve its stretch of the order. */
    private final double[] nodes;

    public BoxTree(List<T> things, Function<T, Box> bounds) {
        this.things = things;
        int count = things.size();
        boxes = new double[6 * count];
        order = new int[count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(flat(bounds.apply(things.get(i))), 0, boxes, 6 * i, 6);
            order[i] = i;
        }
        nodes = new double[6 * 4 * Integer.highestOneBit(count / LEAF + 1)];
        if (count > 0) {
            build(1, 0, count, new long[count]);
        }
    }

    /** Those whose boxes meet this one, in an order that means nothing. */
    public List<T> meeting(Box box) {
        List<T> found = new ArrayList<>();
        any(box, new Gathering<>(found));
        return found;
    }

    /** Whether one of those whose boxes meet this one passes a test. */
    public boolean any(Box box, Predicate<T> test) {
        return order.length > 0 && search(1, 0, order.length, flat(box), test);
    }

    private boolean search(int node, int from, int to, double[] box, Predicate<T> test) {
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            return (meets(nodes, 12 * node, box) && search(2 * node, from, middle, box, test))
                    || (meets(nodes, 12 * node + 6, box) && search(2 * node + 1, middle, to, box, test));
        }
        for (int i = from; i < to; i++) {
            if (meets(boxes, 6 * order[i], box) && test.test(things.get(order[i]))) {
                return true;
            }
        }
        return false;
    }

    /** Takes all that it is shown. */
    private record Gathering<T>(List<T> found) implements Predicate<T> {
        @Override
        public boolean test(T thing) {
            return !found.add(thing);
        }
    }

    private static boolean meets(double[] all, int at, double[] box) {
        return all[at] <= box[3]
                && all[at + 3] >= box[0]
                && all[at + 1] <= box[4]
                && all[at + 4] >= box[1]
                && all[at + 2] <= box[5]
                && all[at + 5] >= box[2];
    }

    private void build(int node, int from, int to, long[] keys) {
        int at = 6 * node;
        int axis = measure(at, from, to);
        if (to - from <= LEAF) {
            return;
        }
        for (int i = from; i < to; i++) {
            float offset = (float) (centre(order[i], axis) - nodes[at + axis]);
            keys[i] = (long) Float.floatToIntBits(offset) << 32 | order[i];
        }
        int middle = (from + to) >>> 1;
        halve(keys, from, to, middle);
        for (int i = from; i < to; i++) {
            order[i] = (int) keys[i];
        }
        build(2 * node, from, middle, keys);
        build(2 * node + 1, middle, to, keys);
    }

    /** Notes the box of a node, and gives the axis along which the centres of its things lie farthest apart. */
    private int measure(int at, int from, int to) {
        int widest = 0;
        double most = -1;
        for (int axis = 0; axis < 3; axis++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            double low = min;
            double high = max;
            for (int i = from; i < to; i++) {
                double start = boxes[6 * order[i] + axis];
                double end = boxes[6 * order[i] + axis + 3];
                double centre = (start + end) / 2;
                min = start < min ? start : min;
                max = end > max ? end : max;
                low = centre < low ? centre : low;
                high = centre > high ? centre : high;
            }
            nodes[at + axis] = min;
            nodes[at + axis + 3] = max;
            if (high - low > most) {
                most = high - low;
                widest = axis;
            }
        }
        return widest;
    }

    /** Brings the lesser keys before the middle. Only a short stretch, or one that divides badly, is sorted for that. */
    private static void halve(long[] keys, int from, int to, int middle) {
        int low = from;
        int high = to - 1;
        for (int round = 0; round < 40 && high - low > 2 * LEAF; round++) {
            long pivot = keys[middle];
            int i = low;
            int k = high;
            while (i <= k) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[k] > pivot) {
                    k--;
                }
                if (i <= k) {
                    long kept = keys[i];
                    keys[i++] = keys[k];
                    keys[k--] = kept;
                }
            }
            low = k < middle ? i : low;
            high = middle < i ? k : high;
        }
        if (low < high) {
            Arrays.sort(keys, low, high + 1);
        }
    }

    private double centre(int thing, int axis) {
        return (boxes[6 * thing + axis] + boxes[6 * thing + axis + 3]) / 2;
    }

    private static double[] flat(Box box) {
        return new double[] {
            box.min().x(),
            box.min().y(),
            box.min().z(),
            box.max().x(),
            box.max().y(),
            box.max().z()
        };
    }
}
