package org.stageweb.experiment.output;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Spelling;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.experiment.statistics.Sample;

/**
 * What results are compared with: one treatment at the same sweep point, or the same treatment at one value of a sweep.
 *
 * @param key as a figure's {@code relativeTo} names it
 * @param label the same for people
 * @param sweep which sweep is held, if it is no treatment
 * @param ofCondition takes a condition to its control
 */
public record Control(String key, String label, OptionalInt sweep, IntUnaryOperator ofCondition) {
    /** Asks for the {@linkplain #usual usual} one. */
    public static final String USUAL = "control";

    private static final double ALIKE = 1e-6;

    public int of(int condition) {
        return ofCondition.applyAsInt(condition);
    }

    static Control treatment(Design design, int treatment) {
        String name = design.treatments().get(treatment);
        return new Control(
                name, name, OptionalInt.empty(), condition -> design.condition(treatment, design.pointOf(condition)));
    }

    private static Control value(Measures measures, int sweep, int place) {
        Design design = measures.design();
        SweepAxis axis = design.sweeps().get(sweep);
        return new Control(
                axis.key() + "=" + axis.values().get(place),
                measures.glossary().value(axis, place),
                OptionalInt.of(sweep),
                condition -> design.condition(
                        design.treatmentOf(condition), design.moved(design.pointOf(condition), sweep, place)));
    }

    /**
     * A swept value of 0, or a factor of 1, at which the treatments do not differ, such as no fishing. Else the first
     * treatment, or else the first value of the first sweep. A single condition has none.
     */
    public static Optional<Control> usual(Measures measures) {
        Design design = measures.design();
        for (int sweep = 0; sweep < design.sweeps().size(); sweep++) {
            SweepAxis axis = design.sweeps().get(sweep);
            double neutral = axis.key().startsWith("factor:") ? 1 : 0;
            OptionalInt place = IntStream.range(0, axis.values().size())
                    .filter(any -> axis.number(any) == neutral)
                    .findFirst();
            if (place.isPresent()
                    && axis.values().size() > 1
                    && areAlike(measures, design.moved(design.middlePoint(), sweep, place.getAsInt()))) {
                return Optional.of(value(measures, sweep, place.getAsInt()));
            }
        }
        if (design.treatments().size() > 1) {
            return Optional.of(treatment(design, 0));
        }
        return IntStream.range(0, design.sweeps().size())
                .filter(sweep -> design.sweeps().get(sweep).values().size() > 1)
                .mapToObj(sweep -> value(measures, sweep, 0))
                .findFirst();
    }

    private static boolean areAlike(Measures measures, int point) {
        Design design = measures.design();
        double[] totals = IntStream.range(0, design.treatments().size())
                .mapToDouble(treatment -> new Sample(
                                measures.results().values("total_biomass", design.condition(treatment, point)))
                        .mean())
                .toArray();
        return IntStream.range(1, totals.length).allMatch(i -> Math.abs(totals[i] - totals[0]) <= ALIKE * totals[0]);
    }

    /** Each treatment, and the first value of each sweep. */
    public static List<Control> offered(Measures measures) {
        Design design = measures.design();
        return Stream.concat(
                        IntStream.range(
                                        0,
                                        design.treatments().size() > 1
                                                ? design.treatments().size()
                                                : 0)
                                .mapToObj(treatment -> treatment(design, treatment)),
                        IntStream.range(0, design.sweeps().size()).mapToObj(sweep -> value(measures, sweep, 0)))
                .toList();
    }

    /** From a treatment's name, {@code KEY=VALUE} or {@link #USUAL}. */
    static Control named(Measures measures, String name) {
        Design design = measures.design();
        if (design.treatments().contains(name)) {
            return treatment(design, design.treatments().indexOf(name));
        }
        if (USUAL.equals(name)) {
            return usual(measures)
                    .orElseThrow(() ->
                            new InputException("there is no control: the experiment has one treatment and no sweep"));
        }
        if (!name.contains("=")) {
            throw Spelling.unknown(
                    "control",
                    name,
                    Stream.concat(Stream.of(USUAL), offered(measures).stream().map(Control::key))
                            .toList());
        }
        SweptValue held = SweptValue.parse(design, name);
        return value(measures, held.sweep(), held.place());
    }
}
