package org.stageweb.atn.classic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.numerics.BlockMatrix;
import org.stageweb.api.numerics.Powers;
import org.stageweb.api.web.Web;
import org.stageweb.atn.JacobianRows;

/**
 * The classic model on the living nodes. Where j eats i:
 *
 * <pre>
 * flow_ij = x_j y_j B_j w_ij B_i^q / (B0_j^q + c_j B_j + sum_k w_kj B_k^q)
 * dB_i/dt = r_i B_i (1 - (B_i + a * other producers) / K_i) - x_i B_i + κ_i sum_k e_k flow_ki - sum_j flow_ij
 * </pre>
 *
 * A flow is a term of the consumer (its effort) times w times a term of the resource, so each sum over links is one
 * matrix product. Pools add {@link Recycling}, and life cycles add {@link Transfers}.
 */
final class ClassicEquations implements Equations {
    private final Slots slots;
    private final Slots.Links links;
    private final double[] preference;
    private final BlockMatrix overPrey;
    private final BlockMatrix assimilatedOverPrey;
    private final BlockMatrix overPredators;
    private final int[] producers;
    private final double[] growth;
    private final double[] metabolism;
    private final double[] appetite;
    private final double[] efficiency;
    private final double[] capacity;
    private final double competition;
    private final double hillExponent;
    private final double[] halfSaturationPower;
    private final double[] interference;
    private final double[] growthShare;
    private final @Nullable Recycling recycling;
    private final @Nullable Transfers transfers;

    private final double[] power;
    private final double[] food;
    private final double[] assimilable;
    private final double[] effort;
    private final double[] pressure;
    private final double[] egestion;
    private final double[] production;
    private final double[] losses;

    ClassicEquations(ClassicRates rates, Settings settings, Slots slots, double[] harvest) {
        this.slots = slots;
        Web web = rates.web();
        links = slots.links(web);
        preference = links.values(link -> rates.preference()[link]);
        overPrey = links.overPrey(preference);
        assimilatedOverPrey = links.overPrey(links.values(link -> rates.preference()[link]
                * rates.efficiency()[web.resource(link)]
                * rates.growthShare()[web.consumer(link)]));
        overPredators = links.overPredators(preference);
        producers = IntStream.range(0, slots.size())
                .filter(slot -> web.isProducer(slots.node(slot)) && !web.isDetritus(slots.node(slot)))
                .toArray();
        growth = slots.gather(rates.growth());
        metabolism = slots.gather(rates.metabolism());
        efficiency = slots.gather(rates.efficiency());
        appetite = slots.gather(rates.maxFeeding());
        Arrays.setAll(appetite, slot -> metabolism[slot] * appetite[slot]);
        capacity = slots.gather(rates.capacity());
        competition = settings.get(ClassicModel.COMPETITION);
        hillExponent = settings.get(ClassicModel.HILL_EXPONENT);
        halfSaturationPower = powers(slots.gather(rates.halfSaturation()), hillExponent);
        interference = slots.gather(rates.interference());
        growthShare = slots.gather(rates.growthShare());
        recycling = rates.pools().nodes().length == 0 ? null : new Recycling(rates.pools(), slots, metabolism);
        transfers = rates.cycles().species().isEmpty() ? null : new Transfers(web, rates.cycles(), slots, harvest);
        power = new double[growth.length];
        food = new double[growth.length];
        assimilable = new double[growth.length];
        effort = new double[growth.length];
        pressure = new double[growth.length];
        egestion = new double[growth.length];
        production = new double[growth.length];
        losses = new double[growth.length];
    }

    /** B0^q, and 1 in the slots that do not feed. Mostly all consumers have one B0. */
    private static double[] powers(double[] halfSaturation, double exponent) {
        double[] powers = new double[halfSaturation.length];
        double base = 1;
        double power = 1;
        for (int j = 0; j < powers.length; j++) {
            if (halfSaturation[j] > 0 && halfSaturation[j] != base) {
                base = halfSaturation[j];
                power = Math.max(Double.MIN_NORMAL, StrictMath.pow(base, exponent));
            }
            powers[j] = halfSaturation[j] > 0 ? power : 1;
        }
        return powers;
    }

    Slots slots() {
        return slots;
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
        feed(biomass);
        for (int i = 0; i < power.length; i++) {
            rates[i] = effort[i] * assimilable[i] - metabolism[i] * biomass[i] - power[i] * pressure[i];
        }
        double total = producerTotal(biomass);
        for (int i : producers) {
            rates[i] += growth[i] * biomass[i] * room(i, biomass[i], total);
        }
        if (recycling != null || transfers != null) {
            addCycles(biomass, rates, rates);
        }
    }

    /** Adds the gains of the pools to one array, and what passes between stages to another. */
    private void addCycles(double[] biomass, double[] recycled, double[] recruited) {
        itemise(biomass);
        if (recycling instanceof Recycling pools) {
            pools.add(biomass, egestion, recycled);
        }
        if (transfers instanceof Transfers stages) {
            stages.add(biomass, production, losses, recruited);
        }
    }

    private void itemise(double[] biomass) {
        for (int j = 0; j < size(); j++) {
            production[j] = effort[j] * assimilable[j];
            losses[j] = metabolism[j] * biomass[j] + power[j] * pressure[j];
            egestion[j] = effort[j] * undigested(j);
        }
    }

    /** The sum over a consumer's prey of w (1 - e) B^q. */
    private double undigested(int j) {
        return growthShare[j] > 0 ? Math.max(0, food[j] - assimilable[j] / growthShare[j]) : 0;
    }

    private void feed(double[] biomass) {
        Powers.raise(biomass, hillExponent, power);
        overPrey.multiply(power, food);
        assimilatedOverPrey.multiply(power, assimilable);
        for (int j = 0; j < power.length; j++) {
            effort[j] = appetite[j] * biomass[j] / saturation(j, biomass);
        }
        overPredators.multiply(effort, pressure);
    }

    private double saturation(int j, double[] biomass) {
        return halfSaturationPower[j] + interference[j] * Math.abs(biomass[j]) + food[j];
    }

    private double producerTotal(double[] biomass) {
        double total = 0;
        for (int i : producers) {
            total += biomass[i];
        }
        return total;
    }

    /** The logistic factor, which may be negative. */
    private double room(int i, double own, double total) {
        return 1 - (own + competition * (total - own)) / capacity[i];
    }

    @Override
    public boolean jacobian(double time, double[] biomass, double[][] jacobian) {
        feed(biomass);
        int size = size();
        double[] slope = new double[size];
        Arrays.setAll(slope, i -> biomass[i] > 0 ? hillExponent * power[i] / biomass[i] : 0);
        // First the derivatives of each consumer's effort; gains and losses then follow by the product rule.
        double[][] ofEffort = new double[size][size];
        for (int j = 0; j < size; j++) {
            ofEffort[j][j] = (appetite[j] - interference[j] * effort[j]) / saturation(j, biomass);
        }
        for (int link = 0; link < links.count(); link++) {
            int j = links.consumers()[link];
            int i = links.resources()[link];
            ofEffort[j][i] -= effort[j] * preference[link] * slope[i] / saturation(j, biomass);
            jacobian[j][i] += effort[j] * preference[link] * efficiency[i] * slope[i] * growthShare[j];
        }
        for (int link = 0; link < links.count(); link++) {
            int i = links.resources()[link];
            JacobianRows.addMultiple(-power[i] * preference[link], ofEffort[links.consumers()[link]], jacobian[i]);
        }
        for (int i = 0; i < size; i++) {
            JacobianRows.addMultiple(assimilable[i], ofEffort[i], jacobian[i]);
            jacobian[i][i] -= metabolism[i] + slope[i] * pressure[i];
        }
        double total = producerTotal(biomass);
        for (int i : producers) {
            jacobian[i][i] += growth[i] * room(i, biomass[i], total);
            for (int k : producers) {
                jacobian[i][k] -= growth[i] * biomass[i] * (k == i ? 1 : competition) / capacity[i];
            }
        }
        if (recycling instanceof Recycling pools) {
            pools.addSlopes(ofIntake(ofEffort, slope, false), jacobian);
        }
        if (transfers instanceof Transfers stages) {
            itemise(biomass);
            stages.addSlopes(biomass, production, losses, ofIntake(ofEffort, slope, true), jacobian);
        }
        return true;
    }

    /** The derivatives of the part of each consumer's intake that is its production, or else that it egests. */
    private double[][] ofIntake(double[][] ofEffort, double[] slope, boolean produced) {
        double[][] slopes = new double[size()][size()];
        for (int j = 0; j < size(); j++) {
            JacobianRows.addMultiple(produced ? assimilable[j] : undigested(j), ofEffort[j], slopes[j]);
        }
        for (int link = 0; link < links.count(); link++) {
            int j = links.consumers()[link];
            int i = links.resources()[link];
            double part = produced ? growthShare[j] * efficiency[i] : 1 - efficiency[i];
            slopes[j][i] += effort[j] * preference[link] * part * slope[i];
        }
        return slopes;
    }

    Budget budget(Web web, double[] state) {
        double[] biomass = slots.gather(state);
        feed(biomass);
        Budget budget = Budget.empty(web);
        double total = producerTotal(biomass);
        double[] gains = new double[biomass.length];
        double[] recruits = new double[biomass.length];
        for (int i : producers) {
            gains[i] = growth[i] * biomass[i] * room(i, biomass[i], total);
        }
        addCycles(biomass, gains, recruits);
        for (int i = 0; i < size(); i++) {
            budget.growth()[node(i)] = production[i] + gains[i];
            budget.recruitment()[node(i)] = recruits[i];
            budget.upkeep()[node(i)] = metabolism[i] * biomass[i];
        }
        for (int link = 0; link < links.count(); link++) {
            int i = links.resources()[link];
            double flow = effort[links.consumers()[link]] * preference[link] * power[i];
            budget.eaten()[links.numbers()[link]] = flow;
            budget.gained()[links.numbers()[link]] = efficiency[i] * flow;
        }
        return budget;
    }
}
