package org.stageweb.equations.ui;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.authoring.RExport;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Dialogs;

/** Writes the run in hand as an R script. */
public final class ExportToR extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Documents.get()
                .subject()
                .map(Documents.get()::recipe)
                .ifPresentOrElse(ExportToR::export, () -> Dialogs.inform("Open a file of equations first."));
        return null;
    }

    private static void export(Recipe recipe) {
        Notes notes = new Notes();
        Background.run("Writing the script", () -> RExport.script(recipe.replicate(notes), notes), script -> {
            Path suggestion = UserState.get().workFolder().resolve("model.R");
            Dialogs.saveFile("Export the model to R", suggestion, "R").ifPresent(file -> save(file, script, notes));
        });
    }

    private static void save(Path file, String script, Notes notes) {
        try {
            AtomicFiles.writeText(file, out -> out.write(script));
            Dialogs.inform(notes.all().stream()
                    .filter(note -> note.kind() == Notes.Kind.WARNING)
                    .map(note -> "\n\n" + note)
                    .collect(Collectors.joining("", file + " needs only R and its package deSolve.", "")));
        } catch (InputException e) {
            Dialogs.error(e.getMessage());
        }
    }
}
