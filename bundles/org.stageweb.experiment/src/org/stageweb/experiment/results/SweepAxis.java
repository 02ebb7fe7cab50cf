package org.stageweb.experiment.results;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;

/**
 * A swept parameter with its values.
 *
 * @param key as for {@code --set}
 * @param values as text, since a choice or a flag can be swept too
 * @param title the declared label; empty in format 1
 * @param points for the scenario's list of points, which are numbered from 1, the values of each by address
 */
public record SweepAxis(
        String key,
        String unit,
        boolean logarithmic,
        List<String> values,
        String title,
        List<Map<String, String>> points) {
    public SweepAxis {
        Objects.requireNonNull(key);
        Objects.requireNonNull(unit);
        values = List.copyOf(values);
        title = Objects.requireNonNullElse(title, "");
        points = List.copyOf(Objects.requireNonNullElse(points, List.of()));
    }

    public SweepAxis(String key, String unit, boolean logarithmic, List<String> values) {
        this(key, unit, logarithmic, values, "", List.of());
    }

    /** The values at a place, by address. */
    public Map<String, String> at(int place) {
        return points.isEmpty() ? Map.of(key, values.get(place)) : points.get(place);
    }

    /** The addresses that a list of points sets; none for a sweep. */
    public List<String> pointKeys() {
        return points.stream()
                .flatMap(point -> point.keySet().stream())
                .distinct()
                .toList();
    }

    public boolean isNumeric() {
        return values.stream().allMatch(value -> Numbers.parse(value).isPresent());
    }

    /** Whether its values are three or more numbers at equal steps, or at equal factors if it is logarithmic. */
    public boolean isEven() {
        double[] places = IntStream.range(0, values.size())
                .mapToDouble(place -> logarithmic ? StrictMath.log(number(place)) : number(place))
                .toArray();
        return places.length > 2
                && points.isEmpty()
                && IntStream.range(2, places.length)
                        .allMatch(i -> Math.abs(places[i] - places[i - 1] - places[1] + places[0])
                                < 1e-4 * Math.abs(places[1] - places[0]));
    }

    /** NaN for a value that is a word. */
    public double number(int place) {
        return Numbers.parse(values.get(place)).orElse(Double.NaN);
    }

    /** A value rounded for people to read. */
    public String shortText(int place) {
        return Double.isNaN(number(place)) ? values.get(place) : Numbers.text(number(place), 6);
    }
}
