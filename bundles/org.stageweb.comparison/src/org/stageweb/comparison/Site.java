package org.stageweb.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/**
 * A measured web with and without stages, under a model that holds the measured biomasses in both versions. All species
 * persist in both, so the question is how they answer to fishing and to a loss.
 */
final class Site {
    static final String CALIBRATED = "atn";
    static final String BALANCED = "ecosim";

    /** What is asked of each species. */
    enum Test {
        ADULTS("yield_adults", "greatest yield from fishing the adults"),
        YOUNG("yield_young", "greatest yield from fishing the first stage"),
        RECOVERY("recovery_time", "time that a halved stock takes to regain 95%");

        private final String key;
        private final String meaning;

        Test(String key, String meaning) {
            this.key = key;
            this.meaning = meaning;
        }

        String key() {
            return key;
        }

        String meaning() {
            return meaning;
        }
    }

    /**
     * One measurement.
     *
     * @param spawnRatio NaN for the version without stages, and for a model that has none
     */
    record Probe(Site site, String species, Test test, boolean staged, double spawnRatio) {
        void measure(Findings findings) {
            findings.metric("value", site.measure(this, findings.notes()));
        }
    }

    private static final String SPAWN_RATIO = "calibrate.spawnRatio";
    private static final double[] SPAWN_RATIOS = {0, 1.0 / 9, 1.0 / 3, 1};
    private static final int MOST_SPECIES = 6;
    /** A stiff step costs at least the square of the number of nodes, so a large web is asked about fewer species. */
    private static final double NODES_AT_FULL_COUNT = 80;

    private static final double YEARS_OF_ECOSIM = 100;
    private static final double REGAINED = 0.95;
    private static final int ROWS = 400;
    private static final double DECADES_OF_TIME = 5;

    private final String model;
    private final Notes notes = new Notes();
    private final Setup setup;
    private final Web staged;
    private final List<String> species;
    private final double until;

    /**
     * @param asked under the model, on a web with stages
     * @param chosen the species to ask about; by default, the largest with a life cycle
     * @throws InputException if the model cannot hold this web
     */
    Site(Setup asked, Question question, List<String> chosen) {
        model = asked.modelId();
        Setup own = asked.withoutEvents().withoutAnalyses();
        own = isCalibrated() ? calibrating(own) : own;
        Map<String, String> stored = question.web().properties();
        for (Parameter<?> parameter : model.equals(stored.get(Web.RUN_PREFIX + "model"))
                ? own.modelSettings().parameters()
                : List.<Parameter<?>>of()) {
            String key = Web.RUN_PREFIX + parameter.name();
            own = stored.containsKey(key) ? own.set(parameter.name(), stored.get(key)) : own;
        }
        staged = withValues(own, question).prepare(notes).web();
        double horizon =
                question.length() * (isCalibrated() ? own.model().scales(staged).horizon() : YEARS_OF_ECOSIM);
        setup = withValues(
                own.set("run.until", horizon)
                        .set("run.every", isCalibrated() ? horizon / 20 : 1)
                        .set("run.tolerance", 1e-6),
                question);
        until = setup.value("run.until");
        species = species(chosen);
    }

    /** A web that is marked as calibrated is calibrated again once a parameter of that step is set. */
    private static Setup calibrating(Setup setup) {
        Setup marked = setup.withWeb(Calibrated.seal(setup.givenWeb().orElseThrow()));
        return marked.set(SPAWN_RATIO, marked.value(SPAWN_RATIO));
    }

    /** The traits that the user set are in the run already. */
    private static Setup withValues(Setup usual, Question question) {
        Setup changed = usual;
        for (Map.Entry<String, String> value : question.values().entrySet()) {
            if (!Address.parse(value.getKey()).isTrait() && usual.knows(value.getKey())) {
                changed = changed.set(value.getKey(), value.getValue());
            }
        }
        return changed;
    }

    /** Whether a model can hold a web's measured biomasses, and enough of them were measured. */
    static boolean fits(String model, Web web) {
        return (CALIBRATED.equals(model) || BALANCED.equals(model))
                && 2
                                * web.nodes()
                                        .filter(node -> web.nodeTraits().number(Trait.BIOMASS, node) > 0)
                                        .count()
                        >= web.nodeCount();
    }

    private boolean isCalibrated() {
        return CALIBRATED.equals(model);
    }

    private List<String> species(List<String> chosen) {
        List<String> joined = staged.species().stream()
                .filter(one -> one.isStaged()
                        && (!isCalibrated() || one.stages().stream().anyMatch(this::isInCycle)))
                .sorted(Comparator.comparingDouble(one -> -one.stages().stream()
                        .mapToDouble(node -> staged.nodeTraits().number(Trait.BIOMASS, node, 0))
                        .sum()))
                .map(Species::name)
                .toList();
        if (joined.isEmpty()) {
            throw new InputException("no species has stages that this model joins by a life cycle");
        }
        chosen.stream().filter(name -> !joined.contains(name)).findFirst().ifPresent(name -> {
            throw new InputException(
                    "'" + name + "' is no species with a life cycle; these are: " + Notes.list(joined));
        });
        double size = NODES_AT_FULL_COUNT / staged.nodeCount();
        int count = Math.min(joined.size(), Math.clamp(Math.round(MOST_SPECIES * size * size), 1, MOST_SPECIES));
        if (chosen.isEmpty() && count < joined.size()) {
            notes.warn("Only the " + Notes.count(count, "species") + " of most biomass " + (count == 1 ? "is" : "are")
                    + " asked about. --species names others: " + Notes.list(joined.subList(count, joined.size()))
                    + ".");
        }
        return chosen.isEmpty() ? joined.subList(0, count) : chosen;
    }

    private boolean isInCycle(int node) {
        return staged.nodeTraits().number("growth_span", node) > 0
                || staged.nodeTraits().number("leaving_rate", node) > 0;
    }

    String model() {
        return model;
    }

    String label() {
        return isCalibrated() ? "calibrated atn" : model;
    }

    Setup setup() {
        return setup;
    }

    Web web() {
        return staged;
    }

    Notes notes() {
        return notes;
    }

    List<String> species() {
        return species;
    }

    double until() {
        return until;
    }

    /** The spawn ratio of the main answer; NaN for a model without one. */
    double spawnRatio() {
        return isCalibrated() ? setup.value(SPAWN_RATIO) : Double.NaN;
    }

    /** Without stages a harvest of either stage is one of the whole species, so that is measured once. */
    List<Probe> probes() {
        double[] ratios = isCalibrated()
                ? DoubleStream.concat(Arrays.stream(SPAWN_RATIOS), DoubleStream.of(spawnRatio()))
                        .sorted()
                        .distinct()
                        .toArray()
                : new double[] {Double.NaN};
        List<Probe> probes = new ArrayList<>();
        for (String name : species) {
            for (Test test : Test.values()) {
                if (test != Test.YOUNG) {
                    probes.add(new Probe(this, name, test, false, Double.NaN));
                }
                Arrays.stream(ratios).forEach(ratio -> probes.add(new Probe(this, name, test, true, ratio)));
            }
        }
        return probes;
    }

    private double measure(Probe probe, Notes remarks) {
        Setup version = !probe.staged()
                ? setup.withStructure("collapse")
                : isCalibrated() ? setup.set(SPAWN_RATIO, probe.spawnRatio()) : setup;
        if (probe.test() == Test.RECOVERY) {
            return recovery(version, probe.species());
        }
        Species stock = staged.species().stream()
                .filter(one -> one.name().equals(probe.species()))
                .findFirst()
                .orElseThrow();
        String target = !probe.staged()
                ? stock.name()
                : staged.name(
                        probe.test() == Test.ADULTS
                                ? stock.adult()
                                : stock.stages().getFirst());
        Findings found = new Findings(false);
        version.withEvent("harvest", "", Map.of("targets", Parameter.nodesText(List.of(target)), "harvestRate", "0"))
                .withAnalysis("yield")
                .set("yield.yieldCurve", "always")
                .run(found);
        found.notes().all().stream()
                .filter(note ->
                        note.kind() == Notes.Kind.WARNING && !notes.all().contains(note))
                .forEach(note -> remarks.warn(note.text()));
        return found.metrics().getOrDefault("yield_max", Double.NaN);
    }

    /** NaN if the stock is not back by the end. */
    private double recovery(Setup version, String name) {
        Trajectory start = version.at(new double[] {0}).run();
        List<Integer> stages = start.web().species().stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow()
                .stages();
        double[] state = start.initialState();
        double goal = REGAINED * total(state, stages);
        stages.forEach(node -> state[node] /= 2);
        double[] times = IntStream.rangeClosed(-ROWS, 0)
                .mapToDouble(row ->
                        Double.parseDouble(Numbers.text(until * StrictMath.pow(10, DECADES_OF_TIME * row / ROWS), 6)))
                .toArray();
        Trajectory run = version.from(state).at(times).run();
        double before = total(state, stages);
        for (int row = 0; row < run.rowCount(); row++) {
            double now = total(run.state(row), stages);
            if (now >= goal) {
                double earlier = row == 0 ? 0 : run.time(row - 1);
                return earlier + (run.time(row) - earlier) * (goal - before) / (now - before);
            }
            before = now;
        }
        return Double.NaN;
    }

    private static double total(double[] state, List<Integer> nodes) {
        return nodes.stream().mapToDouble(node -> state[node]).sum();
    }
}
