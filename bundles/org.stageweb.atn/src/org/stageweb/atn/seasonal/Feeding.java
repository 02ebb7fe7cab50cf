package org.stageweb.atn.seasonal;

import java.util.Arrays;
import org.stageweb.api.numerics.BlockPattern;
import org.stageweb.api.numerics.Lanes;

/**
 * Sums a season's flows by consumer and by prey. Consumers are taken a block at a time, each block with the prey that
 * any of them eats. {@link VectorFeeding} does the same on whole blocks, and gives the same bits.
 */
final class Feeding {
    private static final int BLOCK = Lanes.BLOCK;

    final SeasonLinks links;
    final int[] starts;
    final int[] prey;
    /** By entry and lane: w, B0^h, and, where interference is not shared, the node's own c B0^h. */
    final double[] preference;

    final double[] halfPower;
    final double[] ownHindrance;
    /** By link: c B0^h B of its consumer. */
    final double[] crowding;
    /** By link: where its consumer's row of the overlap starts. */
    final int[] overlapRow;

    final double[] appetite;
    final double[] food;
    final double[] intake;
    /** By prey and lane, so that the order of adding does not depend on the vector width. */
    final double[] loss;

    Feeding(SeasonLinks links, double[] appetite) {
        this.links = links;
        this.appetite = appetite;
        BlockPattern pattern = new BlockPattern(links.consumerCount, links.consumer, links.resource, 1);
        starts = pattern.starts();
        prey = pattern.columns();
        preference = pattern.spread(links.preference, 0);
        halfPower = pattern.spread(links.halfPower, 1);
        ownHindrance = links.shared ? new double[0] : pattern.spread(links.hindrance, 0);
        crowding = new double[links.shared ? links.count : 0];
        overlapRow =
                Arrays.stream(links.consumer).map(slot -> slot * links.stride).toArray();
        food = new double[appetite.length];
        intake = new double[appetite.length];
        loss = new double[appetite.length * BLOCK];
    }

    /** Works out every flow. */
    void sumFlows(double[] biomass, double[] power) {
        Arrays.fill(loss, 0);
        for (int link = 0; link < crowding.length; link++) {
            crowding[link] = links.hindrance[link] * biomass[links.consumer[link]];
        }
        if (Lanes.engaged()) {
            VectorFeeding.sumFlows(this, biomass, power);
            return;
        }
        for (int i = 0; i < links.consumerCount; i++) {
            eat(i, biomass[i], power);
        }
    }

    private void eat(int i, double biomass, double[] power) {
        int first = starts[i / BLOCK];
        int end = starts[i / BLOCK + 1];
        double allFood = 0;
        for (int entry = first; entry < end; entry++) {
            allFood += preference[entry * BLOCK + i % BLOCK] * power[prey[entry]];
        }
        double demand = appetite[i] * biomass;
        double sum = 0;
        for (int entry = first; entry < end; entry++) {
            int at = entry * BLOCK + i % BLOCK;
            int j = prey[entry];
            if (preference[at] != 0) {
                double crowded = links.shared ? halfPower[at] : Math.fma(ownHindrance[at], biomass, halfPower[at]);
                for (int rival = links.firstOn[j]; links.shared && rival < links.firstOn[j + 1]; rival++) {
                    crowded = Math.fma(links.overlap[overlapRow[rival] + i], crowding[rival], crowded);
                }
                double flow = preference[at] * power[j] * demand / (crowded + allFood);
                sum += flow;
                loss[j * BLOCK + i % BLOCK] += flow;
            }
        }
        intake[i] = sum;
    }

    /** The sum of the flows into a slot. */
    double intake(int slot) {
        return intake[slot];
    }

    /** The sum of the flows out of a slot. */
    double loss(int slot) {
        int at = slot * BLOCK;
        return ((loss[at] + loss[at + 1]) + (loss[at + 2] + loss[at + 3]))
                + ((loss[at + 4] + loss[at + 5]) + (loss[at + 6] + loss[at + 7]));
    }
}
