package org.stageweb.ecopath.ui;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Traits;
import org.stageweb.ecopath.ui.Form.Column;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.edit.sheet.Sheet;

/** The tables of an Ecopath model. Groups are in Ecopath's order. */
public final class Forms {
    public static final List<String> TITLES =
            List.of("Balance", "Diets", "Stanzas", "Fleets", "Landings", "Discards", "Dead matter", "Pedigree");

    private static final Cell NONE = new Cell("", Cell.Origin.FIXED);

    private final Standing standing;
    private final Web web;
    private final List<Integer> groups;
    private final Consumer<Web> changed;

    /** @param changed gets the web that an edit makes */
    public Forms(Standing standing, Consumer<Web> changed) {
        this.standing = standing;
        this.changed = changed;
        web = standing.web();
        groups = Traits.inOrder(web);
    }

    /** The table of one of the {@link #TITLES}. */
    public Sheet table(String title) {
        FleetColumns fleets = new FleetColumns(web, groups);
        return switch (title) {
            case "Balance" -> byGroup(groups, estimates());
            case "Diets" -> diets();
            case "Stanzas" -> stanzas();
            case "Fleets" -> new Form(web, web.fleets().size() + 1, fleets.ofFleets(), changed);
            case "Landings" -> byGroup(groups, fleets.landings());
            case "Discards" -> byGroup(groups, fleets.discards());
            case "Dead matter" ->
                byGroup(groups, groups.stream().filter(web::isDetritus).map(this::fate));
            default ->
                byGroup(
                        groups,
                        Stream.concat(
                                Traits.PEDIGREE.stream()
                                        .map(trait ->
                                                given(trait.name().replace("pedigree_", ""), trait, groups, _ -> true)),
                                fleets.pedigrees()));
        };
    }

    private Sheet byGroup(List<Integer> nodes, Stream<Column> columns) {
        Column names = Column.fixed(
                "group", "Groups are added, renamed and removed in the web's editor.", row -> web.name(nodes.get(row)));
        return new Form(
                web, nodes.size(), Stream.concat(Stream.of(names), columns).toList(), changed);
    }

    private double of(Function<Balance, double[]> values, int node) {
        return standing.balance().map(balance -> values.apply(balance)[node]).orElse(Double.NaN);
    }

    private Stream<Column> estimates() {
        double[] levels = standing.balance().map(Balance::trophicLevels).orElse(new double[0]);
        List<Integer> overdrawn = standing.balance().map(Balance::overdrawn).orElse(List.of());
        IntPredicate living = node -> !web.isDetritus(node);
        IntPredicate eats = node -> !web.isProducer(node);
        return Stream.of(
                Column.fixed("level", "The trophic level.", row -> Form.rounded(of(_ -> levels, groups.get(row)))),
                trait("biomass", Trait.BIOMASS, groups, _ -> true, node -> of(balance -> balance.biomass, node)),
                trait("PB", Traits.PB, groups, _ -> true, node -> of(balance -> balance.pb, node)),
                trait("QB", Traits.QB, groups, eats, node -> of(balance -> balance.qb, node)),
                trait("EE", Traits.EE, groups, _ -> true, node -> of(balance -> balance.ee, node)),
                Column.fixed(
                        "state",
                        "More is taken of an overdrawn group than it produces.",
                        row -> overdrawn.contains(groups.get(row)) ? "overdrawn" : ""),
                trait(
                        "PB/QB",
                        Traits.PQ,
                        groups,
                        eats,
                        node -> of(balance -> balance.pb, node) / of(balance -> balance.qb, node)),
                given("egested", Traits.UNASSIMILATED, groups, eats),
                Column.fixed("catch", "Landings and dead discards, per year.", row -> {
                    double caught = of(balance -> balance.caught, groups.get(row));
                    return caught > 0 ? Form.rounded(caught) : "";
                }),
                given("accumulation", Traits.ACCUMULATION, groups, living),
                given("immigration", Traits.IMMIGRATION, groups, living),
                given("emigration", Traits.EMIGRATION, groups, living),
                given("import", Traits.IMPORT, groups, web::isDetritus));
    }

    private Column given(String title, Trait trait, List<Integer> nodes, IntPredicate applies) {
        return trait(title, trait, nodes, applies, _ -> Double.NaN);
    }

    private Column trait(
            String title, Trait trait, List<Integer> nodes, IntPredicate applies, IntToDoubleFunction derived) {
        return new Column(
                title,
                trait.name() + ": " + trait.help() + (trait.unit().isEmpty() ? "" : " Unit: " + trait.unit() + "."),
                row -> applies.test(nodes.get(row))
                        ? Form.cell(Traits.given(web, trait, nodes.get(row)), derived.applyAsDouble(nodes.get(row)))
                        : NONE,
                (builder, row, text) -> type(builder, trait, nodes.get(row), Form.number(title, text, trait.range())));
    }

    /** A stanza that is given a biomass or a QB takes the lead from the others. */
    private void type(WebBuilder builder, Trait trait, int node, double value) {
        boolean leads = (trait == Trait.BIOMASS || trait == Traits.QB)
                && value > 0
                && standing.balance()
                        .filter(balance -> balance.basics.isStanza(node))
                        .isPresent();
        if (leads) {
            web.speciesOf(node).stages().forEach(stage -> builder.nodeTraits().set(trait, stage, Double.NaN));
        }
        builder.nodeTraits().set(trait, node, value);
    }

    private Sheet stanzas() {
        List<Integer> nodes =
                groups.stream().filter(node -> web.speciesOf(node).isStaged()).toList();
        Stream<Column> ofSpecies = Stream.of(
                        Traits.GROWTH_K,
                        Traits.GROWTH_D,
                        Traits.MATURITY_WEIGHT,
                        Traits.STANZA_ACCUMULATION,
                        Traits.RECRUITMENT_POWER)
                .map(trait -> {
                    Column own = given(trait.name(), trait, nodes, _ -> true);
                    return new Column(
                            own.title(),
                            own.help() + " A species' stanzas share it.",
                            own.cells(),
                            (builder, row, text) -> web.speciesOf(nodes.get(row))
                                    .stages()
                                    .forEach(node -> own.writer().write(builder, nodes.indexOf(node), text)));
                });
        Stream<Column> ofStanza = Stream.of(
                Column.fixed(
                        "species",
                        "Stages are added and ordered in the web's editor.",
                        row -> web.speciesOf(nodes.get(row)).name()),
                given("first_month", Traits.FIRST_MONTH, nodes, _ -> true),
                trait("Z", Traits.STANZA_MORTALITY, nodes, _ -> true, node -> of(balance -> balance.pb, node)));
        return byGroup(nodes, Stream.concat(ofStanza, ofSpecies));
    }

    private Sheet diets() {
        List<String> names = Stream.concat(groups.stream().map(web::name), Stream.of("Import", "Sum"))
                .toList();
        Column prey = Column.fixed("prey \\ predator", "Each column is a diet, and should sum to 1.", names::get);
        return new Form(
                web,
                names.size(),
                Stream.concat(
                                Stream.of(prey),
                                groups.stream()
                                        .filter(node -> !web.isProducer(node))
                                        .map(this::diet))
                        .toList(),
                changed);
    }

    private Column diet(int predator) {
        Map<Integer, Integer> links = new HashMap<>();
        Arrays.stream(web.dietLinks(predator)).forEach(link -> links.put(web.resource(link), link));
        double imported = web.nodeTraits().number(Traits.IMPORT_SHARE, predator, 0);
        double sum = imported
                + links.values().stream()
                        .mapToDouble(link -> web.linkTraits().number(Trait.DIET_SHARE, link, 0))
                        .sum();
        return new Column(
                web.name(predator),
                "The share of each prey in the diet of " + web.name(predator)
                        + ". A share in an empty cell adds the link.",
                row -> {
                    if (row >= groups.size()) {
                        return row == groups.size()
                                ? Form.sparse(imported)
                                : new Cell(Form.rounded(sum), Cell.Origin.FIXED);
                    }
                    Integer link = links.get(groups.get(row));
                    return link == null
                            ? Form.sparse(0)
                            : Form.cell(web.linkTraits().number(Trait.DIET_SHARE, link), 0);
                },
                (builder, row, text) -> {
                    double share = Form.number("a share", text, Range.SHARE);
                    if (row == groups.size()) {
                        builder.nodeTraits().set(Traits.IMPORT_SHARE, predator, share);
                    } else if (links.get(groups.get(row)) instanceof Integer link) {
                        builder.linkTraits().set(Trait.DIET_SHARE, link, share > 0 ? share : 0);
                    } else if (share > 0) {
                        builder.linkTraits().set(Trait.DIET_SHARE, builder.addLink(predator, groups.get(row)), share);
                    }
                });
    }

    private Column fate(int pool) {
        int place = (int) IntStream.range(0, pool).filter(web::isDetritus).count();
        BiPredicate<Interaction, Integer> leads = (link, row) -> link.kind().equals(Interaction.DEAD_MATTER)
                && link.source() == groups.get(row)
                && link.target() == pool;
        return new Column(
                web.name(pool),
                "The share of each group's egestion and other deaths that reaches " + web.name(pool)
                        + ". The rest of 1 leaves.",
                row -> {
                    double used = standing.balance()
                            .map(balance -> balance.fate[groups.get(row)][place])
                            .orElse(0.0);
                    double given = web.interactions().stream()
                            .filter(link -> leads.test(link, row))
                            .mapToDouble(link -> link.number(Traits.SHARE))
                            .findFirst()
                            .orElse(Double.NaN);
                    return Form.cell(given, used > 0 ? used : Double.NaN);
                },
                (builder, row, text) -> {
                    double share = Form.number("a share", text, Range.SHARE);
                    if (builder.interactions().stream()
                            .noneMatch(link -> link.kind().equals(Interaction.DEAD_MATTER))) {
                        keepGuessedFates(builder);
                    }
                    builder.interactions().removeIf(link -> leads.test(link, row));
                    if (share >= 0) {
                        builder.interactions().add(Traits.fate(groups.get(row), pool, share));
                    }
                });
    }

    /** The guess holds only while no fate is given, so the first that is typed must not cut off all the others. */
    private void keepGuessedFates(WebBuilder builder) {
        standing.balance()
                .ifPresent(balance -> web.nodes().forEach(node -> {
                    for (int pool = 0; pool < balance.basics.pools.length; pool++) {
                        if (balance.fate[node][pool] > 0) {
                            builder.interactions()
                                    .add(Traits.fate(node, balance.basics.pools[pool], balance.fate[node][pool]));
                        }
                    }
                }));
    }
}
