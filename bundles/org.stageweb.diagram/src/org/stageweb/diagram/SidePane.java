package org.stageweb.diagram;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stageweb.diagram.common.Editing;
import org.stageweb.diagram.tables.Grid;
import org.stageweb.diagram.tables.GridStyle;
import org.stageweb.edit.sheet.PropertySheet;
import org.stageweb.workbench.parts.Colours;
import org.stageweb.workbench.parts.Widgets;

/** The properties of the selection and the problems of the web, beside whichever page is shown. */
final class SidePane {
    private static final String HELP =
            "Grey italic values are derived by the model. Type over one to set it; clear it to derive it again.";
    private static final int HELP_LINES = 4;

    private final CTabFolder tabs;
    private final Grid properties;

    SidePane(Composite parent, Editing editing, Runnable reveal) {
        tabs = new CTabFolder(parent, SWT.FLAT);
        tabs.setBackground(Colours.PAPER);
        Composite page = Widgets.page(tabs, 0);
        CTabItem first = new CTabItem(tabs, SWT.NONE);
        first.setText("Properties");
        first.setControl(page);
        Composite top = Widgets.filling(new Composite(page, SWT.NONE));
        top.setLayout(new FillLayout());
        Widgets.wide(new Label(page, SWT.SEPARATOR | SWT.HORIZONTAL));
        Text help = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        help.setFont(Widgets.font(-2, SWT.NORMAL));
        help.setForeground(Colours.MUTED);
        help.setText(HELP);
        GridDataFactory.fillDefaults()
                .indent(6, 0)
                .hint(60, HELP_LINES * help.getLineHeight())
                .applyTo(help);
        properties = new Grid(
                top,
                editing,
                GridStyle.PROPERTIES,
                () -> new PropertySheet(editing.document(), editing.appraisal(), editing.selection()),
                text -> Widgets.setText(help, text));
        editing.listen(help, () -> {
            if (!properties.control().isFocusControl()) {
                Widgets.setText(help, HELP);
            }
        });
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
