package org.boltwright.recognition.scene;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.boltwright.core.parallel.Batch;

/** Shares the stages of one run among threads of its own. Results and failures come out as from a plain loop. */
public final class Workers {
    /** Fewer items than this are done before a thread has started. */
    private static final int FEWEST_SHARED = 48;

    private static final int CHUNK = 16;

    private final int threads;
    private final DoubleConsumer progress;
    private final BooleanSupplier cancelled;
    private double done;

    public Workers(int threads, DoubleConsumer progress, BooleanSupplier cancelled) {
        this.threads = threads;
        this.progress = progress;
        this.cancelled = cancelled;
    }

    /**
     * The results of a task for each item, in their order.
     *
     * @param until the share of the whole run that is done after this stage
     */
    public <T, R> List<R> map(List<T> items, double until, Function<T, R> task) {
        double from = done;
        tell(from);
        List<R> results = Batch.map(
                items.size(),
                Math.min(threads, 1 + items.size() / FEWEST_SHARED),
                CHUNK,
                i -> task.apply(items.get(i)),
                share -> tell(from + (until - from) * share));
        done = Math.max(done, until);
        progress.accept(done);
        return results;
    }

    /** As {@link #map}, but done in the order of the file, whose pages are then read once. */
    public <T, R> List<R> mapInFileOrder(List<T> items, ToLongFunction<T> number, double until, Function<T, R> task) {
        long[] numbers = items.stream().mapToLong(number).toArray();
        return Batch.inOrderOf(
                numbers, order -> map(Arrays.stream(order).mapToObj(items::get).toList(), until, task));
    }

    private void tell(double share) {
        if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (share > done + 0.01) {
            done = share;
            progress.accept(share);
        }
    }
}
