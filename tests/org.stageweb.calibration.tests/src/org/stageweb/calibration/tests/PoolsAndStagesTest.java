package org.stageweb.calibration.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Conformance;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.equilibrium.Motion;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.testing.Webs;

/** The terms that calibration adds to atn. */
class PoolsAndStagesTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theJacobianAndTheBudgetFitTheRatesUnderAHarvestToo(long seed) {
        Web web = Lakes.calibrated(Lakes.random(seed).build());
        Setup setup = Lakes.setup(web);
        assertEquals(List.of(), Conformance.check(setup.model(), web, setup.modelSettings()));

        Dynamics dynamics = setup.prepare(new Notes());
        SplittableRandom random = new SplittableRandom(seed);
        Motion motion =
                Motion.of(dynamics, random.doubles(web.nodeCount(), 0, 0.05).toArray());
        double[] state = Arrays.stream(dynamics.initialState())
                .map(value -> value * random.nextDouble(0.5, 2))
                .toArray();
        double[][] exact = motion.jacobian(state, web.nodes().toArray());
        for (int j = 0; j < state.length; j++) {
            double[] moved = state.clone();
            moved[j] *= 1 + 1e-6;
            double[] above = motion.change(moved);
            moved[j] = state[j] * (1 - 1e-6);
            double[] below = motion.change(moved);
            for (int i = 0; i < state.length; i++) {
                assertEquals(
                        (above[i] - below[i]) / 2e-6,
                        exact[i][j] * state[j],
                        1e-6 * Math.abs(exact[i][i]) * state[i] + 1e-7 * Math.abs(exact[i][j]) * state[j]);
            }
        }
    }

    @Test
    void aYoungStageMaturesByTheFormulaOfDeRoosWithTheHarvestAmongItsLosses() {
        Web web = Lakes.calibrated(Lakes.read(Lakes.EXAMPLE));
        int young = web.find("Perch juvenile").orElseThrow();
        int adult = web.find("Perch adult").orElseThrow();
        Dynamics dynamics = Lakes.setup(web).prepare(new Notes());
        double[] state = dynamics.initialState();
        double[] harvest = new double[state.length];
        harvest[young] = 0.7;
        Budget budget = dynamics.underHarvest(harvest).budget(0, state).orElseThrow();
        double made = budget.growth()[young];
        double lost = budget.upkeep()[young] + budget.predation(web, young) + 0.7 * state[young];
        double maturing =
                (made - lost) / (1 - Math.exp(-Lakes.trait(web, "growth_span", "Perch juvenile") * (1 - lost / made)));
        double own = budget.growth()[adult];
        double spawn = own * own / (own + Lakes.trait(web, "adult_growth", "Perch adult") * maturing);
        assertEquals(maturing - spawn, budget.recruitment()[adult], 1e-12);
        assertEquals(
                Lakes.trait(web, "egg_survival", "Perch adult") * spawn - maturing, budget.recruitment()[young], 1e-12);
    }

    @Test
    void noStageKeepsItselfGoingAndTheLostSpeciesIsExactlyZero() {
        Web web = Lakes.calibrated(Lakes.read(Lakes.EXAMPLE));
        for (String stage : List.of("Perch juvenile", "Perch adult")) {
            Trajectory run = Lakes.setup(web)
                    .withEvent("harvest", "", Map.of("targets", stage, "harvestRate", "20"))
                    .set("until", 200)
                    .run();
            assertEquals(
                    web.select("Perch"),
                    run.extinctions().stream()
                            .map(Trajectory.Extinction::node)
                            .sorted()
                            .toList());
        }
    }

    @Test
    void aPoolIsFedByEgestionAndDeathAndDoesNotGrow() {
        WebBuilder sketch = Webs.sketch("flea>alga silt");
        sketch.setDetritus(2);
        Setup setup = Lakes.setup(sketch.build())
                .set("supply[silt]", 0.25)
                .set("metabolic_rate[silt]", 0.5)
                .set("initial[silt]", 0);
        Findings findings = new Findings(false);
        Trajectory run = setup.withAnalysis("persistence").set("until", 2000).run(findings);
        Budget budget = run.budget(run.rowCount() - 1).orElseThrow();
        double inflow = 0.25 + (1 - 0.545) * budget.eaten()[0] + 0.2 * (budget.upkeep()[0] + budget.upkeep()[1]);
        assertEquals(inflow / 0.5, run.finalState()[2], 1e-6);
        assertEquals(3, findings.metrics().get("surviving_nodes"));

        Notes notes = new Notes();
        Lakes.setup(sketch.build(), "bland-2019").prepare(notes);
        assertTrue(
                notes.all().toString().contains("grows like a producer"),
                notes.all().toString());
    }
}
