package org.stageweb.workbench.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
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
import org.stageweb.api.web.Web;
import org.stageweb.engine.RunResult;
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
    private final Runnable tick = this::showStatus;
    private Mode mode = Mode.STAGES;
    private boolean logarithmic = true;
    private Optional<RunCurves> curves = Optional.empty();
    private Optional<ShownRun> kept = Optional.empty();

    PlotPane(Composite parent, IToolBarManager tools) {
        page = Widgets.page(parent, 2);
        ((GridLayout) page.getLayout()).verticalSpacing = 0;
        axes = Widgets.grid(page, 3);
        yChoice = Widgets.sized(Widgets.choice(axes, List.of(), _ -> draw()), 220);
        Widgets.label(axes, "against");
        xChoice = Widgets.sized(Widgets.choice(axes, List.of(), _ -> draw()), 220);
        fault = Widgets.paragraph(page, "");
        split = Widgets.filling(new SashForm(page, SWT.HORIZONTAL));
        chart = new FigureChart(split);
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
        Action keep = Commands.toggle("Keep this run, dashed, under the next ones", IAction.AS_CHECK_BOX, false, on -> {
            kept = Runs.get().run().filter(_ -> on);
            draw();
        });
        keep.setImageDescriptor(Icons.KEEP.descriptor());
        tools.add(keep);
        tools.add(Commands.action(FigureChart.ZOOM_HELP, Icons.FIT, chart::showAll));
        tools.add(Commands.action(FigureExport.HELP, Icons.EXPORT, this::export));
    }

    private void showRun() {
        curves = Runs.get().run().map(run -> RunCurves.of(run, mode == Mode.SPECIES));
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
            Optional<RunCurves> other =
                    kept.filter(run -> run != shown.run()).map(run -> RunCurves.of(run, mode == Mode.SPECIES));
            if (mode == Mode.PHASE_PLANE) {
                chart.show(shown.phasePlane(
                        shown.curves().get(xChoice.getSelectionIndex()),
                        shown.curves().get(yChoice.getSelectionIndex()),
                        logarithmic,
                        other));
            } else {
                List<RunCurves.Curve> all = Stream.concat(Stream.of(shown), other.stream())
                        .flatMap(run -> run.curves().stream())
                        .toList();
                boolean anySelected = all.stream().anyMatch(CurveList::isSelected);
                chart.show(
                        shown.timeSeries(logarithmic, other),
                        index -> anySelected && !CurveList.isSelected(all.get(index)));
            }
            showTime();
        });
    }

    private void showTime() {
        curves.ifPresent(shown -> {
            OptionalInt row = Runs.get().replayRow();
            legend.show(shown.curves(), row.orElse(shown.times().length - 1));
            chart.mark(row.stream()
                    .filter(_ -> mode != Mode.PHASE_PLANE)
                    .mapToDouble(index -> shown.times()[index])
                    .findFirst());
        });
    }

    private void pick(OptionalInt series) {
        if (mode != Mode.PHASE_PLANE) {
            curves.ifPresent(shown -> NodeSelection.get()
                    .select(series.stream()
                            .filter(index -> index < shown.curves().size())
                            .boxed()
                            .flatMap(index -> shown.curves().get(index).nodes().stream())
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
                        .orElse(""),
                curves.isPresent() ? Colours.ERROR : Colours.WARNING);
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

    private void export() {
        curves.ifPresent(shown -> FigureExport.offer(
                page,
                chart,
                mode == Mode.STAGES && kept.isEmpty()
                        ? shown.run().result()::writeCsv
                        : out -> FigureExport.writeCsv(chart.figure(), out)));
    }
}
