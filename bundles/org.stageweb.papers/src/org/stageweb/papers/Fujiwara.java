package org.stageweb.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Figure;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.statistics.Estimate;

/** Fujiwara (2016): communities assembled by invasion, with and without a juvenile stage. */
final class Fujiwara implements Paper {
    private static final int REPLICATES = 80;
    private static final List<String> CHANGES = List.of(
            "",
            " minPreyRatio=0.25",
            " maxPreyRatio=0.8",
            " carryingCapacity=100",
            " carryingCapacity=7.5 capacityAmplitude=2.5");
    private static final Map<String, String> COURSES = new TreeMap<>(Map.of(
            "3a",
            "consumers",
            "3b",
            "consumer_biomass",
            "3c",
            "extinctions",
            "3d",
            "invasions",
            "4a",
            "producers",
            "4b",
            "producer_biomass",
            "5a",
            "trophic_level",
            "5b",
            "links_per_node"));

    @Override
    public String id() {
        return "fujiwara-2016";
    }

    @Override
    public String citation() {
        return "Fujiwara 2016";
    }

    @Override
    public List<Variant> studies() {
        List<Variant> studies = new ArrayList<>();
        for (String reading : Assembly.READINGS) {
            for (int scenario = 1; scenario <= Assembly.SCENARIOS; scenario++) {
                String name = Assembly.study(reading, scenario);
                String settings = "sizeTrait=" + reading + CHANGES.get(scenario - 1);
                studies.add(
                        Variant.MAIN.equals(name)
                                ? Variant.of(name, REPLICATES)
                                : Variant.variant(
                                        name,
                                        REPLICATES,
                                        "The paper's scenario " + scenario + ": " + settings + ".",
                                        settings.split(" ")));
            }
        }
        studies.add(Variant.variant(
                Assembly.study(Assembly.LOG_ARRIVALS, 1),
                REPLICATES,
                "Scenario 1, with densities on arrival uniform in the logarithm.",
                "arrivalSpread=logarithmic"));
        return studies;
    }

    @Override
    public int quickReplicates() {
        return REPLICATES;
    }

    @Override
    public List<String> caveats() {
        return List.of(
                "This paper reproduces only in part. It gives its results as figures and words, and defines only the first of its"
                        + " metrics; the other formulas, and the averaging over steps 201 to 300, are our choice.",
                "The paper says that size is length, but several of its results come out only if size is mass. Both readings are"
                        + " run. The second was picked because it fits, so its agreement on F6, F7, F10, F12 to F14, F19 and F33"
                        + " is an inference about the author's code, not a confirmation. It is counted apart, as a second reading.",
                "A third reading, log-arrivals, draws the densities on arrival uniformly in the logarithm, in scenario 1.",
                "Scenario 5 is run at a constant capacity, the mean of its fast seasons, unless --exact is given. So F33 and F34"
                        + " are judged without any season.",
                "Under either reading structured consumers die out more often, not less (F8), and settle within a few steps (F4,"
                        + " F11, F16). The cause is unknown. Starvation is very weak as printed, and the paper's rate of extinction"
                        + " may be a count, but no reading tried with the independent implementation mends these.",
                "A direction agrees when the difference, paired by replicate, is at least three standard errors; a smaller one in"
                        + " the right direction is left open. \"Unchanged\" is read as within 5%, so a change between scenarios must also exceed 5%; \"many more\" as 1.5 times.",
                "The range of the independent implementation is its mean, give or take five standard errors.");
    }

    @Override
    public void judge(Function<String, Evidence> studies, Claims claims) {
        Assembly.READINGS.forEach(reading -> new FujiwaraClaims(studies, reading, claims).judge());
        new FujiwaraClaims(studies, Assembly.LOG_ARRIVALS, claims).judgeFirstScenario();
    }

    @Override
    public void illustrate(Function<String, Evidence> studies, Pages pages) {
        for (String reading : Stream.concat(Assembly.READINGS.stream(), Stream.of(Assembly.LOG_ARRIVALS))
                .toList()) {
            List<Assembly> runs = Assembly.TREATMENTS.stream()
                    .map(treatment -> new Assembly(studies, reading, 1, treatment))
                    .toList();
            if (runs.getFirst().evidence().exists()) {
                pages.section(
                        "The course of assembly, under the reading " + reading,
                        COURSES.entrySet().stream()
                                .map(panel -> course(panel.getKey(), panel.getValue(), reading, runs))
                                .toList());
            }
            if (studies.apply(Assembly.study(reading, 2)).exists()) {
                pages.section(
                        "The five scenarios, with size as " + reading,
                        Assembly.PANELS.stream()
                                .map(metric -> scenarios(studies, reading, metric))
                                .toList());
                pages.report().paragraph(againstIndependent(studies, reading));
            }
        }
    }

    private static Figure course(String panel, String metric, String reading, List<Assembly> runs) {
        // An empty step 0 keeps the leap of step 1 clear of the axis.
        double[] steps = Plots.places(Assembly.STEPS + 1);
        return new Figure(
                "Fig. " + panel + ": " + Plots.words(metric) + " (" + reading + ")",
                "Mean of " + Notes.count(runs.getFirst().evidence().replicates(), "replicate")
                        + " in scenario 1, with 95% intervals.",
                Figure.Axis.linear("step"),
                Figure.Axis.linear(Plots.words(metric)),
                Pages.series(
                        Assembly.TREATMENTS,
                        (treatment, place) -> Plots.estimates(
                                treatment,
                                Figure.Style.LINE,
                                place,
                                steps,
                                Stream.concat(Stream.of(Estimate.UNDEFINED), runs.get(place).curve(metric).stream())
                                        .toList())));
    }

    private static Figure scenarios(Function<String, Evidence> studies, String reading, String metric) {
        List<Figure.Series> points = Pages.series(
                Assembly.TREATMENTS,
                (treatment, colour) -> Plots.estimates(
                        treatment,
                        Figure.Style.POINTS,
                        colour,
                        Plots.places(Assembly.SCENARIOS),
                        IntStream.rangeClosed(1, Assembly.SCENARIOS)
                                .mapToObj(scenario -> new Assembly(studies, reading, scenario, treatment).late(metric))
                                .map(late -> new Estimate(
                                        late.mean(),
                                        late.mean() - late.standardError(),
                                        late.mean() + late.standardError()))
                                .toList()));
        return new Figure(
                "Fig. 6" + (char) ('a' + Assembly.PANELS.indexOf(metric)) + ": " + Plots.words(metric) + " (" + reading
                        + ")",
                "Mean over steps 201 to 300, with one standard error.",
                Figure.Axis.of(
                        "scenario", List.of("1 default", "2 larger prey", "3 smaller prey", "4 richer", "5 seasonal")),
                Figure.Axis.linear(Plots.words(metric)),
                points);
    }

    private static String againstIndependent(Function<String, Evidence> studies, String reading) {
        List<String> outside = new ArrayList<>();
        for (int scenario = 1; scenario <= Assembly.SCENARIOS; scenario++) {
            for (String treatment : Assembly.TREATMENTS) {
                Assembly run = new Assembly(studies, reading, scenario, treatment);
                if (run.evidence().replicates() < FujiwaraClaims.NEEDED) {
                    return "";
                }
                Assembly.PANELS.stream()
                        .filter(metric -> !run.late(metric)
                                .independentRange()
                                .contains(run.late(metric).mean()))
                        .forEach(metric -> outside.add(
                                Plots.words(metric) + " (" + treatment + ", scenario " + run.scenario() + ")"));
            }
        }
        return outside.isEmpty()
                ? "Every point of Fig. 6 lies in the range of the independent implementation."
                : "Outside the range of the independent implementation: " + String.join(", ", outside) + ".";
    }
}
