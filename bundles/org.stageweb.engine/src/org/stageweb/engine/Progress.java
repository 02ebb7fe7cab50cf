package org.stageweb.engine;

import java.util.concurrent.CancellationException;

/** Watches a run from the thread that computes it. */
@FunctionalInterface
public interface Progress {
    Progress NONE = _ -> true;

    /**
     * Called many times a second.
     *
     * @param done the share of the horizon covered
     * @return false to cancel the run, which then throws {@link CancellationException}
     */
    boolean proceed(double done);
}
