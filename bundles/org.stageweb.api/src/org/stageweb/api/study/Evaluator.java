package org.stageweb.api.study;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stageweb.api.InputException;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.solver.RunFailure;

/**
 * Runs a study's tasks. It alone knows threads, the journal, shards, progress and cancelling. Only StageWeb implements
 * it. Call {@link #evaluate} from the study's own thread, never from a task.
 */
public interface Evaluator {
    /** A piece of work that makes any number of runs. What it finds depends on its index alone, not on its thread. */
    @FunctionalInterface
    interface Task {
        /** Does the work. A {@link RunFailure} or {@link InputException} is kept as the task's outcome. */
        void compute(int index, Findings findings);
    }

    /**
     * What came of a task.
     *
     * @param failure why it failed; empty if it did not
     * @param findings empty if it failed
     */
    record Result(String failure, Findings findings) {
        /** Whether the task failed. */
        public boolean hasFailed() {
            return !failure.isEmpty();
        }
    }

    /**
     * Runs a batch of tasks, each once, and returns their results by index. The list may read from disk, so go
     * through a long one only once or twice.
     *
     * @param stage a few words for the progress line, such as "polishing"
     * @throws CancellationException if the study is to stop here; let it pass
     */
    default List<Result> evaluate(String stage, int count, Task task) {
        return evaluate(stage, count, task, _ -> {});
    }

    /**
     * The same, for a study that can {@link #show} something before the batch is done.
     *
     * @param interim if someone is watching, gets the results of the first tasks now and then, on the study's thread
     */
    List<Result> evaluate(String stage, int count, Task task, Consumer<List<Result>> interim);

    /** Shows a figure of the work so far, if someone is watching. It is not kept. */
    void show(Supplier<Figure> figure);

    /**
     * For long work that makes no runs; a run does this by itself. Safe on any thread.
     *
     * @throws CancellationException if the study has been cancelled
     */
    void checkCancelled();
}
