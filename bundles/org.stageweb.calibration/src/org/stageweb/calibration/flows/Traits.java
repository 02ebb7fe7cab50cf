package org.stageweb.calibration.flows;

import java.util.Arrays;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** Solves for the traits that give the balanced flows, and writes them as calibrated wherever none is typed. */
final class Traits {
    /** S / (S + B0^q), as in the default model when all biomasses are 1. */
    private static final double FULLNESS = 0.7;

    private final Site site;
    private final Budgets budgets;
    private final WebBuilder web;

    private Traits(Balanced balanced) {
        site = balanced.site();
        budgets = balanced.budgets();
        web = site.web().toBuilder();
    }

    /**
     * @param share φ, the part of each consumer's denominator that is interference
     * @param spawnRatio ρ, the least spawn for each unit of an adult's own growth
     */
    static WebBuilder of(Balanced balanced, double share, double spawnRatio) {
        Traits traits = new Traits(balanced);
        Site site = traits.site;
        Budgets budgets = traits.budgets;
        DeadMatter dead = balanced.dead();
        DeadMatter.Closed pools = dead.close(site, budgets);
        double[] intake = budgets.intake(site);
        double[] food = budgets.food(site);
        double[] assimilated = budgets.assimilated(site);
        for (int node = 0; node < site.size(); node++) {
            traits.put(Trait.INITIAL.name(), node, budgets.biomass()[node]);
            traits.put(Names.METABOLIC_RATE, node, pools.lost()[node] / budgets.biomass()[node]);
            if (site.isPlant(node)) {
                traits.growth(node);
            } else if (site.web().isDetritus(node)) {
                traits.put(Names.SUPPLY, node, pools.supply()[node]);
            } else if (site.feeds(node)) {
                traits.feeding(node, intake[node], food[node], share);
                traits.weights(node);
                traits.put(Names.GROWTH_SHARE, node, budgets.growthShare()[node]);
            } else {
                traits.put(Names.MAX_FEEDING, node, site.usual(Names.MAX_FEEDING, node));
            }
            if (site.inCycle(node)) {
                traits.stage(node, assimilated[node], spawnRatio);
            }
            for (int pool = 0; pool < dead.fate().length; pool++) {
                traits.put(Names.DEATH_SHARE, node, dead.deathShare()[node]);
                traits.put(Names.fate(pool), node, dead.fate()[pool][node]);
            }
        }
        return traits.web;
    }

    private void put(String trait, int node, double value) {
        if (!site.has(trait, node)) {
            web.nodeTraits().setCalibrated(trait, node, value);
        }
    }

    /** G = r B (1 − crowd / K), with the capacity half full unless r or K is typed. */
    private void growth(int node) {
        double crowd = site.crowd(node, budgets.biomass());
        double perCapita = budgets.grown()[node] / budgets.biomass()[node];
        double room = site.has(Names.CAPACITY, node)
                ? 1 - crowd / site.given(Names.CAPACITY, node)
                : perCapita / site.given(Names.GROWTH_RATE, node, 2 * perCapita);
        put(Names.GROWTH_RATE, node, perCapita / room);
        put(Names.CAPACITY, node, crowd / (1 - room));
    }

    /** Q = X y S / D, with D = B0^q + c B + S. */
    private void feeding(int node, double intake, double food, double share) {
        double biomass = budgets.biomass()[node];
        double need = intake / budgets.lost()[node];
        double half = site.has(Names.HALF_SATURATION, node)
                ? site.power(site.given(Names.HALF_SATURATION, node))
                : Double.NaN;
        double hindrance = site.given(Names.INTERFERENCE, node) * biomass;
        double whole;
        if (site.has(Names.MAX_FEEDING, node)) {
            whole = food * site.given(Names.MAX_FEEDING, node) / need;
        } else if (Double.isNaN(half) && Double.isNaN(hindrance)) {
            whole = food * Math.max(site.usual(Names.MAX_FEEDING, node) / need, 1 / (FULLNESS * (1 - share)));
        } else {
            double unhindered = Double.isNaN(half) ? food / FULLNESS : food + half;
            whole = Double.isNaN(hindrance) ? unhindered / (1 - share) : unhindered + hindrance;
        }
        if (Double.isNaN(hindrance)) {
            // A typed y may leave less than the usual room, which is then shared in the usual ratio.
            hindrance = Double.isNaN(half)
                    ? share * Math.min(whole, (whole - food) / (1 - FULLNESS * (1 - share)))
                    : Math.max(0, whole - food - half);
        }
        put(Names.MAX_FEEDING, node, need * whole / food);
        put(Names.INTERFERENCE, node, hindrance / biomass);
        put(
                Names.HALF_SATURATION,
                node,
                StrictMath.pow(whole - food - hindrance, 1 / site.rules().hillExponent()));
    }

    /** They add up to 1, unless a typed one sets their scale. */
    private void weights(int node) {
        Web given = site.web();
        int[] diet = site.diet(node);
        double unit = Arrays.stream(diet)
                .filter(site::hasWeight)
                .mapToDouble(link ->
                        budgets.preference(site, link) / given.linkTraits().number(Trait.WEIGHT, link))
                .findFirst()
                .orElseGet(() -> Arrays.stream(diet)
                        .mapToDouble(link -> budgets.preference(site, link))
                        .sum());
        Arrays.stream(diet)
                .filter(link -> !site.hasWeight(link))
                .forEach(link -> web.linkTraits()
                        .setCalibrated(Trait.WEIGHT.name(), link, budgets.preference(site, link) / unit));
    }

    private void stage(int node, double assimilated, double spawnRatio) {
        double passed = budgets.passed()[node];
        double arriving = budgets.passed()[site.before(node)];
        double production = budgets.growthShare()[node] * assimilated;
        double spawn = site.isAdult(node) ? passed / site.given(Names.EGG_SURVIVAL, node, 1) : passed;
        if (!site.feeds(node)) {
            put(Names.LEAVING_RATE, node, spawn / budgets.biomass()[node]);
        } else if (!site.isAdult(node)) {
            put(Names.GROWTH_SPAN, node, production / FirstTransfers.logMean(passed, arriving));
        } else {
            // Measured production omits the spawn that is lost, so that comes out of respiration.
            double kept = Math.max(0, production - spawn);
            boolean free = !site.has(Names.GROWTH_SHARE, node)
                    && !site.has(Names.EGG_SURVIVAL, node)
                    && !site.has(Names.ADULT_GROWTH, node);
            double lost = free ? Math.clamp(spawnRatio * kept - spawn, 0, assimilated - production) : 0;
            put(Names.GROWTH_SHARE, node, Math.min(1, (production + lost) / assimilated));
            put(Names.EGG_SURVIVAL, node, passed / (spawn + lost));
            put(Names.ADULT_GROWTH, node, kept * (production + lost) / ((spawn + lost) * arriving));
        }
    }
}
