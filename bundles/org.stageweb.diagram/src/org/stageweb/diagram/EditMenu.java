package org.stageweb.diagram;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.stageweb.diagram.common.Clipboards;
import org.stageweb.workbench.parts.UndoActions;

/** Points the window's Edit menu at the active food-web editor. While a text field has the focus, the menu acts on that. */
public final class EditMenu extends EditorActionBarContributor {
    private Optional<WebEditor> editor = Optional.empty();
    /** What is being typed is accepted first, so that it is the step that Undo takes back. */
    private final UndoActions steps = new UndoActions(
            () -> editor.flatMap(WebEditor::pages)
                    .map(pages -> pages.editing().document().history()),
            () -> editor.flatMap(WebEditor::pages).ifPresent(Pages::finishTyping));

    @Override
    @NonNullByDefault({})
    public void init(IActionBars bars) {
        super.init(bars);
        steps.install(bars);
        Map.of(
                        ActionFactory.COPY,
                                action(Text::copy, pages -> pages.focused().copy()),
                        ActionFactory.CUT,
                                action(Text::cut, pages -> {
                                    pages.focused().copy();
                                    pages.focused().delete();
                                }),
                        ActionFactory.PASTE,
                                action(Text::paste, pages -> Clipboards.text().ifPresent(pages.focused()::paste)),
                        ActionFactory.DELETE,
                                action(
                                        field -> field.insert(""),
                                        pages -> pages.focused().delete()),
                        ActionFactory.SELECT_ALL,
                                action(Text::selectAll, pages -> pages.focused().selectAll()),
                        ActionFactory.RENAME,
                                action(Text::selectAll, pages -> pages.focused().rename()),
                        ActionFactory.FIND, action(Text::selectAll, Pages::find))
                .forEach((factory, action) -> bars.setGlobalActionHandler(factory.getId(), action));
    }

    private IAction action(Consumer<Text> onField, Consumer<Pages> onEditor) {
        return new Action() {
            @Override
            public void run() {
                if (Display.getCurrent().getFocusControl() instanceof Text field) {
                    onField.accept(field);
                } else {
                    editor.flatMap(WebEditor::pages).ifPresent(onEditor);
                }
            }
        };
    }

    @Override
    public void setActiveEditor(@Nullable IEditorPart part) {
        editor = part instanceof WebEditor web ? Optional.of(web) : Optional.empty();
        update();
    }

    /** Names the steps that Undo and Redo would take. */
    void update() {
        steps.update();
    }
}
