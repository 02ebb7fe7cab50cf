package org.stageweb.calibration.flows;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.stageweb.api.Trait;
import org.stageweb.api.numerics.Powers;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** A web with its measurements and typed values, and the model's defaults for it. It has no calibrated values. */
final class Site {
    /** What the model makes of a web, and the two parameters that calibration must allow for. */
    record Rules(UnaryOperator<Web> derivation, double hillExponent, double competition) {}

    private final Web web;
    private final Rules rules;
    private final Web defaults;
    private final List<Species> cycles;
    private final boolean[] inCycle;
    private final int[] links;
    private final int[] pools;

    Site(Web web, Rules rules) {
        this.web = web;
        this.rules = rules;
        WebBuilder allometric = web.toBuilder();
        List.of(Names.GROWTH_RATE, Names.METABOLIC_RATE, Names.MAX_FEEDING).forEach(allometric.nodeTraits()::remove);
        defaults = rules.derivation().apply(allometric.build());
        cycles = web.species().stream().filter(one -> hasCycle(web, one)).toList();
        inCycle = new boolean[web.nodeCount()];
        cycles.forEach(one -> one.stages().forEach(node -> inCycle[node] = true));
        links = web.nodes().flatMap(node -> Arrays.stream(diet(node))).toArray();
        pools = web.nodes().filter(web::isDetritus).toArray();
    }

    /** Parasites multiply within a stage, which the equations would take for growth. */
    static boolean hasCycle(Web web, Species species) {
        return species.isStaged()
                && species.stages().stream().noneMatch(node -> web.isProducer(node) || isParasite(web, node));
    }

    static boolean isParasite(Web web, int node) {
        return "parasite".equals(web.nodeTraits().text(Trait.LIFESTYLE, node));
    }

    Web web() {
        return web;
    }

    Rules rules() {
        return rules;
    }

    int size() {
        return web.nodeCount();
    }

    /** The links that carry a flow: all but a producer's to itself. */
    int[] links() {
        return links;
    }

    int[] diet(int node) {
        return web.isProducer(node) ? new int[0] : web.dietLinks(node);
    }

    int[] pools() {
        return pools;
    }

    boolean isPlant(int node) {
        return web.isProducer(node) && !web.isDetritus(node);
    }

    boolean feeds(int node) {
        return diet(node).length > 0;
    }

    /** The species whose stages are joined. */
    List<Species> cycles() {
        return cycles;
    }

    boolean inCycle(int node) {
        return inCycle[node];
    }

    boolean isAdult(int node) {
        return inCycle[node] && web.speciesOf(node).adult() == node;
    }

    /** The stage from which this one receives. */
    int before(int node) {
        List<Integer> stages = web.speciesOf(node).stages();
        return stages.get(Math.floorMod(web.stage(node) - 2, stages.size()));
    }

    /** A measured or typed value; NaN if there is none. */
    double given(String trait, int node) {
        return web.nodeTraits().number(trait, node);
    }

    double given(String trait, int node, double fallback) {
        return has(trait, node) ? given(trait, node) : fallback;
    }

    boolean has(String trait, int node) {
        return !Double.isNaN(given(trait, node));
    }

    boolean hasWeight(int link) {
        return web.linkTraits().number(Trait.WEIGHT, link) > 0;
    }

    boolean isWeighed(int node) {
        return web.nodeTraits().number(Trait.BODY_MASS, node) > 0;
    }

    /** The model's default: for r, x and y the allometric one, even where another is typed. */
    double usual(String trait, int node) {
        return defaults.nodeTraits().number(trait, node);
    }

    /** e, of the resource of a link. */
    double efficiency(int link) {
        return usual(Names.EFFICIENCY, web.resource(link));
    }

    /** B^q, to the bit as the model has it. */
    double power(double biomass) {
        return Powers.pow(biomass, rules.hillExponent());
    }

    /** What fills a producer's capacity: its own biomass, and a share of the other producers'. */
    double crowd(int node, double[] biomass) {
        double others = rules.competition() == 0
                ? 0
                : web.nodes()
                        .filter(other -> other != node && isPlant(other))
                        .mapToDouble(other -> biomass[other])
                        .sum();
        return biomass[node] + rules.competition() * others;
    }

    /** By node, the sum over its diet. */
    double[] byConsumer(IntToDoubleFunction ofLink) {
        return summed(web::consumer, ofLink);
    }

    /** By node, the sum over the links on which it is eaten. */
    double[] byResource(IntToDoubleFunction ofLink) {
        return summed(web::resource, ofLink);
    }

    private double[] summed(IntUnaryOperator end, IntToDoubleFunction ofLink) {
        double[] sums = new double[size()];
        for (int link : links) {
            sums[end.applyAsInt(link)] += ofLink.applyAsDouble(link);
        }
        return sums;
    }

    double[] byNode(IntToDoubleFunction ofNode) {
        double[] values = new double[size()];
        Arrays.setAll(values, ofNode);
        return values;
    }

    /** By node, today's catch: that of the fleets, or else that of the node's own columns. */
    double[] catches() {
        double[] taken = new double[size()];
        web.fleets().stream()
                .flatMap(fleet -> fleet.catches().stream())
                .forEach(one -> taken[one.node()] += one.landings() + one.discards());
        return byNode(node -> given("export", node, 0)
                + (taken[node] > 0
                        ? taken[node]
                        : given("catch", node, 0) + given("F_Fishery", node, 0) + given("D_Fishery", node, 0)));
    }
}
