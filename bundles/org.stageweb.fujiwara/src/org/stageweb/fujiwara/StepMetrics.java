package org.stageweb.fujiwara;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;

/** What Fujiwara measures at the end of a step. A node is present when it is above 0. */
final class StepMetrics {
    static final List<String> NAMES = List.of(
            "consumers",
            "producers",
            "consumer_biomass",
            "producer_biomass",
            "extinctions",
            "invasions",
            "net_primary_production",
            "trophic_level",
            "diet_trophic_level",
            "links_per_node");

    private StepMetrics() {}

    static boolean lives(Species species, double[] density) {
        return species.stages().stream().anyMatch(node -> density[node] > 0);
    }

    static Stream<Species> consumers(Web web) {
        return web.species().stream().filter(species -> !web.isProducer(species.adult()));
    }

    /**
     * The values of {@link #NAMES}.
     *
     * @param before the state at the end of the step before; all that was extinct then has been put in since
     * @param capacity the mean over a cycle: steps end on a peak, which would overstate production
     */
    static double[] of(Web web, double[] before, double[] density, double capacity) {
        IntToDoubleFunction length = node -> web.nodeTraits().number(FujiwaraParameters.BODY_LENGTH, node);
        double[] biomass = new double[density.length];
        Arrays.setAll(
                biomass,
                node -> density[node]
                        * length.applyAsDouble(node)
                        * length.applyAsDouble(node)
                        * length.applyAsDouble(node));
        int[] present = web.nodes().filter(node -> density[node] > 0).toArray();
        Web living = web.restrictedTo(node -> density[node] > 0);
        IntToDoubleFunction eaten =
                link -> biomass[present[living.resource(link)]] / length.applyAsDouble(present[living.resource(link)]);
        return new double[] {
            consumers(web).filter(species -> lives(species, density)).count(),
            living.nodes().filter(living::isProducer).count(),
            web.nodes()
                    .filter(node -> !web.isProducer(node))
                    .mapToDouble(node -> biomass[node])
                    .sum(),
            web.nodes()
                    .filter(web::isProducer)
                    .mapToDouble(node -> biomass[node])
                    .sum(),
            consumers(web)
                    .filter(species -> lives(species, before) && !lives(species, density))
                    .count(),
            consumers(web)
                    .filter(species -> !lives(species, before) && lives(species, density))
                    .count(),
            web.nodes()
                    .filter(web::isProducer)
                    .mapToDouble(node -> web.nodeTraits().number(FujiwaraParameters.GROWTH_RATE, node)
                            * biomass[node]
                            * (1 - density[node] / capacity))
                    .sum(),
            meanOfFeeders(living, TrophicLevels.preyAveraged(living)),
            meanOfFeeders(living, TrophicLevels.preyAveraged(living, eaten)),
            (double) living.linkCount() / living.nodeCount()
        };
    }

    private static double meanOfFeeders(Web living, double[] levels) {
        return living.nodes()
                .filter(living::eatsOthers)
                .mapToDouble(node -> levels[node])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
