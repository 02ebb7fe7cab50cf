package org.stageweb.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.observed.Clock;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/**
 * One treatment, with what a pilot run showed of it.
 *
 * @param today the metrics at today's values; NaN if that run fails
 * @param times those of the bands
 * @param observed points to draw over the bands, each named after its node or species
 */
record Arm(
        String name,
        Setup setup,
        List<String> metrics,
        double[] today,
        Web web,
        double[] times,
        List<Figure.Series> observed,
        Clock clock) {
    /** Each node, and then each species that has stages. */
    List<Species> courses() {
        List<Species> courses = new ArrayList<>();
        web.nodes().forEach(node -> courses.add(new Species(web.name(node), List.of(node))));
        web.species().stream().filter(Species::isStaged).forEach(courses::add);
        return courses;
    }

    /** The same with at most so many times, evenly spaced among its own, and the last. */
    Arm thinnedTo(int most) {
        int stride = Math.max(1, Math.ceilDiv(times.length - 1, most - 1));
        double[] kept = IntStream.range(0, times.length)
                .filter(row -> row % stride == 0 || row == times.length - 1)
                .mapToDouble(row -> times[row])
                .toArray();
        return new Arm(name, setup, metrics, today, web, kept, observed, clock);
    }

    double[] measure(Setup drawn, Trajectory run, Findings findings) {
        return metrics.stream()
                .mapToDouble(metric -> drawn.measure(metric, run, findings))
                .toArray();
    }

    /** The nodes' values at each time, time by time. They are NaN where this run has no such row, or no such node. */
    double[] states(Trajectory run) {
        int nodes = web.nodeCount();
        int[] places = web.nodes()
                .map(node -> run.web().find(web.name(node)).orElse(-1))
                .toArray();
        double[] states = new double[times.length * nodes];
        Arrays.fill(states, Double.NaN);
        for (int row = 0; row < run.rowCount(); row++) {
            int time = Arrays.binarySearch(times, run.time(row));
            if (time >= 0) {
                double[] state = run.state(row);
                for (int node = 0; node < nodes; node++) {
                    states[time * nodes + node] = places[node] < 0 ? Double.NaN : state[places[node]];
                }
            }
        }
        return states;
    }
}
