package org.stageweb.experiment;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.InputException;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Evaluator;
import org.stageweb.engine.Progress;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.Outcome;
import org.stageweb.experiment.results.Outcomes;
import org.stageweb.experiment.results.Shard;

/** The evaluator: it runs on several threads whichever tasks of a batch its folder still lacks. */
final class Batches implements Evaluator {
    private static final int WAIT_MILLIS = 100;
    private static final long INTERIM_NANOS = 1_000_000_000L;
    private static final long STACK_BYTES = 16L << 20;

    /** The study stops after, or before, its first batch: the rest is for other shards. */
    static final class Paused extends CancellationException {
        private final int tasks;

        Paused(int tasks) {
            super("the other shards must be merged first");
            this.tasks = tasks;
        }

        int tasks() {
            return tasks;
        }
    }

    /** Computes the outcome of a row. Whatever it throws stops the whole sitting. */
    @FunctionalInterface
    interface Work {
        Outcome compute(int row, Progress progress);
    }

    private final Outcomes outcomes;
    private final Shard shard;
    private final int threads;
    private final Optional<Consumer<Figure>> watcher;
    private volatile boolean stopped;
    private volatile Supplier<Tally> tally;
    private Runnable beforeFirst = () -> {};
    private int rowsSoFar;

    /** @param threads 0 to run nothing */
    Batches(Outcomes outcomes, Shard shard, int threads, Optional<Consumer<Figure>> watcher) {
        this.outcomes = outcomes;
        this.shard = shard;
        this.threads = threads;
        this.watcher = watcher;
        tally = () -> new Tally(0, 0, 0, 0, Double.NaN, "working");
    }

    /** One that pauses at the first batch, with its size. */
    static Batches forCounting() {
        return new Batches(Outcomes.inMemory(), Shard.WHOLE, 0, Optional.empty());
    }

    /** A daemon, which nobody waits for after a cancel: a plug-in may be deep in a long computation. */
    static void startThread(Runnable work) {
        Thread.ofPlatform().daemon().name("evaluator").stackSize(STACK_BYTES).start(work);
    }

    Outcomes outcomes() {
        return outcomes;
    }

    int threads() {
        return threads;
    }

    Shard shard() {
        return shard;
    }

    void beforeFirstTask(Runnable check) {
        beforeFirst = check;
    }

    void stop() {
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }

    Tally tally() {
        return tally.get();
    }

    /** Shows the progress of work that is done elsewhere. */
    void report(Tally other) {
        tally = () -> other;
    }

    @Override
    public void checkCancelled() {
        if (stopped) {
            throw new CancellationException("the study was cancelled");
        }
    }

    @Override
    public void show(Supplier<Figure> figure) {
        watcher.ifPresent(eye -> eye.accept(figure.get()));
    }

    @Override
    public List<Result> evaluate(String stage, int count, Task task, Consumer<List<Result>> interim) {
        int first = rowsSoFar;
        if (count < 0 || count > Manifest.MAX_RUNS - first) {
            throw new InputException("a study has at most " + Manifest.MAX_RUNS + " tasks, and this one would have "
                    + ((long) first + count));
        }
        if (count == 0) {
            return List.of();
        }
        beforeFirst.run();
        if (threads == 0) {
            throw new Paused(count);
        }
        rowsSoFar += count;
        Design layout = new Design(List.of(stage), List.of(), count);
        int[] rows = IntStream.range(0, count)
                .filter(index -> shard.holds(layout, index))
                .map(index -> first + index)
                .toArray();
        boolean whole = shard.equals(Shard.WHOLE);
        run(stage, rows, (row, _) -> compute(task, row, row - first), finished -> {
            if (whole) {
                interim.accept(results(first, finished));
            }
        });
        if (!whole) {
            throw new Paused(count);
        }
        return results(first, count);
    }

    private Outcome compute(Task task, int row, int index) {
        Findings findings = new Findings(false);
        try {
            task.compute(index, findings);
            return Outcome.of(row, findings);
        } catch (InputException | RunFailure e) {
            return Outcome.failed(row, e);
        }
    }

    private List<Result> results(int first, int count) {
        return new AbstractList<>() {
            @Override
            public Result get(int index) {
                checkCancelled();
                Outcome outcome = outcomes.read(first + Objects.checkIndex(index, count));
                return new Result(outcome.cause(), outcome.findings());
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    /**
     * Computes the rows that are not held yet, in their order.
     *
     * @param interim told now and then how many of the first rows are done, if someone is watching
     * @throws CancellationException if it was stopped
     */
    void run(String stage, int[] rows, Work work, IntConsumer interim) {
        checkCancelled();
        Batch batch = new Batch(stage, rows, work);
        tally = batch::tally;
        if (batch.workers.size() == 1 && watcher.isEmpty()) {
            batch.workers.getFirst().run();
        } else {
            batch.workers.forEach(Batches::startThread);
        }
        try {
            long due = System.nanoTime() + INTERIM_NANOS;
            while (!stopped && !batch.running.await(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                long now = System.nanoTime();
                if (watcher.isPresent() && now > due && batch.finishedInOrder() > 0) {
                    interim.accept(batch.finishedInOrder());
                    // Showing must not take more than a fifth of the time.
                    due = System.nanoTime() + Math.max(INTERIM_NANOS, 4 * (System.nanoTime() - now));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stop();
        }
        Throwable fault = batch.fault.get();
        if (fault instanceof Error error) {
            throw error;
        }
        if (fault instanceof RuntimeException exception) {
            throw exception;
        }
        checkCancelled();
    }

    private final class Batch {
        private final String stage;
        private final int[] rows;
        private final Work work;
        private final BitSet finished = new BitSet();
        private final AtomicInteger nextTurn = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private final AtomicInteger failed = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
        private final CountDownLatch running;
        private final List<Worker> workers;
        private final Pace pace;

        Batch(String stage, int[] rows, Work work) {
            this.stage = stage;
            this.rows = rows;
            this.work = work;
            IntStream.range(0, rows.length)
                    .filter(turn -> outcomes.held(rows[turn]))
                    .forEach(finished::set);
            done.set(finished.cardinality());
            failed.set(stage.isEmpty() ? outcomes.heldFailures() : 0);
            pace = new Pace(done.get());
            running = new CountDownLatch(Math.min(threads, rows.length - done.get()));
            workers = Stream.generate(Worker::new).limit(running.getCount()).toList();
        }

        synchronized int finishedInOrder() {
            return finished.nextClearBit(0);
        }

        Tally tally() {
            int ended = done.get();
            int total = rows.length;
            double covered = Math.min(
                    total,
                    ended + workers.stream().mapToDouble(worker -> worker.share).sum());
            return new Tally(
                    ended,
                    failed.get(),
                    total,
                    total == 0 ? 1 : covered / total,
                    pace.secondsLeft(covered, total),
                    stage);
        }

        /** Takes the next row whenever it is free, since runs differ in cost a hundredfold. */
        private final class Worker implements Runnable, Progress {
            private volatile double share;

            @Override
            public boolean proceed(double covered) {
                share = covered > 0 ? Math.min(covered, 1) : 0;
                return !stopped;
            }

            @Override
            public void run() {
                try {
                    for (int turn = nextTurn.getAndIncrement();
                            turn < rows.length && !stopped;
                            turn = nextTurn.getAndIncrement()) {
                        if (!outcomes.held(rows[turn])) {
                            keep(turn, work.compute(rows[turn], this));
                        }
                    }
                } catch (RuntimeException | Error e) {
                    fault.compareAndSet(null, e);
                    stopped = true;
                } finally {
                    running.countDown();
                }
            }

            private void keep(int turn, Outcome outcome) {
                share = 0;
                // After a stop, a task may have taken the stop itself for a failed run.
                if (!stopped && outcomes.append(outcome)) {
                    failed.addAndGet(outcome.hasFailed() ? 1 : 0);
                    done.incrementAndGet();
                    synchronized (Batch.this) {
                        finished.set(turn);
                    }
                }
            }
        }
    }
}
