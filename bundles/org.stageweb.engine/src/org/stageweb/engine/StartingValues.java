package org.stageweb.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.stageweb.api.Address;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** Applies {@code initial[...]}. For a species it is the total, which its stages share as they did before. */
final class StartingValues {
    private StartingValues() {}

    /** The web with the starting values typed in, as far as it has the nodes; a model may add others. */
    static Web typedInto(Web web, List<Adjustment> starts, Function<Web, Dynamics> preparing) {
        if (starts.stream().allMatch(one -> isPlain(one, web))) {
            return TraitCells.apply(web, starts, same -> same);
        }
        Dynamics dynamics = preparing.apply(web);
        double[] state = dynamics.initialState();
        WebBuilder typed = web.toBuilder();
        for (Adjustment start : starts) {
            int[] nodes = change(start, dynamics.web(), state);
            if (canType(start, web, dynamics.web())) {
                for (int node : nodes) {
                    typed.nodeTraits()
                            .set(
                                    Trait.INITIAL,
                                    web.find(dynamics.web().name(node)).orElseThrow(),
                                    state[node]);
                }
            }
        }
        return typed.build();
    }

    /** Sets the starting values that {@link #typedInto} could not. */
    static void finish(List<Adjustment> starts, Web given, Web simulated, double[] state) {
        if (!starts.stream().allMatch(one -> isPlain(one, given))) {
            starts.stream()
                    .filter(start -> !canType(start, given, simulated))
                    .forEach(start -> change(start, simulated, state));
        }
    }

    private static boolean isPlain(Adjustment start, Web web) {
        return !start.address().factor() && start.address().rows(web).length == 1;
    }

    private static boolean canType(Adjustment start, Web given, Web simulated) {
        int[] nodes = start.address().rows(simulated);
        return nodes.length == start.address().rows(given).length
                && Arrays.stream(nodes)
                        .allMatch(node -> given.find(simulated.name(node)).stream()
                                .anyMatch(same -> given.speciesOf(same).stages().size()
                                        == simulated.speciesOf(node).stages().size()));
    }

    private static int[] change(Adjustment start, Web web, double[] state) {
        int[] nodes = start.address().requireRows(web);
        double total = Arrays.stream(nodes).mapToDouble(node -> state[node]).sum();
        double value = start.number();
        boolean each = nodes.length == 1 || start.address().names().getFirst().isEmpty();
        for (int node : nodes) {
            if (start.address().factor()) {
                state[node] *= value;
            } else {
                state[node] = each ? value : total > 0 ? value * (state[node] / total) : value / nodes.length;
            }
        }
        return nodes;
    }

    /** The value at an address; NaN under {@code *} if the nodes differ. */
    static double value(Address address, Dynamics dynamics) {
        double[] state = dynamics.initialState();
        double[] values = Arrays.stream(address.requireRows(dynamics.web()))
                .mapToDouble(node -> state[node])
                .toArray();
        if (!address.names().getFirst().isEmpty()) {
            return Arrays.stream(values).sum();
        }
        return Arrays.stream(values).distinct().count() == 1 ? values[0] : Double.NaN;
    }
}
