package org.stageweb.workbench;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.stageweb.api.InputException;
import org.stageweb.engine.Installation;
import org.stageweb.workbench.files.Recovery;
import org.stageweb.workbench.jobs.Background;

/** Opens the workbench window. */
public final class WorkbenchApplication implements IApplication {
    private static boolean restarting;

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        run(Startup::begin);
        if (restarting) {
            startAgain();
        }
        return EXIT_OK;
    }

    /** Closes the window, unless the user would rather keep unsaved work, and starts StageWeb anew. */
    public static void restart() {
        restarting = PlatformUI.getWorkbench().close();
    }

    private static void startAgain() {
        Path script = Installation.home().resolve(Platform.OS.isWindows() ? "stageweb.cmd" : "stageweb");
        try {
            new ProcessBuilder(script.toString()).inheritIO().start();
        } catch (IOException e) {
            System.err.println(
                    "stageweb: " + InputException.cannot("start", script, e).getMessage());
        }
    }

    /**
     * Runs the workbench on this thread until it closes.
     *
     * @param opened is called once the window is up
     */
    public static void run(Runnable opened) {
        // Windows may share the state folder, so none of them keeps its layout there.
        System.setProperty("clearPersistedState", "true");
        System.setProperty("persistState", "false");
        Display.setAppName("StageWeb");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor(opened));
            Recovery.flush();
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        Background.onUiThread(() -> PlatformUI.getWorkbench().close());
    }
}
