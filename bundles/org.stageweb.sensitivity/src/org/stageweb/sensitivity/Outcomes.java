package org.stageweb.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stageweb.api.study.Evaluator.Result;

/** What came of one treatment's runs. */
final class Outcomes {
    /** What became of a run. */
    enum Fate {
        KEPT,
        REJECTED,
        FAILED
    }

    final Arm arm;
    /** By point. */
    final Fate[] fates;
    /** By metric and point; NaN unless the run was kept. */
    final double[][] outputs;
    /** Those of the kept draws, as {@link Arm#states} gives them. */
    final List<double[]> trajectories = new ArrayList<>();
    /** By filter, the runs that it was the first to reject. */
    final int[] rejections;

    final List<String> failures = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    private Outcomes(Arm arm, int points, int filters) {
        this.arm = arm;
        fates = new Fate[points];
        outputs = new double[arm.metrics().size()][points];
        Arrays.stream(outputs).forEach(column -> Arrays.fill(column, Double.NaN));
        rejections = new int[filters];
    }

    /** By treatment, from the results of all tasks or of the first ones. */
    static List<Outcomes> of(Plan plan, List<Result> results) {
        int arms = plan.arms().size();
        int points = results.size() / arms;
        List<Outcomes> all = plan.arms().stream()
                .map(arm -> new Outcomes(arm, points, plan.filters().size()))
                .toList();
        int task = 0;
        for (Result result : results) {
            if (task < points * arms) {
                // Where the first treatment failed, the filters could not be applied.
                boolean barred =
                        task % arms > 0 && !plan.filters().isEmpty() && all.getFirst().fates[task / arms] != Fate.KEPT;
                all.get(task % arms).add(task / arms, result, barred);
            }
            task++;
        }
        return all;
    }

    private void add(int point, Result result, boolean barred) {
        Double filter = result.findings().metrics().get(Plan.REJECTED);
        if (result.hasFailed()) {
            fates[point] = Fate.FAILED;
            failures.add(result.failure());
        } else if (filter != null || barred) {
            fates[point] = Fate.REJECTED;
            if (filter != null) {
                rejections[filter.intValue()]++;
            }
        } else {
            fates[point] = Fate.KEPT;
            double[] values = result.findings().kept().getOrDefault(Plan.METRICS, new double[0]);
            for (int metric = 0; metric < values.length; metric++) {
                outputs[metric][point] = Double.isFinite(values[metric]) ? values[metric] : Double.NaN;
            }
            double[] states = result.findings().kept().get(Plan.STATES);
            if (states != null) {
                trajectories.add(states);
            }
            String warning = result.findings().verdicts().get(Plan.WARNING);
            if (warning != null) {
                warnings.add(warning);
            }
        }
    }

    int count(Fate fate) {
        return (int) Arrays.stream(fates).filter(fate::equals).count();
    }
}
