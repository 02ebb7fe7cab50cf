package org.stageweb.generators;

import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.WebBuilder;

/** The cascade model of Cohen and Newman (1985). */
public final class CascadeGenerator extends RejectingGenerator {
    @Override
    public String description() {
        return "Species are ranked, and each eats any one below it with the same chance. There are no loops or cannibals.";
    }

    @Override
    public List<String> references() {
        return List.of("Cohen, J. E. and Newman, C. M. (1985). A stochastic theory of community food webs I. Models"
                + " and aggregated data. Proceedings of the Royal Society B 224, 421–448."
                + " doi:10.1098/rspb.1985.0042");
    }

    @Override
    Draw draw(int species, double connectance, RandomGenerator random) {
        double chance = 2 * connectance * species / (species - 1);
        if (chance > 1) {
            throw new InputException("a cascade web of " + species + " species has a connectance of at most "
                    + Numbers.text((species - 1) / (2.0 * species), 4));
        }
        BitSet[] diets = new BitSet[species];
        int links = 0;
        for (int node = 0; node < species; node++) {
            diets[node] = new BitSet();
            for (int prey = 0; prey < node; prey++) {
                if (random.nextDouble() < chance) {
                    diets[node].set(prey);
                    links++;
                }
            }
        }
        return new Draw(links, () -> {
            WebBuilder web = species("Cascade web", species, node -> !diets[node].isEmpty());
            IntStream.range(0, species).forEach(node -> diets[node].stream().forEach(prey -> web.addLink(node, prey)));
            return web;
        });
    }
}
