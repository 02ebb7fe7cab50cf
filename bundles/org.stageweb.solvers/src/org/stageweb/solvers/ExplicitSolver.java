package org.stageweb.solvers;

import org.stageweb.api.Settings;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.solver.Tolerance;

/** The tuned explicit method alone. */
public final class ExplicitSolver implements Solver {
    @Override
    public String description() {
        return "An explicit fifth-order method with dense output and no allocation per step. Slow on stiff webs.";
    }

    @Override
    public Integrator start(Tolerance tolerance, Settings settings) {
        return new DormandPrince(tolerance);
    }
}
