package org.stageweb.deroos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Generator;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** The random communities of de Roos (2021). The order of the draws is fixed, so that seeds are portable. */
public final class SizeBasedGenerator implements Generator {
    private static final Source PAPER = DeRoosParameters.PAPER;

    private static final Parameter<Integer> SPECIES_COUNT = Parameter.integer(
                    "speciesCount", 500, Range.between(1, 5000))
            .label("Number of species")
            .help("N, the number of species, the basal one included.")
            .source(PAPER);
    private static final Parameter<Double> MIN_LOG_RATIO = Parameter.number("minLogMassRatio", 0.5, Range.NOT_NEGATIVE)
            .label("Least log mass ratio")
            .unit("decades")
            .help("The least distance in mass from a consumer down to the centre of its diet.")
            .source(PAPER);
    private static final Parameter<Double> MAX_LOG_RATIO = Parameter.number("maxLogMassRatio", 2.5, Range.NOT_NEGATIVE)
            .label("Greatest log mass ratio")
            .unit("decades")
            .help("The greatest such distance.")
            .source(PAPER);
    private static final Parameter<Double> DIET_WIDTH = Parameter.number("dietWidth", 1, Range.POSITIVE)
            .unit("decades")
            .help("The width of a diet.")
            .source(PAPER);
    private static final Parameter<Double> RATE_SPREAD = Parameter.number("rateSpread", 0.1, Range.SHARE)
            .label("Spread of rates")
            .help("σ, the largest relative deviation of a rate from its allometric value.")
            .source(PAPER);

    @Override
    public String description() {
        return "One basal species and many consumers, each of which eats a band of smaller body masses.";
    }

    @Override
    public List<String> references() {
        return List.of(DeRoosParameters.REFERENCE);
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> parameters =
                new ArrayList<>(List.of(SPECIES_COUNT, MIN_LOG_RATIO, MAX_LOG_RATIO, DIET_WIDTH, RATE_SPREAD));
        parameters.addAll(DeRoosParameters.ofTraits());
        return parameters;
    }

    @Override
    public Web generate(Settings settings, RandomGenerator random, Notes notes) {
        settings.requireOrdered(MIN_LOG_RATIO, MAX_LOG_RATIO);
        settings.requireOrdered(DeRoosParameters.MIN_HALF_SATURATION, DeRoosParameters.MAX_HALF_SATURATION);
        double lightest = settings.get(DeRoosParameters.MIN_MASS);
        double decades = StrictMath.log10(settings.get(DeRoosParameters.MAX_MASS) / lightest);
        if (!(decades > 0)) {
            throw new InputException("minBodyMass must be below maxBodyMass");
        }
        double width = settings.get(DIET_WIDTH) / decades;
        double spread = settings.get(RATE_SPREAD);
        double[] niche = new double[settings.get(SPECIES_COUNT)];
        Arrays.setAll(niche, _ -> random.nextDouble());
        Arrays.sort(niche);

        WebBuilder web = new WebBuilder("Size-based web");
        web.properties().put(Web.MASS_UNIT, "g");
        web.properties().put(Web.RATES_MODEL, DeRoosParameters.MODEL_ID);
        for (int i = 0; i < niche.length; i++) {
            web.setRole(web.addNode("s" + (i + 1)), i == 0 ? Role.PRODUCER : Role.CONSUMER);
            double mass = lightest * StrictMath.pow(10, decades * niche[i]);
            double centre = niche[i] - uniform(settings, MIN_LOG_RATIO, MAX_LOG_RATIO, random) / decades;
            double half = uniform(
                    settings, DeRoosParameters.MIN_HALF_SATURATION, DeRoosParameters.MAX_HALF_SATURATION, random);
            web.nodeTraits().set(Trait.BODY_MASS, i, mass);
            web.nodeTraits().set(DeRoosParameters.HALF_SATURATION, i, i == 0 ? 0 : half);
            for (Allometry rate : Allometry.values()) {
                double bates = (random.nextDouble() + random.nextDouble() + random.nextDouble()) / 3;
                double constant = settings.get(rate.constant()) * (1 + 2 * spread * (bates - 0.5));
                web.nodeTraits().set(rate.trait(), i, Allometry.atMass(constant, mass));
            }
            for (int k = 0; k < i; k++) {
                double preference = preference((niche[k] - centre) / width + 0.5);
                if (preference > 0) {
                    web.linkTraits().set(Trait.WEIGHT, web.addLink(i, k), preference);
                }
            }
        }
        return web.build();
    }

    private static double uniform(
            Settings settings, Parameter<Double> min, Parameter<Double> max, RandomGenerator random) {
        return settings.get(min) + (settings.get(max) - settings.get(min)) * random.nextDouble();
    }

    /** ψ across a diet, from x = 0 to 1: the Bates density of order 3, scaled to a peak of 1. */
    private static double preference(double x) {
        if (x <= 0 || x >= 1) {
            return 0;
        }
        double edge = Math.min(x, 1 - x);
        return edge < 1 / 3.0 ? 6 * edge * edge : 12 * x * (1 - x) - 2;
    }
}
