package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.stageweb.engine.Plugins;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.help.CitationDialog;
import org.stageweb.workbench.help.ContextHelp;
import org.stageweb.workbench.help.Manual;
import org.stageweb.workbench.help.ManualView;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;

/** The manual is in the window, and F1 leads into it. */
class HelpTest extends WorkbenchCase {
    private final Manual manual = Manual.read();

    @Test
    void aSearchPutsTheSectionThatIsNamedSoFirst() {
        assertEquals(
                "The scenario editor",
                manual.search("scenario EDITOR").getFirst().heading());
        assertEquals(List.of(), manual.search("plot zzzz"));
    }

    @Test
    void aModelIsFoundOnItsOwnPageThoughOthersNameIt() {
        Map.of(
                        "atn",
                        "atn",
                        "bland-2019",
                        "bland-2019",
                        "de-roos-2021-biomass",
                        "de-roos-2021",
                        "atn-nutrients",
                        "temperature-nutrients")
                .forEach((model, page) -> assertEquals(
                        "models/" + page + ".md",
                        manual.ofModel(model).orElseThrow().article().name()));
    }

    @Test
    void theEquationsStandBesideTheParametersAndF1FindsAField() throws IOException {
        Ui ui = Ui.of(Bench.open(Ui.scenario(folder, "", "<model id='atn'/>")));
        ui.tab("Model");
        StyledText equations = ui.first(StyledText.class);
        Bench.await("the equations", () -> equations.getText().contains("dB_i/dt"));

        Text field = ui.after("hillExponent", Text.class);
        Bench.ui(() -> ContextHelp.showFor(Optional.of(field)));
        StyledText page = Ui.view(ManualView.ID).first(StyledText.class);
        Bench.await("the parameter", () -> "hillExponent".equals(page.getSelectionText()));
        Bench.ui(() -> ContextHelp.showFor(Optional.of(Bench.view(Runs.PLOT_VIEW))));
        Bench.await("the plot's section", () -> page.getText().startsWith("The plot", page.getSelection().x));
        Bench.ui(() -> Editors.page().hideView(Editors.page().findView(ManualView.ID)));
    }

    @Test
    void theCitationNamesStageWebAndThePaperOfTheModel() throws IOException {
        Bench.open(Ui.scenario(folder, "", "<model id='bland-2019'/><settings key='until' value='5'/>"));
        finishedRun();
        String references = Bench.get(Ui.dialog(CitationDialog::show).first(StyledText.class)::getText);
        assertTrue(
                references.contains("StageWeb " + Plugins.productVersion()) && references.contains("Bland"),
                references);
    }
}
