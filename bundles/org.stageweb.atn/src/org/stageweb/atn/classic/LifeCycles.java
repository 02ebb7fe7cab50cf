package org.stageweb.atn.classic;

import java.util.List;
import java.util.function.IntPredicate;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.Web;

/**
 * The species whose stages grow into each other, with the traits that say how. The arrays are by node.
 *
 * @param span L, of the young stages that feed
 * @param adultGrowth A, of the adults that feed
 * @param eggSurvival ε, of the adults
 * @param leaving k, of the stages that do not feed
 */
record LifeCycles(List<Species> species, double[] span, double[] adultGrowth, double[] eggSurvival, double[] leaving) {
    private static final double LEAST_SPAN = StrictMath.log(2);

    static LifeCycles derive(Web web, TraitFiller traits, double[] mass, double[] metabolism, Notes notes) {
        List<Species> staged = web.species().stream().filter(Species::isStaged).toList();
        List<Species> joined = staged.stream()
                .filter(one -> one.stages().stream().noneMatch(web::isProducer)
                        && one.stages().stream().anyMatch(node -> hasCycleTrait(web, node)))
                .toList();
        if (joined.isEmpty() && !staged.isEmpty()) {
            notes.assume("This model has no life cycle until it is calibrated, so each stage lives as a species of its"
                    + " own.");
        } else if (joined.size() < staged.size()) {
            notes.assume("These have no life cycle, so each stage lives as a species of its own: "
                    + Notes.list(staged.stream()
                            .filter(one -> !joined.contains(one))
                            .map(Species::name)
                            .toList())
                    + ".");
        }
        boolean[] inCycle = new boolean[web.nodeCount()];
        joined.forEach(one -> one.stages().forEach(node -> inCycle[node] = true));
        IntPredicate adult =
                node -> inCycle[node] && node == web.speciesOf(node).adult();
        IntPredicate feeds = node -> inCycle[node] && feeds(web, node);
        return new LifeCycles(
                joined,
                traits.fill(ClassicTraits.GROWTH_SPAN, feeds.and(adult.negate()), node -> {
                    int next = web.speciesOf(node).stages().get(web.stage(node));
                    return Math.max(StrictMath.log(mass[next] / mass[node]), LEAST_SPAN);
                }),
                traits.fillQuietly(ClassicTraits.ADULT_GROWTH, feeds.and(adult), _ -> 0),
                traits.fillQuietly(ClassicTraits.EGG_SURVIVAL, adult, _ -> 1),
                traits.fill(
                        ClassicTraits.LEAVING_RATE,
                        node -> inCycle[node] && !feeds(web, node),
                        node -> metabolism[node]));
    }

    static boolean feeds(Web web, int node) {
        return web.dietLinks(node).length > 0;
    }

    private static boolean hasCycleTrait(Web web, int node) {
        for (Trait trait : ClassicTraits.OF_LIFE_CYCLE) {
            if (!Double.isNaN(web.nodeTraits().number(trait, node))) {
                return true;
            }
        }
        return false;
    }
}
