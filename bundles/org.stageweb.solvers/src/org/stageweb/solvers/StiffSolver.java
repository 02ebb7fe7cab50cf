package org.stageweb.solvers;

import org.stageweb.api.Settings;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.solver.Tolerance;

/** The implicit method alone. */
public final class StiffSolver implements Solver {
    @Override
    public String description() {
        return "An implicit fourth-order method for webs whose rates differ by many orders of magnitude."
                + " A step costs the cube of the number of living nodes.";
    }

    @Override
    public Integrator start(Tolerance tolerance, Settings settings) {
        return new Rosenbrock(tolerance);
    }
}
