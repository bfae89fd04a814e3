package org.boltwright.core.collect;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/**
 * A small cache in which a value stays until another takes its slot. Threads share it without a lock: an entry is
 * immutable, and one that is lost in a race is worked out again.
 */
public final class Recent<V> {
    private record Slot<V>(long key, V value) {}

    private final @Nullable Slot<V>[] slots;
    private final int shift;

    /** With two to the power of {@code bits} slots. */
    @SuppressWarnings("unchecked") // It holds only what put stores.
    public Recent(int bits) {
        slots = (Slot<V>[]) new Slot<?>[1 << bits];
        shift = Long.SIZE - bits;
    }

    /** Null if it is not there, or no longer. */
    public @Nullable V get(long key) {
        Slot<V> slot = slots[index(key)];
        return slot != null && slot.key == key ? slot.value : null;
    }

    /** Gives the value back. */
    @CanIgnoreReturnValue
    public V put(long key, V value) {
        slots[index(key)] = new Slot<>(key, value);
        return value;
    }

    private int index(long key) {
        return (int) (key * 0x9E3779B97F4A7C15L >>> shift);
    }
}
