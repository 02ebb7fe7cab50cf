package org.stageweb.ecopath.ecosim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Run;

/**
 * A value that moves in steps through time. It is NaN while nothing is forced.
 *
 * @param times when each value begins, rising
 * @param months those of each year in which it acts, from 0
 */
record Timetable(double[] times, double[] values, double stop, BitSet months) {
    static final Parameter<Double> START = Parameter.number("start", 0, Range.NOT_NEGATIVE)
            .unit("model time")
            .help("When it first acts. Ecosim's year 5 begins at time 4.")
            .source(Source.ourChoice(""));
    static final Parameter<OptionalDouble> STOP = Parameter.optionalNumber("stop", Range.POSITIVE)
            .unit("model time")
            .help("When it ends. By default, it lasts to the end of the run.")
            .source(Source.ourChoice(""));
    static final Parameter<String> MONTHS = Parameter.text("months", "")
            .help("The months of each year in which it acts, from 1 to 12, such as 3-5 or 1; 2; 12. By default, all.")
            .source(Source.ourChoice(""));

    /** Times this close count as the same, since 3 times 0.1 is not 0.3. */
    private static final double ROUNDING = 1e-9;

    private static final Pattern SPAN = Pattern.compile("(1[0-2]|[1-9])(?:(?:-|:|\\.\\.)(1[0-2]|[1-9]))?");

    /** One value from the start to the stop. */
    static Timetable steady(double value, Settings settings) {
        return of(new double[] {0}, new double[] {value}, settings);
    }

    /** Values at times, of which only those from the start to the stop count. */
    static Timetable of(double[] times, double[] values, Settings settings) {
        double start = settings.get(START);
        double stop = settings.get(STOP).orElse(Double.POSITIVE_INFINITY);
        if (stop <= start) {
            throw new InputException(
                    "stop (" + settings.text(STOP) + ") must be later than start (" + settings.text(START) + ")");
        }
        return new Timetable(
                Arrays.stream(times).map(time -> Math.max(time, start)).toArray(),
                values,
                stop,
                months(settings.get(MONTHS)));
    }

    private static BitSet months(String text) {
        BitSet months = new BitSet();
        for (String part : (text.isEmpty() ? "1-12" : text).split("[;,\\s]+")) {
            Matcher span = SPAN.matcher(part);
            if (!span.matches()) {
                throw new InputException(
                        "months must be numbers from 1 to 12, or spans such as 3-5; not '" + text + "'");
            }
            int first = Integer.parseInt(span.group(1));
            int count = span.group(2) == null ? 1 : Math.floorMod(Integer.parseInt(span.group(2)) - first, 12) + 1;
            IntStream.range(0, count).forEach(month -> months.set((first - 1 + month) % 12));
        }
        return months;
    }

    void warnIfLate(Run run, Notes notes) {
        if (times[0] >= run.until() && times[0] > 0) {
            notes.warn("An event starts at time " + Numbers.text(times[0]) + ", but the run ends at "
                    + Numbers.text(run.until()) + ", so it never acts.");
        }
    }

    /** The value from this time on. */
    double at(double time) {
        int step = stepAfter(time) - 1;
        return step >= 0 && time + ROUNDING < stop && isOpen(month(time)) ? values[step] : Double.NaN;
    }

    /** The first time after this one at which the value may change; infinite if there is none. */
    double nextChange(double after) {
        if (after + ROUNDING >= stop) {
            return Double.POSITIVE_INFINITY;
        }
        int step = stepAfter(after);
        double next = Math.min(stop, step < times.length ? times[step] : stop);
        if (step > 0 && months.cardinality() < 12) {
            long month = month(after) + 1;
            while (isOpen(month) == isOpen(month - 1)) {
                month++;
            }
            next = Math.min(next, month / 12.0);
        }
        return next;
    }

    private int stepAfter(double time) {
        int step = 0;
        while (step < times.length && times[step] <= time + ROUNDING) {
            step++;
        }
        return step;
    }

    private static long month(double time) {
        return (long) Math.floor(12 * (time + ROUNDING));
    }

    private boolean isOpen(long month) {
        return months.get(Math.floorMod(month, 12));
    }
}
