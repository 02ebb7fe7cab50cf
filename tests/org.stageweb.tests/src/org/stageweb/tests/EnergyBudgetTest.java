package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Equations;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.testing.Webs;

/** Fujiwara's rates, however they are summed, are those of the paper's equations taken link by link. */
class EnergyBudgetTest {
    /** With and without stages; every third web has a link or two that break the size window. */
    private static Web randomWeb(Random random, boolean irregular) {
        WebBuilder web = new WebBuilder("random");
        List<Double> length = new ArrayList<>();
        List<Integer> speciesOf = new ArrayList<>();
        int producers = random.nextInt(1, 6);
        for (int species = 0; species < producers + 12; species++) {
            int stages = species < producers ? 1 : random.nextInt(1, 3);
            double adult = random.nextDouble(0.05, species < producers ? 0.5 : 1);
            for (int stage = 1; stage <= stages; stage++) {
                int node = web.addStage(species + "." + stage, "s" + species, stage);
                web.setRole(node, species < producers ? Role.PRODUCER : Role.CONSUMER);
                length.add(stage < stages ? adult * random.nextDouble(0.05, 0.95) : adult);
                speciesOf.add(species);
                web.nodeTraits().set("body_length", node, length.getLast());
                web.nodeTraits().set("growth_rate", node, species < producers ? 0.3 : Double.NaN);
            }
        }
        for (int i = producers; i < length.size(); i++) {
            for (int j = 0; j < length.size(); j++) {
                double ratio = length.get(j) / length.get(i);
                boolean inWindow =
                        ratio > 0.125 && ratio < 1 && !speciesOf.get(i).equals(speciesOf.get(j));
                if (inWindow != (irregular && random.nextInt(200) == 0)) {
                    web.addLink(i, j);
                }
            }
        }
        return web.build();
    }

    private static double[] linkByLink(Web web, double[] n, double starvationScale) {
        double[] l = web.nodes()
                .mapToDouble(node -> web.nodeTraits().number("body_length", node))
                .toArray();
        double[] w = Arrays.stream(l).map(length -> Math.pow(length, 3)).toArray();
        double[] balance =
                Arrays.stream(w).map(mass -> -0.1 * Math.pow(mass, 0.75)).toArray();
        double[] rates = new double[n.length];
        for (int link = 0; link < web.linkCount(); link++) {
            int i = web.consumer(link);
            int j = web.resource(link);
            balance[i] += 0.5 * l[i] * 0.1 / l[j] * w[j] * n[j];
            rates[j] -= 0.1 / l[j] * l[i] * n[i] * n[j];
        }
        for (int i = 0; i < n.length; i++) {
            Species species = web.speciesOf(i);
            double surplus = 0.5 * Math.max(balance[i], 0) * n[i];
            if (web.isProducer(i)) {
                rates[i] += 0.3 * n[i] * (1 - n[i] / 10);
                continue;
            }
            rates[i] -= (Math.expm1(starvationScale * Math.max(-balance[i], 0)) + 0.01) * n[i];
            if (i == species.adult()) {
                rates[species.stages().getFirst()] +=
                        surplus / w[species.stages().getFirst()];
            } else {
                rates[i] -= surplus / (w[species.adult()] - w[i]);
                rates[species.adult()] += surplus / (w[species.adult()] - w[i]);
            }
        }
        return rates;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 40})
    void theRatesAreThePapers(double starvationScale) {
        Lanes.engage();
        Random random = new Random(4);
        for (int trial = 0; trial < 150; trial++) {
            Web web = randomWeb(random, trial % 3 == 0);
            RunPlan plan = Webs.plan(web, "fujiwara-2016", "starvationScale=" + starvationScale);
            double[] state =
                    random.doubles(web.nodeCount(), -6, 1).map(Math::exp).toArray();
            web.species().stream()
                    .filter(_ -> random.nextInt(4) == 0)
                    .forEach(lost -> lost.stages().forEach(node -> state[node] = 0));
            Equations equations = new Replicate(plan, 1, 1).prepare(new Notes()).equations(state);
            double[] slots = new double[Lanes.padded(equations.size())];
            IntStream.range(0, equations.size()).forEach(slot -> slots[slot] = state[equations.node(slot)]);
            double[] rates = new double[slots.length];
            equations.rates(0, slots, rates);

            double[] right = linkByLink(web, state, starvationScale);
            double[] found = new double[state.length];
            IntStream.range(0, equations.size()).forEach(slot -> found[equations.node(slot)] = rates[slot]);
            assertArrayEquals(
                    right, found, 1e-12 * Arrays.stream(right).map(Math::abs).sum(), "web " + trial);
        }
    }
}
