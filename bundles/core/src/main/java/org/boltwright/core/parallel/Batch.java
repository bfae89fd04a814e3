package org.boltwright.core.parallel;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Numbered jobs, done by the calling thread and others that end with them. Results and failures are a plain loop's. */
public final class Batch<T> {
    private final int count;
    private final int chunk;
    private final IntFunction<T> job;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger next = new AtomicInteger();
    private int failedAt = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    private Batch(int count, int chunk, IntFunction<T> job) {
        this.count = count;
        this.chunk = chunk;
        this.job = job;
        this.results = new AtomicReferenceArray<>(count);
    }

    /**
     * The results in order.
     *
     * @param chunk how many jobs in a row a thread takes
     * @param progress told the share that has been begun, on the calling thread; it may throw to stop the batch
     */
    public static <T> List<T> map(int count, int threads, int chunk, IntFunction<T> job, DoubleConsumer progress) {
        Batch<T> batch = new Batch<>(count, chunk, job);
        List<Thread> others = new ArrayList<>();
        try {
            while (others.size() + 1 < Math.min(threads, count)) {
                Thread other = new Thread(() -> batch.work(share -> {}), "boltwright-" + (others.size() + 1));
                other.setDaemon(true);
                others.add(other);
                other.start();
            }
            batch.work(progress);
        } finally {
            batch.next.set(count);
            others.forEach(Uninterruptibles::joinUninterruptibly);
        }
        return batch.results();
    }

    /**
     * Has numbered jobs done in the order of their keys.
     *
     * @param run gets the jobs' numbers in that order, and gives their results in the same
     * @return the results by the jobs' numbers
     */
    public static <T> List<T> inOrderOf(long[] keys, Function<int[], List<T>> run) {
        int[] order = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingLong(job -> keys[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        List<T> done = run.apply(order);
        List<T> results = new ArrayList<>(done);
        for (int i = 0; i < order.length; i++) {
            results.set(order[i], done.get(i));
        }
        return results;
    }

    private void work(DoubleConsumer progress) {
        for (int from = next.getAndAdd(chunk); from < count; from = next.getAndAdd(chunk)) {
            progress.accept((double) from / count);
            for (int i = from; i < Math.min(from + chunk, count); i++) {
                try {
                    results.lazySet(i, job.apply(i));
                } catch (RuntimeException | Error e) {
                    fail(i, e);
                    return;
                }
            }
        }
    }

    /** Chunks are handed out in order and always finished, so the earliest failure is always met. */
    private synchronized void fail(int index, Throwable cause) {
        next.set(count);
        if (index < failedAt) {
            failedAt = index;
            failure = cause;
        }
    }

    private synchronized List<T> results() {
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
        }
        List<T> all = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            all.add(results.get(i));
        }
        return all;
    }
}
