package org.stageweb.formats.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.formats.Options;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** The masses, biomasses and rates in one of someone else's node tables, each brought to one unit. */
final class Measures {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d)\\s*+(\\p{L}++)");

    /** One quantity's column, and what it has given so far. */
    private static final class Column {
        private final Quantity quantity;
        private final int index;
        private final int unitColumn;
        private final Map<Integer, List<Amount>> amounts = new TreeMap<>();
        private final List<String> unreadable = new ArrayList<>();

        Column(Quantity quantity, int index, int unitColumn) {
            this.quantity = quantity;
            this.index = index;
            this.unitColumn = unitColumn;
        }
    }

    private record Amount(double value, String unit) {}

    private final DataTable table;
    private final Draft draft;
    private final List<Column> columns = new ArrayList<>();
    private final int habitatColumn;

    Measures(DataTable table, Draft draft) {
        this.table = table;
        this.draft = draft;
        Header header = table.header();
        habitatColumn = Quantity.HABITAT_SHARE.find(header);
        for (Quantity quantity : Quantity.values()) {
            int index = find(quantity, header);
            boolean second =
                    columns.stream().anyMatch(other -> other.quantity.trait().equals(quantity.trait()));
            if (index != Header.NONE && !quantity.trait().isEmpty() && !second && fits(quantity, index)) {
                columns.add(new Column(quantity, index, unitColumn(header, index)));
            }
        }
    }

    private int find(Quantity quantity, Header header) {
        String chosen = draft.reading().get(Options.MASS_COLUMN);
        int usual = quantity.find(header);
        List<String> names = header.row().cells();
        return switch (quantity) {
            case MASS -> !chosen.isEmpty() ? header.named(chosen) : usual != Header.NONE ? usual : names.indexOf("M");
            case BIOMASS -> usual != Header.NONE || !header.has("pb", "m") ? usual : symbol(header, "B");
            default -> usual;
        };
    }

    private static int symbol(Header header, String symbol) {
        return header.row().cells().stream().map(Units::bare).toList().indexOf(symbol);
    }

    /** A second table fills gaps only where its masses can be brought to the unit of the first. */
    private boolean fits(Quantity quantity, int index) {
        if (!draft.web().nodeTraits().has(quantity.trait())) {
            return true;
        }
        String known = draft.web().properties().getOrDefault(Web.MASS_UNIT, "");
        String unit = quantity.unit(table.header().name(index));
        return quantity == Quantity.MASS
                && (unit.equals(known) || !unit.isEmpty() && !Units.mass(known).isEmpty());
    }

    /** The column that gives each row's unit: one named after the quantity, or a plain "unit" next to it. */
    static int unitColumn(Header header, int column) {
        String key = header.key(column);
        for (int other = 0; other < header.size(); other++) {
            String rest = header.key(other).replaceFirst("^units?(of)?|units?$", "");
            boolean named = rest.length() > 2 && !"mass".equals(rest) ? key.contains(rest) : key.equals(rest);
            boolean ofMass = "mass".equals(rest) && key.contains("mass") && !key.contains("biomass");
            if (!rest.equals(header.key(other)) && (named || ofMass || rest.isEmpty() && other == column + 1)) {
                return other;
            }
        }
        return Header.NONE;
    }

    /** The columns that it reads. */
    List<Integer> taken() {
        return columns.stream()
                .flatMap(column -> Stream.of(column.index, column.unitColumn))
                .toList();
    }

    /** By trait, the column that holds it. */
    Map<String, Integer> columns() {
        Map<String, Integer> byTrait = new LinkedHashMap<>();
        columns.forEach(column -> byTrait.put(column.quantity.trait(), column.index));
        return byTrait;
    }

    void read(Row row, int node) {
        for (Column column : columns) {
            String cell = DataTable.text(row, column.index);
            String unit = DataTable.text(row, column.unitColumn);
            Matcher inline = WITH_UNIT.matcher(cell);
            if (column.quantity == Quantity.MASS
                    && inline.matches()
                    && !Units.mass(inline.group(2)).isEmpty()) {
                cell = inline.group(1);
                unit = inline.group(2);
            }
            OptionalDouble value = Numbers.parse(table.number(cell, column.index));
            if (value.isEmpty() && !cell.isEmpty()) {
                column.unreadable.add(Words.quote(cell) + " in line " + row.line());
            } else if (value.orElse(-1) > 0 || value.orElse(-1) == 0 && column.quantity != Quantity.MASS) {
                double share = column.quantity == Quantity.HABITAT_BIOMASS
                        ? Numbers.parse(table.number(row, habitatColumn)).orElse(1)
                        : 1;
                column.amounts
                        .computeIfAbsent(node, _ -> new ArrayList<>())
                        .add(new Amount(
                                share * value.getAsDouble(),
                                unit.isEmpty()
                                        ? column.quantity.unit(table.header().name(column.index))
                                        : unit));
            }
        }
    }

    /** Gives the nodes their values, and the web its units. */
    void finish() {
        for (Column column : columns) {
            String unit = commonUnit(column);
            column.amounts.forEach((node, amounts) -> {
                if (draft.web().nodeTraits().text(column.quantity.trait(), node).isEmpty()) {
                    double[] values = amounts.stream()
                            .mapToDouble(amount -> convert(amount, unit).orElse(amount.value()))
                            .toArray();
                    draft.setNodeTrait(
                            column.quantity.trait(),
                            node,
                            Numbers.text(mean(values, column.quantity == Quantity.MASS)));
                }
            });
            switch (column.quantity) {
                case MASS -> Units.note(Web.MASS_UNIT, unit, draft.web());
                case BIOMASS, HABITAT_BIOMASS -> Units.note(Web.BIOMASS_UNIT, unit, draft.web());
                default -> Units.note(Web.TIME_UNIT, Units.time(unit), draft.web());
            }
            if (!column.unreadable.isEmpty()) {
                warn(column, "are no numbers and count as missing: " + Notes.list(column.unreadable) + ".");
            }
        }
    }

    /** The geometric mean suits body masses, which vary by factors. */
    static double mean(double[] values, boolean geometric) {
        if (Arrays.stream(values).distinct().count() == 1) {
            return values[0];
        }
        return geometric
                ? StrictMath.exp(Arrays.stream(values)
                        .map(StrictMath::log)
                        .sorted()
                        .average()
                        .orElseThrow())
                : Arrays.stream(values).average().orElseThrow();
    }

    private String commonUnit(Column column) {
        List<String> units = column.amounts.values().stream()
                .flatMap(List::stream)
                .map(amount -> column.quantity != Quantity.MASS
                                || Units.mass(amount.unit()).isEmpty()
                        ? amount.unit()
                        : Units.mass(amount.unit()))
                .distinct()
                .filter(unit -> !unit.isEmpty() || column.quantity == Quantity.MASS && column.unitColumn == Header.NONE)
                .toList();
        String known =
                column.quantity == Quantity.MASS && draft.web().nodeTraits().has(Trait.BODY_MASS)
                        ? draft.web().properties().getOrDefault(Web.MASS_UNIT, "")
                        : "";
        if (units.size() < 2) {
            return !known.isEmpty() || units.isEmpty() ? known : units.getFirst();
        }
        String unit = !known.isEmpty() ? known : column.quantity == Quantity.MASS ? "g" : units.getFirst();
        String listing = Notes.list(
                units.stream().map(one -> one.isEmpty() ? "none" : one).toList());
        if (units.stream().allMatch(one -> convert(new Amount(1, one), unit).isPresent())) {
            draft.reading()
                    .notes()
                    .assume("The values of " + Words.quote(table.header().name(column.index)) + " are in " + listing
                            + ", and were brought to " + unit + ".");
        } else {
            warn(
                    column,
                    "are in different units (" + listing + "), and not all can be brought to " + unit
                            + ". Those that cannot were left as they are; give them one unit.");
        }
        return unit;
    }

    /** Units such as kg/ha and g/ha differ only in their mass. */
    private static OptionalDouble convert(Amount amount, String unit) {
        String[] from = (amount.unit() + "/").split("/", 2);
        String[] to = (unit + "/").split("/", 2);
        boolean known = !Units.mass(from[0]).isEmpty() && !Units.mass(to[0]).isEmpty();
        return known && from[1].equalsIgnoreCase(to[1])
                ? OptionalDouble.of(Units.convert(amount.value(), Units.mass(from[0]), Units.mass(to[0])))
                : OptionalDouble.empty();
    }

    private void warn(Column column, String fault) {
        draft.reading()
                .notes()
                .warn("In " + table.label() + ", values of "
                        + Words.quote(table.header().name(column.index)) + " " + fault);
    }

    /** Gives a web that has densities and body masses, but no biomasses, their products. */
    static void deriveBiomass(Draft draft) {
        WebBuilder web = draft.web();
        Columns traits = web.nodeTraits();
        // In cheddar's terms N is a density. Elsewhere it is more often the size of a sample.
        Optional<String> density = traits.names().stream()
                .filter(name -> Quantity.of(name).equals(Optional.of(Quantity.DENSITY))
                        || "N".equals(name) && web.properties().containsKey("N.units"))
                .findFirst();
        if (density.isEmpty() || traits.has(Trait.BIOMASS)) {
            return;
        }
        String column = density.get();
        String per = "N".equals(column) ? web.properties().get("N.units") : Quantity.DENSITY.unit(column);
        if (!Units.mass(per.split("[/ ]", 2)[0]).isEmpty()) {
            draft.reading()
                    .notes()
                    .assume("The column " + Words.quote(column) + " is a mass, and so was taken for the biomass.");
            IntStream.range(0, web.nodeCount())
                    .forEach(node -> traits.set(Trait.BIOMASS, node, traits.number(column, node)));
            Units.note(Web.BIOMASS_UNIT, per, web);
            return;
        }
        for (int node = 0; node < web.nodeCount(); node++) {
            double product = traits.number(column, node) * traits.number(Trait.BODY_MASS, node);
            if (product >= 0 && Double.isFinite(product)) {
                traits.set(Trait.BIOMASS, node, Double.parseDouble(Numbers.text(product, 15)));
            }
        }
        if (traits.has(Trait.BIOMASS)) {
            draft.reading().notes().assume("Biomass is " + Words.quote(column) + " times body mass.");
            String mass = web.properties().getOrDefault(Web.MASS_UNIT, "");
            String space = per.replaceFirst("(?i)^(ind\\w*|no|n|numbers?|#)?\\.?\\s*(/|per\\b)?\\s*", "")
                    .replaceFirst("-1$", "")
                    .replace("-", "")
                    .replaceFirst("\\^$", "");
            Units.note(Web.BIOMASS_UNIT, mass.isEmpty() || space.isEmpty() ? mass : mass + "/" + space, web);
        }
    }
}
