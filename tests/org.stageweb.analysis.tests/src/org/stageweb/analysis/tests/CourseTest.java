package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Findings;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.testing.Webs;

class CourseTest {
    @Test
    void logisticHarvestPeaksAtTheMaximumSustainableYield() {
        double growth = 1 - 0.314;
        double capacity = 10 * growth;
        double[] yields = new double[11];
        for (int tenth = 1; tenth < 10; tenth++) {
            double rate = growth * tenth / 10;
            yields[tenth] = Trial.of("P", "until=1000")
                    .event("harvest", "targets=P", "harvestRate=" + rate)
                    .analyse("yield")
                    .metrics()
                    .get("yield");
            assertEquals(rate * capacity * (1 - rate / growth), yields[tenth], 1e-6);
        }
        assertEquals(yields[5], Arrays.stream(yields).max().orElseThrow());
        assertEquals(growth * capacity / 4, yields[5], 1e-6);
    }

    @Test
    void flowsBalanceAtAnEquilibrium() {
        Trial trial = Trial.pair(0.6, "until=4000");
        double resource = StabilityTest.BREAK_EVEN;
        Map<String, Double> metrics = trial.analyse("flows").metrics();
        assertEquals(resource * (1 - resource / 0.6), metrics.get("primary_production"), 1e-7);
        assertEquals(metrics.get("primary_production") - 0.314 * resource, metrics.get("flow_total"), 1e-7);
        assertEquals(0, Trial.of("H>P H>Q").analyse("flows").metrics().get("flow_gini"), 1e-9);
    }

    @Test
    void aModelWithoutABudgetHasNoFlows() {
        Findings findings = Trial.ofRates(Webs.sketch("H>P").build(), new double[] {1, 1}, (_, _, _) -> {})
                .analyse("flows");
        assertEquals(Double.NaN, findings.metrics().get("flow_total"));
        Trial.assertNoted(findings, "does not give its flows");
    }

    @Test
    void theSpectrumHasTheSlopeThatWasPutIn() {
        WebBuilder web = Webs.sketch("A B C D");
        double[] masses = {2, 3, 200, 20_000};
        IntStream.range(0, 4).forEach(node -> web.nodeTraits().set(Trait.BODY_MASS, node, masses[node]));
        Findings findings = Trial.ofRates(web.build(), new double[] {60, 40, 10, 1}, (_, _, _) -> {})
                .analyse("spectrum");
        assertEquals(-0.5, findings.metrics().get("spectrum_slope"), 1e-12);
    }

    @Test
    void everyAnalysisHasAFigureAndTheSameMetricsWithoutOne() {
        Trial trial = Trial.lake("until=1500", "every=50").event("harvest", "targetStages=adults");
        Trial dead = Trial.of("H>P", "until=1").event("pulse", "pulseFactor=0");
        for (Plugin<Analysis> plugin : Plugins.all(Kind.ANALYSIS)) {
            if ("org.stageweb.analysis".equals(plugin.bundle())) {
                String[] settings = switch (plugin.id()) {
                    case "bifurcation" -> new String[] {"variedPoints=2"};
                    case "stability" -> new String[] {"lookAhead=0"};
                    default -> new String[0];
                };
                Findings detailed = trial.analyse(plugin.id(), settings);
                RunPlan plan = Webs.with(
                        trial.plan().withAnalyses(List.of(Configured.of(Kind.ANALYSIS, plugin.id()))), settings);
                Findings brief = new Replicate(plan, 1, 1)
                        .run(false, new Notes(), Progress.NONE)
                        .findings();
                assertFalse(detailed.figures().isEmpty(), plugin.id());
                assertEquals(detailed.metrics(), brief.metrics());
                assertEquals(List.of(), brief.figures());
                assertEquals(
                        detailed.metrics().keySet(),
                        dead.analyse(plugin.id(), settings).metrics().keySet());
                assertEquals(
                        detailed.metrics().keySet(),
                        trial.set("until=0")
                                .analyse(plugin.id(), settings)
                                .metrics()
                                .keySet());
            }
        }
    }
}
