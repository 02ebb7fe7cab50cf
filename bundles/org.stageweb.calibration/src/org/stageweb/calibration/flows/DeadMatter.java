package org.stageweb.calibration.flows;

import java.util.Arrays;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;

/**
 * Where dead matter goes.
 *
 * @param deathShare m, by node
 * @param fate f, by pool and then by the node whose dead matter it receives
 */
record DeadMatter(double[] deathShare, double[][] fate) {
    private static final double USUAL_DEATH_SHARE = 0.2;
    private static final double MOST_DEATH_SHARE = 0.9;
    /** A pool loses at least this share of what is eaten from it, which damps it. */
    private static final double LEAST_LOSS = 0.1;

    private static final int MOST_ROUNDS = 10_000;

    /** X and I of the pools, by node. X of the living is as it was. */
    record Closed(double[] lost, double[] supply) {}

    static DeadMatter of(FirstGuess first, Budgets budgets) {
        Site site = first.site();
        int[] pools = site.pools();
        double[] measured = new double[site.size()];
        boolean[] told = new boolean[site.size()];
        for (Interaction link : site.web().interactions()) {
            if (Interaction.DEAD_MATTER.equals(link.kind()) && site.web().isDetritus(link.target())) {
                measured[link.source()] += link.number(Interaction.FLOW) > 0 ? link.number(Interaction.FLOW) : 0;
                told[link.source()] |= link.number("share") >= 0 || link.number(Interaction.FLOW) > 0;
            }
        }
        double[] predation = budgets.predation(site);
        double demand =
                Arrays.stream(pools).mapToDouble(pool -> predation[pool]).sum();
        double[][] fate = new double[pools.length][];
        for (int pool = 0; pool < pools.length; pool++) {
            String column = Names.fate(pool);
            site.web().nodes().forEach(node -> told[node] |= site.has(column, node));
        }
        for (int pool = 0; pool < pools.length; pool++) {
            String column = Names.fate(pool);
            double byDemand = demand > 0 ? predation[pools[pool]] / demand : 1.0 / pools.length;
            fate[pool] = site.byNode(node -> told[node] ? site.usual(column, node) : byDemand);
        }
        double[] egested = budgets.egested(site);
        return new DeadMatter(
                site.byNode(node -> site.given(
                        Names.DEATH_SHARE,
                        node,
                        deathShare(first, node, budgets.lost()[node], measured[node], egested[node]))),
                fate);
    }

    private static double deathShare(FirstGuess first, int node, double lost, double measured, double egested) {
        Site site = first.site();
        if (site.web().isDetritus(node)) {
            return measured > 0 ? MOST_DEATH_SHARE : 0;
        }
        // Where respiration is part of the growth share, all of x but the catch is death.
        if (first.isKnown(node) || site.inCycle(node) && site.feeds(node)) {
            return Math.max(0, 1 - first.caught(node) / lost);
        }
        return measured > 0 ? Math.clamp((measured - egested) / lost, 0, MOST_DEATH_SHARE) : USUAL_DEATH_SHARE;
    }

    /** The loss and the supply that balance each pool. Pools settle into each other, so this repeats until they agree. */
    Closed close(Site site, Budgets budgets) {
        int[] pools = site.pools();
        double[] lost = budgets.lost().clone();
        double[] supply = new double[site.size()];
        double[] eaten = budgets.predation(site);
        double[] egested = budgets.egested(site);
        double[] before = {};
        for (int round = 0; round < MOST_ROUNDS && !Arrays.equals(before, lost); round++) {
            before = lost.clone();
            for (int pool = 0; pool < pools.length; pool++) {
                int node = pools[pool];
                double recycled = 0;
                for (int source = 0; source < lost.length; source++) {
                    recycled += fate[pool][source] * (egested[source] + deathShare[source] * before[source]);
                }
                if (site.has(Names.SUPPLY, node) && !site.has(Names.METABOLIC_RATE, node)) {
                    lost[node] = site.given(Names.SUPPLY, node) + recycled - eaten[node];
                } else if (!site.has(Names.METABOLIC_RATE, node) && recycled + eaten[node] > 0) {
                    lost[node] = Math.max(recycled - eaten[node], LEAST_LOSS * eaten[node]);
                }
                supply[node] = lost[node] - (recycled - eaten[node]);
            }
        }
        Arrays.stream(pools).forEach(node -> check(site, node, lost[node], supply[node], eaten[node]));
        return new Closed(lost, site.byNode(node -> Math.max(0, supply[node])));
    }

    private static void check(Site site, int node, double lost, double supply, double eaten) {
        Web web = site.web();
        double rounding = 1e-9 * (Math.abs(lost) + eaten);
        if (lost < 0 || Math.abs(supply - site.given(Names.SUPPLY, node)) > rounding) {
            throw new InputException("the typed supply of '" + web.name(node) + "' does not balance it: "
                    + (lost < 0
                            ? "it must be above " + Numbers.text(supply - lost, 4)
                            : "clear that or its metabolic_rate"));
        }
        if (supply < -rounding) {
            throw new InputException("the typed metabolic_rate of '" + web.name(node) + "' does not balance it: "
                    + Numbers.text(-supply, 4) + " more is recycled into it than it loses");
        }
    }
}
