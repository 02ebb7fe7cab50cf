package org.stageweb.workbench.plot;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.workbench.parts.PaneView;

/** Plots the current run. */
public final class PlotView extends PaneView {
    @Override
    protected Control createPane(Composite parent) {
        return new PlotPane(parent, getViewSite().getActionBars().getToolBarManager()).control();
    }
}
