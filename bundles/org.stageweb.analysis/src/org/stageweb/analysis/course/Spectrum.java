package org.stageweb.analysis.course;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.stat.regression.SimpleRegression;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Rows;
import org.stageweb.analysis.Tail;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;

/** How biomass is spread over body sizes (Sheldon's spectrum). */
public final class Spectrum implements Analysis {
    private static final Parameter<Double> WIDTH = Parameter.number("sizeClassWidth", 1, Range.between(0.01, 10))
            .label("Width of a size class")
            .unit("decades of body mass")
            .help("The width of a size class.")
            .source(Source.ourChoice("webs have too few nodes to fill narrower classes"));

    @Override
    public String description() {
        return "The survivors' mean biomass by size class, and the slope of that spectrum.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Tail.TRANSIENT, WIDTH);
    }

    @Override
    public List<Metric> metrics() {
        return List.of(
                Metric.amount(
                        "spectrum_slope",
                        "Slope of the size spectrum",
                        "",
                        "The slope of log abundance in each size class against log body mass."),
                Metric.share(
                        "spectrum_r_squared",
                        "Fit of the size spectrum",
                        "The share of the variance among size classes that the line explains."));
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        Tail tail = Tail.of(run, settings);
        double[] mean = tail.meanState();
        double[] masses = run.web()
                .nodes()
                .mapToDouble(node -> run.web().nodeTraits().number(Trait.BODY_MASS, node))
                .toArray();
        double width = settings.get(WIDTH);
        List<Integer> living = Census.stages(Census.living(run, mean)).stream()
                .filter(node -> mean[node] > 0)
                .toList();
        List<Integer> sized = living.stream().filter(node -> masses[node] > 0).toList();
        if (sized.size() < living.size()) {
            findings.notes()
                    .warn("The spectrum leaves out " + Notes.count(living.size() - sized.size(), "living node")
                            + " without a body mass.");
        }
        Map<Double, Double> classes = new TreeMap<>();
        for (int node : sized) {
            double middle = (Math.floor(StrictMath.log10(masses[node]) / width) + 0.5) * width;
            classes.merge(StrictMath.pow(10, middle), mean[node], Double::sum);
        }
        SimpleRegression line = new SimpleRegression();
        classes.forEach((mass, sum) -> line.addData(StrictMath.log10(mass), StrictMath.log10(sum)));
        findings.metric("spectrum_slope", line.getSlope());
        findings.metric("spectrum_r_squared", line.getRSquare());
        if (findings.isDetailed() && !classes.isEmpty()) {
            Rows rows = new Rows("spectrum", "body_mass", "abundance");
            classes.forEach((mass, sum) -> rows.numbers(mass, sum));
            findings.add(rows.table());
            double[] middles =
                    classes.keySet().stream().mapToDouble(mass -> mass).toArray();
            double[] sums = classes.values().stream().mapToDouble(sum -> sum).toArray();
            double[] fitted = Arrays.stream(middles)
                    .map(mass -> StrictMath.pow(10, line.predict(StrictMath.log10(mass))))
                    .toArray();
            Figure.Series nodes = Figure.Series.of(
                    "Nodes",
                    Figure.Style.POINTS,
                    2,
                    sized.stream().mapToDouble(node -> masses[node]).toArray(),
                    sized.stream().mapToDouble(node -> mean[node]).toArray());
            findings.add(new Figure(
                    "Size spectrum",
                    "Means " + tail.span() + ". A slope of 0 puts as much in each size class as in any other.",
                    Figure.Axis.log("body mass"),
                    Figure.Axis.log(run.scales().quantity()),
                    List.of(
                            nodes,
                            Figure.Series.of("Size classes", Figure.Style.LINE, 1, middles, sums),
                            Figure.Series.of("Fitted line", Figure.Style.DASHED, 10, middles, fitted))));
        }
    }
}
