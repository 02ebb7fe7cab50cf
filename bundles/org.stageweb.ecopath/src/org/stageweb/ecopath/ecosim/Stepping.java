package org.stageweb.ecopath.ecosim;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.ecopath.balance.Balance;

/**
 * How a month is taken, and what to do when that goes wrong.
 *
 * @param steps of Runge-Kutta in a month; 0 for one step of Adams-Bashforth
 */
record Stepping(int steps) {
    /** Classical Runge-Kutta is stable while a step is shorter than this many times the quickest return time. */
    static final double STABLE = 2.785;

    /** Adams-Bashforth cannot follow a group that is lost at more than this rate, so it is set near its equilibrium. */
    static final double FAST = 24;

    private static final int USUAL_STEPS = 4;
    private static final double SAFE = 2;
    private static final int MOST_STEPS = 10_000;

    /** Unless the user chose the steps, takes more than the usual where those are sure to blow up. */
    static Stepping of(Balance balance, Arena arena, Settings settings, Notes notes) {
        OptionalDouble given = settings.get(EcosimModel.STEPS);
        if (settings.get(EcosimModel.METHOD).equals("AB")) {
            given.ifPresent(_ -> notes.warn("stepsPerMonth is not used by the method AB."));
            return new Stepping(0);
        }
        if (given.isPresent()) {
            if (given.getAsDouble() != Math.rint(given.getAsDouble())) {
                throw new InputException(
                        "stepsPerMonth must be a whole number, not " + settings.text(EcosimModel.STEPS));
            }
            return new Stepping((int) given.getAsDouble());
        }
        IntToDoubleFunction speed = node -> balance.pb[node] * arena.saturation(node);
        int quickest = balance.web
                .nodes()
                .boxed()
                .max(Comparator.comparingDouble(speed::applyAsDouble))
                .orElseThrow();
        if (speed.applyAsDouble(quickest) <= 12 * USUAL_STEPS * STABLE) {
            return new Stepping(USUAL_STEPS);
        }
        int steps = (int) Math.min(MOST_STEPS, Math.ceil(speed.applyAsDouble(quickest) / (12 * SAFE)));
        notes.assume("'" + balance.web.name(quickest) + "' turns over too fast for " + USUAL_STEPS
                + " steps a month, so stepsPerMonth is " + steps + ".");
        return new Stepping(steps);
    }

    RunFailure blowUp(String group, String symptom, double time) {
        return new RunFailure("Ecosim blew up at time " + Numbers.text(time, 4) + ": '" + group + "' " + symptom + ". "
                + (steps == 0
                        ? "The method AB cannot follow groups that turn over quickly: use method=RK4"
                        : "If the model is balanced, it needs shorter steps: try stepsPerMonth=" + 4 * steps));
    }
}
