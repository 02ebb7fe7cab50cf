package org.stageweb.generators;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.FeedingRange;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** The niche model of Williams and Martinez (2000). */
public final class NicheGenerator extends RejectingGenerator {
    @Override
    public String description() {
        return "Each species has a place on one axis, and eats all within a range that lies mostly below it.";
    }

    @Override
    public List<String> references() {
        return List.of("Williams, R. J. and Martinez, N. D. (2000). Simple rules yield complex food webs. Nature 404,"
                + " 180–183.");
    }

    @Override
    Draw draw(int species, double connectance, RandomGenerator random) {
        double[] niche = new double[species];
        Arrays.setAll(niche, _ -> random.nextDouble());
        Arrays.sort(niche);
        FeedingRange[] ranges = new FeedingRange[species];
        Arrays.setAll(ranges, node -> FeedingRange.draw(niche[node], connectance, random));
        // So that there is a producer.
        ranges[0] = new FeedingRange(ranges[0].centre(), 0);
        int[] first = new int[species];
        int[] end = new int[species];
        int links = 0;
        for (int node = 0; node < species; node++) {
            first[node] = countBelow(niche, ranges[node].low());
            end[node] = countBelow(niche, Math.nextUp(ranges[node].high()));
            links += end[node] - first[node];
        }
        return new Draw(links, () -> {
            WebBuilder web = species("Niche web", species, node -> end[node] > first[node]);
            web.properties().put(Web.NICHE_CONNECTANCE, Numbers.text(connectance));
            for (int node = 0; node < species; node++) {
                web.nodeTraits().set(Trait.NICHE_VALUE, node, niche[node]);
                ranges[node].writeTo(web.nodeTraits(), node);
                for (int prey = first[node]; prey < end[node]; prey++) {
                    web.addLink(node, prey);
                }
            }
            return web;
        });
    }

    private static int countBelow(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 1;
    }
}
