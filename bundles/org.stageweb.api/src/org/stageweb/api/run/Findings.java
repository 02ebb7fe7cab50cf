package org.stageweb.api.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Notes;

/** What analyses found in one run. */
public final class Findings {
    private final boolean detailed;
    private final Map<String, Double> metrics = new LinkedHashMap<>();
    private final Map<String, String> verdicts = new LinkedHashMap<>();
    private final Map<String, double[]> arrays = new LinkedHashMap<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Notes notes = new Notes();

    /**
     * Empty findings. The engine makes them for an analysis; a test can too.
     *
     * @param detailed whether a person will look at this run, as opposed to its being one replicate of many
     */
    public Findings(boolean detailed) {
        this.detailed = detailed;
    }

    /** Whether figures and tables of detail are worth making. */
    public boolean isDetailed() {
        return detailed;
    }

    /** Adds a column of {@code replicates.csv}. Names are in snake_case; NaN means undefined. */
    public void metric(String name, double value) {
        metrics.put(name, value);
    }

    /** Adds a yes or no as 1 or 0, whose mean over replicates is a share. */
    public void metric(String name, boolean value) {
        metric(name, value ? 1 : 0);
    }

    /** Adds a column of {@code replicates.csv} that holds a word. */
    public void verdict(String name, String word) {
        verdicts.put(name, word);
    }

    /** Keeps numbers for the study that asked for them, such as a trajectory. They go in no table. */
    public void keep(String name, double[] values) {
        arrays.put(name, values.clone());
    }

    /** The arrays that were kept, by name. Do not change them. */
    public Map<String, double[]> kept() {
        return Collections.unmodifiableMap(arrays);
    }

    /** Adds rows to the results file of the table's name. */
    public void add(Table table) {
        tables.add(table);
    }

    /** Adds a figure. Make one only if {@link #isDetailed()}. */
    public void add(Figure figure) {
        figures.add(figure);
    }

    /** The numbers by name, in the order they were added. */
    public Map<String, Double> metrics() {
        return Collections.unmodifiableMap(metrics);
    }

    /** The words by name, in the order they were added. */
    public Map<String, String> verdicts() {
        return Collections.unmodifiableMap(verdicts);
    }

    /** The tables, in the order they were added. */
    public List<Table> tables() {
        return List.copyOf(tables);
    }

    /** The figures, in the order they were added. */
    public List<Figure> figures() {
        return List.copyOf(figures);
    }

    /** Where an analysis explains itself in sentences. */
    public Notes notes() {
        return notes;
    }
}
