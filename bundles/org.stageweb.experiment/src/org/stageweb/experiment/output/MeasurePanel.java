package org.stageweb.experiment.output;

import static org.stageweb.experiment.output.PrintSettings.AGAINST;
import static org.stageweb.experiment.output.PrintSettings.AT;
import static org.stageweb.experiment.output.PrintSettings.BAND;
import static org.stageweb.experiment.output.PrintSettings.CHANGE;
import static org.stageweb.experiment.output.PrintSettings.RELATIVE_TO;
import static org.stageweb.experiment.output.PrintSettings.SHOW;
import static org.stageweb.experiment.output.PrintSettings.TREATMENTS;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.api.run.Figure;
import org.stageweb.experiment.results.Design;

/** Makes the plots that a panel's settings ask of an experiment's measures. */
final class MeasurePanel {
    /** What a panel can be drawn against, besides the sweeps. */
    static final String TREATMENT = "treatment";

    static final String REPLICATE = "replicate";

    private final Measures measures;
    private final Design design;
    private final Settings panel;
    private final List<Measure> shown;
    private final String against;
    private final List<Integer> sweeps;

    MeasurePanel(Measures measures, Settings panel) {
        this.measures = measures;
        this.panel = panel;
        design = measures.design();
        List<Measure> asked = asked(measures, panel);
        List<Measure> ticked = asked.stream()
                .filter(measure -> panel.get(PrintSettings.SERIES).contains(measure.shortLabel()))
                .toList();
        shown = ticked.isEmpty() ? asked : ticked;
        against = panel.get(AGAINST);
        if (against.isEmpty()) {
            sweeps = design.sweeps().isEmpty() ? List.of() : List.of(0);
        } else {
            sweeps = TREATMENT.equals(against) || REPLICATE.equals(against)
                    ? List.of()
                    : Parameter.list("against").read(against).stream()
                            .map(key -> SweptValue.sweep(design, key))
                            .distinct()
                            .toList();
        }
    }

    static List<Measure> asked(Measures measures, Settings panel) {
        return panel.get(SHOW).stream()
                .distinct()
                .flatMap(name -> measures.named(name).stream())
                .toList();
    }

    /** One plot; or for heat maps, one for each treatment. */
    List<Figure> plots() {
        Reading reading = reading();
        MeasureFigures usual = MeasureFigures.of(reading, shown, point(reading.control()));
        MeasureFigures figures = panel.get(TREATMENTS).isEmpty()
                ? usual
                : new MeasureFigures(
                        reading,
                        shown,
                        panel.get(TREATMENTS).stream()
                                .distinct()
                                .map(this::treatment)
                                .toList(),
                        usual.point());
        if (sweeps.size() > 2 || shown.size() > 1 && (sweeps.size() == 2 || REPLICATE.equals(against))) {
            throw new InputException("a heat map shows one metric against two sweeps, and a histogram one metric");
        }
        if (REPLICATE.equals(against)) {
            if (reading.control().isPresent() || !BAND.defaultText().equals(panel.get(BAND))) {
                throw new InputException("a histogram shows the values as they are, so it takes no relativeTo or band");
            }
            return List.of(figures.distribution());
        }
        return switch (sweeps.size()) {
            case 0 -> List.of(figures.bars());
            case 1 -> List.of(figures.curves(sweeps.getFirst()));
            default ->
                figures.byTreatment().stream()
                        .map(one -> one.heatMap(sweeps.get(0), sweeps.get(1)))
                        .toList();
        };
    }

    private Reading reading() {
        Optional<Control> control = Optional.of(panel.get(RELATIVE_TO))
                .filter(name -> !name.isEmpty())
                .map(name -> Control.named(measures, name));
        boolean chosen = !CHANGE.defaultText().equals(panel.get(CHANGE));
        if (chosen && control.isEmpty()) {
            throw new InputException("change needs relativeTo, which names the control");
        }
        Reading.Change change = chosen
                ? Reading.Change.valueOf(panel.get(CHANGE).toUpperCase(Locale.ROOT))
                : sweeps.size() == 1 ? Reading.Change.RATIO : Reading.Change.PERCENT;
        Reading.Band band = BAND.defaultText().equals(panel.get(BAND))
                ? Reading.usualBand(measures)
                : Reading.Band.valueOf(panel.get(BAND).toUpperCase(Locale.ROOT));
        if (band == Reading.Band.CALIBRATIONS && !measures.versions().exist()) {
            throw new InputException("these results have no range over calibrations, which needs a calibrated web");
        }
        if (band == Reading.Band.TIME
                && shown.stream().anyMatch(measure -> measure.population().isEmpty())) {
            throw new InputException("only a biomass, such as " + Measures.EVERY_SPECIES + ", has a range over time");
        }
        if ((control.isEmpty() || change == Reading.Change.DIFFERENCE)
                && shown.stream().map(Measure::unit).distinct().count() > 1) {
            throw new InputException(
                    Notes.list(shown.stream().map(Measure::labelled).toList())
                            + " differ in unit; give each a panel, or show them relative to a control");
        }
        return new Reading(measures, control, change, band);
    }

    private int point(Optional<Control> control) {
        int point = control.filter(found -> !sweeps.contains(found.sweep().orElse(-1)))
                .map(found -> Gains.apart(design, found, design.middlePoint()))
                .orElse(design.middlePoint());
        for (String text : panel.get(AT)) {
            SweptValue held = SweptValue.parse(design, text);
            if (sweeps.contains(held.sweep())) {
                throw new InputException("the panel is drawn against "
                        + design.sweeps().get(held.sweep()).key()
                        + ", so that cannot be held at one value; for bars, set against=" + TREATMENT);
            }
            point = design.moved(point, held.sweep(), held.place());
        }
        return point;
    }

    private int treatment(String name) {
        if (!design.treatments().contains(name)) {
            throw Spelling.unknown(TREATMENT, name, design.treatments());
        }
        return design.treatments().indexOf(name);
    }
}
