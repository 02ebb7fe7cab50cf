package org.stageweb.api.observed;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.table.Sheet;

/** Reads the times of tables, and works out how they relate to the run's. Dates become decimal years. */
final class Times {
    private static final Map<String, Double> DAYS = Map.of(
            "year", 365.25, "month", 365.25 / 12, "week", 7.0, "day", 1.0, "hour", 1 / 24.0, "second", 1 / 86400.0);
    private static final List<String> OTHER_HEADINGS = List.of("time", "t", "date", "yr", "timestep", "step");

    private static final double YEAR = 365.25;
    private static final List<DateTimeFormatter> DATES = Stream.of(
                    "uuuu-M-d", "uuuu/M/d", "uuuuMMdd", "d.M.uuuu", "d MMM uuuu", "d MMMM uuuu", "d-MMM-uuuu")
            .map(pattern -> new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT))
            .toList();

    private boolean underDate;
    private String unit = "";
    private double first = Double.POSITIVE_INFINITY;
    private double last = Double.NEGATIVE_INFINITY;
    private boolean dated;
    private boolean fromFirst;

    static boolean isHeading(String heading) {
        List<String> words = Headings.words(heading);
        return !words.isEmpty()
                && (OTHER_HEADINGS.contains(words.getFirst())
                        || !unitOf(words.getFirst()).isEmpty())
                && Headings.words(heading.replaceFirst("[(\\[].*", "")).stream()
                        .allMatch(word ->
                                OTHER_HEADINGS.contains(word) || !unitOf(word).isEmpty() || "in".equals(word));
    }

    /** The unit of time that a text names, in the singular; or nothing. */
    static String unitOf(String text) {
        return Headings.words(text).stream()
                .map(word -> "yr".equals(word) ? "year" : word.replaceFirst("s$", ""))
                .filter(DAYS::containsKey)
                .findFirst()
                .orElse("");
    }

    /** Takes the unit from a table's time heading. */
    void headed(String heading, Sheet.Line header) {
        String named = unitOf(heading);
        underDate = Headings.words(heading).contains("date");
        if (!named.isEmpty() && !unit.isEmpty() && !named.equals(unit)) {
            throw header.fault("this table counts " + named + "s, and the one before it " + unit + "s");
        }
        unit = named.isEmpty() ? unit : named;
    }

    /** Has the run start at the first year, even if the years are counted from 1. */
    void startsAtFirst() {
        fromFirst = true;
    }

    /** @param columns the one that gives the time; or those of the year, the month and perhaps the day */
    double read(Sheet.Line line, int... columns) {
        String text = line.text(columns[0]);
        Optional<Double> date = columns.length > 1 ? Optional.of(date(line, columns)) : date(text);
        if (date.isEmpty() && !line.isNumber(columns[0])) {
            throw line.fault(
                    text.isEmpty()
                            ? "this row has values but no time"
                            : "'" + text + "' is no time; write a number, or a date as 2020-06-30");
        }
        double number = date.isPresent() ? 0 : line.number(columns[0]).orElseThrow(() -> line.fault("no time"));
        if (underDate && number > 10_000 && number < 80_000) {
            // A spreadsheet's day number, on which 1970 begins at 25569.
            date = Optional.of(1970 + (number - 25_569) / YEAR);
        }
        if (first <= last && dated != date.isPresent()) {
            throw line.fault("the times mix dates and numbers, at '" + text + "'");
        }
        dated = date.isPresent();
        double time = date.orElse(number);
        first = Math.min(first, time);
        last = Math.max(last, time);
        return time;
    }

    /** Without a day, the middle of the month. */
    private double date(Sheet.Line line, int[] columns) {
        String day = columns.length > 2 ? line.text(columns[2]) : "15";
        String month = line.text(columns[1]);
        String year = line.text(columns[0]);
        return date(year + "-" + month + "-" + day)
                .or(() -> date(day + " " + month + " " + year))
                .orElseThrow(() ->
                        line.fault("the year '" + year + "', month '" + month + "' and day '" + day + "' are no date"));
    }

    /** A year is 365.25 days, so that equal gaps stay equal. Forms such as 1/2/2020 could be two dates, and are none. */
    private Optional<Double> date(String text) {
        String day = text.replaceFirst("[T ]00:00(:00)?Z?$", "");
        if (Numbers.parse(day).isPresent() && !(underDate && day.length() == 8)) {
            return Optional.empty();
        }
        for (DateTimeFormatter format : DATES) {
            try {
                return Optional.of(1970 + LocalDate.parse(day, format).toEpochDay() / YEAR);
            } catch (DateTimeParseException _) {
                continue;
            }
        }
        return Optional.empty();
    }

    /** The clock, from the user's start and scale where they gave them. */
    Clock clock(String startText, OptionalDouble scale, String modelTime, Notes notes) {
        boolean years = "year".equals(unit) ? first >= 1000 : unit.isEmpty() && first >= 1700 && last <= 2200;
        boolean calendar = first <= last && (dated || fromFirst || years);
        String own = calendar ? "year" : unit;
        double start = startText.isEmpty()
                ? calendar ? first : 0
                : date(startText).orElseGet(() -> Numbers.typed("startTime", startText));
        if (calendar && startText.isEmpty()) {
            notes.assume("The run starts at the first " + (dated ? "date" : "year, " + Numbers.text(first))
                    + ". Set startTime to start it elsewhere.");
        }
        if (!calendar && startText.isEmpty() && first <= last && first > last - first) {
            notes.assume("The run starts at 0, long before the first observation at " + Numbers.text(first, 8)
                    + ". Set startTime to start it elsewhere.");
        }
        String label = own.isEmpty() ? modelTime : own;
        return new Clock(label, start, scale.orElseGet(() -> usualScale(own, unitOf(modelTime), notes)));
    }

    private double usualScale(String own, String model, Notes notes) {
        if (own.isEmpty() || own.equals(model)) {
            return 1;
        }
        if (model.isEmpty() && !dated) {
            notes.assume("One " + own + " of the table is one unit of the model's time. Set timeScale if it is not.");
            return 1;
        }
        if (model.isEmpty()) {
            throw new InputException("the table has dates, and the model's time has no unit; set timeScale to the"
                    + " model time in one year, such as 365.25 if its rates are daily");
        }
        double ratio = DAYS.getOrDefault(own, 1.0) / DAYS.getOrDefault(model, 1.0);
        if ("year".equals(own) && !dated) {
            // A model in days may leave out the winter.
            throw new InputException("the table counts years and the model " + model + "s; set timeScale to the "
                    + model + "s in one of the model's years: " + Numbers.text(ratio)
                    + ", or the length of its season");
        }
        notes.assume("One " + own + " of the table is " + Numbers.text(ratio, 5) + " " + model
                + "s of the model. Set timeScale if it is not.");
        return ratio;
    }
}
