package org.stageweb.atn.seasonal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.numerics.BlockPattern;
import org.stageweb.api.numerics.Powers;
import org.stageweb.api.web.Web;
import org.stageweb.atn.JacobianRows;

/**
 * One season's equations on the living nodes, consumers first. Where i eats j:
 *
 * <pre>
 * flow_ij = x_i y_i B_i w_ij B_j^h / (B0_ij^h + I_ij + sum_l w_il B_l^h)
 * I_ij    = sum over consumers k of j: p_ik c_kj B0_kj^h B_k     (k = i alone, unless interference is shared)
 * dB_i/dt = r_i B_i (1 - all producers / K) - fm x_i B_i + fa sum_j flow_ij - sum_k flow_ki / e_i
 * </pre>
 *
 * {@link Feeding} sums the flows quickly for the solver. The budget and the Jacobian here take them link by link.
 */
final class SeasonEquations implements Equations {
    private final SeasonConstants constants;
    private final Slots slots;
    private final int consumers;
    private final SeasonLinks links;
    private final Feeding feeding;
    private final double[] growth;
    private final double[] upkeep;
    private final double[] appetite;
    private final double[] lossFactor;
    private final double[] power;

    SeasonEquations(SeasonConstants constants, IntPredicate included, IntPredicate aliveAtStart) {
        this.constants = constants;
        Web web = constants.web;
        int[] animals = byDiet(web, included);
        consumers = animals.length;
        slots = new Slots(
                web.nodeCount(),
                IntStream.concat(Arrays.stream(animals), web.nodes().filter(included.and(web::isProducer)))
                        .toArray());
        growth = slots.gather(constants.growth);
        upkeep = slots.gather(constants.upkeep);
        appetite = slots.gather(constants.appetite);
        lossFactor = slots.gather(constants.lossFactor);
        power = new double[growth.length];
        links = new SeasonLinks(constants, slots, consumers, constants.preferences(aliveAtStart));
        feeding = new Feeding(links, appetite);
    }

    /** The consumers, with similar diets side by side, since those share the work of a block. */
    private static int[] byDiet(Web web, IntPredicate included) {
        int[] animals =
                web.nodes().filter(included.and(node -> !web.isProducer(node))).toArray();
        Slots unsorted = new Slots(
                web.nodeCount(),
                IntStream.concat(Arrays.stream(animals), web.nodes().filter(included.and(web::isProducer)))
                        .toArray());
        Slots.Links diets = unsorted.links(web);
        int[] places = BlockPattern.placesBySimilarity(animals.length, diets.consumers(), diets.resources());
        int[] sorted = new int[animals.length];
        for (int i = 0; i < animals.length; i++) {
            sorted[places[i]] = animals[i];
        }
        return sorted;
    }

    boolean covers(int node) {
        return slots.slot(node) >= 0;
    }

    @Override
    public int size() {
        return slots.size();
    }

    @Override
    public int node(int slot) {
        return slots.node(slot);
    }

    @Override
    public void rates(double time, double[] biomass, double[] rates) {
        Powers.raise(biomass, constants.hillExponent, power);
        feeding.sumFlows(biomass, power);
        double room = room(biomass);
        for (int i = 0; i < slots.size(); i++) {
            rates[i] = (growth[i] * room - upkeep[i]) * biomass[i]
                    + constants.growthFraction * feeding.intake(i)
                    - lossFactor[i] * feeding.loss(i);
        }
    }

    /** The logistic factor, which may be negative. */
    private double room(double[] biomass) {
        double producers = 0;
        for (int i = consumers; i < slots.size(); i++) {
            producers += biomass[i];
        }
        return 1 - producers / constants.capacity;
    }

    /** By link, the denominator of its flow. */
    private double[] saturations(double[] biomass) {
        Powers.raise(biomass, constants.hillExponent, power);
        double[] food = new double[consumers];
        for (int link = 0; link < links.count; link++) {
            food[links.consumer[link]] += links.preference[link] * power[links.resource[link]];
        }
        double[] saturation = new double[links.count];
        for (int link = 0; link < links.count; link++) {
            int i = links.consumer[link];
            saturation[link] = links.halfPower[link] + food[i];
            for (int rival = links.firstRival(link); rival < links.endOfRivals(link); rival++) {
                saturation[link] += links.hindranceTo(i, rival) * biomass[links.consumer[rival]];
            }
        }
        return saturation;
    }

    Budget budget(double[] state) {
        double[] biomass = slots.gather(state);
        double[] saturation = saturations(biomass);
        Budget budget = Budget.empty(constants.web);
        double room = room(biomass);
        for (int i = 0; i < size(); i++) {
            budget.growth()[node(i)] = growth[i] * room * biomass[i];
            budget.upkeep()[node(i)] = upkeep[i] * biomass[i];
        }
        for (int link = 0; link < links.count; link++) {
            int i = links.consumer[link];
            int j = links.resource[link];
            double flow = appetite[i] * biomass[i] * links.preference[link] * power[j] / saturation[link];
            budget.eaten()[links.number[link]] = lossFactor[j] * flow;
            budget.gained()[links.number[link]] = constants.growthFraction * flow;
            budget.growth()[node(i)] += constants.growthFraction * flow;
        }
        return budget;
    }

    @Override
    public boolean jacobian(double time, double[] biomass, double[][] jacobian) {
        double[] saturation = saturations(biomass);
        double[] slope = new double[size()];
        Arrays.setAll(slope, j -> biomass[j] > 0 ? constants.hillExponent * power[j] / biomass[j] : 0);
        double[][] foodSlope = new double[consumers][size()];
        for (int link = 0; link < links.count; link++) {
            foodSlope[links.consumer[link]][links.resource[link]] =
                    links.preference[link] * slope[links.resource[link]];
        }
        double[] ofFlow = new double[size()];
        for (int link = 0; link < links.count; link++) {
            int i = links.consumer[link];
            int j = links.resource[link];
            double perPair = appetite[i] * links.preference[link] / saturation[link];
            double bySaturation = -perPair * biomass[i] * power[j] / saturation[link];
            for (int k = 0; k < ofFlow.length; k++) {
                ofFlow[k] = bySaturation * foodSlope[i][k];
            }
            for (int rival = links.firstRival(link); rival < links.endOfRivals(link); rival++) {
                ofFlow[links.consumer[rival]] += bySaturation * links.hindranceTo(i, rival);
            }
            ofFlow[i] += perPair * power[j];
            ofFlow[j] += perPair * biomass[i] * slope[j];
            JacobianRows.addMultiple(constants.growthFraction, ofFlow, jacobian[i]);
            JacobianRows.addMultiple(-lossFactor[j], ofFlow, jacobian[j]);
        }
        double room = room(biomass);
        for (int i = 0; i < size(); i++) {
            jacobian[i][i] += growth[i] * room - upkeep[i];
            for (int k = consumers; i >= consumers && k < size(); k++) {
                jacobian[i][k] -= growth[i] * biomass[i] / constants.capacity;
            }
        }
        return true;
    }
}
