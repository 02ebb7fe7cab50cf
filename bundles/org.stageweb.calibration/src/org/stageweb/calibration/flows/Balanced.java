package org.stageweb.calibration.flows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Regrouping;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** A site whose flows balance. */
record Balanced(Site site, Budgets budgets, DeadMatter dead) {
    /** What belongs to one stage, and would be false of the species. */
    private static final List<String> OF_ONE_STAGE = List.of(
            Names.GROWTH_RATE,
            Names.METABOLIC_RATE,
            Names.MAX_FEEDING,
            Names.HALF_SATURATION,
            Names.INTERFERENCE,
            Names.GROWTH_SHARE,
            Names.DEATH_SHARE,
            Names.GROWTH_SPAN,
            Names.ADULT_GROWTH,
            Names.EGG_SURVIVAL,
            Names.LEAVING_RATE,
            Names.PB,
            Names.QB,
            Names.RESPIRATION,
            Names.FIRST_MONTH,
            "N",
            "EE",
            "PQ");

    /**
     * The unstaged twin: each species with a life cycle is one node, with the summed biomasses and flows of its stages.
     * What passes between them cancels, so it balances as it is.
     */
    Balanced twin() {
        Web web = site.web();
        Regrouping merging = new Regrouping(web);
        for (Species species : web.species()) {
            if (site.inCycle(species.adult())) {
                merging.add("", 1, species.stages());
            } else {
                species.stages().forEach(merging::keep);
            }
        }
        int[] into = web.nodes().map(node -> merging.heirs(node).getFirst()).toArray();
        WebBuilder merged = merging.linked();
        double[] flows = summedFlows(merged.build(), into);
        forgetStages(merged, into, flows);
        Site twin = new Site(merged.build(), site.rules());
        Sums sums = new Sums(into, twin.size());

        double[] assimilated = twin.byConsumer(link -> twin.efficiency(link) * flows[link]);
        double[] made = budgets.production(site);
        double[] production = sums.of(node -> made[node] - lostSpawn(node));
        double[] lost = sums.of(node -> budgets.lost()[node]);
        double[] growthShare =
                twin.byNode(node -> twin.feeds(node) ? Math.min(1, production[node] / assimilated[node]) : 1);
        return new Balanced(
                twin,
                new Budgets(
                        flows,
                        sums.of(node -> budgets.biomass()[node]),
                        lost,
                        sums.of(node -> budgets.grown()[node]),
                        new double[twin.size()],
                        growthShare),
                mergedDeadMatter(sums));
    }

    private double lostSpawn(int node) {
        return site.isAdult(node) ? budgets.passed()[node] * (1 / site.given(Names.EGG_SURVIVAL, node, 1) - 1) : 0;
    }

    /** Adds values of the staged nodes up over the nodes of the twin. */
    private record Sums(int[] into, int size) {
        double[] of(IntToDoubleFunction ofStaged) {
            double[] sums = new double[size];
            for (int node = 0; node < into.length; node++) {
                sums[into[node]] += ofStaged.applyAsDouble(node);
            }
            return sums;
        }

        double[] mean(double[] values, double[] weights) {
            double[] top = of(node -> values[node] * weights[node]);
            double[] bottom = of(node -> weights[node]);
            Arrays.setAll(top, node -> bottom[node] > 0 ? Math.min(1, top[node] / bottom[node]) : 0);
            return top;
        }
    }

    private DeadMatter mergedDeadMatter(Sums sums) {
        double[] lost = dead.close(site, budgets).lost();
        double[] egested = budgets.egested(site);
        double[] waste = site.byNode(node -> egested[node] + dead.deathShare()[node] * lost[node]);
        return new DeadMatter(
                sums.mean(dead.deathShare(), lost),
                Arrays.stream(dead.fate())
                        .map(shares -> sums.mean(shares, waste))
                        .toArray(double[][]::new));
    }

    private double[] summedFlows(Web twin, int[] into) {
        Web web = site.web();
        Map<List<Integer>, Integer> linkByEnds = IntStream.range(0, twin.linkCount())
                .boxed()
                .collect(Collectors.toMap(link -> List.of(twin.consumer(link), twin.resource(link)), link -> link));
        double[] flows = new double[twin.linkCount()];
        for (int link : site.links()) {
            flows[linkByEnds.get(List.of(into[web.consumer(link)], into[web.resource(link)]))] += budgets.eaten()[link];
        }
        return flows;
    }

    /** The merged nodes keep no typed rate, and the diets that include them no typed weight or measured share. */
    private void forgetStages(WebBuilder merged, int[] into, double[] flows) {
        Web twin = merged.build();
        boolean[] isMerged = new boolean[twin.nodeCount()];
        site.cycles().forEach(species -> isMerged[into[species.adult()]] = true);
        Columns links = merged.linkTraits();
        for (int node = 0; node < isMerged.length; node++) {
            int row = node;
            if (isMerged[node]) {
                OF_ONE_STAGE.forEach(trait -> merged.nodeTraits().set(trait, row, Double.NaN));
                IntStream.range(0, site.pools().length)
                        .forEach(pool -> merged.nodeTraits().set(Names.fate(pool), row, Double.NaN));
            }
            if (isMerged[node] || Arrays.stream(twin.prey(node)).anyMatch(prey -> isMerged[prey])) {
                int[] diet = twin.dietLinks(node);
                double intake =
                        Arrays.stream(diet).mapToDouble(link -> flows[link]).sum();
                for (int link : diet) {
                    links.set(Trait.WEIGHT, link, Double.NaN);
                    links.set(Trait.DIET_SHARE, link, links.has(Trait.DIET_SHARE) ? flows[link] / intake : Double.NaN);
                    links.set(Names.FLOW, link, links.has(Names.FLOW) ? flows[link] : Double.NaN);
                }
            }
        }
    }
}
