package org.stageweb.workbench.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.plugins.PluginsDialog;
import org.stageweb.workbench.widgets.Dialogs;

/** Opens whatever the user points at: StageWeb's own files in their editors, and all else in the import wizard. */
public final class Opener {
    private Opener() {}

    public static void open(Path path) {
        Path file = path.toAbsolutePath().normalize();
        if (!Files.exists(file)) {
            Dialogs.error(file + ": there is no such file or folder");
        } else if (Editors.idFor(file).isPresent()) {
            Editors.open(file);
        } else if (FileNames.endsWith(file, ".jar")) {
            PluginsDialog.offer(file);
        } else if (file.endsWith(Manifest.FILE)
                || FileNames.endsWith(file, ".csv")
                        && Editors.idFor(file.getParent()).isPresent()) {
            Editors.open(file.getParent());
        } else {
            WebWizard.importWeb(Optional.of(file));
        }
    }

    public static void askForFile() {
        Dialogs.openFile(
                        "Open a food web, a scenario or a table",
                        UserState.get().workFolder())
                .ifPresent(Opener::open);
    }

    public static void askForFolder() {
        Dialogs.folder("Open a web folder or a results folder", UserState.get().workFolder())
                .ifPresent(Opener::open);
    }
}
