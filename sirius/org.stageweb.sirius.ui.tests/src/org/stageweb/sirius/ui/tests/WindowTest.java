package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Trajectory;
import org.stageweb.diagram.common.EditContext;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.sheet.Block;
import org.stageweb.edit.sheet.PropertySheet;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.OpenWeb;
import org.stageweb.sirius.ui.ExportHandler;
import org.stageweb.sirius.ui.ProblemsView;
import org.stageweb.sirius.ui.PropertiesView;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.sirius.ui.files.Transactions;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;

/** The Sirius editors among the rest of the window: runs, views and menus. */
class WindowTest extends SiriusCase {
    private static List<String> texts(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        List<String> texts = Arrays.stream(menu.getItems())
                .map(item -> item.getText().replace("&", "").replaceFirst("\t.*", ""))
                .filter(text -> !text.isEmpty())
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        return texts;
    }

    private static Menu menuBar() {
        return Editors.page().getWorkbenchWindow().getShell().getMenuBar();
    }

    private static MenuItem item(Menu menu, String text) {
        menu.notifyListeners(SWT.Show, new Event());
        return Arrays.stream(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError(text + " is not among " + texts(menu)));
    }

    private static List<Link> problemLinks() {
        return Bench.find(Bench.view(ProblemsView.ID), Link.class);
    }

    @Test
    void runReachesThePlotAndTheResultsLayerAndLeavesNothingToUndoOrSave() throws IOException {
        OpenFile file = openLake();
        OpenDiagram diagram = diagram(file);
        Stage pike = stage(file, "Pike");
        Bench.awaitRun();
        DDiagramElement shape = diagram.shapeOf(pike);
        assertFalse(Bench.get(shape::getTooltipText).contains("biomass"));

        diagram.use("Run");
        Bench.await("the results layer", () -> OpenWeb.of(pike).run().isPresent());
        Trajectory run = Bench.get(() -> Runs.get().run().orElseThrow().result().trajectory());
        double last = run.state(run.rowCount() - 1)[run.web().find("Pike").orElseThrow()];
        assertTrue(Bench.get(shape::getTooltipText).endsWith("biomass " + Numbers.text(last, 3)));
        assertTrue(Bench.plotted().containsKey("Pike"));
        assertFalse(file.isDirty());
        assertFalse(file.domain().getCommandStack().canUndo());

        Bench.ui(() -> Runs.get().replay(OptionalInt.of(0)));
        String first =
                "biomass " + Numbers.text(run.state(0)[run.web().find("Pike").orElseThrow()], 3);
        Bench.await("the replay", () -> shape.getTooltipText().endsWith(first));
    }

    @Test
    void aTabsTooltipIsThePathOfItsFileAlsoAfterAnEdit() throws IOException {
        OpenFile file = openLake();
        diagram(file).rename(stage(file, "Pike"), "Zander");
        settle();
        List<String> tooltips =
                Bench.get(() -> Bench.find(Editors.page().getWorkbenchWindow().getShell(), CTabFolder.class).stream()
                        .flatMap(tabs -> Arrays.stream(tabs.getItems()))
                        .filter(tab -> tab.getText().endsWith("lake.foodweb"))
                        .map(CTabItem::getToolTipText)
                        .toList());
        assertEquals(List.of(file.path().toString()), tooltips);
    }

    @Test
    void anUnsavedRenameReachesTheLivePlot() throws IOException {
        OpenFile file = openLake();
        diagram(file).rename(stage(file, "Pike"), "Zander");
        Bench.awaitRun();
        assertTrue(Bench.plotted().containsKey("Zander"));
    }

    @Test
    void theSelectionIsSharedAndItsPropertiesObeyTheRules() throws IOException {
        OpenFile file = openLake();
        Stage pike = stage(file, "Pike");
        EditContext web = file.web().orElseThrow();
        Bench.ui(() -> file.representations().select(List.of(pike)));
        Bench.await("the selection", () -> NodeSelection.get().names().equals(Set.of("Pike")));
        assertEquals(List.of(pike), Bench.get(web::selectedStages));

        Function<String, Boolean> name = typed -> Bench.get(() -> web.edit(
                "Rename",
                () -> new PropertySheet(web, web.appraisal(), web.selection())
                        .fill(new Block(0, PropertySheet.VALUE, 0, PropertySheet.VALUE), typed)));
        assertFalse(name.apply("Diatoms"));
        assertEquals(1, host.refusals().size());
        assertFalse(file.isDirty());
        assertTrue(name.apply("Zander"));
        assertEquals("Zander", diagram(file).shapeOf(pike).getName());

        Bench.ui(() -> Editors.page().activate(Editors.page().findView(PropertiesView.ID)));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("Pike", pike.getName());
    }

    @Test
    void aDeletedNodeLeavesTheSelectionBeforeAnythingCanBePainted() throws IOException {
        OpenFile file = openLake();
        List<Stage> pike = List.of(stage(file, "Pike"));
        EditContext web = file.web().orElseThrow();
        assertEquals(List.of(), Bench.get(() -> {
            web.select(pike);
            Transactions.edit(
                    file.domain(), "Delete", () -> OpenWeb.of(file.root()).edit(() -> Nodes.delete(web.model(), pike)));
            return web.selection();
        }));
    }

    @Test
    void aProblemIsListedAndItsQuickFixMendsIt() throws IOException {
        OpenFile file = openLake();
        Stage pike = stage(file, "Pike");
        Bench.ui(() -> file.web().orElseThrow().edit("Role", () -> pike.setRole(DeclaredRole.PRODUCER)));
        Predicate<Link> isFix = link -> link.getText().toLowerCase(Locale.ROOT).contains("make it a consumer");
        Bench.await("the quick fix", () -> problemLinks().stream().anyMatch(isFix));
        Bench.ui(() -> problemLinks().stream()
                .filter(isFix)
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
        Bench.await("an empty list", () -> problemLinks().isEmpty());
        assertNotEquals(DeclaredRole.PRODUCER, pike.getRole());
    }

    @Test
    void aSliderEditsAScenarioInOneUndoableStep() throws IOException {
        copy("lake.foodweb");
        OpenFile file = open(copy("lake.scenario"));
        settle();
        ScenarioDocument document = file.scenario().orElseThrow();
        assertEquals(Optional.of(document), Bench.get(Documents.get()::subject));
        for (String until : List.of("100", "200", "270")) {
            Bench.ui(() -> document.edit(
                    "until",
                    () -> document.scenario().getSettings().stream()
                            .filter(setting -> setting.getKey().equals("until"))
                            .forEach(setting -> setting.setValue(until))));
        }
        diagram(file).use("Run");
        Bench.awaitRun();
        Trajectory run = Bench.get(() -> Runs.get().run().orElseThrow().result().trajectory());
        assertEquals(270, run.time(run.rowCount() - 1));
        assertTrue(file.isDirty());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertFalse(file.isDirty());
    }

    @Test
    void theMenusOfferOnlyWhatTheFileCanKeep() throws IOException {
        OpenFile file = openLake();
        settle();
        List<String> menus = List.of("File", "Edit", "Show", "Run", "Window", "Help");
        assertEquals(menus, Bench.get(() -> texts(menuBar())));
        assertTrue(Bench.get(
                () -> item(item(menuBar(), "File").getMenu(), "Save As").getEnabled()));
        IDiagramWorkbenchPart editor = (IDiagramWorkbenchPart) diagram(file).editor();
        Bench.ui(() -> file.representations().select(List.of(stage(file, "Pike"))));
        List<String> context = Bench.get(
                () -> texts(editor.getDiagramGraphicalViewer().getControl().getMenu()));
        assertTrue(context.contains("Delete") && !context.contains("Format"), context.toString());

        Bench.ui(() ->
                item(item(menuBar(), "Show").getMenu(), "Diet Table").notifyListeners(SWT.Selection, new Event()));
        assertEquals(
                "Diets in lake",
                Bench.get(() -> Editors.page().getActiveEditor().getTitle()));
        assertEquals(menus, Bench.get(() -> texts(menuBar())));
    }

    @Test
    void aDiagramIsExportedAsSvgAndPng() throws IOException {
        DSemanticDiagram diagram = diagram(openLake()).diagram();
        Bench.ui(() -> ExportHandler.export(diagram, folder.resolve("lake.svg")));
        assertTrue(Files.readString(folder.resolve("lake.svg")).contains("Mayfly nymphs"));
        Bench.ui(() -> ExportHandler.export(diagram, folder.resolve("lake.png")));
        assertTrue(new ImageData(folder.resolve("lake.png").toString()).width > 500);
    }
}
