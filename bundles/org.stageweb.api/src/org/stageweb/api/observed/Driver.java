package org.stageweb.api.observed;

/**
 * A series that is imposed on a run, as Ecopath with Ecosim's time series may be. Do not change the arrays.
 *
 * @param target the node, or for effort the fleet
 * @param times in the table's own time; each value holds until the next
 * @param values NaN where nothing is imposed
 */
public record Driver(String name, Kind kind, String target, double[] times, double[] values) {
    /** What is imposed. */
    public enum Kind {
        /** A fleet's effort, where 1 is that of the balanced model. */
        EFFORT,
        /** The share of a node that is caught in a unit of time. */
        FISHING_MORTALITY,
        /** The amount of a node that is caught in a unit of time. */
        CATCH,
        /** A node's biomass. */
        BIOMASS
    }
}
