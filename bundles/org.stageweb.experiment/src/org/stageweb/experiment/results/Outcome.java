package org.stageweb.experiment.results;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.engine.RunResult;

/**
 * All that is kept of one run.
 *
 * @param row its place in the {@link Design}
 * @param cause why it failed; empty if it did not
 */
public record Outcome(
        int row,
        String cause,
        Map<String, Double> metrics,
        Map<String, String> verdicts,
        List<Notes.Note> notes,
        List<Table> tables,
        List<Figure> figures) {
    /** Measured on every run, so that a scenario needs no analysis to be of use. */
    public static final List<String> BASIC_METRICS =
            List.of("surviving_nodes", "surviving_species", "total_biomass", "end_time");

    public static Outcome failed(int row, RuntimeException failure) {
        boolean explained = failure instanceof RunFailure || failure instanceof InputException;
        String cause =
                explained && failure.getMessage() instanceof String text && !text.isBlank() ? text : failure.toString();
        return new Outcome(row, cause.replaceAll("\\s+", " "), Map.of(), Map.of(), List.of(), List.of(), List.of());
    }

    /** Assumptions are much the same in every replicate, so only the first keeps them. */
    public static Outcome of(Design design, int row, RunResult result) {
        Findings findings = result.findings();
        Map<String, Double> metrics = new LinkedHashMap<>(findings.metrics());
        double[] basics = basics(result.trajectory());
        for (int i = 0; i < basics.length; i++) {
            metrics.putIfAbsent(BASIC_METRICS.get(i), basics[i]);
        }
        List<Notes.Note> notes = Stream.concat(result.notes().all().stream(), findings.notes().all().stream())
                .filter(note -> note.kind() == Notes.Kind.WARNING || design.replicateOf(row) == 1)
                .toList();
        List<Figure> figures = design.isDetailed()
                ? Stream.concat(Stream.of(SeriesFigure.of(result.trajectory())), findings.figures().stream())
                        .toList()
                : List.of();
        return new Outcome(row, "", metrics, findings.verdicts(), notes, findings.tables(), figures);
    }

    private static double[] basics(Trajectory run) {
        double[] state = run.finalState();
        BitSet species = new BitSet();
        int nodes = 0;
        double total = 0;
        for (int node = 0; node < state.length; node++) {
            if (state[node] > 0 && run.dynamics().isPopulation(node)) {
                nodes++;
                total += state[node];
                species.set(run.web().speciesIndex(node));
            }
        }
        return new double[] {nodes, species.cardinality(), total, run.time(run.rowCount() - 1)};
    }

    public boolean hasFailed() {
        return !cause.isEmpty();
    }
}
