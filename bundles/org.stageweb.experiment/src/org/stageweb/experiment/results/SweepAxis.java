package org.stageweb.experiment.results;

import java.util.List;
import java.util.Objects;
import org.stageweb.api.Numbers;

/**
 * A swept parameter with its values.
 *
 * @param key as for {@code --set}
 * @param values as text, since a choice or a flag can be swept too
 */
public record SweepAxis(String key, String unit, boolean logarithmic, List<String> values) {
    public SweepAxis {
        Objects.requireNonNull(key);
        Objects.requireNonNull(unit);
        values = List.copyOf(values);
    }

    public boolean isNumeric() {
        return values.stream().allMatch(value -> Numbers.parse(value).isPresent());
    }

    /** NaN for a value that is a word. */
    public double number(int place) {
        return Numbers.parse(values.get(place)).orElse(Double.NaN);
    }

    /** A value rounded for people to read. */
    public String shortText(int place) {
        return Double.isNaN(number(place)) ? values.get(place) : Numbers.text(number(place), 6);
    }

    public String label() {
        return unit.isEmpty() ? key : key + " (" + unit + ")";
    }
}
