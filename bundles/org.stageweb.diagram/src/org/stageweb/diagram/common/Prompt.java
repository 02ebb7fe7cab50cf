package org.stageweb.diagram.common;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Asks for one line of text. */
public final class Prompt {
    private Prompt() {}

    /** Empty if the user cancels. */
    public static Optional<String> ask(Shell shell, String title, String question, String suggestion) {
        InputDialog dialog = new InputDialog(shell, title, question, suggestion, null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }
}
