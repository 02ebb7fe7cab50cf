package org.stageweb.calibration.flows;

import java.util.Arrays;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.equilibrium.Equilibrium;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;
import org.stageweb.calibration.Storage;

/** A calibrated web, as the model itself judges it. */
final class Trial {
    /** The return time may be this many times the slowest node's turnover time. */
    private static final double SLOWEST_RETURN = 1000;

    private static final double KNOCK = 0.9;
    private static final double RETURN_TIMES = 15;
    private static final double BACK = 1e-3;
    /** About 2,000 stiff steps. A run that needs more is cycling. */
    private static final double MOST_EVALUATIONS = 12_000;

    private final Web web;
    private final Setup setup;
    private final double[] state;
    private final double residual;
    private final double eigenvalue;
    private final double slowestTurnover;

    Trial(Web web, double[] state, Setup uncalibrated) {
        this.web = web;
        this.state = state;
        setup = Storage.runOn(web, uncalibrated);
        Dynamics dynamics = setup.model().prepare(web, setup.modelSettings(), new Notes());
        Motion motion = Motion.of(dynamics);
        Budget budget = dynamics.budget(0, state).orElseThrow();
        double[] change = motion.change(state);
        double[] losses = web.nodes()
                .mapToDouble(node -> budget.upkeep()[node] + budget.predation(web, node))
                .toArray();
        residual = web.nodes()
                .mapToDouble(node -> Math.abs(change[node]) / losses[node])
                .max()
                .orElseThrow();
        slowestTurnover = web.nodes()
                .filter(dynamics::isPopulation)
                .mapToDouble(node -> losses[node] / state[node])
                .min()
                .orElse(0);
        eigenvalue = Equilibrium.at(motion, state).eigenvalues().dominant().real();
    }

    Web web() {
        return web;
    }

    /** The largest |dB/dt| over losses. */
    double residual() {
        return residual;
    }

    double eigenvalue() {
        return eigenvalue;
    }

    /** Eigenvalues tell only of the smallest disturbances, so a run from 90% of every biomass must come back too. */
    boolean isStable() {
        if (!(eigenvalue < -slowestTurnover / SLOWEST_RETURN)) {
            return false;
        }
        try {
            double[] end = setup.withSolver("rosenbrock")
                    .set("run.tolerance", 1e-4)
                    .set("run.looseTolerance", "")
                    .set("run.window", "")
                    .set("run.maxEvaluations", MOST_EVALUATIONS)
                    .from(Arrays.stream(state).map(biomass -> KNOCK * biomass).toArray())
                    .at(new double[] {-RETURN_TIMES / eigenvalue})
                    .run()
                    .finalState();
            return web.nodes().allMatch(node -> Math.abs(end[node] / state[node] - 1) < BACK);
        } catch (RunFailure e) {
            return false;
        }
    }
}
