package org.stageweb.structures;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.UnsuitableWebException;
import org.stageweb.api.web.Web;

/** The fish of Bland et al. (2019): a node becomes the adult, and gets new, younger stages with diets of their own. */
public final class GrowthCurveStructure implements Structure {
    private static final Source PAPER = Source.paper("Bland et al. 2019");

    private static final Parameter<Integer> FISH_SPECIES = Parameter.integer("fishSpecies", 3, Range.between(1, 1000))
            .label("Number of fish species")
            .help("How many top consumers become fish, in a web that names no vertebrates.")
            .source(PAPER);
    private static final Parameter<Integer> STAGE_COUNT = Parameter.integer("stageCount", 4, Range.between(2, 20))
            .label("Stages of each fish")
            .help("The number of stages of each fish.")
            .source(PAPER);
    private static final Parameter<Double> INVERTEBRATE_RATIO = StageMasses.ratio("Invertebrate", 100, PAPER);
    private static final Parameter<Double> FISH_RATIO = StageMasses.ratio("Fish", 100, PAPER);
    private static final Parameter<Double> RATIO_VARIANCE = Parameter.number("massRatioVariance", 0, Range.NOT_NEGATIVE)
            .label("Variance of mass ratios")
            .help("In a niche web, each consumer draws its own Z from a lognormal with this variance.")
            .source(Source.recovered("the history of the authors' code"));
    private static final Parameter<Double> NICHE_SLOPE = Parameter.number("nicheSlope", 0.2338, Range.NOT_NEGATIVE)
            .label("Slope of niche value on mass")
            .help("How far a young stage's niche value falls with log mass, in units of the adults' spread.")
            .source(Source.recovered("the code of Bland et al. 2019"));

    @Override
    public String description() {
        return "Splits each fish into stages on a von Bertalanffy growth curve. Younger stages eat smaller prey.";
    }

    @Override
    public List<String> references() {
        return List.of("Bland, S., Valdovinos, F. S., Hutchings, J. A. and Kuparinen, A. (2019). The role of fish"
                + " life histories in allometrically scaled food-web dynamics. Ecology and Evolution."
                + " doi:10.1002/ece3.4996");
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FISH_SPECIES,
                STAGE_COUNT,
                StageMasses.ADULT_FRACTION,
                INVERTEBRATE_RATIO,
                FISH_RATIO,
                RATIO_VARIANCE,
                NICHE_SLOPE);
    }

    @Override
    public Web apply(Web web, Settings settings, RandomGenerator random, Notes notes) {
        double[] level = TrophicLevels.shortWeighted(web);
        Optional<NicheAxis> drawn = NicheAxis.drawn(web);
        List<Integer> fish = chooseFish(web, level, settings.get(FISH_SPECIES), drawn.isPresent(), notes);
        if (fish.isEmpty()) {
            notes.warn("No species was split: the web's fish have stages already, or do not feed.");
            return web;
        }
        double fishRatio = settings.get(FISH_RATIO);
        double otherRatio = settings.get(INVERTEBRATE_RATIO);
        IntToDoubleFunction ratio = node ->
                web.isProducer(node) ? 1 : fish.contains(node) || web.isVertebrate(node) ? fishRatio : otherRatio;
        double[] mass = drawn.isPresent()
                ? nicheWebMasses(web, level, ratio, settings.get(RATIO_VARIANCE), random)
                : BodyMasses.of(web, ratio, notes);
        SplitWeb split =
                new SplitWeb(web, fish, mass, settings.get(STAGE_COUNT), settings.get(StageMasses.ADULT_FRACTION));
        if (drawn.isPresent()) {
            return split.linkByNiche(drawn.get(), settings.get(NICHE_SLOPE), random);
        }
        notes.assume("A young stage eats from its adult's prey and their prey, at the adult's ratios of body mass.");
        return split.linkByMass(NicheAxis.ofMasses(web, mass));
    }

    private static List<Integer> chooseFish(Web web, double[] level, int wanted, boolean drawn, Notes notes) {
        List<Integer> unstaged = TrophicLevels.highestFirst(web, level).stream()
                .filter(node -> !web.speciesOf(node).isStaged() && web.eatsOthers(node))
                .toList();
        if (web.nodes().anyMatch(web::isVertebrate)) {
            return unstaged.stream().filter(web::isVertebrate).toList();
        }
        if (web.nodes().noneMatch(web::eatsOthers) || drawn && unstaged.size() < wanted) {
            throw new UnsuitableWebException(
                    "the web has " + Notes.count(unstaged.size(), "consumer") + ", too few for fishSpecies=" + wanted);
        }
        List<Integer> top = unstaged.stream().limit(wanted).toList();
        if (!drawn && !top.isEmpty()) {
            notes.assume("The web names no vertebrates, so its top consumers become the fish: "
                    + Notes.list(top.stream().map(web::name).toList()) + ".");
        }
        return top;
    }

    private static double[] nicheWebMasses(
            Web web, double[] level, IntToDoubleFunction ratio, double variance, RandomGenerator random) {
        if (variance == 0) {
            return web.nodes()
                    .mapToDouble(node -> StrictMath.pow(ratio.applyAsDouble(node), level[node] - 1))
                    .toArray();
        }
        double[] logRatio = new double[web.nodeCount()];
        web.nodes().filter(node -> !web.isProducer(node)).forEach(node -> {
            double mean = ratio.applyAsDouble(node);
            double logVariance = StrictMath.log1p(variance / (mean * mean));
            double normal = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
                    * StrictMath.cos(2 * Math.PI * random.nextDouble());
            logRatio[node] = StrictMath.log(mean) - logVariance / 2 + Math.sqrt(logVariance) * normal;
        });
        return StageMasses.alongChains(web, logRatio);
    }
}
