package org.stageweb.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Regrouping;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.UnsuitableWebException;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** The fish of Nonaka and Kuparinen (2021): existing nodes with overlapping diets become the stages of one species. */
public final class DietOverlapStructure implements Structure {
    private static final Source PAPER = Source.paper("Nonaka and Kuparinen 2021");

    private static final Parameter<Integer> MIN_FISH = Parameter.integer("minFishSpecies", 2, Range.between(1, 1000))
            .label("Fewest fish species")
            .help("The least number of fish species. The wanted number is drawn between the two limits.")
            .source(PAPER);
    private static final Parameter<Integer> MAX_FISH = Parameter.integer("maxFishSpecies", 6, Range.between(1, 1000))
            .label("Most fish species")
            .help("The greatest number of fish species.")
            .source(PAPER);
    private static final Parameter<Integer> MIN_STAGES = Parameter.integer("minStages", 3, Range.between(2, 20))
            .label("Fewest stages")
            .help("The least number of stages of a fish.")
            .source(PAPER);
    private static final Parameter<Integer> MAX_STAGES = Parameter.integer("maxStages", 5, Range.between(2, 20))
            .label("Most stages")
            .help("The greatest number of stages of a fish.")
            .source(PAPER);
    private static final Parameter<Double> MIN_OVERLAP = Parameter.number("minOverlap", 0.2, Range.SHARE)
            .label("Least overlap of diets")
            .help("The feeding ranges of neighbouring stages overlap by more than this share of their union.")
            .source(PAPER);
    private static final Parameter<Double> LEVEL_THRESHOLD = Parameter.number(
                    "fishTrophicThreshold", 2, Range.atLeast(1))
            .label("Least trophic level of fish")
            .help("The prey-averaged trophic level of a last stage must exceed this.")
            .source(PAPER);
    private static final Parameter<Double> INVERTEBRATE_RATIO =
            StageMasses.ratio("Invertebrate", StrictMath.pow(10, 1.15), PAPER);
    private static final Parameter<Double> FISH_RATIO = StageMasses.ratio("Fish", StrictMath.pow(10, 2.6), PAPER);

    private static final Parameter<String> STAGE_RULE = Parameter.choice("stageRule", "maxima", "optima")
            .label("What must lie in the older stage's range")
            .help("Whether the upper end or the middle of a younger stage's feeding range must lie in the older one's.")
            .source(Source.ourChoice("the paper says maxima twice and optima once"));

    private static final double ROUNDING = 1e-9;

    @Override
    public String description() {
        return "Joins chains of ever smaller consumers with overlapping diets into fish species. It adds no node.";
    }

    @Override
    public List<String> references() {
        return List.of("Nonaka, E. and Kuparinen, A. (2021). A modified niche model for generating food webs with"
                + " stage-structured consumers. Preprint. doi:10.22541/au.161211501.10254178/v1");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                MIN_FISH,
                MAX_FISH,
                MIN_STAGES,
                MAX_STAGES,
                MIN_OVERLAP,
                STAGE_RULE,
                LEVEL_THRESHOLD,
                StageMasses.ADULT_FRACTION,
                INVERTEBRATE_RATIO,
                FISH_RATIO);
    }

    @Override
    public Web apply(Web web, Settings settings, RandomGenerator random, Notes notes) {
        settings.requireOrdered(MIN_FISH, MAX_FISH);
        settings.requireOrdered(MIN_STAGES, MAX_STAGES);
        int least = settings.get(MIN_FISH);
        int wanted = least + (int) (random.nextDouble() * (settings.get(MAX_FISH) - least + 1));
        Optional<NicheAxis> drawn = NicheAxis.drawn(web);
        if (drawn.isPresent()) {
            List<List<Integer>> fish = findFish(web, drawn.get(), settings, wanted, settings.get(MIN_STAGES), false);
            if (fish.size() < least) {
                throw tooFew(fish.size(), settings);
            }
            return withPaperMasses(web, fish, settings);
        }
        NicheAxis axis = NicheAxis.ofMasses(web, BodyMasses.of(web, settings.get(INVERTEBRATE_RATIO), notes));
        // There is no other web to draw, so a shorter life cycle is better than none.
        for (int stages = settings.get(MIN_STAGES); stages >= 2; stages--) {
            List<List<Integer>> fish = findFish(web, axis, settings, wanted, stages, true);
            if (!fish.isEmpty()) {
                fish.forEach(chain -> notes.assume("By body mass and shared prey, these are the stages of one fish: "
                        + String.join(", ", chain.stream().map(web::name).toList()) + "."));
                if (fish.size() < least || stages < settings.get(MIN_STAGES)) {
                    notes.warn(
                            "The web's diets allow fewer fish species or stages than minFishSpecies and minStages ask for.");
                }
                return grouped(web, fish).build();
            }
        }
        if (web.species().stream().noneMatch(Species::isStaged)) {
            throw tooFew(0, settings);
        }
        notes.warn("No nodes were grouped: the web keeps the stages that it has.");
        return web;
    }

    private static UnsuitableWebException tooFew(int found, Settings settings) {
        return new UnsuitableWebException(
                "diets overlap enough for " + found + " fish species, and minFishSpecies is " + settings.text(MIN_FISH)
                        + ": a fish needs a consumer above trophic level " + settings.text(LEVEL_THRESHOLD)
                        + " (fishTrophicThreshold) and smaller consumers whose diets overlap by more than "
                        + settings.text(MIN_OVERLAP) + " (minOverlap)");
    }

    /** Each fish as its nodes, youngest first. */
    private static List<List<Integer>> findFish(
            Web web, NicheAxis axis, Settings settings, int wanted, int minStages, boolean mustSharePrey) {
        double[] level = TrophicLevels.preyAveragedWithCannibals(web);
        double threshold = settings.get(LEVEL_THRESHOLD) + ROUNDING;
        StageChains chains = new StageChains(
                web, axis, settings.get(MIN_OVERLAP), "optima".equals(settings.get(STAGE_RULE)), mustSharePrey);
        List<List<Integer>> fish = new ArrayList<>();
        for (int top : TrophicLevels.highestFirst(web, level)) {
            if (fish.size() < wanted && level[top] > threshold) {
                chains.claim(top, minStages, settings.get(MAX_STAGES)).ifPresent(fish::add);
            }
        }
        return fish;
    }

    /** Within a fish, older stages may eat younger ones, but no stage eats itself or an older one. */
    private static WebBuilder grouped(Web web, List<List<Integer>> fish) {
        Regrouping copy = new Regrouping(web);
        web.nodes().forEach(copy::keep);
        WebBuilder result = copy.nodes();
        int[] species = new int[web.nodeCount()];
        int[] stage = new int[web.nodeCount()];
        Set<String> taken = web.species().stream().map(Species::name).collect(Collectors.toCollection(HashSet::new));
        for (List<Integer> chain : fish) {
            String name = web.name(chain.getLast()) + " group";
            while (!taken.add(name)) {
                name += "'";
            }
            for (int node : chain) {
                species[node] = chain.getLast() + 1;
                stage[node] = chain.indexOf(node) + 1;
                result.setStage(node, name, stage[node]);
                result.setRole(node, Role.CONSUMER);
                if (web.nodeTraits().text(Trait.METABOLIC_TYPE, node).isEmpty()) {
                    result.nodeTraits().set(Trait.METABOLIC_TYPE, node, "vertebrate");
                }
            }
        }
        for (int link = 0; link < web.linkCount(); link++) {
            int consumer = web.consumer(link);
            int resource = web.resource(link);
            if (species[consumer] == 0 || species[consumer] != species[resource] || stage[consumer] > stage[resource]) {
                result.linkTraits().copyRow(web.linkTraits(), link, result.addLink(consumer, resource));
            }
        }
        return result;
    }

    /** Masses follow the trophic levels from before any link was removed. */
    private static Web withPaperMasses(Web web, List<List<Integer>> fish, Settings settings) {
        WebBuilder result = grouped(web, fish);
        double[] level = TrophicLevels.shortWeighted(web);
        double invertebrateRatio = settings.get(INVERTEBRATE_RATIO);
        for (int node = 0; node < level.length; node++) {
            result.nodeTraits().set(Trait.BODY_MASS, node, StrictMath.pow(invertebrateRatio, level[node] - 1));
            if (!web.isProducer(node)
                    && result.nodeTraits().text(Trait.METABOLIC_TYPE, node).isEmpty()) {
                result.nodeTraits().set(Trait.METABOLIC_TYPE, node, "invertebrate");
            }
        }
        double adultFraction = settings.get(StageMasses.ADULT_FRACTION);
        for (List<Integer> chain : fish) {
            double adultMass = StrictMath.pow(settings.get(FISH_RATIO), level[chain.getLast()] - 1);
            for (int v = 1; v <= chain.size(); v++) {
                int node = chain.get(v - 1);
                if (Arrays.stream(web.prey(node)).noneMatch(prey -> result.hasLink(node, prey))) {
                    throw new UnsuitableWebException("stage '" + web.name(node) + "' would be left without prey");
                }
                result.nodeTraits()
                        .set(Trait.BODY_MASS, node, adultMass * StageMasses.share(v, chain.size(), adultFraction));
            }
        }
        return result.build();
    }
}
