package org.stageweb.workbench.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.stageweb.api.Settings;
import org.stageweb.api.run.Analysis;
import org.stageweb.engine.Configured;
import org.stageweb.engine.RunMetrics;
import org.stageweb.experiment.output.Plots;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.running.Runner;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.running.ShownRun;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** Shows what analyses found. Those of one run stay side by side, until the run itself is another. */
public final class FindingsView extends PaneView {
    public static final String ID = "org.stageweb.workbench.findings";

    private Optional<Label> source = Optional.empty();
    private Optional<Label> status = Optional.empty();
    private Optional<Gallery> gallery = Optional.empty();
    private final List<ShownRun> analysed = new ArrayList<>();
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
        Runs.get().run().filter(run -> !run.live()).ifPresent(run -> {
            analysed.removeIf(earlier -> !isSameRun(earlier, run) || isRepeatedBy(earlier, run));
            analysed.addFirst(run);
            show(
                    run.title(),
                    FindingCard.entries(
                            analysed.stream().map(FindingsView::card).toList()));
        });
    }

    private static boolean isSameRun(ShownRun one, ShownRun other) {
        return one.title().equals(other.title())
                && one.webFile().equals(other.webFile())
                && Arrays.equals(
                        one.result().trajectory().finalState(),
                        other.result().trajectory().finalState())
                && one.result().trajectory().web().linkCount()
                        == other.result().trajectory().web().linkCount();
    }

    /** Whether a later run has every analysis of an earlier one, with the same values. */
    private static boolean isRepeatedBy(ShownRun earlier, ShownRun later) {
        return names(later).containsAll(names(earlier));
    }

    private static List<String> names(ShownRun run) {
        return run.result().plan().analyses().stream().map(FindingsView::name).toList();
    }

    private static String name(Configured<Analysis> analysis) {
        Settings settings = analysis.settings();
        String values = settings.parameters().stream()
                .filter(parameter -> !settings.text(parameter).equals(parameter.defaultText()))
                .map(parameter -> Plots.lower(parameter.label()) + " " + settings.text(parameter))
                .collect(Collectors.joining(", "));
        return Plots.labelled(analysis.name().isEmpty() ? analysis.plugin().name() : analysis.name(), values);
    }

    private static FindingCard card(ShownRun run) {
        return new FindingCard(
                String.join("; ", names(run)),
                run.result().findings(),
                RunMetrics.declared(run.result().plan()),
                run.result().trajectory().scales());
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
