package org.boltwright.checker.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.boltwright.checker.Options;
import org.boltwright.checker.Progress.Stage;
import org.boltwright.core.parallel.Batch;

/** Shares the stages of a check among its threads, with progress and cancellation. */
final class Workers {
    private final Options options;
    private final Thread caller = Thread.currentThread();

    Workers(Options options) {
        this.options = options;
    }

    boolean cancelled() {
        return caller.isInterrupted() || options.cancelled().getAsBoolean();
    }

    void stopIfCancelled() {
        if (cancelled()) {
            throw new CancellationException("the check was cancelled");
        }
    }

    /** As {@link #map}, but done in the order of a key, so that jobs whose data lie together follow each other. */
    <T> List<T> mapInOrder(Stage stage, long[] keys, IntFunction<T> job) {
        return Batch.inOrderOf(keys, order -> map(stage, keys.length, i -> job.apply(order[i])));
    }

    /** The results in order. If jobs throw, what the first of them threw is thrown here. */
    <T> List<T> map(Stage stage, int count, IntFunction<T> job) {
        options.progress().report(stage, 0);
        IntFunction<T> unlessCancelled = i -> {
            stopIfCancelled();
            return job.apply(i);
        };
        List<T> results = Batch.map(count, options.threads(), 1, unlessCancelled, share -> options.progress()
                .report(stage, share));
        stopIfCancelled();
        options.progress().report(stage, 1);
        return results;
    }
}
