package org.stageweb.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.stageweb.engine.Progress;

/** Runs tasks on several threads, while the calling thread reports progress and takes a cancellation. */
final class Workers {
    private static final int REPORT_MILLIS = 100;

    private Workers() {}

    /** The results, in the order of the tasks. */
    static <T> List<T> runAll(List<Function<Progress, T>> tasks, int threads, Progress progress) {
        AtomicBoolean wanted = new AtomicBoolean(true);
        ExecutorService pool = Executors.newFixedThreadPool(
                Math.min(threads, tasks.size()),
                Thread.ofPlatform().daemon().name("comparison").factory());
        try {
            List<Future<T>> futures = tasks.stream()
                    .map(task -> pool.submit(() -> task.apply(_ -> wanted.get())))
                    .toList();
            List<T> results = new ArrayList<>();
            while (results.size() < futures.size()) {
                if (!progress.proceed(futures.stream().filter(Future::isDone).count() / (double) futures.size())) {
                    throw new CancellationException("cancelled");
                }
                await(futures.get(results.size())).ifPresent(results::add);
            }
            return results;
        } finally {
            wanted.set(false);
            pool.shutdownNow();
        }
    }

    private static <T> Optional<T> await(Future<T> future) {
        try {
            return Optional.of(future.get(REPORT_MILLIS, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }
}
