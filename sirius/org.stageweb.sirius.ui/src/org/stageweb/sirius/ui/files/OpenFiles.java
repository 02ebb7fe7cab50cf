package org.stageweb.sirius.ui.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.stageweb.api.InputException;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.sirius.design.OpenWeb;
import org.stageweb.sirius.design.Representation;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.Recovery;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Listeners;

/** The files that are open in Sirius editors, and the one whose editor is in front. */
public final class OpenFiles {
    private static final OpenFiles INSTANCE = new OpenFiles();

    private final Map<Path, OpenFile> files = new HashMap<>();
    private final Listeners listeners = new Listeners();

    private OpenFiles() {}

    public static OpenFiles get() {
        return INSTANCE;
    }

    public Optional<OpenFile> find(Path path) {
        return Optional.ofNullable(files.get(path));
    }

    public Optional<OpenFile> of(@Nullable IWorkbenchPart part) {
        return files.values().stream()
                .filter(file -> part != null && file.representations().editors().contains(part))
                .findFirst();
    }

    public Optional<OpenFile> inFront() {
        return files.isEmpty() ? Optional.empty() : of(Editors.page().getActiveEditor());
    }

    /** Hears when another file comes to the front, or one changes, for as long as the owner lives. */
    public void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    public void changed() {
        listeners.fire();
    }

    /**
     * Reads a file, or the draft of it that the user asked to have back.
     *
     * @throws InputException if it cannot be read
     */
    public static EObject read(Path path) {
        Path source = Recovery.restored(path).orElse(path);
        if (!FileNames.endsWith(path, FileNames.WEB)) {
            return ModelFiles.loadScenario(source);
        }
        FoodWeb web = ModelFiles.loadWeb(source);
        try {
            OpenWeb.of(web);
        } catch (InputException e) {
            throw e.within(path.toString());
        }
        return web;
    }

    /** Opens the main diagram of what was {@link #read}. */
    public IEditorPart open(Path path, EObject root) {
        OpenFile file = new OpenFile(path, root, Recovery.restored(path).isPresent());
        files.put(path, file);
        IEditorPart editor = file.representations().showMain();
        file.domain().getCommandStack().flush();
        return editor;
    }

    void forget(OpenFile file) {
        files.remove(file.path(), file);
        Background.onUiThread(this::changed);
    }

    /** @throws InputException if the file cannot be read; the editors then stay as they are */
    void reload(OpenFile file) {
        Recovery.drop(file.path());
        EObject root = read(file.path());
        IEditorPart front = Editors.page().getActiveEditor();
        boolean behind = !of(front).equals(Optional.of(file));
        List<Representation> shown = file.representations().shownOfRoot();
        file.close(false);
        open(file.path(), root);
        shown.forEach(kind -> files.get(file.path()).representations().show(root, kind));
        if (behind) {
            Editors.page().activate(front);
        }
    }
}
