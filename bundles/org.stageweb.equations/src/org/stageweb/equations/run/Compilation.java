package org.stageweb.equations.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.equations.kernel.Jacobian;
import org.stageweb.equations.kernel.Program;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.meaning.Quantity;
import org.stageweb.equations.syntax.Statement.Group;
import org.stageweb.equations.terms.BudgetTerms;
import org.stageweb.equations.terms.Factoring;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;
import org.stageweb.equations.terms.Terms;
import org.stageweb.equations.terms.Vanishing;

/** What is made from a blueprint for all its runs. Each part is made when a run first needs it. */
final class Compilation {
    /** @param outputs the rates of B and of the pools */
    record Rates(Program program, List<Term> outputs) {}

    private final Blueprint blueprint;
    private final Terms terms;
    private final List<Blueprint.State> moving;
    private final List<Term> plainRates = new ArrayList<>();
    private final List<List<Blueprint.State>> readAtStart = new ArrayList<>();
    private final Set<Group> refilling = EnumSet.noneOf(Group.class);
    private final boolean dependsOnTime;
    private final int[] termsByScope = new int[Scope.values().length];

    private @Nullable Rates rates;
    private boolean differentiated;
    private Optional<Jacobian> jacobian = Optional.empty();
    private @Nullable BudgetTerms budget;

    Compilation(Blueprint blueprint) {
        this.blueprint = blueprint;
        terms = blueprint.terms();
        moving = blueprint.moving();
        moving.forEach(
                state -> plainRates.add(terms.spread(state.rate(), state.leaf().scope())));
        moving.getFirst().rates().forEach((group, rate) -> {
            if (!Vanishing.withItsSpecies(rate)) {
                refilling.add(group);
            }
        });
        for (Blueprint.State state : blueprint.states()) {
            List<Term> needed = Term.inOrder(List.of(state.start()), Term::varies);
            readAtStart.add(blueprint.states().stream()
                    .filter(other -> needed.contains(other.leaf()))
                    .toList());
        }
        List<Term> acting = new ArrayList<>(plainRates);
        blueprint.jumps().forEach(jump -> acting.addAll(jump.values().values()));
        List<Term> all = Term.inOrder(acting);
        all.forEach(term -> termsByScope[term.scope().ordinal()]++);
        // With two periods, one step is not like the next.
        dependsOnTime = blueprint.jumps().size() > 1 || all.stream().anyMatch(term -> term.op() == Op.TIME);
    }

    List<Blueprint.State> moving() {
        return moving;
    }

    /** The rates as they were typed, which is the form to explain and to differentiate. */
    List<Term> plainRates() {
        return plainRates;
    }

    /** The states from whose starts that of one follows. */
    List<Blueprint.State> readAtStart(int state) {
        return readAtStart.get(state);
    }

    /** Whether the rate that the file gives for this group can fill an empty species. */
    boolean refills(Group group) {
        return refilling.contains(group);
    }

    boolean dependsOnTime() {
        return dependsOnTime;
    }

    int termCount(Scope scope) {
        return termsByScope[scope.ordinal()];
    }

    synchronized Rates rates() {
        Rates known = rates;
        if (known == null) {
            List<Term> quick = Factoring.of(terms, plainRates);
            known = new Rates(new Program(quick), quick);
            rates = known;
        }
        return known;
    }

    synchronized Optional<Jacobian> jacobian() {
        if (!differentiated) {
            jacobian = Jacobian.of(
                    terms, moving.stream().map(Blueprint.State::leaf).toList(), plainRates);
            differentiated = true;
        }
        return jacobian;
    }

    synchronized BudgetTerms budget() {
        BudgetTerms known = budget;
        if (known == null) {
            BudgetTerms implied = BudgetTerms.of(terms, moving.getFirst().rate());
            Map<String, Term> named = blueprint.budget();
            known = new BudgetTerms(
                    named.getOrDefault("growth", implied.growth()),
                    named.getOrDefault("recruitment", implied.recruitment()),
                    blueprint.quantities().get(Blueprint.FLOW) instanceof Quantity flow && flow.scope() == Scope.LINK
                            ? flow.term()
                            : implied.eaten(),
                    named.getOrDefault("gained", implied.gained()));
            budget = known;
        }
        return known;
    }
}
