package org.stageweb.atn.seasonal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;

/** The terms of the season's equations that stay the same whoever dies. */
final class SeasonConstants {
    final Web web;
    final double capacity;
    final double hillExponent;
    final double growthFraction;
    final boolean sharedInterference;

    /** By node: r, fm x, x y and 1 / e. */
    final double[] growth;

    final double[] upkeep;
    final double[] appetite;
    final double[] lossFactor;

    /** By link: B0^h, and c B0^h. */
    final double[] halfPower;

    final double[] hindrance;

    private final double[] liking;
    private final boolean skipsExtinct;
    private final long[][] diets;

    SeasonConstants(SeasonalTraits traits, Settings settings) {
        web = traits.web();
        capacity = settings.get(SeasonalParameters.CAPACITY);
        hillExponent = settings.get(SeasonalParameters.HILL_EXPONENT);
        growthFraction = settings.get(SeasonalParameters.GROWTH_FRACTION);
        sharedInterference = settings.get(SeasonalParameters.SHARED_INTERFERENCE);
        skipsExtinct = settings.get(SeasonalParameters.SKIPS_EXTINCT);
        Guild[] guild = traits.guild();
        double maintenance = settings.get(SeasonalParameters.MAINTENANCE);
        double[] maxConsumption = SeasonalParameters.values(SeasonalParameters.MAX_CONSUMPTION, settings);
        double[] assimilation = SeasonalParameters.values(SeasonalParameters.ASSIMILATION, settings);
        growth = traits.growth();
        upkeep = byNode(node -> maintenance * traits.metabolism()[node]);
        appetite = byNode(node -> traits.metabolism()[node] * maxConsumption[guild[node].ordinal()]);
        lossFactor = byNode(node -> 1 / assimilation[guild[node].ordinal()]);

        double[] powerOfType = Arrays.stream(SeasonalParameters.values(SeasonalParameters.HALF_SATURATION, settings))
                .map(half -> Math.max(Double.MIN_NORMAL, StrictMath.pow(half, hillExponent)))
                .toArray();
        double[] ofFish = SeasonalParameters.values(SeasonalParameters.FISH_PREFERENCE, settings);
        double[] ofInvertebrates = SeasonalParameters.values(SeasonalParameters.INVERTEBRATE_PREFERENCE, settings);
        halfPower = byLink(link -> powerOfType[traits.feedingType()[link].ordinal()]);
        hindrance = byLink(link -> traits.interference()[link] * halfPower[link]);
        liking = byLink(link -> (guild[web.consumer(link)] == Guild.FISH ? ofFish : ofInvertebrates)
                [guild[web.resource(link)].ordinal()]);
        diets = new long[web.nodeCount()][Math.ceilDiv(web.nodeCount(), Long.SIZE)];
        for (int link = 0; link < web.linkCount(); link++) {
            diets[web.consumer(link)][web.resource(link) / Long.SIZE] |= 1L << web.resource(link);
        }
    }

    private double[] byNode(IntToDoubleFunction value) {
        return web.nodes().mapToDouble(value).toArray();
    }

    private double[] byLink(IntToDoubleFunction value) {
        return IntStream.range(0, web.linkCount()).mapToDouble(value).toArray();
    }

    /** w, by link: the liking for the prey's guild, over the sum of the consumer's likings. */
    double[] preferences(IntPredicate aliveAtStart) {
        double[] preference = new double[liking.length];
        double[] total = new double[web.nodeCount()];
        for (int link = 0; link < liking.length; link++) {
            preference[link] = !skipsExtinct || aliveAtStart.test(web.resource(link)) ? liking[link] : 0;
            total[web.consumer(link)] += preference[link];
        }
        for (int link = 0; link < liking.length; link++) {
            preference[link] = preference[link] > 0 ? preference[link] / total[web.consumer(link)] : 0;
        }
        return preference;
    }

    /** p: the share of one node's prey, living or not, that a rival eats too. */
    double overlap(int node, int rival) {
        int shared = 0;
        int prey = 0;
        for (int word = 0; word < diets[node].length; word++) {
            shared += Long.bitCount(diets[node][word] & diets[rival][word]);
            prey += Long.bitCount(diets[node][word]);
        }
        return shared == 0 ? 0 : (double) shared / prey;
    }
}
