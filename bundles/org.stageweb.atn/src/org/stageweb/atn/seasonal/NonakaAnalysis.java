package org.stageweb.atn.seasonal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;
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
import org.stageweb.api.web.Species;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;

/** The persistence criteria and metrics of Nonaka and Kuparinen (2021). The paper names the metrics; the formulas are ours. */
public final class NonakaAnalysis implements Analysis {
    private static final Parameter<Integer> MIN_STAGES = Parameter.integer("minStages", 3, Range.between(1, 20))
            .label("Least number of fish stages")
            .help("A run persists only with this many living fish stages: of one species, if stages are linked.")
            .source(Source.paper("Nonaka and Kuparinen 2021"));

    /** A smaller CV is the solver's noise. */
    private static final double LEAST_CV = 1e-4;

    private static final double WEAK_LINK = 1e-6;

    private static final double CYCLING_CV = 1e-3;
    private static final List<Metric> CRITERIA = List.of(
            Metric.yesOrNo("persists", "Web persists", "Whether the living web meets all four criteria."),
            Metric.yesOrNo("enough_fish", "Enough fish", "Whether at least minStages fish stages live."),
            Metric.yesOrNo("one_piece", "Web in one piece", "Whether links join all living nodes."),
            Metric.yesOrNo(
                    "invertebrates_eaten",
                    "Invertebrates are eaten",
                    "Whether every living invertebrate has a living predator."),
            Metric.yesOrNo(
                    "consumers_fed", "Consumers are fed", "Whether every living consumer population has living prey."));
    private static final List<Metric> OF_PERSISTING = List.of(
            Metric.count("nodes", "Living nodes", "The nodes that live at the last season end."),
            Metric.count("fish_stages", "Living fish stages", "The fish among them."),
            Metric.amount(
                    "link_density",
                    "Link density",
                    "links per node",
                    "The links among the living nodes, over their number."),
            Metric.amount(
                    "log_fish_cv",
                    "Variability of fish",
                    "log10",
                    "The mean coefficient of variation of the living fish stages, at least 1e-4."),
            Metric.yesOrNo("fish_cycle", "Fish fluctuate", "Whether that coefficient is above 0.001."),
            Metric.amount(
                    "log_fish_biomass",
                    "Fish biomass",
                    "log10 " + Metric.BIOMASS,
                    "The mean total of the fish over the last season ends."),
            Metric.amount(
                    "log_fish_mass",
                    "Body mass of fish",
                    "log10",
                    "The mean body mass of the fish, weighted by biomass."),
            Metric.amount(
                    "top_level", "Top trophic level", "", "The highest short-weighted trophic level of a living fish."),
            Metric.amount(
                    "log_mass_ratio",
                    "Predator to prey mass ratio",
                    "log10",
                    "The median over the links by which fish gain."),
            Metric.amount(
                    "log_fish_gain",
                    "Gain of fish",
                    "log10",
                    "All that the fish assimilate in a day, at the mean biomasses."),
            Metric.amount(
                    "log_flow_cv",
                    "Spread of flows into fish",
                    "log10",
                    "The coefficient of variation of each flow's share of its species' gain."),
            Metric.count(
                    "pruned_top_predators",
                    "Top predators without weak links",
                    "The feeding nodes that nothing eats, once links under a millionth of their consumer's intake are left out."),
            Metric.amount("flow_skewness", "Skewness of flows into fish", "", "The skewness of those shares."),
            Metric.amount(
                    "spectrum_slope",
                    "Slope of the size spectrum",
                    "",
                    "The slope of log biomass against log body mass over the living nodes."));

    @Override
    public String description() {
        return "Whether the web persists with its fish, and if so its size, variability, flows and biomass spectrum.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SeasonRecords.RECORDS, MIN_STAGES);
    }

    @Override
    public List<Metric> metrics() {
        return Stream.of(CRITERIA, OF_PERSISTING, FishWebShape.declared("start"), FishWebShape.declared("end"))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        SeasonRecords records = new SeasonRecords(run, settings);
        Web web = run.web();
        Web living = web.restrictedTo(records::lives);
        boolean persists =
                judge(living, run.modelSettings().get(SeasonalParameters.LINKED), settings.get(MIN_STAGES), findings);
        OF_PERSISTING.forEach(metric -> findings.metric(metric.name(), Double.NaN));
        FishWebShape.measure(web).forEach((name, value) -> findings.metric("start_" + name, value));
        FishWebShape.measure(living)
                .forEach((name, value) -> findings.metric("end_" + name, persists ? value : Double.NaN));
        if (persists) {
            double[] mean = web.nodes()
                    .mapToDouble(node -> records.lives(node) ? records.mean(node) : 0)
                    .toArray();
            measureNodes(web, living, records, mean, findings);
            measureFlows(web, run.dynamics().budget(0, mean).orElseThrow().gained(), findings);
        }
    }

    private static boolean judge(Web living, boolean linked, int minStages, Findings findings) {
        // Unlinked, every stage is a species of its own.
        List<List<Integer>> populations = linked
                ? living.species().stream().map(Species::stages).toList()
                : living.nodes().mapToObj(List::of).toList();
        boolean enoughFish = linked
                ? populations.stream()
                        .anyMatch(stages ->
                                stages.stream().filter(living::isVertebrate).count() >= minStages)
                : living.nodes().filter(living::isVertebrate).count() >= minStages;
        boolean onePiece = WebRules.isOnePiece(living);
        boolean allEaten = living.nodes()
                .allMatch(node -> Guild.of(living, node) != Guild.INVERTEBRATE || living.predators(node).length > 0);
        boolean allFed = populations.stream()
                .allMatch(stages ->
                        stages.stream().anyMatch(node -> living.isProducer(node) || living.prey(node).length > 0));
        boolean persists = enoughFish && onePiece && allEaten && allFed;
        findings.metric("persists", persists);
        findings.metric("enough_fish", enoughFish);
        findings.metric("one_piece", onePiece);
        findings.metric("invertebrates_eaten", allEaten);
        findings.metric("consumers_fed", allFed);
        return persists;
    }

    private static void measureNodes(Web web, Web living, SeasonRecords records, double[] mean, Findings findings) {
        int[] fish = web.nodes()
                .filter(node -> web.isVertebrate(node) && records.lives(node))
                .toArray();
        double cv = Arrays.stream(fish)
                .mapToDouble(node -> SeasonRecords.variation(records.total(List.of(node))))
                .average()
                .orElseThrow();
        double biomass = Arrays.stream(fish).mapToDouble(node -> mean[node]).sum();
        double[] level = TrophicLevels.shortWeighted(living);
        SimpleRegression spectrum = new SimpleRegression();
        int[] alive = web.nodes().filter(records::lives).toArray();
        double[] masses =
                Arrays.stream(alive).mapToDouble(node -> mass(web, node)).toArray();
        double[] biomasses =
                Arrays.stream(alive).mapToDouble(node -> mean[node]).toArray();
        IntStream.range(0, alive.length)
                .forEach(i -> spectrum.addData(StrictMath.log10(masses[i]), StrictMath.log10(biomasses[i])));

        findings.metric("nodes", living.nodeCount());
        findings.metric("fish_stages", fish.length);
        findings.metric("link_density", (double) living.linkCount() / living.nodeCount());
        findings.metric("log_fish_cv", StrictMath.log10(Math.max(cv, LEAST_CV)));
        findings.metric("fish_cycle", cv > CYCLING_CV);
        findings.metric("log_fish_biomass", StrictMath.log10(biomass));
        findings.metric(
                "log_fish_mass",
                StrictMath.log10(Arrays.stream(fish)
                                .mapToDouble(node -> mean[node] * mass(web, node))
                                .sum()
                        / biomass));
        findings.metric(
                "top_level",
                living.nodes()
                        .filter(living::isVertebrate)
                        .mapToDouble(node -> level[node])
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN));
        findings.metric("spectrum_slope", spectrum.getSlope());
        if (findings.isDetailed()) {
            findings.add(new Figure(
                    "Biomass spectrum",
                    "Mean biomass of each living node over the last season ends.",
                    Figure.Axis.log("body mass"),
                    Figure.Axis.log("biomass"),
                    List.of(Figure.Series.of("nodes", Figure.Style.POINTS, 1, masses, biomasses))));
        }
    }

    /** Each flow into a fish is taken as a share of all that flows into its species, linked or not. */
    private static void measureFlows(Web web, double[] gained, Findings findings) {
        double[] intake = new double[web.nodeCount()];
        IntStream.range(0, gained.length).forEach(link -> intake[web.consumer(link)] += gained[link]);
        findings.metric(
                "pruned_top_predators",
                web.nodes()
                        .filter(node -> intake[node] > 0
                                && Arrays.stream(web.predatorLinks(node))
                                        .noneMatch(link -> gained[link] > WEAK_LINK * intake[web.consumer(link)]))
                        .count());
        int[] links = IntStream.range(0, gained.length)
                .filter(link -> web.isVertebrate(web.consumer(link)) && gained[link] > 0)
                .toArray();
        if (links.length < 2) {
            return;
        }
        double[] ofSpecies = new double[web.species().size()];
        Arrays.stream(links).forEach(link -> ofSpecies[web.speciesIndex(web.consumer(link))] += gained[link]);
        double[] shares = Arrays.stream(links)
                .mapToDouble(link -> gained[link] / ofSpecies[web.speciesIndex(web.consumer(link))])
                .toArray();
        double[] ratios = Arrays.stream(links)
                .mapToDouble(link -> StrictMath.log10(mass(web, web.consumer(link)) / mass(web, web.resource(link))))
                .toArray();
        double mean = StatUtils.mean(shares);
        double third = Arrays.stream(shares)
                .map(share -> StrictMath.pow(share - mean, 3))
                .average()
                .orElseThrow();
        findings.metric("log_mass_ratio", StatUtils.percentile(ratios, 50));
        findings.metric("log_fish_gain", StrictMath.log10(StatUtils.sum(ofSpecies)));
        findings.metric("log_flow_cv", StrictMath.log10(SeasonRecords.variation(shares)));
        findings.metric("flow_skewness", third / StrictMath.pow(StatUtils.populationVariance(shares), 1.5));
    }

    private static double mass(Web web, int node) {
        return web.nodeTraits().number(Trait.BODY_MASS, node);
    }
}
