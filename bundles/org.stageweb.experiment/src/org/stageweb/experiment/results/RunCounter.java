package org.stageweb.experiment.results;

import java.nio.file.Path;

/** Counts the runs in a results folder as it fills, and keeps nothing else of them. The folder need not exist yet. */
public final class RunCounter {
    private final Path journal;
    private long length;
    private int done;
    private int failed;

    public RunCounter(Path folder) {
        journal = folder.resolve(Journal.FILE);
    }

    /** Adds the runs that have ended since the last call. */
    public RunCounter update() {
        length = Journal.scan(journal, length, (outcome, _) -> {
            done++;
            failed += outcome.hasFailed() ? 1 : 0;
        });
        return this;
    }

    public int done() {
        return done;
    }

    public int failed() {
        return failed;
    }
}
