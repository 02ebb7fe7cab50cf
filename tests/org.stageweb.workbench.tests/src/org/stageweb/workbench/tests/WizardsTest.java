package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.engine.WebFiles;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileInput;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;
import org.stageweb.workbench.wizards.Opener;
import org.stageweb.workbench.wizards.WebWizard;

/** The wizards make the same webs as the commands. */
class WizardsTest extends WorkbenchCase {
    private Web finish(Ui wizard) {
        Path file = folder.resolve("made.foodweb");
        wizard.type("Save as", file.toString());
        wizard.press("Finish");
        Bench.await("the editor", () -> Editors.page().findEditor(new FileInput(file)) != null);
        return FoodWebs.toWeb(ModelFiles.loadWeb(file));
    }

    private static Set<String> links(Web web) {
        return IntStream.range(0, web.linkCount())
                .mapToObj(link -> web.name(web.consumer(link)) + ">" + web.name(web.resource(link)))
                .collect(Collectors.toSet());
    }

    @Test
    void aNewWebIsEmptyAndOverwritesNothing() throws IOException {
        Ui wizard = Ui.dialog(WebWizard::newWeb);
        wizard.type("Title", "Rock & pool");
        wizard.type(
                "Save as",
                Files.writeString(folder.resolve("taken.foodweb"), "mine").toString());
        assertFalse(wizard.canPress("Finish"));
        Web web = finish(wizard);
        assertEquals("Rock & pool", web.title());
        assertEquals(0, web.nodeCount());
    }

    @Test
    void aGeneratedWebIsThatOfTheCommand() {
        Ui wizard = Ui.dialog(WebWizard::generateWeb);
        wizard.type("speciesCount", "14");
        wizard.type("seed", "5");
        wizard.awaitText("14 species");
        Path expected = folder.resolve("command.foodweb");
        Invocation.of("generate", "niche", "--seed", 5, "--set", "speciesCount=14", "--out", expected)
                .succeeded();
        assertEquals(links(FoodWebs.toWeb(ModelFiles.loadWeb(expected))), links(finish(wizard)));
    }

    @Test
    void anImportCanBeFlipped() throws IOException {
        Path table = Files.writeString(folder.resolve("links.txt"), "predator,prey\nGrass,Hare\nHare,Lynx\n");
        Ui wizard = Ui.dialog(() -> Opener.open(table));
        wizard.awaitText("3 nodes, 2 links");
        wizard.press("Flip");
        assertEquals(Set.of("Hare>Grass", "Lynx>Hare"), links(finish(wizard)));
        assertEquals(3, finishedRun().result().trajectory().web().nodeCount());
    }

    @Test
    void columnsAreMappedAndNotesShown() throws IOException {
        Path table = Files.writeString(
                folder.resolve("links.txt"), "predator,prey,hunter,meal\nA,B,Hare,Grass\nB,C,Lynx,Hare\n");
        Ui wizard = Ui.dialog(() -> Opener.open(table));
        wizard.type("consumerColumn", "hunter");
        wizard.type("resourceColumn", "nowhere");
        wizard.awaitText("nowhere");
        assertFalse(wizard.canPress("Finish"));
        wizard.type("resourceColumn", "meal");
        Notes notes = new Notes();
        WebFiles.read(table, Map.of("consumerColumn", "hunter", "resourceColumn", "meal"), notes);
        wizard.awaitText(notes.all().getFirst().text().split("--")[0]);
        assertEquals(Set.of("Hare>Grass", "Lynx>Hare"), links(finish(wizard)));
    }

    @Test
    void anImportStartsWithoutAFaultAndNamesItsOwnOptions() throws IOException {
        Ui wizard = Ui.dialog(() -> WebWizard.importWeb(Optional.empty()));
        wizard.awaitText("Choose a file or a folder");
        assertTrue(Bench.get(() -> Bench.find(wizard.root(), org.eclipse.swt.widgets.Text.class).stream()
                .anyMatch(message -> message.getText().contains("Check in the preview"))));
        Path table = Files.writeString(
                folder.resolve("links.txt"), "predator,prey\nJuvenile hake,Krill\nAdult hake,Krill\n");
        wizard.type("Read from", table.toString());
        wizard.awaitText("\u201cjoinStages\u201d joins them");
    }

    @Test
    void quickPondOpensRunsAndPlots() {
        Path pond = Places.shared("webs/quick-pond");
        finish(Ui.dialog(() -> Opener.open(pond)));
        Ui.view(PARAMETERS).choose("bland-2019");
        Bench.ui(() -> Runs.get().runSubject());
        assertEquals(
                "bland-2019", finishedRun().result().plan().model().plugin().id());
        assertEquals(113, Bench.plotted().size());
    }
}
