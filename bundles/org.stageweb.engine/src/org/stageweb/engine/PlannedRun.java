package org.stageweb.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;

/** A replicate as studies and preparations see it. */
public final class PlannedRun implements Setup {
    private final Replicate replicate;
    private final RunPlan plan;
    private final RunShape shape;
    private final Progress progress;

    /** Made when a trait is first asked for. Two threads may each make one. */
    private volatile Optional<Webs> webs = Optional.empty();

    private record Webs(Web given, Dynamics dynamics) {}

    PlannedRun(Replicate replicate, RunShape shape, Progress progress) {
        this.replicate = replicate;
        plan = replicate.plan();
        this.shape = shape;
        this.progress = progress;
    }

    /** The plan behind a set-up that StageWeb made. */
    public static RunPlan plan(Setup setup) {
        return ((PlannedRun) setup).plan;
    }

    private Setup with(RunPlan other) {
        return new PlannedRun(replicate.of(other), shape, progress);
    }

    private Webs webs() {
        if (webs.isEmpty()) {
            webs = Optional.of(new Webs(replicate.web(true, new Notes()), replicate.prepare(new Notes())));
        }
        return webs.get();
    }

    @Override
    public Setup set(String address, String value) {
        return with(plan.set(address, value));
    }

    @Override
    public boolean knows(String address) {
        try {
            declaration(address);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    @Override
    public Parameter<?> declaration(String key) {
        Address address = Address.parse(key);
        Parameter<?> parameter = plan.find(key).orElseThrow(() -> Addresses.unknown(address, List.of(plan)));
        if (address.isTrait()) {
            holder(address);
        }
        return parameter;
    }

    /** The last web on the way to the model in which an address can be set. */
    private Web holder(Address address) {
        Web simulated = webs().dynamics().web();
        if (address.key().equals(Trait.INITIAL.name()) && TraitCells.match(address, simulated)) {
            return simulated;
        }
        Web holder = Stream.concat(Stream.of(webs().given()), plan.web().stream())
                .filter(web -> TraitCells.match(address, web))
                .findFirst()
                .orElse(webs().given());
        if (!TraitCells.match(address, holder)) {
            address.requireRows(holder);
        }
        return holder;
    }

    @Override
    public double value(String key) {
        Parameter<?> parameter = declaration(key);
        Address address = Address.parse(key);
        Optional<Adjustment> set = plan.adjustments().stream()
                .filter(one -> one.address().equals(address))
                .findFirst();
        if (address.factor() || set.isPresent()) {
            return set.map(one -> Numbers.parse(one.value()).orElse(Double.NaN)).orElse(1.0);
        }
        if (address.isTrait()) {
            return traitValue(address);
        }
        if (parameter == RunSettings.UNTIL || parameter == RunSettings.EVERY) {
            return parameter == RunSettings.UNTIL
                    ? RunSettings.until(plan.settings(), scales())
                    : RunSettings.every(plan.settings(), scales());
        }
        double[] values = plan.withImpliedPreparations().reachedBy(key).stream()
                .mapToDouble(part -> Addresses.number(
                        part.settings(), part.find(address.key()).orElseThrow()))
                .distinct()
                .toArray();
        return values.length == 0
                ? Addresses.number(plan.settings(), parameter)
                : values.length == 1 ? values[0] : Double.NaN;
    }

    private double traitValue(Address address) {
        Web holder = holder(address);
        Dynamics dynamics = webs().dynamics();
        if (address.key().equals(Trait.INITIAL.name()) && holder == dynamics.web()) {
            return StartingValues.value(address, dynamics);
        }
        double value = TraitCells.common(address, dynamics.web(), holder);
        boolean unweighted = address.key().equals(Trait.WEIGHT.name())
                && TraitCells.numbers(address, holder).findAny().isEmpty();
        return Double.isNaN(value) && unweighted ? 1 : value;
    }

    @Override
    public List<String> expand(String key) {
        declaration(key);
        Address address = Address.parse(key);
        if (!address.isTrait()) {
            return List.of(key);
        }
        Web web = holder(address);
        Stream<Address> each = TraitCells.isOnFleets(address, web)
                        || TraitCells.isOnFleets(address, webs().dynamics().web())
                ? TraitCells.fleets(address, web)
                        .map(fleet -> new Address(address.factor(), address.key(), List.of(fleet.name())))
                : Arrays.stream(address.rows(web)).mapToObj(row -> address.at(web, row));
        return each.filter(one -> !Double.isNaN(traitValue(one)))
                .map(Address::toString)
                .toList();
    }

    @Override
    public List<String> addresses() {
        List<String> addresses = new ArrayList<>();
        for (Configured<?> part : plan.parts()) {
            for (Parameter<?> parameter : part.settings().parameters()) {
                if (!Double.isNaN(Addresses.number(part.settings(), parameter))) {
                    addresses.add((plan.reachedBy(parameter.name()).size() > 1 ? part.prefix() + "." : "")
                            + parameter.name());
                }
            }
        }
        for (Trait trait : Addresses.traits(plan)) {
            String all = trait.name() + (trait.onLinks() ? "[*>*]" : "[*]");
            if (trait.choices().isEmpty() && knows(all)) {
                addresses.addAll(expand(all));
            }
        }
        return addresses.stream().distinct().toList();
    }

    @Override
    public Optional<Web> givenWeb() {
        return plan.web();
    }

    @Override
    public Web web(Notes notes) {
        return replicate.modelWeb(notes);
    }

    @Override
    public Model model() {
        return plan.model().plugin().instance();
    }

    @Override
    public String modelId() {
        return plan.model().plugin().id();
    }

    @Override
    public String modelName() {
        return plan.model().plugin().name();
    }

    @Override
    public Settings modelSettings() {
        return plan.withFactorsApplied().model().settings();
    }

    @Override
    public Model.Scales scales() {
        return plan.scales();
    }

    @Override
    public Map<String, String> givenValues() {
        Map<String, String> values = Configured.given(plan.settings());
        plan.parts()
                .forEach(part -> part.given()
                        .forEach((key, value) ->
                                values.put(part == plan.model() ? key : part.prefix() + "." + key, value)));
        plan.adjustments().forEach(one -> values.put(one.address().toString(), one.value()));
        return values;
    }

    @Override
    public Setup withWeb(Web web) {
        return with(plan.withWeb(web));
    }

    @Override
    public Setup withFinishedWeb(Web web) {
        RunPlan finished = plan.withFactorsApplied()
                .withWeb(web)
                .withStructure(Optional.empty())
                .withAdjustments(List.of())
                .withPreparations(List.of());
        return with(
                finished.settings().get(RunSettings.USE_DIET_SHARES)
                        ? finished.set(RunSettings.USE_DIET_SHARES.name(), "false")
                        : finished);
    }

    @Override
    public Setup withModel(String id) {
        return with(plan.withModel(Configured.of(Kind.MODEL, id)));
    }

    @Override
    public Setup withSolver(String id) {
        return with(plan.withSolver(Configured.of(Kind.SOLVER, id)));
    }

    @Override
    public Setup withStructure(String id) {
        return with(plan.withStructure(Plans.structure(id)));
    }

    @Override
    public Setup withEvent(String id, String name, Map<String, String> values) {
        Configured<Event> event = Plans.with(Configured.of(Kind.EVENT, id).named(name), values);
        return with(plan.withEvents(
                Stream.concat(plan.events().stream(), Stream.of(event)).toList()));
    }

    @Override
    public Setup withoutEvents() {
        return with(plan.withEvents(List.of()));
    }

    @Override
    public List<Map.Entry<Event, Settings>> events() {
        return plan.withFactorsApplied().events().stream()
                .map(event -> Map.entry(event.plugin().instance(), event.settings()))
                .toList();
    }

    @Override
    public Setup withAnalysis(String id) {
        if (plan.analyses().stream()
                .anyMatch(
                        known -> known.plugin().id().equals(id) && known.name().isEmpty())) {
            return this;
        }
        Configured<Analysis> analysis = Configured.of(Kind.ANALYSIS, id);
        String share = RunSettings.TRANSIENT.name();
        if (plan.settings().isGiven(RunSettings.TRANSIENT)
                && analysis.find(share).isPresent()) {
            analysis = analysis.with(share, plan.settings().text(RunSettings.TRANSIENT));
        }
        return with(plan.withAnalyses(
                Stream.concat(plan.analyses().stream(), Stream.of(analysis)).toList()));
    }

    @Override
    public Setup withoutAnalyses() {
        return with(plan.withAnalyses(List.of()));
    }

    @Override
    public Setup withMetric(String name) {
        if (RunMetrics.isOfNodes(name)) {
            Address.parse(name).requireRows(webs().dynamics().web());
            return this;
        }
        if (declares(RunMetrics.declared(plan), name)) {
            return this;
        }
        List<String> known =
                new ArrayList<>(metrics().stream().map(Metric::name).toList());
        // An analysis that bears a model's id is that model's own, and comes last.
        List<String> models = Plugins.ids(Kind.MODEL);
        for (Plugin<Analysis> analysis : Plugins.all(Kind.ANALYSIS).stream()
                .sorted(Comparator.comparing(one -> models.contains(one.id())))
                .toList()) {
            List<Metric> declared = analysis.call(Analysis::metrics);
            if (declares(declared, name)) {
                return withAnalysis(analysis.id());
            }
            declared.forEach(metric -> known.add(metric.name()));
        }
        if (plan.analyses().stream()
                .anyMatch(analysis -> analysis.plugin().call(Analysis::metrics).isEmpty())) {
            return this;
        }
        throw Spelling.unknown("metric", name, known);
    }

    @Override
    public Setup replicate(int number) {
        return new PlannedRun(new Replicate(plan, replicate.seed(), number, replicate.implies()), shape, progress);
    }

    @Override
    public Setup from(double[] state) {
        return new PlannedRun(replicate, shape.startingFrom(state), progress);
    }

    @Override
    public Setup at(double[] times) {
        return new PlannedRun(replicate, shape.at(times), progress);
    }

    @Override
    public Dynamics prepare(Notes notes) {
        return replicate.prepare(notes);
    }

    @Override
    public Ending atEnd(OptionalDouble time) {
        RunningModel model = new Repetition(replicate, shape, progress).actedOut(time);
        return new Ending(model.dynamics(), model.harvest().clone());
    }

    @Override
    public Trajectory run() {
        return new Repetition(replicate, shape, progress).run();
    }

    @Override
    public Trajectory run(Findings findings) {
        Trajectory run = new Repetition(replicate, shape, progress).run(findings.isDetailed(), findings.notes());
        analyse(run, findings);
        return run;
    }

    @Override
    public void analyse(Trajectory run, Findings findings) {
        Analyses.apply(plan.withFactorsApplied().analyses(), run, findings);
        RunMetrics.addBasics(run, findings);
    }

    @Override
    public double measure(String metric, Trajectory run, Findings findings) {
        if (findings.metrics().containsKey(metric)) {
            return findings.metrics().get(metric);
        }
        if (RunMetrics.isOfNodes(metric)) {
            return RunMetrics.ofNodes(metric, run, plan.settings());
        }
        if (declares(RunMetrics.declared(plan), metric)) {
            return Double.NaN;
        }
        throw Spelling.unknown("metric", metric, findings.metrics().keySet());
    }

    @Override
    public Metric metric(String name) {
        return Metric.among(RunMetrics.declared(plan), name);
    }

    @Override
    public List<Metric> metrics() {
        return Stream.concat(
                        RunMetrics.declared(plan).stream()
                                .filter(metric -> !metric.name().endsWith("*")),
                        RunMetrics.ofNodes(webs().dynamics().web()).stream())
                .toList();
    }

    @Override
    public String description() {
        String web = plan.web()
                .map(given -> "The food web" + (given.title().isEmpty() ? "" : " “" + given.title() + "”") + " had "
                        + Notes.count(given.nodeCount(), "node") + " and "
                        + Notes.count(given.linkCount(), "feeding link") + ". ")
                .orElse("");
        String parts = plan.parts().stream()
                .map(part -> "the " + part.plugin().kind().noun() + " “"
                        + part.plugin().name() + "”" + listed(part.given()))
                .collect(Collectors.joining(", "));
        Map<String, String> rest = Configured.given(plan.settings());
        plan.adjustments().forEach(one -> rest.put(one.address().toString(), one.value()));
        return web + "Runs were made in StageWeb " + Plugins.productVersion() + " with " + parts
                + ", at a relative tolerance of "
                + Numbers.text(RunSettings.tolerance(plan.settings(), scales()).relative()) + listed(rest)
                + ". Parameters not named here kept their defaults.";
    }

    private static boolean declares(List<Metric> declared, String name) {
        return declared.stream()
                .map(Metric::name)
                .anyMatch(known -> known.equals(name)
                        || known.endsWith("*") && name.startsWith(known.substring(0, known.length() - 1)));
    }

    private static String listed(Map<String, String> values) {
        return values.isEmpty()
                ? ""
                : values.entrySet().stream()
                        .map(value -> value.getKey() + " = " + value.getValue())
                        .collect(Collectors.joining(", ", " (", ")"));
    }
}
