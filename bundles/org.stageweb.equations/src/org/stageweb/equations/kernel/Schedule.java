package org.stageweb.equations.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;

/**
 * The order of work for some terms: loops over nodes or links, with sums between them. Constants are left out, and only
 * what leaves its loop gets an array.
 */
final class Schedule {
    /** Keeps a loop far below the 8,000 bytes beyond which the JIT compiles nothing, and within what it inlines. */
    private static final int TERMS_PER_LOOP = 60;

    /** A loop over one scope, or a single gathering. */
    record Step(Scope scope, boolean gathers, List<Term> terms) {}

    private final List<Step> steps = new ArrayList<>();
    private final Map<Term, Integer> slots = new LinkedHashMap<>();

    Schedule(List<Term> outputs) {
        List<Term> work = new ArrayList<>(Term.inOrder(outputs, Term::varies));
        work.removeIf(term -> !term.varies() || term.op().isLeaf());
        // Each term is done as late as it can be, so that few values have to outlive a sum.
        Map<Term, Integer> rounds = new HashMap<>();
        for (Term term : work.reversed()) {
            int round = rounds.computeIfAbsent(term, _ -> 0) + (gathers(term) ? 1 : 0);
            term.arguments().forEach(argument -> rounds.merge(argument, round, Math::max));
        }
        work.sort(Comparator.comparingInt(
                term -> (gathers(term) ? 0 : 1 + term.scope().ordinal()) - 4 * rounds.getOrDefault(term, 0)));
        for (Term term : work) {
            if (!joinsLastLoop(term)) {
                steps.add(new Step(term.scope(), gathers(term), new ArrayList<>()));
            }
            steps.getLast().terms().add(term);
        }
        outputs.forEach(this::store);
        for (Step step : steps) {
            Set<Term> inside = new HashSet<>(step.terms());
            for (Term term : step.terms()) {
                term.arguments().stream()
                        .filter(argument -> !inside.contains(argument))
                        .forEach(this::store);
            }
        }
    }

    /** Powers of all nodes to one exponent have a vector kernel. */
    private static boolean gathers(Term term) {
        return term.op() == Op.SUM
                || term.op() == Op.PRODUCT
                || term.op() == Op.POWER
                        && term.scope() == Scope.NODE
                        && term.argument(1).scope() == Scope.WEB;
    }

    private boolean joinsLastLoop(Term term) {
        return !steps.isEmpty()
                && !gathers(term)
                && !steps.getLast().gathers()
                && steps.getLast().scope() == term.scope()
                && steps.getLast().terms().size() < TERMS_PER_LOOP;
    }

    private void store(Term term) {
        slots.putIfAbsent(term, slots.size());
    }

    List<Step> steps() {
        return steps;
    }

    /** The terms that have an array, with its number. */
    Map<Term, Integer> slots() {
        return slots;
    }

    int slot(Term term) {
        return slots.getOrDefault(term, -1);
    }
}
