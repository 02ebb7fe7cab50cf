package org.stageweb.api.observed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.observed.ObservedSeries.Quantity;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.table.Sheet;
import org.stageweb.api.table.Tables;
import org.stageweb.api.web.Web;

/** One reading of some tables of observations, with what the user declared about them. */
final class Reading {
    private static final Parameter<List<String>> INDEX = Parameter.list("index")
            .label("Indices")
            .help(
                    "The series that are only proportional to what they measure, or * for all. Their scales are estimated.");
    private static final Parameter<List<String>> COUNTS = Parameter.list("counts")
            .label("Counts")
            .help("The series that count individuals, or * for all. SERIES=MASS gives the mass of one; otherwise it is"
                    + " the web's body_mass.");
    private static final Parameter<List<String>> WEIGHT = Parameter.list("weight")
            .label("Weights")
            .help("SERIES=WEIGHT: a factor on that series' squares in a fit. Without it, the table's weight or 1.");
    private static final Parameter<List<String>> COLUMN = Parameter.list("column")
            .label("Columns to match")
            .help("HEADING=NODE, for a series whose heading is not the name of its node or species.");
    private static final Parameter<String> TIME_COLUMN = Parameter.text("timeColumn", "")
            .help("The heading of the times, unless it is time, year, month, week, day or date.");
    private static final Parameter<String> START = Parameter.text("startTime", "")
            .help("The table's time at which the run starts. By default the first calendar year or date, and else 0.");
    private static final Parameter<OptionalDouble> SCALE = Parameter.optionalNumber("timeScale", Range.POSITIVE)
            .help("The model time in one unit of the table's time; for dates, in one year. By default 1, or what the"
                    + " two units imply.");
    static final List<Parameter<?>> PARAMETERS = List.of(INDEX, COUNTS, WEIGHT, COLUMN, TIME_COLUMN, START, SCALE);

    private final Web web;
    private final Model.Scales scales;
    private final Notes notes;
    private final Times times = new Times();
    private final List<Driver> drivers = new ArrayList<>();

    Reading(Web web, Model.Scales scales, Notes notes) {
        this.web = web;
        this.scales = scales;
        this.notes = notes;
    }

    Observations read(List<Inquiry.Observations> tables) {
        List<Draft> drafts = new ArrayList<>();
        Settings timing = Settings.defaults(PARAMETERS);
        for (Inquiry.Observations table : tables) {
            Settings settings = Settings.defaults(Observations.parameters());
            for (Map.Entry<String, String> setting : table.settings().entrySet()) {
                settings = settings.with(setting.getKey(), setting.getValue());
            }
            timing = agreed(agreed(timing, settings, START, table.file()), settings, SCALE, table.file());
            drafts.addAll(read(table.file(), settings));
        }
        Clock clock = times.clock(timing.get(START), timing.get(SCALE), scales.time(), notes);
        List<ObservedSeries> series = new ArrayList<>();
        Set<String> names = new HashSet<>();
        List<String> early = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        List<String> repeated = new ArrayList<>();
        for (Draft draft : drafts) {
            int all = draft.points.size();
            if (draft.points.removeIf(point -> point.time() < clock.start())) {
                early.add(all - draft.points.size() + " of " + draft.heading);
            }
            if (draft.points.stream().mapToDouble(Draft.Point::time).distinct().count() < draft.points.size()) {
                repeated.add(draft.heading);
            }
            if (draft.points.isEmpty()) {
                empty.add(draft.heading);
            } else {
                series.add(draft.finish(uniqueName(draft, names)));
            }
        }
        if (!early.isEmpty()) {
            notes.warn("Values from before the run's start at " + Numbers.text(clock.start(), 8) + " are left out: "
                    + Notes.list(early) + ".");
        }
        if (!empty.isEmpty()) {
            notes.warn("These series have no values, and are not used: " + String.join(", ", empty) + ".");
        }
        if (!repeated.isEmpty()) {
            notes.assume("Several values at one time are repeated samples of the same population: "
                    + Notes.list(repeated) + ".");
        }
        return new Observations(series, drivers, clock);
    }

    private static Settings agreed(Settings timing, Settings own, Parameter<?> parameter, Path file) {
        if (!own.isGiven(parameter)) {
            return timing;
        }
        if (timing.isGiven(parameter) && !timing.text(parameter).equals(own.text(parameter))) {
            throw InputException.in(file, "its " + parameter.name() + " differs from that of another table");
        }
        return timing.with(parameter.name(), own.text(parameter));
    }

    private static String uniqueName(Draft draft, Set<String> taken) {
        String name = draft.heading;
        if (taken.contains(name) && draft.quantity == Quantity.CATCH) {
            name += " catch";
        }
        String unique = name;
        for (int copy = 2; !taken.add(unique); copy++) {
            unique = name + " (" + copy + ")";
        }
        return unique;
    }

    private List<Draft> read(Path file, Settings settings) {
        Headings headings = new Headings(file, web, settings.get(COLUMN));
        List<Draft> drafts = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        List<Sheet> sheets = Tables.reader().read(file, settings, notes);
        for (Sheet sheet : sheets) {
            EweTable ewe = new EweTable(sheet, headings, web);
            if (ewe.isOne()) {
                ewe.read(times, notes);
                drafts.addAll(ewe.drafts);
                drivers.addAll(ewe.drivers);
            } else {
                new PlainTable(sheet, headings, times, settings.get(TIME_COLUMN), notes)
                        .read()
                        .ifPresentOrElse(drafts::addAll, () -> skipped.add(sheet.title()));
            }
        }
        if (skipped.size() == sheets.size()) {
            throw InputException.in(
                    file,
                    settings.get(TIME_COLUMN).isEmpty()
                            ? "it has no column of times; head one time, year, month, week, day or date, or set timeColumn"
                            : "it has no column '" + settings.get(TIME_COLUMN) + "'");
        }
        if (!skipped.isEmpty()) {
            notes.warn(file + ": these sheets have no column of times, and are not used: " + String.join(", ", skipped)
                    + ".");
        }
        if (!headings.unmet().isEmpty()) {
            throw InputException.in(
                    file, "it has no series headed '" + headings.unmet().getFirst() + "'");
        }
        try {
            declare(drafts, settings, headings);
        } catch (InputException e) {
            throw e.within(file.toString());
        }
        return drafts;
    }

    private void declare(List<Draft> drafts, Settings settings, Headings headings) {
        settings.get(INDEX).forEach(name -> select(drafts, name, headings).forEach(draft -> draft.index = true));
        for (String text : settings.get(WEIGHT)) {
            Address.Assignment pair = Address.split(text);
            double weight = Parameter.number("the weight of " + pair.address(), 1, Range.NOT_NEGATIVE)
                    .read(pair.value());
            select(drafts, pair.address(), headings).forEach(draft -> draft.weight = weight);
        }
        for (String text : settings.get(COUNTS)) {
            Address.Assignment pair = Address.split(text);
            OptionalDouble mass = Parameter.optionalNumber("the mass of " + pair.address(), Range.POSITIVE)
                    .read(pair.value());
            select(drafts, pair.address(), headings).forEach(draft -> count(draft, mass));
        }
        List<Draft> counts = drafts.stream()
                .filter(draft -> draft.quantity == Quantity.COUNT)
                .toList();
        if (!counts.isEmpty()) {
            String names =
                    Notes.list(counts.stream().map(draft -> draft.heading).toList());
            String state = scales.quantity().toLowerCase(Locale.ROOT);
            if (!state.contains("biomass") && state.matches(".*(density|number|individual|abundance).*")) {
                counts.forEach(draft -> draft.quantity = Quantity.BIOMASS);
                notes.assume("The model counts individuals, so these counts need no mass: " + names + ".");
            } else {
                notes.assume("These are counts, and times body_mass they are in the model's unit: " + names + ".");
            }
        }
    }

    private static void count(Draft draft, OptionalDouble mass) {
        if (mass.isPresent()) {
            draft.factor = mass.getAsDouble();
            draft.quantity = draft.quantity == Quantity.CATCH ? Quantity.CATCH : Quantity.BIOMASS;
        } else if (draft.quantity == Quantity.CATCH) {
            throw new InputException("a catch in numbers needs its mass; write counts as " + draft.heading + "=MASS");
        } else {
            draft.quantity = Quantity.COUNT;
        }
    }

    /** The series with this heading, or else those of this node or species. */
    private static List<Draft> select(List<Draft> drafts, String name, Headings headings) {
        String key = headings.key(name);
        List<Draft> headed = drafts.stream()
                .filter(draft -> "*".equals(name) || headings.key(draft.heading).equals(key))
                .toList();
        return Optional.of(
                        headed.isEmpty()
                                ? drafts.stream()
                                        .filter(draft ->
                                                headings.key(draft.target).equals(key))
                                        .toList()
                                : headed)
                .filter(found -> !found.isEmpty())
                .orElseThrow(() -> Spelling.unknown(
                        "series",
                        name,
                        drafts.stream().map(draft -> draft.heading).toList()));
    }
}
