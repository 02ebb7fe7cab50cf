package org.stageweb.ecopath.ui;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.actions.ActionFactory;
import org.stageweb.diagram.common.Clipboards;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.widgets.Commands;

/** Shows the balance of the web in hand, and points the Edit menu at its tables. */
public final class BalanceView extends PaneView {
    public static final String ID = "org.stageweb.ecopath.ui.balance";

    private Optional<BalancePane> tables = Optional.empty();

    @Override
    protected Control createPane(Composite parent) {
        BalancePane pane = new BalancePane(parent);
        tables = Optional.of(pane);
        IActionBars bars = getViewSite().getActionBars();
        Map.of(
                        ActionFactory.COPY, action(Text::copy, () -> pane.grid().copy()),
                        ActionFactory.PASTE,
                                action(Text::paste, () -> Clipboards.text().ifPresent(pane.grid()::paste)),
                        ActionFactory.DELETE,
                                action(
                                        field -> field.insert(""),
                                        () -> pane.grid().delete()),
                        ActionFactory.SELECT_ALL,
                                action(Text::selectAll, () -> pane.grid().selectAll()),
                        ActionFactory.UNDO, Commands.action("&Undo", () -> inEditor(ActionFactory.UNDO)),
                        ActionFactory.REDO, Commands.action("&Redo", () -> inEditor(ActionFactory.REDO)))
                .forEach((factory, action) -> bars.setGlobalActionHandler(factory.getId(), action));
        bars.updateActionBars();
        return pane.control();
    }

    public Optional<BalancePane> tables() {
        return tables;
    }

    private static IAction action(Consumer<Text> onField, Runnable onTable) {
        return Commands.action("", () -> {
            if (Display.getCurrent().getFocusControl() instanceof Text field) {
                onField.accept(field);
            } else {
                onTable.run();
            }
        });
    }

    /** The steps are in the history of the web's editor, which must be the active one to take them. */
    private void inEditor(ActionFactory step) {
        Stream.of(Editors.page().getEditorReferences())
                .map((IEditorReference reference) -> reference.getEditor(false))
                .filter(editor -> editor != null
                        && BalancePane.file().isPresent()
                        && Editors.fileOf(editor).equals(BalancePane.file()))
                .findFirst()
                .ifPresent(editor -> {
                    Editors.page().activate(editor);
                    if (editor.getEditorSite().getActionBars().getGlobalActionHandler(step.getId())
                            instanceof IAction action) {
                        action.run();
                    }
                    Editors.page().activate(this);
                    tables.ifPresent(pane -> pane.grid().control().forceFocus());
                });
    }
}
