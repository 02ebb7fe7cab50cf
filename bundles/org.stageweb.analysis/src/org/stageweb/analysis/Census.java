package org.stageweb.analysis;

import java.util.List;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;

/** Who is alive in a state. Nutrients and other nodes that are not populations never count. */
public final class Census {
    private Census() {}

    /** The sum over a species' stages. */
    public static double total(Species species, double[] state) {
        double total = 0;
        for (int node : species.stages()) {
            total += state[node];
        }
        return total;
    }

    /** The species that are populations, dead or alive. */
    public static List<Species> species(Trajectory run) {
        return run.web().species().stream()
                .filter(species -> run.dynamics().isPopulation(species.adult()))
                .toList();
    }

    /** The species with a stage above 0. */
    public static List<Species> living(Trajectory run, double[] state) {
        return species(run).stream()
                .filter(species -> total(species, state) > 0)
                .toList();
    }

    public static List<String> names(List<Species> species) {
        return species.stream().map(Species::name).toList();
    }

    /** The nodes of some species. */
    public static List<Integer> stages(List<Species> species) {
        return species.stream().flatMap(one -> one.stages().stream()).toList();
    }
}
