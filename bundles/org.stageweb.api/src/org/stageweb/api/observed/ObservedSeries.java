package org.stageweb.api.observed;

import java.util.List;
import org.stageweb.api.InputException;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;

/**
 * What was observed of one node or species. Gaps are left out, and zeros are kept. Do not change the arrays.
 *
 * @param name unique among the series that were read together
 * @param target the node, or the species whose total it is
 * @param index whether it is only proportional to the quantity, by a scale that must be estimated
 * @param times in the table's own time, such as calendar years; never falling
 * @param weights how much each value counts in a fit
 */
public record ObservedSeries(
        String name,
        String target,
        Quantity quantity,
        boolean index,
        double[] times,
        double[] values,
        double[] weights) {
    /** What the values measure. */
    public enum Quantity {
        /** The model's state. */
        BIOMASS,
        /** Individuals: the state divided by the body mass. */
        COUNT,
        /** What is harvested in the one unit of the table's time, such as a year, that starts at the value's time. */
        CATCH
    }

    /**
     * By node, what a unit of its state adds to the series: 0, 1, or for counts 1 over the body mass.
     *
     * @throws InputException if the web lacks the target, or a mass that a count needs
     */
    public double[] shares(Web web) {
        double[] shares = new double[web.nodeCount()];
        List<Integer> nodes = web.select(target);
        for (int node : nodes) {
            shares[node] = quantity == Quantity.COUNT ? 1 / web.nodeTraits().number(Trait.BODY_MASS, node) : 1;
            if (!Double.isFinite(shares[node])) {
                throw new InputException("the series " + name + " holds counts, but " + web.name(node)
                        + " has no body_mass; give the web one, or write counts as " + name + "=MASS");
            }
        }
        return shares;
    }
}
