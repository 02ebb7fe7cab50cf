package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Palette;

/** The colours and sizes that a {@link Lens} gives the nodes, with their key. */
public final class Shading {
    /** Colours by species and sizes by stage. */
    public static final Shading NONE = new Shading();

    /** One entry of the key. With a radius of 0 it is a heading. */
    record Sample(String text, Ink ink, double radius) {}

    /** From the least to the greatest number, in a logarithm if they are far apart. Zeros then count as the least. */
    private record Scale(double least, double most, boolean logarithmic) {
        static Scale of(double[] values) {
            DoubleSummaryStatistics all =
                    Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            double positive =
                    Arrays.stream(values).filter(value -> value > 0).min().orElse(Double.NaN);
            boolean logarithmic = all.getMin() >= 0 && all.getMax() >= 50 * positive;
            return new Scale(logarithmic ? positive : all.getMin(), all.getMax(), logarithmic);
        }

        double share(double value) {
            if (least == most) {
                return 0.5;
            }
            return logarithmic
                    ? StrictMath.log(Math.max(value, least) / least) / StrictMath.log(most / least)
                    : (value - least) / (most - least);
        }

        double at(double share) {
            return logarithmic ? least * StrictMath.pow(most / least, share) : least + share * (most - least);
        }

        DoubleStream steps(int count) {
            return least == most
                    ? DoubleStream.of(0.5)
                    : IntStream.range(0, count).mapToDouble(i -> i / (count - 1.0));
        }
    }

    /** Light to dark, so that it reads in grey and to the colour-blind. */
    private static final int[] RAMP = {0xE3CB3A, 0x62BD63, 0x21918C, 0x3B528B, 0x440154};

    private static final Ink UNKNOWN = Ink.of(0xC3C9D0);
    private static final double LEAST_RADIUS = 8;
    private static final double SWATCH = 6;
    private static final int MOST_LETTERS = 30;

    private final List<Ink> inks = new ArrayList<>();
    private final List<Double> radii = new ArrayList<>();
    private final List<Sample> key = new ArrayList<>();

    private Shading() {}

    /** A measure that the nodes lack just now, such as a result before the run, is named as lacking in the key. */
    public Shading(Lens lens, Measures measures) {
        if (!Lens.SPECIES.equals(lens.colour())) {
            measures.find(lens.colour()).ifPresentOrElse(this::colour, () -> lacking("colour", lens.colour()));
        }
        if (!Lens.STAGE.equals(lens.size()) && measures.web().nodeCount() > 0) {
            measures.find(lens.size())
                    .filter(Measures.Measure::isNumeric)
                    .ifPresentOrElse(this::size, () -> lacking("size", lens.size()));
        }
    }

    private void lacking(String channel, String name) {
        key.add(new Sample(channel + ": no " + name + " yet", Ink.QUIET, 0));
    }

    private void colour(Measures.Measure measure) {
        key.add(new Sample(measure.name(), Ink.QUIET, 0));
        if (measure.isNumeric()) {
            double[] values = measure.numbers();
            Scale scale = Scale.of(values);
            Arrays.stream(values).forEach(value -> inks.add(Double.isNaN(value) ? UNKNOWN : ramp(scale.share(value))));
            scale.steps(RAMP.length)
                    .forEach(share -> key.add(new Sample(Numbers.text(scale.at(share), 2), ramp(share), SWATCH)));
        } else {
            Map<String, Long> counts = measure.values().stream()
                    .filter(word -> !word.isEmpty())
                    .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
            List<String> words = counts.keySet().stream()
                    .sorted(Comparator.comparing(word -> -counts.getOrDefault(word, 0L)))
                    .limit(Palette.GREY)
                    .toList();
            Function<String, Ink> ink =
                    word -> words.contains(word) ? Ink.of(Palette.rgb(words.indexOf(word))) : UNKNOWN;
            measure.values().forEach(word -> inks.add(ink.apply(word)));
            words.forEach(word -> key.add(new Sample(Caption.shortened(word, MOST_LETTERS), ink.apply(word), SWATCH)));
        }
        if (inks.contains(UNKNOWN)) {
            key.add(new Sample(measure.isNumeric() ? "none" : "other or none", UNKNOWN, SWATCH));
        }
    }

    private static Ink ramp(double share) {
        double place = Math.clamp(share, 0, 1) * (RAMP.length - 1);
        int below = Math.min((int) place, RAMP.length - 2);
        return Ink.of(RAMP[below]).tinted(Ink.of(RAMP[below + 1]), place - below);
    }

    private void size(Measures.Measure measure) {
        double[] values = measure.numbers();
        Scale scale = Scale.of(values);
        Arrays.stream(values)
                .forEach(value -> radii.add(Double.isNaN(value) ? LEAST_RADIUS / 2 : radiusAt(scale.share(value))));
        key.add(new Sample(measure.name(), Ink.QUIET, 0));
        scale.steps(3)
                .forEach(share ->
                        key.add(new Sample(Numbers.text(scale.at(share), 2), Ink.QUIET, 0.6 * radiusAt(share))));
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            key.add(new Sample("none", Ink.QUIET, 0.3 * LEAST_RADIUS));
        }
    }

    private static double radiusAt(double share) {
        return LEAST_RADIUS + share * (Scene.RADIUS + 2 - LEAST_RADIUS);
    }

    Optional<Ink> ink(int node) {
        return inks.isEmpty() ? Optional.empty() : Optional.of(inks.get(node));
    }

    Optional<Double> radius(int node) {
        return radii.isEmpty() ? Optional.empty() : Optional.of(radii.get(node));
    }

    /** Whether the two draw the same. */
    public boolean looksLike(Shading other) {
        return inks.equals(other.inks) && radii.equals(other.radii) && key.equals(other.key);
    }

    List<Sample> key() {
        return key;
    }
}
