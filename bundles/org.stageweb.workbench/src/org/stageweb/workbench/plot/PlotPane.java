package org.stageweb.workbench.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Palette;
import org.stageweb.api.web.Web;
import org.stageweb.engine.RunResult;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.results.SeriesFigure;
import org.stageweb.report.Chart;
import org.stageweb.report.FigureData;
import org.stageweb.report.Shape;
import org.stageweb.report.Symbols;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.running.Runner;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.running.ShownRun;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The plot of the current run, with its legend, its options and the time slider. */
final class PlotPane {
    private enum Mode {
        STAGES,
        SPECIES,
        PHASE_PLANE
    }

    private static final int PROGRESS_MILLIS = 250;

    private final Composite page;
    private final Composite axes;
    private final Combo xChoice;
    private final Combo yChoice;

    private final Label fault;
    private final CLabel status;
    private final SashForm split;
    private final FigureChart chart;
    private final CurveList legend;
    private final KeptRuns kept;
    private final Observed observed;
    private final Runnable tick = this::showStatus;
    private Mode mode = Mode.STAGES;
    private boolean logarithmic = true;
    private boolean fromStart;
    private Optional<RunCurves> curves = Optional.empty();
    private List<RunCurves.Curve> listed = List.of();
    private List<CurveList.Look> looks = List.of();
    private String mismatch = "";

    PlotPane(Composite parent, IToolBarManager tools) {
        page = Widgets.page(parent, 2);
        ((GridLayout) page.getLayout()).verticalSpacing = 0;
        axes = Widgets.grid(page, 3);
        yChoice = Widgets.sized(Widgets.choice(axes, List.of(), _ -> draw()), 220);
        Widgets.label(axes, "against");
        xChoice = Widgets.sized(Widgets.choice(axes, List.of(), _ -> draw()), 220);
        kept = new KeptRuns(page, this::draw);
        observed = new Observed(page, this::draw);
        fault = Widgets.paragraph(page, "");
        split = Widgets.filling(new SashForm(page, SWT.HORIZONTAL));
        chart = new FigureChart(split, Chart.Keys.GROUPS);
        legend = new CurveList(split);
        split.setWeights(77, 23);
        Composite foot = Widgets.grid(page, 4);
        new ReplayBar(foot);
        status = Widgets.wide(new CLabel(foot, SWT.NONE));
        status.setFont(Widgets.font(-1, SWT.NORMAL));
        status.setForeground(Colours.MUTED);
        fill(tools);
        chart.pointer().onPick(this::pick);
        chart.pointer().onReadout(text -> status.setText(Widgets.literal(text.isEmpty() ? summary() : text)));
        Runs.get().onRun(page, this::showRun);
        NodeSelection.get().onChange(page, this::draw);
        Runs.get().onReplay(page, this::showTime);
        Runs.get().onStatus(page, this::showStatus);
        showRun();
        showStatus();
    }

    Control control() {
        return page;
    }

    private void fill(IToolBarManager tools) {
        for (Mode choice : Mode.values()) {
            tools.add(Commands.toggle(Widgets.words(choice.name()), IAction.AS_RADIO_BUTTON, choice == mode, on -> {
                if (on) {
                    mode = choice;
                    showRun();
                }
            }));
        }
        tools.add(new Separator());
        tools.add(Commands.toggle("Log axis", IAction.AS_CHECK_BOX, logarithmic, on -> {
            logarithmic = on;
            draw();
        }));
        tools.add(Commands.toggle("Relative to start", IAction.AS_CHECK_BOX, fromStart, on -> {
            fromStart = on;
            draw();
        }));
        tools.add(Commands.action(
                "Keep this run, to compare the next ones with",
                Icons.KEEP,
                () -> Runs.get().run().ifPresent(kept::keep)));
        tools.add(Commands.action(FigureChart.ZOOM_HELP, Icons.FIT, chart::showAll));
        tools.add(Commands.action(FigureExport.HELP, Icons.EXPORT, this::export));
    }

    private void showRun() {
        curves = Runs.get().run().map(run -> RunCurves.of(run, mode == Mode.SPECIES));
        Runs.get().run().ifPresent(observed::follow);
        boolean phase = mode == Mode.PHASE_PLANE;
        Widgets.show(axes, phase && curves.isPresent());
        split.setVisible(curves.isPresent());
        if (phase) {
            curves.ifPresent(shown -> {
                List<String> names =
                        shown.curves().stream().map(RunCurves.Curve::name).toList();
                Web web = shown.run().result().trajectory().web();
                offer(xChoice, names, web.name(web.linkCount() > 0 ? web.resource(0) : 0));
                offer(yChoice, names, web.name(web.linkCount() > 0 ? web.consumer(0) : 0));
            });
        }
        draw();
    }

    private static void offer(Combo choice, List<String> names, String fallback) {
        if (!List.of(choice.getItems()).equals(names)) {
            String chosen = names.contains(choice.getText()) ? choice.getText() : fallback;
            choice.setItems(names.toArray(String[]::new));
            choice.select(Math.max(0, names.indexOf(chosen)));
        }
    }

    private void draw() {
        curves.ifPresent(shown -> {
            Map<String, RunCurves> runs = new LinkedHashMap<>();
            kept.with(shown.run())
                    .forEach((name, run) -> runs.put(
                            name,
                            run == shown.run()
                                    ? shown
                                    : RunCurves.of(run, mode == Mode.SPECIES).colouredAs(shown)));
            leaveOutOtherUnits(runs, shown.scales());
            if (mode == Mode.PHASE_PLANE) {
                chart.show(together(runs, run -> run.phasePlane(xChoice.getText(), yChoice.getText(), logarithmic)));
                listed = shown.curves();
                looks = listed.stream()
                        .map(curve -> new CurveList.Look(Shape.Paint.of(Palette.rgb(curve.colour())), Shape.Dash.SOLID))
                        .toList();
            } else {
                drawTimeSeries(runs, shown);
            }
            showTime();
            showStatus();
        });
    }

    /** Runs in other units cannot share the axes. */
    private void leaveOutOtherUnits(Map<String, RunCurves> runs, Model.Scales scales) {
        List<String> others = runs.entrySet().stream()
                .filter(run -> !run.getValue().scales().time().equals(scales.time())
                        || !run.getValue().scales().quantity().equals(scales.quantity()))
                .map(Map.Entry::getKey)
                .toList();
        others.forEach(runs::remove);
        mismatch = others.isEmpty() ? "" : "Not shown, since their model has other units: " + Notes.list(others) + ".";
    }

    private static Figure together(Map<String, RunCurves> runs, Function<RunCurves, Figure> drawing) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        runs.forEach((name, run) -> figures.put(name, drawing.apply(run)));
        return figures.size() == 1 ? figures.values().iterator().next() : Plots.overlaid(figures);
    }

    private void drawTimeSeries(Map<String, RunCurves> runs, RunCurves shown) {
        Optional<String> reference = kept.reference().filter(runs::containsKey);
        Figure figure;
        if (reference.isPresent()) {
            figure = onClock(contrasted(runs, reference.get()));
        } else if (fromStart) {
            runs.replaceAll((_, run) -> run.overStart());
            figure = onClock(together(runs, run -> run.timeSeries(logarithmic)));
            figure = figure.withAxes(figure.x(), new Figure.Axis("Relative to the start", logarithmic, List.of()));
        } else {
            figure = SeriesFigure.withPoints(
                    together(runs, run -> run.timeSeries(logarithmic)),
                    shown.run().result().trajectory(),
                    observed.observations());
            List<String> elsewhere = observed.observations().stream()
                    .flatMap(table -> table.points(shown.run().result().trajectory()).stream())
                    .map(Figure.Series::name)
                    .filter(name -> shown.find(name).isEmpty())
                    .distinct()
                    .toList();
            if (!elsewhere.isEmpty() && mismatch.isEmpty()) {
                mismatch = "The observations of " + Notes.list(elsewhere) + " are under "
                        + (mode == Mode.STAGES ? "Species." : "Stages.");
            }
        }
        Set<String> selected = runs.values().stream()
                .flatMap(run -> run.curves().stream())
                .filter(CurveList::isSelected)
                .map(RunCurves.Curve::name)
                .collect(Collectors.toSet());
        chart.show(figure, "", series -> !selected.isEmpty() && !selected.contains(series.name()));
        listed = runs.values().iterator().next().curves();
        looks = IntStream.range(0, listed.size())
                .mapToObj(index ->
                        new CurveList.Look(Symbols.paint(chart.figure().series().get(index)), chart.dash(index)))
                .toList();
    }

    private Figure onClock(Figure figure) {
        return observed.observations()
                .map(table -> SeriesFigure.onClock(figure, table.clock()))
                .orElse(figure);
    }

    /** Sets the runs against one of them, which is then left out unless it is the present one. */
    private Figure contrasted(Map<String, RunCurves> runs, String reference) {
        boolean ratio = kept.contrast() == KeptRuns.Contrast.RATIO;
        RunCurves base = runs.get(reference);
        if (runs.values().iterator().next() != base) {
            runs.remove(reference);
        }
        runs.replaceAll((_, run) -> run.against(
                base, ratio ? (own, other) -> other > 0 ? own / other : Double.NaN : (own, other) -> own - other));
        Figure figure = together(runs, run -> run.timeSeries(false));
        String label = (runs.size() == 1
                        ? runs.keySet().iterator().next() + (ratio ? ", over " : ", less ")
                        : ratio ? "Ratio to " : "Difference from ")
                + reference;
        return figure.withWords(label, "")
                .withAxes(
                        figure.x(),
                        new Figure.Axis(
                                ratio ? label : base.scales().labelled(label, Metric.BIOMASS),
                                ratio && logarithmic,
                                List.of()))
                .withGuides(List.of(Figure.Guide.atY("", ratio ? 1 : 0)));
    }

    private void showTime() {
        curves.ifPresent(shown -> {
            OptionalInt row = Runs.get().replayRow();
            legend.show(listed, looks, row.orElse(shown.times().length - 1));
            chart.mark(row.stream()
                    .filter(_ -> mode != Mode.PHASE_PLANE)
                    .mapToDouble(index -> chart.figure().series().getFirst().x()[index])
                    .findFirst());
        });
    }

    private void pick(OptionalInt series) {
        if (mode != Mode.PHASE_PLANE) {
            curves.ifPresent(shown -> NodeSelection.get()
                    .select(series.stream()
                            .boxed()
                            .flatMap(index -> shown
                                    .find(chart.figure().series().get(index).name())
                                    .stream())
                            .flatMap(curve -> curve.nodes().stream())
                            .collect(Collectors.toSet())));
        }
    }

    private void showStatus() {
        if (page.isDisposed()) {
            return;
        }
        Runner runner = Runs.get().runner();
        Widgets.say(
                fault,
                runner.fault()
                        .map(message -> curves.isPresent()
                                ? message + " The plot shows the run before."
                                : "Nothing to plot yet: " + message)
                        .or(observed::fault)
                        .orElse(mismatch),
                curves.isPresent() && runner.fault().isPresent() ? Colours.ERROR : Colours.WARNING);
        status.setText(Widgets.literal(summary()));
        if (runner.running().isPresent()) {
            page.getDisplay().timerExec(PROGRESS_MILLIS, tick);
        }
    }

    private String summary() {
        Runner runner = Runs.get().runner();
        Optional<Runner.Request> running = runner.running();
        if (running.isPresent()) {
            return "Running " + running.get().title() + "\u2026 "
                    + (runner.done() < 1 ? Math.round(100 * runner.done()) + "%" : "analysing");
        }
        return Runs.get()
                .run()
                .map(PlotPane::describe)
                .orElse(Documents.get().subject().isPresent() ? "" : "Open a food web or a scenario to see it run.");
    }

    private static String describe(ShownRun run) {
        RunResult result = run.result();
        long warnings = result.notes().all().stream()
                .filter(note -> note.kind() == Notes.Kind.WARNING)
                .count();
        return String.join(
                        " \u00B7 ",
                        run.live() ? "Live preview" : "Full run",
                        run.title(),
                        Notes.count(result.trajectory().extinctions().size(), "extinction"),
                        Notes.count(result.notes().all().size() - warnings, "assumption"))
                + (warnings > 0 ? " \u00B7 " + Notes.count(warnings, "warning") : "");
    }

    /** Only the plain time series is also a report's figure, which a scenario can have drawn again. */
    private void export() {
        curves.ifPresent(shown -> {
            boolean plain = mode == Mode.STAGES
                    && !fromStart
                    && kept.with(shown.run()).size() == 1
                    && kept.reference().isEmpty();
            Figure figure = chart.inView();
            FigureExport.offer(
                    page,
                    figure,
                    plain ? shown.run().result()::writeCsv : out -> FigureData.write(figure, out),
                    () -> PrintDialog.open(
                            figure, List.of(figure), ScenarioKeeper.inHand().filter(_ -> plain)));
        });
    }
}
