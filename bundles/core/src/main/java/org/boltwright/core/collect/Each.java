package org.boltwright.core.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Questions to short lists. Setting up a stream costs many times more than passing over three bolts, and a run is over
 * before the compiler that could remove that cost has been paid for.
 */
public final class Each {
    private Each() {}

    public static <T> boolean any(List<T> things, Predicate<? super T> test) {
        for (int i = 0, count = things.size(); i < count; i++) {
            if (test.test(things.get(i))) {
                return true;
            }
        }
        return false;
    }

    public static <T> boolean all(List<T> things, Predicate<? super T> test) {
        for (int i = 0, count = things.size(); i < count; i++) {
            if (!test.test(things.get(i))) {
                return false;
            }
        }
        return true;
    }

    public static <T> Optional<T> first(List<T> things, Predicate<? super T> test) {
        for (int i = 0, count = things.size(); i < count; i++) {
            T thing = things.get(i);
            if (test.test(thing)) {
                return Optional.of(thing);
            }
        }
        return Optional.empty();
    }

    /** Those that pass a test, in a new list. */
    public static <T> List<T> where(List<? extends T> things, Predicate<? super T> test) {
        int count = things.size();
        ArrayList<T> passed = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            T thing = things.get(i);
            if (test.test(thing)) {
                passed.add(thing);
            }
        }
        return passed;
    }

    /** What a function makes of each, in a new list. */
    public static <T, R> List<R> map(List<T> things, Function<? super T, ? extends R> function) {
        int count = things.size();
        ArrayList<R> results = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            results.add(function.apply(things.get(i)));
        }
        return results;
    }

    /** The first of those whose measure is least. */
    public static <T> Optional<T> least(List<T> things, ToDoubleFunction<? super T> measure) {
        return extreme(things, measure, -1);
    }

    /** The first of those whose measure is greatest. */
    public static <T> Optional<T> greatest(List<T> things, ToDoubleFunction<? super T> measure) {
        return extreme(things, measure, 1);
    }

    private static <T> Optional<T> extreme(List<T> things, ToDoubleFunction<? super T> measure, int sense) {
        T best = null;
        double record = 0;
        for (int i = 0, count = things.size(); i < count; i++) {
            T thing = things.get(i);
            double value = measure.applyAsDouble(thing);
            if (best == null || sense * Double.compare(value, record) > 0) {
                best = thing;
                record = value;
            }
        }
        return Optional.ofNullable(best);
    }
}
