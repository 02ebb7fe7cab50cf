package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.stageweb.api.run.Trajectory;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.WebDocument;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;

/** What another program writes is taken up before the next run, and no default answer loses a version. */
class ChangedFilesTest extends WorkbenchCase {
    private static void replace(Path file, String old, String text) throws IOException {
        assertTrue(Files.readString(file).contains(old));
        Files.writeString(file, Files.readString(file).replace(old, text));
    }

    private static Trajectory run() {
        Bench.ui(() -> Runs.get().runSubject());
        return finishedRun().result().trajectory();
    }

    private Path shortScenario() throws IOException {
        return Ui.scenario(folder, "", "<settings key='until' value='5'/><settings key='initial[Pike]' value='1'/>");
    }

    @Test
    void anUnchangedScenarioAndWebAreReloaded() throws IOException {
        Path file = shortScenario();
        Path web = folder.resolve("lake.foodweb");
        IEditorPart editor = Bench.open(file);
        IEditorPart diagram = Bench.open(web);
        Bench.await("the web", () -> Documents.get().editedWeb(web).isPresent());
        replace(file, "'5'", "'12'");
        replace(web, "Diatoms", "Desmids!");
        Trajectory run = run();
        assertEquals(12, run.time(run.rowCount() - 1));
        assertTrue(run.web().find("Desmids!").isPresent());
        assertFalse(Bench.get(() -> editor.isDirty() || diagram.isDirty()));
    }

    @Test
    void withUnsavedWorkTheDefaultAnswerKeepsBoth() throws IOException {
        Path file = shortScenario();
        Ui ui = Ui.of(Bench.open(file));
        ui.type("Title", "Mine");
        replace(file, " web=", " title='Theirs' web=");
        Ui.dialog(() -> Documents.get().checkDisk()).pressDefault();
        ui.awaitText("Theirs");
        assertEquals(
                "Mine",
                ModelFiles.loadScenario(folder.resolve("lake-mine.scenario")).getTitle());
    }

    @Test
    void savingOverAnotherVersionKeepsThatByDefault() throws IOException {
        Path file = shortScenario();
        IEditorPart editor = Bench.open(file);
        Ui.of(editor).type("Title", "Mine");
        replace(file, " web=", " title='Theirs' web=");
        Ui.dialog(() -> Documents.get().checkDisk()).press("Go On with Mine");
        Bench.await("no dialog", () -> Bench.dialogs().isEmpty());
        Ui.dialog(() -> Editors.page().saveEditor(editor, false)).pressDefault();
        Bench.await("the save", () -> !editor.isDirty());
        assertEquals("Mine", ModelFiles.loadScenario(file).getTitle());
        assertEquals(
                "Theirs",
                ModelFiles.loadScenario(folder.resolve("lake-other.scenario")).getTitle());
    }

    @Test
    void aBrokenFileLeavesTheEditorAsItIsAndUnsaved() throws IOException {
        Path file = shortScenario();
        IEditorPart editor = Bench.open(file);
        Files.writeString(file, "<scenario");
        Ui message = Ui.dialog(() -> Documents.get().checkDisk());
        message.awaitText("lake.scenario, line 1");
        message.pressDefault();
        assertTrue(Bench.get(editor::isDirty));
    }

    @Test
    void aRenameInTheDiagramReachesTheScenarioAndTheOutline() throws IOException {
        Path web = folder.resolve("lake.foodweb");
        IEditorPart editor = Bench.open(shortScenario());
        Bench.await(
                "the web", () -> Documents.get().subject().orElseThrow().web().isPresent());
        Bench.ui(() -> Documents.get()
                .editWeb(
                        web,
                        "Rename",
                        model -> Names.rename(Nodes.find(model, "Pike").orElseThrow(), "Esox")));
        Bench.await("the scenario", editor::isDirty);
        Tree outline = Ui.view("org.stageweb.workbench.outline").first(Tree.class);
        Bench.await(
                "the outline",
                () -> outline.getItemCount() == 2
                        && Arrays.stream(outline.getItem(0).getItems())
                                .anyMatch(item -> "initial[Esox] = 1".equals(item.getText())));
        Bench.ui(() -> Editors.page().hideView(Editors.page().findView("org.stageweb.workbench.outline")));
    }

    @Test
    void aNameThatWasPassedOnWhileTheScenarioWasClosedIsAskedAbout() throws IOException {
        Path file = shortScenario();
        WebDocument web = new WebDocument(ModelFiles.loadWeb(folder.resolve("lake.foodweb")));
        web.edit("Rename", () -> {
            Names.rename(Nodes.find(web.model(), "Pike").orElseThrow(), "Esox");
            Names.rename(Nodes.find(web.model(), "Rotifers").orElseThrow(), "Pike");
        });
        ModelFiles.save(web.model(), folder.resolve("lake.foodweb"));
        IEditorPart editor = Bench.open(file);
        Ui.of(editor).press("Use today's Pike");
        assertTrue(Bench.get(() -> editor.isDirty() && Editors.page().saveEditor(editor, false)));
        assertEquals(
                "Rotifers",
                ModelFiles.loadScenario(file).getReferences().getFirst().getId());
    }
}
