package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.Integrator;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.solver.Solver;
import org.stageweb.api.solver.Tolerance;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunPlan;
import org.stageweb.testing.Webs;

/** What every installed solver must do. */
class SolverContractTest {
    static Stream<String> solvers() {
        return Plugins.all(Kind.SOLVER).stream().map(Plugin::id);
    }

    private record Problem(int size, int[] stiffSlots, Equations.Rates function) implements Equations {
        @Override
        public void rates(double time, double[] state, double[] rates) {
            function.write(time, state, rates);
        }

        @Override
        public boolean dependsOnTime() {
            return true;
        }
    }

    private record Solution(double[] state, int steps, double end) {}

    private static Solution solve(
            String id, Problem problem, double[] start, double to, double tolerance, Consumer<Integrator.Step> look) {
        Configured<Solver> solver = Configured.of(Kind.SOLVER, id);
        Solution[] last = {new Solution(start, 0, 0)};
        solver.plugin()
                .instance()
                .start(new Tolerance(tolerance, tolerance * 1e-4), solver.settings())
                .integrate(problem, 0, Arrays.copyOf(start, Lanes.BLOCK), to, step -> {
                    assertEquals(last[0].end(), step.start());
                    look.accept(step);
                    last[0] = new Solution(step.state().clone(), last[0].steps() + 1, step.end());
                    return true;
                });
        assertEquals(to, last[0].end());
        return last[0];
    }

    /** y = exp(sin t) and z = 1 / (1 + t): one is driven by time, the other is not linear. */
    private static Problem smooth() {
        return new Problem(2, new int[] {1}, (time, y, rates) -> {
            rates[0] = y[0] * Math.cos(time);
            rates[1] = -y[1] * y[1];
        });
    }

    /** A method of order p takes about 10^(1/p) times the steps for a tenth of the tolerance. */
    @ParameterizedTest
    @CsvSource({
        "auto,5",
        "dormand-prince,5",
        "dormand-prince-54,5",
        "dormand-prince-853,8",
        "rosenbrock,4",
        "rosenbrock-w,3"
    })
    void convergesAtItsOrder(String id, int order) {
        Solution coarse = solve(id, smooth(), new double[] {1, 1}, 60, 1e-6, _ -> {});
        Solution fine = solve(id, smooth(), new double[] {1, 1}, 60, 1e-10, _ -> {});
        assertEquals(order, Math.log(1e4) / Math.log((double) fine.steps() / coarse.steps()), 0.2 * order);
        assertEquals(Math.exp(Math.sin(60)), fine.state()[0], 1e-7);
        assertEquals(1 / 61.0, fine.state()[1], 1e-9);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void interpolatesWithinItsSteps(String id) {
        double[] inside = new double[Lanes.BLOCK];
        solve(id, smooth(), new double[] {1, 1}, 5, 1e-9, step -> {
            double time = step.start() + 0.37 * (step.end() - step.start());
            step.interpolate(time, inside);
            assertEquals(Math.exp(Math.sin(time)), inside[0], 3e-7);
            assertEquals(1 / (1 + time), inside[1], 3e-7);
        });
    }

    /** Robertson's reactions. The values at t = 40 are those of Hairer and Wanner. */
    @ParameterizedTest
    @MethodSource("solvers")
    void solvesAStiffProblem(String id) {
        Problem robertson = new Problem(3, new int[] {0, 1, 2}, (_, y, rates) -> {
            rates[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
            rates[2] = 3e7 * y[1] * y[1];
            rates[1] = -rates[0] - rates[2];
        });
        Solution solution = solve(id, robertson, new double[] {1, 0, 0}, 40, 1e-6, _ -> {});
        assertEquals(0.7158270687, solution.state()[0], 2e-5);
        assertEquals(9.185534765e-6, solution.state()[1], 1e-9);
        assertEquals(!id.startsWith("dormand"), solution.steps() < 3000, solution.steps() + " steps");
    }

    /** With no feeding and no upkeep, only the yearly step moves biomass: 90% each time, after the row is written. */
    @ParameterizedTest
    @MethodSource("solvers")
    void stopsExactlyForSteps(String id) {
        WebBuilder web = Webs.sketch("P J A");
        web.setStage(1, "fish", 1);
        web.setStage(2, "fish", 2);
        web.setRole(1, Role.CONSUMER);
        web.nodeTraits().set(Trait.INITIAL, 1, 1);
        web.nodeTraits().set(Trait.INITIAL, 2, 0);
        RunPlan plan = Webs.plan(
                web.build(), "bland-2019", "maintenanceFraction=0", "seasonLength=0.3", "until=0.9", "every=0.1");
        double[] adults = Webs.run(plan.withSolver(Configured.of(Kind.SOLVER, id)))
                .trajectory()
                .series(2);
        assertArrayEquals(new double[] {0, 0, 0, 0, 0.9, 0.9, 0.9, 0.18, 0.18, 0.18}, adults, 1e-12);
    }

    /** A consumer with no food decays at its metabolic rate, so it crosses the threshold at a known time. */
    @ParameterizedTest
    @MethodSource("solvers")
    void findsTheTimeOfAnExtinction(String id) {
        WebBuilder web = Webs.sketch("P Z");
        web.setRole(1, Role.CONSUMER);
        web.nodeTraits().set("metabolic_rate", 1, 0.5);
        RunPlan plan = Webs.plan(web.build(), "atn", "until=100").withSolver(Configured.of(Kind.SOLVER, id));
        Trajectory run = Webs.run(plan).trajectory();
        assertEquals(1, run.extinctions().size());
        assertEquals(Math.log(1e6) / 0.5, run.extinctions().getFirst().time(), 1e-5);
        assertEquals(0, run.finalState()[1]);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void theDeadStayDead(String id) {
        WebBuilder web = Webs.sketch("H>P");
        web.nodeTraits().set(Trait.INITIAL, 0, 2e-6);
        web.nodeTraits().set(Trait.INITIAL, 1, 2e-6);
        for (String tolerance : List.of("1e-2", "1e-5", "1e-10")) {
            RunPlan plan = Webs.plan(web.build(), "atn", "until=300", "tolerance=" + tolerance)
                    .withSolver(Configured.of(Kind.SOLVER, id));
            Trajectory run = Webs.run(plan).trajectory();
            assertEquals(
                    List.of(0),
                    run.extinctions().stream().map(Trajectory.Extinction::node).toList());
            for (int row = 0; row < run.rowCount(); row++) {
                assertEquals(run.time(row) < run.extinctions().getFirst().time(), run.state(row)[0] > 0);
            }
            assertEquals(10 * (1 - 0.314), run.finalState()[1], 0.1);
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void overshootingZeroGivesNoNegativeOrNaN(String id) {
        WebBuilder web = Webs.sketch("H>P");
        web.nodeTraits().set(Trait.INITIAL, 0, 1000);
        web.nodeTraits().set(Trait.INITIAL, 1, 1e-5);
        for (String model : List.of("atn", "bland-2019", "de-roos-2021", "fujiwara-2016")) {
            RunPlan plan = Webs.plan(web.build(), model, "until=200", "tolerance=1e-2")
                    .withSolver(Configured.of(Kind.SOLVER, id));
            Trajectory run = Webs.run(plan).trajectory();
            assertTrue(
                    IntStream.range(0, run.rowCount())
                            .mapToObj(run::state)
                            .flatMapToDouble(Arrays::stream)
                            .allMatch(value -> value >= 0 && value < 1e6),
                    model);
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void anAbsurdRateFailsTheRunByNodeAndTime(String id) {
        WebBuilder web = Webs.sketch("H>P");
        web.nodeTraits().set("metabolic_rate", 0, 1e300);
        RunPlan plan = Webs.plan(web.build(), "atn").withSolver(Configured.of(Kind.SOLVER, id));
        if ("rosenbrock".equals(id)) {
            // An implicit method can follow it: the consumer strips its prey and starves, all in no time.
            assertTrue(Webs.run(plan).trajectory().extinctions().stream()
                    .anyMatch(loss -> loss.node() == 0 && loss.time() < 1e-6));
            return;
        }
        String message = assertThrows(RunFailure.class, () -> Webs.run(plan)).getMessage();
        assertTrue(message.matches("(the rate of )?'[HP]' .* at time 0 .*"), message);
    }
}
