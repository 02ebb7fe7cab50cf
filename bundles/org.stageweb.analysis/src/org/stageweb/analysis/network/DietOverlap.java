package org.stageweb.analysis.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.analysis.Plots;
import org.stageweb.analysis.Rows;
import org.stageweb.api.run.Findings;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** How much of their prey successive stages of a species share: those in both diets over those in either (Jaccard). */
final class DietOverlap {
    private DietOverlap() {}

    static void report(Web web, Findings findings) {
        Rows rows = new Rows("diet_overlap", "species", "younger_stage", "older_stage", "overlap");
        List<String> names = new ArrayList<>();
        DoubleStream.Builder means = DoubleStream.builder();
        for (Species species : web.species()) {
            // A stage that does not feed, such as a pupa, has no diet to compare.
            List<Integer> feeding = species.stages().stream()
                    .filter(node -> web.prey(node).length > 0)
                    .toList();
            double sum = 0;
            for (int i = 1; i < feeding.size(); i++) {
                double overlap = overlap(web.prey(feeding.get(i - 1)), web.prey(feeding.get(i)));
                rows.text(species.name(), web.name(feeding.get(i - 1)), web.name(feeding.get(i)))
                        .numbers(overlap);
                sum += overlap;
            }
            if (feeding.size() > 1) {
                names.add(species.name());
                means.add(sum / (feeding.size() - 1));
            }
        }
        double[] bySpecies = means.build().toArray();
        findings.metric("network_diet_overlap", StatUtils.mean(bySpecies));
        if (findings.isDetailed() && !names.isEmpty()) {
            findings.add(rows.table());
            findings.add(Plots.bars(
                    "Diet overlap of stages",
                    "The share of their prey that successive stages have in common. At 0 a species changes its whole"
                            + " diet as it grows.",
                    names,
                    "overlap",
                    bySpecies));
        }
    }

    private static double overlap(int[] younger, int[] older) {
        BitSet either = new BitSet();
        Arrays.stream(younger).forEach(either::set);
        Arrays.stream(older).forEach(either::set);
        return (younger.length + older.length) / (double) either.cardinality() - 1;
    }
}
