package org.stageweb.experiment.slurm;

import java.util.List;
import org.stageweb.experiment.Tally;

/**
 * Where an experiment on the cluster stands.
 *
 * @param merge the state of the merge job in Slurm's words; empty if none is in the queue
 * @param merged whether the results are whole and written
 */
public record JobStatus(List<Task> tasks, String merge, boolean merged) {
    /**
     * One shard.
     *
     * @param queued its job's state in Slurm's words; empty if it has none in the queue
     */
    public record Task(int index, String queued, boolean finished, int done, int failed, int total) {
        /** Unfinished, and nothing will finish it. */
        public boolean isMissing() {
            return !finished && queued.isEmpty();
        }

        public String state() {
            return finished ? "finished" : isMissing() ? "missing" : queued;
        }
    }

    /** Whether any of its jobs is waiting or running. */
    public boolean isActive() {
        return !merge.isEmpty()
                || tasks.stream().anyMatch(task -> !task.queued().isEmpty());
    }

    public List<Integer> missing() {
        return tasks.stream().filter(Task::isMissing).map(Task::index).toList();
    }

    /** The runs of all shards together. How long is left depends on the queue, so it is not told. */
    public Tally tally() {
        int done = tasks.stream().mapToInt(Task::done).sum();
        int total = tasks.stream().mapToInt(Task::total).sum();
        return new Tally(done, tasks.stream().mapToInt(Task::failed).sum(), total, (double) done / total, Double.NaN);
    }
}
