package org.stageweb.solvers;

import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.stageweb.api.Settings;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.solver.Tolerance;

/** Hipparchus's eighth-order method. */
public final class Hipparchus853 implements Solver {
    @Override
    public String description() {
        return "Hipparchus's explicit eighth-order method, for smooth equations at very tight tolerances.";
    }

    @Override
    public Integrator start(Tolerance tolerance, Settings settings) {
        return new HipparchusIntegrator(
                new DormandPrince853Integrator(0, Double.MAX_VALUE, tolerance.absolute(), tolerance.relative()));
    }
}
