package org.stageweb.api.solver;

/** A run could not go on. In an experiment this is the replicate's recorded outcome, never an extinction. */
public class RunFailure extends RuntimeException {
    /** A failure whose message is shown, or recorded as the replicate's cause. */
    public RunFailure(String message) {
        super(message);
    }

    /** A failure that another fault led to. */
    public RunFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
