package org.stageweb.atn.seasonal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The outcomes that Bland et al. (2019) report. CVs are in percent. */
public final class BlandAnalysis implements Analysis {
    private static final Parameter<Double> ADULT_FRACTION = Parameter.number(
                    "adultMassFraction", 0.9, Range.POSITIVE_SHARE)
            .label("Adult share of asymptotic mass")
            .help("The mass of the last stage over the species' asymptotic mass.")
            .source(Source.paper("Bland et al. 2019"));

    @Override
    public String description() {
        return "Surviving fish species, and the mean and CV of total and fish biomass over the last season ends.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SeasonRecords.RECORDS, ADULT_FRACTION);
    }

    @Override
    public List<Metric> metrics() {
        return List.of(
                Metric.count(
                        "fish_species",
                        "Surviving fish species",
                        "The fish species with a living stage at the last season end."),
                Metric.yesOrNo("fish_survive", "Any fish survive", "Whether any fish species does."),
                Metric.amount(
                        "total_biomass_mean",
                        "Mean total biomass",
                        Metric.BIOMASS,
                        "The mean over the last season ends of the sum of all nodes."),
                Metric.amount("total_biomass_cv", "Variability of total biomass", "%", "Its coefficient of variation."),
                Metric.amount(
                        "fish_biomass_mean",
                        "Mean fish biomass",
                        Metric.BIOMASS,
                        "The mean over the last season ends of the sum of all fish."),
                Metric.amount("fish_biomass_cv", "Variability of fish biomass", "%", "Its coefficient of variation."),
                Metric.yesOrNo(
                        "young_lighter_than_adults",
                        "Young lighter than adults",
                        "Whether every fish's first stage is lighter than every adult fish."));
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        SeasonRecords records = new SeasonRecords(run, settings);
        Web web = run.web();
        List<Species> fish = web.species().stream()
                .filter(species -> web.isVertebrate(species.adult()))
                .toList();
        Predicate<Species> survives = species -> species.stages().stream().anyMatch(records::lives);
        ToDoubleFunction<Integer> mass = node -> web.nodeTraits().number(Trait.BODY_MASS, node);
        double[] total = records.total(web.nodes().boxed().toList());
        double[] ofFish =
                records.total(web.nodes().filter(web::isVertebrate).boxed().toList());

        findings.metric("fish_species", fish.stream().filter(survives).count());
        findings.metric("fish_survive", fish.stream().anyMatch(survives));
        findings.metric("total_biomass_mean", StatUtils.mean(total));
        findings.metric("total_biomass_cv", 100 * SeasonRecords.variation(total));
        findings.metric("fish_biomass_mean", StatUtils.mean(ofFish));
        findings.metric("fish_biomass_cv", 100 * SeasonRecords.variation(ofFish));
        findings.metric(
                "young_lighter_than_adults",
                fish.stream()
                                .map(species -> species.stages().getFirst())
                                .mapToDouble(mass)
                                .max()
                                .orElse(0)
                        < fish.stream()
                                .map(Species::adult)
                                .mapToDouble(mass)
                                .min()
                                .orElse(0));

        double adultFraction = settings.get(ADULT_FRACTION);
        List<List<String>> rows = new ArrayList<>();
        for (Species species : fish) {
            double[] biomass = records.total(species.stages());
            rows.add(List.of(
                    species.name(),
                    survives.test(species) ? "1" : "0",
                    Numbers.text(StrictMath.log10(mass.applyAsDouble(species.adult()) / adultFraction)),
                    Numbers.text(StatUtils.mean(biomass)),
                    Numbers.text(100 * SeasonRecords.variation(biomass))));
        }
        findings.add(new Table(
                "fish", List.of("species", "survives", "log_asymptotic_mass", "biomass_mean", "biomass_cv"), rows));
        if (findings.isDetailed()) {
            double[] years =
                    IntStream.rangeClosed(1 - total.length, 0).asDoubleStream().toArray();
            findings.add(new Figure(
                    "Biomass at the season's end",
                    "Before each yearly step.",
                    Figure.Axis.linear("years before the end"),
                    Figure.Axis.linear(run.scales().quantity()),
                    List.of(
                            Figure.Series.of("all", Figure.Style.LINE, 0, years, total),
                            Figure.Series.of("fish", Figure.Style.LINE, 1, years, ofFish))));
        }
    }
}
