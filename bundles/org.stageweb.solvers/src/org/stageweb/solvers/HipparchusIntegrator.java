package org.stageweb.solvers;

import java.util.Arrays;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.RunFailure;

/** Runs a Hipparchus integrator behind StageWeb's interface. */
final class HipparchusIntegrator implements Integrator {
    /** Hipparchus has no other way for a step handler to end an integration. */
    private static final class Stop extends RuntimeException {
        Stop() {
            super(null, null, false, false);
        }
    }

    /** Hipparchus gives up on a NaN error estimate. A huge rate makes it try a smaller step instead. */
    private static final double HUGE = 1e100;
    /** Hipparchus refuses an interval shorter than about this many units in the last place. */
    private static final double SHORTEST_INTERVAL = 2000;

    private final AdaptiveStepsizeIntegrator method;
    private double lastSize = -1;

    HipparchusIntegrator(AdaptiveStepsizeIntegrator method) {
        this.method = method;
    }

    @Override
    public void integrate(Equations equations, double from, double[] state, double to, Predicate<Step> watcher) {
        Adapter adapter = new Adapter(equations, state.length);
        // Hipparchus's own guess of a first step is not bounded by the interval, and overflows on extreme rates.
        method.setInitialStepSize(Math.min(to - from, lastSize > 0 ? lastSize : 1e-4));
        method.clearStepHandlers();
        method.addStepHandler(step -> {
            double size =
                    step.getCurrentState().getTime() - step.getPreviousState().getTime();
            if (size == 0) {
                throw new RunFailure("no step is small enough to meet the tolerance");
            }
            boolean last = to - step.getCurrentState().getTime() <= SHORTEST_INTERVAL * Math.ulp(to);
            lastSize = last ? Math.max(size, lastSize) : size;
            if (!watcher.test(new View(step, last ? to : step.getCurrentState().getTime(), state.length)) || last) {
                throw new Stop();
            }
        });
        try {
            double reachable = Math.max(to, from + SHORTEST_INTERVAL * Math.ulp(to));
            method.integrate(adapter, new ODEState(from, Arrays.copyOf(state, equations.size())), reachable);
        } catch (Stop _) {
            return;
        } catch (MathRuntimeException e) {
            throw new RunFailure(e.getMessage(), e);
        }
    }

    private static final class Adapter implements OrdinaryDifferentialEquation {
        /** A step takes a dozen evaluations; this many at one time mean that no step will ever be accepted. */
        private static final int MOST_AT_ONE_TIME = 5000;

        private final Equations equations;
        private final double[] padded;
        private final double[] rates;
        private double lastTime = Double.NaN;
        private int atOneTime;

        Adapter(Equations equations, int length) {
            this.equations = equations;
            padded = new double[length];
            rates = new double[length];
        }

        @Override
        public int getDimension() {
            return equations.size();
        }

        @Override
        public double[] computeDerivatives(double time, double @Nullable [] state) {
            atOneTime = time == lastTime ? atOneTime + 1 : 0;
            lastTime = time;
            if (atOneTime > MOST_AT_ONE_TIME) {
                throw new RunFailure("no step is small enough to meet the tolerance");
            }
            System.arraycopy(state, 0, padded, 0, equations.size());
            equations.rates(time, padded, rates);
            double[] result = Arrays.copyOf(rates, equations.size());
            for (int slot = 0; slot < result.length; slot++) {
                if (!(Math.abs(result[slot]) < HUGE)) {
                    if (Arrays.stream(padded).allMatch(value -> value >= 0 && value < Math.sqrt(HUGE))) {
                        throw new RunFailure("a rate is beyond any step size");
                    }
                    result[slot] = HUGE;
                }
            }
            return result;
        }
    }

    private record View(ODEStateInterpolator step, double end, int length) implements Step {
        @Override
        public double start() {
            return step.getPreviousState().getTime();
        }

        @Override
        public double[] state() {
            return Arrays.copyOf(step.getCurrentState().getPrimaryState(), length);
        }

        @Override
        public void interpolate(double time, double[] state) {
            double[] values = step.getInterpolatedState(time).getPrimaryState();
            System.arraycopy(values, 0, state, 0, values.length);
        }
    }
}
