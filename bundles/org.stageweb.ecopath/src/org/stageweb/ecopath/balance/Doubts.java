package org.stageweb.ecopath.balance;

import java.util.List;
import java.util.function.IntPredicate;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;

/** Names the values that a balance was given and did not use, and those that do not fit it. */
final class Doubts {
    /** Stanzas' values that another program derived agree with ours to about this. */
    private static final double ROUNDING = 0.02;

    private final Balance balance;
    private final Basics basics;
    private final Web web;
    private final Notes notes;

    private Doubts(Balance balance, Notes notes) {
        this.balance = balance;
        this.notes = notes;
        basics = balance.basics;
        web = balance.web;
    }

    static void report(Balance balance, Notes notes) {
        Doubts doubts = new Doubts(balance, notes);
        doubts.ofGroups();
        doubts.ofPools();
    }

    private void ofGroups() {
        warn(
                "These stanzas' own biomass or QB is not used, since it follows from an older stanza's: ",
                node -> basics.isStanza(node)
                        && (differs(basics.biomass[node], balance.biomass[node])
                                || differs(basics.qb[node], balance.qb[node])));
        warn(
                "These have both a biomass and an EE, which do not fit what is taken of them; both are kept: ",
                node -> basics.isLiving(node)
                        && basics.ee[node] >= 0
                        && Math.abs(balance.demand(node) - balance.ee[node] * balance.production(node))
                                > 1e-3 * balance.production(node));
        warn(
                "These have PB, QB and a PQ that does not fit them, so PQ is not used: ",
                node -> basics.pq[node] > 0
                        && balance.qb[node] > 0
                        && basics.producerShare[node] == 0
                        && differs(basics.pq[node], balance.pb[node] / balance.qb[node]));
        warn("A producer's QB is not used: ", node -> web.isProducer(node) && basics.qb[node] > 0);
        warn(
                "Nothing is taken of these, so their estimated biomass is 0: ",
                node -> basics.isLiving(node) && Double.isNaN(basics.biomass[node]) && balance.biomass[node] == 0);
        warn(
                "These have an EE below 0, since immigration or a falling stock supplies more than is taken: ",
                node -> balance.ee[node] < 0);
        warn(
                "These produce and egest more than they eat, so their respiration is negative: ",
                node -> balance.respiration(node) < -1e-6 * balance.consumption(node));
        warn(
                "These stanzas' PB is not the stanza_mortality of their age tables: ",
                node -> basics.isStanza(node)
                        && differs(web.nodeTraits().number(Traits.STANZA_MORTALITY, node), balance.pb[node]));
    }

    private void ofPools() {
        warn(
                "These pools' own PB, EE, accumulation or migration is not used: ",
                node -> web.isDetritus(node)
                        && (basics.ee[node] > 0
                                || basics.pb[node] > 0
                                        && basics.biomass[node] >= 0
                                        && differs(basics.pb[node], balance.pb[node])
                                || balance.accumulation(node) != 0
                                || balance.emigration(node) + basics.amount(Traits.IMMIGRATION, node) > 0));
        List<String> guessed =
                web.names(node -> web.isDetritus(node) && Double.isNaN(basics.biomass[node]) && !(basics.pb[node] > 0));
        if (!guessed.isEmpty()) {
            notes.assume("These pools have no biomass and no PB, so each holds two years' inflow: "
                    + Notes.list(guessed) + ".");
        }
        if (balance.likeRpath) {
            warn(
                    "As in Rpath, a pool's import follows the pool's own fate instead of entering it, and Ecosim"
                            + " ignores it. With likeRpath=false it enters: ",
                    node -> web.isDetritus(node) && basics.amount(Traits.IMPORT, node) > 0);
            warn(
                    "As in Rpath, the surplus that these pools pass on is not in the balance, so the receiving pool"
                            + " drifts in Ecosim. With likeRpath=false it counts: ",
                    node -> web.isDetritus(node) && balance.otherDeaths[node] > 0 && Basics.sum(basics.fate[node]) > 0);
        }
    }

    private static boolean differs(double given, double used) {
        return Math.abs(given - used) > ROUNDING * Math.abs(used);
    }

    private void warn(String text, IntPredicate test) {
        List<String> names = web.names(test);
        if (!names.isEmpty()) {
            notes.warn(text + Notes.list(names) + ".");
        }
    }
}
