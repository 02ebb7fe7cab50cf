package org.stageweb.diagram;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.diagram.common.Editing;
import org.stageweb.diagram.tables.Grid;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** The properties of the selection and the problems of the web, beside whichever page is shown. */
final class SidePane {
    private final CTabFolder tabs;
    private final Grid properties;

    SidePane(Composite parent, Editing editing, Runnable reveal) {
        tabs = new CTabFolder(parent, SWT.FLAT);
        tabs.setBackground(Colours.PAPER);
        Composite page = Widgets.page(tabs, 0);
        CTabItem first = new CTabItem(tabs, SWT.NONE);
        first.setText("Properties");
        first.setControl(page);
        properties = new PropertyPane(page, editing).grid();
        new ProblemList(new CTabItem(tabs, SWT.NONE), editing, reveal);
        tabs.setSelection(0);
    }

    CTabFolder tabs() {
        return tabs;
    }

    Grid properties() {
        return properties;
    }
}
