package org.example.metamorphosis;

import java.util.List;
import java.util.Optional;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The model on one web. Each run gets its own, so unlike the model it may keep things in fields. */
final class DietShiftDynamics implements Dynamics {
    private final Web web;
    private final double[] initial;
    private final double growth;
    private final double capacity;
    private final double attack;
    private final double yieldPerPrey;
    private final double mortality;
    private final Equations equations;

    DietShiftDynamics(Web web, double[] initial, Settings settings) {
        this.web = web;
        this.initial = initial;
        growth = settings.get(DietShiftModel.GROWTH);
        capacity = settings.get(DietShiftModel.CAPACITY);
        attack = settings.get(DietShiftModel.ATTACK);
        yieldPerPrey = settings.get(DietShiftModel.YIELD);
        mortality = settings.get(DietShiftModel.MORTALITY);
        Budget flows = Budget.empty(web);
        equations = Equations.of(web, (_, density, rates) -> {
            fill(flows, density);
            for (int node = 0; node < web.nodeCount(); node++) {
                rates[node] = flows.growth()[node] + flows.recruitment()[node] - flows.upkeep()[node];
            }
            for (int link = 0; link < web.linkCount(); link++) {
                rates[web.resource(link)] -= flows.eaten()[link];
            }
        });
    }

    /** The equations, term by term. */
    private void fill(Budget flows, double[] density) {
        for (int node = 0; node < web.nodeCount(); node++) {
            boolean producer = web.isProducer(node);
            flows.growth()[node] = producer ? growth * density[node] * (1 - density[node] / capacity) : 0;
            flows.upkeep()[node] = producer ? 0 : mortality * density[node];
            flows.recruitment()[node] = 0;
        }
        for (int link = 0; link < web.linkCount(); link++) {
            int consumer = web.consumer(link);
            double eaten = web.isProducer(consumer) ? 0 : attack * density[consumer] * density[web.resource(link)];
            double gained = yieldPerPrey * eaten;
            flows.eaten()[link] = eaten;
            flows.gained()[link] = gained;
            Species species = web.speciesOf(consumer);
            if (!species.isStaged()) {
                flows.growth()[consumer] += gained;
            } else if (consumer == species.adult()) {
                flows.recruitment()[species.stages().getFirst()] += gained;
            } else {
                // Stages count from 1, so the next one has this place in the list.
                flows.recruitment()[species.stages().get(web.stage(consumer))] += gained;
                flows.recruitment()[consumer] -= gained;
            }
        }
    }

    @Override
    public Web web() {
        return web;
    }

    @Override
    public double[] initialState() {
        return initial.clone();
    }

    @Override
    public Equations equations(double[] state) {
        return equations;
    }

    @Override
    public List<ExtinctionRule> extinctionRules() {
        return List.of(ExtinctionRule.bySpecies(1e-6, 0, 1));
    }

    @Override
    public Optional<Budget> budget(double time, double[] state) {
        Budget flows = Budget.empty(web);
        fill(flows, state);
        return Optional.of(flows);
    }
}
