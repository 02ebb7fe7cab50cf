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
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Conformance;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.dynamics.Model;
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
    /** Ecosim runs only on measured rates, and has its own tests of these properties. */
    static Stream<String> models() {
        return Plugins.all(Kind.MODEL).stream().map(Plugin::id).filter(id -> !id.equals("ecosim"));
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
                        Arguments.of("de-roos-2021", "roundPreferences=true"),
                        Arguments.of("fujiwara-2016", "starvationScale=40"),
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

    private static double[] randomState(Dynamics dynamics, int seed) {
        return new Random(seed).doubles(dynamics.web().nodeCount(), 0.05, 4).toArray();
    }

    /** Finite rates, zero stays zero, and a Jacobian and a budget that fit the rates. */
    @ParameterizedTest
    @MethodSource("variants")
    void conformsOnRandomWebs(String model, String setting) {
        RunPlan plan = GeneratorsTest.plan(
                "niche", "growth-curve", model, "speciesCount=14", "connectanceTolerance=0.1", setting);
        Model instance = plan.model().plugin().instance();
        assertEquals(List.of(), Conformance.check(instance));
        for (int number = 1; number <= 3; number++) {
            Replicate replicate = new Replicate(plan, 5, number);
            assertEquals(
                    List.of(),
                    Conformance.check(
                            instance,
                            replicate.web(true, new Notes()),
                            plan.model().settings()));
            Dynamics dynamics = replicate.prepare(new Notes());
            double[] state = randomState(dynamics, number);
            int length = Lanes.padded(state.length);
            assertTrue(dynamics.equations(state).jacobian(0, Arrays.copyOf(state, length), new double[length][length]));
            assertTrue(dynamics.budget(0, state).isPresent());
        }
    }

    @Test
    void theConformanceCheckSeesAWrongJacobian() {
        Model wrong = new Model() {
            @Override
            public String description() {
                return "Decay whose Jacobian is left at zero.";
            }

            @Override
            public Dynamics prepare(Web web, Settings settings, Notes notes) {
                Equations decay = new Equations() {
                    @Override
                    public int size() {
                        return web.nodeCount();
                    }

                    @Override
                    public void rates(double time, double[] state, double[] rates) {
                        Arrays.setAll(rates, slot -> -2 * state[slot]);
                    }

                    @Override
                    public boolean jacobian(double time, double[] state, double[][] jacobian) {
                        return true;
                    }
                };
                return Dynamics.of(web, new double[web.nodeCount()], decay, List.of());
            }
        };
        assertEquals(
                List.of("the Jacobian of 'adult fish' by 'adult fish' is 0, but finite differences give -2"),
                Conformance.check(wrong));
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
