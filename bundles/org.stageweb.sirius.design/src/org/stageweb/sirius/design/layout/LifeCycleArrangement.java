package org.stageweb.sirius.design.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Route;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.services.WebServices;

/** A species' stages in a row, youngest on the left, with its predators above and its prey below. */
public final class LifeCycleArrangement implements Arrangement {
    private static final String PREY = "Prey";
    private static final String PREDATOR = "Predator";
    private static final int MOST_IN_A_ROW = 9;
    private static final double MARGIN = 30;
    private static final double PITCH = 125;
    private static final double STAGE_PITCH = 200;
    private static final double ROW_PITCH = 85;
    private static final double TIER_GAP = 165;
    private static final double BIRTH_DEPTH = 55;

    private final Species species;
    private final List<Stage> prey;
    private final List<Stage> predators;
    private final double width;
    private final double stageLine;

    public LifeCycleArrangement(Species species) {
        this.species = species;
        WebServices services = new WebServices();
        List<FeedingLink> links = services.feedingLinks(species);
        prey = byAge(services.prey(species), links, FeedingLink::getResource, FeedingLink::getConsumer);
        predators = byAge(services.predators(species), links, FeedingLink::getConsumer, FeedingLink::getResource);
        width = Math.max(
                STAGE_PITCH * species.getStages().size(),
                PITCH * Math.min(MOST_IN_A_ROW, Math.max(prey.size(), predators.size())));
        stageLine = 3 * MARGIN + (predators.isEmpty() ? 0 : (rows(predators) - 1) * ROW_PITCH + TIER_GAP);
    }

    /** In the order of the mean age of the stages that they meet, so that few links cross. */
    private List<Stage> byAge(
            List<Stage> others,
            List<FeedingLink> links,
            Function<FeedingLink, Stage> far,
            Function<FeedingLink, Stage> near) {
        Map<Stage, Double> ages = links.stream()
                .collect(Collectors.groupingBy(
                        far, Collectors.averagingInt(link -> species.getStages().indexOf(near.apply(link)))));
        return others.stream().sorted(Comparator.comparing(ages::get)).toList();
    }

    private static int rows(List<Stage> tier) {
        return Math.ceilDiv(tier.size(), MOST_IN_A_ROW);
    }

    @Override
    public Area room(String mapping, EObject target) {
        Spot centre = switch (mapping) {
            case PREY -> inTier(prey, target, 1);
            case PREDATOR -> inTier(predators, target, -1);
            default -> new Spot(along(species.getStages(), target), stageLine);
        };
        return Area.around(centre, 0);
    }

    private Spot inTier(List<Stage> tier, EObject node, int downwards) {
        int rows = rows(tier);
        double inset = (rows - 1) * PITCH / rows / 2;
        double x = along(tier, node) + inset;
        return new Spot(x, stageLine + downwards * (TIER_GAP + tier.indexOf(node) % rows * ROW_PITCH));
    }

    private double along(List<Stage> row, EObject node) {
        return MARGIN + width * (row.indexOf(node) + 0.5) / row.size();
    }

    @Override
    public boolean hasLabelAbove(String mapping) {
        return !mapping.equals(PREY);
    }

    @Override
    public List<Spot> bends(String mapping, EObject target, Spot from, Spot to) {
        if (mapping.equals(Bends.REPRODUCTION)) {
            return Bends.birth(from, to, BIRTH_DEPTH);
        }
        if (!(target instanceof FeedingLink link)
                || link.getConsumer().getSpecies() != link.getResource().getSpecies()) {
            return List.of();
        }
        // Cannibalism arches over the stages, clear of their growth.
        return link.getConsumer() == link.getResource()
                ? Bends.loop(from)
                : Bends.of(Route.bent(from, to, -Math.signum(to.x() - from.x()) * (30 + from.distance(to) / 9)));
    }
}
