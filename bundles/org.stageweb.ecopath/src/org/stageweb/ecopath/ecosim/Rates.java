package org.stageweb.ecopath.ecosim;

import java.util.Arrays;
import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;
import org.stageweb.ecopath.balance.Traits;

/** The rates of change of all biomasses, with feeding times and the stanzas' appetites held as the memory has them. */
final class Rates {
    final Arena arena;
    final Fishing fishing;
    final boolean[] isStanza;

    /** By node, from the last evaluation: all deaths and departures, and what comes in other than by feeding. */
    final double[] deaths;

    final double[] inflow;

    /** By node, the share of the intake that is neither egested nor respired. */
    final double[] kept;

    final double[] forcedMortality;

    /** M0, per capita. */
    final double[] otherMortality;

    private final Memory memory;
    private final int[] pools;
    private final double[] perBase;
    private final double[] forcedPrey;
    private final double[] forcedSearch;
    private final double[] egested;
    private final double[] emigration;
    private final double[] supply;
    private final double[] waste;

    /** By pool and node. */
    private final double[][] fate;

    Rates(Balance balance, Settings settings, Memory memory, WebBuilder derived, Notes notes) {
        Web web = balance.web;
        Basics basics = balance.basics;
        int size = basics.size;
        this.memory = memory;
        pools = basics.pools;
        arena = new Arena(balance, settings.get(EcosimModel.VULNERABILITY), derived);
        arena.exposure[arena.outside] = settings.get(EcosimModel.OUTSIDE_SUPPLY);
        fishing = new Fishing(balance, settings.get(EcosimModel.EFFORT), derived, notes);
        forcedPrey = EcosimTraits.filled(web, derived, EcosimTraits.FORCED_PREY, 1);
        forcedSearch = EcosimTraits.filled(web, derived, EcosimTraits.FORCED_SEARCH, 1);
        forcedMortality = EcosimTraits.filled(web, derived, EcosimTraits.FORCED_MORTALITY, 1);
        emigration = EcosimTraits.filled(web, derived, EcosimTraits.FORCED_MIGRATION, 0);
        double[] respiration = EcosimTraits.filled(web, derived, EcosimTraits.FORCED_RESPIRATION, 1);
        isStanza = new boolean[size];
        deaths = new double[size];
        inflow = new double[size];
        kept = new double[size];
        otherMortality = new double[size];
        perBase = new double[size];
        egested = new double[size];
        supply = new double[size];
        waste = new double[size];
        fate = new double[pools.length][size];
        double productivity = settings.get(EcosimModel.PRODUCTIVITY);
        for (int node = 0; node < size; node++) {
            isStanza[node] = basics.isStanza(node);
            perBase[node] = balance.biomass[node] > 0 ? 1 / balance.biomass[node] : 0;
            otherMortality[node] = balance.otherDeaths[node] * perBase[node];
            egested[node] = balance.likeRpath || !web.isProducer(node) ? basics.unassimilated[node] : 0;
            double respired = balance.qb[node] > 0 ? 1 - balance.pb[node] / balance.qb[node] - egested[node] : 0;
            kept[node] = 1 - egested[node] - respired * respiration[node];
            forcedSearch[node] *= basics.producerShare[node] == 1 ? productivity : 1;
            linkToOutside(balance, node);
        }
        if (balance.likeRpath) {
            likeRpath(web, notes);
        }
    }

    private void linkToOutside(Balance balance, int node) {
        Basics basics = balance.basics;
        if (basics.isLiving(node)) {
            emigration[node] += balance.emigration(node) * perBase[node];
            supply[node] = basics.amount(Traits.IMMIGRATION, node);
        } else if (!balance.likeRpath) {
            supply[node] = basics.amount(Traits.IMPORT, node);
        }
        for (int pool = 0; pool < pools.length; pool++) {
            fate[pool][node] = balance.likeRpath || pools[pool] != node ? balance.fate[node][pool] : 0;
        }
    }

    private void likeRpath(Web web, Notes notes) {
        List<String> deaf = web.names(node -> isStanza[node] && forcedSearch[node] != 1);
        if (!deaf.isEmpty()) {
            notes.warn("As in Rpath, a forced search does nothing to a stanza. With likeRpath=false it acts: "
                    + Notes.list(deaf) + ".");
            Arrays.setAll(forcedSearch, node -> isStanza[node] ? 1 : forcedSearch[node]);
        }
        List<String> leaking = web.names(node -> web.isProducer(node) && !web.isDetritus(node) && egested[node] > 0);
        if (!leaking.isEmpty()) {
            notes.warn(
                    "As in Rpath, these producers lose their unassimilated share in Ecosim but not in the balance, so"
                            + " they decline by themselves. With likeRpath=false they do not: " + Notes.list(leaking)
                            + ".");
        }
    }

    /** Writes dB/dt by node. */
    void evaluate(double[] biomass, double[] harvestRates, double[] change) {
        double[] remembered = memory.values;
        for (int node = 0; node < perBase.length; node++) {
            double time = remembered[memory.feedingTime + node];
            double relative = biomass[node] * perBase[node];
            arena.exposure[node] = time * relative * forcedPrey[node];
            arena.search[node] =
                    time * (isStanza[node] ? remembered[memory.appetite + node] : relative) * forcedSearch[node];
        }
        arena.feed();
        for (int node = 0; node < perBase.length; node++) {
            double intake = arena.intake[node];
            double dead = forcedMortality[node] * otherMortality[node] * biomass[node];
            double lost = forcedMortality[node] * arena.eaten[node] + dead + emigration[node] * biomass[node];
            double net = kept[node] * intake - lost;
            double caught = fishing.take(node, biomass[node], net, harvestRates[node]);
            deaths[node] = lost + caught;
            waste[node] = dead + egested[node] * intake;
            inflow[node] = supply[node];
            change[node] = net - caught + supply[node];
        }
        for (int pool = 0; pool < pools.length; pool++) {
            double received = fishing.discardsTo(pool) + dot(fate[pool], waste);
            inflow[pools[pool]] += received;
            change[pools[pool]] += received;
        }
    }

    /** Summed in two interleaved parts, so that one addition need not wait for the last. */
    static double dot(double[] weights, double[] values) {
        int count = weights.length;
        double even = count % 2 == 1 ? weights[count - 1] * values[count - 1] : 0;
        double odd = 0;
        for (int i = 0; i < count - 1; i += 2) {
            even += weights[i] * values[i];
            odd += weights[i + 1] * values[i + 1];
        }
        return even + odd;
    }
}
