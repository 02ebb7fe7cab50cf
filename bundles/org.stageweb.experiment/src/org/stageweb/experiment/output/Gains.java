package org.stageweb.experiment.output;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stageweb.api.run.Figure;
import org.stageweb.api.web.Web;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.report.Drawing;

/** Who gains and who loses against the control, and by how much: in words, as bars, and painted on the web. */
public final class Gains {
    private static final int MAX_BARS = 30;
    private static final int MAX_TREATMENTS = 4;

    /** A change of fewer percent than this is none. */
    private static final double SLIGHT = 0.05;

    private final Measures measures;
    private final Design design;
    private final Control control;
    private final MeasureFigures species;

    private Gains(Measures measures, Control control, int point) {
        this.measures = measures;
        this.control = control;
        design = measures.design();
        species = MeasureFigures.of(
                Reading.against(measures, control, Reading.Change.PERCENT), measures.biomasses(false), point);
    }

    /** Nothing without biomasses or a control. Where the point is the control itself, the far end of its sweep is shown. */
    public static Optional<Gains> of(Measures measures, int point) {
        return Control.usual(measures)
                .filter(_ -> !measures.biomasses(false).isEmpty())
                .map(control -> new Gains(measures, control, apart(measures.design(), control, point)));
    }

    /** The point, or the far end of the control's sweep if the point is the control. */
    static int apart(Design design, Control control, int point) {
        if (control.sweep().isEmpty() || control.of(point) != point) {
            return point;
        }
        int sweep = control.sweep().getAsInt();
        int last = design.sweeps().get(sweep).values().size() - 1;
        return design.moved(point, sweep, design.place(point, sweep) == last ? 0 : last);
    }

    private Estimate change(Measure measure, int treatment) {
        return species.reading().of(measure, design.condition(treatment, species.point()));
    }

    private double size(Measure measure) {
        return species.treatments().stream()
                .mapToDouble(treatment -> Math.abs(change(measure, treatment).value()))
                .filter(Double::isFinite)
                .max()
                .orElse(-1);
    }

    /** The species that change most. */
    List<Measure> mostChanged(int count) {
        Map<String, Double> sizes = new HashMap<>();
        species.shown().forEach(measure -> sizes.put(measure.name(), size(measure)));
        List<Measure> most = species.shown().stream()
                .sorted(Comparator.comparingDouble(measure -> -sizes.get(measure.name())))
                .limit(count)
                .toList();
        return species.shown().stream().filter(most::contains).toList();
    }

    public Figure bars() {
        List<Measure> shown = mostChanged(MAX_BARS);
        Figure bars = new MeasureFigures(species.reading(), shown, species.treatments(), species.point()).ranked();
        return bars.withWords(
                "Who gains and who loses",
                bars.caption()
                        + (shown.size() < species.shown().size()
                                ? " These are the " + shown.size() + " species that change most."
                                : "")
                        + (shown.stream().anyMatch(measure -> size(measure) < 0)
                                ? " A species without a bar is absent from the control."
                                : ""));
    }

    private String where(int treatment) {
        return measures.glossary().condition(design, design.condition(treatment, species.point()));
    }

    /** For each treatment, the species that loses most and the one that gains most. */
    List<String> sentences() {
        return species.treatments().stream()
                .limit(MAX_TREATMENTS)
                .map(treatment -> sentence(treatment)
                        + (measures.versions().exist()
                                        && treatment.equals(species.treatments().getFirst())
                                ? " In brackets is " + measures.versions().inWords()
                                : ""))
                .toList();
    }

    private String sentence(int treatment) {
        List<Measure> clear = species.shown().stream()
                .filter(measure -> isClear(change(measure, treatment)))
                .sorted(Comparator.comparingDouble(
                        measure -> change(measure, treatment).value()))
                .toList();
        List<String> clauses = Stream.concat(
                        clear.stream()
                                .limit(1)
                                .filter(measure -> change(measure, treatment).value() < 0)
                                .map(measure -> "the greatest loss is that of " + inWords(measure, treatment)),
                        clear.reversed().stream()
                                .limit(1)
                                .filter(measure -> change(measure, treatment).value() > 0)
                                .map(measure -> "the greatest gain is that of " + inWords(measure, treatment)))
                .toList();
        return "From " + control.label() + " to " + where(treatment) + ", "
                + (clauses.isEmpty() ? "no species clearly changes" : String.join(", and ", clauses)) + ".";
    }

    private boolean isClear(Estimate change) {
        boolean bounded = !Double.isNaN(change.low());
        return Math.abs(change.value()) >= SLIGHT
                && (bounded ? change.low() * change.high() > 0 : design.replicates() == 1);
    }

    private String inWords(Measure measure, int treatment) {
        Estimate change = change(measure, treatment);
        return measure.shortLabel() + ", "
                + (change.high() > change.low() ? change + " percent" : Plots.percent(change.value()));
    }

    /** The web for each treatment, with each node coloured by its change. */
    public List<Drawing> webs() {
        return measures.web().filter(WebPicture::isLegible).stream()
                .flatMap(web ->
                        species.treatments().stream().limit(MAX_TREATMENTS).map(treatment -> painted(web, treatment)))
                .toList();
    }

    private Drawing painted(Web web, int treatment) {
        Map<String, Measure> byName = new HashMap<>();
        measures.biomasses(true).forEach(measure -> byName.put(measure.shortLabel(), measure));
        double[] changes = web.nodes()
                .mapToDouble(node -> Optional.ofNullable(byName.get(web.name(node)))
                        .or(() -> Optional.ofNullable(
                                byName.get(web.speciesOf(node).name())))
                        .map(measure -> change(measure, treatment).value())
                        .orElse(Double.NaN))
                .toArray();
        return WebPicture.painted(
                web,
                changes,
                "The web, " + where(treatment),
                "The web, with the change in each node's "
                        + Plots.lower(measures.glossary().biomass("mean").label()) + " from " + control.label() + " to "
                        + where(treatment)
                        + ". Blue gains and red loses; the colour is full at a doubling or a halving.");
    }
}
