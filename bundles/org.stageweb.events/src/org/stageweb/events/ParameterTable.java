package org.stageweb.events;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Forcing;
import org.stageweb.api.run.Run;

/** A parameter that follows measured or planned values. The table is part of the scenario, so a run needs no file. */
public final class ParameterTable implements Event {
    private static final String ID = "parameter-table";
    private static final Parameter<String> TABLE = Parameter.text("timeTable", "")
            .label("Times and values")
            .unit("model time, and that of the parameter")
            .help("Pairs of a time and a value, such as '0 10; 50 12.5; 80 9'. Two columns pasted from a spreadsheet"
                    + " will do. Before the first time the parameter keeps its own value, and after the last it stays.")
            .source(Source.ourChoice(""));
    private static final Parameter<String> BETWEEN = Parameter.choice("betweenRows", "linear", "constant")
            .label("Between rows")
            .help("Whether the value moves in a straight line from row to row, or holds until the next.")
            .source(Source.ourChoice("measurements are samples of something smooth"));
    private static final Parameter<Integer> PIECES = Parameter.integer("rowPieces", 10, Range.between(1, 1e6))
            .label("Pieces in a row")
            .help("The model's rates are exact this often from row to row, and change linearly in between.")
            .source(Source.ourChoice("the error falls with the square of this number"));

    @Override
    public String description() {
        return "Has a parameter or a trait follow a table of times and values.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Forced.NAME, TABLE, BETWEEN, PIECES);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        Forced forced = Forced.of(ID, run, settings).smooth();
        double[] numbers = entries(settings.get(TABLE))
                .mapToDouble(word -> Numbers.typed(ID + ": each entry of timeTable", word))
                .toArray();
        if (numbers.length == 0 || numbers.length % 2 != 0) {
            throw new InputException(ID + ": timeTable needs pairs of a time and a value, such as '0 10; 50 12.5', but"
                    + " holds " + Notes.count(numbers.length, "number"));
        }
        double[] times = new double[numbers.length / 2];
        double[] values = new double[times.length];
        for (int row = 0; row < times.length; row++) {
            // Adding 0 turns -0 into 0, which a search takes for different numbers.
            times[row] = numbers[2 * row] + 0.0;
            values[row] = numbers[2 * row + 1];
            if (times[row] < 0 || row > 0 && times[row] <= times[row - 1]) {
                throw new InputException(ID + ": the times of timeTable must rise from 0 or later, but row " + (row + 1)
                        + " has " + Numbers.text(times[row]));
            }
            forced.check(Numbers.text(values[row]));
        }
        boolean linear = "linear".equals(settings.get(BETWEEN));
        return Steering.of(run).follow(forced, new Series(times, values, linear, linear ? settings.get(PIECES) : 1));
    }

    /** A comma is a decimal sign, unless it is all that parts a row's two entries, as in a CSV file. */
    private static Stream<String> entries(String table) {
        String plain = table.replaceAll("[\uFEFF\"]", "").strip();
        return Stream.of(plain.split(plain.lines().count() > 1 ? "\\R" : ";"))
                .map(String::strip)
                .flatMap(row -> Stream.of(row.split(row.matches("[^,;\\s]+,[^,;\\s]+") ? "," : "[;\\s]+|,\\s+")))
                .filter(word -> !word.isEmpty());
    }

    private record Series(double[] times, double[] values, boolean linear, int pieces) implements Course {
        /** The last row at or before a time; -1 if there is none. */
        private int rowAt(double time) {
            int found = Arrays.binarySearch(times, time);
            return found >= 0 ? found : -found - 2;
        }

        @Override
        public double nextKnot(double after) {
            int row = rowAt(Timing.justAfter(after));
            if (row < 0) {
                return times[0];
            }
            return row == times.length - 1
                    ? Timing.NEVER
                    : Timing.nextDivision(after, times[row], times[row + 1], pieces);
        }

        @Override
        public Forcing forcing(double end) {
            return Timing.forcing(end, times[0], times[times.length - 1], Timing.NEVER);
        }

        @Override
        public double value(double time, double inside, double base) {
            int row = rowAt(inside);
            if (row < 0) {
                return base;
            }
            return linear && row < times.length - 1
                    ? Course.between(values[row], values[row + 1], (time - times[row]) / (times[row + 1] - times[row]))
                    : values[row];
        }
    }
}
