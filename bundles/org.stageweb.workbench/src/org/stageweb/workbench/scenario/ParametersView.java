package org.stageweb.workbench.scenario;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.parts.UndoActions;
import org.stageweb.workbench.widgets.Widgets;

/** Sliders for the scenario in hand. For a web without a scenario they hold trial settings. */
public final class ParametersView extends PaneView {
    public static final String ID = "org.stageweb.workbench.parameters";

    @Override
    protected Control createPane(Composite parent) {
        Composite page = Widgets.page(parent, 2);
        Documents documents = Documents.get();
        Runnable show = () -> {
            if (!page.isDisposed()) {
                Widgets.clear(page);
                documents
                        .subject()
                        .ifPresentOrElse(
                                document -> new Sliders(page, document),
                                () -> Widgets.hint(
                                        page,
                                        "Open a food web or a scenario. Its model's parameters appear here, and the plot follows as you move them."));
                page.layout();
            }
        };
        documents.onSubject(page, () -> Background.onUiThread(show));
        show.run();
        UndoActions steps = new UndoActions(() -> documents.subject().map(ScenarioDocument::history), () -> {});
        steps.install(getViewSite().getActionBars());
        documents.followSubject(page, steps::update);
        return page;
    }
}
