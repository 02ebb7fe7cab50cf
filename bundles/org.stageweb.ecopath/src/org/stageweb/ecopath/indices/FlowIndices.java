package org.stageweb.ecopath.indices;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;

/** The indices of a run's mean flows. */
public final class FlowIndices implements Analysis {
    private static final Parameter<Double> TRANSIENT = Parameter.number("transientShare", 0.5, Range.SHARE)
            .unit("share of the run")
            .help("The first part of the run, which is left out of the mean flows.")
            .source(Source.ourChoice("a share does not depend on the model's time unit"));

    @Override
    public String description() {
        return "Network indices of the mean flows: throughput, cycling, ascendency, omnivory, transfer efficiencies,"
                + " mixed trophic impacts and keystoneness; and a flow diagram.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TRANSIENT, Indices.IMPACTS);
    }

    @Override
    public List<Metric> metrics() {
        return Indices.METRICS;
    }

    @Override
    public void analyse(Trajectory run, Settings settings, Findings findings) {
        int last = run.rowCount() - 1;
        double from = settings.get(TRANSIENT) * run.time(last);
        int firstRow = IntStream.range(0, last)
                .filter(row -> run.time(row) >= from)
                .findFirst()
                .orElse(last);
        Optional<Indices> indices = Networks.simulated(run, firstRow).map(Indices::new);
        if (indices.isEmpty()) {
            findings.notes().warn("This model does not give its flows.");
            Indices.METRICS.forEach(metric -> findings.metric(metric.name(), Double.NaN));
            return;
        }
        indices.get().values().forEach(findings::metric);
        if (findings.isDetailed()) {
            Portrait portrait = new Portrait(indices.get(), settings, findings.notes());
            Stream.of(portrait.nodes(), portrait.levels(), portrait.impacts())
                    .map(Tabulation::exact)
                    .forEach(findings::add);
            portrait.figures().forEach(findings::add);
        }
    }
}
