package org.stageweb.workbench.findings;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Source;
import org.stageweb.engine.Configured;
import org.stageweb.engine.RunPlan;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.running.ShownRun;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Scroller;
import org.stageweb.workbench.widgets.Widgets;

/** Shows what the current run assumed, and the values it rests on that deserve doubt. */
public final class AssumptionsView extends PaneView {
    public static final String ID = "org.stageweb.workbench.assumptions";

    private boolean stale = true;

    @Override
    protected Control createPane(Composite parent) {
        Scroller page = new Scroller(parent, 8);
        // Hidden behind the plot, it must not slow live mode down.
        Runnable refresh = () -> {
            if (stale && !page.isDisposed() && getSite().getPage().isPartVisible(this)) {
                stale = false;
                page.refill(body -> Runs.get()
                        .run()
                        .ifPresentOrElse(
                                run -> describe(run, body),
                                () -> Widgets.hint(body, "Each run lists here what it assumed.")));
            }
        };
        Runs.get().onRun(page, () -> {
            stale = true;
            refresh.run();
        });
        page.body().addListener(SWT.Paint, _ -> Background.onUiThread(refresh));
        Background.onUiThread(refresh);
        return page;
    }

    private static void describe(ShownRun run, Composite page) {
        RunPlan plan = run.result().plan();
        Widgets.heading(page, run.title());
        Widgets.hint(
                page,
                plan.parts().stream().map(part -> part.plugin().toString()).collect(Collectors.joining(", ")));
        List<Notes.Note> notes = run.result().notes().all();
        Widgets.notes(page, notes);
        if (notes.isEmpty()) {
            Widgets.paragraph(page, "Nothing had to be assumed about the web.");
        }
        plan.shortcuts()
                .forEach((name, value) -> Widgets.paragraph(
                                page, "Shortcut: " + name + " = " + value + ", which can change the result.")
                        .setForeground(Colours.WARNING));
        for (Configured<?> part : plan.parts()) {
            for (Parameter<?> parameter : part.settings().parameters()) {
                Source.Origin origin = parameter.source().origin();
                if (!part.settings().isGiven(parameter)
                        && (origin == Source.Origin.FITTED || origin == Source.Origin.RECONSTRUCTED)) {
                    Widgets.paragraph(
                            page, parameter.name() + " = " + parameter.defaultText() + " is " + parameter.source());
                }
            }
        }
    }
}
