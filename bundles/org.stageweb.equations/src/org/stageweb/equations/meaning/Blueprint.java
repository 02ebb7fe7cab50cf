package org.stageweb.equations.meaning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stageweb.equations.syntax.Mistake;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.syntax.Statement.Group;
import org.stageweb.equations.syntax.Token;
import org.stageweb.equations.terms.Term;
import org.stageweb.equations.terms.Terms;

/**
 * All that a file says, as terms. It can be run only if it has no mistakes.
 *
 * @param quantities by name, each after those that it reads
 * @param states B, and then the pools and memories in the order of the file
 * @param budget the parts that the file names
 * @param knowsDetritus whether the file speaks of detritus, which then is no producer
 * @param read the names that have an effect
 */
public record Blueprint(
        List<Statement> statements,
        List<Mistake> mistakes,
        List<Mistake> warnings,
        Terms terms,
        Map<String, Quantity> quantities,
        List<State> states,
        List<Jump> jumps,
        Optional<Threshold> threshold,
        Map<String, Term> budget,
        double horizon,
        boolean knowsDetritus,
        Set<String> read) {

    /** The parameter that, if a file has it, sets the ratio of derived masses between trophic levels. */
    public static final String MASS_RATIO = "massRatio";

    public static final String FLOW = "flow";

    /**
     * B, a pool or a memory.
     *
     * @param rates the rates that the file gives, by the nodes that they are for
     * @param rate each node's own of those
     */
    public record State(Statement statement, Term leaf, Term start, Map<Group, Term> rates, Term rate) {
        public String name() {
            return leaf.name();
        }
    }

    /** What happens at each multiple of one period: by state, its new value. */
    public record Jump(List<Statement> statements, Term period, Map<Term, Term> values) {}

    /** @param period 0 for a test at every moment */
    public record Threshold(Statement statement, Term level, Term period, Term after) {}

    public static Blueprint of(String text) {
        return new Assembly(text).blueprint();
    }

    public Optional<Statement> statement(Statement.Kind kind) {
        return statements.stream().filter(statement -> statement.kind() == kind).findFirst();
    }

    public String id() {
        return statement(Statement.Kind.MODEL).map(Statement::name).orElse("equations");
    }

    public String title() {
        return statement(Statement.Kind.MODEL)
                .map(statement -> statement.clauses().help())
                .filter(title -> !title.isBlank())
                .orElse(id());
    }

    /** The unit of t or B; empty if the file gives none. */
    public String unit(Builtin of) {
        return statements.stream()
                .filter(statement -> statement.kind() == Statement.Kind.UNIT
                        && statement.name().equals(of.word()))
                .flatMap(statement -> statement.clauses().unit().map(Token::text).stream())
                .findFirst()
                .orElse("");
    }

    /** The quantities of a kind, in the order of the file. */
    public List<Quantity> quantities(Statement.Kind kind) {
        return statements.stream()
                .filter(statement -> statement.kind() == kind && quantities.containsKey(statement.name()))
                .map(statement -> quantities.get(statement.name()))
                .toList();
    }

    /** B and the pools: the states that have rates. */
    public List<State> moving() {
        return states.stream()
                .filter(state -> state.statement().kind() != Statement.Kind.MEMORY)
                .toList();
    }

    /** The term of a name, built in or not. */
    public Optional<Term> term(String name) {
        return Optional.ofNullable(quantities.get(name))
                .map(Quantity::term)
                .or(() -> Builtin.named(name).map(builtin -> builtin.term(terms)));
    }
}
