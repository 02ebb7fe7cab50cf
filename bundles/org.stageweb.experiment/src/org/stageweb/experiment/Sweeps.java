package org.stageweb.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.model.scenario.Point;
import org.stageweb.model.scenario.Spacing;
import org.stageweb.model.scenario.Sweep;

/** Works out the values of a scenario's sweeps. */
final class Sweeps {
    /** Enough for any parameter, and few enough to give 0.3 rather than 0.30000000000000004. */
    private static final int DIGITS = 12;

    private static final int MAX_POINTS = 100_000;

    private Sweeps() {}

    static SweepAxis axis(Sweep sweep, Parameter<?> parameter) {
        List<String> values = sweep.getSpacing() == Spacing.LIST ? listed(sweep, parameter) : spaced(sweep, parameter);
        return new SweepAxis(
                sweep.getKey().strip(),
                parameter.unit(),
                sweep.getSpacing() == Spacing.LOGARITHMIC,
                values,
                parameter.label(),
                List.of());
    }

    /** The list of points, as an axis whose values are their numbers. */
    static SweepAxis points(List<Point> points, Function<String, Parameter<?>> declarations) {
        List<Map<String, String>> values = new ArrayList<>();
        for (Point point : points) {
            Map<String, String> byAddress = new LinkedHashMap<>();
            point.getSettings()
                    .forEach(setting -> byAddress.put(
                            setting.getKey().strip(),
                            canonical(declarations.apply(setting.getKey()), setting.getValue())));
            values.add(byAddress);
        }
        return new SweepAxis(
                "point",
                "",
                false,
                IntStream.rangeClosed(1, points.size())
                        .mapToObj(Integer::toString)
                        .toList(),
                "Point",
                values);
    }

    /** One spelling for each value, so that 1.0 and 1 are the same experiment. */
    static String canonical(Parameter<?> parameter, String text) {
        return switch (parameter.read(text)) {
            case Double number -> Numbers.text(number);
            case OptionalDouble number -> number.isPresent() ? Numbers.text(number.getAsDouble()) : "";
            case List<?> _ -> text.strip();
            case Object other -> other.toString();
        };
    }

    private static List<String> listed(Sweep sweep, Parameter<?> parameter) {
        boolean mayHoldSpaces = parameter.type() == Parameter.Type.NODES || parameter.type() == Parameter.Type.TEXT;
        String separator = mayHoldSpaces && sweep.getValues().contains(";") ? ";" : ",?[;\\s]+";
        if (!mayHoldSpaces && sweep.getValues().strip().matches("[^;\\s]+,[^;\\s]+")) {
            throw new InputException("a comma can be a decimal sign, so part the values of '"
                    + sweep.getValues().strip() + "' with spaces");
        }
        Set<String> values = new LinkedHashSet<>();
        for (String value : sweep.getValues().split(separator)) {
            if (!value.isBlank() && !values.add(canonical(parameter, value))) {
                throw new InputException("it lists " + value.strip() + " twice");
            }
        }
        if (values.isEmpty()) {
            throw new InputException("it lists no values");
        }
        return List.copyOf(values);
    }

    private static List<String> spaced(Sweep sweep, Parameter<?> parameter) {
        double from = sweep.getFrom();
        double to = sweep.getTo();
        int points = sweep.getPoints();
        boolean log = sweep.getSpacing() == Spacing.LOGARITHMIC;
        if (points < 2 || points > MAX_POINTS) {
            throw new InputException("it needs from 2 to " + MAX_POINTS + " points, not " + points);
        }
        if (from == to || !Double.isFinite(to - from)) {
            throw new InputException(
                    "it needs two different ends, not " + Numbers.text(from) + " and " + Numbers.text(to));
        }
        if (log && (from <= 0 || to <= 0)) {
            throw new InputException("a logarithmic sweep needs ends above 0");
        }
        return IntStream.range(0, points)
                .mapToDouble(i -> log
                        ? from * StrictMath.pow(to / from, i / (points - 1.0))
                        : (from * (points - 1 - i) + to * i) / (points - 1))
                .map(value -> !log && Math.abs(value) < 1e-14 * Math.abs(to - from) ? 0 : value)
                .map(value -> parameter.type() == Parameter.Type.INTEGER ? Math.round(value) : value)
                .mapToObj(value -> canonical(parameter, Numbers.text(value, DIGITS)))
                .distinct()
                .toList();
    }
}
