package org.stageweb.sirius.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.stageweb.api.InputException;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.sirius.design.Hosts;
import org.stageweb.sirius.design.OpenWeb;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileInput;

/** Decides which editor a file opens in, and readies the window for Sirius before the first one does. */
public final class Edition {
    private static boolean ready;

    private Edition() {}

    /** Empty leaves the file to the built-in editor, which also says what is wrong with a broken one. */
    static Optional<IEditorPart> openByDefault(Path path) {
        Optional<OpenFile> open = OpenFiles.get().find(path);
        if (open.isPresent()) {
            return open.map(file -> file.representations().showMain());
        }
        if (Editors.isOpen(path) || Files.isDirectory(path)) {
            return Optional.empty();
        }
        EObject root;
        try {
            root = OpenFiles.read(path);
        } catch (InputException _) {
            return Optional.empty();
        }
        boolean dense =
                root instanceof FoodWeb && OpenWeb.of(root).snapshot().scene().isDense();
        return dense ? Optional.empty() : Optional.of(open(path, root));
    }

    /** Moves a file from the built-in editor to Sirius, once the user has saved or given up their changes. */
    public static void switchToSirius(IEditorPart builtIn) {
        Path path = Editors.fileOf(builtIn).orElseThrow();
        if (Editors.page().closeEditor(builtIn, true)) {
            try {
                open(path, OpenFiles.read(path));
            } catch (InputException _) {
                openBuiltIn(path);
            }
        }
    }

    public static void switchToBuiltIn(OpenFile file) {
        if (file.close(true)) {
            openBuiltIn(file.path());
        }
    }

    private static void openBuiltIn(Path path) {
        Editors.idFor(path).ifPresent(id -> Editors.open(new FileInput(path), id));
    }

    private static IEditorPart open(Path path, EObject root) {
        if (!ready) {
            ready = true;
            SiriusDefaults.apply();
            ViewpointRegistry.getInstance()
                    .registerFromPlugin("org.stageweb.sirius.design/description/stageweb.odesign");
            Hosts.install(new WindowHost());
            WindowWatch.install(Editors.page().getWorkbenchWindow());
        }
        List<IEditorPart> opened = new ArrayList<>();
        BusyIndicator.showWhile(
                Display.getCurrent(), () -> opened.add(OpenFiles.get().open(path, root)));
        return opened.getFirst();
    }
}
