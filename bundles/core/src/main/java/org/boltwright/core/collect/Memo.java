package org.boltwright.core.collect;

import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers what a pure function makes of the few values that a model repeats, such as the name of a grade. Thread-safe. */
public final class Memo<K, V> {
    /** It starts anew beyond this, since it may outlive any number of models. */
    private static final int MOST = 4096;

    private final ConcurrentHashMap<K, V> known = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    public Memo(Function<K, V> function) {
        this.function = function;
    }

    public V of(K key) {
        V value = known.get(key);
        if (value == null) {
            value = function.apply(key);
            if (known.size() >= MOST) {
                known.clear();
            }
            known.put(key, value);
        }
        return value;
    }
}
