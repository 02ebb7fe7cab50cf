package org.stageweb.api.dynamics;

import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.web.Web;

/**
 * Differential equations on flat arrays. The solver calls them millions of times, so they allocate nothing.
 *
 * <p>The arrays hold one <em>slot</em> per equation. They are padded with zeros to a multiple of {@link Lanes#BLOCK},
 * and the padding must stay zero.
 */
public interface Equations {
    /** The number of slots. */
    int size();

    /** The node whose state a slot holds. Nodes without a slot stay as they are. */
    default int node(int slot) {
        return slot;
    }

    /** Writes every slot's rate of change. A trial state may be slightly negative; the rates must be finite there. */
    void rates(double time, double[] state, double[] rates);

    /**
     * Writes the exact Jacobian, if the model has it: the derivative of rate i by state j goes to {@code [i][j]}.
     *
     * @param jacobian all zero on entry
     * @return false to have finite differences used
     */
    default boolean jacobian(double time, double[] state, double[][] jacobian) {
        return false;
    }

    /**
     * A few slots that change far faster than all the rest, if the model knows of such. A solver can then treat them
     * alone implicitly, which is nearly free.
     */
    default int[] stiffSlots() {
        return new int[0];
    }

    /** Whether the rates depend on time itself, as under a seasonal capacity. */
    default boolean dependsOnTime() {
        return false;
    }

    /** Equations for every node of a web, in node order. */
    static Equations of(Web web, Rates rates) {
        return new Equations() {
            @Override
            public int size() {
                return web.nodeCount();
            }

            @Override
            public void rates(double time, double[] state, double[] change) {
                rates.write(time, state, change);
            }

            @Override
            public boolean dependsOnTime() {
                return true;
            }
        };
    }

    /** Rates of change as a function. */
    @FunctionalInterface
    interface Rates {
        /** Writes every node's rate of change, under the rules of {@link Equations#rates}. */
        void write(double time, double[] state, double[] rates);
    }
}
