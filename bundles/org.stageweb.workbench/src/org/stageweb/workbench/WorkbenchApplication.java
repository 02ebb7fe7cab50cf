package org.stageweb.workbench;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.stageweb.workbench.parts.Background;
import org.stageweb.workbench.parts.Recovery;

/** Opens the workbench window. */
public final class WorkbenchApplication implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        run(Startup::begin);
        return EXIT_OK;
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
