package org.stageweb.workbench.parts;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.stageweb.api.InputException;
import org.stageweb.api.solver.RunFailure;

/** Keeps slow work off the UI thread. */
public final class Background {
    private Background() {}

    /** Does the work in a job, then hands over its result on the UI thread. A fault is shown in a dialog. */
    public static <T> void run(String name, Supplier<T> work, Consumer<T> done) {
        run(name, work, done, Dialogs::error);
    }

    /** As {@link #run(String, Supplier, Consumer)}, with the message of a fault handed over too. */
    public static <T> void run(String name, Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        Job.create(name, (ICoreRunnable) _ -> {
                    try {
                        T result = work.get();
                        onUiThread(() -> done.accept(result));
                    } catch (RuntimeException | OutOfMemoryError e) {
                        String message = explain(e);
                        onUiThread(() -> failed.accept(message));
                    }
                })
                .schedule();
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
