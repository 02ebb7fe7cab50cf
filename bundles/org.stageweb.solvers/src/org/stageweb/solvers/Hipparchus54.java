package org.stageweb.solvers;

import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.stageweb.api.Settings;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.solver.Tolerance;

/** Hipparchus's fifth-order method. */
public final class Hipparchus54 implements Solver {
    @Override
    public String description() {
        return "Hipparchus's explicit fifth-order method: an independent check on the tuned solvers.";
    }

    @Override
    public Integrator start(Tolerance tolerance, Settings settings) {
        return new HipparchusIntegrator(
                new DormandPrince54Integrator(0, Double.MAX_VALUE, tolerance.absolute(), tolerance.relative()));
    }
}
