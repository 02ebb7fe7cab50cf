package org.stageweb.fujiwara;

import java.util.List;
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

    /** The number of consumer species that live in both states. */
    static int consumersLiving(Web web, double[] once, double[] again) {
        int count = 0;
        for (Species species : web.species()) {
            count += !web.isProducer(species.adult()) && lives(species, once) && lives(species, again) ? 1 : 0;
        }
        return count;
    }

    /** The model's species have two stages at most. */
    private static boolean lives(Species species, double[] density) {
        return density[species.stages().getFirst()] > 0 || density[species.adult()] > 0;
    }

    /**
     * The values of {@link #NAMES}.
     *
     * @param before the state at the end of the step before; all that was extinct then has been put in since
     * @param capacity the mean over a cycle: steps end on a peak, which would overstate production
     */
    static double[] of(Web web, double[] before, double[] density, double capacity) {
        double[] food = new double[density.length];
        int present = 0;
        int producers = 0;
        double consumerBiomass = 0;
        double producerBiomass = 0;
        double production = 0;
        for (int node = 0; node < density.length; node++) {
            if (density[node] > 0) {
                double length = web.nodeTraits().number(FujiwaraParameters.BODY_LENGTH, node);
                double biomass = density[node] * length * length * length;
                food[present++] = biomass / length;
                if (web.isProducer(node)) {
                    producers++;
                    producerBiomass += biomass;
                    production += web.nodeTraits().number(FujiwaraParameters.GROWTH_RATE, node)
                            * biomass
                            * (1 - density[node] / capacity);
                } else {
                    consumerBiomass += biomass;
                }
            }
        }
        Web living = web.restrictedTo(node -> density[node] > 0);
        int consumers = consumersLiving(web, density, density);
        int survivors = consumersLiving(web, before, density);
        return new double[] {
            consumers,
            producers,
            consumerBiomass,
            producerBiomass,
            consumersLiving(web, before, before) - survivors,
            consumers - survivors,
            production,
            meanOfFeeders(living, TrophicLevels.preyAveraged(living)),
            meanOfFeeders(living, TrophicLevels.preyAveraged(living, link -> food[living.resource(link)])),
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
