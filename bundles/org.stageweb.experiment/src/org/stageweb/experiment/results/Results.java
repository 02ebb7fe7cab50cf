package org.stageweb.experiment.results;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;

/** The runs of a results folder that had ended when it was read. It never changes, and any thread may use it. */
public final class Results {
    /** The arrays are shared with the reader, which fills only rows that are not yet done here. */
    record Rows(BitSet done, BitSet failed, long[] offsets, String[] causes) {}

    private final Path folder;
    private final Manifest manifest;
    private final Design design;
    private final Rows rows;
    private final Map<String, double[]> metrics;
    private final Map<String, String[]> verdicts;
    private final Map<String, List<String>> tables;
    private final List<Notes.Note> notes;

    Results(
            Path folder,
            Manifest manifest,
            Rows rows,
            Map<String, double[]> metrics,
            Map<String, String[]> verdicts,
            Map<String, List<String>> tables,
            List<Notes.Note> notes) {
        this.folder = folder;
        this.manifest = manifest;
        design = manifest.design();
        this.rows = rows;
        this.metrics = metrics;
        this.verdicts = verdicts;
        this.tables = tables;
        this.notes = notes;
    }

    /** Reads a folder once. To follow one that is filling, keep a {@link ResultsReader}. */
    public static Results read(Path folder) {
        return new ResultsReader(folder).read();
    }

    public Path folder() {
        return folder;
    }

    public Manifest manifest() {
        return manifest;
    }

    public Design design() {
        return design;
    }

    /** The rows of the runs that have ended, failed ones included, in order. */
    public IntStream rows() {
        return rows.done().stream();
    }

    public int doneCount() {
        return rows.done().cardinality();
    }

    public int doneCount(int condition) {
        return ofCondition(rows.done(), condition);
    }

    public int failedCount() {
        return rows.failed().cardinality();
    }

    public int failedCount(int condition) {
        return ofCondition(rows.failed(), condition);
    }

    private int ofCondition(BitSet set, int condition) {
        return set.get(design.row(condition, 1), design.row(condition + 1, 1)).cardinality();
    }

    /** The number of runs that the folder is meant to hold. */
    public int plannedCount() {
        return manifest.shard().size(design);
    }

    public boolean isComplete() {
        return doneCount() == plannedCount();
    }

    /** Why the run failed; empty if it did not. */
    public String cause(int row) {
        return rows.failed().get(row) ? rows.causes()[row] : "";
    }

    public List<String> metrics() {
        return List.copyOf(metrics.keySet());
    }

    /** NaN where the run failed, has not ended, or left the metric undefined. */
    public double value(String metric, int row) {
        double[] column = metrics.get(metric);
        return column != null && rows.done().get(row) ? column[row] : Double.NaN;
    }

    /** A condition's {@link #value}s by replicate, so those of two treatments pair up. */
    public double[] values(String metric, int condition) {
        return byReplicate(condition, row -> value(metric, row));
    }

    /** Whether a metric has more than one value, and so is worth a figure. */
    public boolean varies(String metric) {
        return defined(metric).distinct().limit(2).count() == 2;
    }

    private DoubleStream defined(String metric) {
        return rows().mapToDouble(row -> value(metric, row)).filter(Double::isFinite);
    }

    public List<String> verdicts() {
        return List.copyOf(verdicts.keySet());
    }

    /** Empty where the run gave none. */
    public String word(String verdict, int row) {
        String[] column = verdicts.get(verdict);
        return column != null && rows.done().get(row) ? Objects.requireNonNullElse(column[row], "") : "";
    }

    /** The words that a verdict took, in alphabetical order. */
    public List<String> words(String verdict) {
        return rows().mapToObj(row -> word(verdict, row))
                .filter(word -> !word.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** By replicate, 1 where a verdict is this word, 0 where it is another, and NaN where there is none. */
    public double[] matches(String verdict, String word, int condition) {
        return byReplicate(
                condition,
                row -> word(verdict, row).isEmpty()
                        ? Double.NaN
                        : word(verdict, row).equals(word) ? 1 : 0);
    }

    private double[] byReplicate(int condition, IntToDoubleFunction ofRow) {
        return IntStream.range(design.row(condition, 1), design.row(condition + 1, 1))
                .mapToDouble(ofRow)
                .toArray();
    }

    /** The columns of each table that analyses made, by its name. */
    public Map<String, List<String>> tables() {
        return Collections.unmodifiableMap(tables);
    }

    /** What the first runs assumed and warned of. */
    public List<Notes.Note> notes() {
        return notes;
    }

    /** Reads every run's whole outcome from disk, with its tables and figures, in the order of the rows. */
    public void forEachOutcome(Consumer<Outcome> reader) {
        Journal.readAt(
                folder.resolve(Journal.FILE),
                rows().mapToLong(row -> rows.offsets()[row]).toArray(),
                reader);
    }
}
