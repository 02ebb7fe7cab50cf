package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Metric;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Results;

/**
 * The usual figures of an experiment, by the names that {@link Measures} takes. Each takes the sweep point at which the
 * sweeps that it does not show are held; that is 0 where there are no sweeps.
 */
public final class ResultFigures {
    private final Measures measures;
    private final Design design;

    public ResultFigures(Results results) {
        this(new Measures(results));
    }

    public ResultFigures(Measures measures) {
        this.measures = measures;
        design = measures.design();
    }

    private MeasureFigures plain(String name, int point) {
        return MeasureFigures.of(Reading.plain(measures), measures.named(name), point);
    }

    /** The figures that suit the design best: heat maps with two sweeps, curves with one, bars or a distribution with none. */
    public List<Figure> of(String name, int point) {
        MeasureFigures figures = plain(name, point);
        Measure first = figures.shown().getFirst();
        if (design.sweeps().isEmpty()) {
            boolean spread = design.replicates() > 1
                    && figures.shown().size() == 1
                    && !first.isYesOrNo()
                    && (design.treatments().size() == 1 || first.metric().kind() == Metric.Kind.COUNT);
            return List.of(spread ? figures.distribution() : figures.bars());
        }
        boolean mapped = design.sweeps().size() > 1 && figures.shown().size() == 1;
        List<Figure> all = new ArrayList<>();
        if (mapped) {
            figures.byTreatment().forEach(one -> all.add(one.heatMap(0, 1)));
        }
        IntStream.range(mapped ? 2 : 0, design.sweeps().size()).forEach(sweep -> all.add(figures.curves(sweep)));
        return all;
    }

    /** A histogram for each treatment. */
    public Figure distribution(String name, int point) {
        return plain(name, point).distribution();
    }

    /** A bar for each treatment. */
    public Figure means(String name, int point) {
        return plain(name, point).bars();
    }

    /** The mean along one sweep, for each treatment. */
    public Figure sweepCurve(String name, int sweep, int point) {
        return plain(name, point).curves(sweep);
    }

    /** One treatment's mean over two sweeps. */
    public Figure heatMap(String name, int treatment, int xSweep, int ySweep, int point) {
        return plain(name, point).byTreatment().get(treatment).heatMap(xSweep, ySweep);
    }

    /** The difference of each later treatment from the first, along a sweep. */
    public Figure effectCurve(String name, int sweep, int point) {
        Reading reading = Reading.against(measures, Control.treatment(design, 0), Reading.Change.DIFFERENCE);
        return MeasureFigures.of(reading, measures.named(name), point).curves(sweep);
    }

    /** The mean over the control's, along a sweep; nothing where there is no control. */
    public Optional<Figure> relativeCurve(String name, int sweep, int point) {
        return Control.usual(measures)
                .map(control -> MeasureFigures.of(
                                Reading.against(measures, control, Reading.Change.RATIO), measures.named(name), point)
                        .curves(sweep));
    }

    /** The change in percent from the first treatment to each later one, in those of these metrics that have one. */
    public Figure effects(List<String> names, int point) {
        Reading reading = Reading.against(measures, Control.treatment(design, 0), Reading.Change.PERCENT);
        return MeasureFigures.of(reading, names.stream().map(measures::one).toList(), point)
                .ranked();
    }
}
