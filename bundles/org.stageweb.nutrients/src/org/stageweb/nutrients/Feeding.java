package org.stageweb.nutrients;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.numerics.Powers;
import org.stageweb.api.web.Web;

/**
 * The functional response of both unscaled models, on arrays by node. Where j eats i:
 *
 * <pre>
 * flow_ij = B_j a_ij B_i^q_j / (M_j (1 + c_j B_j + sum_k a_kj h_kj B_k^q_j))
 * </pre>
 */
final class Feeding {
    private final int[] consumers;
    private final int[][] dietLinks;
    private final int[] resource;
    private final double[] attack;
    private final double[] handling;
    private final double[] grams;
    private final double[] efficiency;
    private final double[] interference;
    private final double[] hillExponent;
    /** The exponent of all consumers, which saves a power for each link; NaN if they differ. */
    private final double sharedExponent;

    private final double[] power;
    /** By link, a B^q. */
    private final double[] encounters;

    /** @param attack by link, at the temperature of the run, like the handling times */
    Feeding(Web web, Settings settings, double[] grams, double[] attack, double[] handling) {
        this.grams = grams;
        this.attack = attack;
        this.handling = handling;
        consumers = web.nodes().filter(node -> !web.isProducer(node)).toArray();
        dietLinks = web.nodes().mapToObj(web::dietLinks).toArray(int[][]::new);
        resource = IntStream.range(0, web.linkCount()).map(web::resource).toArray();
        double ofPlants = settings.get(Unscaled.PLANT_ASSIMILATION);
        double ofAnimals = settings.get(Unscaled.ANIMAL_ASSIMILATION);
        efficiency = web.nodes()
                .mapToDouble(node -> web.isProducer(node) ? ofPlants : ofAnimals)
                .toArray();
        interference = Unscaled.warmed(
                byNode(web, Unscaled.OWN_INTERFERENCE, settings.get(Unscaled.INTERFERENCE)),
                settings,
                Unscaled.INTERFERENCE_ENERGY);
        hillExponent = byNode(web, Unscaled.OWN_HILL_EXPONENT, settings.get(Unscaled.HILL_EXPONENT));
        double[] exponents = Arrays.stream(consumers)
                .mapToDouble(node -> hillExponent[node])
                .distinct()
                .toArray();
        sharedExponent = exponents.length == 1 ? exponents[0] : Double.NaN;
        power = new double[Lanes.padded(web.nodeCount())];
        encounters = new double[web.linkCount()];
    }

    private static double[] byNode(Web web, Trait trait, double fallback) {
        return web.nodes()
                .mapToDouble(node -> web.nodeTraits().number(trait, node, fallback))
                .toArray();
    }

    /** Adds every gain and loss from feeding. */
    void addRates(double[] biomass, double[] rates) {
        raise(biomass);
        for (int j : consumers) {
            double effort = biomass[j] == 0 ? 0 : biomass[j] / (grams[j] * saturation(j, biomass));
            for (int link : dietLinks[j]) {
                double flow = effort * encounters[link];
                rates[j] += efficiency[resource[link]] * flow;
                rates[resource[link]] -= flow;
            }
        }
    }

    private void raise(double[] biomass) {
        if (!Double.isNaN(sharedExponent)) {
            Powers.raise(biomass, sharedExponent, power);
        }
    }

    /** The denominator of one consumer. It leaves the encounters of its links up to date. */
    private double saturation(int j, double[] biomass) {
        double saturation = 1 + interference[j] * Math.abs(biomass[j]);
        for (int link : dietLinks[j]) {
            int i = resource[link];
            encounters[link] =
                    attack[link] * (Double.isNaN(sharedExponent) ? Powers.pow(biomass[i], hillExponent[j]) : power[i]);
            saturation += handling[link] * encounters[link];
        }
        return saturation;
    }

    void addJacobian(double[] biomass, double[][] jacobian) {
        raise(biomass);
        for (int j : consumers) {
            double saturation = saturation(j, biomass);
            double effort = biomass[j] / (grams[j] * saturation);
            addThroughEffort(j, j, (1 / grams[j] - interference[j] * effort) / saturation, jacobian);
            for (int link : dietLinks[j]) {
                int i = resource[link];
                double atZero = hillExponent[j] == 1 ? attack[link] : 0;
                double slope = biomass[i] > 0 ? hillExponent[j] * encounters[link] / biomass[i] : atZero;
                jacobian[j][i] += efficiency[i] * effort * slope;
                jacobian[i][i] -= effort * slope;
                addThroughEffort(j, i, -effort * handling[link] * slope / saturation, jacobian);
            }
        }
    }

    /** A node that changes a consumer's effort changes all that consumer's flows. */
    private void addThroughEffort(int j, int column, double derivative, double[][] jacobian) {
        for (int link : dietLinks[j]) {
            jacobian[j][column] += efficiency[resource[link]] * encounters[link] * derivative;
            jacobian[resource[link]][column] -= encounters[link] * derivative;
        }
    }

    void addBudget(double[] biomass, Budget budget) {
        raise(biomass);
        for (int j : consumers) {
            double effort = biomass[j] / (grams[j] * saturation(j, biomass));
            for (int link : dietLinks[j]) {
                budget.eaten()[link] = effort * encounters[link];
                budget.gained()[link] = efficiency[resource[link]] * budget.eaten()[link];
                budget.growth()[j] += budget.gained()[link];
            }
        }
    }
}
