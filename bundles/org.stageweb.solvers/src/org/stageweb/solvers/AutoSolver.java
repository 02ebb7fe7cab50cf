package org.stageweb.solvers;

import org.stageweb.api.Settings;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.solver.Tolerance;

/** The default solver. */
public final class AutoSolver implements Solver {
    @Override
    public String description() {
        return "Uses the tuned Dormand-Prince method, and switches to the Rosenbrock one wherever that is cheaper.";
    }

    @Override
    public Integrator start(Tolerance tolerance, Settings settings) {
        return new Switcher(tolerance);
    }
}
