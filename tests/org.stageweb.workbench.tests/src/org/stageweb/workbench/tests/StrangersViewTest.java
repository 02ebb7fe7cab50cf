package org.stageweb.workbench.tests;

import java.io.IOException;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.List;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.stageweb.api.run.Trajectory;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.tests.driver.Bench;

/** A plug-in that knows only Eclipse and the public API adds a view and a menu item, and shares the selection. */
class StrangersViewTest extends WorkbenchCase {
    private static final String VIEW = "org.example.census.view";

    @Test
    void itsMenuItemShowsAViewThatFollowsAndMakesSelections() throws IOException {

        IEditorPart editor = Bench.open(Ui.lake(folder));
        Trajectory first = finishedRun().result().trajectory();

        Bench.choose("Run", "Take a Census");
        Ui census = Ui.view(VIEW);
        Bench.ui(() -> {
            Editors.page().activate(editor);
            NodeSelection.get().select(Set.of("Pike"));
        });
        census.awaitText("[Pike] of " + first.web().nodeCount() + " until " + first.time(first.rowCount() - 1));

        Ui.view(PARAMETERS).type("until", "7");
        census.awaitText("until 7.0");

        List list = census.first(List.class);
        Bench.ui(() -> {
            Editors.page().activate(Editors.page().findView(VIEW));
            list.select(0);
            list.notifyListeners(SWT.Selection, new Event());
        });
        Bench.await("its selection", () -> NodeSelection.get().names().equals(Set.of("Diatoms")));
        Bench.ui(() -> Editors.page().hideView(Editors.page().findView(VIEW)));
    }
}
