package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Palette;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/**
 * The figures of some measures under some treatments. A species keeps its colour in all of them, and a treatment its
 * dash, and its colour too where the webs are generated.
 *
 * @param point the sweep point at which the sweeps that a figure does not show are held
 */
record MeasureFigures(Reading reading, List<Measure> shown, List<Integer> treatments, int point) {
    private static final int DASHES = 5;

    /** Under every treatment, but for one that is the control itself. */
    static MeasureFigures of(Reading reading, List<Measure> shown, int point) {
        Design design = reading.measures().design();
        List<Integer> all =
                IntStream.range(0, design.treatments().size()).boxed().toList();
        List<Integer> compared = all.stream()
                .filter(treatment -> reading.control()
                        .filter(control -> control.sweep().isEmpty() && design.treatmentOf(control.of(0)) == treatment)
                        .isEmpty())
                .toList();
        return new MeasureFigures(reading, shown, compared.isEmpty() ? all : compared, point);
    }

    private Design design() {
        return reading.measures().design();
    }

    private Glossary glossary() {
        return reading.measures().glossary();
    }

    private String name(int treatment) {
        return design().treatments().get(treatment);
    }

    private Estimate estimate(Measure measure, int treatment, int at) {
        return reading.of(measure, design().condition(treatment, at));
    }

    private String title() {
        return reading.subject(shown)
                + (treatments.size() == 1 && design().treatments().size() > 1
                        ? ", " + name(treatments.getFirst())
                        : "");
    }

    /** @param held which sweeps the figure does not show */
    private String caption(String layout, IntPredicate held) {
        String values = glossary().point(design(), point, held);
        return reading.opening(shown)
                + layout
                + (treatments.size() == 1 && design().treatments().size() > 1
                        ? ", in treatment " + name(treatments.getFirst())
                        : "")
                + (values.isEmpty() ? "." : ", at " + values + ".")
                + reading.bandInWords()
                + reading.measures().gaps(shown);
    }

    /** Along one sweep. */
    Figure curves(int sweep) {
        SweepAxis axis = design().sweeps().get(sweep);
        boolean numeric = axis.isNumeric();
        double[] numbers = IntStream.range(0, axis.values().size())
                .mapToDouble(place -> numeric ? axis.number(place) : place)
                .toArray();
        List<Integer> order = IntStream.range(0, numbers.length)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> numbers[place]))
                .toList();
        double[] x = order.stream().mapToDouble(place -> numbers[place]).toArray();
        List<Figure.Series> series = new ArrayList<>();
        for (int treatment : treatments) {
            for (Measure measure : shown) {
                List<Estimate> y = order.stream()
                        .map(place -> estimate(measure, treatment, design().moved(point, sweep, place)))
                        .toList();
                series.add(series(
                        measure, treatment, numeric && x.length > 1 ? Figure.Style.LINE : Figure.Style.POINTS, x, y));
            }
        }
        String label = glossary().labelled(axis);
        return new Figure(
                        title(),
                        caption(", against " + Plots.lower(Glossary.label(axis)), other -> other != sweep),
                        numeric
                                ? new Figure.Axis(label, axis.logarithmic(), List.of())
                                : Figure.Axis.of(label, axis.values()),
                        Figure.Axis.linear(reading.label(shown)),
                        series)
                .withGuides(reading.guides(false));
    }

    /** Where there are species the colours are theirs, so treatments are grey for as long as dashes can tell them apart. */
    private int colour(Measure measure, int treatment) {
        boolean grey =
                reading.measures().web().isPresent() && design().treatments().size() <= DASHES;
        return measure.population().map(Measure.Population::colour).orElse(grey ? Palette.GREY : treatment);
    }

    private Figure.Series series(Measure measure, int treatment, Figure.Style style, double[] x, List<Estimate> y) {
        int dash = treatments.indexOf(treatment);
        if (shown.size() == 1) {
            return Plots.estimates(name(treatment), style, colour(measure, treatment), x, y)
                    .withLook(new Figure.Look("", dash, 1));
        }
        int stage = measure.population().map(Measure.Population::pattern).orElse(0);
        return Plots.estimates(
                        measure.shortLabel(),
                        style,
                        measure.population().map(Measure.Population::colour).orElse(shown.indexOf(measure)),
                        x,
                        y)
                .withLook(
                        treatments.size() == 1
                                ? new Figure.Look("", stage, 1)
                                : new Figure.Look(name(treatment), dash, 1 / (1 + 0.5 * stage)));
    }

    /** A bar for each treatment, or for each measure and treatment. */
    Figure bars() {
        if (shown.size() > 1) {
            return ranked();
        }
        Measure measure = shown.getFirst();
        List<Figure.Series> bars = treatments.stream()
                .map(treatment -> Plots.estimates(
                        "",
                        barsOrPoints(),
                        colour(measure, treatment),
                        new double[] {treatments.indexOf(treatment)},
                        List.of(estimate(measure, treatment, point))))
                .toList();
        return new Figure(
                        title(),
                        caption(treatments.size() > 1 ? ", by treatment" : "", _ -> true),
                        Figure.Axis.of(
                                "Treatment", treatments.stream().map(this::name).toList()),
                        Figure.Axis.linear(reading.label(shown)),
                        bars)
                .withGuides(reading.guides(false));
    }

    /** A bar rises from 0, which for a ratio is not "no change". */
    private Figure.Style barsOrPoints() {
        return reading.control().isPresent() && reading.change() == Reading.Change.RATIO
                ? Figure.Style.POINTS
                : Figure.Style.BARS;
    }

    /** A row for each measure, the greatest on top. */
    Figure ranked() {
        List<Figure.Series> bars = new ArrayList<>();
        for (int treatment : treatments) {
            List<Estimate> y = shown.stream()
                    .map(measure -> estimate(measure, treatment, point))
                    .toList();
            for (int i = 0; i < y.size(); i++) {
                bars.add(labelled(Plots.estimates(
                                "",
                                barsOrPoints(),
                                colour(shown.get(i), treatment),
                                new double[] {i},
                                y.subList(i, i + 1)))
                        .withLook(new Figure.Look(
                                treatments.size() > 1 ? name(treatment) : "", treatments.indexOf(treatment), 1)));
            }
        }
        return Figure.ranked(
                        title(),
                        caption("", _ -> true),
                        reading.label(shown),
                        shown.stream().map(Measure::shortLabel).toList(),
                        bars)
                .withGuides(reading.guides(true));
    }

    private Figure.Series labelled(Figure.Series bars) {
        return reading.control().isPresent() && reading.change() == Reading.Change.PERCENT
                ? bars.withLabels(
                        Arrays.stream(bars.y()).mapToObj(Plots::percent).toList())
                : bars;
    }

    /** The first measure's values in the replicates, for each treatment. */
    Figure distribution() {
        Measure measure = shown.getFirst();
        Map<String, double[]> groups = new LinkedHashMap<>();
        treatments.forEach(treatment -> groups.put(
                name(treatment),
                Arrays.stream(measure.values(design().condition(treatment, point)))
                        .map(value -> value * measure.scale())
                        .toArray()));
        String sizes = groups.values().stream()
                .map(values -> Integer.toString(new Sample(values).size()))
                .collect(Collectors.joining(", "));
        String held = glossary().point(design(), point, _ -> true);
        return Plots.histogram(
                title(),
                measure.metric().label() + ": its distribution over replicates (n = " + sizes + ")"
                        + (held.isEmpty() ? "." : ", at " + held + "."),
                measure.labelled(),
                groups);
    }

    /** The first measure under the first treatment, over two sweeps, on a colour scale of its own. Cells are evenly spaced. */
    Figure heatMap(int xSweep, int ySweep) {
        SweepAxis across = design().sweeps().get(xSweep);
        SweepAxis up = design().sweeps().get(ySweep);
        int columns = across.values().size();
        boolean evenAcross = across.isEven();
        boolean evenUp = up.isEven();
        double[] x = new double[columns * up.values().size()];
        double[] y = new double[x.length];
        double[] means = new double[x.length];
        for (int cell = 0; cell < x.length; cell++) {
            x[cell] = evenAcross ? across.number(cell % columns) : cell % columns;
            y[cell] = evenUp ? up.number(cell / columns) : cell / columns;
            int at = design().moved(design().moved(point, xSweep, cell % columns), ySweep, cell / columns);
            means[cell] = estimate(shown.getFirst(), treatments.getFirst(), at).value();
        }
        MeasureFigures unbanded = new MeasureFigures(reading.with(Reading.Band.NONE), shown, treatments, point);
        return new Figure(
                title(),
                unbanded.caption(
                                ", over " + Plots.lower(Glossary.label(across)) + " and "
                                        + Plots.lower(Glossary.label(up)),
                                other -> other != xSweep && other != ySweep)
                        + (Arrays.stream(means).anyMatch(Double::isNaN) ? " Grey cells have no value." : "")
                        + (design().treatments().size() > 1 ? " Each treatment has its own colour scale." : ""),
                ofCells(across),
                ofCells(up),
                List.of(Figure.Series.cells(reading.label(shown), x, y, means)));
    }

    /** Values that are not evenly spaced are named one by one, so that every cell has the same size. */
    private Figure.Axis ofCells(SweepAxis axis) {
        String label = glossary().labelled(axis);
        return axis.isEven()
                ? new Figure.Axis(label, axis.logarithmic(), List.of())
                : Figure.Axis.of(
                        label,
                        IntStream.range(0, axis.values().size())
                                .mapToObj(axis::shortText)
                                .toList());
    }

    /** The same for each treatment by itself. */
    List<MeasureFigures> byTreatment() {
        return treatments.stream()
                .map(treatment -> new MeasureFigures(reading, shown, List.of(treatment), point))
                .toList();
    }
}
