package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Outcome;
import org.stageweb.experiment.statistics.Correlation;
import org.stageweb.experiment.statistics.Estimate;
import org.stageweb.experiment.statistics.Sample;

/** Picks the few results that a report opens with where the scenario names none, and puts a result into words. */
final class Highlights {
    private static final int FEW = 4;

    /** Two measures that are correlated this closely tell one story. */
    private static final double ALIKE = 0.97;

    /** Conditions are told apart when they differ this many times more than chance would make them (an F ratio). */
    private static final double SIGNAL = 4;

    private static final int MAX_COMPARED = 20_000;

    private final Measures measures;
    private final Design design;

    Highlights(Measures measures) {
        this.measures = measures;
        design = measures.design();
    }

    /** In the analyses' order: first those that tell the conditions apart, and none that repeats an earlier one. */
    List<String> pick() {
        List<Measure> varying = measures.recorded().stream()
                .filter(measure -> !"end_time".equals(measure.name()) && measures.varies(measure))
                .toList();
        List<Measure> telling = varying.stream().filter(this::tellsApart).toList();
        List<Measure> picked = new ArrayList<>();
        (telling.isEmpty() ? varying : telling)
                .stream()
                        .sorted(Comparator.comparing(measure -> Outcome.BASIC_METRICS.contains(measure.name())))
                        .forEach(measure -> {
                            if (picked.size() < FEW && picked.stream().noneMatch(other -> repeats(measure, other))) {
                                picked.add(measure);
                            }
                        });
        return picked.stream().map(this::asked).toList();
    }

    /** A verdict is shown with all its words. */
    private String asked(Measure measure) {
        return measures.results().verdicts().stream()
                .filter(verdict -> measure.name().startsWith(verdict + "="))
                .findFirst()
                .orElse(measure.name());
    }

    private boolean repeats(Measure one, Measure other) {
        return asked(one).equals(asked(other))
                || Math.abs(Correlation.of(all(one), all(other)).r().value()) > ALIKE;
    }

    private double[] all(Measure measure) {
        int stride = Math.ceilDiv(design.rows(), MAX_COMPARED);
        return IntStream.range(0, design.conditions())
                .boxed()
                .flatMapToDouble(condition -> {
                    double[] values = measure.values(condition);
                    return IntStream.range(0, values.length)
                            .filter(i -> design.row(condition, i + 1) % stride == 0)
                            .mapToDouble(i -> values[i]);
                })
                .toArray();
    }

    private boolean tellsApart(Measure measure) {
        List<Sample> samples = IntStream.range(0, design.conditions())
                .mapToObj(condition -> new Sample(measure.values(condition)))
                .toList();
        double between = new Sample(samples.stream().mapToDouble(Sample::mean).toArray()).deviation();
        double chance = new Sample(samples.stream()
                        .mapToDouble(sample -> sample.deviation() * sample.deviation() / sample.size())
                        .toArray())
                .mean();
        return between > 0 && (design.replicates() == 1 || between * between >= SIGNAL * chance);
    }

    /** Where a measure is highest and lowest; nothing if it is the same everywhere. */
    Optional<String> sentence(Measure measure) {
        List<Estimate> means =
                IntStream.range(0, design.conditions()).mapToObj(measure::shown).toList();
        List<Integer> ranked = IntStream.range(0, means.size())
                .filter(condition -> Double.isFinite(means.get(condition).value()))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        condition -> means.get(condition).value()))
                .toList();
        if (design.conditions() == 1 && ranked.size() == 1) {
            return Optional.of(measure.metric().label() + ": " + valued(measure, means.getFirst()) + ".");
        }
        if (ranked.size() < 2
                || means.get(ranked.getFirst()).value()
                        == means.get(ranked.getLast()).value()) {
            return Optional.empty();
        }
        Estimate most = means.get(ranked.getLast());
        Estimate least = means.get(ranked.getFirst());
        return Optional.of(measure.metric().label() + ": highest " + where(most, means) + ", " + valued(measure, most)
                + "; lowest " + where(least, means) + ", " + valued(measure, least)
                + (least.high() >= most.low() ? ". The two intervals overlap." : ".")
                + measures.gaps(List.of(measure)));
    }

    private String where(Estimate extreme, List<Estimate> means) {
        int[] tied = IntStream.range(0, means.size())
                .filter(i -> means.get(i).value() == extreme.value())
                .toArray();
        return (design.sweeps().isEmpty() ? "in " : "at ")
                + measures.glossary().condition(design, tied[0])
                + (tied.length == 1
                        ? ""
                        : " and "
                                + (tied.length == 2 && design.sweeps().isEmpty()
                                        ? measures.glossary().condition(design, tied[1])
                                        : Notes.count(tied.length - 1, "other condition")));
    }

    private static String valued(Measure measure, Estimate estimate) {
        return (estimate + " " + measure.unit()).strip();
    }
}
