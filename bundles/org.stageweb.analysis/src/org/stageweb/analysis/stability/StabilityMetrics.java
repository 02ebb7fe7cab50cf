package org.stageweb.analysis.stability;

import java.util.List;
import org.stageweb.api.run.Metric;

/** The numbers that {@link Stability} reports. */
final class StabilityMetrics {
    private static final String RATE = "per unit of " + Metric.TIME;

    static final List<Metric> ALL = List.of(
            Metric.yesOrNo(
                    "equilibrium_found",
                    "Equilibrium holds all survivors",
                    "An equilibrium, or a state that repeats each period, was found that holds every node alive at the end."),
            Metric.yesOrNo(
                    "stable",
                    "Came to rest at a stable equilibrium",
                    "The equilibrium is stable, and the run has reached it. It is 0 for a run that is still on its way."),
            Metric.yesOrNo(
                    "locally_stable",
                    "Equilibrium is stable",
                    "An equilibrium was found, and small disturbances of it fade. The run need not have reached it."),
            Metric.yesOrNo(
                    "equilibrium_reached",
                    "Equilibrium reached",
                    "It holds all survivors, and each species ends within equilibriumDistance of it."),
            Metric.amount(
                    "equilibrium_distance",
                    "Distance from the equilibrium",
                    "",
                    "The largest relative gap between a species' final total and its total at the equilibrium."),
            Metric.amount(
                    "forcing_period",
                    "Period of the repeating state",
                    Metric.TIME,
                    "The time after which the model's steps and all forcing repeat; undefined if nothing does."),
            real("jacobian", "Jacobian"),
            imaginary("jacobian", "Jacobian"),
            real("community_matrix", "community matrix"),
            imaginary("community_matrix", "community matrix"),
            real("structure_matrix", "structure matrix"),
            imaginary("structure_matrix", "structure matrix"),
            Metric.amount(
                    "multiplier",
                    "Largest multiplier",
                    "",
                    "The factor by which one period multiplies the least damped disturbance; below 1 is stable."),
            Metric.amount(
                    "self_effect_basal_max",
                    "Largest self-effect of a producer",
                    RATE,
                    "The largest diagonal entry of the community matrix among the producers."),
            Metric.amount(
                    "self_effect_top_max_abs",
                    "Strongest self-effect of a top predator",
                    RATE,
                    "The largest absolute diagonal entry of the community matrix among consumers that nothing eats."),
            Metric.amount(
                    "self_effect_other_min",
                    "Least self-effect of an eaten consumer",
                    RATE,
                    "The smallest diagonal entry of the community matrix among consumers that are eaten."));

    private StabilityMetrics() {}

    private static Metric real(String key, String matrix) {
        return Metric.amount(
                key + "_real",
                "Dominant eigenvalue of the " + matrix,
                RATE,
                "The largest real part among the eigenvalues of the " + matrix + "; below 0 is stable.");
    }

    private static Metric imaginary(String key, String matrix) {
        return Metric.amount(
                key + "_imaginary",
                "Dominant frequency of the " + matrix,
                "radians " + RATE,
                "The imaginary part of the dominant eigenvalue of the " + matrix + ".");
    }
}
