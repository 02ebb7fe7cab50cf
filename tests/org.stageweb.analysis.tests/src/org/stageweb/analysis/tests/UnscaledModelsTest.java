package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.testing.Webs;

class UnscaledModelsTest {
    private static final double WARM = 10 / (8.6173324e-5 * 303.15 * 293.15);

    private static double[] rates(Dynamics dynamics, double... state) {
        double[] rates = new double[Lanes.padded(state.length)];
        dynamics.equations(state).rates(0, Arrays.copyOf(state, rates.length), rates);
        return Arrays.copyOf(rates, state.length);
    }

    private static Dynamics prepared(Trial trial) {
        return new Replicate(trial.plan(), 1, 1).prepare(new Notes());
    }

    /** The factor at 30 degrees. */
    private static double warm(double energy) {
        return Math.exp(-energy * WARM);
    }

    private static Web chain(String unit, double scale) {
        WebBuilder web = Webs.sketch("C>H H>P");
        web.properties().put(Web.MASS_UNIT, unit);
        double[] grams = {9000, 150, 2};
        IntStream.range(0, 3).forEach(node -> web.nodeTraits().set(Trait.BODY_MASS, node, grams[node] / scale));
        return web.build();
    }

    @Test
    void theTemperatureModelFollowsItsEquations() {
        double attack = Math.exp(-13.1) * Math.pow(2, 0.25) * Math.pow(150, -0.8) * warm(-0.38);
        double handling = Math.exp(9.66) * Math.pow(2, -0.45) * Math.pow(150, 0.47) * warm(-0.26);
        double met = attack * Math.pow(5, 1.2);
        double flow = 3 * met / (150 * (1 + 0.8 * warm(-0.65) * 3 + handling * met));
        double upkeep = Math.exp(-16.54) * warm(-0.69);
        double growth = Math.exp(-15.68)
                * Math.pow(2, -0.25)
                * warm(-0.84)
                * 5
                * (1 - 5 / (40 * Math.pow(2, 0.28) * warm(0.71)));
        assertArrayEquals(
                new double[] {
                    0, 0.545 * flow - upkeep * Math.pow(150, -0.31) * 3, growth - upkeep * Math.pow(2, -0.31) * 5 - flow
                },
                rates(prepared(Trial.of(chain("kg", 1000), "atn-temperature", "temperature=30")), 0, 3, 5),
                1e-18);
    }

    @Test
    void theNutrientModelFollowsItsEquations() {
        DoubleUnaryOperator match = u -> Math.pow(u * Math.exp(1 - u), 2);
        double onPlant = 20 * Math.pow(150, 0.217) * match.applyAsDouble(0.75) * Math.pow(5, 1.5);
        double onAnimal = 50
                * Math.pow(150, 0.484)
                * Math.pow(9000, 0.217)
                * warm(-0.38)
                * match.applyAsDouble(0.6)
                * Math.pow(3, 1.5);
        double handling = 0.4 * warm(0.26);
        double grazed = 3
                * onPlant
                / (150
                        * (1
                                + 0.8 * warm(-0.65) * 3
                                + onPlant * handling * Math.pow(2, -0.652) * Math.pow(150, -0.535)));
        double hunted = onAnimal
                / (9000
                        * (1
                                + 0.8 * warm(-0.65)
                                + onAnimal * handling * Math.pow(150, -0.652) * Math.pow(9000, -0.535)));
        double growth = Math.pow(2, -0.25) * 5 * 0.4 / 0.55;
        assertArrayEquals(
                new double[] {
                    0.906 * hunted - 0.314 * Math.pow(9000, -0.25) * warm(-0.69),
                    0.545 * grazed - hunted - 0.314 * Math.pow(150, -0.25) * warm(-0.69) * 3,
                    growth - grazed - 0.141 * Math.pow(2, -0.25) * warm(-0.69) * 5,
                    0.25 * (10 - 7) - growth / 2,
                    0.25 * (10 - 0.4) - growth / 2
                },
                rates(prepared(Trial.of(chain("g", 1), "atn-nutrients", "temperature=30")), 1, 3, 5, 7, 0.4),
                1e-11);
    }

    @ParameterizedTest
    @ValueSource(strings = {"atn-temperature", "atn-nutrients"})
    void jacobianAndBudgetAgreeWithTheRatesOnRandomWebs(String model) {
        SplittableRandom random = new SplittableRandom(7);
        for (int replicate = 1; replicate <= 30; replicate++) {
            RunPlan plan = Webs.with(
                    RunPlan.of(Configured.of(Kind.GENERATOR, "niche"), Configured.of(Kind.MODEL, model)),
                    "speciesCount=" + random.nextInt(10, 20),
                    "massRatio=" + random.nextDouble(2, 100),
                    "temperature=" + random.nextDouble(0, 35),
                    "hillExponent=" + random.nextDouble(1, 2),
                    "atn-nutrients".equals(model)
                            ? "nutrientCount=" + random.nextInt(1, 4)
                            : "producerCompetition=0.3");
            Dynamics dynamics = new Replicate(plan, 1, replicate).prepare(new Notes());
            double[] state = random.doubles(dynamics.web().nodeCount(), 0.05, 5).toArray();
            assertJacobian(dynamics, state);
            Budget budget = dynamics.budget(0, state).orElseThrow();
            double[] rates = rates(dynamics, state);
            for (int node = 0; node < state.length; node++) {
                double losses = budget.upkeep()[node] + budget.predation(dynamics.web(), node);
                assertEquals(rates[node], budget.growth()[node] - losses, 1e-12 * (losses + Math.abs(rates[node])));
            }
            state[0] = -1e-9;
            assertTrue(Arrays.stream(rates(dynamics, state)).allMatch(Double::isFinite));
        }
    }

    private static void assertJacobian(Dynamics dynamics, double[] state) {
        int size = Lanes.padded(state.length);
        double[][] jacobian = new double[size][size];
        assertTrue(dynamics.equations(state).jacobian(0, Arrays.copyOf(state, size), jacobian));
        for (int column = 0; column < state.length; column++) {
            double step = 1e-6 * state[column];
            double[] moved = state.clone();
            moved[column] += step;
            double[] above = rates(dynamics, moved);
            moved[column] -= 2 * step;
            double[] below = rates(dynamics, moved);
            for (int row = 0; row < state.length; row++) {
                double scale = Arrays.stream(jacobian[row]).map(Math::abs).sum();
                assertEquals((above[row] - below[row]) / (2 * step), jacobian[row][column], 1e-6 * scale);
            }
        }
    }

    @Test
    void aLoneProducerDrawsItsNutrientDownToBreakEven() {
        Trial chemostat = Trial.of(Webs.sketch("P").build(), "atn-nutrients", "nutrientCount=1");
        double level = 0.15 * 0.141 / (1 - 0.141);
        assertArrayEquals(
                new double[] {0.25 * (10 - level) / 0.141, level},
                chemostat.run().finalState(),
                1e-6);
        assertEquals(1, chemostat.analyse("stability").metrics().get("stable"));
    }

    @Test
    void aNutrientIsNoSpecies() {
        Trial wiped =
                Trial.of(Webs.sketch("P").build(), "atn-nutrients", "until=1").event("pulse", "pulseFactor=0");
        assertArrayEquals(new double[] {0, 10, 10}, wiped.run().finalState(), 1e-12);
        assertEquals(0, wiped.analyse("persistence").metrics().get("persistence"));
        assertEquals(1, wiped.analyse("network").metrics().get("network_nodes"));
    }
}
