package org.stageweb.workbench.scenario;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.InputException;
import org.stageweb.edit.ScenarioEdits;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileInput;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.Recovery;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.files.WatchedFile;
import org.stageweb.workbench.parts.PaneEditor;
import org.stageweb.workbench.parts.UndoActions;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** Edits a {@code .scenario} file. */
public final class ScenarioEditor extends PaneEditor implements WatchedFile.Content {
    private Optional<ScenarioDocument> document = Optional.empty();
    private final Documents documents = Documents.get();
    private final UndoActions steps = new UndoActions(() -> document.map(ScenarioDocument::history), () -> {});
    private String savedText = "";
    private Optional<WatchedFile> watched = Optional.empty();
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
        savedText = draft.isPresent() ? "" : opened.text();
        watched = Optional.of(new WatchedFile(file, this));
        documents.open(opened);
        dirty = !opened.text().equals(savedText);
        Control pane = new ScenarioPane(parent, opened).control();
        opened.listen(pane, steps::update);
        documents.onDiskCheck(pane, watched.orElseThrow()::check);
        opened.listen(pane, () -> changed(opened));
        return pane;
    }

    @Override
    protected void focused() {
        // Editors of one kind share their action bars, so each puts its own actions in when it comes to the front.
        steps.install(getEditorSite().getActionBars());
    }

    private void changed(ScenarioDocument edited) {
        dirty = !edited.text().equals(savedText) || edited.hasUnsavedAnswer();
        if (dirty) {
            Recovery.keep(edited.file(), () -> ModelFiles.toText(edited.copyFor(edited.file())));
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
    public void reload() {
        ScenarioDocument edited = document.orElseThrow();
        Scenario read = ModelFiles.loadScenario(edited.file());
        savedText = new ScenarioEdits(read, () -> {}).text();
        edited.reload(read);
    }

    @Override
    public void saveCopy(Path target) {
        ModelFiles.save(document.orElseThrow().copyFor(target), target);
    }

    @Override
    public void markUnsaved() {
        savedText = "";
        document.ifPresent(this::changed);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return document.isPresent();
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        ScenarioDocument edited = document.orElseThrow();
        if (!watched.orElseThrow().mayOverwrite() || !save(edited, edited.file())) {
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
            ModelFiles.save(edited.copyFor(target), target);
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
        savedText = edited.text();
        watched.orElseThrow().saved(target);
        edited.markSaved();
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
            documents.close(closed);
        });
        super.dispose();
    }
}
