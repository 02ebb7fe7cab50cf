package org.stageweb.engine;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a run differs from the plain run of its plan.
 *
 * @param start replaces the model's initial state
 * @param from the time at which that state holds
 * @param times the times of the output rows, in place of a grid; the last one ends the run
 * @param mortal whether the model's rules for extinction and for ending early apply
 */
record RunShape(Optional<double[]> start, double from, Optional<double[]> times, boolean mortal) {
    static final RunShape USUAL = new RunShape(Optional.empty(), 0, Optional.empty(), true);

    RunShape startingFrom(double[] state) {
        return new RunShape(Optional.of(state.clone()), from, times, mortal);
    }

    RunShape resumedAt(double time) {
        return new RunShape(start, time, times, mortal);
    }

    RunShape at(double[] rows) {
        if (rows.length == 0
                || !(rows[0] >= 0)
                || IntStream.range(1, rows.length).anyMatch(row -> !(rows[row] > rows[row - 1]))) {
            throw new IllegalArgumentException("The times of the rows must rise, from 0 or later");
        }
        return new RunShape(start, from, Optional.of(rows.clone()), mortal);
    }

    RunShape immortal() {
        return new RunShape(start, from, times, false);
    }
}
