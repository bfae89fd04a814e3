package org.boltwright.core.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CollectTest {
    private final List<String> words = List.of("nut", "bolt", "pin", "head");

    @Test
    void ofEqualsTheFirstIsChosen() {
        assertThat(Each.least(words, String::length)).contains("nut");
        assertThat(Each.greatest(words, String::length)).contains("bolt");
        assertThat(Each.first(words, word -> word.length() == 4)).contains("bolt");
        assertThat(Each.least(List.<String>of(), String::length)).isEmpty();
    }

    @Test
    void aRecentValueIsNeverThatOfAnotherKey() {
        Recent<Long> recent = new Recent<>(2);
        for (long key = 0; key < 100; key++) {
            recent.put(key << 32, key);
            assertThat(recent.get(key << 32)).isEqualTo(key);
            assertThat(recent.get(0)).isIn(0L, null);
        }
    }

    @Test
    void aMemoAsksOnceAndDoesNotGrowWithoutEnd() {
        List<Integer> asked = new ArrayList<>();
        Memo<Integer, Boolean> memo = new Memo<>(asked::add);
        memo.of(-1);
        memo.of(-1);
        assertThat(asked).containsExactly(-1);
        IntStream.range(0, 10_000).forEach(memo::of);
        memo.of(-1);
        assertThat(asked).endsWith(9999, -1);
    }
}
