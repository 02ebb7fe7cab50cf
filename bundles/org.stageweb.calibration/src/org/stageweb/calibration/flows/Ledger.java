package org.stageweb.calibration.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.calibration.Calibration.Move;
import org.stageweb.calibration.Calibration.Stock;

/** Sets the balanced flows and the traits of a calibrated web beside their first guesses. */
record Ledger(FirstGuess first, Budgets balanced, Web web) {
    /** A measured flow that moves further is named. */
    private static final double FAR = 2;

    private static final double ROUNDING = 1.001;
    private static final int MOST_NAMED = 6;

    List<Move> moves() {
        Site site = first.site();
        Budgets guess = first.budgets();
        List<Move> moves = new ArrayList<>();
        for (int node = 0; node < site.size(); node++) {
            double biomass = guess.biomass()[node];
            if (!web.isDetritus(node)) {
                addTrait(moves, Names.METABOLIC_RATE, node, guess.lost()[node] / biomass);
            }
            if (site.isPlant(node)) {
                addTrait(moves, Names.GROWTH_RATE, node, 2 * guess.grown()[node] / biomass);
            }
            if (site.feeds(node)) {
                addTrait(moves, Names.MAX_FEEDING, node, site.usual(Names.MAX_FEEDING, node));
            }
            if (site.inCycle(node)) {
                moves.add(new Move("transfer", web.name(node), guess.passed()[node], balanced.passed()[node]));
            }
            if (!first.isMeasured(node)) {
                moves.add(new Move(Trait.BIOMASS.name(), web.name(node), biomass, balanced.biomass()[node]));
            }
        }
        for (int link : site.links()) {
            moves.add(flow(link));
        }
        return moves;
    }

    private Move flow(int link) {
        return new Move(
                Names.FLOW,
                web.name(web.resource(link)) + " to " + web.name(web.consumer(link)),
                first.budgets().eaten()[link],
                balanced.eaten()[link]);
    }

    private void addTrait(List<Move> moves, String trait, int node, double guess) {
        if (web.nodeTraits().isCalibrated(trait, node)) {
            moves.add(new Move(trait, web.name(node), guess, web.nodeTraits().number(trait, node)));
        }
    }

    List<Stock> stocks() {
        double[] production = balanced.production(first.site());
        return web.nodes()
                .mapToObj(node -> new Stock(
                        web.name(node),
                        balanced.biomass()[node],
                        first.isMeasured(node),
                        web.isDetritus(node) ? Double.NaN : production[node],
                        basis(node),
                        web.isDetritus(node) ? web.nodeTraits().number(Names.SUPPLY, node) : Double.NaN))
                .toList();
    }

    private String basis(int node) {
        if (web.isDetritus(node) || !web.isProducer(node) && !first.site().feeds(node)) {
            return "";
        }
        if (first.isKnown(node)) {
            return first.site().given(Names.PB, node) > 0
                    ? Names.PB
                    : web.isProducer(node) ? Names.IMPORT : Names.RESPIRATION;
        }
        return first.intake().basis(node) == Intake.Basis.LOSSES ? "allometry" : "intake";
    }

    /** Warns of the measurements that could not be kept. */
    void warn(Notes notes) {
        Site site = first.site();
        double[] predation = first.budgets().predation(site);
        double[] made = balanced.production(site);
        double[] assimilated = first.budgets().assimilated(site);
        int[] overdrawn = web.nodes()
                .filter(node -> predation[node] + first.caught(node) > ROUNDING * first.production(node))
                .toArray();
        for (int i = 0; i < Math.min(overdrawn.length, MOST_NAMED); i++) {
            int node = overdrawn[i];
            double raised = made[node]
                    / balanced.biomass()[node]
                    / (first.budgets().production(site)[node] / first.budgets().biomass()[node]);
            notes.warn("More of " + web.name(node) + " is eaten and caught than it produces. "
                    + (raised > ROUNDING
                            ? "Its production was raised " + Numbers.text(raised, raised < 1.1 ? 3 : 2) + "-fold."
                            : "Its predators now take less."));
        }
        if (overdrawn.length > MOST_NAMED) {
            notes.warn("The same holds for " + Notes.count(overdrawn.length - MOST_NAMED, "more node") + ".");
        }
        List<String> starved = web.names(node -> site.feeds(node)
                && first.budgets().growthShare()[node] == 1
                && first.production(node) > ROUNDING * assimilated[node]);
        if (!starved.isEmpty()) {
            notes.warn("These produce more than they assimilate within the web, so their PB is not kept: "
                    + Notes.list(starved) + ".");
        }
        List<String> moved = Arrays.stream(site.links())
                .filter(link -> first.intake().basis(web.consumer(link)) == Intake.Basis.FLOWS
                        && flow(link).factor() > FAR)
                .mapToObj(link -> flow(link).where())
                .toList();
        if (!moved.isEmpty()) {
            notes.warn("To balance the web, these measured flows were moved more than twofold: " + Notes.list(moved)
                    + ".");
        }
    }
}
