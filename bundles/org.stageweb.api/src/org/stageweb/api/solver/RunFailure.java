package org.stageweb.api.solver;

/** A run could not go on. In an experiment this is the replicate's recorded outcome, never an extinction. */
public class RunFailure extends RuntimeException {
    public RunFailure(String message) {
        super(message);
    }

    public RunFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
