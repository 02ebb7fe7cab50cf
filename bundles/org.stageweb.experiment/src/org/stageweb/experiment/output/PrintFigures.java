package org.stageweb.experiment.output;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.run.Figure;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.experiment.results.ResultsReader;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.report.FigureCodec;
import org.stageweb.report.HtmlReport;

/** Draws figures for print from what there is: the measures of an experiment, and figures that are ready. For one thread. */
public final class PrintFigures {
    /** Between the title of a run's figure and the name of that run. */
    static final String OF_RUN = ": ";

    private static final String STORE = "figures.bin";

    private final Optional<Measures> measures;
    private final List<Figure> ready;

    /** From the figures of a report or a run. */
    public PrintFigures(List<Figure> ready) {
        this(Optional.empty(), ready);
    }

    PrintFigures(Optional<Measures> measures, List<Figure> ready) {
        this.measures = measures;
        this.ready = ready.stream().filter(figure -> !figure.title().isBlank()).toList();
    }

    /** From a results folder of any study, finished or not. */
    public static PrintFigures of(Path folder, Notes notes) {
        ResultsReader reader = new ResultsReader(folder);
        if (Manifest.read(folder.resolve(Manifest.FILE)).isStudy()) {
            return new PrintFigures(stored(folder));
        }
        Results results = reader.read();
        if (results.doneCount() < results.design().rows() || results.failedCount() > 0) {
            notes.warn("The figure rests on " + (results.doneCount() - results.failedCount()) + " of "
                    + results.design().rows() + " runs; the others failed or are not in this folder.");
        }
        return of(new Measures(results));
    }

    /** From an experiment's measures, and the figures of its report. */
    public static PrintFigures of(Measures measures) {
        return new PrintFigures(Optional.of(measures), stored(measures.results().folder()));
    }

    /** The figures of a results folder's report; none while it has no report. */
    private static List<Figure> stored(Path folder) {
        Path file = folder.resolve(ResultsFolder.FIGURES).resolve(STORE);
        List<Figure> figures = new ArrayList<>();
        try {
            ByteBuffer in = ByteBuffer.wrap(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
            while (in.hasRemaining()) {
                figures.add(FigureCodec.read(in));
            }
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        } catch (RuntimeException e) {
            throw new InputException(file + ": it is damaged; run the scenario again to write it anew", e);
        }
        return figures;
    }

    /** Refuses a scenario's figures for what is wrong whatever the results, so that it is known before the runs. */
    public static void check(Scenario scenario) {
        PrintChoice.all(scenario);
    }

    public Optional<Measures> measures() {
        return measures;
    }

    /** What a panel can show, with the label of each. */
    public Map<String, String> choices() {
        Map<String, String> labels =
                new LinkedHashMap<>(measures.map(Measures::choices).orElse(Map.of()));
        for (Figure figure : ready) {
            int cut = figure.title().indexOf(OF_RUN);
            if (cut > 0 && ofRuns(figure.title().substring(0, cut)).size() > 1) {
                labels.putIfAbsent(
                        figure.title().substring(0, cut), figure.title().substring(0, cut) + " (every run)");
            }
            labels.putIfAbsent(figure.title(), measures.isPresent() ? "Figure: " + figure.title() : figure.title());
        }
        return labels;
    }

    /** Whether a panel shows measures, as opposed to a figure that is ready. */
    private boolean showsMeasures(Settings panel) {
        return measures.filter(all -> panel.get(PrintSettings.SHOW).stream()
                        .noneMatch(name -> all.find(name).isEmpty()))
                .isPresent();
    }

    /** @throws InputException if a panel asks for what is not there */
    public Figure figure(PrintChoice choice, Notes notes) {
        List<Figure> plots = new ArrayList<>();
        for (int i = 0; i < choice.panels().size(); i++) {
            Settings panel = choice.panels().get(i);
            try {
                List<String> rest = new ArrayList<>(panel.get(PrintSettings.SERIES));
                rest.removeAll(measureNames(panel));
                PanelStyle style =
                        new PanelStyle(panel.with(PrintSettings.SERIES.name(), Parameter.nodesText(rest)), notes);
                plots(panel).forEach(plot -> plots.add(style.apply(plot)));
            } catch (InputException e) {
                throw choice.panels().size() > 1 ? e.within("panel " + (i + 1)) : e;
            }
        }
        String caption = choice.settings().get(PrintSettings.CAPTION);
        return Figure.ofPanels(
                choice.name(),
                !caption.isEmpty()
                        ? caption
                        : IntStream.range(0, plots.size())
                                .mapToObj(i -> (plots.size() > 1 ? "(" + (char) ('a' + i % 26) + ") " : "")
                                        + plots.get(i).caption())
                                .collect(Collectors.joining(" ")),
                choice.settings().get(PrintSettings.COLUMNS),
                plots);
    }

    /** The names in a panel's legend, before any is left out or renamed. */
    public List<String> series(Settings panel) {
        List<Figure> all = plots(panel.with(PrintSettings.SERIES.name(), ""));
        return Stream.concat(
                        measureNames(panel).stream(), all.stream().flatMap(plot -> PanelStyle.names(plot).stream()))
                .distinct()
                .toList();
    }

    /** These are chosen before the plot is made, since among bars they are places and no series. */
    private List<String> measureNames(Settings panel) {
        List<Measure> asked = showsMeasures(panel) ? MeasurePanel.asked(measures.orElseThrow(), panel) : List.of();
        return asked.size() > 1 ? asked.stream().map(Measure::shortLabel).toList() : List.of();
    }

    private List<Figure> plots(Settings panel) {
        if (showsMeasures(panel)) {
            return new MeasurePanel(measures.orElseThrow(), panel).plots();
        }
        List<String> names = panel.get(PrintSettings.SHOW);
        for (String name : names) {
            if (titled(name).isEmpty()
                    && measures.filter(all -> !all.find(name).isEmpty()).isEmpty()) {
                List<String> titles = List.copyOf(choices().keySet());
                throw measures.map(all -> all.unknown(name, titles))
                        .orElseGet(() -> Spelling.unknown("figure", name, titles));
            }
        }
        if (names.size() > 1) {
            throw new InputException("a figure of the report needs a panel to itself");
        }
        for (Parameter<?> parameter : PrintSettings.FOR_MEASURES) {
            if (!panel.text(parameter).equals(parameter.defaultText())) {
                throw new InputException(
                        parameter.name() + " is for metrics, and '" + names.getFirst() + "' is a finished figure");
            }
        }
        Figure whole = titled(names.getFirst()).orElseThrow();
        return whole.plots().stream()
                .map(plot -> plot.caption().isEmpty()
                        ? plot.withWords(
                                plot.title(),
                                whole.panels().isEmpty()
                                                || plot == whole.panels().getFirst()
                                        ? whole.caption()
                                        : "")
                        : plot)
                .toList();
    }

    private Optional<Figure> titled(String title) {
        return Stream.concat(ready.stream(), ready.stream().flatMap(figure -> figure.panels().stream()))
                .filter(figure -> figure.title().equals(title))
                .findFirst()
                .or(() -> overlaid(title));
    }

    private List<Figure> ofRuns(String title) {
        return ready.stream()
                .filter(figure -> figure.title().startsWith(title + OF_RUN))
                .toList();
    }

    /** The figures of one title from several runs: in one plot if they are lines on the same axes, else as panels. */
    private Optional<Figure> overlaid(String title) {
        List<Figure> runs = ofRuns(title);
        if (runs.isEmpty()) {
            return Optional.empty();
        }
        Figure first = runs.getFirst();
        Map<String, Figure> byRun = new LinkedHashMap<>();
        runs.forEach(run -> byRun.put(run.title().substring(title.length() + OF_RUN.length()), run));
        boolean alike = runs.stream()
                .allMatch(run -> run.panels().isEmpty()
                        && run.x().equals(first.x())
                        && run.y().equals(first.y())
                        && run.series().stream()
                                .allMatch(series -> series.isLine()
                                        || !series.look().group().isEmpty()));
        return Optional.of(
                alike
                        ? Plots.overlaid(byRun).withWords(title, title + " of each run. Dashes tell the runs apart.")
                        : Figure.ofPanels(title, first.caption(), 0, runs));
    }

    /**
     * Shows a scenario's figures in a report, writes their files, and keeps the ready figures for later choices. A figure
     * that cannot be drawn is a warning, since the results are sound.
     */
    public void addTo(HtmlReport report, Scenario scenario, Path reportFolder, Notes notes) {
        Path folder = reportFolder.resolve(ResultsFolder.FIGURES);
        AtomicFiles.write(folder.resolve(STORE), stream -> {
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
            for (Figure figure : ready) {
                FigureCodec.write(figure, out);
            }
            out.flush();
        });
        for (PrintChoice choice : PrintChoice.all(scenario)) {
            try {
                Figure figure = figure(choice, notes);
                choice.files(reportFolder).forEach(file -> choice.print().write(figure, file, notes));
                report.figure(figure);
                Map<String, String> links = new LinkedHashMap<>();
                choice.formats()
                        .forEach(format -> links.put(
                                choice.name() + "." + format,
                                ResultsFolder.FIGURES + "/" + choice.name() + "." + format));
                report.links(links);
            } catch (InputException e) {
                String text = "Figure '" + choice.name() + "' was not drawn: " + e.getMessage();
                notes.warn(text);
                report.warning(text);
            }
        }
    }
}
