package org.stageweb.analysis.robustness;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.stageweb.analysis.Census;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;

/** Picks the next species to remove from those still alive. Ties go to the first in the web. */
final class RemovalOrder {
    private static final Parameter<String> ORDER = Parameter.choice(
                    "removalOrder",
                    "most-connected",
                    "least-connected",
                    "largest",
                    "smallest",
                    "highest",
                    "rarest",
                    "commonest",
                    "random")
            .label("Order of removal")
            .help("Who goes first: by links to living nodes, adult body mass, trophic level, abundance, or chance.")
            .source(Source.ourChoice("losing the most connected species does the most harm"));
    private static final Parameter<List<String>> LIST = Parameter.nodes("removalList")
            .label("Species to remove")
            .help("Remove just these species, in this order, in place of removalOrder.")
            .source(Source.ourChoice(""));
    private static final Parameter<Boolean> PRODUCERS = Parameter.flag("removeProducers", true)
            .label("Remove producers too")
            .help("Whether removalOrder may pick producers.")
            .source(Source.ourChoice("every species counts alike"));
    private static final Parameter<Integer> SEED = Parameter.integer("removalSeed", 1, Range.ANY)
            .label("Seed of the random order")
            .help("The seed of the random order.")
            .source(Source.ourChoice(""));

    static final List<Parameter<?>> PARAMETERS = List.of(ORDER, LIST, PRODUCERS, SEED);

    private final Web web;
    private final String order;
    private final List<Species> candidates;
    /** By node, for the orders that stay the same throughout. */
    private final double[] fixedRanks;

    RemovalOrder(Trajectory run, Settings settings) {
        web = run.web();
        List<Species> listed = settings.get(LIST).stream()
                .map(name -> web.speciesOf(web.select(name).getFirst()))
                .toList();
        order = listed.isEmpty() ? settings.get(ORDER) : "as listed";
        boolean producers = settings.get(PRODUCERS);
        candidates = listed.isEmpty()
                ? Census.species(run).stream()
                        .filter(species -> producers || !web.isProducer(species.adult()))
                        .toList()
                : listed;
        fixedRanks = switch (order) {
            case "largest", "smallest" -> masses();
            case "highest" -> TrophicLevels.preyAveraged(web);
            case "random" ->
                new SplittableRandom(settings.get(SEED))
                        .doubles(web.nodeCount())
                        .toArray();
            default -> new double[web.nodeCount()];
        };
    }

    private double[] masses() {
        double[] masses = web.nodes()
                .mapToDouble(node -> web.nodeTraits().number(Trait.BODY_MASS, node))
                .toArray();
        if (candidates.stream().anyMatch(species -> Double.isNaN(masses[species.adult()]))) {
            throw new InputException("removalOrder=" + order + " needs a body_mass for every species");
        }
        return masses;
    }

    Optional<Species> next(double[] state) {
        double[] links = new double[web.species().size()];
        for (int link = 0; link < web.linkCount(); link++) {
            if (state[web.consumer(link)] > 0 && state[web.resource(link)] > 0) {
                links[web.speciesIndex(web.consumer(link))]++;
                links[web.speciesIndex(web.resource(link))]++;
            }
        }
        return candidates.stream()
                .filter(species -> Census.total(species, state) > 0)
                .min(Comparator.comparingDouble(species -> switch (order) {
                    case "most-connected" -> -links[web.speciesIndex(species.adult())];
                    case "least-connected" -> links[web.speciesIndex(species.adult())];
                    case "rarest" -> Census.total(species, state);
                    case "commonest" -> -Census.total(species, state);
                    case "largest", "highest" -> -fixedRanks[species.adult()];
                    default -> fixedRanks[species.adult()];
                }));
    }

    @Override
    public String toString() {
        return order;
    }
}
