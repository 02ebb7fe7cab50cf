package org.stageweb.experiment.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Orders names as a reader of the sorted rows would first meet them, in whatever order the rows arrived. */
final class ColumnOrder {
    private final Map<String, Long> firstSeen = new HashMap<>();

    void see(String name, int row, int position) {
        firstSeen.merge(name, (long) row << Integer.SIZE | position, Math::min);
    }

    List<String> names() {
        return firstSeen.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
