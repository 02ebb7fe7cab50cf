package org.stageweb.ecopath.ecosim;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;
import org.stageweb.ecopath.balance.Traits;

/** What the fleets and the forced fishing take. The output arrays are by node, as amounts per year. */
final class Fishing {
    /** A forced catch never takes more than this many times the biomass in a year. */
    private static final double HARDEST = 5;

    /** The biomass on which the fleets' base rates act: the node's own, unless its catch is forced. */
    final double[] fishable;

    /** What is taken by no fleet, and all that is taken. */
    final double[] harvested;

    final double[] total;

    /** By take, per capita. */
    final double[] landingRate;

    final double[] discardRate;

    /** By pool and node, the per-capita rate at which discards move. The row of a pool that gets none is empty. */
    private final double[][] toPool;

    private final boolean likeRpath;
    private final double[] fleetRate;
    private final double[] addedRate;
    private final double[] addedCatch;
    private final double[] forcedRate;
    private final double[] forcedCatch;
    private final boolean[] isForced;
    private final boolean[] cut;

    Fishing(Balance balance, double allEffort, WebBuilder derived, Notes notes) {
        Web web = balance.web;
        Basics basics = balance.basics;
        likeRpath = balance.likeRpath;
        addedRate = EcosimTraits.filled(web, derived, EcosimTraits.ADDED_FISHING_RATE, 0);
        addedCatch = EcosimTraits.filled(web, derived, EcosimTraits.ADDED_CATCH, 0);
        forcedRate = EcosimTraits.filled(web, derived, EcosimTraits.FORCED_FISHING, Double.NaN);
        forcedCatch = EcosimTraits.filled(web, derived, EcosimTraits.FORCED_CATCH, Double.NaN);
        fishable = new double[basics.size];
        harvested = new double[basics.size];
        total = new double[basics.size];
        fleetRate = new double[basics.size];
        isForced = new boolean[basics.size];
        web.nodes()
                .forEach(node -> isForced[node] =
                        addedRate[node] + addedCatch[node] > 0 || forcedRate[node] >= 0 || forcedCatch[node] >= 0);
        cut = new boolean[basics.size];
        landingRate = new double[basics.takes.size()];
        discardRate = new double[landingRate.length];
        toPool = new double[basics.pools.length][basics.size];
        double[] effort = efforts(web, derived);
        Set<String> unfated = new LinkedHashSet<>();
        for (int i = 0; i < landingRate.length; i++) {
            Basics.Take take = basics.takes.get(i);
            double[] fate = basics.discardFate[take.fleet()];
            double perCapita = take.total() > 0 ? allEffort * effort[take.fleet()] / balance.biomass[take.node()] : 0;
            landingRate[i] = perCapita * take.landings();
            discardRate[i] = perCapita * take.discards() * (likeRpath ? Basics.sum(fate) : 1);
            fleetRate[take.node()] += landingRate[i] + discardRate[i];
            for (int pool = 0; pool < fate.length; pool++) {
                toPool[pool][take.node()] += perCapita * take.discards() * fate[pool];
            }
            if (likeRpath && take.discards() > 0 && Basics.sum(fate) < 0.999) {
                unfated.add(web.fleets().get(take.fleet()).name());
            }
        }
        Arrays.setAll(toPool, pool -> Basics.sum(toPool[pool]) > 0 ? toPool[pool] : new double[0]);
        if (allEffort != 1 && basics.takes.isEmpty()) {
            notes.warn("fishingEffort has no effect, since no fleet catches anything.");
        }
        if (!unfated.isEmpty()) {
            notes.warn("As in Rpath, discards that reach no pool die in the balance but not in Ecosim, so those stocks"
                    + " rise by themselves. With likeRpath=false they die: " + Notes.list(unfated) + ".");
        }
        List<String> twice = web.names(node -> forcedRate[node] >= 0 && forcedCatch[node] >= 0);
        if (!twice.isEmpty()) {
            notes.warn("The catch of these is forced, so their forced fishing mortality is not used: "
                    + Notes.list(twice) + ".");
        }
    }

    private static double[] efforts(Web web, WebBuilder derived) {
        if (web.nodeTraits().has(Traits.EFFORT)) {
            throw new InputException("effort belongs to fleets, not to groups: name the fleet, as in effort[Trawl]");
        }
        double[] effort = new double[web.fleets().size()];
        for (int i = 0; i < effort.length; i++) {
            Fleet fleet = web.fleets().get(i);
            effort[i] = Traits.number(fleet.traits(), Traits.EFFORT, 1, fleet.name());
            Map<String, String> traits = new LinkedHashMap<>(fleet.traits());
            traits.put(Traits.EFFORT, Numbers.text(effort[i]));
            derived.fleets().set(i, new Fleet(fleet.name(), traits, fleet.catches()));
        }
        return effort;
    }

    /**
     * Works out the catch of one node, and returns it.
     *
     * @param net its rate of change without fishing
     */
    double take(int node, double biomass, double net, double harvestRate) {
        fishable[node] = biomass;
        harvested[node] = isForced[node] || harvestRate > 0 ? force(node, biomass, net, harvestRate) : 0;
        total[node] = harvested[node] + fleetRate[node] * fishable[node];
        return total[node];
    }

    /** Scales the fleets' catch where that is forced, and returns what is taken beside it. */
    private double force(int node, double biomass, double net, double harvestRate) {
        double extra = (addedRate[node] + harvestRate) * biomass;
        if (extra > 0 || addedCatch[node] > 0) {
            extra = limited(node, biomass, net, extra);
        }
        if (forcedCatch[node] >= 0 || forcedRate[node] >= 0) {
            double wanted = forcedCatch[node] >= 0
                    ? Math.min(forcedCatch[node], HARDEST * biomass)
                    : forcedRate[node] * biomass;
            cut[node] |= wanted < forcedCatch[node];
            fishable[node] = fleetRate[node] > 0 ? wanted / fleetRate[node] : 0;
            extra += fleetRate[node] > 0 ? 0 : wanted;
        }
        return Math.max(0, extra);
    }

    private double limited(int node, double biomass, double net, double byRate) {
        double wanted = byRate + addedCatch[node];
        double most = likeRpath ? biomass + net : byRate + HARDEST * biomass;
        cut[node] |= wanted > most && biomass > 0;
        return Math.min(wanted, most);
    }

    /** Whether less has been taken of a node than was asked for. */
    boolean wasCut(int node) {
        return cut[node];
    }

    /** After {@link #take} of every node, the discards that reach a pool. */
    double discardsTo(int pool) {
        return Rates.dot(toPool[pool], fishable);
    }
}
