package org.stageweb.atn.seasonal;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Trajectory;

/** The biomasses at the last season ends of a run, before each yearly step. */
final class SeasonRecords {
    static final Parameter<Integer> RECORDS = Parameter.integer("records", 100, Range.atLeast(2))
            .label("Season ends to use")
            .unit("years")
            .help("Means and CVs use this many last season ends.")
            .source(Source.recovered("the code of Bland et al. 2019"));

    private final List<double[]> records;

    SeasonRecords(Trajectory run, Settings settings) {
        if (!(run.dynamics() instanceof SeasonalDynamics)) {
            throw new InputException("this analysis needs model bland-2019 or nonaka-2021");
        }
        int[] rows = run.rowsAtMultiplesOf(run.modelSettings().get(SeasonalParameters.SEASON_LENGTH), "seasonLength");
        records = Arrays.stream(rows)
                .skip(Math.max(0, rows.length - settings.get(RECORDS)))
                .mapToObj(run::state)
                .toList();
    }

    boolean lives(int node) {
        return records.getLast()[node] > 0;
    }

    /** The sum over some nodes, by year. */
    double[] total(List<Integer> nodes) {
        double[] totals = new double[records.size()];
        for (int year = 0; year < totals.length; year++) {
            for (int node : nodes) {
                totals[year] += records.get(year)[node];
            }
        }
        return totals;
    }

    double mean(int node) {
        return StatUtils.mean(total(List.of(node)));
    }

    /** The sample standard deviation over the mean; NaN for nothing but zeros. */
    static double variation(double[] values) {
        return Math.sqrt(StatUtils.variance(values)) / StatUtils.mean(values);
    }
}
