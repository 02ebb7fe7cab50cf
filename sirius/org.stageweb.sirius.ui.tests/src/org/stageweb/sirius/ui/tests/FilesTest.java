package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.stageweb.diagram.WebEditor;
import org.stageweb.edit.Nodes;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebFactory;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.sirius.design.OpenWeb;
import org.stageweb.sirius.design.Representation;
import org.stageweb.sirius.ui.Edition;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.tests.driver.Bench;

/** Opening, saving and reopening files in the Sirius editors. */
class FilesTest extends SiriusCase {
    private static List<String> savedNames(Path path) {
        return FoodWebs.nodes(ModelFiles.loadWeb(path)).stream()
                .map(Stage::getName)
                .toList();
    }

    private static void renamePike(OpenFile file) {
        diagram(file).rename(stage(file, "Pike"), "Zander");
    }

    private static void answer(String button) {
        Bench.await("a dialog", () -> !Bench.dialogs().isEmpty());
        Bench.ui(() -> Bench.find(Bench.dialogs().getLast(), Button.class).stream()
                .filter(candidate -> candidate.getText().replace("&", "").equals(button))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
        Bench.await("the dialog to close", () -> Bench.dialogs().isEmpty());
        settle();
    }

    private static OpenFile inFront() {
        return Bench.get(() -> OpenFiles.get().inFront().orElseThrow());
    }

    @Test
    void lookingAtEveryRepresentationChangesNothing() throws IOException {
        OpenFile file = openLake();
        String before = Files.readString(file.path());
        show(file, file.root(), Representation.DIET_TABLE);
        show(file, file.root(), Representation.TRAIT_TABLE);
        show(file, stage(file, "Perch larva").getSpecies(), Representation.LIFE_CYCLE);
        settle();
        assertEquals(Optional.empty(), Bench.get(() -> OpenFiles.get().of(null)), "while an editor is being made");
        assertEquals(4, Bench.get(() -> Editors.page().getEditorReferences().length));
        assertEquals(0, Bench.get(() -> Editors.page().getDirtyEditors().length));
        assertTrue(Bench.get(() -> file.close(true)));
        assertEquals(before, Files.readString(file.path()));
        assertEquals(List.of("lake.foodweb"), List.of(folder.toFile().list()));
    }

    @Test
    void aSavedWebReopensInBothEditorsWithItsPlaces() throws IOException {
        OpenFile file = openLake();
        OpenDiagram diagram = diagram(file);
        diagram.use("Staged species");
        renamePike(file);
        assertTrue(Bench.get(diagram.editor()::isDirty));
        command(IWorkbenchCommandConstants.FILE_SAVE);
        assertFalse(Bench.get(diagram.editor()::isDirty));
        assertEquals(List.of("lake.foodweb"), List.of(folder.toFile().list()));
        assertTrue(savedNames(file.path()).contains("Zander"));
        String drawn = ModelFiles.toText(file.root());
        assertEquals(drawn, Files.readString(file.path()));

        Bench.ui(() -> Edition.switchToBuiltIn(file));
        WebEditor builtIn = (WebEditor) Bench.get(Editors.page()::getActiveEditor);
        Bench.await("the built-in editor", () -> builtIn.pages().isPresent());
        assertEquals(
                OpenWeb.of(file.root()).snapshot().scene().spots(),
                builtIn.pages().orElseThrow().editing().snapshot().scene().spots());
        assertSame(builtIn, Bench.open(file.path()));

        Bench.ui(() -> Edition.switchToSirius(builtIn));
        assertEquals(drawn, ModelFiles.toText(inFront().root()));
        assertEquals(1, Bench.get(() -> Editors.page().getEditorReferences().length));
    }

    @Test
    void undoingBackToTheSavedStateLeavesNothingToSave() throws IOException {
        OpenFile file = openLake();
        renamePike(file);
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(file.isDirty());
        command(IWorkbenchCommandConstants.EDIT_REDO);
        assertTrue(file.isDirty());
    }

    @Test
    void onlyTheLastEditorAsksAboutUnsavedWork() throws IOException {
        OpenFile file = openLake();
        renamePike(file);
        DialectEditor main = diagram(file).editor();
        show(file, file.root(), Representation.DIET_TABLE);
        assertTrue(Bench.get(() -> Editors.page().closeEditor(main, true)));
        Bench.later(() -> file.close(true));
        answer("Cancel");
        assertTrue(Bench.get(file::isOpen));
        assertTrue(savedNames(file.path()).contains("Pike"));
        Bench.later(() -> file.close(true));
        answer("Save");
        Bench.await("the file to close", () -> !file.isOpen());
        assertTrue(savedNames(file.path()).contains("Zander"));
    }

    @Test
    void workThatIsGivenUpIsNotSaved() throws IOException {
        OpenFile file = openLake();
        renamePike(file);
        Bench.later(() -> file.close(true));
        answer("Don't Save");
        Bench.await("the file to close", () -> !file.isOpen());
        assertTrue(savedNames(file.path()).contains("Pike"));
        assertEquals(Optional.empty(), Bench.get(() -> Documents.get().editedWeb(file.path())));
    }

    @Test
    void saveAllReachesAFileThatIsNotInFront() throws IOException {
        OpenFile file = openLake();
        renamePike(file);
        open(copy("lake.scenario"));
        command(IWorkbenchCommandConstants.FILE_SAVE_ALL);
        assertTrue(savedNames(file.path()).contains("Zander"));
    }

    @Test
    void aFailedSaveKeepsTheWork() throws IOException {
        OpenFile file = openLake();
        renamePike(file);
        Files.delete(file.path());
        Files.createDirectories(file.path().resolve("in the way"));
        Bench.later(file::save);
        Bench.await("a dialog", () -> !Bench.dialogs().isEmpty());
        Shell question = Bench.get(() -> Bench.dialogs().getFirst());
        Bench.ui(() -> question.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
        Bench.await("the question to close", question::isDisposed);
        answer("OK");
        assertTrue(file.isDirty());
    }

    @Test
    void aScenarioSavedElsewhereKeepsItsWeb() throws IOException {
        Path web = copy("lake.foodweb");
        OpenFile file = open(copy("lake.scenario"));
        Path target = Files.createDirectory(folder.resolve("other")).resolve("copy.scenario");
        Bench.ui(() -> file.saveAs(target));
        assertEquals(target, inFront().path());
        assertEquals(Optional.of(web), inFront().scenario().orElseThrow().webFile());
    }

    @Test
    void aChangeOnDiskIsTakenUpUnlessThereIsUnsavedWork() throws IOException {
        OpenFile first = openLake();
        Path path = first.path();
        Files.writeString(path, Files.readString(path).replace("Rotifers", "Ciliata"));
        Bench.ui(() -> Documents.get().checkDisk());
        OpenFile second = inFront();
        diagram(second).shapeOf(stage(second, "Ciliata"));

        renamePike(second);
        Files.writeString(path, Files.readString(path).replace("Ciliata", "Amoebozoa"));
        Bench.later(() -> Documents.get().checkDisk());
        answer("Go On with Mine");
        assertSame(second, inFront());
        Bench.later(second::save);
        answer("Cancel");
        assertTrue(savedNames(path).contains("Amoebozoa"));
        Bench.later(second::save);
        answer("Overwrite");
        assertTrue(savedNames(path).containsAll(List.of("Ciliata", "Zander")));
    }

    @Test
    void aFileThatBreaksOnDiskStaysOpenAsUnsaved() throws IOException {
        OpenFile file = openLake();
        Files.writeString(file.path(), "<broken");
        Bench.later(() -> Documents.get().checkDisk());
        answer("OK");
        assertSame(file, inFront());
        assertTrue(file.isDirty());
    }

    @Test
    void aBrokenFileSaysWhatIsWrong() throws IOException {
        IEditorPart editor = Bench.open(Files.writeString(folder.resolve("broken.foodweb"), "<broken"));
        Bench.await(
                "the message",
                () -> Bench.find(Bench.controlOf(editor), Label.class).stream()
                        .anyMatch(label -> label.getText().contains("broken XML")));
    }

    @Test
    void aDenseWebOpensInTheBuiltInEditor() {
        FoodWeb web = FoodWebFactory.eINSTANCE.createFoodWeb();
        List<Stage> nodes = IntStream.range(0, 30)
                .mapToObj(node -> Nodes.add(web, "n" + node, DeclaredRole.CONSUMER))
                .toList();
        for (int eater = 1; eater < nodes.size(); eater++) {
            for (Stage food : nodes.subList(0, eater)) {
                FeedingLink link = FoodWebFactory.eINSTANCE.createFeedingLink();
                link.setConsumer(nodes.get(eater));
                link.setResource(food);
                web.getLinks().add(link);
            }
        }
        ModelFiles.save(web, folder.resolve("dense.foodweb"));
        assertInstanceOf(WebEditor.class, Bench.open(folder.resolve("dense.foodweb")));
    }

    @Test
    void theLifeCycleOfADeletedSpeciesGivesWayToTheWeb() throws IOException {
        OpenFile file = openLake();
        DialectEditor main = diagram(file).editor();
        Species perch = stage(file, "Perch larva").getSpecies();
        show(file, perch, Representation.LIFE_CYCLE);
        Bench.ui(() -> Editors.page().closeEditor(main, true));
        Bench.ui(() ->
                file.web().orElseThrow().edit("Delete", () -> Nodes.delete((FoodWeb) file.root(), List.of(perch))));
        settle();
        assertEquals(
                List.of("lake.foodweb"),
                Bench.get(() -> file.representations().editors().stream()
                        .map(DialectEditor::getTitle)
                        .toList()));
        assertEquals(List.of(), Bench.get(Bench::dialogs));
        assertTrue(file.isDirty());
    }
}
