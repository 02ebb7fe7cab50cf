package org.stageweb.ecopath.ecosim;

import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.numerics.Powers;
import org.stageweb.ecopath.balance.AgeTable;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;
import org.stageweb.ecopath.balance.Stanzas;

/** The numbers and weights at each monthly age of one species, which the {@link Memory} holds, and their monthly step. */
final class Cohorts {
    /** Eggs level off at this many times their number at balance. */
    private static final double MOST_EGGS = 10_000;

    private final Stanzas stanzas;
    private final AgeTable table;
    private final Memory memory;
    private final double[] values;
    private final int numbers;
    private final int weights;
    private final int last;
    private final double recruits;

    /** Weight changes to ρ w + α G / P in a month. */
    private final double rho;

    private final double[] alpha;
    private final double baseSpawners;
    private final double forcedEggs;

    /** By stanza, at balance: P, and G / P. */
    private final double[] baseAppetite;

    private final double[] baseRation;

    /** @param offset where in the memory its ages begin */
    Cohorts(Stanzas stanzas, Balance balance, Memory memory, int offset) {
        this.stanzas = stanzas;
        this.memory = memory;
        table = stanzas.table(balance.pb);
        values = memory.values;
        last = table.weight.length - 1;
        numbers = offset;
        weights = offset + last + 1;
        recruits = balance.biomass[stanzas.node(0)] / table.biomass[0];
        rho = 1 - stanzas.k() / 4;
        alpha = new double[last + 1];
        baseAppetite = new double[stanzas.count()];
        baseRation = new double[stanzas.count()];
        for (int stanza = 0; stanza < stanzas.count(); stanza++) {
            int node = stanzas.node(stanza);
            baseAppetite[stanza] = recruits * table.appetite[stanza];
            baseRation[stanza] = balance.consumption(node) / baseAppetite[stanza];
            for (int age = table.first(stanza); age < Math.min(last, table.end(stanza)); age++) {
                alpha[age] = (table.weight[age + 1] - rho * table.weight[age]) / baseRation[stanza];
            }
            seed(stanza, balance.biomass[node]);
        }
        alpha[last] = alpha[balance.likeRpath ? table.first(stanzas.count() - 1) - 2 : last - 1];
        baseSpawners = spawners();
        forcedEggs = balance.web
                .nodeTraits()
                .number(EcosimTraits.FORCED_RECRUITMENT, stanzas.species().adult(), 1);
        if (!(baseSpawners > 0 && Basics.sum(alpha) < Double.POSITIVE_INFINITY)) {
            throw new InputException("'" + stanzas.species().name() + "' cannot breed: it needs a biomass, a QB, and a"
                    + " maturity_weight below the " + Numbers.text(table.weight[last], 3) + " of its oldest age");
        }
    }

    /** How much of the memory it takes. */
    int length() {
        return 2 * (last + 1);
    }

    /** Gives a stanza the ages that it has at balance. */
    private void seed(int stanza, double biomass) {
        double count = biomass / table.biomass[stanza];
        for (int age = table.first(stanza); age < table.end(stanza); age++) {
            values[numbers + age] = count * table.survival[age];
            values[weights + age] = table.weight[age];
        }
        values[memory.left + stanzas.node(stanza)] = biomass;
        values[memory.appetite + stanzas.node(stanza)] = count / recruits;
    }

    /** Where an event has changed a stanza's biomass, changes its numbers in proportion. */
    void adopt(double[] biomass) {
        for (int stanza = 0; stanza < stanzas.count(); stanza++) {
            int node = stanzas.node(stanza);
            double left = values[memory.left + node];
            if (Math.abs(biomass[node] - left) <= 1e-13 * left) {
                continue;
            }
            if (left > 0) {
                for (int age = table.first(stanza); age < table.end(stanza); age++) {
                    values[numbers + age] *= biomass[node] / left;
                }
                values[memory.appetite + node] *= biomass[node] / left;
                values[memory.left + node] = biomass[node];
            } else {
                seed(stanza, biomass[node]);
            }
        }
    }

    /** P, the sum over a stanza's ages of numbers times weight to the power d. */
    double appetite(int stanza) {
        return values[memory.appetite + stanzas.node(stanza)] * baseAppetite[stanza];
    }

    Stanzas stanzas() {
        return stanzas;
    }

    /** Lets a month pass under the rates last evaluated, at these biomasses, and writes the stanzas' new ones. */
    void age(Rates rates, double[] biomass) {
        for (int stanza = 0; stanza < stanzas.count(); stanza++) {
            int node = stanzas.node(stanza);
            double survival = biomass[node] > 0
                    ? Powers.exp((rates.inflow[node] - rates.deaths[node]) / (12 * biomass[node]))
                    : 1;
            double ration = appetite(stanza) > 0 ? rates.arena.intake[node] / appetite(stanza) : baseRation[stanza];
            for (int age = table.first(stanza), end = table.end(stanza); age < end; age++) {
                values[numbers + age] *= survival;
                values[weights + age] = rho * values[weights + age] + alpha[age] * ration;
            }
        }
        double spawners = spawners() / baseSpawners;
        double eggs = forcedEggs * spawners * MOST_EGGS / (MOST_EGGS - 1 + spawners);
        double oldest = values[numbers + last] + values[numbers + last - 1];
        if (oldest > 0) {
            values[weights + last] +=
                    (values[weights + last - 1] - values[weights + last]) * values[numbers + last - 1] / oldest;
        }
        values[numbers + last] = oldest;
        System.arraycopy(values, numbers, values, numbers + 1, last - 1);
        System.arraycopy(values, weights, values, weights + 1, last - 1);
        values[numbers] = eggs > 0 ? recruits * StrictMath.pow(eggs, stanzas.recruitmentPower()) : 0;
        values[weights] = 0;
        addUp(biomass);
    }

    private void addUp(double[] biomass) {
        for (int stanza = 0; stanza < stanzas.count(); stanza++) {
            double mass = 0;
            double appetite = 0;
            for (int age = table.first(stanza), end = table.end(stanza); age < end; age++) {
                mass += values[numbers + age] * values[weights + age];
                appetite += values[numbers + age] * Powers.pow(values[weights + age], stanzas.d());
            }
            biomass[stanzas.node(stanza)] = mass;
            values[memory.appetite + stanzas.node(stanza)] = appetite / baseAppetite[stanza];
        }
    }

    private double spawners() {
        double sum = 0;
        for (int age = 0; age <= last; age++) {
            double mature = values[weights + age] - stanzas.maturityWeight();
            sum += mature > 0 ? values[numbers + age] * mature : 0;
        }
        return sum;
    }
}
