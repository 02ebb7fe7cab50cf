package org.example.metamorphosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** Finds the stage of each species that is worst fed at the end of a run. It suits any model that has a budget. */
public final class Bottleneck implements Analysis {
    @Override
    public String description() {
        return "Which life stage gains the least food for its numbers, and how much of a species is young.";
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        Web web = run.web();
        double[] state = run.finalState();
        Budget flows = run.dynamics()
                .budget(run.time(run.rowCount() - 1), state)
                .orElseThrow(() -> new InputException("the analysis bottleneck needs a model that has a budget"));
        IntToDoubleFunction gain = node -> Arrays.stream(web.dietLinks(node))
                .mapToDouble(link -> flows.gained()[link] / state[node])
                .sum();

        List<List<String>> rows = new ArrayList<>();
        DoubleSummaryStatistics youngShares = new DoubleSummaryStatistics();
        for (Species species : web.species()) {
            if (species.isStaged() && species.stages().stream().allMatch(node -> state[node] > 0)) {
                int worst = Collections.min(species.stages(), Comparator.comparingDouble(gain::applyAsDouble));
                double total = species.stages().stream()
                        .mapToDouble(node -> state[node])
                        .sum();
                youngShares.accept(1 - state[species.adult()] / total);
                rows.add(List.of(species.name(), web.name(worst), Numbers.text(gain.applyAsDouble(worst))));
            }
        }
        findings.metric("young_share", rows.isEmpty() ? Double.NaN : youngShares.getAverage());
        findings.add(new Table("bottlenecks", List.of("species", "stage", "gain_per_capita"), rows));
    }
}
