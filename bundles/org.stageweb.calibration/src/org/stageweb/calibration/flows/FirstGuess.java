package org.stageweb.calibration.flows;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.calibration.Measured;

/** The flows that measurements, typed values and allometry suggest, before they are balanced. */
final class FirstGuess {
    /** The least share of production that is left for deaths other than predation and the catch. */
    private static final double LEAST_DEATHS = 0.01;

    private final Site site;
    private final Web web;
    private final double[] measured;
    private final Intake intake;
    private final double[] catches;
    private final double[] production;
    private final Budgets budgets;

    FirstGuess(Site site, Notes notes) {
        this.site = site;
        web = site.web();
        measured = Measured.biomasses(web);
        double[] biomass = Measured.filled(web, measured);
        double living = web.nodes()
                .filter(node -> !web.isDetritus(node))
                .mapToDouble(node -> biomass[node])
                .sum();
        Arrays.stream(site.pools()).filter(pool -> !isMeasured(pool)).forEach(pool -> biomass[pool] = living);
        intake = new Intake(site, measured, biomass, notes);
        catches = catches(biomass, notes);
        double[] flows = intake.flows();
        double[] assimilated = site.byConsumer(link -> site.efficiency(link) * flows[link]);
        double[] predation = site.byResource(link -> flows[link]);
        production = site.byNode(node -> production(node, biomass[node], assimilated[node], predation[node]));
        double[] lost = site.byNode(node -> loss(node, biomass[node], predation[node]));
        double[] made = site.byNode(
                node -> isKnown(node) ? production[node] : intake.assumedGrowthShare(node) * assimilated[node]);
        double[] passed = new FirstTransfers(site, biomass, made, lost).all();
        budgets = new Budgets(
                flows,
                biomass,
                lost,
                site.byNode(node -> site.isPlant(node) ? growth(node, biomass[node]) : 0),
                passed,
                site.byNode(node -> growthShare(node, assimilated[node], passed)));
    }

    private double[] catches(double[] biomass, Notes notes) {
        double[] given = site.catches();
        IntPredicate usable = node -> intake.isTimed() && !web.isDetritus(node);
        List<String> unused = web.names(node -> given[node] > 0 && !web.isDetritus(node) && !usable.test(node));
        if (!unused.isEmpty()) {
            notes.warn("Today's catch is not used, since no flow or rate gives time its unit: " + Notes.list(unused)
                    + ".");
        }
        for (int node = 0; node < given.length; node++) {
            double loss = site.given(Names.METABOLIC_RATE, node) * biomass[node];
            if (!web.isDetritus(node) && loss <= given[node]) {
                throw new InputException("the typed metabolic_rate of '" + web.name(node) + "' must be above "
                        + (given[node] > 0
                                ? "today's catch over its biomass, which it includes"
                                : "0 for calibration"));
            }
        }
        return site.byNode(node -> usable.test(node) && given[node] > 0 ? given[node] : 0);
    }

    /** P where it is measured, as PB or through respiration; else NaN. */
    private double production(int node, double biomass, double assimilated, double predation) {
        if (web.isDetritus(node)) {
            return Double.NaN;
        }
        if (site.given(Names.PB, node) > 0) {
            return site.given(Names.PB, node) * biomass;
        }
        double net = site.isPlant(node)
                ? site.given(Names.IMPORT, node) - site.given(Names.RESPIRATION, node, 0)
                : intake.basis(node) == Intake.Basis.LOSSES
                        ? Double.NaN
                        : assimilated - site.given(Names.RESPIRATION, node);
        double least = Math.max(net, (predation + catches[node]) / (1 - LEAST_DEATHS));
        return least > 0 ? least : Double.NaN;
    }

    private double loss(int node, double biomass, double predation) {
        if (site.has(Names.METABOLIC_RATE, node)) {
            return site.given(Names.METABOLIC_RATE, node) * biomass;
        }
        return catches[node]
                + (isKnown(node)
                        ? Math.max(production[node] - predation - catches[node], LEAST_DEATHS * production[node])
                        : intake.assumedGrowthShare(node) * intake.upkeep(node) * biomass);
    }

    private double growth(int node, double biomass) {
        double rate = site.given(Names.GROWTH_RATE, node, intake.timeFactor() * site.usual(Names.GROWTH_RATE, node));
        if (rate == 0) {
            throw new InputException(
                    "the typed growth_rate of '" + web.name(node) + "' must be above 0 for calibration");
        }
        return isKnown(node) ? production[node] : rate * biomass / 2;
    }

    /** A stage's PB is its death rate, so what it passes on, less what it receives, is production too. */
    private double growthShare(int node, double assimilated, double[] passed) {
        if (!isKnown(node) || !site.feeds(node) || site.has(Names.GROWTH_SHARE, node)) {
            return intake.assumedGrowthShare(node);
        }
        double net = site.inCycle(node) ? passed[node] - passed[site.before(node)] : 0;
        return Math.min(1, Math.max(production[node] + net, production[node] / 10) / assimilated);
    }

    Site site() {
        return site;
    }

    Budgets budgets() {
        return budgets;
    }

    Intake intake() {
        return intake;
    }

    boolean isMeasured(int node) {
        return measured[node] > 0;
    }

    /** Whether the node's production is measured. */
    boolean isKnown(int node) {
        return production[node] > 0;
    }

    /** The measured production; NaN if there is none. */
    double production(int node) {
        return production[node];
    }

    /** C, today's catch. */
    double caught(int node) {
        return catches[node];
    }
}
