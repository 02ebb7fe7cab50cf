package org.stageweb.api.observed;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.table.Sheet;

/** Reads the times of tables, and works out how they relate to the run's. Dates become decimal years. */
final class Times {
    private static final Map<String, Double> DAYS = Map.of(
            "year", 365.25, "month", 365.25 / 12, "week", 7.0, "day", 1.0, "hour", 1 / 24.0, "second", 1 / 86400.0);
    private static final List<String> OTHER_HEADINGS = List.of("time", "t", "date", "yr", "timestep", "step");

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
    private static String unitOf(String text) {
        return Headings.words(text).stream()
                .map(word -> "yr".equals(word) ? "year" : word.replaceFirst("s$", ""))
                .filter(DAYS::containsKey)
                .findFirst()
                .orElse("");
    }

    /** Takes the unit from a table's time heading. */
    void headed(String heading, Sheet.Line header) {
        String named = unitOf(heading);
        if (!named.isEmpty() && !unit.isEmpty() && !named.equals(unit)) {
            throw header.fault("this table counts " + named + "s, and the one before it " + unit + "s");
        }
        unit = named.isEmpty() ? unit : named;
    }

    /** Has the run start at the first year, even if the years are counted from 1. */
    void startsAtFirst() {
        fromFirst = true;
    }

    double read(Sheet.Line line, int column) {
        String text = line.text(column);
        Optional<Double> date = date(text);
        if (date.isEmpty() && !line.isNumber(column)) {
            throw line.fault(
                    text.isEmpty()
                            ? "this row has values but no time"
                            : "'" + text + "' is no time; write a number, or a date as 2020-06-30");
        }
        if (first <= last && dated != date.isPresent()) {
            throw line.fault("the times mix dates and numbers, at '" + text + "'");
        }
        dated = date.isPresent();
        double time = dated ? date.orElseThrow() : line.number(column).orElseThrow(() -> line.fault("no time"));
        first = Math.min(first, time);
        last = Math.max(last, time);
        return time;
    }

    /** A year is 365.25 days, so that equal gaps stay equal. */
    private static Optional<Double> date(String text) {
        if (!text.matches("\\d{4}[-/]\\d\\d[-/]\\d\\d([T ]00:00(:00)?Z?)?")) {
            return Optional.empty();
        }
        try {
            return Optional.of(1970
                    + LocalDate.parse(text.substring(0, 10).replace('/', '-')).toEpochDay() / 365.25);
        } catch (DateTimeParseException _) {
            return Optional.empty();
        }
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
