package org.stageweb.workbench.wizards;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.stageweb.api.Notes;
import org.stageweb.api.format.Format;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.WebFiles;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Dialogs;

/** Writes the web in hand in another format. */
public final class WebExport {
    private WebExport() {}

    /** Adds an item for each format that can be written. */
    public static void fill(IMenuManager menu) {
        for (Plugin<Format> format : Plugins.all(Kind.FORMAT)) {
            if (!format.instance().writes().isEmpty()) {
                Action action = Commands.named(
                        format.name() + "\u2026",
                        () -> Documents.get().subject().ifPresent(document -> export(document, format)));
                action.setEnabled(Documents.get().subject().isPresent());
                menu.add(action);
            }
        }
    }

    private static void export(ScenarioDocument document, Plugin<Format> format) {
        Recipe recipe = Documents.get().recipe(document);
        String[] endings = format.instance().writes().stream()
                .filter(ending -> !ending.isEmpty())
                .toArray(String[]::new);
        Path suggestion = FileNames.unused(
                UserState.get().workFolder(),
                FileNames.stem(document.webFile().orElse(document.file())),
                endings.length == 0 ? "" : "." + endings[0]);
        Dialogs.saveFile("Export as " + format.name(), suggestion, endings)
                .ifPresent(target -> Background.run(
                        "Exporting the web",
                        () -> {
                            Notes notes = new Notes();
                            WebFiles.write(recipe.plainWeb(), target, format.id(), notes);
                            return notes.all();
                        },
                        notes -> {
                            if (!notes.isEmpty()) {
                                Dialogs.inform(notes.stream()
                                        .map(Notes.Note::toString)
                                        .collect(Collectors.joining("\n", target + " is written.\n\n", "")));
                            }
                        }));
    }
}
