package org.stageweb.api.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stageweb.api.Notes;

/** What analyses found in one run. */
public final class Findings {
    private final boolean detailed;
    private boolean oneOfMany;
    private Optional<Findings> earlier = Optional.empty();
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

    /** Empty findings for a run that will be looked at, but beside many like it: along a sweep, or as a slider moves. */
    public static Findings oneOfMany() {
        Findings findings = new Findings(true);
        findings.oneOfMany = true;
        return findings;
    }

    /** Whether many runs like this one are being made, so that an analysis should not search over reruns of its own. */
    public boolean isOneOfMany() {
        return oneOfMany || !detailed;
    }

    /** Empty findings through which these can still be read, as each analysis of a run gets them. */
    public Findings followedBy() {
        Findings next = new Findings(detailed);
        next.oneOfMany = oneOfMany;
        next.earlier = Optional.of(this);
        return next;
    }

    /** Only what was added to these findings themselves. */
    public Findings additions() {
        Findings own = new Findings(detailed);
        own.metrics.putAll(metrics);
        own.verdicts.putAll(verdicts);
        own.arrays.putAll(arrays);
        own.tables.addAll(tables);
        own.figures.addAll(figures);
        own.notes.addAll(notes);
        return own;
    }

    private <T> Map<String, T> withEarlier(Map<String, T> own, Function<Findings, Map<String, T>> ofEarlier) {
        if (earlier.isEmpty()) {
            return Collections.unmodifiableMap(own);
        }
        Map<String, T> all = new LinkedHashMap<>(ofEarlier.apply(earlier.get()));
        all.putAll(own);
        return Collections.unmodifiableMap(all);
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
        return withEarlier(metrics, Findings::metrics);
    }

    /** The words by name, in the order they were added. */
    public Map<String, String> verdicts() {
        return withEarlier(verdicts, Findings::verdicts);
    }

    /** The tables, in the order they were added. */
    public List<Table> tables() {
        return Stream.concat(earlier.stream().flatMap(before -> before.tables().stream()), tables.stream())
                .toList();
    }

    /** The figures, in the order they were added. */
    public List<Figure> figures() {
        return Stream.concat(earlier.stream().flatMap(before -> before.figures().stream()), figures.stream())
                .toList();
    }

    /** Where an analysis explains itself in sentences. */
    public Notes notes() {
        return notes;
    }
}
