package org.boltwright.ifc.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each entity name of a file a small number, without making a string for each record. */
final class TypeNames {
    private static final int SLOTS = 1024;
    private static final int PROBES = 8;

    /** Read without the lock, which is safe because a spelling is immutable. */
    private final @Nullable Spelling[] spellings = new Spelling[SLOTS];

    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** The number of the name between two positions, or -1 when the file has too many names. */
    int code(byte[] text, int from, int to, int hash) {
        for (int probe = 0; probe < PROBES; probe++) {
            int slot = (hash + (hash >>> 15) + probe) & (SLOTS - 1);
            Spelling known = spellings[slot];
            if (known == null) {
                int code = register(text, from, to);
                spellings[slot] = new Spelling(Arrays.copyOfRange(text, from, to), code);
                return code;
            }
            if (Arrays.equals(known.bytes, 0, known.bytes.length, text, from, to)) {
                return known.code;
            }
        }
        return register(text, from, to);
    }

    private synchronized int register(byte[] text, int from, int to) {
        String name = Syntax.upperCase(text, from, to);
        Integer known = codes.get(name);
        if (known != null) {
            return known;
        }
        if (names.size() == Limits.TYPES) {
            return -1;
        }
        codes.put(name, names.size());
        // So that a comparison with a literal ends at once.
        names.add(name.intern());
        return names.size() - 1;
    }

    synchronized String[] toArray() {
        return names.toArray(new String[0]);
    }

    private static final class Spelling {
        final byte[] bytes;
        final int code;

        Spelling(byte[] bytes, int code) {
            this.bytes = bytes;
            this.code = code;
        }
    }
}
