package org.stageweb.equations.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.ui.Completions;
import org.stageweb.equations.ui.EquationsPane;
import org.stageweb.equations.ui.NewModel;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;

/** The editor in the real window. */
class EditorTest {
    private static final String TEXT = """
            model logistic
            parameter K = 3 "capacity"
            node room = 1 - B / (K * level)
            B' = B * room
            """;

    @TempDir
    Path folder;

    private static void type(EquationsPane pane, String old, String typed) {
        Bench.ui(
                () -> pane.viewer().getTextWidget().replaceTextRange(pane.text().indexOf(old), old.length(), typed));
    }

    private static void awaitAlgaeAt(double level) {
        Bench.await(
                "a plot of algae at " + level,
                () -> Runs.get()
                        .run()
                        .filter(run -> Math.abs(run.result().trajectory().finalState()[0] - level) < 1e-2)
                        .isPresent());
        double[] algae = Bench.plotted().get("Green algae");
        assertEquals(level, algae[algae.length - 1], 1e-2);
    }

    @Test
    void thePlotFollowsTheTypingAndMistakesAreMarked() throws IOException {
        Bench.start();
        Path file = folder.resolve("my pond.equations");
        Bench.ui(() -> NewModel.create(file, TEXT));
        IEditorPart editor = Bench.get(() -> Editors.page().getActiveEditor());
        EquationsPane pane = editor.getAdapter(EquationsPane.class);
        awaitAlgaeAt(3);

        type(pane, "K = 3", "K = 5");
        awaitAlgaeAt(5);
        assertEquals(TEXT.replace("logistic", "my-pond"), Files.readString(file));
        Bench.ui(() -> NodeSelection.get().select(Set.of("Rotifers")));
        assertEquals(
                "B: The node's state.\nAt time 100:\n    Rotifers = 10",
                Bench.get(() -> pane.explanation(pane.text().indexOf("B /")).replaceAll("= (10|9\\.99).*", "= 10")));

        type(pane, "* room", "* rom");
        Bench.await(
                "the mistake",
                () -> pane.status().equals("Line 4, column 10: unknown name 'rom'; did you mean 'room'?"));
        assertEquals(
                SWT.UNDERLINE_ERROR,
                Bench.get(() -> pane.viewer()
                        .getTextWidget()
                        .getStyleRangeAtOffset(pane.text().indexOf("rom"))
                        .underlineStyle));
        awaitAlgaeAt(5);

        assertTrue(Bench.get(editor::isDirty));
        Bench.ui(() -> editor.doSave(new NullProgressMonitor()));
        assertFalse(Bench.get(editor::isDirty));
        assertTrue(Files.readString(file).contains("B * rom"));
        assertEquals(List.of(), Bench.loggedErrors());
        Bench.start();
    }

    private static List<String> completions(String typed) {
        return Completions.at(TEXT + typed, (TEXT + typed).length(), Blueprint.of(TEXT)).stream()
                .map(Completions.Word::inserted)
                .toList();
    }

    @Test
    void completionOffersWhatCanStandThere() {
        assertEquals(List.of("parameter "), completions("par"));
        assertEquals(List.of("producers, ", "prey, ", "predators, "), completions("node x = sum(pr"));
        assertEquals(List.of("room", "resource."), completions("link x = r"));
        assertEquals(List.of("room"), completions("link x = resource.r"));
        assertEquals(List.of("consumers"), completions("B' = 1 for c"));
        assertEquals(List.of(), completions("parameter x = 0."));
    }
}
