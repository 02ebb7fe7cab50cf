package org.stageweb.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.stageweb.workbench.parts.Session;

/** The window's layout: parameters and files at the left, editors at the top, and the run below them. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.stageweb.workbench.perspective";
    

    @Override @NonNullByDefault({}) public void createInitialLayout(IPageLayout layout) {
        
        layout.createFolder("run", IPageLayout.BOTTOM, 0.58f, layout.getEditorArea()).addView(Session.PLOT_VIEW);
    }
}
