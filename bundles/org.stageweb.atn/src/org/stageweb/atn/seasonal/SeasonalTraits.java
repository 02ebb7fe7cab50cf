package org.stageweb.atn.seasonal;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;

/**
 * A web with all the traits that the seasonal core needs.
 *
 * @param feedingType by link
 * @param interference by link; the other arrays are by node
 */
record SeasonalTraits(
        Web web,
        Guild[] guild,
        double[] initial,
        double[] growth,
        double[] metabolism,
        FeedingType[] feedingType,
        double[] interference) {

    private static final int FISH_BY_DEFAULT = 3;

    static SeasonalTraits derive(Web web, Settings settings, TraitDraws draws, Notes notes) {
        TraitFiller traits = new TraitFiller(web);
        Guild[] guild = guilds(web, notes);
        double[] massRatio = SeasonalParameters.values(SeasonalParameters.MASS_RATIO, settings);
        double[] mass = BodyMasses.of(web, node -> web.isProducer(node) ? 1 : massRatio[guild[node].ordinal()], notes);
        web.nodes().forEach(node -> {
            traits.nodeTraits().set(Trait.BODY_MASS, node, mass[node]);
            traits.nodeTraits()
                    .set(
                            Trait.METABOLIC_TYPE,
                            node,
                            Trait.METABOLIC_TYPE.choices().get(guild[node].ordinal()));
        });
        double producerMass = BodyMasses.geometricMean(
                        web.nodes().filter(web::isProducer).mapToDouble(node -> mass[node]))
                .orElseThrow();
        double[] constant = SeasonalParameters.values(SeasonalParameters.METABOLIC_CONSTANT, settings);
        double[] exponent = SeasonalParameters.values(SeasonalParameters.METABOLIC_EXPONENT, settings);
        double[] ofFish = SeasonalParameters.values(SeasonalParameters.FISH_INTERFERENCE, settings);
        FeedingType[] type = FeedingType.ofLinks(web, guild, mass, settings);

        double[] initial = traits.fill(Trait.INITIAL, _ -> draws.initialBiomass());
        double[] growth = traits.fill(SeasonalParameters.GROWTH_RATE, web::isProducer, _ -> draws.growthRate());
        double[] metabolism = traits.fill(
                SeasonalParameters.METABOLIC_RATE,
                node -> !web.isProducer(node),
                node -> constant[guild[node].ordinal()]
                        * StrictMath.pow(mass[node] / producerMass, -exponent[guild[node].ordinal()]));
        double[] interference = traits.fill(
                SeasonalParameters.INTERFERENCE,
                link -> type[link] == FeedingType.BY_INVERTEBRATE
                        ? draws.interference()
                        : ofFish[type[link].ordinal()]);
        if (!TraitFiller.wasDrawn(web)) {
            nameIdleParameters(web, guild, type, settings, traits);
        }
        return new SeasonalTraits(traits.finish(notes), guild, initial, growth, metabolism, type, interference);
    }

    private static void nameIdleParameters(
            Web web, Guild[] guild, FeedingType[] type, Settings settings, TraitFiller traits) {
        traits.onlyFills(
                Trait.INITIAL, _ -> true, settings, SeasonalParameters.INITIAL_MIN, SeasonalParameters.INITIAL_MAX);
        traits.onlyFills(
                SeasonalParameters.GROWTH_RATE,
                web::isProducer,
                settings,
                SeasonalParameters.GROWTH_MEAN,
                SeasonalParameters.GROWTH_DEVIATION,
                SeasonalParameters.GROWTH_MIN,
                SeasonalParameters.GROWTH_MAX);
        SeasonalParameters.METABOLIC_CONSTANT.forEach((kind, constant) -> traits.onlyFills(
                SeasonalParameters.METABOLIC_RATE,
                node -> guild[node] == kind,
                settings,
                constant,
                SeasonalParameters.METABOLIC_EXPONENT.get(kind)));
        SeasonalParameters.MASS_RATIO
                .values()
                .forEach(ratio -> traits.onlyFills(Trait.BODY_MASS, _ -> true, settings, ratio));
        SeasonalParameters.FISH_INTERFERENCE.forEach((kind, value) ->
                traits.onlyFills(SeasonalParameters.INTERFERENCE, link -> type[link] == kind, settings, value));
        traits.onlyFills(
                SeasonalParameters.INTERFERENCE,
                link -> type[link] == FeedingType.BY_INVERTEBRATE,
                settings,
                SeasonalParameters.INTERFERENCE_MEAN,
                SeasonalParameters.INTERFERENCE_MAX);
    }

    /** Fish are the vertebrates; if no type is known, the staged species; if there are none, the top consumers. */
    private static Guild[] guilds(Web web, Notes notes) {
        IntPredicate consumer = node -> !web.isProducer(node);
        IntPredicate untyped = consumer.and(
                node -> web.nodeTraits().text(Trait.METABOLIC_TYPE, node).isEmpty());
        IntPredicate fish;
        if (web.nodes().filter(consumer).allMatch(untyped)) {
            fish = consumer.and(node -> web.speciesOf(node).isStaged());
            if (web.nodes().noneMatch(fish)) {
                fish = topConsumers(web)::contains;
            }
            List<String> names = web.nodes()
                    .filter(fish)
                    .mapToObj(node -> web.speciesOf(node).name())
                    .distinct()
                    .toList();
            if (!names.isEmpty()) {
                notes.assume(
                        "No metabolic type is known, so these are taken to be the fish: " + Notes.list(names) + ".");
            }
        } else {
            fish = node -> web.isVertebrate(node)
                    || untyped.test(node)
                            && web.speciesOf(node).stages().stream().anyMatch(web::isVertebrate);
            long unknown = web.nodes().filter(untyped.and(fish.negate())).count();
            if (unknown > 0) {
                notes.assume("Vertebrates are the fish, and consumers of unknown type are invertebrates ("
                        + Notes.count(unknown, "node") + ").");
            }
        }
        Guild[] guild = new Guild[web.nodeCount()];
        for (int node = 0; node < guild.length; node++) {
            guild[node] = web.isProducer(node) ? Guild.PRODUCER : fish.test(node) ? Guild.FISH : Guild.INVERTEBRATE;
        }
        return guild;
    }

    private static Set<Integer> topConsumers(Web web) {
        return Set.copyOf(TrophicLevels.highestFirst(web, TrophicLevels.shortWeighted(web)).stream()
                .limit(FISH_BY_DEFAULT)
                .toList());
    }
}
