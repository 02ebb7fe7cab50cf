package org.stageweb.api.observed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.observed.ObservedSeries.Quantity;
import org.stageweb.api.table.Sheet;
import org.stageweb.api.table.Sheet.Line;
import org.stageweb.api.web.Web;

/**
 * Reads a time series of Ecopath with Ecosim: rows of names, weights, pool codes and types, then a row for each year.
 * As there, a biomass is that of the middle of its year.
 */
final class EweTable {
    private static final Set<String> HEADERS =
            Set.of("name", "title", "weight", "poolcode", "poolcode1", "poolcode2", "type");
    private static final String GROUP_NUMBER = "group_number";
    private static final Map<String, Integer> TYPES = Map.of(
            "biomassrel", 0,
            "biomassabs", 1,
            "biomassforcing", -1,
            "timeforcing", 2,
            "fishingeffort", 3,
            "fishingmortality", 4,
            "catches", 6,
            "catchesforcing", -6,
            "catchesrel", 61);
    private static final Map<Integer, Driver.Kind> DRIVERS = Map.of(
            -1, Driver.Kind.BIOMASS, 3, Driver.Kind.EFFORT, 4, Driver.Kind.FISHING_MORTALITY, -6, Driver.Kind.CATCH);

    final List<Draft> drafts = new ArrayList<>();
    final List<Driver> drivers = new ArrayList<>();

    private final Sheet sheet;
    private final Headings headings;
    private final Web web;
    private final Map<String, Line> header = new LinkedHashMap<>();

    EweTable(Sheet sheet, Headings headings, Web web) {
        this.sheet = sheet;
        this.headings = headings;
        this.web = web;
        sheet.lines().stream()
                .limit(20)
                .filter(line -> HEADERS.contains(headings.key(line.text(0))))
                .forEach(line -> header.putIfAbsent(
                        headings.key(line.text(0)).replace("title", "name").replace("1", ""), line));
    }

    boolean isOne() {
        return header.containsKey("poolcode");
    }

    void read(Times times, Notes notes) {
        Line codes = row("poolcode").orElseThrow();
        Line types = row("type").orElseThrow(() -> codes.fault("a time series with pool codes needs a row 'Type'"));
        long lastHeader = header.values().stream().mapToLong(Line::line).max().orElse(0);
        List<Line> rows = sheet.lines().stream()
                .filter(line -> line.line() > lastHeader && !line.text(0).startsWith("#"))
                .toList();
        sheet.lines().stream()
                .filter(line -> line.line() < lastHeader && line.isNumber(1) && !header.containsValue(line))
                .forEach(line -> notes.warn(
                        sheet.name() + ", line " + line.line() + ": the row '" + line.text(0) + "' is not used."));
        times.headed("year", codes);
        double[] years = rows.stream().mapToDouble(row -> times.read(row, 0)).toArray();
        for (int i = 1; i < years.length; i++) {
            if (years[i] <= years[i - 1]) {
                throw rows.get(i)
                        .fault("the years must rise, but " + Numbers.text(years[i]) + " follows "
                                + Numbers.text(years[i - 1]));
            }
        }
        if (years.length > 0) {
            times.startsAtFirst();
        }
        List<String> unused = new ArrayList<>();
        int width = sheet.lines().stream()
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
        for (int column = 1; column < width; column++) {
            int place = column;
            String name = row("name")
                    .map(line -> line.text(place))
                    .filter(text -> !text.isEmpty())
                    .orElse("column " + (column + 1));
            int type = type(types, column);
            Driver.Kind imposed = DRIVERS.get(type);
            if (imposed != null) {
                String target = type == 3 ? fleet(codes, column) : group(codes, column);
                double[] values = rows.stream()
                        .mapToDouble(row -> imposed(row, place, name))
                        .toArray();
                drivers.add(new Driver(name, imposed, target, years, values));
            } else if (List.of(0, 1, 6, 61).contains(type)) {
                drafts.add(series(new Draft(name, group(codes, column)), type, column, rows, years));
            } else {
                unused.add(
                        name + " (" + (types.text(column).isEmpty() ? "no type" : "type " + types.text(column)) + ")");
            }
        }
        if (!unused.isEmpty()) {
            notes.warn(sheet.name() + ": not used: " + String.join(", ", unused)
                    + ". The types 0, 1, 6 and 61 are fitted, and -1, 3, 4 and -6 are imposed.");
        }
        notes.assume(sheet.name() + ": as in Ecopath with Ecosim, each biomass is that of the middle of its year.");
    }

    private static double imposed(Line row, int column, String name) {
        double value = row.number(column).orElse(Double.NaN);
        if (value < 0) {
            throw row.fault(name + " is negative; leave the cell blank if nothing is imposed");
        }
        return value;
    }

    private Draft series(Draft draft, int type, int column, List<Line> rows, double[] years) {
        draft.index = type == 0 || type == 61;
        draft.quantity = type < 6 ? Quantity.BIOMASS : Quantity.CATCH;
        draft.weight =
                row("weight").map(line -> PlainTable.weight(line, column)).orElse(1.0);
        for (int i = 0; i < years.length; i++) {
            draft.add(years[i] + (type < 6 ? 0.5 : 0), rows.get(i), column, 1, 1);
        }
        return draft;
    }

    private Optional<Line> row(String key) {
        return Optional.ofNullable(header.get(key));
    }

    private int type(Line types, int column) {
        return types.isNumber(column)
                ? (int) types.number(column).orElse(Integer.MIN_VALUE)
                : TYPES.getOrDefault(headings.key(types.text(column)), Integer.MIN_VALUE);
    }

    private String fleet(Line codes, int column) {
        double code = codes.number(column).orElse(0);
        if (code != (int) code || code < 1 || code > web.fleets().size()) {
            throw codes.fault("column " + (column + 1) + " is the effort of fleet '" + codes.text(column)
                    + "', but the web has " + Notes.count(web.fleets().size(), "fleet"));
        }
        return web.fleets().get((int) code - 1).name();
    }

    private String group(Line codes, int column) {
        double code = codes.number(column).orElse(0);
        boolean numbered = web.nodeTraits().has(GROUP_NUMBER);
        return web.names(node -> code == (numbered ? web.nodeTraits().number(GROUP_NUMBER, node) : node + 1)).stream()
                .findFirst()
                .orElseThrow(() -> codes.fault("column " + (column + 1) + " has the pool code '" + codes.text(column)
                        + "', but the web has no such group among its " + web.nodeCount()));
    }
}
