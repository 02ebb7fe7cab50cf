package org.stageweb.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;
import org.stageweb.api.web.FeedingRange;
import org.stageweb.api.web.Regrouping;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.UnsuitableWebException;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** A web whose fish have been given young stages, and which still needs its links. */
final class SplitWeb {
    /** A new stage, by its number in the new web, and its adult's number in the old one. */
    private record Young(int node, int adult, double logShare) {}

    private static final double SAME_MASS = 1e-9;

    private final Web old;
    private final List<Integer> fish;
    private final double[] mass;
    private final WebBuilder web;
    private final int[] renumbered;
    /** By new node, the old node that it is or that it grows into. */
    private final List<Integer> origin = new ArrayList<>();

    private final List<Young> young = new ArrayList<>();

    SplitWeb(Web old, List<Integer> fish, double[] mass, int stages, double adultFraction) {
        this.old = old;
        this.fish = fish;
        this.mass = mass;
        renumbered = new int[old.nodeCount()];
        Regrouping regrouping = new Regrouping(old);
        for (int node = 0; node < renumbered.length; node++) {
            for (int v = 1; v < stages && fish.contains(node); v++) {
                double share = StageMasses.share(v, stages, adultFraction);
                young.add(
                        new Young(regrouping.add(String.valueOf(v), v, List.of(node)), node, StrictMath.log10(share)));
                origin.add(node);
            }
            renumbered[node] = fish.contains(node)
                    ? regrouping.add(String.valueOf(stages), stages, List.of(node))
                    : regrouping.keep(node);
            origin.add(node);
        }
        web = regrouping.nodes();
        for (int node = 0; node < web.nodeCount(); node++) {
            int from = origin.get(node);
            web.nodeTraits().set(Trait.BODY_MASS, node, mass[from]);
            if (fish.contains(from)) {
                web.setRole(node, Role.CONSUMER);
                web.nodeTraits().set(Trait.METABOLIC_TYPE, node, "vertebrate");
            }
        }
        young.forEach(stage -> StageMasses.makeYoung(
                web.nodeTraits(), stage.node(), mass[stage.adult()] * StrictMath.pow(10, stage.logShare())));
    }

    /** The paper's rule: each new stage draws a range, and all diets are read off the niche axis anew. */
    Web linkByNiche(NicheAxis axis, double nicheSlope, RandomGenerator random) {
        double slope = nicheSlope * spreadOfNicheOverMass(axis);
        double connectance = Parameter.number(Web.NICHE_CONNECTANCE, 0.15, Range.inside(0, 0.5))
                .read(old.properties().getOrDefault(Web.NICHE_CONNECTANCE, ""));
        double[] niche = origin.stream().mapToDouble(node -> axis.value()[node]).toArray();
        FeedingRange[] range = origin.stream().map(node -> axis.range()[node]).toArray(FeedingRange[]::new);
        for (Young stage : young) {
            niche[stage.node()] += slope * stage.logShare();
            range[stage.node()] = FeedingRange.draw(niche[stage.node()], connectance, random);
            web.nodeTraits().set(Trait.NICHE_VALUE, stage.node(), niche[stage.node()]);
            range[stage.node()].writeTo(web.nodeTraits(), stage.node());
        }
        IntStream.range(0, niche.length)
                .filter(node -> !old.isProducer(origin.get(node)))
                .forEach(node -> {
                    if (!fish.contains(origin.get(node))) {
                        web.nodeTraits().set(Trait.METABOLIC_TYPE, node, "invertebrate");
                    }
                    int[] diet = IntStream.range(0, niche.length)
                            .filter(prey -> range[node].contains(niche[prey]))
                            .toArray();
                    if (diet.length == 0) {
                        diet = new int[] {
                            nearest(IntStream.range(0, niche.length).filter(prey -> prey != node), niche, range[node])
                        };
                    }
                    Arrays.stream(diet).forEach(prey -> link(node, prey));
                });
        return web.build();
    }

    private double spreadOfNicheOverMass(NicheAxis axis) {
        if (fish.size() < 2) {
            throw new InputException(
                    "in a niche web the young stages are placed by the spread among the fish, so fishSpecies must be at least 2");
        }
        double ofMass = Math.sqrt(StatUtils.variance(
                fish.stream().mapToDouble(node -> StrictMath.log10(mass[node])).toArray()));
        if (ofMass < SAME_MASS) {
            throw new UnsuitableWebException(
                    "the fish all have the same mass, so their young cannot be placed on the niche axis");
        }
        return Math.sqrt(StatUtils.variance(
                        fish.stream().mapToDouble(node -> axis.value()[node]).toArray()))
                / ofMass;
    }

    /** For webs without niche values: the old links stay, and the young get theirs by body mass. */
    Web linkByMass(NicheAxis axis) {
        for (int link = 0; link < old.linkCount(); link++) {
            if (link(renumbered[old.consumer(link)], renumbered[old.resource(link)])) {
                web.linkTraits().copyRow(old.linkTraits(), link, web.linkCount() - 1);
            }
        }
        for (Young stage : young) {
            int adult = stage.adult();
            FeedingRange window =
                    new FeedingRange(axis.range()[adult].centre() + stage.logShare(), axis.range()[adult].width());
            int[] onOffer = Arrays.stream(old.prey(adult))
                    .flatMap(prey -> IntStream.concat(IntStream.of(prey), Arrays.stream(old.prey(prey))))
                    .filter(prey -> prey != adult)
                    .distinct()
                    .sorted()
                    .toArray();
            double best = axis.value()[nearest(Arrays.stream(onOffer), axis.value(), window)];
            Arrays.stream(onOffer)
                    .filter(prey -> window.contains(axis.value()[prey]) || axis.value()[prey] == best)
                    .forEach(prey -> link(stage.node(), renumbered[prey]));
            double logMass = axis.value()[adult] + stage.logShare();
            old.nodes()
                    .filter(hunter ->
                            old.eats(hunter, adult) || eatsFish(hunter) && axis.range()[hunter].contains(logMass))
                    .forEach(hunter -> link(renumbered[hunter], stage.node()));
        }
        return web.build();
    }

    private boolean eatsFish(int node) {
        return Arrays.stream(old.prey(node)).anyMatch(fish::contains);
    }

    private static int nearest(IntStream candidates, double[] value, FeedingRange range) {
        return candidates
                .boxed()
                .min(Comparator.<Integer>comparingDouble(node -> Math.abs(value[node] - range.centre()))
                        .thenComparingDouble(node -> value[node]))
                .orElseThrow();
    }

    /** Adds a link unless it lies within a fish species, and says whether it did. */
    private boolean link(int consumer, int resource) {
        boolean within = origin.get(consumer).equals(origin.get(resource)) && fish.contains(origin.get(consumer));
        if (!within) {
            web.addLink(consumer, resource);
        }
        return !within;
    }
}
