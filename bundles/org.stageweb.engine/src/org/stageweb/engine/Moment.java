package org.stageweb.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;

/**
 * The model as it was at some rows of a run.
 *
 * @param harvest per-capita rates by node
 */
record Moment(Dynamics dynamics, double[] memory, double[] harvest, Optional<Glide> glide) {
    record Glide(Dynamics target, double[] harvestChange, double departure, double arrival) {
        double share(double time) {
            return (time - departure) / (arrival - departure);
        }
    }

    double[] harvestRates(double time) {
        double[] rates = harvest.clone();
        glide.ifPresent(way -> Arrays.setAll(rates, node -> rates[node] + way.share(time) * way.harvestChange()[node]));
        return rates;
    }

    /** Within a glide the flows are blended, as the rates are. */
    Optional<Budget> budget(double time, double[] state) {
        Optional<Budget> own = budget(dynamics, time, state);
        if (glide.isEmpty() || own.isEmpty()) {
            return own;
        }
        Budget from = own.get();
        double share = glide.get().share(time);
        return budget(glide.get().target(), time, state)
                .map(to -> new Budget(
                        blend(from.growth(), to.growth(), share),
                        blend(from.recruitment(), to.recruitment(), share),
                        blend(from.upkeep(), to.upkeep(), share),
                        blend(from.eaten(), to.eaten(), share),
                        blend(from.gained(), to.gained(), share)));
    }

    private Optional<Budget> budget(Dynamics model, double time, double[] state) {
        double[] live = model.memory();
        double[] latest = live.clone();
        System.arraycopy(memory, 0, live, 0, live.length);
        try {
            return model.budget(time, state);
        } finally {
            System.arraycopy(latest, 0, live, 0, live.length);
        }
    }

    private static double[] blend(double[] from, double[] to, double share) {
        return IntStream.range(0, from.length)
                .mapToDouble(i -> from[i] + share * (to[i] - from[i]))
                .toArray();
    }
}
