package org.stageweb.experiment.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Address;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.experiment.results.Results;

/** Each condition's first replicate under the other calibrations that a site's data allow as well. */
final class Versions {
    static final String TABLE = "range";

    private static final List<String> COLUMNS = List.of("version", "metric", "value", "failure");

    private record Key(int condition, String metric) {}

    private final Map<Key, Map<String, Double>> values = new HashMap<>();
    private int failed;

    Versions(Results results) {
        if (COLUMNS.equals(results.tables().get(TABLE))) {
            results.forEachOutcome(outcome -> outcome.tables().stream()
                    .filter(table -> TABLE.equals(table.name()))
                    .flatMap(table -> table.rows().stream())
                    .forEach(cells -> add(
                            results.design().conditionOf(outcome.row()),
                            results.design().freeName(cells.get(1)),
                            cells)));
        }
    }

    private void add(int condition, String metric, List<String> cells) {
        if ("NA".equals(cells.get(3))) {
            values.computeIfAbsent(new Key(condition, metric), _ -> new HashMap<>())
                    .put(cells.getFirst(), Numbers.parse(cells.get(2)).orElse(Double.NaN));
        } else {
            failed++;
        }
    }

    boolean exist() {
        return !values.isEmpty();
    }

    /** By the version's name; none for a measure that the versions do not record. */
    Map<String, Double> of(Measure measure, int condition) {
        String name = measure.population()
                .map(population -> Address.ofNode(
                                measure.name().substring(0, measure.name().indexOf('[')), population.name())
                        .toString())
                .orElse(measure.name());
        return values.getOrDefault(new Key(condition, name), Map.of());
    }

    /** Ends a sentence on what a range is. */
    String inWords() {
        return "the range over calibrations that fit the site's data equally well"
                + (failed > 0
                        ? "; it leaves out " + Notes.count(failed, "run") + " that failed, which range.csv lists."
                        : ".");
    }
}
