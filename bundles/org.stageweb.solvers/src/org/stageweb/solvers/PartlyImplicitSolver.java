package org.stageweb.solvers;

import org.stageweb.api.Settings;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.solver.Tolerance;

/** The Rosenbrock-W method alone. */
public final class PartlyImplicitSolver implements Solver {
    @Override
    public String description() {
        return "A third-order method that is implicit only in the few nodes that the model calls stiff. For large webs at loose tolerances.";
    }

    @Override
    public Integrator start(Tolerance tolerance, Settings settings) {
        return new PartlyImplicit(tolerance);
    }
}
