package org.stageweb.experiment.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Table;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.engine.RunMetrics;
import org.stageweb.engine.RunResult;

/**
 * All that is kept of one run, or of one task of a study.
 *
 * @param row its place in the {@link Design}, or among a study's tasks
 * @param cause why it failed; empty if it did not
 */
public record Outcome(
        int row,
        String cause,
        Map<String, Double> metrics,
        Map<String, String> verdicts,
        List<Notes.Note> notes,
        List<Table> tables,
        List<Figure> figures,
        Map<String, double[]> kept) {
    public static final List<String> BASIC_METRICS =
            RunMetrics.BASIC.stream().map(Metric::name).toList();

    public static Outcome failed(int row, RuntimeException failure) {
        boolean explained = failure instanceof RunFailure || failure instanceof InputException;
        String cause =
                explained && failure.getMessage() instanceof String text && !text.isBlank() ? text : failure.toString();
        return new Outcome(
                row, cause.replaceAll("\\s+", " "), Map.of(), Map.of(), List.of(), List.of(), List.of(), Map.of());
    }

    /**
     * Assumptions are much the same in every replicate, so only the first keeps them.
     *
     * @param byNode whether to keep each node's biomass, which has a meaning where all runs share their species
     */
    public static Outcome of(Design design, int row, RunResult result, boolean byNode) {
        Findings findings = result.findings();
        RunMetrics.addBasics(result.trajectory(), findings);
        List<Notes.Note> notes = Stream.concat(result.notes().all().stream(), findings.notes().all().stream())
                .filter(note -> note.kind() == Notes.Kind.WARNING || design.replicateOf(row) == 1)
                .toList();
        List<Figure> figures = design.isDetailed()
                ? Stream.concat(Stream.of(SeriesFigure.of(result.trajectory())), findings.figures().stream())
                        .toList()
                : List.of();
        List<Table> tables = new ArrayList<>(findings.tables());
        if (byNode && tables.stream().map(Table::name).noneMatch(RunMetrics.BIOMASS::equals)) {
            tables.add(RunMetrics.biomass(result.trajectory(), result.plan().settings()));
        }
        return new Outcome(row, "", findings.metrics(), findings.verdicts(), notes, tables, figures, Map.of());
    }

    public static Outcome of(int row, Findings findings) {
        return new Outcome(
                row,
                "",
                findings.metrics(),
                findings.verdicts(),
                findings.notes().all(),
                findings.tables(),
                findings.figures(),
                findings.kept());
    }

    public Findings findings() {
        Findings findings = new Findings(false);
        metrics.forEach(findings::metric);
        verdicts.forEach(findings::verdict);
        tables.forEach(findings::add);
        figures.forEach(findings::add);
        kept.forEach(findings::keep);
        for (Notes.Note note : notes) {
            if (note.kind() == Notes.Kind.WARNING) {
                findings.notes().warn(note.text());
            } else {
                findings.notes().assume(note.text());
            }
        }
        return findings;
    }

    public boolean hasFailed() {
        return !cause.isEmpty();
    }
}
