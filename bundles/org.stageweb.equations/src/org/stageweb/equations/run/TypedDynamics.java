package org.stageweb.equations.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.ExtinctionRule;
import org.stageweb.api.dynamics.Slots;
import org.stageweb.api.web.Web;
import org.stageweb.equations.kernel.Evaluation;
import org.stageweb.equations.kernel.Layout;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.equations.meaning.Builtin;
import org.stageweb.equations.syntax.Statement;
import org.stageweb.equations.terms.BudgetTerms;
import org.stageweb.equations.terms.Op;
import org.stageweb.equations.terms.Scope;
import org.stageweb.equations.terms.Term;

/** One run of a typed model. */
public final class TypedDynamics implements Dynamics {
    private final Setting setting;
    private final Blueprint blueprint;
    private final Layout layout;
    private final int nodes;
    private final Moment moment;
    private final double[] start;
    private final Web web;
    private final Jumps jumps;
    private final List<ExtinctionRule> rules = new ArrayList<>();
    private final double[] thresholdFactors;
    private final boolean[] refills;
    private @Nullable OnSlots current;

    TypedDynamics(Setting setting) {
        this.setting = setting;
        blueprint = setting.model().blueprint();
        layout = setting.layout();
        nodes = layout.count(Scope.NODE);
        moment = new Moment(setting);
        start = new double[moment.size()];
        findStart();
        web = setting.completed(start);
        jumps = new Jumps(setting);
        thresholdFactors = new double[start.length];
        blueprint.threshold().ifPresent(this::adopt);
        refills = new boolean[start.length];
        for (int node = 0; node < refills.length; node++) {
            refills[node] = node >= nodes
                    || thresholdFactors[node] == 0
                            && setting.model()
                                    .compilation()
                                    .refills(setting.rateOf(node).orElseThrow());
        }
    }

    /** One state's start may follow from another's, so each waits for those that it reads. */
    private void findStart() {
        List<Blueprint.State> states = blueprint.states();
        List<Term> done = new ArrayList<>();
        while (done.size() < states.size()) {
            int before = done.size();
            for (int i = 0; i < states.size(); i++) {
                if (!done.contains(states.get(i).leaf()) && isReady(i, done)) {
                    begin(states.get(i));
                    done.add(states.get(i).leaf());
                }
            }
            if (done.size() == before) {
                List<Blueprint.State> left = states.stream()
                        .filter(state -> !done.contains(state.leaf()))
                        .toList();
                throw setting.fault(
                        left.getLast().statement(),
                        "circular definition among the starts of "
                                + String.join(
                                        ", ",
                                        left.stream().map(Blueprint.State::name).toList()));
            }
        }
    }

    private boolean isReady(int state, List<Term> done) {
        for (Blueprint.State read : setting.model().compilation().readAtStart(state)) {
            if (!done.contains(read.leaf())) {
                return false;
            }
        }
        return true;
    }

    private void begin(Blueprint.State state) {
        Evaluation values = moment.at(0, start);
        Scope scope = state.leaf().scope();
        for (int place = 0; place < layout.count(scope); place++) {
            double value = values.at(state.start(), place);
            if (!Double.isFinite(value) || value < 0 && state.leaf().op() != Op.MEMORY) {
                Statement statement = state.leaf().op() == Op.STATE
                        ? blueprint.statement(Statement.Kind.START).orElse(state.statement())
                        : state.statement();
                String subject = "the start of " + state.name();
                Culprit.Spot spot = new Culprit.Spot(state.start(), scope, place);
                throw Double.isFinite(value)
                        ? setting.fault(
                                statement,
                                subject + " is " + Numbers.text(value, 6) + layout.place(scope, place)
                                        + ", but no state can be below 0")
                        : new InputException(Culprit.of(setting.model(), values, statement, subject, spot, 0));
            }
        }
        moment.assign(state.leaf(), values, state.start(), start);
    }

    /** The rule holds the highest threshold, and each node its share of that. Detritus is not alive, so it has none. */
    private void adopt(Blueprint.Threshold threshold) {
        double highest = 0;
        for (int node = 0; node < nodes; node++) {
            double level = layout.isDetritus(node) ? 0 : setting.constants().at(threshold.level(), node);
            if (!(level >= 0 && Double.isFinite(level))) {
                throw setting.fault(
                        threshold.statement(),
                        "the threshold must be at least 0, but is " + Numbers.text(level, 6)
                                + layout.place(Scope.NODE, node));
            }
            thresholdFactors[node] = level;
            highest = Math.max(highest, level);
        }
        for (int node = 0; highest > 0 && node < nodes; node++) {
            thresholdFactors[node] /= highest;
        }
        Statement.Clauses clauses = threshold.statement().clauses();
        double period = clauses.period().isEmpty()
                ? 0
                : setting.positive(threshold.period(), threshold.statement(), "the period");
        double after = setting.constants().at(threshold.after(), 0);
        if (!Double.isFinite(after)) {
            throw setting.fault(threshold.statement(), "the time after 'after' must be a finite number");
        }
        rules.add(new ExtinctionRule(highest, clauses.bySpecies(), after, period));
    }

    @Override
    public Web web() {
        return web;
    }

    @Override
    public double[] initialState() {
        return start.clone();
    }

    @Override
    public Equations equations(double[] state) {
        boolean[] living = new boolean[web.species().size()];
        for (int node = 0; node < start.length; node++) {
            living[web.speciesIndex(node)] |= state[node] != 0 || refills[node];
        }
        OnSlots known = current;
        boolean same = known != null;
        for (int node = 0; known != null && node < start.length; node++) {
            same &= living[web.speciesIndex(node)] == known.slots.slot(node) >= 0;
        }
        if (known == null || !same) {
            int[] kept = IntStream.range(0, start.length)
                    .filter(node -> living[web.speciesIndex(node)])
                    .toArray();
            known = new OnSlots(
                    new Slots(start.length, kept), known == null ? new CompiledRates(setting, moment) : known.compiled);
            current = known;
        }
        return known;
    }

    /** The equations of the species that live or can return. The others are 0 in every sum, whatever their own rates. */
    private final class OnSlots implements Equations {
        private final Slots slots;
        private final CompiledRates compiled;

        OnSlots(Slots slots, CompiledRates compiled) {
            this.slots = slots;
            this.compiled = compiled;
        }

        @Override
        public int size() {
            return slots.size();
        }

        @Override
        public int node(int slot) {
            return slots.node(slot);
        }

        @Override
        public void rates(double time, double[] state, double[] rates) {
            compiled.rates(time, slots, state, rates);
        }

        @Override
        public boolean jacobian(double time, double[] state, double[][] jacobian) {
            return compiled.jacobian(time, slots, state, jacobian);
        }

        @Override
        public boolean dependsOnTime() {
            return setting.model().compilation().dependsOnTime();
        }
    }

    @Override
    public List<ExtinctionRule> extinctionRules() {
        return List.copyOf(rules);
    }

    @Override
    public double thresholdFactor(int node) {
        return thresholdFactors[node];
    }

    @Override
    public boolean refills(int node) {
        return refills[node];
    }

    @Override
    public boolean isPopulation(int node) {
        return node < nodes;
    }

    @Override
    public Dynamics underHarvest(double[] rates) {
        String name = Builtin.HARVEST_RATE.word();
        if (!blueprint.read().contains(name) || blueprint.quantities().containsKey(name)) {
            return this;
        }
        TypedDynamics told = new TypedDynamics(setting.underHarvest(rates));
        told.moment.shareMemory(moment);
        return told;
    }

    @Override
    public Optional<String> fault() {
        OnSlots equations = current;
        return equations == null ? Optional.empty() : equations.compiled.fault();
    }

    @Override
    public double stepInterval() {
        return jumps.interval();
    }

    @Override
    public void step(double time, double[] state) {
        jumps.step(moment, time, state);
    }

    @Override
    public double[] memory() {
        return moment.memory();
    }

    @Override
    public Optional<Budget> budget(double time, double[] state) {
        Compilation compilation = setting.model().compilation();
        BudgetTerms terms = compilation.budget();
        Evaluation values = moment.at(time, state);
        Budget budget = Budget.empty(web);
        int[] links = layout.links().numbers();
        for (int link = 0; link < links.length; link++) {
            budget.eaten()[links[link]] = orZero(values.at(terms.eaten(), link));
            budget.gained()[links[link]] = orZero(values.at(terms.gained(), link));
        }
        for (int node = 0; node < nodes; node++) {
            budget.growth()[node] = orZero(values.at(terms.growth(), node));
            budget.recruitment()[node] = orZero(values.at(terms.recruitment(), node));
            budget.upkeep()[node] = budget.growth()[node]
                    + budget.recruitment()[node]
                    - budget.predation(web, node)
                    - orZero(values.at(compilation.plainRates().getFirst(), node));
            shareOutGrowth(budget, node);
        }
        for (int pool = nodes; pool < start.length; pool++) {
            budget.growth()[pool] = values.at(compilation.plainRates().get(pool - nodes + 1), 0);
        }
        return Optional.of(budget);
    }

    /** What is 0 / 0 at a species that is gone is no flow. */
    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    /** Where growth is no multiple of a sum over prey, each link is credited by its share of what was eaten. */
    private void shareOutGrowth(Budget budget, int node) {
        int[] diet = web.dietLinks(node);
        double eaten =
                Arrays.stream(diet).mapToDouble(link -> budget.eaten()[link]).sum();
        if (eaten > 0
                && Arrays.stream(diet).allMatch(link -> budget.gained()[link] == 0)
                && !blueprint.budget().containsKey("gained")) {
            for (int link : diet) {
                budget.gained()[link] = Math.max(0, budget.growth()[node]) * budget.eaten()[link] / eaten;
            }
        }
    }

    /**
     * A name's value at a state, for people to look at; empty at a link that the model leaves out.
     *
     * @param row the number of a node or link in the web; ignored for a quantity of the whole web
     */
    public OptionalDouble value(String name, int row, double time, double[] state) {
        Term term;
        synchronized (setting.model().compilation()) {
            term = blueprint.term(name).orElseThrow();
        }
        int place =
                term.scope() == Scope.LINK ? Arrays.binarySearch(layout.links().numbers(), row) : row;
        return place < 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(moment.at(time, state).at(term, place));
    }
}
