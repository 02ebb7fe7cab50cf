package org.stageweb.workbench.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.experiment.output.Glossary;
import org.stageweb.experiment.output.Measures;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.output.PrintFigures;
import org.stageweb.experiment.output.PrintMenu;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.ResultsReader;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.findings.Gallery;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.plot.PrintDialog;
import org.stageweb.workbench.plot.ScenarioKeeper;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The results editor's widgets. It reads the folder again every second until the experiment is complete. */
final class ResultsPane {
    /** What the user chose to look at: a metric or verdict, and a point of the sweeps. Either may be left open. */
    record Choice(String measure, OptionalInt point) {}

    private record Reading(
            Results results, Choice asked, Choice choice, Map<String, String> labels, List<Gallery.Entry> entries) {}

    private static final int POLL_MILLIS = 1000;

    private final Path folder;
    private final Composite page;
    private final ProgressRow progress;
    private final Composite choices;
    private final Combo measures;
    private final List<Combo> sweeps = new ArrayList<>();
    private final Gallery gallery;
    private final Latest<Reading> reading;
    private final Runnable poll = this::refresh;
    private volatile Optional<ResultsReader> reader = Optional.empty();
    private Optional<Reading> shown = Optional.empty();
    private Choice choice = new Choice("", OptionalInt.empty());

    ResultsPane(Composite parent, Path folder) {
        this.folder = folder;
        page = Widgets.page(parent, 6);
        progress = new ProgressRow(page, folder, this::refresh);
        Composite row = Widgets.grid(page, 2);
        choices = Widgets.grid(row, 2);
        Widgets.button(row, PrintDialog.TITLE + "\u2026", this::print).setImage(Icons.EXPORT.image());
        Widgets.label(choices, "Measure");
        measures = Widgets.sized(Widgets.choice(choices, List.of(), this::chooseMeasure), 260);
        gallery = new Gallery(page);
        gallery.onPrint(_ -> print());
        reading = new Latest<>("Reading " + FileNames.name(folder), page, this::show, progress::showFault);
        refresh();
    }

    Control control() {
        return page;
    }

    ProgressRow progress() {
        return progress;
    }

    private void print() {
        shown.filter(read -> !read.labels().isEmpty())
                .ifPresent(read -> Background.run(
                        "Reading " + FileNames.name(folder),
                        () -> {
                            PrintFigures figures = PrintFigures.of(new Measures(read.results()));
                            return Map.entry(figures, PrintMenu.of(figures));
                        },
                        found -> PrintDialog.open(
                                found.getKey(), found.getValue(), read.choice().measure(), scenario())));
    }

    /** The scenario after which the folder is named; or else the one in hand, if it has the same title. */
    private Optional<ScenarioKeeper> scenario() {
        Path named = folder.resolveSibling(
                FileNames.name(folder).replaceFirst("-results(-\\d+)?$", "") + FileNames.SCENARIO);
        return Optional.of(named)
                .filter(Files::isRegularFile)
                .map(ScenarioKeeper::new)
                .or(() -> ScenarioKeeper.inHand()
                        .filter(_ -> Documents.get()
                                .subject()
                                .orElseThrow()
                                .scenario()
                                .getTitle()
                                .equals(shown.orElseThrow().results().manifest().title())));
    }

    private void chooseMeasure(int index) {
        choice = new Choice(List.copyOf(shown.orElseThrow().labels().keySet()).get(index), choice.point());
        refresh();
    }

    private void refresh() {
        if (page.isDisposed()) {
            return;
        }
        page.getDisplay().timerExec(-1, poll);
        Choice wanted = choice;
        Optional<Reading> before = shown;
        reading.ask(() -> {
            reader = reader.or(() -> Optional.of(new ResultsReader(folder)));
            Results results = reader.orElseThrow().read();
            return before.filter(old -> old.results().doneCount() == results.doneCount()
                            && old.asked().equals(wanted))
                    .orElseGet(() -> {
                        ResultEntries entries = new ResultEntries(results, wanted);
                        return new Reading(results, wanted, entries.choice(), entries.choices(), entries.all());
                    });
        });
    }

    private void show(Reading read) {
        Results results = read.results();
        progress.show(results);
        if (shown.filter(old -> old == read).isEmpty()) {
            shown = Optional.of(read);
            String[] names = read.labels().values().toArray(String[]::new);
            if (!Arrays.equals(names, measures.getItems())) {
                measures.setItems(names);
            }
            measures.select(
                    List.copyOf(read.labels().keySet()).indexOf(read.choice().measure()));
            measures.setToolTipText(Widgets.literal(read.choice().measure()));
            addSweeps(results.design(), read.choice().point().orElseThrow());
            gallery.show(read.entries());
        }
        if (!results.isComplete() || !Files.exists(folder.resolve(ResultsFolder.REPORT))) {
            page.getDisplay().timerExec(POLL_MILLIS, poll);
        }
    }

    private void addSweeps(Design design, int point) {
        while (sweeps.size() < design.sweeps().size()) {
            int sweep = sweeps.size();
            SweepAxis axis = design.sweeps().get(sweep);
            ((GridLayout) choices.getLayout()).numColumns += 2;
            Widgets.label(choices, (sweep == 0 ? "at " : "") + Plots.lower(Glossary.label(axis)))
                    .setToolTipText(Widgets.literal(axis.key()));
            Combo values = Widgets.choice(
                    choices,
                    IntStream.range(0, axis.values().size())
                            .mapToObj(axis::shortText)
                            .toList(),
                    place -> {
                        choice = new Choice(
                                choice.measure(),
                                OptionalInt.of(design.moved(choice.point().orElse(point), sweep, place)));
                        refresh();
                    });
            values.setToolTipText("The value for figures in which this parameter does not vary");
            values.select(design.place(point, sweep));
            sweeps.add(values);
            values.requestLayout();
        }
    }
}
