package org.stageweb.api.equilibrium;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/**
 * How a state, by node, changes: per unit time, or from one period to the next. The change is zero at an
 * {@link Equilibrium}. Nothing goes extinct in it. It is used by one thread.
 */
public abstract sealed class Motion permits Flow, PeriodMap {
    private final Dynamics dynamics;

    Motion(Dynamics dynamics) {
        this.dynamics = dynamics;
    }

    /** A model's differential equations as they are at time 0, without its steps. */
    public static Motion of(Dynamics dynamics) {
        return of(dynamics, new double[dynamics.web().nodeCount()]);
    }

    /**
     * The same, less a steady harvest.
     *
     * @param harvest per-capita rates by node
     */
    public static Motion of(Dynamics dynamics, double[] harvest) {
        return of(dynamics, harvest, 0);
    }

    /** The same as they are at a later time. */
    public static Motion of(Dynamics dynamics, double[] harvest, double time) {
        return new Flow(dynamics.underHarvest(harvest.clone()), harvest, time);
    }

    /**
     * What moves a run at its end. That is a {@link PeriodMap} if the model's steps, its rates or the events repeat in
     * time, and otherwise the equations less the harvest.
     *
     * @param notes get the reason if the run is forced in a way that does not repeat, and so can have no equilibrium
     */
    public static Optional<Motion> of(Trajectory run, Notes notes) {
        return of(run, run.finalState(), notes);
    }

    /** The same for a state in which more may live than the run has left, and on which a yearly step may act. */
    public static Optional<Motion> of(Trajectory run, double[] state, Notes notes) {
        if (run.dynamics()
                .scheme()
                .filter(scheme -> !scheme.integratesEquations())
                .isPresent()) {
            notes.warn("No equilibrium is sought: this model moves in steps of its own, with a memory such as age"
                    + " classes, so the eigenvalues of its equations would not be its own.");
            return Optional.empty();
        }
        double end = run.time(run.rowCount() - 1);
        Flow flow = new Flow(run.dynamics(), run.harvestRates(), end);
        Forcing events = run.forcing();
        if (events.isIrregular()) {
            notes.warn("There is no equilibrium: events still drive the run when it ends, and do not repeat with one"
                    + " period. End a trend, a series or noise with stop to examine what it leaves.");
            return Optional.empty();
        }
        OptionalDouble own =
                OwnPeriod.of(flow, state, Math.max(end, run.scales().horizon()));
        if (own.isEmpty()) {
            notes.warn("There is no equilibrium: the model's rates change with time, and do not repeat.");
            return Optional.empty();
        }
        Forcing all = events.and(repeating(own.getAsDouble()));
        // A step that moves nothing may still reset what the model remembers, so a period must hold whole years.
        if (Double.isFinite(run.dynamics().stepInterval()) && (!all.isSteady() || Seasons.actOn(run, state))) {
            all = all.and(repeating(run.dynamics().stepInterval()));
        }
        if (all.isIrregular()) {
            notes.warn("There is no equilibrium: the periods of the model and of its forcing have no common multiple"
                    + " in reach.");
            return Optional.empty();
        }
        if (!events.isSteady()
                && PeriodMap.firstStart(events, all.period()) + all.period() > events.until() * (1 + 1e-12)) {
            notes.warn(
                    "There is no state that repeats: the events do not go through one whole period before one of them"
                            + " starts or stops.");
            return Optional.empty();
        }
        return Optional.of(all.isSteady() ? flow : PeriodMap.of(run, all.period()));
    }

    private static Forcing repeating(double period) {
        return new Forcing(period, 0, Double.POSITIVE_INFINITY);
    }

    /** The web as it is simulated. */
    public Web web() {
        return dynamics.web();
    }

    /** The model whose motion this is. */
    public Dynamics dynamics() {
        return dynamics;
    }

    /** The time over which {@link #change} is taken; 0 where it is a rate. */
    public abstract double period();

    /** The change of each node. */
    public abstract double[] change(double[] state);

    /**
     * The derivatives of the given nodes' changes (rows) by the same nodes' values (columns). They are exact where the
     * model has a Jacobian and the motion no period.
     */
    public abstract double[][] jacobian(double[] state, int[] nodes);

    /** The nodes that are above 0 in a state and have an equation. The others stay as they are. */
    public int[] living(double[] state) {
        return IntStream.range(0, state.length).filter(node -> state[node] > 0).toArray();
    }

    /**
     * The Jacobian of nodes that are 0, in the limit of rarity. Its eigenvalues say whether they can invade.
     *
     * @param absent nodes that are 0 in the state, and that nothing refills
     */
    public double[][] whenRare(double[] state, int[] absent) {
        double[][] jacobian = new double[absent.length][absent.length];
        double[] seeded = state.clone();
        // All have a trace, so that the model sets its equations up once.
        Arrays.stream(absent).forEach(node -> seeded[node] = trace() * traceRatio());
        for (int column = 0; column < absent.length; column++) {
            double[] change = change(moved(seeded, absent[column], trace()));
            for (int row = 0; row < absent.length; row++) {
                double entry = change[absent[row]];
                jacobian[row][column] = Math.abs(entry) > trace() * Math.sqrt(traceRatio()) ? entry / trace() : 0;
            }
        }
        return jacobian;
    }

    /**
     * Rates of growth per unit time, from the eigenvalues of one of its Jacobians. With a period they are the
     * logarithms of the multipliers over its length, and without one the eigenvalues themselves.
     */
    public Eigenvalues growth(Eigenvalues ofJacobian) {
        return ofJacobian;
    }

    /** The smallest relative change that can be told from numerical noise. */
    public abstract double precision();

    /**
     * How far a state is from rest: the largest per-capita change of a living node, as a share of how strongly that
     * node answers to the others. It has no unit.
     */
    public double imbalance(double[] state) {
        int[] nodes = living(state);
        double[] change = change(state);
        double[] scales = Newton.rowSums(Newton.relative(jacobian(state, nodes), state, nodes));
        return IntStream.range(0, nodes.length)
                .mapToDouble(i -> Math.abs(change[nodes[i]]) / state[nodes[i]] / scales[i])
                .max()
                .orElse(0);
    }

    /** An amount so small that even a response like B^1.2 is linear there. */
    abstract double trace();

    /** How much smaller still the other absent nodes are kept. */
    abstract double traceRatio();

    /** The factor by which a population may move before it counts as being on its way to 0, or to infinity. */
    abstract double runaway();

    /** How many Newton steps, over all attempts, are worth their cost. */
    abstract int stepLimit();

    /**
     * The Jacobian by finite differences, with steps relative to each value.
     *
     * @param central whether to step both ways where the value allows it, at twice the cost
     */
    final double[][] differences(double[] state, int[] nodes, double relativeStep, boolean central) {
        double[][] jacobian = new double[nodes.length][nodes.length];
        double[] here = change(state);
        double rarest = Arrays.stream(state).filter(value -> value > 0).min().orElse(1);
        for (int column = 0; column < nodes.length; column++) {
            int node = nodes[column];
            double step = relativeStep * (state[node] > 0 ? state[node] : rarest);
            boolean both = central && state[node] > 0;
            double[] above = change(moved(state, node, step));
            double[] below = both ? change(moved(state, node, -step)) : here;
            for (int row = 0; row < nodes.length; row++) {
                jacobian[row][column] = (above[nodes[row]] - below[nodes[row]]) / (both ? 2 * step : step);
            }
        }
        return jacobian;
    }

    private static double[] moved(double[] state, int node, double step) {
        double[] moved = state.clone();
        moved[node] += step;
        return moved;
    }
}
