package org.stageweb.equations.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.equations.meaning.Builtin;
import org.stageweb.equations.meaning.Function;
import org.stageweb.equations.meaning.Quantity;
import org.stageweb.equations.run.TypedDynamics;
import org.stageweb.equations.syntax.Lexer;
import org.stageweb.equations.syntax.Mistake;
import org.stageweb.equations.syntax.Token;
import org.stageweb.equations.terms.Scope;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.running.ShownRun;

/** What the pointer shows: a mistake, or what a name is and its value at the selected nodes. */
final class Explanations {
    private static final int VALUES_SHOWN = 12;
    private static final int DIGITS = 4;

    private Explanations() {}

    static String of(Quantity quantity) {
        return quantity.name() + ": " + quantity.kind().noun()
                + (quantity.unit().isEmpty() ? "" : " [" + quantity.unit() + "]")
                + (quantity.help().isEmpty() ? "" : ", " + quantity.help());
    }

    static String of(Builtin builtin) {
        return builtin.word() + ": " + builtin.help();
    }

    static String at(EquationsPane.Checked checked, int offset, Optional<ShownRun> run) {
        List<String> lines = new ArrayList<>();
        for (Mistake mark : checked.marks()) {
            if (offset >= mark.span().offset() - (mark.span().length() == 0 ? 1 : 0)
                    && offset < mark.span().end()) {
                lines.add(mark.getMessage());
            }
        }
        Lexer.tokens(checked.text()).stream()
                .filter(token -> token.kind() == Token.Kind.NAME
                        && offset >= token.span().offset()
                        && offset < token.span().end())
                .forEach(token -> {
                    String name = token.text();
                    Optional<Quantity> own =
                            Optional.ofNullable(checked.blueprint().quantities().get(name));
                    own.map(Explanations::of)
                            .or(() -> Builtin.named(name).map(Explanations::of))
                            .or(() -> Function.named(name).map(Function::form))
                            .ifPresent(lines::add);
                    Optional<Scope> scope = own.map(Quantity::scope)
                            .or(() -> Builtin.named(name).map(Builtin::scope));
                    if (scope.isPresent()
                            && run.isPresent()
                            && checked.blueprint().mistakes().isEmpty()) {
                        lines.addAll(
                                values(name, scope.get(), run.get().result().trajectory()));
                    }
                });
        return String.join("\n", lines);
    }

    /** At the moment that is being replayed, or else at the end. */
    private static List<String> values(String name, Scope scope, Trajectory run) {
        int row = Runs.get().replayRow().orElse(run.rowCount() - 1);
        if (!(run.dynamics(row) instanceof TypedDynamics dynamics)) {
            return List.of();
        }
        Web web = dynamics.web();
        Set<String> names = NodeSelection.get().names();
        IntPredicate selected = node -> names.contains(web.name(node));
        IntPredicate shown = web.nodes().anyMatch(selected.and(dynamics::isPopulation)) ? selected : _ -> true;
        int[] places = switch (scope) {
            case WEB -> new int[1];
            case NODE -> web.nodes().filter(shown.and(dynamics::isPopulation)).toArray();
            case LINK ->
                IntStream.range(0, web.linkCount())
                        .filter(link -> shown.test(web.consumer(link)) || shown.test(web.resource(link)))
                        .toArray();
        };
        List<String> lines = new ArrayList<>(List.of("At time " + Numbers.text(run.time(row), DIGITS + 2) + ":"));
        IntStream.of(places).limit(VALUES_SHOWN).forEach(place -> {
            String where = switch (scope) {
                case WEB -> name;
                case NODE -> web.name(place);
                case LINK -> web.name(web.consumer(place)) + " eats " + web.name(web.resource(place));
            };
            dynamics.value(name, place, run.time(row), run.state(row))
                    .ifPresent(value -> lines.add(
                            "    " + where + " = " + (Double.isNaN(value) ? "NaN" : Numbers.text(value, DIGITS))));
        });
        if (places.length > VALUES_SHOWN) {
            lines.add("    and " + (places.length - VALUES_SHOWN) + " more; select a node to see its own");
        }
        return lines;
    }
}
