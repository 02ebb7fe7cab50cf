package org.stageweb.workbench.jobs;

import org.eclipse.core.runtime.IProgressMonitor;
import org.stageweb.engine.Progress;

/** A job's progress monitor, as the engine's {@link Progress}. Any thread may report to it. */
public final class Task implements Progress {
    private static final int STEPS = 1000;

    private final IProgressMonitor monitor;
    private int reported;

    Task(String name, IProgressMonitor monitor) {
        this.monitor = monitor;
        monitor.beginTask(name, STEPS);
    }

    @Override
    public synchronized boolean proceed(double done) {
        int step = (int) (STEPS * done) - reported;
        if (step > 0) {
            reported += step;
            monitor.worked(step);
        }
        return !monitor.isCanceled();
    }

    /** Says in words how far the work is. */
    public void tell(String state) {
        monitor.subTask(state);
    }
}
