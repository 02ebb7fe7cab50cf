package org.stageweb.api.dynamics;

import java.util.Arrays;
import org.stageweb.api.web.Web;

/**
 * The terms of each node's rate of change, per unit time and in the unit of the state. For every node,
 * rate = growth + recruitment - upkeep - predation.
 *
 * @param growth by node: gain from food, or a producer's own net production
 * @param recruitment by node: births and maturation into it, less maturation out of it
 * @param upkeep by node: loss to metabolism, starvation and background death
 * @param eaten by link: the loss of the resource; its sum over a node's predators is that node's predation
 * @param gained by link: what the consumer assimilates
 */
public record Budget(double[] growth, double[] recruitment, double[] upkeep, double[] eaten, double[] gained) {
    /** A budget of zeros, to fill in. */
    public static Budget empty(Web web) {
        int nodes = web.nodeCount();
        int links = web.linkCount();
        return new Budget(
                new double[nodes], new double[nodes], new double[nodes], new double[links], new double[links]);
    }

    /** A node's loss to all its predators. */
    public double predation(Web web, int node) {
        return Arrays.stream(web.predatorLinks(node))
                .mapToDouble(link -> eaten[link])
                .sum();
    }
}
