package org.stageweb.calibration.flows;

/**
 * The flows of a site, per unit time: at first guess, or balanced. All but the first array are by node.
 *
 * @param eaten F, by link
 * @param lost X, with today's catch
 * @param grown G, of the producers
 * @param passed T, what reaches the next stage
 * @param growthShare κ, without the spawn that the spawn ratio adds
 */
record Budgets(double[] eaten, double[] biomass, double[] lost, double[] grown, double[] passed, double[] growthShare) {
    double[] intake(Site site) {
        return site.byConsumer(link -> eaten[link]);
    }

    double[] assimilated(Site site) {
        return site.byConsumer(link -> site.efficiency(link) * eaten[link]);
    }

    double[] egested(Site site) {
        return site.byConsumer(link -> (1 - site.efficiency(link)) * eaten[link]);
    }

    double[] predation(Site site) {
        return site.byResource(link -> eaten[link]);
    }

    double[] production(Site site) {
        double[] assimilated = assimilated(site);
        return site.byNode(node -> grown[node] + growthShare[node] * assimilated[node]);
    }

    /** S: by consumer, the sum of w B^q under the weights that give these flows and add up to 1. */
    double[] food(Site site) {
        double[] intake = intake(site);
        double[] whole = site.byConsumer(link -> preference(site, link));
        return site.byNode(node -> intake[node] / whole[node]);
    }

    /** In proportion to the link's weight. */
    double preference(Site site, int link) {
        return eaten[link] / site.power(biomass[site.web().resource(link)]);
    }
}
