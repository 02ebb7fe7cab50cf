package org.stageweb.experiment.output;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.model.scenario.FigureChoice;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.model.scenario.Setting;
import org.stageweb.report.Print;

/**
 * A figure for print, as the user chose it.
 *
 * @param name that of its files
 * @param settings values of {@link PrintSettings#FIGURE}
 * @param panels values of {@link PrintSettings#PANEL}
 */
public record PrintChoice(String name, Settings settings, List<Settings> panels) {
    public static final Settings PLAIN_FIGURE = Settings.defaults(PrintSettings.FIGURE);
    public static final Settings PLAIN_PANEL = Settings.defaults(PrintSettings.PANEL);

    private static final int MAX_PANELS = 26;
    private static final int MAX_NAME = 80;

    /** @throws InputException for what is wrong whatever the results */
    public PrintChoice {
        panels = List.copyOf(panels);
        if (!name.matches("[\\p{L}\\p{N}]([\\p{L}\\p{M}\\p{N} _.,()+-]*[\\p{L}\\p{M}\\p{N}_)+-])?")
                || name.length() > MAX_NAME) {
            throw new InputException(
                    "a figure's name is that of its files, so give it one of letters, digits, spaces and dashes");
        }
        if (panels.isEmpty() || panels.size() > MAX_PANELS) {
            throw new InputException("a figure has from 1 to " + MAX_PANELS + " panels, not " + panels.size());
        }
        for (String format : settings.get(PrintSettings.FORMATS)) {
            if (!Print.FORMATS.contains(format)) {
                throw Spelling.unknown("format", format, Print.FORMATS);
            }
        }
        for (int i = 0; i < panels.size(); i++) {
            if (panels.get(i).get(PrintSettings.SHOW).isEmpty()) {
                throw new InputException("panel " + (i + 1) + " does not say what to show");
            }
        }
    }

    /** The figures that a scenario holds. */
    public static List<PrintChoice> all(Scenario scenario) {
        List<PrintChoice> all =
                scenario.getFigures().stream().map(PrintChoice::read).toList();
        for (PrintChoice choice : all) {
            if (all.stream()
                            .filter(other -> other.name.equalsIgnoreCase(choice.name))
                            .count()
                    > 1) {
                throw new InputException("two figures are called '" + choice.name + "'");
            }
        }
        return all;
    }

    private static PrintChoice read(FigureChoice stored) {
        try {
            if (stored.getPanels().stream()
                    .anyMatch(panel ->
                            !panel.getPanels().isEmpty() || !panel.getName().isEmpty())) {
                throw new InputException("a panel has only settings, and no name or panels of its own");
            }
            return new PrintChoice(
                    stored.getName(),
                    read(stored, PLAIN_FIGURE),
                    stored.getPanels().stream()
                            .map(panel -> read(panel, PLAIN_PANEL))
                            .toList());
        } catch (InputException e) {
            throw e.within("figure '" + stored.getName() + "'");
        }
    }

    private static Settings read(FigureChoice stored, Settings plain) {
        Settings settings = plain;
        for (Setting setting : stored.getSettings()) {
            settings = settings.with(setting.getKey(), setting.getValue());
        }
        return settings;
    }

    /** Puts it into a scenario, in place of the figure of its name if there is one. */
    public void saveIn(Scenario scenario) {
        FigureChoice stored = stored(settings);
        stored.setName(name);
        panels.forEach(panel -> stored.getPanels().add(stored(panel)));
        List<FigureChoice> figures = scenario.getFigures();
        IntStream.range(0, figures.size())
                .filter(i -> figures.get(i).getName().equalsIgnoreCase(name))
                .findFirst()
                .ifPresentOrElse(i -> figures.set(i, stored), () -> figures.add(stored));
    }

    private static FigureChoice stored(Settings values) {
        FigureChoice stored = ScenarioFactory.eINSTANCE.createFigureChoice();
        for (Parameter<?> parameter : values.parameters()) {
            if (!values.text(parameter).equals(parameter.defaultText())) {
                Setting setting = ScenarioFactory.eINSTANCE.createSetting();
                setting.setKey(parameter.name());
                setting.setValue(values.text(parameter));
                stored.getSettings().add(setting);
            }
        }
        return stored;
    }

    public Print print() {
        return new Print(
                settings.get(PrintSettings.WIDTH),
                settings.get(PrintSettings.HEIGHT).orElse(0),
                settings.get(PrintSettings.FONT_SIZE),
                settings.get(PrintSettings.DPI));
    }

    /** Where a results folder keeps its files. */
    public List<Path> files(Path resultsFolder) {
        return formats().stream()
                .map(format -> resultsFolder.resolve(ResultsFolder.FIGURES).resolve(name + "." + format))
                .toList();
    }

    /** The endings of its files. */
    public List<String> formats() {
        List<String> chosen = settings.get(PrintSettings.FORMATS);
        return chosen.isEmpty() ? List.of("pdf", "csv") : chosen;
    }
}
