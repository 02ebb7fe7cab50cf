package org.stageweb.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.stageweb.api.web.FeedingRange;
import org.stageweb.api.web.Web;

/** Searches, depth first, for chains of ever smaller consumers whose feeding ranges overlap. */
final class StageChains {
    private final Web web;
    private final NicheAxis axis;
    private final double minOverlap;
    private final boolean byOptima;
    private final boolean mustSharePrey;
    /** The consumers that belong to no fish yet, highest on the axis first. */
    private final List<Integer> free;

    /** @param mustSharePrey for an axis of body mass, on which ranges can overlap though diets do not */
    StageChains(Web web, NicheAxis axis, double minOverlap, boolean byOptima, boolean mustSharePrey) {
        this.byOptima = byOptima;
        this.web = web;
        this.axis = axis;
        this.minOverlap = minOverlap;
        this.mustSharePrey = mustSharePrey;
        free = web.nodes()
                .filter(node -> web.eatsOthers(node) && !web.speciesOf(node).isStaged())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(node -> -axis.value()[node])
                        .thenComparing(web::name))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The stages, youngest first, of a fish whose last stage is this node, if there are enough. They are then taken. */
    Optional<List<Integer>> claim(int last, int minStages, int maxStages) {
        List<Integer> chain = new ArrayList<>(List.of(last));
        if (!free.contains(last) || !extend(chain, minStages, maxStages, new HashSet<>())) {
            return Optional.empty();
        }
        free.removeAll(chain);
        return Optional.of(List.copyOf(chain.reversed()));
    }

    /** @param deadEnds pairs of a node and a length that have led nowhere, which keeps the search short */
    private boolean extend(List<Integer> chain, int minStages, int maxStages, Set<List<Integer>> deadEnds) {
        int older = chain.getLast();
        for (int i = 0; i < free.size() && chain.size() < maxStages; i++) {
            int younger = free.get(i);
            if (canPrecede(younger, older) && deadEnds.add(List.of(younger, chain.size()))) {
                chain.add(younger);
                if (extend(chain, minStages, maxStages, deadEnds)) {
                    return true;
                }
                chain.removeLast();
            }
        }
        return chain.size() >= minStages;
    }

    private boolean canPrecede(int younger, int older) {
        FeedingRange small = axis.range()[younger];
        FeedingRange large = axis.range()[older];
        if (axis.value()[younger] >= axis.value()[older]
                || !large.contains(byOptima ? (small.low() + small.high()) / 2 : small.high() - 1e-12)) {
            return false;
        }
        double overlap =
                (byOptima ? Math.min(small.high(), large.high()) : small.high()) - Math.max(small.low(), large.low());
        double union =
                (byOptima ? Math.max(small.high(), large.high()) : large.high()) - Math.min(small.low(), large.low());
        return overlap > minOverlap * union
                && (!mustSharePrey
                        || Arrays.stream(web.prey(younger))
                                .anyMatch(prey -> prey != younger && prey != older && web.eats(older, prey)));
    }
}
