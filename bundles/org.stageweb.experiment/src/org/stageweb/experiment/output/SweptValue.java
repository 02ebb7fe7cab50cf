package org.stageweb.experiment.output;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Spelling;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.SweepAxis;

/** One value of one sweep, by their places in the design. */
record SweptValue(int sweep, int place) {
    /** A value may be typed with the six digits that reports show. */
    private static final double ROUNDING = 1e-5;

    /** From {@code KEY=VALUE}. */
    static SweptValue parse(Design design, String text) {
        int cut = text.lastIndexOf('=');
        if (cut < 0) {
            throw new InputException("write '" + text + "' as KEY=VALUE, with a swept key and one of its values");
        }
        int sweep = sweep(design, text.substring(0, cut).strip());
        SweepAxis axis = design.sweeps().get(sweep);
        String value = text.substring(cut + 1).strip();
        OptionalDouble number = Numbers.parse(value);
        if (axis.values().contains(value)) {
            return new SweptValue(sweep, axis.values().indexOf(value));
        }
        if (number.isEmpty() || !axis.isNumeric()) {
            throw new InputException(
                    axis.key() + " was not run at '" + value + "', only at " + Notes.list(axis.values()));
        }
        int nearest = IntStream.range(0, axis.values().size())
                .boxed()
                .min(Comparator.comparingDouble(place -> Math.abs(axis.number(place) - number.getAsDouble())))
                .orElseThrow();
        if (Math.abs(axis.number(nearest) - number.getAsDouble()) > ROUNDING * Math.abs(number.getAsDouble())) {
            throw new InputException(
                    axis.key() + " was not run at " + value + "; the nearest value is " + axis.shortText(nearest));
        }
        return new SweptValue(sweep, nearest);
    }

    /** The place of the sweep with this key. */
    static int sweep(Design design, String key) {
        List<String> keys = design.sweeps().stream().map(SweepAxis::key).toList();
        if (!keys.contains(key)) {
            throw keys.isEmpty()
                    ? new InputException("'" + key + "' is not swept: the experiment has no sweep")
                    : Spelling.unknown("sweep", key, keys);
        }
        return keys.indexOf(key);
    }
}
