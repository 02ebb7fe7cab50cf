package org.stageweb.equations.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.stageweb.api.Numbers;
import org.stageweb.equations.syntax.Expression;
import org.stageweb.equations.syntax.Mistake;
import org.stageweb.equations.syntax.Parser;
import org.stageweb.equations.syntax.Span;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.syntax.Statement.Group;
import org.stageweb.equations.syntax.Statement.Kind;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;
import org.stageweb.equations.terms.Terms;

/** Puts a file's statements together, and collects all their mistakes. */
final class Assembly {
    private static final int MAX_TERMS = 20_000;
    private static final double USUAL_HORIZON = 100;
    private static final List<String> BUDGET_PARTS = List.of("growth", "recruitment", "gained");
    /** A plain name in --set reaches every part that has it. */
    private static final List<String> RUN_SETTINGS = List.of("until", "every", "window", "tolerance");

    private final List<Mistake> mistakes = new ArrayList<>();
    private final List<Statement> statements;
    private final Terms terms = new Terms();
    private final Definitions definitions;
    private final Resolver resolver;
    /** What may be said only once, with the statement that said it. */
    private final Map<String, Statement> said = new HashMap<>();

    private final Map<String, Map<Group, Term>> rates = new HashMap<>();
    private final Map<String, Map<Group, Term>> starts = new HashMap<>();
    private final Map<Term, Map<String, Map<Group, Term>>> jumps = new LinkedHashMap<>();
    private final Map<Term, List<Statement>> jumpStatements = new HashMap<>();
    private final Map<String, Term> budget = new HashMap<>();
    private Optional<Blueprint.Threshold> threshold = Optional.empty();
    private double horizon = USUAL_HORIZON;
    private boolean knowsDetritus;

    Assembly(String text) {
        statements = Parser.parse(text, mistakes);
        definitions = new Definitions(statements, mistakes);
        resolver = new Resolver(terms, definitions.byName());
    }

    Blueprint blueprint() {
        List<Statement> ordered = new ArrayList<>(definitions.inOrder());
        for (Statement statement : ordered) {
            Term term = attempt(() -> define(statement)).orElse(terms.number(1));
            resolver.quantities().put(statement.name(), new Quantity(statement, term));
        }
        List<Statement> acting = new ArrayList<>();
        for (Statement statement : statements) {
            boolean state =
                    Definitions.isState(statement) && definitions.byName().get(statement.name()) == statement;
            if (state || !statement.kind().defines()) {
                acting.add(statement);
                attempt(() -> act(statement));
            }
        }
        knowsDetritus |= resolver.readsDetritus();
        List<Blueprint.State> states = states(acting);
        if (mistakes.isEmpty()) {
            acting.stream().filter(statement -> !statement.kind().defines()).forEach(ordered::add);
            UnitCheck.check(ordered, resolver, mistakes);
        }
        if (terms.count() > MAX_TERMS) {
            mistakes.add(new Mistake(Span.START, "a file may have " + MAX_TERMS + " different operations at most"));
        }
        mistakes.sort(Comparator.comparingInt(mistake -> mistake.span().offset()));
        Set<String> read = read(acting);
        return new Blueprint(
                statements,
                mistakes,
                mistakes.isEmpty() ? warnings(read) : List.of(),
                terms,
                resolver.quantities(),
                states,
                jumps(),
                threshold,
                budget,
                horizon,
                knowsDetritus,
                read);
    }

    private <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (Mistake mistake) {
            mistakes.add(mistake);
            return Optional.empty();
        }
    }

    private Term define(Statement statement) {
        Scope scope = Quantity.scopeOf(statement.kind());
        String name = statement.name();
        if (Definitions.isState(statement)) {
            return terms.leaf(statement.kind() == Kind.POOL ? Op.POOL : Op.MEMORY, scope, name);
        }
        if (statement.value().isEmpty()) {
            return terms.number(1);
        }
        Expression value = statement.value().get();
        return switch (statement.kind()) {
            case PARAMETER -> parameter(statement, resolver.constant(value, scope, "a parameter"));
            case TRAIT, LINK_TRAIT ->
                terms.apply(
                        Op.OTHERWISE, terms.leaf(Op.GIVEN, scope, name), resolver.constant(value, scope, "a trait"));
            default -> resolver.term(value, scope);
        };
    }

    private Term parameter(Statement statement, Term usual) {
        if (usual.op() == Op.NUMBER && !statement.clauses().range().contains(usual.number())) {
            throw new Mistake(
                    statement.span(),
                    statement.name() + " must be "
                            + (Double.isFinite(usual.number())
                                    ? statement.clauses().range()
                                    : "a finite number")
                            + ", not " + Numbers.text(usual.number()));
        }
        return terms.apply(Op.OTHERWISE, terms.leaf(Op.PARAMETER, Scope.WEB, statement.name()), usual);
    }

    private void once(String what, Statement statement) {
        if (said.putIfAbsent(what, statement) instanceof Statement earlier) {
            throw new Mistake(
                    statement.span(),
                    what + " is given twice; it is already on line "
                            + earlier.span().line());
        }
    }

    private Statement act(Statement statement) {
        switch (statement.kind()) {
            case MODEL, FAMILY -> once("the " + statement.kind().word(), statement);
            case UNIT -> {
                if (!List.of("t", "B").contains(statement.name())) {
                    throw new Mistake(
                            statement.span(), "only t and B get their units here; put others after their definitions");
                }
                once("the unit of " + statement.name(), statement);
            }
            case RATE -> assign(rates, "the rate of ", statement);
            case START, POOL, MEMORY -> assign(starts, "the start of ", statement);
            default -> statement.value().ifPresent(value -> act(statement, value));
        }
        return statement;
    }

    private void act(Statement statement, Expression value) {
        switch (statement.kind()) {
            case HORIZON -> {
                once("the horizon", statement);
                Term time = resolver.term(value, Scope.WEB);
                if (time.op() != Op.NUMBER || !(time.number() > 0 && Double.isFinite(time.number()))) {
                    throw new Mistake(value.span(), "the horizon must be a number above 0");
                }
                horizon = time.number();
            }
            case JUMP -> {
                Term period = time(statement.clauses().period(), "a period");
                jumpStatements.computeIfAbsent(period, _ -> new ArrayList<>()).add(statement);
                assign(
                        jumps.computeIfAbsent(period, _ -> new LinkedHashMap<>()),
                        "at this period, the jump of ",
                        statement);
            }
            case EXTINCT -> {
                once("the rule for extinction", statement);
                threshold = Optional.of(new Blueprint.Threshold(
                        statement,
                        resolver.constant(value, Scope.NODE, "a threshold"),
                        time(statement.clauses().period(), "a period"),
                        time(statement.clauses().after(), "a time")));
            }
            default -> {
                if (!BUDGET_PARTS.contains(statement.name())) {
                    throw Mistake.unknown(statement.span(), "part of a budget", statement.name(), BUDGET_PARTS);
                }
                once("the budget's " + statement.name(), statement);
                budget.put(
                        statement.name(),
                        resolver.term(value, "gained".equals(statement.name()) ? Scope.LINK : Scope.NODE));
            }
        }
    }

    private Term time(Optional<Expression> expression, String what) {
        return expression.map(time -> resolver.constant(time, Scope.WEB, what)).orElse(terms.number(0));
    }

    private void assign(Map<String, Map<Group, Term>> table, String what, Statement statement) {
        Scope scope = scopeOfState(statement);
        Group group = statement.clauses().group();
        if (scope == Scope.WEB && group != Group.NODES) {
            throw new Mistake(statement.span(), "a pool belongs to the whole web, so it takes no 'for'");
        }
        knowsDetritus |= group == Group.DETRITUS;
        Map<Group, Term> byGroup = table.computeIfAbsent(statement.name(), _ -> new EnumMap<>(Group.class));
        // Put first, so that a faulty rate is not also reported as missing.
        if (byGroup.put(group, terms.number(0)) != null) {
            String whom = group == Group.NODES ? "" : " for " + group.name().toLowerCase(Locale.ROOT);
            throw new Mistake(statement.span(), what + statement.name() + whom + " is given twice");
        }
        statement.value().ifPresent(value -> byGroup.put(group, resolver.term(value, scope)));
    }

    private Scope scopeOfState(Statement statement) {
        String name = statement.name();
        if ("B".equals(name)) {
            return Scope.NODE;
        }
        if (!(definitions.byName().get(name) instanceof Statement defined)) {
            List<String> states = new ArrayList<>(List.of("B"));
            definitions.byName().values().stream()
                    .filter(Definitions::isState)
                    .forEach(state -> states.add(state.name()));
            throw new Mistake(
                    statement.span(),
                    Mistake.unknown(statement.span(), "state", name, states).getMessage()
                            + " A further state of the web needs 'pool " + name + " = START'");
        }
        if (!Definitions.isState(defined) || defined.kind() == Kind.MEMORY && statement.kind() == Kind.RATE) {
            throw new Mistake(
                    statement.span(),
                    "'" + name + "' is a " + defined.kind().noun() + "; only B and pools have rates, starts and jumps");
        }
        if (statement.kind() == Kind.START) {
            throw new Mistake(
                    statement.span(),
                    "'" + name + "' gets its start on line " + defined.span().line());
        }
        return Quantity.scopeOf(defined.kind());
    }

    /** Each node's own expression. One for its kind of node wins over one for all. */
    private Term byNode(Map<Group, Term> given, Term otherwise, boolean rate) {
        Term all = given.getOrDefault(Group.NODES, otherwise);
        Term producers = given.getOrDefault(Group.PRODUCERS, all);
        boolean likeProducers = !knowsDetritus || rate && !given.containsKey(Group.NODES);
        Term detritus = given.getOrDefault(Group.DETRITUS, likeProducers ? producers : all);
        return terms.choose(
                Builtin.IS_CONSUMER.term(terms),
                given.getOrDefault(Group.CONSUMERS, all),
                terms.choose(Builtin.IS_DETRITUS.term(terms), detritus, producers));
    }

    private List<Blueprint.State> states(List<Statement> acting) {
        List<Blueprint.State> states = new ArrayList<>();
        Optional<Statement> first = acting.stream()
                .filter(statement -> statement.kind() == Kind.RATE && "B".equals(statement.name()))
                .findFirst();
        if (first.isEmpty() && mistakes.isEmpty()) {
            Span end = statements.isEmpty() ? Span.START : statements.getLast().span();
            mistakes.add(new Mistake(end, "the nodes are left without a rate; add B' = ..."));
        }
        first.ifPresent(statement -> states.add(state(statement, Builtin.B.term(terms))));
        for (Statement statement : acting) {
            if (Definitions.isState(statement)) {
                states.add(state(statement, leaf(statement.name())));
                if (statement.kind() == Kind.POOL && !rates.containsKey(statement.name()) && mistakes.isEmpty()) {
                    mistakes.add(new Mistake(
                            statement.span(),
                            "pool '" + statement.name() + "' is left without a rate; add " + statement.name()
                                    + "' = ..."));
                }
            }
        }
        return states;
    }

    private Term leaf(String state) {
        return resolver.quantities().get(state) instanceof Quantity known ? known.term() : Builtin.B.term(terms);
    }

    private Blueprint.State state(Statement statement, Term leaf) {
        Term start = byNode(starts.getOrDefault(leaf.name(), Map.of()), terms.number(1), false);
        if (leaf.op() == Op.STATE) {
            start = terms.apply(Op.OTHERWISE, terms.leaf(Op.GIVEN, Scope.NODE, "initial"), start);
        }
        Map<Group, Term> given = rates.getOrDefault(leaf.name(), Map.of());
        return new Blueprint.State(statement, leaf, start, given, byNode(given, terms.number(0), true));
    }

    private List<Blueprint.Jump> jumps() {
        List<Blueprint.Jump> all = new ArrayList<>();
        jumps.forEach((period, byState) -> {
            Map<Term, Term> values = new LinkedHashMap<>();
            byState.forEach((state, given) -> values.put(leaf(state), byNode(given, leaf(state), false)));
            all.add(new Blueprint.Jump(jumpStatements.getOrDefault(period, List.of()), period, values));
        });
        return all;
    }

    private Set<String> read(List<Statement> acting) {
        List<Statement> roots = new ArrayList<>(acting);
        Set<String> read = new HashSet<>();
        if (definitions.byName().get(Blueprint.FLOW) instanceof Statement flow
                && Quantity.scopeOf(flow.kind()) == Scope.LINK) {
            roots.add(flow);
            read.add(Blueprint.FLOW);
        }
        read.addAll(definitions.readBy(roots));
        String mass = Builtin.BODY_MASS.word();
        if (read.contains(mass) && !definitions.byName().containsKey(mass)) {
            read.add(Blueprint.MASS_RATIO);
        }
        return read;
    }

    private List<Mistake> warnings(Set<String> read) {
        List<Mistake> warnings = new ArrayList<>();
        definitions.byName().forEach((name, statement) -> {
            if (!read.contains(name) && statement.kind() != Kind.POOL) {
                warnings.add(new Mistake(statement.span(), statement.kind().noun() + " '" + name + "' has no effect"));
            } else if (statement.kind() == Kind.PARAMETER
                    && RUN_SETTINGS.stream().anyMatch(name::equalsIgnoreCase)) {
                warnings.add(new Mistake(
                        statement.span(), "'" + name + "' is also a setting of the run, and setting one sets both"));
            }
        });
        return warnings;
    }
}
