package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** Properties that every installed model must have, on any web. */
class ModelsTest {
    static Stream<String> models() {
        return Plugins.all(Kind.MODEL).stream().map(Plugin::id);
    }

    static Stream<Arguments> grid() {
        return models().flatMap(model -> Stream.concat(
                        Stream.of("none"), Plugins.all(Kind.STRUCTURE).stream().map(Plugin::id))
                .map(structure -> Arguments.of(model, structure)));
    }

    static Stream<Arguments> variants() {
        return Stream.concat(
                models().map(model -> Arguments.of(model, "until=1")),
                Stream.of(
                        Arguments.of("atn", "producerCompetition=0.4"),
                        Arguments.of("de-roos-2021", "stages=1"),
                        Arguments.of("de-roos-2021", "frozen=fractions"),
                        Arguments.of("de-roos-2021", "frozen=maturation"),
                        Arguments.of("fujiwara-2016", "capacityAmplitude=3")));
    }

    private static void assertRuns(RunPlan plan, String structure) {
        RunPlan brief = Webs.with(
                        plan, "tolerance=1e-5", "until=" + plan.scales().horizon() / 15)
                .withStructure(Plans.structure(structure));
        Trajectory run = Webs.run(brief).trajectory();
        assertTrue(IntStream.range(0, run.rowCount())
                .mapToObj(run::state)
                .flatMapToDouble(Arrays::stream)
                .allMatch(value -> value >= 0 && value < Double.MAX_VALUE));
        assertFalse(Arrays.equals(run.initialState(), run.finalState()));
    }

    @ParameterizedTest
    @MethodSource("grid")
    void runsOnADrawnAndAGeneratedWeb(String model, String structure) {
        assertRuns(Webs.plan(WebFiles.read(Places.example("lake.foodweb"), Map.of(), new Notes()), model), structure);
        assertRuns(GeneratorsTest.plan("niche", "none", model), structure);
    }

    @ParameterizedTest
    @MethodSource("grid")
    void runsOnTuesdayLake(String model, String structure) {
        assertRuns(
                Webs.plan(WebFiles.read(Places.shared("webs/tuesday-lake"), Map.of(), new Notes()), model), structure);
    }

    @ParameterizedTest
    @MethodSource("models")
    void runsOnEveryGeneratorsWeb(String model) {
        assertRuns(GeneratorsTest.plan("cascade", "none", model), "none");
        assertRuns(GeneratorsTest.plan("de-roos-2021", "none", model, "speciesCount=40"), "none");
        assertRuns(GeneratorsTest.plan("fujiwara-2016", "none", model), "none");
    }

    private static Dynamics prepare(String model, String setting, int number) {
        return new Replicate(
                        GeneratorsTest.plan(
                                "niche", "growth-curve", model, "speciesCount=14", "connectanceTolerance=0.1", setting),
                        5,
                        number)
                .prepare(new Notes());
    }

    private static double[] randomState(Dynamics dynamics, int seed) {
        return new Random(seed).doubles(dynamics.web().nodeCount(), 0.05, 4).toArray();
    }

    private static double[] slots(Equations equations, double[] state) {
        return Arrays.copyOf(
                IntStream.range(0, equations.size())
                        .mapToDouble(slot -> state[equations.node(slot)])
                        .toArray(),
                Lanes.padded(equations.size()));
    }

    private static double[] rates(Equations equations, double[] slots) {
        double[] rates = new double[slots.length];
        equations.rates(0.03, slots, rates);
        return rates;
    }

    @ParameterizedTest
    @MethodSource("variants")
    void theJacobianMatchesFiniteDifferences(String model, String setting) {
        for (int number = 1; number <= 8; number++) {
            Dynamics dynamics = prepare(model, setting, number);
            double[] state = randomState(dynamics, number);
            Equations equations = dynamics.equations(state);
            double[] slots = slots(equations, state);
            double[][] jacobian = new double[slots.length][slots.length];
            assertTrue(equations.jacobian(0.03, slots, jacobian));
            for (int j = 0; j < equations.size(); j++) {
                double[] moved = slots.clone();
                moved[j] += 1e-6;
                double[] above = rates(equations, moved);
                moved[j] -= 2e-6;
                double[] below = rates(equations, moved);
                for (int i = 0; i < equations.size(); i++) {
                    assertEquals(
                            (above[i] - below[i]) / 2e-6,
                            jacobian[i][j],
                            1e-6 * Math.abs(jacobian[i][j]) + 1e-7 * (Math.abs(above[i]) + 1),
                            i + "," + j);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("variants")
    void theBudgetAddsUpToTheRates(String model, String setting) {
        for (int number = 1; number <= 8; number++) {
            Dynamics dynamics = prepare(model, setting, number);
            double[] state = randomState(dynamics, number);
            Equations equations = dynamics.equations(state);
            double[] rates = rates(equations, slots(equations, state));
            Budget budget = dynamics.budget(0.03, state).orElseThrow();
            for (int slot = 0; slot < equations.size(); slot++) {
                int node = equations.node(slot);
                double losses = budget.upkeep()[node] + budget.predation(dynamics.web(), node);
                assertEquals(
                        rates[slot],
                        budget.growth()[node] + budget.recruitment()[node] - losses,
                        1e-11 * (Math.abs(losses) + Math.abs(rates[slot])));
            }
        }
    }

    /** So no state can turn negative, and the dead stay dead. */
    @ParameterizedTest
    @MethodSource("models")
    void anEmptyNodeLosesNothingAndAnEmptySpeciesGainsNothing(String model) {
        Dynamics dynamics = prepare(model, "until=1", 1);
        Web web = dynamics.web();
        double[] full = randomState(dynamics, 1);
        Equations equations = dynamics.equations(full);
        Random random = new Random(2);
        for (int trial = 0; trial < 50; trial++) {
            double[] state = Arrays.stream(full)
                    .map(value -> random.nextBoolean() ? value : 0)
                    .toArray();
            double[] rates = rates(equations, slots(equations, state));
            for (int slot = 0; slot < equations.size(); slot++) {
                int node = equations.node(slot);
                boolean gone = dynamics.isPopulation(node)
                        && web.speciesOf(node).stages().stream().allMatch(stage -> state[stage] == 0);
                assertTrue(gone ? rates[slot] == 0 : state[node] > 0 || rates[slot] >= 0, web.name(node));
            }
        }
    }

    @Test
    void theYearlyStepConservesEachSpeciesBiomass() {
        Random random = new Random(3);
        for (int number = 1; number <= 100; number++) {
            RunPlan plan = GeneratorsTest.plan(
                    "niche",
                    "growth-curve",
                    "nonaka-2021",
                    "stageCount=" + random.nextInt(2, 8),
                    "advanceFraction=" + random.nextDouble(),
                    "terminalSpawnFraction=" + random.nextDouble(),
                    "maxInvestment=" + random.nextDouble());
            Dynamics dynamics = new Replicate(plan, 1, number).prepare(new Notes());
            dynamics.equations(randomState(dynamics, -number));
            double[] before = randomState(dynamics, number);
            double[] after = before.clone();
            dynamics.step(90, after);
            assertFalse(Arrays.equals(before, after));
            assertTrue(Arrays.stream(after).allMatch(value -> value >= 0));
            dynamics.web()
                    .species()
                    .forEach(species -> assertEquals(
                            0,
                            species.stages().stream()
                                    .mapToDouble(node -> after[node] - before[node])
                                    .sum(),
                            1e-13));
        }
    }

    @Test
    void everyParameterIsDocumented() {
        for (Kind<?> kind : Kind.ALL) {
            for (Plugin<?> plugin : Plugins.all(kind)) {
                List<Parameter<?>> parameters = plugin.instance().parameters();
                assertEquals(
                        parameters.size(),
                        parameters.stream().map(Parameter::name).distinct().count(),
                        plugin.toString());
                for (Parameter<?> parameter : parameters) {
                    assertFalse(parameter.help().isBlank(), plugin + " " + parameter.name());
                    assertFalse(
                            kind == Kind.MODEL && parameter.source().detail().isBlank(),
                            plugin + " " + parameter.name());
                }
            }
        }
        assertEquals(List.of(), Plugins.problems());
    }
}
