package org.stageweb.structures;

import java.util.Locale;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;

/** Body masses of species and of their young stages. */
final class StageMasses {
    static final double USUAL_RATIO = 100;

    private static final double CURVATURE = 3;
    /** Below this the growth curve gives the first stage no mass. */
    private static final double LEAST_ADULT_FRACTION = 0.858;

    static final Parameter<Double> ADULT_FRACTION = Parameter.number(
                    "adultMassFraction", 0.9, Range.inside(LEAST_ADULT_FRACTION, 1))
            .label("Adult share of asymptotic mass")
            .help("The mass of the last stage over the species' asymptotic mass.")
            .source(Source.paper("Bland et al. 2019"));

    private StageMasses() {}

    static Parameter<Double> ratio(String guild, double value, Source source) {
        return Parameter.number("massRatio" + guild, value, Range.POSITIVE)
                .label("Mass ratio of each " + guild.toLowerCase(Locale.ROOT))
                .help("Z of each " + guild.toLowerCase(Locale.ROOT)
                        + ": its mass is Z to the power of its trophic level less 1.")
                .source(source);
    }

    /** The mass of stage v of n over that of stage n, on a von Bertalanffy curve. */
    static double share(int v, int n, double adultFraction) {
        double length = 1 - (1 - StrictMath.cbrt(adultFraction)) * StrictMath.exp(CURVATURE * (n - v) / (n - 1));
        return v == n ? 1 : length * length * length / adultFraction;
    }

    /** Gives a copy of an adult its own mass, and drops the numbers of the adult, but for its share of the amounts. */
    static void makeYoung(Columns traits, int node, double mass) {
        for (String name : traits.names()) {
            if (!traits.isText(name, node)
                    && !Trait.INITIAL.name().equals(name)
                    && !Trait.BIOMASS.name().equals(name)) {
                traits.set(name, node, Double.NaN);
            }
        }
        traits.set(Trait.BODY_MASS, node, mass);
    }

    /**
     * Masses when each consumer has a ratio of its own: the geometric mean of the product of ratios along the lightest
     * food chain, and along the mean chain. With one ratio Z that is Z^(T - 1).
     */
    static double[] alongChains(Web web, double[] logRatio) {
        double[] mean = TrophicLevels.accumulate(web, _ -> 1, node -> logRatio[node]);
        double[] least = web.nodes()
                .mapToDouble(node -> web.eatsOthers(node) ? Double.POSITIVE_INFINITY : 0)
                .toArray();
        for (int pass = 0; pass < web.nodeCount(); pass++) {
            for (int link = 0; link < web.linkCount(); link++) {
                int consumer = web.consumer(link);
                if (consumer != web.resource(link)) {
                    least[consumer] = Math.min(least[consumer], logRatio[consumer] + least[web.resource(link)]);
                }
            }
        }
        return web.nodes()
                .mapToDouble(node -> StrictMath.exp((least[node] + mean[node]) / 2))
                .toArray();
    }
}
