package org.stageweb.workbench.jobs;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.stageweb.api.InputException;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.workbench.widgets.Dialogs;

/** Keeps slow work off the UI thread. */
public final class Background {
    private Background() {}

    /** Does the work in a job, then hands over its result on the UI thread. A fault is shown in a dialog. */
    public static <T> void run(String name, Supplier<T> work, Consumer<T> done) {
        run(name, work, done, Dialogs::error);
    }

    /** As {@link #run(String, Supplier, Consumer)}, with the message of a fault handed over too. */
    public static <T> void run(String name, Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        Job job = job(name, _ -> work.get(), done, failed);
        job.setSystem(true);
        job.schedule();
    }

    /**
     * As {@link #run(String, Supplier, Consumer, Consumer)}, for work that the user waits for. The window shows how far
     * it is, and offers to cancel it, which the work learns from its {@link Task}.
     */
    public static <T> Job watch(String name, Function<Task, T> work, Consumer<T> done, Consumer<String> failed) {
        Job job = job(name, work, done, failed);
        job.schedule();
        return job;
    }

    private static <T> Job job(String name, Function<Task, T> work, Consumer<T> done, Consumer<String> failed) {
        AtomicReference<Runnable> answer =
                new AtomicReference<>(() -> failed.accept(explain(new CancellationException())));
        Job job = Job.create(name, (ICoreRunnable) monitor -> {
            try {
                T result = work.apply(new Task(name, monitor));
                answer.set(() -> done.accept(result));
            } catch (RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError e) {
                String message = explain(e);
                answer.set(() -> failed.accept(message));
            }
        });
        // A job that is cancelled while it waits never runs, and must answer all the same.
        job.addJobChangeListener(IJobChangeListener.onDone(_ -> onUiThread(answer.get())));
        return job;
    }

    /** A fault in words for the user. One that nobody foresaw also goes to the log. */
    public static String explain(Throwable fault) {
        return switch (fault) {
            case InputException _, RunFailure _ -> fault.getMessage();
            case CancellationException _ -> "Stopped.";
            case UncheckedIOException e -> String.valueOf(e.getCause().getMessage());
            case OutOfMemoryError _ -> "There is not enough memory for this. Try fewer output rows or a smaller web.";
            default -> {
                ILog.get().error(fault.toString(), fault);
                yield "Unexpected fault: " + fault + ". The details are in " + Platform.getLogFileLocation() + ".";
            }
        };
    }

    /** Runs an action on the UI thread, unless the workbench has closed by then. */
    public static void onUiThread(Runnable action) {
        if (isOpen()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (isOpen()) {
                    action.run();
                }
            });
        }
    }

    private static boolean isOpen() {
        return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
    }
}
