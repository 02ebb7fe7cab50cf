package org.stageweb.diagram.common;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** The editor's last line: a hint on what can be done, or why an edit was refused. */
public final class StatusLine {
    private static final int MARGIN = 3;

    private final Label complaint;
    private final CLabel hint;
    private boolean refused;

    /** @param parent has a grid layout */
    public StatusLine(Composite parent) {
        complaint = Widgets.paragraph(parent, "");
        complaint.setFont(Widgets.font(-1, SWT.BOLD));
        ((GridData) complaint.getLayoutData()).horizontalIndent = 8;
        ((GridData) complaint.getLayoutData()).verticalIndent = 2 * MARGIN;
        Widgets.show(complaint, false);
        hint = Widgets.wide(new CLabel(parent, SWT.NONE));
        hint.setMargins(8, MARGIN, 8, MARGIN);
        hint.setFont(Widgets.font(-1, SWT.NORMAL));
        hint.setForeground(Colours.MUTED);
        hint.setText(" ");
    }

    public void hint(String text) {
        hint.setText(Widgets.literal(text));
    }

    /** Shows a refusal in place of the hint, until the user goes on. */
    public void complain(String message) {
        Widgets.say(
                complaint,
                Widgets.sentence(message) + (message.endsWith(".") || message.endsWith("?") ? "" : "."),
                Colours.ERROR);
        Widgets.show(hint, false);
        refused = true;
    }

    /** Shows what an edit did in place of the hint, until the user goes on. */
    public void tell(String message) {
        Widgets.say(complaint, message, Colours.MUTED);
        Widgets.show(hint, message.isEmpty());
        refused = false;
    }

    public void forgive() {
        Widgets.say(complaint, "", Colours.ERROR);
        Widgets.show(hint, true);
    }

    /** The refusal on show; empty if there is none. */
    public String complaint() {
        return refused ? complaint.getText() : "";
    }
}
