package org.stageweb.equations.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.equations.kernel.Layout;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.meaning.Builtin;
import org.stageweb.equations.meaning.Quantity;
import org.stageweb.equations.run.TypedDynamics;
import org.stageweb.equations.run.TypedModel;
import org.stageweb.equations.syntax.Expression;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.syntax.Statement.Group;
import org.stageweb.equations.syntax.Statement.Kind;
import org.stageweb.equations.terms.Scope;

/**
 * A model with its web as one R script for deSolve. Traits keep their rules, so that a parameter changed in the script
 * acts as it does here.
 */
public final class RScript {
    private static final int VALUES_PER_LINE = 8;

    private final TypedModel model;
    private final Blueprint blueprint;
    private final Web web;
    private final Settings settings;
    private final TypedDynamics dynamics;
    private final double[] start;
    private final Layout layout;
    private final RExpressions r;

    private RScript(TypedModel model, Web web, Settings settings) {
        this.model = model;
        this.web = web;
        this.settings = settings;
        blueprint = model.blueprint();
        dynamics = model.prepare(web, settings, new Notes());
        start = dynamics.initialState();
        layout = new Layout(web, blueprint.knowsDetritus());
        r = new RExpressions(blueprint);
    }

    public static String of(TypedModel model, Web web, Settings settings, double[] times) {
        RScript script = new RScript(model, web, settings);
        Map<String, String> parts = Map.of(
                "title",
                        RExpressions.comment(
                                model.description() + (web.title().isEmpty() ? "" : ", on " + web.title())),
                "times", vector(times.length, row -> RExpressions.number(times[row])),
                "web", script.web(),
                "constants", script.constants(),
                "start", script.start(),
                "rates", script.function("", script.rates()),
                "jumps", script.jumps(),
                "extinction", script.extinction());
        return Pattern.compile("@(\\w+)@")
                .matcher(template())
                .replaceAll(mark -> Matcher.quoteReplacement(parts.get(mark.group(1))));
    }

    private static String template() {
        try (InputStream in = RScript.class.getResourceAsStream("desolve.R")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String vector(int count, IntFunction<String> item) {
        return count == 0
                ? "numeric(0)"
                : IntStream.range(0, count)
                        .mapToObj(i -> (i == 0 ? "" : i % VALUES_PER_LINE == 0 ? ",\n  " : ", ") + item.apply(i))
                        .collect(Collectors.joining("", "c(", ")"));
    }

    private String numbers(Scope scope, IntToDoubleFunction value) {
        return vector(layout.count(scope), place -> RExpressions.number(value.applyAsDouble(place)));
    }

    private int row(Scope scope, int place) {
        return scope == Scope.LINK ? layout.links().numbers()[place] : place;
    }

    private String web() {
        List<String> lines = new ArrayList<>();
        lines.add(".names <- "
                + vector(
                        start.length, node -> RExpressions.quoted(dynamics.web().name(node))));
        lines.add(".species <- " + numbers(Scope.NODE, node -> web.speciesIndex(node) + 1));
        lines.add(".stage <- " + numbers(Scope.NODE, web::stage));
        lines.add(".role <- "
                + vector(
                        web.nodeCount(),
                        node -> layout.isProducer(node)
                                ? "\"producer\""
                                : layout.isDetritus(node) ? "\"detritus\"" : "\"consumer\""));
        lines.add(".eater <- " + numbers(Scope.LINK, link -> layout.links().consumers()[link] + 1));
        lines.add(".eaten <- " + numbers(Scope.LINK, link -> layout.links().resources()[link] + 1));
        for (Builtin builtin : Builtin.values()) {
            String name = builtin.word();
            if (builtin.scope() != Scope.WEB
                    && builtin != Builtin.B
                    && blueprint.read().contains(name)
                    && !blueprint.quantities().containsKey(name)) {
                lines.add(name + " <- "
                        + numbers(
                                builtin.scope(),
                                place -> dynamics.value(name, row(builtin.scope(), place), 0, start)
                                        .orElseThrow()));
            }
        }
        return String.join("\n", lines);
    }

    private String constants() {
        List<String> lines = new ArrayList<>();
        for (Quantity quantity : needed(quantity -> !quantity.term().varies())) {
            String rule = r.of(quantity.statement().value().orElseThrow());
            if (quantity.kind() == Kind.PARAMETER && !Double.isNaN(model.value(quantity.name(), settings))) {
                rule = RExpressions.number(model.value(quantity.name(), settings));
            } else if (quantity.isTrait()) {
                Scope scope = quantity.scope();
                Columns columns = scope == Scope.LINK ? web.linkTraits() : web.nodeTraits();
                rule = columns.has(quantity.name())
                        ? ".given(" + numbers(scope, place -> columns.number(quantity.name(), row(scope, place)))
                                + ",\n  " + rule + ")"
                        : rule;
            }
            lines.add(assignment(quantity, rule));
        }
        return String.join("\n", lines);
    }

    private List<Quantity> needed(Predicate<Quantity> test) {
        return blueprint.quantities().values().stream()
                .filter(quantity -> blueprint.read().contains(quantity.name())
                        && quantity.kind() != Kind.POOL
                        && quantity.kind() != Kind.MEMORY)
                .filter(test)
                .toList();
    }

    private String assignment(Quantity quantity, String value) {
        String note = (quantity.help() + (quantity.unit().isEmpty() ? "" : " [" + quantity.unit() + "]")).strip();
        return r.name(quantity.name()) + " <- " + value + (note.isEmpty() ? "" : "  " + RExpressions.comment(note));
    }

    private String start() {
        List<String> lines = new ArrayList<>();
        lines.add(".start <- " + vector(start.length, node -> RExpressions.number(start[node])));
        lines.add(".memory <- new.env()");
        for (Quantity memory : blueprint.quantities(Kind.MEMORY)) {
            lines.add(".memory$" + r.name(memory.name()) + " <- "
                    + numbers(
                            Scope.NODE,
                            node -> dynamics.value(memory.name(), node, 0, start)
                                    .orElseThrow()));
        }
        lines.add(".refills <- " + vector(web.nodeCount(), node -> dynamics.refills(node) ? "TRUE" : "FALSE"));
        return String.join("\n", lines);
    }

    /** A function of the time and the state, in which all quantities have their names. */
    private String function(String indent, List<String> ending) {
        List<String> lines = new ArrayList<>();
        lines.add("B <- .y[1:.n]");
        List<Quantity> pools = blueprint.quantities(Kind.POOL);
        for (int pool = 0; pool < pools.size(); pool++) {
            lines.add(assignment(pools.get(pool), ".y[.n + " + (pool + 1) + "]"));
        }
        blueprint
                .quantities(Kind.MEMORY)
                .forEach(memory -> lines.add(assignment(memory, ".memory$" + r.name(memory.name()))));
        needed(quantity -> quantity.term().varies())
                .forEach(quantity -> lines.add(
                        assignment(quantity, r.of(quantity.statement().value().orElseThrow()))));
        lines.addAll(ending);
        return lines.stream()
                .map(line -> indent + "  " + line + "\n")
                .collect(Collectors.joining("", "function(t, .y) {\n", indent + "}"));
    }

    private List<String> rates() {
        List<Statement> rates = blueprint.statements().stream()
                .filter(statement -> statement.kind() == Kind.RATE)
                .toList();
        List<String> lines = new ArrayList<>(List.of(".new <- numeric(length(.y))"));
        lines.addAll(assignments(rates));
        lines.add(".new");
        return lines;
    }

    /** One for all nodes comes first, so that one for a kind of node overwrites it. */
    private List<String> assignments(List<Statement> statements) {
        List<String> pools =
                blueprint.quantities(Kind.POOL).stream().map(Quantity::name).toList();
        List<String> lines = new ArrayList<>();
        for (Group group : Group.values()) {
            for (Statement statement : statements.stream()
                    .filter(any -> any.clauses().group() == group)
                    .toList()) {
                String value = r.of(statement.value().orElseThrow());
                String target = "B".equals(statement.name()) ? ".new" : ".memory$" + r.name(statement.name());
                lines.add(
                        pools.contains(statement.name())
                                ? ".new[.n + " + (pools.indexOf(statement.name()) + 1) + "] <- " + value
                                : target + " <- .put(" + target + ", " + nodesOf(statement) + ", " + value + ")");
            }
        }
        return lines;
    }

    private String nodesOf(Statement statement) {
        Group group = statement.clauses().group();
        boolean detritusToo = group == Group.PRODUCERS
                && statement.kind() == Kind.RATE
                && blueprint.knowsDetritus()
                && !blueprint.states().getFirst().rates().containsKey(Group.NODES);
        return detritusToo ? "c(.producers, .detritus)" : "." + group.name().toLowerCase(Locale.ROOT);
    }

    private String jumps() {
        List<String> all = new ArrayList<>();
        for (Blueprint.Jump jump : blueprint.jumps()) {
            List<String> lines = new ArrayList<>(List.of(".new <- .y"));
            lines.addAll(assignments(jump.statements()));
            lines.add(".new");
            all.add("\n  list(period = "
                    + r.of(jump.statements().getFirst().clauses().period().orElseThrow()) + ", make = "
                    + function("  ", lines) + ")");
        }
        return "list(" + String.join(",", all) + ")";
    }

    private String extinction() {
        Optional<Statement> rule = blueprint.threshold().map(Blueprint.Threshold::statement);
        List<Optional<Expression>> parts = Arrays.asList(
                rule.flatMap(Statement::value),
                rule.flatMap(statement -> statement.clauses().period()),
                rule.flatMap(statement -> statement.clauses().after()));
        List<String> texts =
                parts.stream().map(part -> part.map(r::of).orElse("0")).toList();
        return ".extinct <- list(below = .put(.each(" + texts.get(0) + "), .detritus, 0), every = " + texts.get(1)
                + ", after = " + texts.get(2) + ", by.species = "
                + (rule.filter(statement -> statement.clauses().bySpecies()).isPresent() ? "TRUE" : "FALSE") + ")";
    }
}
