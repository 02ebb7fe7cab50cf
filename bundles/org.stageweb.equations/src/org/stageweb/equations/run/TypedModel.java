package org.stageweb.equations.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Web;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.meaning.Builtin;
import org.stageweb.equations.meaning.Quantity;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.syntax.Statement.Kind;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Term;

/** The model of a file of equations. It is compiled once, and a run only works out its constants. */
public final class TypedModel implements Model {
    static final Trait LEVEL = Trait.ofNodes(Builtin.LEVEL.word(), "", Range.ANY, Builtin.LEVEL.help());

    /** A tenth of the built-in models', since a typed one may have kinks and deep troughs that nobody has tried. */
    private static final double TOLERANCE = 1e-10;

    private final Blueprint blueprint;
    private final String file;
    private final Compilation compilation;
    private final Map<String, Parameter<Double>> numbers = new LinkedHashMap<>();
    /** The parameters whose defaults follow from others. */
    private final Map<String, Parameter<OptionalDouble>> derived = new LinkedHashMap<>();

    private final List<Parameter<?>> parameters = new ArrayList<>();
    private final Map<Trait, Term> traits = new LinkedHashMap<>();

    /**
     * @param file only to be named in messages
     * @throws org.stageweb.api.InputException with the first mistake, if the blueprint has any
     */
    public TypedModel(Blueprint blueprint, String file) {
        if (!blueprint.mistakes().isEmpty()) {
            throw blueprint.mistakes().getFirst().in(file);
        }
        this.blueprint = blueprint;
        this.file = file;
        blueprint.quantities(Kind.PARAMETER).forEach(this::declareParameter);
        declareTraits();
        compilation = new Compilation(blueprint);
    }

    private void declareParameter(Quantity quantity) {
        Range range = quantity.statement().clauses().range();
        Term usual = quantity.term().argument(1);
        if (usual.op() == Op.NUMBER) {
            numbers.put(quantity.name(), described(Parameter.number(quantity.name(), usual.number(), range), quantity));
        } else {
            derived.put(quantity.name(), described(Parameter.optionalNumber(quantity.name(), range), quantity));
        }
    }

    private <T> Parameter<T> described(Parameter<T> bare, Quantity quantity) {
        String help = quantity.help();
        String label = help.isBlank() || help.length() > 40 ? quantity.name() : quantity.name() + ", " + help;
        Parameter<T> parameter = bare.label(label)
                .unit("1".equals(quantity.unit()) ? "" : quantity.unit())
                .help(help)
                .source(Source.ourChoice("line " + quantity.statement().span().line() + " of the model's file"));
        parameters.add(parameter);
        return parameter;
    }

    private void declareTraits() {
        traits.put(Trait.INITIAL, blueprint.states().getFirst().start());
        for (Trait common : List.of(Trait.BODY_MASS, LEVEL, Trait.WEIGHT)) {
            if (blueprint.read().contains(common.name())
                    && !blueprint.quantities().containsKey(common.name())) {
                traits.put(common, blueprint.term(common.name()).orElseThrow());
            }
        }
        for (Kind kind : List.of(Kind.TRAIT, Kind.LINK_TRAIT)) {
            for (Quantity trait : blueprint.quantities(kind)) {
                Range range = trait.statement().clauses().range();
                String unit = "1".equals(trait.unit()) ? "" : trait.unit();
                traits.put(
                        new Trait(trait.name(), kind == Kind.LINK_TRAIT, unit, range, List.of(), trait.help(), false),
                        trait.term());
            }
        }
    }

    public Blueprint blueprint() {
        return blueprint;
    }

    Compilation compilation() {
        return compilation;
    }

    Map<Trait, Term> traitTerms() {
        return traits;
    }

    /** A statement's place, to begin a message with. */
    String place(Statement statement) {
        return file + ", line " + statement.span().line() + ", column "
                + statement.span().column();
    }

    String file() {
        return file;
    }

    /** A parameter's value; NaN where it follows from others. */
    public double value(String name, Settings settings) {
        return numbers.containsKey(name)
                ? settings.get(numbers.get(name))
                : settings.get(derived.get(name)).orElse(Double.NaN);
    }

    @Override
    public String description() {
        return blueprint.title();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.copyOf(parameters);
    }

    @Override
    public List<Trait> traits() {
        List<Trait> all = new ArrayList<>(traits.keySet());
        if (blueprint.read().contains(Builtin.IS_VERTEBRATE.word())) {
            all.add(Trait.METABOLIC_TYPE);
        }
        return all;
    }

    @Override
    public boolean hasPools() {
        return blueprint.knowsDetritus();
    }

    @Override
    public Scales scales() {
        return new Scales(labelled("time", Builtin.T), labelled("biomass", Builtin.B), blueprint.horizon(), TOLERANCE);
    }

    private String labelled(String usual, Builtin what) {
        String label = blueprint.statements().stream()
                .filter(statement ->
                        statement.kind() == Kind.UNIT && statement.name().equals(what.word()))
                .map(statement -> statement.clauses().help())
                .filter(help -> !help.isBlank())
                .findFirst()
                .orElse(usual);
        return Optional.of(blueprint.unit(what))
                .filter(unit -> !unit.isEmpty())
                .map(unit -> label + " (" + unit + ")")
                .orElse(label);
    }

    @Override
    public TypedDynamics prepare(Web web, Settings settings, Notes notes) {
        return new TypedDynamics(new Setting(this, web, settings, notes));
    }
}
