package org.stageweb.workbench.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.stageweb.api.InputException;
import org.stageweb.experiment.output.PrintChoice;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;

/** The scenario in which the choice of a figure is saved. */
public record ScenarioKeeper(Path file) {
    /** That of the scenario in hand, if it has a file. */
    public static Optional<ScenarioKeeper> inHand() {
        return Documents.get()
                .subject()
                .filter(document -> !document.isTrial())
                .map(document -> new ScenarioKeeper(document.file()));
    }

    private Optional<ScenarioDocument> document() {
        return Documents.get()
                .subject()
                .filter(document ->
                        !document.isTrial() && document.file().toAbsolutePath().equals(file.toAbsolutePath()));
    }

    /** @throws InputException if the file, or a figure in it, cannot be read */
    List<PrintChoice> saved() {
        return PrintChoice.all(
                document().map(ScenarioDocument::scenario).orElseGet(() -> ModelFiles.loadScenario(file)));
    }

    /** Changes the scenario in its editor, as an undoable step, and saves it unless it has other changes. Returns what to tell. */
    String keep(PrintChoice choice) {
        IEditorPart front = Editors.page().getActiveEditor();
        IEditorPart editor = Editors.open(file).orElseThrow(() -> InputException.in(file, "it could not be opened"));
        ScenarioDocument document =
                document().orElseThrow(() -> InputException.in(file, "its editor does not take figures"));
        boolean changed = editor.isDirty();
        document.edit(() -> choice.saveIn(document.scenario()));
        boolean saved = !changed && Editors.page().saveEditor(editor, false);
        if (front != null) {
            Editors.page().bringToTop(front);
        }
        return saved
                ? "Saved in " + FileNames.name(file)
                        + ". Each run of it now draws this figure into its results' figures folder."
                : "Added to " + FileNames.name(file) + ", which has other changes too. Save it to keep them all.";
    }
}
