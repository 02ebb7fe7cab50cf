package org.stageweb.experiment.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Table;

/** Reads a results folder, also while another thread or process fills it. It needs none of the plug-ins that ran. */
public final class ResultsReader {
    private static final int MAX_NOTED_RUNS = 40;

    private final Path folder;
    private final Manifest manifest;
    private final Design design;
    private final BitSet done = new BitSet();
    private final BitSet failed = new BitSet();
    private final long[] offsets;
    private final String[] causes;
    private final Map<String, double[]> metrics = new HashMap<>();
    private final Map<String, String[]> verdicts = new HashMap<>();
    private final ColumnOrder columnOrder = new ColumnOrder();
    private final Map<String, ColumnOrder> tables = new TreeMap<>();
    private final TreeMap<Integer, List<Notes.Note>> notes = new TreeMap<>();
    private final Map<String, String> freeNames = new HashMap<>();
    private long length;

    /** @throws InputException if the folder holds no results */
    public ResultsReader(Path folder) {
        if (!ResultsFolder.holdsResults(folder)) {
            throw InputException.in(
                    folder,
                    Files.exists(folder)
                            ? "this is not a results folder: it has no run.json"
                            : "there is no such folder");
        }
        this.folder = folder;
        manifest = Manifest.read(folder.resolve(Manifest.FILE));
        design = manifest.design();
        offsets = new long[design.rows()];
        causes = new String[design.rows()];
        for (String name : Outcome.BASIC_METRICS) {
            metric(name, Integer.MAX_VALUE, Outcome.BASIC_METRICS.indexOf(name));
        }
    }

    /** The runs that have ended by now. Only what is new since the last call is read. */
    public synchronized Results read() {
        length = Journal.scan(folder.resolve(Journal.FILE), length, this::add);
        Map<String, List<String>> tableColumns = new TreeMap<>();
        tables.forEach((name, columns) -> tableColumns.put(name, columns.names()));
        return new Results(
                folder,
                manifest,
                new Results.Rows((BitSet) done.clone(), (BitSet) failed.clone(), offsets, causes),
                ordered(metrics),
                ordered(verdicts),
                tableColumns,
                notes.values().stream().flatMap(List::stream).distinct().toList());
    }

    private <T> Map<String, T> ordered(Map<String, T> columns) {
        Map<String, T> ordered = new LinkedHashMap<>();
        columnOrder.names().stream().filter(columns::containsKey).forEach(name -> ordered.put(name, columns.get(name)));
        return ordered;
    }

    private void add(Outcome outcome, long offset) {
        int row = outcome.row();
        if (row >= design.rows() && manifest.isStudy()) {
            // Only a study's first batch is laid out in advance.
            return;
        }
        if (row >= design.rows()) {
            throw InputException.in(folder, "its run.json does not belong to its " + Journal.FILE);
        }
        done.set(row);
        failed.set(row, outcome.hasFailed());
        offsets[row] = offset;
        causes[row] = outcome.cause().intern();
        int position = 0;
        for (Map.Entry<String, Double> metric : outcome.metrics().entrySet()) {
            metric(metric.getKey(), row, position++)[row] = metric.getValue();
        }
        for (Map.Entry<String, String> verdict : outcome.verdicts().entrySet()) {
            boolean alsoMetric = outcome.metrics().containsKey(verdict.getKey());
            String name = column(verdict.getKey() + (alsoMetric ? "_verdict" : ""), row, position++);
            verdicts.computeIfAbsent(name, _ -> new String[design.rows()])[row] =
                    verdict.getValue().intern();
        }
        for (Table table : outcome.tables()) {
            ColumnOrder columns = tables.computeIfAbsent(table.name(), _ -> new ColumnOrder());
            for (String column : table.columns()) {
                columns.see(column, row, position++);
            }
        }
        if (!outcome.notes().isEmpty()) {
            notes.put((design.replicateOf(row) - 1) * design.conditions() + design.conditionOf(row), outcome.notes());
            if (notes.size() > MAX_NOTED_RUNS) {
                notes.pollLastEntry();
            }
        }
    }

    private double[] metric(String name, int row, int position) {
        return metrics.computeIfAbsent(column(name, row, position), _ -> {
            double[] values = new double[design.rows()];
            Arrays.fill(values, Double.NaN);
            return values;
        });
    }

    private String column(String name, int row, int position) {
        String free = freeNames.computeIfAbsent(name, design::freeName);
        columnOrder.see(free, row, position);
        return free;
    }
}
