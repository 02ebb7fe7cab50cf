package org.stageweb.atn.seasonal;

import java.util.Arrays;
import org.stageweb.api.numerics.BlockMatrix;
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
    /** By entry and lane: w, B0^h, and a node's own c B0^h where interference is not shared. */
    final double[] preference;

    final double[] halfPower;
    final double[] ownHindrance;
    /** B0^h plus the interference of all rivals; B0^h itself where interference is not shared. */
    final double[] crowded;
    /** By link: c B0^h B of its consumer. */
    final double[] crowding;
    /** By link: where its consumer's row of the overlap starts. */
    final int[] overlapRow;

    final double[] appetite;
    final double[] food;
    final double[] intake;
    /** By prey and lane, so that the order of adding does not depend on the vector width. */
    final double[] loss;

    private final BlockMatrix overPrey;

    Feeding(SeasonLinks links, double[] appetite) {
        this.links = links;
        this.appetite = appetite;
        BlockPattern pattern = new BlockPattern(links.consumerCount, links.count, links.consumer, links.resource, 1);
        starts = pattern.starts();
        prey = pattern.columns();
        preference = pattern.spread(links.preference, 0);
        halfPower = pattern.spread(links.halfPower, 1);
        ownHindrance = links.shared ? new double[halfPower.length] : pattern.spread(links.hindrance, 0);
        crowded = links.shared ? halfPower.clone() : halfPower;
        crowding = new double[links.count];
        overlapRow = Arrays.stream(links.consumer).map(slot -> slot * links.stride).toArray();
        overPrey = new BlockMatrix(links.consumerCount, links.count, links.consumer, links.resource, links.preference);
        food = new double[appetite.length];
        intake = new double[appetite.length];
        loss = new double[appetite.length * BLOCK];
    }

    /** Works out every flow. Each slot's loss must then be taken once. */
    void sumFlows(double[] biomass, double[] power) {
        if (links.shared) {
            for (int link = 0; link < crowding.length; link++) {
                crowding[link] = links.hindrance[link] * biomass[links.consumer[link]];
            }
            if (Lanes.engaged()) {
                VectorFeeding.addRivals(this);
            } else {
                addRivals();
            }
        }
        overPrey.multiply(power, food);
        if (Lanes.engaged()) {
            VectorFeeding.eat(this, biomass, power);
        } else {
            eat(biomass, power);
        }
    }

    private void addRivals() {
        for (int i = 0; i < links.stride; i++) {
            for (int entry = starts[i / BLOCK]; entry < starts[i / BLOCK + 1]; entry++) {
                int at = entry * BLOCK + i % BLOCK;
                double sum = halfPower[at];
                for (int rival = links.firstOn[prey[entry]]; preference[at] != 0 && rival < links.firstOn[prey[entry] + 1]; rival++) {
                    sum = Math.fma(links.overlap[overlapRow[rival] + i], crowding[rival], sum);
                }
                crowded[at] = sum;
            }
        }
    }

    private void eat(double[] biomass, double[] power) {
        for (int i = 0; i < links.stride; i++) {
            double demand = appetite[i] * biomass[i];
            double sum = 0;
            for (int entry = starts[i / BLOCK]; entry < starts[i / BLOCK + 1]; entry++) {
                int at = entry * BLOCK + i % BLOCK;
                if (preference[at] != 0) {
                    double saturation = Math.fma(ownHindrance[at], biomass[i], crowded[at]) + food[i];
                    double flow = preference[at] * power[prey[entry]] * demand / saturation;
                    sum += flow;
                    loss[prey[entry] * BLOCK + i % BLOCK] += flow;
                }
            }
            intake[i] = sum;
        }
    }

    /** The sum of the flows into a slot. */
    double intake(int slot) {
        return intake[slot];
    }

    /** The sum of the flows out of a slot. Taking it clears it for the next evaluation. */
    double takeLoss(int slot) {
        int at = slot * BLOCK;
        double sum = ((loss[at] + loss[at + 1]) + (loss[at + 2] + loss[at + 3]))
                + ((loss[at + 4] + loss[at + 5]) + (loss[at + 6] + loss[at + 7]));
        for (int lane = 0; lane < BLOCK; lane++) {
            loss[at + lane] = 0;
        }
        return sum;
    }
}
