package org.stageweb.calibration.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Web;

/** The first guess of who eats how much of whom, and of the unit of time. */
final class Intake {
    /** κ where nothing tells it. */
    static final double USUAL_GROWTH_SHARE = 0.3;

    /** Where a consumer's total intake comes from. */
    enum Basis {
        /** Measured flows, which do not depend on an estimate of its biomass. */
        FLOWS,
        /** A measured rate, times its biomass. */
        RATE,
        /** Enough to cover its losses. */
        LOSSES
    }

    /** Shares that add up to more than this are not shares of 1. */
    private static final double ROUNDED_WHOLE = 1.02;

    private final Site site;
    private final Web web;
    private final double[] biomass;
    private final double[] measured;
    private final double[] diet;
    private final double[] flows;
    private final double[] efficiency;
    private final Basis[] basis;
    private final OptionalDouble timeFactor;

    Intake(Site site, double[] measuredBiomass, double[] biomass, Notes notes) {
        this.site = site;
        this.biomass = biomass;
        web = site.web();
        measured = measuredFlows(measuredBiomass, notes);
        flows = withoutGaps(link -> measured[link]);
        diet = diets(notes);
        efficiency = site.byConsumer(link -> site.efficiency(link) * diet[link]);
        basis = new Basis[site.size()];
        double[] total = site.byNode(this::measuredIntake);
        timeFactor = timeFactor(total);
        for (int link : site.links()) {
            int consumer = web.consumer(link);
            if (basis[consumer] != Basis.FLOWS || isWeighted(consumer)) {
                flows[link] = diet[link] * (total[consumer] > 0 ? total[consumer] : covering(consumer));
            }
        }
    }

    private double share(int link) {
        return web.linkTraits().number(Trait.DIET_SHARE, link);
    }

    private double[] measuredFlows(double[] measuredBiomass, Notes notes) {
        double[] whole = site.byConsumer(link -> share(link) > 0 ? share(link) : 0);
        List<String> rescaled = web.names(node -> whole[node] > ROUNDED_WHOLE && site.given(Names.QB, node) > 0);
        if (!rescaled.isEmpty()) {
            notes.assume("Diet shares that add up to more than 1 are scaled to 1: " + Notes.list(rescaled) + ".");
        }
        double[] values = new double[web.linkCount()];
        for (int link : site.links()) {
            int node = web.consumer(link);
            double flow = web.linkTraits().number(Names.FLOW, link);
            values[link] = flow > 0
                    ? flow
                    : share(link)
                            / (whole[node] > ROUNDED_WHOLE ? whole[node] : 1)
                            * site.given(Names.QB, node)
                            * measuredBiomass[node];
        }
        return values;
    }

    /** A gap in a consumer's values gets the least of its others; 0 if it has none. */
    private double[] withoutGaps(IntToDoubleFunction ofLink) {
        double[] values = new double[web.linkCount()];
        for (int node = 0; node < site.size(); node++) {
            int[] links = site.diet(node);
            double least = Arrays.stream(links)
                    .mapToDouble(ofLink)
                    .filter(value -> value > 0)
                    .min()
                    .orElse(0);
            for (int link : links) {
                values[link] = ofLink.applyAsDouble(link) > 0 ? ofLink.applyAsDouble(link) : least;
            }
        }
        return values;
    }

    private double[] diets(Notes notes) {
        double[] shares = withoutGaps(this::share);
        List<String> guessed = new ArrayList<>();
        int gaps = 0;
        for (int node = 0; node < site.size(); node++) {
            int[] links = site.diet(node);
            boolean weighted = isWeighted(node);
            if (links.length > 1 && !weighted && shares[links[0]] == 0 && flows[links[0]] == 0) {
                guessed.add(web.name(node));
            }
            for (int link : links) {
                gaps += shares[link] + flows[link] > 0 && !(share(link) > 0 || measured[link] > 0) ? 1 : 0;
                if (weighted || shares[link] == 0) {
                    shares[link] =
                            web.linkTraits().number(Trait.WEIGHT, link, 1) * site.power(biomass[web.resource(link)]);
                }
            }
        }
        explainDiets(guessed, gaps, notes);
        double[] whole = site.byConsumer(link -> shares[link]);
        Arrays.stream(site.links()).forEach(link -> shares[link] /= whole[web.consumer(link)]);
        return shares;
    }

    private void explainDiets(List<String> guessed, int gaps, Notes notes) {
        if (!guessed.isEmpty()) {
            notes.assume("Without diet shares or flows, the first guess of a diet follows the prey's biomasses ("
                    + Notes.count(guessed.size(), "consumer") + ").");
        }
        if (gaps > 0) {
            notes.assume("A link without a flow or share gets the least of its consumer's others ("
                    + Notes.count(gaps, "link") + ").");
        }
        List<String> overruled = web.names(node -> isWeighted(node)
                && site.diet(node).length > 1
                && Arrays.stream(site.diet(node)).anyMatch(link -> share(link) > 0 || measured[link] > 0));
        if (!overruled.isEmpty()) {
            notes.warn(
                    "Typed weights, and not the measured shares, decide the diets of " + Notes.list(overruled) + ".");
        }
    }

    private boolean isWeighted(int node) {
        return Arrays.stream(site.diet(node)).anyMatch(site::hasWeight);
    }

    /** A consumer's total intake, if measurements give it; else 0. */
    private double measuredIntake(int node) {
        double total =
                Arrays.stream(site.diet(node)).mapToDouble(link -> flows[link]).sum();
        basis[node] = total > 0 ? Basis.FLOWS : Basis.RATE;
        if (total > 0) {
            return total;
        }
        double rate = site.given(Names.QB, node) > 0
                ? site.given(Names.QB, node)
                : site.given(Names.PB, node)
                        / (site.given(Names.GROWTH_SHARE, node, USUAL_GROWTH_SHARE) * efficiency[node]);
        if (site.feeds(node) && rate > 0) {
            return rate * biomass[node];
        }
        basis[node] = Basis.LOSSES;
        return 0;
    }

    /** The intake that covers a loss rate, twice over if the consumer is eaten too. */
    private double covering(int node, double lossRate) {
        return (web.predatorLinks(node).length > 0 ? 2 : 1) * lossRate * biomass[node] / efficiency[node];
    }

    private double covering(int node) {
        return covering(node, upkeep(node));
    }

    /** What a node spends for each unit of biomass, beside what predators take, before the share κ is taken. */
    double upkeep(int node) {
        double known = knownUpkeep(node);
        return known > 0 ? known : timeFactor() * site.usual(Names.METABOLIC_RATE, node);
    }

    private double knownUpkeep(int node) {
        if (site.has(Names.METABOLIC_RATE, node)) {
            return site.given(Names.METABOLIC_RATE, node) / assumedGrowthShare(node);
        }
        return web.isDetritus(node) ? Double.NaN : site.given(Names.RESPIRATION, node) / biomass[node];
    }

    /** κ, unless production is measured. A feeding stage always has one, since its growth sets its maturation. */
    double assumedGrowthShare(int node) {
        return site.feeds(node) ? site.given(Names.GROWTH_SHARE, node, site.inCycle(node) ? USUAL_GROWTH_SHARE : 1) : 1;
    }

    /** τ, from the measured intakes, or else from every other rate that is known. */
    private OptionalDouble timeFactor(double[] total) {
        OptionalDouble fromIntake = BodyMasses.geometricMean(web.nodes()
                .filter(node -> total[node] > 0)
                .mapToDouble(node -> total[node] / covering(node, site.usual(Names.METABOLIC_RATE, node))));
        if (fromIntake.isPresent()) {
            return fromIntake;
        }
        return BodyMasses.geometricMean(web.nodes()
                .filter(node -> !web.isDetritus(node))
                .mapToDouble(this::paceOfKnownRate)
                .filter(pace -> pace > 0 && Double.isFinite(pace)));
    }

    private double paceOfKnownRate(int node) {
        if (site.isPlant(node)) {
            double net = (site.given(Names.IMPORT, node) - site.given(Names.RESPIRATION, node, 0)) / biomass[node];
            double growth = site.given(Names.GROWTH_RATE, node, 2 * site.given(Names.PB, node, net));
            if (growth > 0) {
                return growth / site.usual(Names.GROWTH_RATE, node);
            }
        }
        return knownUpkeep(node) / site.usual(Names.METABOLIC_RATE, node);
    }

    /** F⁰, by link. */
    double[] flows() {
        return flows;
    }

    Basis basis(int node) {
        return basis[node];
    }

    /** σ of a link's own factor. */
    double spread(int link) {
        if (site.hasWeight(link)) {
            return 0;
        }
        return measured[link] > 0 ? 0.1 : share(link) > 0 ? 0.3 : 1;
    }

    /** τ: a rate in the site's time over the same in the model's scaled time. */
    double timeFactor() {
        return timeFactor.orElse(1);
    }

    /** Whether some measured or typed rate gives time its unit. */
    boolean isTimed() {
        return timeFactor.isPresent();
    }
}
