package org.stageweb.generators;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.web.Generator;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.api.web.WebRules;

/** A generator that draws again until the web has the connectance asked for and is in one piece. */
abstract class RejectingGenerator implements Generator {
    static final Parameter<Integer> SPECIES_COUNT = Parameter.integer("speciesCount", 30, Range.between(2, 10_000))
            .label("Number of species")
            .help("S, the number of species.")
            .source(Source.paper("Bland et al. 2019"));
    static final Parameter<Double> CONNECTANCE = Parameter.number("connectance", 0.15, Range.inside(0, 0.5))
            .help("C, links over S squared. The model does not exist from 0.5 upwards.")
            .source(Source.paper("Bland et al. 2019"));
    private static final Parameter<Double> TOLERANCE = Parameter.number(
                    "connectanceTolerance", 0.025, Range.NOT_NEGATIVE)
            .label("Tolerance of connectance")
            .help("Draw again unless the connectance is within this share of C.")
            .source(Source.recovered("the code of Bland et al. 2019"));
    private static final Parameter<Boolean> CONNECTED = Parameter.flag("connected", true)
            .label("Only connected webs")
            .help("Draw again unless the web is one piece, and every species has a food chain down to a producer.")
            .source(Source.recovered("the code of Bland et al. 2019"));
    private static final Parameter<Integer> MAX_ATTEMPTS = Parameter.integer("maxAttempts", 10_000, Range.atLeast(1))
            .label("Most draws")
            .help("Give up after this many draws.")
            .source(Source.ourChoice("some requests cannot be met"));

    private static final double MOST_LINKS = 2e6;

    /** A drawn web, which is built only if its number of links is right. */
    record Draw(int links, Supplier<WebBuilder> web) {}

    abstract Draw draw(int species, double connectance, RandomGenerator random);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SPECIES_COUNT, CONNECTANCE, TOLERANCE, CONNECTED, MAX_ATTEMPTS);
    }

    @Override
    public Web generate(Settings settings, RandomGenerator random, Notes notes) {
        int species = settings.get(SPECIES_COUNT);
        double connectance = settings.get(CONNECTANCE);
        boolean connected = settings.get(CONNECTED);
        double expected = connectance * species * species;
        double margin = settings.get(TOLERANCE) * expected + 1e-9;
        String wanted =
                "connectance " + Numbers.text(connectance) + " within connectanceTolerance " + settings.text(TOLERANCE);
        if (expected > MOST_LINKS) {
            throw new InputException(species + " species at connectance " + Numbers.text(connectance) + " have "
                    + Math.round(expected) + " links; the limit is " + Numbers.text(MOST_LINKS));
        }
        if (Math.floor(expected + margin) < expected - margin) {
            throw new InputException(
                    "no whole number of links gives " + wanted + " for " + species + " species; raise the tolerance");
        }
        if (connected && expected + margin < species - 1) {
            throw new InputException(
                    "a connected web of " + species + " species needs " + (species - 1) + " links, but " + wanted
                            + " allows " + (int) (expected + margin) + "; raise connectance, or set connected=false");
        }
        Map<String, Integer> failures = new LinkedHashMap<>();
        for (int attempt = settings.get(MAX_ATTEMPTS); attempt > 0; attempt--) {
            Draw draw = draw(species, connectance, random);
            String fault = "missed " + wanted;
            if (Math.abs(draw.links() - expected) <= margin) {
                Web web = draw.web().get().build();
                fault = connected ? disconnection(web) : "";
                if (fault.isEmpty()) {
                    return web;
                }
            }
            failures.merge(fault, 1, Integer::sum);
        }
        throw new InputException(
                "no web met the request in " + settings.text(MAX_ATTEMPTS) + " attempts (maxAttempts): "
                        + failures.entrySet().stream()
                                .map(entry -> entry.getValue() + " " + entry.getKey())
                                .collect(Collectors.joining("; ")));
    }

    private static String disconnection(Web web) {
        if (!WebRules.isOnePiece(web)) {
            return "were not connected";
        }
        boolean fed =
                Arrays.stream(TrophicLevels.chainsFrom(web, web::isProducer)).noneMatch(Double::isNaN);
        return fed ? "" : "had a species with no food chain down to a producer";
    }

    /** Nodes s1, s2 and so on, of which those without prey are producers. */
    static WebBuilder species(String title, int count, IntPredicate hasPrey) {
        WebBuilder web = new WebBuilder(title);
        for (int node = 0; node < count; node++) {
            web.setRole(web.addNode("s" + (node + 1)), hasPrey.test(node) ? Role.CONSUMER : Role.PRODUCER);
        }
        return web;
    }
}
