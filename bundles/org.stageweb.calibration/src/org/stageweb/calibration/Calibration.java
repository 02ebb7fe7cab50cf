package org.stageweb.calibration;

import java.util.List;
import java.util.OptionalDouble;
import org.stageweb.api.web.Web;

/**
 * A calibrated web, and how it came about.
 *
 * @param web runs as it is: its properties hold the model and the settings
 * @param residual the largest change of a node at the calibrated state, as a share of its turnover
 * @param eigenvalue the largest real part
 * @param share the interference share that was used; empty for the general method
 */
public record Calibration(
        Web web,
        double residual,
        double eigenvalue,
        boolean stable,
        OptionalDouble share,
        List<Move> moves,
        List<Stock> stocks,
        List<String> leftOut) {

    /**
     * A value with its first guess.
     *
     * @param what a trait or parameter, or a kind of flow
     * @param where the node or link; empty for a parameter
     */
    public record Move(String what, String where, double guess, double value) {
        public double ratio() {
            return value / guess;
        }

        /** The ratio or its inverse, whichever is at least 1. */
        public double factor() {
            return Math.max(ratio(), 1 / ratio());
        }
    }

    /**
     * A node at the calibrated state.
     *
     * @param production per unit time; for a pool, all that it receives; NaN if the model does not tell
     * @param basis what its production rests on
     * @param supply of a pool, from outside; else NaN
     */
    public record Stock(String node, double biomass, boolean measured, double production, String basis, double supply) {
        /** The time in which its production would double it, if nothing were lost. */
        public double doublingTime() {
            return production > 0 ? StrictMath.log(2) * biomass / production : Double.NaN;
        }
    }
}
