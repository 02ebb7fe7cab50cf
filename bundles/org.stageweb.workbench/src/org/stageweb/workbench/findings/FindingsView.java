package org.stageweb.workbench.findings;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.running.Runner;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.running.ShownRun;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** Shows what the analyses of the latest full run found, or a comparison. */
public final class FindingsView extends PaneView {
    public static final String ID = "org.stageweb.workbench.findings";

    private Optional<Label> source = Optional.empty();
    private Optional<Label> status = Optional.empty();
    private Optional<Gallery> gallery = Optional.empty();
    private String title = "";
    /** False from a comparison or a reproduction until the next full run: previews and their faults are not about it. */
    private boolean followsRuns = true;

    /** Brings the view up with findings that come from no single run. */
    static void present(String title, List<Gallery.Entry> entries) {
        Editors.reveal(ID);
        if (Editors.page().findView(ID) instanceof FindingsView view) {
            view.followsRuns = false;
            view.show(title, entries);
        }
    }

    @Override
    protected Control createPane(Composite parent) {
        Composite page = Widgets.page(parent, 4);
        status = Optional.of(Widgets.paragraph(page, ""));
        gallery = Optional.of(new Gallery(page));
        source = Optional.of(Widgets.hint(gallery.get().side(), ""));
        show("", List.of());
        Runs.get().onRun(page, this::showRun);
        Runs.get().onStatus(page, this::showSource);
        showRun();
        return page;
    }

    private void showRun() {
        Runs.get()
                .run()
                .filter(run -> !run.live())
                .ifPresent(run -> show(run.title(), Gallery.entries(run.result().findings())));
    }

    private void show(String shownTitle, List<Gallery.Entry> entries) {
        title = entries.isEmpty() ? "" : shownTitle;
        gallery.ifPresent(shown -> {
            shown.show(entries);
            Widgets.show(shown, !entries.isEmpty());
        });
        showSource();
    }

    private void showSource() {
        Runner runner = Runs.get().runner();
        followsRuns |= runner.running().filter(request -> !request.live()).isPresent();
        boolean outdated =
                followsRuns && Runs.get().run().filter(ShownRun::live).isPresent();
        Optional<String> fault =
                runner.fault().filter(_ -> followsRuns && runner.running().isEmpty());
        String text = runner.running()
                .filter(request -> !request.live())
                .map(request -> "Working on " + request.title() + "\u2026")
                .orElse(
                        title.isEmpty()
                                ? "Nothing has been analysed. Choose an analysis under Analyse in the toolbar, or add some to a scenario and run it."
                                : "");
        source.ifPresent(label -> Widgets.say(
                label,
                title + (outdated ? ". Previews do not update this." : ""),
                outdated ? Colours.WARNING : Colours.MUTED));
        status.ifPresent(
                label -> Widgets.say(label, fault.orElse(text), fault.isPresent() ? Colours.ERROR : Colours.MUTED));
    }
}
