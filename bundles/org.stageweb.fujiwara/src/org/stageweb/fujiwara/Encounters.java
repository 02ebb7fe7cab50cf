package org.stageweb.fujiwara;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.numerics.BlockMatrix;

/**
 * The two sums over a web's links, by slot: the food in a node's prey, sum_j a_j w_j n_j, and the hunting of its
 * predators, sum_i l_i n_i.
 *
 * <p>Under a size window a node's prey lie side by side in order of length, and so do its predators. Each sum is then a
 * difference of two running totals, whatever the number of links. Such a run may take in the node's own other stage,
 * which the equations take out again. Other webs use matrices.
 */
final class Encounters {
    final double[] food;
    final double[] hunters;
    /** By slot, what one unit of its other stage adds to each sum without being linked to it. */
    final double[] ownStageAsFood;

    final double[] ownStageAsHunter;

    private final int[] slotOfRank;
    private final double[] worthByRank;
    private final double[] huntingByRank;
    private final Runs prey;
    private final Runs predators;
    private final double[] foodBelow;
    private final double[] huntersAbove;
    private final @Nullable Matrices matrices;

    private record Matrices(BlockMatrix overPrey, BlockMatrix overPredators) {}

    /** By slot, the ranks from {@code first} to just before {@code end}. */
    private record Runs(int[] first, int[] end) {}

    /**
     * @param slotOfRank the slots, shortest first
     * @param otherStage by slot; itself if it has none
     * @param worth a_j w_j, by slot
     * @param hunting l_i, by slot; 0 for a producer
     */
    Encounters(Slots.Links links, int[] slotOfRank, int[] otherStage, double[] worth, double[] hunting) {
        int size = slotOfRank.length;
        this.slotOfRank = slotOfRank;
        food = new double[worth.length];
        hunters = new double[worth.length];
        ownStageAsFood = new double[worth.length];
        ownStageAsHunter = new double[worth.length];
        worthByRank = new double[size];
        huntingByRank = new double[size];
        int[] rank = new int[size];
        for (int place = 0; place < size; place++) {
            rank[slotOfRank[place]] = place;
            worthByRank[place] = worth[slotOfRank[place]];
            huntingByRank[place] = hunting[slotOfRank[place]];
        }
        foodBelow = new double[size + 1];
        huntersAbove = new double[size + 1];
        prey = new Runs(new int[size], new int[size]);
        predators = new Runs(new int[size], new int[size]);
        if (findRuns(links.consumers(), links.resources(), rank, otherStage, worthByRank, prey, ownStageAsFood)
                && findRuns(
                        links.resources(),
                        links.consumers(),
                        rank,
                        otherStage,
                        huntingByRank,
                        predators,
                        ownStageAsHunter)) {
            matrices = null;
        } else {
            Arrays.fill(ownStageAsFood, 0);
            Arrays.fill(ownStageAsHunter, 0);
            matrices = new Matrices(
                    links.overPrey(Arrays.stream(links.resources())
                            .mapToDouble(j -> worth[j])
                            .toArray()),
                    links.overPredators(Arrays.stream(links.consumers())
                            .mapToDouble(i -> hunting[i])
                            .toArray()));
        }
    }

    /** Whether each owner is linked to all that counts within a run of ranks, save its own other stage. */
    private static boolean findRuns(
            int[] owners,
            int[] partners,
            int[] rank,
            int[] otherStage,
            double[] weightByRank,
            Runs runs,
            double[] own) {
        int size = rank.length;
        int[] linked = new int[size];
        Arrays.fill(runs.first(), size);
        for (int link = 0; link < owners.length; link++) {
            int owner = owners[link];
            int place = rank[partners[link]];
            if (partners[link] == otherStage[owner] || weightByRank[place] == 0) {
                return false;
            }
            runs.first()[owner] = Math.min(runs.first()[owner], place);
            runs.end()[owner] = Math.max(runs.end()[owner], place + 1);
            linked[owner]++;
        }
        int[] countedBelow = new int[size + 1];
        for (int place = 0; place < size; place++) {
            countedBelow[place + 1] = countedBelow[place] + (weightByRank[place] == 0 ? 0 : 1);
        }
        for (int owner = 0; owner < size; owner++) {
            int end = runs.end()[owner];
            int first = Math.min(runs.first()[owner], end);
            runs.first()[owner] = first;
            int other = rank[otherStage[owner]];
            own[owner] = otherStage[owner] != owner && other >= first && other < end ? weightByRank[other] : 0;
            if (countedBelow[end] - countedBelow[first] != linked[owner] + (own[owner] == 0 ? 0 : 1)) {
                return false;
            }
        }
        return true;
    }

    /** Fills {@link #food} and {@link #hunters}. */
    void sum(double[] density) {
        Matrices general = matrices;
        if (general != null) {
            general.overPrey.multiply(density, food);
            general.overPredators.multiply(density, hunters);
            return;
        }
        // Each total starts at the end where the partners are, so that no far larger term swamps them.
        int size = slotOfRank.length;
        double below = 0;
        double above = 0;
        for (int rising = 0; rising < size; rising++) {
            int falling = size - 1 - rising;
            below += worthByRank[rising] * density[slotOfRank[rising]];
            above += huntingByRank[falling] * density[slotOfRank[falling]];
            foodBelow[rising + 1] = below;
            huntersAbove[falling] = above;
        }
        for (int slot = 0; slot < size; slot++) {
            food[slot] = foodBelow[prey.end[slot]] - foodBelow[prey.first[slot]];
            hunters[slot] = huntersAbove[predators.first[slot]] - huntersAbove[predators.end[slot]];
        }
    }
}
