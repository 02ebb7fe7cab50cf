package org.stageweb.equations.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.equations.kernel.Evaluation;
import org.stageweb.equations.kernel.Layout;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.meaning.Builtin;
import org.stageweb.equations.meaning.Quantity;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.syntax.Statement.Group;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;

/** A model on one web under one set of parameters: all that stays constant during a run. */
final class Setting {
    private static final double USUAL_MASS_RATIO = 100;
    /** Of a node with no food chain down to a basal one, as for derived masses. */
    private static final double UNROOTED_LEVEL = 2;
    /** A gigabyte of numbers. */
    private static final long MAX_VALUES = 125_000_000;

    private static final Map<String, Trait> RENAMED_ON_IMPORT =
            new TreeMap<>(Map.of("mass", Trait.BODY_MASS, "diet", Trait.DIET_SHARE));

    private final TypedModel model;
    private final Blueprint blueprint;
    private final Web web;
    private final Settings settings;
    private final Notes notes;
    private final Layout layout;
    private final Evaluation constants;
    private final double[] harvestRates;
    private boolean derivingMasses;

    Setting(TypedModel model, Web web, Settings settings, Notes notes) {
        this(model, web, settings, notes, new double[web.nodeCount()]);
    }

    private Setting(TypedModel model, Web web, Settings settings, Notes notes, double[] harvestRates) {
        this.harvestRates = harvestRates;
        this.model = model;
        this.web = web;
        this.settings = settings;
        this.notes = notes;
        blueprint = model.blueprint();
        layout = new Layout(web, blueprint.knowsDetritus());
        constants = new Evaluation(layout, this::leaf);
        requireRates();
        requireRoom();
        reportUnused();
    }

    Setting underHarvest(double[] rates) {
        return new Setting(model, web, settings, notes, rates.clone());
    }

    TypedModel model() {
        return model;
    }

    Layout layout() {
        return layout;
    }

    Evaluation constants() {
        return constants;
    }

    Notes notes() {
        return notes;
    }

    /** The group whose rate a node has, if the file gives it one. */
    Optional<Group> rateOf(int node) {
        Map<Group, Term> given = blueprint.states().getFirst().rates();
        Group own =
                !web.isProducer(node) ? Group.CONSUMERS : layout.isDetritus(node) ? Group.DETRITUS : Group.PRODUCERS;
        for (Group group : List.of(own, Group.NODES, own == Group.DETRITUS ? Group.PRODUCERS : own)) {
            if (given.containsKey(group)) {
                return Optional.of(group);
            }
        }
        return Optional.empty();
    }

    private void requireRates() {
        for (int node = 0; node < web.nodeCount(); node++) {
            if (rateOf(node).isEmpty()) {
                boolean producer = web.isProducer(node);
                List<String> left = web.names(other ->
                        web.isProducer(other) == producer && rateOf(other).isEmpty());
                throw fault(
                        blueprint.states().getFirst().statement(),
                        Notes.list(left) + (left.size() == 1 ? " is" : " are")
                                + " left without a rate; add B' = ... for " + (producer ? "producers" : "consumers"));
            }
        }
    }

    private void requireRoom() {
        long values = 0;
        for (Scope scope : Scope.values()) {
            values += (long) model.compilation().termCount(scope) * layout.count(scope);
        }
        if (values > MAX_VALUES) {
            throw new InputException(model.file() + ": on this web it has " + values
                    + " values (operations times nodes or links), and the limit is " + MAX_VALUES);
        }
    }

    private void reportUnused() {
        blueprint.warnings().forEach(warning -> notes.warn(model.file() + ", " + warning.sentence() + "."));
        for (Quantity quantity : blueprint.quantities().values()) {
            for (Scope table : List.of(Scope.NODE, Scope.LINK)) {
                boolean read = quantity.isTrait() && quantity.scope() == table;
                if (!read && columns(table).has(quantity.name()) && !Blueprint.FLOW.equals(quantity.name())) {
                    notes.warn("The " + (table == Scope.NODE ? "nodes'" : "links'") + " column '" + quantity.name()
                            + "' is not used, since the model makes that name a "
                            + quantity.kind().noun() + ".");
                }
            }
        }
        RENAMED_ON_IMPORT.forEach((heading, trait) -> {
            Columns columns = trait.onLinks() ? web.linkTraits() : web.nodeTraits();
            if (blueprint.quantities().get(heading) instanceof Quantity own
                    && own.isTrait()
                    && columns.has(trait)
                    && !columns.has(heading)) {
                notes.warn("Trait '" + heading + "' takes its rule everywhere: a column with that heading is read as "
                        + trait.name() + ". To use the web's values, write " + trait.name() + ".");
            }
        });
        if (layout.links().count() < web.linkCount()) {
            notes.assume("A producer's link to itself is left out.");
        }
    }

    InputException fault(Statement statement, String cause) {
        return new InputException(model.place(statement) + ": " + cause);
    }

    private Columns columns(Scope scope) {
        return scope == Scope.LINK ? web.linkTraits() : web.nodeTraits();
    }

    private double[] leaf(Term term) {
        if (term.op() == Op.PARAMETER) {
            return new double[] {model.value(term.name(), settings)};
        }
        IntToDoubleFunction rule = term.op() == Op.FACT
                ? fact(Builtin.named(term.name()).orElseThrow())
                : place -> columns(term.scope())
                        .number(
                                term.name(),
                                term.scope() == Scope.LINK ? layout.links().numbers()[place] : place);
        double[] values = layout.array(term.scope());
        for (int place = 0; place < layout.count(term.scope()); place++) {
            values[place] = rule.applyAsDouble(place);
        }
        return values;
    }

    private IntToDoubleFunction fact(Builtin fact) {
        return switch (fact) {
            case IS_PRODUCER -> node -> layout.isProducer(node) ? 1 : 0;
            case IS_CONSUMER -> node -> web.isProducer(node) ? 0 : 1;
            case IS_DETRITUS -> node -> layout.isDetritus(node) ? 1 : 0;
            case IS_VERTEBRATE -> node -> web.isVertebrate(node) ? 1 : 0;
            case HARVEST_RATE -> node -> harvestRates[node];
            case STAGE -> web::stage;
            case STAGE_COUNT -> node -> web.speciesOf(node).stages().size();
            case IS_ADULT ->
                node -> web.stage(node) == web.speciesOf(node).stages().size() ? 1 : 0;
            case BODY_MASS -> {
                double[] masses = BodyMasses.of(web, massRatio(), notes);
                yield node -> masses[node];
            }
            case LEVEL -> {
                double[] levels = TrophicLevels.preyAveraged(web);
                yield node -> web.nodeTraits()
                        .number(TypedModel.LEVEL, node, Double.isNaN(levels[node]) ? UNROOTED_LEVEL : levels[node]);
            }
            default -> throw new IllegalStateException(fact + " is no fact of a node");
        };
    }

    private double massRatio() {
        if (!(blueprint.quantities().get(Blueprint.MASS_RATIO) instanceof Quantity ratio)
                || ratio.kind() != Statement.Kind.PARAMETER) {
            return USUAL_MASS_RATIO;
        }
        if (derivingMasses) {
            throw fault(ratio.statement(), "circular definition: massRatio -> body_mass -> massRatio");
        }
        derivingMasses = true;
        return positive(ratio.term(), ratio.statement(), Blueprint.MASS_RATIO);
    }

    double positive(Term term, Statement statement, String what) {
        double value = constants.at(term, 0);
        if (!(value > 0 && Double.isFinite(value))) {
            throw fault(statement, what + " must be above 0, not " + Numbers.text(value));
        }
        return value;
    }

    /** The web with the traits that the file's rules give, and a node for each pool. */
    Web completed(double[] start) {
        TraitFiller filler = new TraitFiller(web);
        model.traitTerms().forEach((trait, term) -> {
            double[] values = trait == Trait.INITIAL ? start : byRow(trait, term);
            if (trait == Trait.BODY_MASS) {
                // BodyMasses has reported those that it derived.
                web.nodes()
                        .filter(node -> web.nodeTraits().number(trait, node) != values[node])
                        .forEach(node -> filler.nodeTraits().set(trait, node, values[node]));
            } else {
                filler.fill(trait, row -> Double.isFinite(values[row]), row -> values[row]);
            }
        });
        Web filled = filler.finish(notes);
        List<Blueprint.State> moving = model.compilation().moving();
        if (moving.size() == 1) {
            return filled;
        }
        WebBuilder whole = filled.toBuilder();
        for (Blueprint.State pool : moving.subList(1, moving.size())) {
            if (web.find(pool.name()).isPresent()
                    || web.species().stream().anyMatch(species -> species.name().equals(pool.name()))) {
                throw fault(
                        pool.statement(), "the web has a node or species '" + pool.name() + "' too; rename the pool");
            }
            int node = whole.addNode(pool.name());
            whole.nodeTraits().set(Trait.INITIAL, node, start[node]);
        }
        return whole.build();
    }

    private double[] byRow(Trait trait, Term term) {
        double[] rows = new double[trait.onLinks() ? web.linkCount() : web.nodeCount()];
        Arrays.fill(rows, Double.NaN);
        double[] values = constants.of(term);
        for (int place = 0; place < layout.count(term.scope()); place++) {
            if (Double.isFinite(values[place]) && !trait.range().contains(values[place])) {
                String cause = trait.name() + " must be " + trait.range() + ", but is " + Numbers.text(values[place], 6)
                        + layout.place(term.scope(), place);
                throw blueprint.quantities().get(trait.name()) instanceof Quantity own
                        ? fault(own.statement(), cause)
                        : new InputException(cause);
            }
            rows[trait.onLinks() ? layout.links().numbers()[place] : place] = values[place];
        }
        return rows;
    }
}
