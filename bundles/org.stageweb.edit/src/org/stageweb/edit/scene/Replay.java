package org.stageweb.edit.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** A finished run, read one moment at a time for the diagram. It uses the run's model, so keep it to one thread. */
public final class Replay {
    /**
     * One moment, on the nodes and links of the drawn web. Values are NaN where the run has no such node or link, or its
     * model tells no flows.
     *
     * @param biomass by node, in the model's unit
     * @param flow by link: what the resource loses per unit time
     * @param mostBiomass the largest biomass of any node during the run
     * @param mostFlow the largest flow at this moment or at evenly spaced others
     */
    public record Moment(double time, double[] biomass, double[] flow, double mostBiomass, double mostFlow) {}

    private static final int MOMENTS_SAMPLED = 20;

    private final Trajectory run;
    private final double mostBiomass;
    private final double mostFlow;

    public Replay(Trajectory run) {
        this.run = run;
        mostBiomass = run.web()
                .nodes()
                .filter(run.dynamics()::isPopulation)
                .mapToDouble(node -> largest(run.series(node)))
                .max()
                .orElse(0);
        // The start is left out: flows there are far from any the web keeps up.
        mostFlow = IntStream.rangeClosed(1, MOMENTS_SAMPLED)
                .mapToDouble(part -> largest(flows((int) ((run.rowCount() - 1L) * part / MOMENTS_SAMPLED))))
                .max()
                .orElse(0);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    }

    private double[] flows(int row) {
        return run.dynamics()
                .budget(run.time(row), run.state(row))
                .map(Budget::eaten)
                .orElse(new double[0]);
    }

    public boolean isOf(Trajectory other) {
        return run == other;
    }

    /** Matches nodes by name. Stages that only the run has count towards the drawn node of their species. */
    public Moment at(int row, Web drawn) {
        Web simulated = run.web();
        int[] drawnNode = simulated
                .nodes()
                .map(node -> drawn.find(simulated.name(node))
                        .orElse(drawn.find(simulated.speciesOf(node).name()).orElse(-1)))
                .toArray();
        double[] state = run.state(row);
        double[] biomass = unknown(drawn.nodeCount());
        simulated
                .nodes()
                .filter(node -> drawnNode[node] >= 0)
                .forEach(node -> add(biomass, drawnNode[node], state[node]));

        Map<List<Integer>, Integer> drawnLink = new HashMap<>();
        for (int link = 0; link < drawn.linkCount(); link++) {
            drawnLink.put(List.of(drawn.consumer(link), drawn.resource(link)), link);
        }
        double[] eaten = flows(row);
        double[] flow = unknown(drawn.linkCount());
        for (int link = 0; link < eaten.length; link++) {
            List<Integer> ends = List.of(drawnNode[simulated.consumer(link)], drawnNode[simulated.resource(link)]);
            if (drawnLink.containsKey(ends)) {
                add(flow, drawnLink.get(ends), eaten[link]);
            }
        }
        return new Moment(
                run.time(row),
                biomass,
                flow,
                Math.max(mostBiomass, largest(biomass)),
                Math.max(mostFlow, largest(flow)));
    }

    private static double[] unknown(int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private static void add(double[] sums, int index, double value) {
        sums[index] = Double.isNaN(sums[index]) ? value : sums[index] + value;
    }
}
