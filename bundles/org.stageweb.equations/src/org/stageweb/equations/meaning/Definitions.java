package org.stageweb.equations.meaning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stageweb.equations.syntax.Expression.Name;
import org.stageweb.equations.syntax.Mistake;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.syntax.Statement.Kind;

/** The statements that define names, which may come in any order. */
final class Definitions {
    private static final List<String> OPERATORS = List.of("and", "or", "not");
    /** Headings that a web's tables need for themselves. */
    private static final List<String> HEADINGS = List.of("node", "species", "role", "initial", "consumer", "resource");

    private static final int LINKS_SHOWN = 8;

    private record Visit(Statement statement, Iterator<Name> names) {}

    private final Map<String, Statement> byName = new LinkedHashMap<>();
    private final List<Mistake> mistakes;

    Definitions(List<Statement> statements, List<Mistake> mistakes) {
        this.mistakes = mistakes;
        for (Statement statement : statements) {
            if (statement.kind().defines()) {
                refusal(statement)
                        .ifPresentOrElse(
                                cause -> mistakes.add(new Mistake(statement.span(), cause)),
                                () -> byName.put(statement.name(), statement));
            }
        }
    }

    private Optional<String> refusal(Statement statement) {
        String name = statement.name();
        boolean trait = statement.kind() == Kind.TRAIT || statement.kind() == Kind.LINK_TRAIT;
        if (byName.get(name) instanceof Statement earlier) {
            return Optional.of("'" + name + "' is defined twice; it is already on line "
                    + earlier.span().line());
        }
        if (trait && HEADINGS.contains(name)) {
            return Optional.of("a web's tables use the heading '" + name + "' for themselves; choose another name");
        }
        boolean taken = Builtin.named(name)
                .filter(builtin -> !builtin.givesWay())
                .filter(builtin ->
                        !(trait && builtin.isTrait() && builtin.scope() == Quantity.scopeOf(statement.kind())))
                .isPresent();
        return taken || OPERATORS.contains(name)
                ? Optional.of("'" + name + "' is built in; choose another name")
                : Optional.empty();
    }

    Map<String, Statement> byName() {
        return byName;
    }

    static boolean isState(Statement statement) {
        return statement.kind() == Kind.POOL || statement.kind() == Kind.MEMORY;
    }

    static List<Name> namesIn(Statement statement) {
        List<Name> names = new ArrayList<>();
        statement.expressions().forEach(expression -> expression.forEachName(names::add));
        return names;
    }

    /** Each after those that it reads. A circle is reported, and cut. */
    List<Statement> inOrder() {
        List<Statement> order = new ArrayList<>();
        Set<String> entered = new HashSet<>();
        Set<String> done = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        for (Statement root : byName.values()) {
            if (entered.add(root.name())) {
                path.addLast(visit(root));
            }
            while (!path.isEmpty()) {
                if (!path.getLast().names().hasNext()) {
                    order.add(path.removeLast().statement());
                    done.add(order.getLast().name());
                    continue;
                }
                Name name = path.getLast().names().next();
                if (byName.get(name.name()) instanceof Statement next && !done.contains(name.name())) {
                    if (entered.add(name.name())) {
                        path.addLast(visit(next));
                    } else {
                        mistakes.add(circle(path, name));
                    }
                }
            }
        }
        return order;
    }

    /** A state's expression is only its start, on which its value at other times does not depend. */
    private static Visit visit(Statement statement) {
        return new Visit(statement, (isState(statement) ? List.<Name>of() : namesIn(statement)).iterator());
    }

    private static Mistake circle(Deque<Visit> path, Name closing) {
        List<String> names = new ArrayList<>(path.stream()
                .map(visit -> visit.statement().name())
                .dropWhile(name -> !name.equals(closing.name()))
                .limit(LINKS_SHOWN + 1)
                .toList());
        if (names.size() > LINKS_SHOWN) {
            names.set(LINKS_SHOWN, "...");
        }
        names.add(closing.name());
        return new Mistake(closing.span(), "circular definition: " + String.join(" -> ", names));
    }

    /** The names that these statements read, directly or through others; built-in ones too. */
    Set<String> readBy(List<Statement> roots) {
        Set<String> read = new HashSet<>();
        Deque<Statement> open = new ArrayDeque<>(roots);
        while (!open.isEmpty()) {
            for (Name name : namesIn(open.pop())) {
                if (read.add(name.name()) && byName.get(name.name()) instanceof Statement next) {
                    open.push(next);
                }
            }
        }
        return read;
    }
}
