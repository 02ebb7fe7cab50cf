package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.api.run.Figure;
import org.stageweb.cli.Subcommand;
import org.stageweb.experiment.output.PrintChoice;
import org.stageweb.experiment.output.PrintFigures;
import org.stageweb.experiment.output.PrintSettings;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.report.Print;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draw a figure for print from a results folder, as PDF, SVG or PNG, or write its data.")
public final class FigureCommand extends Subcommand {
    private static final String UNNAMED = "figure";

    /** A value, and the number of panels that had been begun when it was given. */
    private record Given(int panels, String pair) {}

    @Parameters(paramLabel = "DIR", description = "A results folder.")
    Path folder = Path.of("");

    private List<String> panels = List.of();
    private final List<Given> given = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "A .pdf, .svg or .png to write, or a .csv for the figure's data; may be repeated. By default, files under DIR/figures.")
    List<Path> targets = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The figure's name. Without --panel, the saved figure to draw; by default, all.")
    Optional<String> name = Optional.empty();

    @Option(
            names = "--scenario",
            paramLabel = "FILE",
            description = "Draw the figures saved in this scenario, in place of those that DIR was run with.")
    Optional<Path> source = Optional.empty();

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Also keep the choice in this scenario, so that every run of it draws the figure.")
    Optional<Path> keeper = Optional.empty();

    @Option(names = "--list", description = "Print what a panel can show, and the keys of --set.")
    boolean list;

    @Option(
            names = "--panel",
            paramLabel = "WHAT",
            description =
                    "Begin a panel of a metric, such as yield or 'mean_biomass[*]', or of a figure of the report, by its title; may be repeated.")
    void setPanels(List<String> soFar) {
        panels = List.copyOf(soFar);
    }

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Set a size, such as width=85, or a choice of the panel before it, such as relativeTo=control or yScale=log; before any panel, of them all.")
    void setValues(List<String> soFar) {
        soFar.stream().skip(given.size()).forEach(pair -> given.add(new Given(panels.size(), pair)));
    }

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        Notes notes = new Notes();
        targets.forEach(Print::format);
        PrintFigures figures = PrintFigures.of(folder, notes);
        if (list) {
            if (!panels.isEmpty()
                    || !given.isEmpty()
                    || !targets.isEmpty()
                    || Stream.of(name, source, keeper).anyMatch(Optional::isPresent)) {
                throw new InputException("--list draws nothing, so it takes no other flag");
            }
            list(figures, out);
            return 0;
        }
        List<PrintChoice> choices = choices().stream().map(this::changed).toList();
        if (choices.size() > 1 && !targets.isEmpty()) {
            throw new InputException("--out takes one figure; choose it with --name: "
                    + Notes.list(choices.stream().map(PrintChoice::name).toList()));
        }
        Optional<Scenario> kept = keeper.map(ModelFiles::loadScenario);
        List<Figure> drawn =
                choices.stream().map(choice -> figures.figure(choice, notes)).toList();
        for (int i = 0; i < choices.size(); i++) {
            PrintChoice choice = choices.get(i);
            for (Path file : targets.isEmpty() ? choice.files(folder) : targets) {
                choice.print().write(drawn.get(i), file, notes);
                out.println(file);
            }
            kept.ifPresent(choice::saveIn);
        }
        kept.ifPresent(scenario -> ModelFiles.save(scenario, keeper.orElseThrow()));
        print(notes, err);
        return 0;
    }

    private List<PrintChoice> choices() {
        if (!panels.isEmpty()) {
            if (source.isPresent()) {
                throw new InputException(
                        "--scenario draws saved figures, and --panel a new one; to keep the new one, use --save");
            }
            return List.of(new PrintChoice(
                    name.orElseGet(this::usualName),
                    PrintChoice.PLAIN_FIGURE,
                    panels.stream()
                            .map(what -> PrintChoice.PLAIN_PANEL.with(PrintSettings.SHOW.name(), what))
                            .toList()));
        }
        Path record = folder.resolve(Manifest.FILE);
        List<PrintChoice> saved = PrintChoice.all(source.map(ModelFiles::loadScenario)
                .orElseGet(() -> ModelFiles.parseScenario(Manifest.read(record).scenario(), record)));
        if (saved.isEmpty()) {
            throw InputException.in(
                    source.orElse(folder),
                    "it has no saved figure; say what to draw with --panel, for which --list has the choices");
        }
        List<String> names = saved.stream().map(PrintChoice::name).toList();
        if (name.isPresent() && !names.contains(name.get())) {
            throw Spelling.unknown("figure", name.get(), names);
        }
        return saved.stream()
                .filter(choice -> name.orElse(choice.name()).equals(choice.name()))
                .toList();
    }

    /** That of the first file, where it is fit to be a figure's. */
    private String usualName() {
        return targets.stream()
                .map(file -> ResultsFolder.fileName(
                                String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""))
                        .replaceFirst("^_+", ""))
                .filter(stem -> !stem.isEmpty())
                .findFirst()
                .orElse(UNNAMED);
    }

    private PrintChoice changed(PrintChoice choice) {
        Settings whole = choice.settings();
        if (!targets.isEmpty()) {
            whole = whole.with(
                    PrintSettings.FORMATS.name(),
                    Parameter.nodesText(Stream.concat(targets.stream().map(Print::format), Stream.of("csv"))
                            .distinct()
                            .toList()));
        }
        List<Settings> each = new ArrayList<>(choice.panels());
        for (Given value : given) {
            String[] parts = value.pair().split("=", 2);
            if (parts.length < 2) {
                throw new InputException("--set needs KEY=VALUE, not '" + value.pair() + "'");
            }
            if (whole.find(parts[0]).isPresent()) {
                whole = whole.with(parts[0], parts[1]);
            } else if (PrintChoice.PLAIN_PANEL.find(parts[0]).isEmpty()) {
                throw Spelling.unknown(
                        "key", parts[0], keys().map(Parameter::name).toList());
            } else if (value.panels() == 0) {
                each.replaceAll(panel -> panel.with(parts[0], parts[1]));
            } else {
                each.set(value.panels() - 1, each.get(value.panels() - 1).with(parts[0], parts[1]));
            }
        }
        return new PrintChoice(choice.name(), whole, each);
    }

    private static Stream<Parameter<?>> keys() {
        return Stream.concat(PrintSettings.FIGURE.stream(), PrintSettings.PANEL.stream());
    }

    private static void list(PrintFigures figures, PrintWriter out) {
        out.println("--panel");
        TextTable.print(
                figures.choices().entrySet().stream()
                        .map(choice -> List.of(choice.getKey(), choice.getValue()))
                        .toList(),
                out);
        out.println();
        out.println("--set");
        TextTable.print(
                keys().map(key -> List.of(
                                key.name(),
                                key.help() + (key.choices().isEmpty() ? "" : " One of " + key.accepts() + ".")))
                        .toList(),
                out);
    }
}
