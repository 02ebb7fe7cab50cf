package org.stageweb.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;

/** All replicates under one model. */
record Evidence(Contrast contrast, List<Pair> pairs) {
    private static final double FEW_CONSUMERS = 0.25;

    Protocol protocol() {
        return contrast.protocol();
    }

    List<Pair> whole() {
        return pairs.stream().filter(Pair::isWhole).toList();
    }

    Estimate mean(Measure measure, Function<Pair, Pair.Arm> arm) {
        return estimate(pair -> measure.of(arm.apply(pair)));
    }

    /** With stages less without. Student's interval, since a bootstrap of ten pairs is too narrow. */
    Estimate effect(Measure measure) {
        return estimate(pair -> measure.of(pair.with()) - measure.of(pair.without()));
    }

    String verdict(Measure measure) {
        return measure.verdict(effect(measure));
    }

    private Estimate estimate(ToDoubleFunction<Pair> value) {
        return Estimate.of(whole().stream().mapToDouble(value).toArray());
    }

    /** The number of whole pairs in which one arm passes a test. */
    long count(Function<Pair, Pair.Arm> arm, Predicate<Pair.Arm> test) {
        return whole().stream().map(arm).filter(test).count();
    }

    /** The share of whole pairs in which a species of the user's web survived one arm. */
    double survival(Function<Pair, Pair.Arm> arm, int species) {
        return count(arm, run -> run.alive().get(species)) / (double) whole().size();
    }

    private double consumersLeft(Function<Pair, Pair.Arm> arm) {
        Web web = contrast.web();
        return IntStream.range(0, web.species().size())
                .filter(species -> !web.isProducer(web.species().get(species).adult()))
                .mapToDouble(species -> survival(arm, species))
                .average()
                .orElse(Double.NaN);
    }

    /** What the reader must know before trusting this model's answer. */
    List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        contrast.obstacle().ifPresent(reason -> cautions.add("cannot be applied: " + reason + "."));
        pairs.stream()
                .flatMap(pair -> Stream.of(pair.with().failure(), pair.without().failure()))
                .filter(failure -> !failure.isEmpty())
                .findFirst()
                .ifPresent(failure ->
                        cautions.add(pairs.size() - whole().size() + " of " + Notes.count(pairs.size(), "replicate")
                                + " failed and are left out. The first: " + failure + "."));
        double best = Math.max(consumersLeft(Pair::with), consumersLeft(Pair::without));
        if (best < FEW_CONSUMERS) {
            cautions.add(
                    "no more than " + Math.round(100 * best) + "% of the consumers survive, with stages or without."
                            + " The result rests on few species, so give it little weight.");
        }
        Predicate<Pair.Arm> undecided = arm -> "undecided".equals(arm.regime());
        long unsettled = count(Pair::with, undecided) + count(Pair::without, undecided);
        if (unsettled > whole().size()) {
            cautions.add(
                    unsettled + " of " + 2 * whole().size() + " runs had not settled, so more species may yet be lost,"
                            + " and variability includes drift. Longer runs would tell.");
        }
        return cautions.stream().map(text -> protocol().model() + ": " + text).toList();
    }
}
