package org.boltwright.core.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchTest {
    @Test
    void jobsRunInTheOrderOfTheirKeysAndAnswerInTheirOwn() {
        List<Integer> done = new ArrayList<>();
        List<String> results = Batch.inOrderOf(new long[] {30, 10, 30, -5, 10}, order -> {
            Arrays.stream(order).forEach(done::add);
            return done.stream().map(job -> "job " + job).toList();
        });
        assertThat(done).containsExactly(3, 1, 4, 0, 2);
        assertThat(results).containsExactly("job 0", "job 1", "job 2", "job 3", "job 4");
    }
}
