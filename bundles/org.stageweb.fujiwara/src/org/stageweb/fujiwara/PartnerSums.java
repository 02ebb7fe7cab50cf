package org.stageweb.fujiwara;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.numerics.BlockMatrix;

/**
 * For each node, a factor of its own times a weighted sum over its prey, or over its predators.
 *
 * <p>Under a size window those partners lie side by side when nodes are in order of length, but for the node's own other
 * stage. Each sum is then a difference of two running totals, whatever the number of links. Other webs use a matrix.
 */
final class PartnerSums {
    private final boolean fromSmallest;
    private final double[] factor;
    private final double[] weight;
    private final int[] first;
    private final int[] end;
    /** By node, the one node within its run that is no partner; else the place of a zero. */
    private final int[] gap;

    private final double[] terms;
    private final double[] totals;
    private final @Nullable BlockMatrix matrix;

    /**
     * @param owners by link, the slot whose sum it adds to
     * @param partners by link, the slot whose density it adds
     * @param weight by slot; 0 for one that is nobody's partner
     * @param fromSmallest the totals start at the end where the partners are, so that no far larger term swamps them
     */
    PartnerSums(int size, int[] owners, int[] partners, double[] factor, double[] weight, boolean fromSmallest) {
        this.fromSmallest = fromSmallest;
        this.factor = factor;
        this.weight = weight;
        first = new int[size];
        end = new int[size];
        gap = new int[size];
        terms = new double[size + 1];
        totals = new double[size + 1];
        if (findRuns(owners, partners)) {
            matrix = null;
        } else {
            double[] values = new double[owners.length];
            Arrays.setAll(values, link -> factor[owners[link]] * weight[partners[link]]);
            matrix = new BlockMatrix(size, owners, partners, values);
        }
    }

    private boolean findRuns(int[] owners, int[] partners) {
        int size = first.length;
        int[] missing = new int[size];
        for (int link = 0; link < owners.length; link++) {
            int owner = owners[link];
            first[owner] = end[owner] == 0 ? partners[link] : Math.min(first[owner], partners[link]);
            end[owner] = Math.max(end[owner], partners[link] + 1);
            // Counting and adding up the slots of the run, less the partners, leaves the gap if there is just one.
            missing[owner]--;
            gap[owner] -= partners[link];
        }
        for (int owner = 0; owner < size; owner++) {
            for (int slot = first[owner]; slot < end[owner]; slot++) {
                if (weight[slot] != 0) {
                    missing[owner]++;
                    gap[owner] += slot;
                }
            }
            if (missing[owner] < 0 || missing[owner] > 1) {
                return false;
            }
            gap[owner] = missing[owner] == 0 ? size : gap[owner];
        }
        return true;
    }

    /** What one unit of a partner's density adds to an owner's sum. */
    double coefficient(int owner, int partner) {
        return factor[owner] * weight[partner];
    }

    void sum(double[] density, double[] sums) {
        if (matrix != null) {
            matrix.multiply(density, sums);
            return;
        }
        double total = 0;
        if (fromSmallest) {
            for (int slot = 0; slot < first.length; slot++) {
                terms[slot] = weight[slot] * density[slot];
                total += terms[slot];
                totals[slot + 1] = total;
            }
        } else {
            for (int slot = first.length - 1; slot >= 0; slot--) {
                terms[slot] = weight[slot] * density[slot];
                total -= terms[slot];
                totals[slot] = total;
            }
        }
        for (int slot = 0; slot < first.length; slot++) {
            sums[slot] = factor[slot] * (totals[end[slot]] - totals[first[slot]] - terms[gap[slot]]);
        }
    }
}
