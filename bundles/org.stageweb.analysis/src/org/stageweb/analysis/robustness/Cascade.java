package org.stageweb.analysis.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stageweb.analysis.Census;
import org.stageweb.analysis.Plots;
import org.stageweb.analysis.Rows;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;

/**
 * One sequence of removals and what followed each.
 *
 * @param doomed those lost with no removal at all, who are not counted
 * @param size the number of species before the first removal
 */
record Cascade(String method, List<Species> doomed, int size, List<Removal> removals) {
    record Removal(Species removed, List<Species> followed, int left) {}

    /** @param aftermath takes a state to the one in which the consequences have played out */
    static Cascade of(
            String method, Trajectory run, double[] start, RemovalOrder order, UnaryOperator<double[]> aftermath) {
        double[] state = aftermath.apply(start.clone());
        List<Species> doomed = lost(Census.living(run, start), state);
        int size = Census.living(run, state).size();
        List<Removal> removals = new ArrayList<>();
        for (Optional<Species> next = order.next(state); next.isPresent(); next = order.next(state)) {
            for (int node : next.get().stages()) {
                state[node] = 0;
            }
            List<Species> before = Census.living(run, state);
            state = before.isEmpty() ? state : aftermath.apply(state);
            List<Species> followed = lost(before, state);
            removals.add(new Removal(next.get(), followed, before.size() - followed.size()));
        }
        return new Cascade(method, doomed, size, removals);
    }

    private static List<Species> lost(List<Species> before, double[] state) {
        return before.stream()
                .filter(species -> Census.total(species, state) == 0)
                .toList();
    }

    void summarise(Findings findings) {
        findings.metric(
                "robustness_" + method,
                IntStream.range(0, removals.size())
                        .filter(i -> 2 * removals.get(i).left() <= size)
                        .mapToDouble(i -> (i + 1.0) / size)
                        .findFirst()
                        .orElse(Double.NaN));
        findings.metric("secondary_extinctions_" + method, followedBy(removals.size()));
        if (!doomed.isEmpty()) {
            findings.notes()
                    .warn("Robustness by " + method + " does not count species that are lost with no removal at all: "
                            + Notes.list(Census.names(doomed)) + ".");
        }
    }

    private int followedBy(int removalCount) {
        return removalCount == 0 ? 0 : size - removals.get(removalCount - 1).left() - removalCount;
    }

    void addTo(Rows rows) {
        for (int i = 0; i < removals.size(); i++) {
            Removal removal = removals.get(i);
            rows.text(method)
                    .numbers(i + 1)
                    .text(removal.removed().name())
                    .numbers(removal.followed().size(), removal.left())
                    .text(Parameter.nodesText(Census.names(removal.followed())));
        }
    }

    Figure.Series curve(int colour) {
        return Figure.Series.of(
                "By " + method,
                colour == 1 ? Figure.Style.LINE : Figure.Style.DASHED,
                colour,
                Plots.positions(removals.size() + 1),
                IntStream.rangeClosed(0, removals.size())
                        .mapToDouble(this::followedBy)
                        .toArray());
    }
}
