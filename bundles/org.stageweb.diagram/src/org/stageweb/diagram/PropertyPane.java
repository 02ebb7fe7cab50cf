package org.stageweb.diagram;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.stageweb.diagram.common.EditContext;
import org.stageweb.diagram.tables.Grid;
import org.stageweb.diagram.tables.GridStyle;
import org.stageweb.edit.sheet.PropertySheet;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** The properties of the selection, above a few lines of help. */
public final class PropertyPane {
    private static final String HELP =
            "Grey italic values are derived by the model, and blue ones calibrated. Type over one to set it; clear it to derive it again.";
    private static final int HELP_LINES = 4;

    private final Grid properties;

    /** @param page has a grid layout */
    public PropertyPane(Composite page, EditContext editing) {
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
                () -> new PropertySheet(editing, editing.appraisal(), editing.selection()),
                text -> Widgets.setText(help, text));
        editing.listen(help, () -> {
            if (!properties.control().isFocusControl()) {
                Widgets.setText(help, HELP);
            }
        });
    }

    public Grid grid() {
        return properties;
    }
}
