package org.stageweb.experiment.results;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Where the outcomes of a sitting go, and where those of earlier sittings are found. Safe from any thread. */
public interface Outcomes {
    /** Whether an earlier sitting finished this row. */
    boolean held(int row);

    int heldCount();

    int heldFailures();

    /** Returns false if no more are taken. */
    boolean append(Outcome outcome);

    /** One that is held, or was appended. */
    Outcome read(int row);

    /** Makes what was appended outlast a power cut. */
    void sync();

    /** For a study that keeps no folder. */
    static Outcomes inMemory() {
        Map<Integer, Outcome> byRow = new ConcurrentHashMap<>();
        return new Outcomes() {
            @Override
            public boolean held(int row) {
                return false;
            }

            @Override
            public int heldCount() {
                return 0;
            }

            @Override
            public int heldFailures() {
                return 0;
            }

            @Override
            public boolean append(Outcome outcome) {
                byRow.put(outcome.row(), outcome);
                return true;
            }

            @Override
            public Outcome read(int row) {
                return Objects.requireNonNull(byRow.get(row));
            }

            @Override
            public void sync() {
                // Nothing outlasts the process.
            }
        };
    }
}
