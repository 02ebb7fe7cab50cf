package org.stageweb.api.observed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.observed.ObservedSeries.Quantity;
import org.stageweb.api.table.Sheet;
import org.stageweb.api.table.Sheet.Line;

/** Reads a table with a column for each series, a row for each series, or a row for each value. */
final class PlainTable {
    private static final List<String> NAME_HEADINGS =
            List.of("node", "species", "group", "taxon", "population", "name", "variable", "series");
    private static final int MOST_TITLE_ROWS = 50;

    private final Sheet sheet;
    private final Headings headings;
    private final Times times;
    private final String timeHeading;
    private final Notes notes;
    private final List<Draft> drafts = new ArrayList<>();
    private final Map<List<String>, Draft> started = new LinkedHashMap<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    PlainTable(Sheet sheet, Headings headings, Times times, String timeHeading, Notes notes) {
        this.sheet = sheet;
        this.headings = headings;
        this.times = times;
        this.timeHeading = timeHeading;
        this.notes = notes;
    }

    /** Nothing if no row looks like the header of such a table. */
    Optional<List<Draft>> read() {
        for (Line header : sheet.lines().stream().limit(MOST_TITLE_ROWS).toList()) {
            if (header.text(0).startsWith("#") || header.cells().size() < 2) {
                continue;
            }
            if (hasTimesAcross(header)) {
                readAcross(header);
                return Optional.of(finish(header));
            }
            int[] time = timeColumns(header);
            if (time.length > 0) {
                times.headed(header.text(time[0]), header);
                List<Line> rows = sheet.linesUnder(header);
                if (rows.isEmpty()) {
                    throw header.fault("there are no rows under this header");
                }
                int name = nameColumn(header, rows);
                if (name >= 0 && valueColumn(header) >= 0) {
                    readLong(header, rows, time, name);
                } else {
                    readWide(header, rows, time);
                }
                return Optional.of(finish(header));
            }
        }
        return Optional.empty();
    }

    /** Of several, the first that names something in the web. */
    private int nameColumn(Line header, List<Line> rows) {
        int[] candidates = NAME_HEADINGS.stream()
                .mapToInt(word -> column(header, word::equals))
                .filter(column -> column >= 0)
                .toArray();
        return IntStream.of(candidates)
                .filter(column ->
                        rows.stream().map(row -> row.text(column)).distinct().anyMatch(headings::knows))
                .findFirst()
                .orElse(candidates.length == 0 ? -1 : candidates[0]);
    }

    private List<Draft> finish(Line header) {
        List<String> named = unknown.stream().map(headings::withNearest).toList();
        if (drafts.isEmpty()) {
            throw header.fault("no series here names a node or species of the web: " + Notes.list(named)
                    + ". Rename them, or set column to HEADING=NODE");
        }
        if (!named.isEmpty()) {
            notes.warn(sheet.name() + ": not used, as the web has no such node or species: " + String.join(", ", named)
                    + ". Set column to HEADING=NODE to use one.");
        }
        List<String> read = drafts.stream()
                .filter(draft -> !headings.key(draft.heading).equals(headings.key(draft.target)))
                .map(draft -> "'" + draft.heading + "' as the " + (draft.index ? "relative " : "")
                        + draft.quantity.name().toLowerCase(Locale.ROOT) + " of " + draft.target)
                .toList();
        if (!read.isEmpty()) {
            notes.assume(sheet.name() + ": read " + String.join(", ", read) + ". No unit is converted.");
        }
        return drafts;
    }

    /** One column; or those of the year, the month and perhaps the day; or none. */
    private int[] timeColumns(Line header) {
        if (!timeHeading.isEmpty()) {
            return IntStream.of(column(header, headings.key(timeHeading)::equals))
                    .filter(column -> column >= 0)
                    .toArray();
        }
        int[] candidates = IntStream.range(0, header.cells().size())
                .filter(column -> Times.isHeading(header.text(column)))
                .toArray();
        if (candidates.length < 2) {
            return candidates;
        }
        int[] parts = Stream.of("year", "month", "day")
                .limit(candidates.length)
                .flatMapToInt(unit -> IntStream.of(candidates)
                        .filter(column -> unit.equals(Times.unitOf(header.text(column))))
                        .limit(1))
                .toArray();
        if (parts.length < candidates.length) {
            throw header.fault("both '" + header.text(candidates[0]) + "' and '" + header.text(candidates[1])
                    + "' could be the time; set timeColumn to the one that gives it in full");
        }
        return parts;
    }

    private int column(Line header, Predicate<String> key) {
        return IntStream.range(0, header.cells().size())
                .filter(column -> key.test(headings.key(header.text(column))))
                .findFirst()
                .orElse(-1);
    }

    private static int valueColumn(Line header) {
        return IntStream.range(0, header.cells().size())
                .filter(column -> {
                    List<String> words = Headings.words(header.text(column).replaceFirst("[(\\[].*", ""));
                    return !words.isEmpty() && words.stream().allMatch(Headings::isQualifier);
                })
                .findFirst()
                .orElse(-1);
    }

    private static boolean hasTimesAcross(Line header) {
        return header.cells().size() > 2
                && !header.isNumber(0)
                && IntStream.range(1, header.cells().size()).allMatch(header::isNumber);
    }

    private void readWide(Line header, List<Line> rows, int[] time) {
        int weight = column(header, "weight"::equals);
        Map<Integer, Draft> columns = new LinkedHashMap<>();
        int width = rows.stream()
                .mapToInt(row -> row.cells().size())
                .reduce(header.cells().size(), Math::max);
        for (int column = 0; column < width; column++) {
            int place = column;
            String heading = header.text(column);
            if (heading.isEmpty()
                    && rows.stream().anyMatch(row -> !row.text(place).isEmpty())) {
                notes.warn(sheet.name() + ": column " + (column + 1) + " has no heading, and is not used.");
            } else if (IntStream.of(time).noneMatch(own -> own == place) && column != weight && !heading.isEmpty()) {
                headings.draft(heading).ifPresentOrElse(draft -> columns.put(place, draft), () -> unknown.add(heading));
            }
        }
        drafts.addAll(columns.values());
        for (Line row : rows) {
            if (columns.keySet().stream().anyMatch(column -> !row.text(column).isEmpty()) || row.isNumber(time[0])) {
                double when = times.read(row, time);
                columns.forEach((column, draft) -> draft.add(when, row, column, weight(row, weight), 1));
            }
        }
    }

    private void readAcross(Line header) {
        times.headed(header.text(0), header);
        double[] when = IntStream.range(1, header.cells().size())
                .mapToDouble(column -> times.read(header, column))
                .toArray();
        for (Line row : sheet.linesUnder(header)) {
            Optional<Draft> draft = headings.draft(row.text(0));
            if (draft.isEmpty()) {
                unknown.add(row.text(0));
            } else {
                drafts.add(draft.get());
                for (int i = 0; i < when.length; i++) {
                    draft.get().add(when[i], row, i + 1, 1, 1);
                }
            }
        }
    }

    private void readLong(Line header, List<Line> rows, int[] time, int name) {
        int value = valueColumn(header);
        int weight = column(header, "weight"::equals);
        int mass = column(header, Set.of("mass", "bodymass", "meanmass")::contains);
        int stage = column(header, Set.of("stage", "lifestage")::contains);
        int type = column(header, Set.of("type", "kind", "quantity")::contains);
        int label = column(header, Set.of("series", "survey")::contains);
        List<Integer> used = IntStream.concat(
                        IntStream.of(time), IntStream.of(name, value, weight, mass, stage, type, label))
                .boxed()
                .toList();
        List<String> unused = IntStream.range(0, header.cells().size())
                .filter(column -> !used.contains(column) && !header.text(column).isEmpty())
                .mapToObj(header::text)
                .toList();
        if (!unused.isEmpty()) {
            notes.warn(sheet.name() + ": these columns are not used: " + String.join(", ", unused) + ".");
        }
        Map<List<String>, Optional<Draft>> known = new LinkedHashMap<>();
        for (Line row : rows) {
            if (row.text(value).isEmpty()) {
                continue;
            }
            if (row.text(name).isEmpty()) {
                throw row.fault("this row has a value but no " + header.text(name));
            }
            String target = (row.text(name) + " " + row.text(stage)).strip();
            String series = label == name ? "" : row.text(label);
            Optional<Draft> draft = known.computeIfAbsent(
                    List.of(target, series, row.text(type)),
                    _ -> start(row, target, series, header.text(value), row.text(type)));
            if (draft.isPresent()) {
                double each = mass < 0 || draft.get().quantity != Quantity.COUNT ? 1 : mass(row, mass);
                draft.get().add(times.read(row, time), row, value, weight(row, weight), each);
            }
        }
        if (mass >= 0) {
            List<Draft> counts = drafts.stream()
                    .filter(draft -> draft.quantity == Quantity.COUNT)
                    .toList();
            counts.forEach(draft -> draft.quantity = Quantity.BIOMASS);
            if (counts.isEmpty()) {
                notes.warn(
                        sheet.name() + ": the column " + header.text(mass) + " is not used, as no series is a count.");
            } else {
                notes.assume(sheet.name() + ": counts times " + header.text(mass) + " are in the model's unit.");
            }
        }
    }

    private Optional<Draft> start(Line row, String target, String series, String valueHeading, String type) {
        Optional<Draft> named = headings.draft(target);
        if (named.isEmpty()) {
            unknown.add(target);
            return named;
        }
        if (!Headings.words(type).stream().allMatch(Headings::isQualifier)) {
            throw row.fault("unknown type '" + type + "'; write biomass, index, count or catch");
        }
        Draft draft = new Draft(series.isEmpty() ? target : target + " " + series, named.get().target);
        draft.quantity = named.get().quantity;
        draft.index = named.get().index;
        Headings.words(type.isEmpty() ? valueHeading : type).forEach(word -> Headings.qualify(draft, word));
        // Two spellings of a name are one series, or an index would get two scales.
        List<String> identity = List.of(draft.target, headings.key(series), draft.quantity + " " + draft.index);
        if (started.putIfAbsent(identity, draft) == null) {
            drafts.add(draft);
        }
        return Optional.ofNullable(started.get(identity));
    }

    private static double mass(Line row, int column) {
        double mass = row.number(column).orElse(0);
        if (mass <= 0) {
            throw row.fault("this count needs a mass above 0");
        }
        return mass;
    }

    /** 1 where the column is -1, or the cell blank. */
    static double weight(Line row, int column) {
        double weight = column < 0 ? 1 : row.number(column).orElse(1);
        if (weight < 0) {
            throw row.fault("a weight must not be negative");
        }
        return weight;
    }
}
