package org.stageweb.workbench;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.scenario.NewScenario;

/** Sets up the workbench and its one window. */
final class Advisor extends WorkbenchAdvisor {
    private final Runnable opened;

    Advisor(Runnable opened) {
        this.opened = opened;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(false);
        // Eclipse would write the layout into the current folder every five minutes.
        DefaultScope.INSTANCE.getNode("org.eclipse.ui.workbench").putInt("WORKBENCH_SAVE_INTERVAL", 0);
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        Display.getCurrent().asyncExec(opened);
    }

    @Override
    public boolean preShutdown() {
        if (!Documents.get().unsavedTrials().stream().allMatch(NewScenario::offerToSave)) {
            return false;
        }
        Startup.remember();
        Perspective.remember();
        return true;
    }

    @Override
    public void postShutdown() {
        Job.getJobManager().cancel(null);
    }
}
