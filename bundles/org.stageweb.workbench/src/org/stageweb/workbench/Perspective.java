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
        float share = LEFT_PIXELS
                / Math.clamp(Display.getCurrent().getPrimaryMonitor().getClientArea().width, 1000, 1750);
        layout.createFolder("left", IPageLayout.LEFT, Dividers.LEFT.share(share), layout.getEditorArea())
                .addView(ParametersView.ID);
        IFolderLayout files = layout.createFolder("files", IPageLayout.BOTTOM, Dividers.PARAMETERS.share(0.72), "left");
        files.addView(FilesView.ID);
        files.addPlaceholder(OutlineView.ID);
        IFolderLayout run =
                layout.createFolder("run", IPageLayout.BOTTOM, Dividers.EDITORS.share(0.6), layout.getEditorArea());
        List.of(Runs.PLOT_VIEW, FindingsView.ID, AssumptionsView.ID).forEach(run::addView);
        run.addPlaceholder("*");
    }

    /** Puts every view back where it was at the first start. */
    public static void reset() {
        Dividers.forget();
        Editors.page().resetPerspective();
    }
}
