package org.stageweb.diagram;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.stageweb.api.InputException;
import org.stageweb.diagram.common.Editing;
import org.stageweb.edit.WebDocument;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.FileInput;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.Recovery;
import org.stageweb.workbench.files.WatchedFile;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** The editor of {@code .foodweb} files. It reads its file in the background, so it has no pages at first. */
public final class WebEditor extends EditorPart implements WatchedFile.Content {
    private final Documents documents = Documents.get();
    private Optional<Pages> pages = Optional.empty();
    private Optional<Composite> root = Optional.empty();
    /** Whether it is unsaved even before the first edit: brought back after a crash, or without its file. */
    private boolean recovered;

    private Optional<WatchedFile> watched = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    private Path file() {
        return FileInput.fileOf(getEditorInput());
    }

    /** Empty until the file has been read, and for good if it cannot be. */
    public Optional<Pages> pages() {
        return pages;
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Composite page = Widgets.page(parent, 0);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        root = Optional.of(page);
        getSite().setSelectionProvider(NodeSelection.get());
        Label message = Widgets.paragraph(page, "Opening…");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .indent(16, 16)
                .hint(60, 60)
                .applyTo(message);
        Optional<Path> draft = Recovery.restored(file());
        watched = Optional.of(new WatchedFile(file(), this));
        Path source = draft.orElse(file());
        Background.run(
                "Opening " + FileNames.name(file()),
                () -> read(source),
                document -> {
                    if (!page.isDisposed()) {
                        recovered = draft.isPresent();
                        message.dispose();
                        show(page, document);
                    }
                },
                fault -> {
                    if (!page.isDisposed()) {
                        Widgets.say(message, fault, Colours.ERROR);
                    }
                });
    }

    private static WebDocument read(Path file) {
        FoodWeb model = ModelFiles.loadWeb(file);
        try {
            return new WebDocument(model);
        } catch (InputException e) {
            throw e.within(file.toString());
        }
    }

    private void show(Composite page, WebDocument document) {
        Pages made = new Pages(page, document, this::file);
        pages = Optional.of(made);
        Optional<ScenarioDocument> inHand = documents.subject();
        new WindowLink(made.diagram().surface().canvas(), made.editing(), made, this::file);
        if (getSite().getPage().getActiveEditor() != this) {
            // The user has moved on while the file was read, and the plot should stay with them.
            inHand.ifPresent(documents::turnTo);
        }
        document.onChange(_ -> changed());
        watched.ifPresent(own -> documents.onDiskCheck(page, own::check));
        page.layout(true, true);
        changed();
        if (getSite().getPage().getActivePart() == this) {
            setFocus();
        }
    }

    private void changed() {
        if (isDirty()) {
            FoodWeb model = pages.orElseThrow().editing().model();
            Recovery.keep(file(), () -> ModelFiles.toText(model));
        } else {
            Recovery.drop(file());
        }
        if (getEditorSite().getActionBarContributor() instanceof EditMenu menu) {
            menu.update();
        }
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public void setFocus() {
        pages.map(made -> made.shown().control()).or(() -> root).ifPresent(Control::setFocus);
    }

    @Override
    public boolean isDirty() {
        return pages.filter(
                        made -> recovered || made.editing().document().history().isDirty())
                .isPresent();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        boolean saved = watched.map(WatchedFile::mayOverwrite).orElse(true) && saveAs(file());
        if (!saved && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        Dialogs.saveFile("Save Food Web As", file(), "foodweb").ifPresent(this::saveAs);
    }

    private boolean saveAs(Path target) {
        if (pages.isEmpty()) {
            return true;
        }
        Editing editing = pages.get().editing();
        FileInput input = new FileInput(target);
        boolean moved = !input.file().equals(file());
        pages.get().finishTyping();
        try {
            if (moved && documents.editedWeb(input.file()).isPresent()) {
                throw InputException.in(target, "it is open in another editor; close that first");
            }
            ModelFiles.save(editing.model(), target);
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
            return false;
        }
        if (moved) {
            release();
            setInputWithNotify(input);
            setPartName(input.getName());
            documents.webEditable(file(), editing::change);
            documents.webChanged(file(), editing.web());
        }
        recovered = false;
        watched.ifPresent(own -> own.saved(file()));
        editing.document().history().markSaved();
        changed();
        return true;
    }

    @Override
    public void reload() {
        FoodWeb model = read(file()).model();
        recovered = false;
        pages.orElseThrow().editing().document().reload(model);
    }

    @Override
    public void saveCopy(Path target) {
        ModelFiles.save(pages.orElseThrow().editing().model(), target);
    }

    @Override
    public void markUnsaved() {
        recovered = true;
        changed();
    }

    void exportDiagram() {
        pages.ifPresent(made -> made.diagram().export(file()));
    }

    private void release() {
        Recovery.drop(file());
        documents.webClosed(file());
    }

    @Override
    public void dispose() {
        if (pages.isPresent()) {
            Recovery.drop(file());
        }
        documents.webClosed(file());
        super.dispose();
    }
}
