package org.boltwright.ifc.shape;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.boltwright.core.collect.Recent;
import org.boltwright.core.geometry.Box;
import org.boltwright.core.geometry.Transform;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.ifc.step.Instance;
import org.boltwright.ifc.step.StepFile;
import org.jspecify.annotations.Nullable;

/** What many products of a file share, kept by handle. Threads that race for an entry work out the same value. */
final class Memory {
    /** Some exporters share nothing, so a value is kept briefly at first; once it is missed, while heap lasts. */
    static final class Shared<T> {
        /** @param heft see {@link Reading#weigh} */
        private record Known<T>(T value, long heft) {}

        private final Recent<Known<T>> recent = new Recent<>(8);
        private final Map<Long, SoftReference<Known<T>>> kept = new ConcurrentHashMap<>();

        /** A bit for each record that has been read. One that is lost in a race costs one more reading. */
        private final long[] seen;

        Shared(StepFile file) {
            seen = new long[file.size() / Long.SIZE + 1];
        }

        T get(Reading reading, int handle, BiFunction<Reading, Instance, T> read) {
            long key = reading.key(handle);
            Known<T> known = recent.get(key);
            boolean again = (seen[handle / Long.SIZE] & 1L << handle) != 0;
            if (known == null && again) {
                SoftReference<Known<T>> reference = kept.get(key);
                known = reference == null ? null : reference.get();
            }
            if (known != null) {
                reading.weigh(known.heft);
                return known.value;
            }
            long before = reading.heft();
            T value = read.apply(reading, reading.file.instance(handle));
            known = recent.put(key, new Known<>(value, reading.heft() - before));
            seen[handle / Long.SIZE] |= 1L << handle;
            if (again) {
                kept.put(key, new SoftReference<>(known));
            }
            return value;
        }
    }

    final Shared<Content> maps;
    final Shared<Profile> profiles;
    final Shared<Optional<Box>> mapBounds;

    /** Of the placements that others are relative to. */
    final Recent<Transform> placements = new Recent<>(8);

    /** Of mapped items, by their origin and their target. */
    final Recent<Transform> mappings = new Recent<>(6);

    final Recent<Vec3> directions = new Recent<>(7);
    private @Nullable Map<Integer, Integer> grids;

    Memory(StepFile file) {
        maps = new Shared<>(file);
        profiles = new Shared<>(file);
        mapBounds = new Shared<>(file);
    }

    /** The handle of the grid that has an axis, or -1. */
    synchronized int gridOf(StepFile file, int axis) {
        if (grids == null) {
            Map<Integer, Integer> found = new HashMap<>();
            for (int grid : file.handles("IFCGRID")) {
                for (int attribute = 7; attribute <= 9; attribute++) {
                    for (int member : file.instance(grid).handles(attribute)) {
                        found.put(member, grid);
                    }
                }
            }
            grids = found;
        }
        return grids.getOrDefault(axis, -1);
    }
}
