package org.stageweb.equations.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.engine.WrittenModels;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileInput;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.FileStamp;
import org.stageweb.workbench.files.Recovery;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.parts.PaneEditor;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** Edits a {@code .equations} file. */
public final class EquationsEditor extends PaneEditor {
    static final String ENDING = "equations";

    private Optional<EquationsPane> pane = Optional.empty();
    private Optional<FileStamp> stamp = Optional.empty();
    /** Empty while the text is a draft that was brought back. */
    private Optional<String> savedText = Optional.empty();

    private Path file() {
        return FileInput.fileOf(getEditorInput());
    }

    @Override
    protected Control createPane(Composite parent) {
        Optional<Path> draft = Recovery.restored(file());
        String text;
        try {
            text = WrittenModels.text(draft.orElse(file()));
        } catch (InputException e) {
            Composite page = Widgets.page(parent, 16);
            Widgets.title(page, "This model cannot be opened");
            Widgets.paragraph(page, e.getMessage()).setForeground(Colours.ERROR);
            return page;
        }
        savedText = draft.isPresent() ? Optional.empty() : Optional.of(text);
        stamp = Optional.of(FileStamp.of(file()));
        pane = Optional.of(new EquationsPane(parent, file(), text, this::changed));
        return pane.orElseThrow().control();
    }

    @Override
    protected void focused() {
        pane.ifPresent(shown -> {
            TextActions.install(this, shown.viewer());
            shown.viewer().getTextWidget().setFocus();
            shown.resume();
        });
    }

    private void changed() {
        String text = pane.orElseThrow().text();
        if (isDirty()) {
            Recovery.keep(file(), () -> text);
        } else {
            Recovery.drop(file());
        }
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public boolean isDirty() {
        return !pane.map(EquationsPane::text).equals(savedText);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return pane.isPresent();
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        // Cancelling keeps a closing editor open, with its work.
        monitor.setCanceled(!stamp.orElseThrow().mayOverwrite() || !write(file()));
    }

    @Override
    public void doSaveAs() {
        Dialogs.saveFile("Save the model as", file(), ENDING).ifPresent(target -> {
            if (!target.equals(file()) && Editors.isOpen(target)) {
                Dialogs.error(target + " is open in another editor. Close that first.");
            } else if (write(target)) {
                setInputWithNotify(new FileInput(target));
                setPartName(FileNames.name(target));
                UserState.get().addRecent(target);
                pane.orElseThrow().moveTo(file());
            }
        });
    }

    private boolean write(Path target) {
        String text = pane.orElseThrow().text();
        try {
            AtomicFiles.writeText(target, out -> out.write(text));
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
            return false;
        }
        savedText = Optional.of(text);
        stamp = Optional.of(FileStamp.of(target));
        changed();
        return true;
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        if (type == IFindReplaceTarget.class && pane.isPresent()) {
            return type.cast(pane.orElseThrow().viewer().getFindReplaceTarget());
        }
        return type == EquationsPane.class ? type.cast(pane.orElse(null)) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        pane.ifPresent(closed -> {
            Recovery.drop(file());
            closed.close();
        });
        super.dispose();
    }
}
