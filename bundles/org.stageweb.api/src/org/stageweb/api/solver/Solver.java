package org.stageweb.api.solver;

import org.stageweb.api.Contribution;
import org.stageweb.api.Settings;

/** A method for differential equations. Extension point {@code org.stageweb.api.solvers}. */
public interface Solver extends Contribution {
    /** An integrator for one run, used by one thread. */
    Integrator start(Tolerance tolerance, Settings settings);
}
