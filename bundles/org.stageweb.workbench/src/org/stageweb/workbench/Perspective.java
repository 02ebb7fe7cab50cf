package org.stageweb.workbench;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.findings.AssumptionsView;
import org.stageweb.workbench.findings.FindingsView;
import org.stageweb.workbench.help.ManualView;
import org.stageweb.workbench.outline.OutlineView;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.scenario.ParametersView;
import org.stageweb.workbench.start.FilesView;

/** The window's layout: parameters and files at the left, editors at the top, and the run below them. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.stageweb.workbench.perspective";
    private static final float LEFT_PIXELS = 290;

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        if (StoredLayout.restore(layout)) {
            return;
        }
        float share = LEFT_PIXELS
                / Math.clamp(Display.getCurrent().getPrimaryMonitor().getClientArea().width, 1000, 1750);
        layout.createFolder("left", IPageLayout.LEFT, share, layout.getEditorArea())
                .addView(ParametersView.ID);
        IFolderLayout files = layout.createFolder("files", IPageLayout.BOTTOM, 0.72f, "left");
        files.addView(FilesView.ID);
        files.addPlaceholder(OutlineView.ID);
        IFolderLayout run = layout.createFolder("run", IPageLayout.BOTTOM, 0.6f, layout.getEditorArea());
        List.of(Runs.PLOT_VIEW, FindingsView.ID, AssumptionsView.ID).forEach(run::addView);
        run.addPlaceholder("*");
        layout.createPlaceholderFolder("help", IPageLayout.RIGHT, 0.62f, layout.getEditorArea())
                .addPlaceholder(ManualView.ID);
    }

    /** Puts every view back where it was at the first start. */
    public static void reset() {
        StoredLayout.forget();
        Editors.page().resetPerspective();
    }

    /** Notes where the views are, for the next start. */
    public static void remember() {
        StoredLayout.remember(Editors.page().getWorkbenchWindow());
    }
}
