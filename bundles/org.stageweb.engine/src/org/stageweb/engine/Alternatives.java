package org.stageweb.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Setup;

/** A run's results under the other preparations that its data allow as well, such as other calibrations. */
public final class Alternatives {
    /** The name of the table. */
    public static final String RANGE = "range";

    private Alternatives() {}

    /** Each metric and each species' mean under each alternative, if there is any. One that fails has a row that says why. */
    public static Optional<Table> of(RunResult result) {
        Setup setup = new Replicate(result.plan(), 1, 1).setup(Progress.NONE);
        List<List<String>> rows = new ArrayList<>();
        result.trajectory().rerun().alternatives().forEach((label, rerun) -> {
            try {
                Trajectory run = rerun.run();
                Findings findings = new Findings(false);
                setup.analyse(run, findings);
                findings.metrics().forEach((name, value) -> rows.add(List.of(label, name, Numbers.text(value), "NA")));
                for (List<String> cells :
                        RunMetrics.biomass(run, result.plan().settings()).rows()) {
                    String name = "NA".equals(cells.get(1)) ? cells.getFirst() : cells.get(1);
                    rows.add(List.of(label, Address.ofNode("mean_biomass", name).toString(), cells.get(2), "NA"));
                }
            } catch (InputException | RunFailure e) {
                rows.add(List.of(label, "NA", "NA", String.valueOf(e.getMessage())));
            }
        });
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Table(RANGE, List.of("version", "metric", "value", "failure"), rows));
    }
}
