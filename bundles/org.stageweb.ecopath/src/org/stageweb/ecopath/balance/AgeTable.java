package org.stageweb.ecopath.balance;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The weight and survival at each monthly age of a species with stanzas, at balance. Do not change its arrays. */
public final class AgeTable {
    /**
     * All that decides a table.
     *
     * @param k von Bertalanffy's K, per year
     * @param d the power of weight with which feeding grows
     * @param deathRates by stanza, Z plus the species' rate of accumulation
     */
    public record Key(double k, double d, List<Integer> firstMonths, List<Double> deathRates) {}

    private static final int OLDEST = 5999;
    private static final double COVERED = 0.99999;
    private static final int TABLES_KEPT = 128;

    /** A table takes longer than all the rest of a balance, and a fit or a forced run asks for the same one again. */
    private static final Map<Key, AgeTable> KNOWN = new ConcurrentHashMap<>();

    public final Key key;
    public final double[] weight;
    public final double[] survival;

    /** By stanza, for each recruit: the biomass, and the sum of weights to the power d. */
    public final double[] biomass;

    public final double[] appetite;

    private AgeTable(Key key) {
        this.key = key;
        int stanzas = key.firstMonths().size();
        weight = new double[lastAge(key) + 1];
        survival = new double[weight.length];
        biomass = new double[stanzas];
        appetite = new double[stanzas];
        double left = 1;
        for (int stanza = 0; stanza < stanzas; stanza++) {
            double monthly = StrictMath.exp(-key.deathRates().get(stanza) / 12);
            for (int age = first(stanza); age < end(stanza); age++) {
                weight[age] = weightAt(key.k() / 4, key.d(), age);
                survival[age] = left;
                biomass[stanza] += left * weight[age];
                appetite[stanza] += left * StrictMath.pow(weight[age], key.d());
                left *= monthly;
            }
        }
    }

    static AgeTable of(Key key) {
        if (KNOWN.size() > TABLES_KEPT) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(key, AgeTable::new);
    }

    public int first(int stanza) {
        return key.firstMonths().get(stanza);
    }

    /** The age after the stanza's last. */
    public int end(int stanza) {
        return stanza + 1 < biomass.length ? first(stanza + 1) : weight.length;
    }

    private static double weightAt(double k, double d, int age) {
        return StrictMath.pow(1 - StrictMath.exp(-k * (1 - d) * age), 1 / (1 - d));
    }

    /** The end of the year by which the oldest stanza holds nearly all its biomass. Rpath takes K here, not K/4. */
    private static int lastAge(Key key) {
        int first = key.firstMonths().getLast();
        double[] sums = new double[OLDEST + 1];
        int age = first;
        double total = 0;
        for (double left = 1; age <= OLDEST && left > 1e-17 * total; age++) {
            left = StrictMath.exp(-key.deathRates().getLast() * (age - first) / 12);
            total += left * weightAt(key.k(), key.d(), age);
            sums[age] = total;
        }
        int covered = first;
        while (covered < age - 1 && sums[covered] <= COVERED * total) {
            covered++;
        }
        return Math.max(first, 12 * Math.ceilDiv(covered, 12) - 1);
    }
}
