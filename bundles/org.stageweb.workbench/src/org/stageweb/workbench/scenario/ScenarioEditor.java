package org.stageweb.workbench.scenario;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.stageweb.api.InputException;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.workbench.parts.Colours;
import org.stageweb.workbench.parts.Commands;
import org.stageweb.workbench.parts.Dialogs;
import org.stageweb.workbench.parts.Editors;
import org.stageweb.workbench.parts.FileInput;
import org.stageweb.workbench.parts.FileNames;
import org.stageweb.workbench.parts.FileStamp;
import org.stageweb.workbench.parts.Listeners;
import org.stageweb.workbench.parts.PaneEditor;
import org.stageweb.workbench.parts.Recovery;
import org.stageweb.workbench.parts.ScenarioDocument;
import org.stageweb.workbench.parts.Session;
import org.stageweb.workbench.parts.UserState;
import org.stageweb.workbench.parts.Widgets;

/** Edits a {@code .scenario} file. */
public final class ScenarioEditor extends PaneEditor {
    private Optional<ScenarioDocument> document = Optional.empty();
    private final Listeners activations = new Listeners();
    private String savedText = "";
    private Optional<FileStamp> stamp = Optional.empty();
    private boolean dirty;

    @Override
    protected Control createPane(Composite parent) {
        Path file = FileInput.fileOf(getEditorInput());
        Optional<Path> draft = Recovery.restored(file);
        ScenarioDocument opened;
        try {
            opened = new ScenarioDocument(ModelFiles.loadScenario(draft.orElse(file)), file, false);
        } catch (InputException e) {
            Composite page = Widgets.page(parent, 16);
            Widgets.title(page, "This scenario cannot be opened");
            Widgets.paragraph(page, e.getMessage()).setForeground(Colours.ERROR);
            return page;
        }
        document = Optional.of(opened);
        savedText = draft.isPresent() ? "" : ModelFiles.toText(opened.scenario());
        stamp = Optional.of(FileStamp.of(file));
        dirty = draft.isPresent();
        Session.get().open(opened);
        Control pane = new ScenarioPane(parent, opened).control();
        handle(ActionFactory.UNDO, pane, opened::undo, opened::canUndo);
        handle(ActionFactory.REDO, pane, opened::redo, opened::canRedo);
        opened.listen(pane, () -> changed(opened));
        return pane;
    }

    private void handle(ActionFactory command, Control pane, Runnable run, BooleanSupplier possible) {
        Action action = Commands.action(Widgets.sentence(command.getId()), run);
        action.setEnabled(false);
        Runnable install = () -> {
            getEditorSite().getActionBars().setGlobalActionHandler(command.getId(), action);
            getEditorSite().getActionBars().updateActionBars();
        };
        document.orElseThrow().listen(pane, () -> action.setEnabled(possible.getAsBoolean()));
        // Editors of one kind share their action bars, so each puts its own actions in when it comes to the front.
        activations.add(pane, install);
    }

    @Override
    protected void focused() {
        activations.fire();
    }

    private void changed(ScenarioDocument edited) {
        String text = ModelFiles.toText(edited.scenario());
        dirty = !text.equals(savedText);
        if (dirty) {
            Recovery.keep(edited.file(), () -> text);
        } else {
            Recovery.drop(edited.file());
        }
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public boolean isDirty() {
        return dirty;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return document.isPresent();
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        ScenarioDocument edited = document.orElseThrow();
        if (!stamp.orElseThrow().mayOverwrite() || !save(edited, edited.file())) {
            // This keeps a closing editor open, with its work.
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        ScenarioDocument edited = document.orElseThrow();
        Dialogs.saveFile("Save the scenario as", edited.file(), "scenario").ifPresent(target -> save(edited, target));
    }

    private boolean save(ScenarioDocument edited, Path target) {
        boolean moves = !target.equals(edited.file());
        if (moves && Editors.isOpen(target)) {
            Dialogs.error(target + " is open in another editor. Close that first.");
            return false;
        }
        try {
            ModelFiles.save(moves ? edited.copyFor(target) : edited.scenario(), target);
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
            return false;
        }
        Recovery.drop(edited.file());
        if (moves) {
            edited.moveTo(target);
            setInputWithNotify(new FileInput(target));
            setPartName(FileNames.name(target));
            UserState.get().addRecent(target);
        }
        savedText = ModelFiles.toText(edited.scenario());
        stamp = Optional.of(FileStamp.of(target));
        changed(edited);
        return true;
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return type == ScenarioDocument.class ? type.cast(document.orElse(null)) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        document.ifPresent(closed -> {
            Recovery.drop(closed.file());
            Session.get().close(closed);
        });
        super.dispose();
    }
}
