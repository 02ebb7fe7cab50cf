package org.stageweb.equations.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.web.Web;
import org.stageweb.equations.run.TypedDynamics;

/** The compiled rates against the terms worked out one by one, and the Jacobian against differences. */
class CompilerTest {
    private static double[] state(Dynamics dynamics, long seed) {
        return new SplittableRandom(seed)
                .doubles(dynamics.web().nodeCount(), 0.3, 1.5)
                .toArray();
    }

    private static void assertRates(String text, TypedDynamics dynamics, double[] state, int... nodes) {
        double[] rates = Typed.rates(dynamics, 0.7, state);
        for (int node : nodes) {
            double plain = dynamics.value("change", node, 0.7, state).orElseThrow();
            assertEquals(plain, rates[node], 1e-11 * (1 + Math.abs(plain)), text);
        }
    }

    private static void assertJacobian(String text, Dynamics dynamics, double[] state, int... columns) {
        int size = state.length;
        double[][] jacobian = new double[size][size];
        assertTrue(dynamics.equations(state).jacobian(0.7, Arrays.copyOf(state, Lanes.padded(size)), jacobian), text);
        for (int column : columns) {
            double[] moved = state.clone();
            moved[column] += 1e-6;
            double[] above = Typed.rates(dynamics, 0.7, moved);
            moved[column] -= 2e-6;
            double[] below = Typed.rates(dynamics, 0.7, moved);
            for (int row = 0; row < size; row++) {
                double slope = (above[row] - below[row]) / 2e-6;
                assertEquals(slope, jacobian[row][column], 1e-5 * (1 + Math.abs(slope) + Math.abs(above[row])), text);
            }
        }
    }

    @Test
    void randomModelsCompileToWhatTheySay() {
        for (int seed = 0; seed < 150; seed++) {
            String text = RandomModel.text(seed);
            Web web = seed % 3 == 0
                    ? Typed.randomWeb(30, 0.2, seed)
                    : Typed.pond().build();
            TypedDynamics dynamics = Typed.prepare(text, web);
            double[] state = state(dynamics, seed);
            assertRates(text, dynamics, state, 0, 1, 2, 3, 4);
            assertJacobian(text, dynamics, state, 0, 1, 2, 3, 4, state.length - 1);
        }
    }

    /** Far beyond what fits one method, and a chain far longer than the stack. */
    @Test
    void aHugeFileCompiles() {
        StringBuilder text = new StringBuilder("B' = change\nnode change = x2999\nnode x0 = B\n");
        for (int i = 2999; i > 0; i--) {
            String pull =
                    i % 300 == 0 ? "sum(prey, tanh(resource.x" + (i - 1) + " - consumer.B)) / 9" : "B / " + (i + 50);
            text.append("node x" + i + " = 0.999 * x" + (i - 1) + " + " + pull + "\n");
        }
        TypedDynamics dynamics = Typed.prepare(text.toString(), Typed.pond().build());
        assertRates("", dynamics, state(dynamics, 1), 0, 1, 2, 3, 4);
        assertJacobian("", dynamics, state(dynamics, 1), 0, 1, 2, 3, 4);
        assertTrue(dynamics.budget(0, state(dynamics, 1)).isPresent());
    }

    @Test
    void aLargeWebGivesTheSameBitsWithAndWithoutVectors() throws Exception {
        String text = Files.readString(Typed.gallery("atn")) + "node change = if(is_producer, growth_rate * B"
                + " * (1 - B / carryingCapacity), sum(prey, resource.assimilation_efficiency * flow))"
                + " - metabolic_rate * B - sum(predators, flow)";
        TypedDynamics dynamics = Typed.prepare(text, Typed.randomWeb(1000, 0.05, 3));
        double[] state = state(dynamics, 2);
        double[] before = Typed.rates(dynamics, 0, state);
        Lanes.engage();
        assertArrayEquals(before, Typed.rates(dynamics, 0, state));
        assertRates("", dynamics, state, 0, 500, 999);
        assertJacobian("", dynamics, state, 0, 777);
    }

    /** In a block of a matrix, 0 times NaN would carry it to nodes that have no link to its source. */
    @Test
    void aNanStaysOnItsOwnLinks() {
        String text = """
                node odd = if(stage == 3 and B > 1.3, log(-B), B)
                node food = sum(prey, weight * resource.odd)
                node change = if(food > 0, food, -1)
                B' = change
                """;
        Web web = Typed.randomWeb(60, 0.1, 5);
        TypedDynamics dynamics = Typed.prepare(text, web);
        assertRates(text, dynamics, state(dynamics, 4), web.nodes().toArray());
    }
}
