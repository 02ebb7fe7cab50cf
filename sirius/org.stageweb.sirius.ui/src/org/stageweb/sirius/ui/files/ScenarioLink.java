package org.stageweb.sirius.ui.files;

import java.nio.file.Path;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;

/** Lets Run and the sliders work on a scenario in Sirius. Their edits join the diagram's own undo history. */
final class ScenarioLink implements Link {
    /** The latest edit made from outside the diagram. */
    private record Step(String field, String result) {}

    private final OpenFile file;
    private final ScenarioDocument document;
    private Step latest = new Step("", "");

    ScenarioLink(OpenFile file, Scenario scenario) {
        this.file = file;
        document = new ScenarioDocument(scenario, file.path(), false);
        document.editThrough(this::edit);
        Documents.get().open(document);
    }

    ScenarioDocument document() {
        return document;
    }

    private String text() {
        return ModelFiles.toText(document.scenario());
    }

    private void edit(String field, Runnable change) {
        CommandStack stack = file.domain().getCommandStack();
        String label = "Change " + field;
        // A slider in motion makes one step, not one for each value on its way.
        if (!field.isEmpty()
                && latest.equals(new Step(field, text()))
                && stack.canUndo()
                && label.equals(stack.getUndoCommand().getLabel())) {
            stack.undo();
        }
        String before = text();
        Transactions.edit(file.domain(), field.isEmpty() ? "Change the Scenario" : label, () -> {
            change.run();
            return !before.equals(text());
        });
        latest = new Step(before.equals(text()) ? "" : field, text());
        catchUp();
    }

    @Override
    public void catchUp() {
        document.changed();
    }

    @Override
    public EObject contentFor(Path target) {
        return document.copyFor(target);
    }

    @Override
    public void close() {
        Documents.get().close(document);
    }
}
