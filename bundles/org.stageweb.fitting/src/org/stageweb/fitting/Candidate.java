package org.stageweb.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Numbers;
import org.stageweb.api.study.Setup;

/**
 * One of the things that are fitted to the same data: a run, and what may move in it.
 *
 * @param treatment the scenario's treatment that it comes from
 * @param free the anomalies come last
 * @param anomalyTimes the table's times at which the anomalies' periods start, and the last one ends; or empty
 */
record Candidate(String name, String treatment, Setup setup, List<FreeValue> free, double[] anomalyTimes) {
    int anomalies() {
        return Math.max(0, anomalyTimes.length - 1);
    }

    /** A run with the values at a point of the search. */
    Setup at(Setup run, double[] point) {
        Setup moved = run;
        for (int i = 0; i < point.length; i++) {
            moved = moved.set(free.get(i).address(), free.get(i).fromSearch(point[i]));
        }
        return moved;
    }

    /** The values at a point, by address. */
    Map<String, String> values(double[] point) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < point.length; i++) {
            values.put(free.get(i).address(), Numbers.text(free.get(i).fromSearch(point[i])));
        }
        return values;
    }

    List<String> addresses() {
        return free.stream().map(FreeValue::address).toList();
    }
}
