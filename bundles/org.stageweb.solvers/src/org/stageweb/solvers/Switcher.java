package org.stageweb.solvers;

import java.util.function.Predicate;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.Tolerance;

/**
 * Steps explicitly, and tries the implicit method when stability holds the steps back. That stays on for as long as it
 * covers more time for its cost. Costs are counted, never timed, so the choice is the same on every machine.
 */
final class Switcher implements Integrator {
    /** The implicit method needs two square matrices. */
    private static final int MOST_IMPLICIT_SLOTS = 1500;

    private static final int STEPS_PER_LOOK = 4;
    private static final double STIFF = 2.2;
    private static final int STIFF_LOOKS = 3;
    private static final double COST_OF_EXPLICIT_STEP = 6.5;
    /** The implicit method may run this many steps behind, and bank no more when it is ahead. */
    private static final double CREDIT_IN_STEPS = 4;

    private static final int MOST_PATIENCE = 512;

    /** At tighter tolerances, or with more stiff slots, the third-order method does not pay. */
    private static final double LOOSE = 1e-4;

    private static final int FEW_STIFF_SLOTS = 4;

    private final boolean loose;
    private final PartlyImplicit partlyImplicit;
    private final DormandPrince explicit;
    private final Rosenbrock implicit;
    private Stepper current;

    private long explicitSteps;
    private long nextTrial;
    private int stiffLooks;
    /** Doubles with each trial that does not pay, so that trials take a dwindling share of the work. */
    private int patience = 1;

    private double explicitSize;
    private double credit;
    private double saved;
    private long attemptsCounted;

    Switcher(Tolerance tolerance) {
        loose = tolerance.relative() >= LOOSE;
        partlyImplicit = new PartlyImplicit(tolerance);
        explicit = new DormandPrince(tolerance);
        implicit = new Rosenbrock(tolerance);
        current = explicit;
    }

    @Override
    public void integrate(Equations equations, double from, double[] state, double to, Predicate<Step> watcher) {
        int stiffSlots = loose ? equations.stiffSlots().length : 0;
        if (stiffSlots > 0 && stiffSlots <= FEW_STIFF_SLOTS) {
            partlyImplicit.integrate(equations, from, state, to, watcher);
            return;
        }
        current.begin(equations, from, state);
        while (true) {
            current.step(equations, to);
            Stepper taken = current;
            boolean goOn = watcher.test(taken) && taken.end() < to;
            if (taken == explicit) {
                lookForStiffness(equations.size());
            } else {
                settleAccounts(equations.size());
            }
            if (!goOn) {
                return;
            }
            if (current != taken) {
                current.begin(equations, taken.end(), taken.state());
            }
        }
    }

    private void lookForStiffness(int slots) {
        if (++explicitSteps < nextTrial || explicitSteps % STEPS_PER_LOOK != 0 || slots > MOST_IMPLICIT_SLOTS) {
            return;
        }
        stiffLooks = explicit.stiffness() > STIFF ? stiffLooks + 1 : Math.max(0, stiffLooks - 1);
        // A trial in a large web is dear, so it waits until the stiff steps have cost as much as an implicit one.
        double cost = implicit.costOfStep(slots);
        if (stiffLooks >= STIFF_LOOKS
                && stiffLooks * STEPS_PER_LOOK * COST_OF_EXPLICIT_STEP >= cost * CREDIT_IN_STEPS) {
            explicitSize = explicit.nextSize;
            implicit.nextSize = explicitSize * cost / COST_OF_EXPLICIT_STEP;
            credit = CREDIT_IN_STEPS * cost;
            saved = 0;
            stiffLooks = 0;
            current = implicit;
        }
    }

    private void settleAccounts(int slots) {
        double cost = implicit.costOfStep(slots);
        double gain = COST_OF_EXPLICIT_STEP * (implicit.end() - implicit.start()) / explicitSize
                - cost * (implicit.attempts() - attemptsCounted);
        attemptsCounted = implicit.attempts();
        saved += gain;
        credit = Math.min(credit + gain, CREDIT_IN_STEPS * cost);
        if (credit < 0) {
            patience = saved > 0 ? 1 : Math.min(2 * patience, MOST_PATIENCE);
            nextTrial = explicitSteps + (long) ((patience - 1) * CREDIT_IN_STEPS * cost / COST_OF_EXPLICIT_STEP);
            explicit.nextSize = Math.min(explicitSize, implicit.nextSize);
            current = explicit;
        }
    }
}
