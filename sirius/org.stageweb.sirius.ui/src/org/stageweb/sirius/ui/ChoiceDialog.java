package org.stageweb.sirius.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.stageweb.sirius.design.Host;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** A list to pick from, which narrows as the user types. */
final class ChoiceDialog extends ElementListSelectionDialog {
    private static final int HELP_LINES = 4;

    private Optional<Label> help = Optional.empty();

    private ChoiceDialog() {
        super(Dialogs.shell(), LabelProvider.createTextProvider(choice -> ((Host.Choice) choice).name()));
    }

    static OptionalInt ask(String title, List<Host.Choice> choices) {
        ChoiceDialog dialog = new ChoiceDialog();
        dialog.setTitle(title);
        dialog.setMessage("Type to narrow the list.");
        dialog.setHelpAvailable(false);
        dialog.setSize(60, 10);
        dialog.setElements(choices.toArray());
        return dialog.open() == OK ? OptionalInt.of(choices.indexOf(dialog.getFirstResult())) : OptionalInt.empty();
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Label label = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(HELP_LINES))
                .applyTo(label);
        help = Optional.of(label);
        return area;
    }

    @Override
    protected void handleSelectionChanged() {
        super.handleSelectionChanged();
        help.ifPresent(label -> label.setText(Arrays.stream(getSelectedElements())
                .map(choice -> Widgets.literal(((Host.Choice) choice).description()))
                .collect(Collectors.joining())));
    }
}
