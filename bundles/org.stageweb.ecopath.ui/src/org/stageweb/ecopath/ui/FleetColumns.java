package org.stageweb.ecopath.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Range;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Traits;
import org.stageweb.ecopath.ui.Form.Column;
import org.stageweb.edit.sheet.Cell;

/**
 * The columns of the tables of fleets and their catches.
 *
 * @param groups the node of each row of a table of catches
 */
record FleetColumns(Web web, List<Integer> groups) {
    private static final Cell NONE = new Cell("", Cell.Origin.FIXED);

    /** A row for each fleet, and a last one in which a name adds another. */
    List<Column> ofFleets() {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column(
                "fleet",
                "Type a name in the last row to add a fleet. Clearing a name removes the fleet with its catches.",
                row -> row < web.fleets().size()
                        ? new Cell(web.fleets().get(row).name(), Cell.Origin.TYPED)
                        : new Cell("new fleet", Cell.Origin.DERIVED),
                this::rename));
        columns.add(ofFleet("effort", Traits.EFFORT, "In Ecosim, relative to the base year.", Range.NOT_NEGATIVE, 1));
        groups.stream()
                .filter(web::isDetritus)
                .forEach(pool -> columns.add(ofFleet(
                        "discards to " + web.name(pool),
                        Traits.DISCARDS_TO + web.id(pool),
                        "The share of the fleet's dead discards that reaches this pool.",
                        Range.SHARE,
                        0)));
        columns.add(total("landings", Fleet.Catch::landings));
        columns.add(total("discards", Fleet.Catch::discards));
        return columns;
    }

    private void rename(WebBuilder builder, int row, String name) {
        if (builder.fleets().stream().anyMatch(fleet -> fleet.name().equals(name))) {
            throw new InputException("there is a fleet named '" + name + "' already");
        }
        if (row == web.fleets().size()) {
            Map<String, String> traits = new LinkedHashMap<>(Map.of(Traits.EFFORT, "1"));
            groups.stream()
                    .filter(web::isDetritus)
                    .limit(1)
                    .forEach(pool -> traits.put(Traits.DISCARDS_TO + web.id(pool), "1"));
            builder.fleets().add(new Fleet(name, traits, List.of()));
        } else if (name.isEmpty()) {
            builder.fleets().remove(row);
        } else {
            builder.fleets()
                    .set(
                            row,
                            new Fleet(
                                    name,
                                    builder.fleets().get(row).traits(),
                                    builder.fleets().get(row).catches()));
        }
    }

    private Column total(String title, ToDoubleFunction<Fleet.Catch> amount) {
        return Column.fixed(
                title,
                "Of all groups, per year.",
                row -> row < web.fleets().size()
                        ? Form.rounded(web.fleets().get(row).catches().stream()
                                .mapToDouble(amount)
                                .sum())
                        : "");
    }

    private Column ofFleet(String title, String key, String help, Range range, double usual) {
        return new Column(
                title,
                help,
                row -> row < web.fleets().size()
                        ? Form.cell(number(web.fleets().get(row).traits(), key), usual)
                        : NONE,
                (builder, row, text) -> {
                    Fleet fleet = builder.fleets().get(row);
                    builder.fleets()
                            .set(
                                    row,
                                    new Fleet(
                                            fleet.name(),
                                            with(fleet.traits(), key, Form.number(title, text, range)),
                                            fleet.catches()));
                });
    }

    private static double number(Map<String, String> traits, String key) {
        return Numbers.parse(traits.getOrDefault(key, "")).orElse(Double.NaN);
    }

    private static Map<String, String> with(Map<String, String> traits, String key, double value) {
        Map<String, String> changed = new LinkedHashMap<>(traits);
        changed.compute(key, (_, _) -> Double.isNaN(value) ? null : Numbers.text(value));
        return changed;
    }

    Stream<Column> landings() {
        return ofCatches(
                "",
                "What it lands of each group in the base year.",
                Range.NOT_NEGATIVE,
                taken -> Form.sparse(taken.landings()),
                (taken, value) ->
                        new Fleet.Catch(taken.node(), value > 0 ? value : 0, taken.discards(), taken.traits()));
    }

    Stream<Column> discards() {
        return Stream.concat(
                ofCatches(
                        "",
                        "What it discards of each group in the base year.",
                        Range.NOT_NEGATIVE,
                        taken -> Form.sparse(taken.discards()),
                        (taken, value) ->
                                new Fleet.Catch(taken.node(), taken.landings(), value > 0 ? value : 0, taken.traits())),
                ofTrait(
                        ": share that dies",
                        "The share of its discards that dies.",
                        Traits.DISCARD_MORTALITY,
                        Range.SHARE,
                        Fleet.Catch::discards,
                        1));
    }

    Stream<Column> pedigrees() {
        return ofTrait(
                "",
                "How far its catch may be off, as a share of it.",
                Traits.PEDIGREE_CATCH,
                Range.NOT_NEGATIVE,
                taken -> taken.landings() + taken.discards(),
                Double.NaN);
    }

    /** @param subject the amount that the trait is about; where it is 0 there is nothing to set */
    private Stream<Column> ofTrait(
            String suffix, String help, String key, Range range, ToDoubleFunction<Fleet.Catch> subject, double usual) {
        return ofCatches(
                suffix,
                help,
                range,
                taken -> subject.applyAsDouble(taken) > 0 ? Form.cell(number(taken.traits(), key), usual) : NONE,
                (taken, value) -> new Fleet.Catch(
                        taken.node(), taken.landings(), taken.discards(), with(taken.traits(), key, value)));
    }

    private Stream<Column> ofCatches(
            String suffix,
            String help,
            Range range,
            Function<Fleet.Catch, Cell> cell,
            BiFunction<Fleet.Catch, Double, Fleet.Catch> change) {
        return IntStream.range(0, web.fleets().size()).mapToObj(place -> {
            String name = web.fleets().get(place).name();
            return new Column(
                    name + suffix,
                    name + ": " + help,
                    row -> cell.apply(taken(web.fleets().get(place), groups.get(row))),
                    (builder, row, text) -> {
                        Fleet fleet = builder.fleets().get(place);
                        Fleet.Catch changed =
                                change.apply(taken(fleet, groups.get(row)), Form.number("this value", text, range));
                        List<Fleet.Catch> catches = Stream.concat(
                                        fleet.catches().stream().filter(other -> other.node() != changed.node()),
                                        Stream.of(changed).filter(own -> own.landings() + own.discards() > 0))
                                .sorted(Comparator.comparingInt(Fleet.Catch::node))
                                .toList();
                        builder.fleets().set(place, new Fleet(name, fleet.traits(), catches));
                    });
        });
    }

    private static Fleet.Catch taken(Fleet fleet, int node) {
        return fleet.catches().stream()
                .filter(taken -> taken.node() == node)
                .findFirst()
                .orElse(new Fleet.Catch(node, 0, 0, Map.of()));
    }
}
