package org.stageweb.ecopath.ecosim;

import java.util.Arrays;

/** All that Ecosim remembers beside the biomasses, in the one array that the engine copies. Fields are offsets in it. */
final class Memory {
    final double[] values;

    /** By node: feeding time T. */
    final int feedingTime;

    /** By node, for stanzas: P / P*, and the biomass that the last month left, by which an event's doing is seen. */
    final int appetite;

    final int left;

    /** By node, for stanzas: the rate of change that ageing and growth added to that of the flows last month. */
    final int ageing;

    /** By node: last month's rate of change, for Adams-Bashforth; then 1 if there was one. */
    final int lastRate;

    final int hasLastRate;

    /** Last month's catches: by node what no fleet took, and by take the landings and the discards. */
    final int harvested;

    final int landed;
    final int discarded;

    /** For each species with stanzas, the numbers and then the weights by age. */
    final int ages;

    Memory(int nodes, int takes, int ageClasses) {
        feedingTime = 0;
        appetite = nodes;
        left = 2 * nodes;
        ageing = 3 * nodes;
        lastRate = 4 * nodes;
        hasLastRate = 5 * nodes;
        harvested = hasLastRate + 1;
        landed = harvested + nodes;
        discarded = landed + takes;
        ages = discarded + takes;
        values = new double[ages + 2 * ageClasses];
        Arrays.fill(values, feedingTime, left, 1);
    }
}
