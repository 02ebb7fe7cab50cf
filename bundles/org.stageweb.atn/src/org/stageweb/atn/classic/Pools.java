package org.stageweb.atn.classic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.api.web.WebRules;

/**
 * A web's pools of detritus, and what feeds them.
 *
 * @param nodes the pools
 * @param supply I, by node
 * @param deathShare m, by node
 * @param fate f, by pool and then by the node whose dead matter it receives
 */
record Pools(int[] nodes, double[] supply, double[] deathShare, double[][] fate) {
    private static final double USUAL_DEATH_SHARE = 0.2;
    private static final String SHARE = "share";
    /** Published shares are rounded, so their sum may pass 1 by a little. */
    private static final double ROUNDED_WHOLE = 1.001;

    /** A node whose lifestyle is detritus grows like a producer, as stored webs expect, unless it has a supply. */
    static Web recognised(Web web, Notes notes) {
        IntPredicate supplied = node -> web.isProducer(node)
                && !web.isDetritus(node)
                && web.nodeTraits().number(ClassicTraits.SUPPLY, node) >= 0
                && "detritus".equals(web.nodeTraits().text(Trait.LIFESTYLE, node));
        if (!web.nodeTraits().has(ClassicTraits.SUPPLY) || web.nodes().noneMatch(supplied)) {
            return web;
        }
        notes.assume(
                "Detritus that has a supply is run as a pool all the same: " + Notes.list(web.names(supplied)) + ".");
        WebBuilder marked = web.toBuilder();
        web.nodes().filter(supplied).forEach(marked::setDetritus);
        return marked.build();
    }

    /** @param capacity at which a pool without a supply of its own would rest, if nothing fed or ate it */
    static Pools derive(Web web, TraitFiller traits, double[] metabolism, double capacity, Notes notes) {
        int[] pools = web.nodes().filter(web::isDetritus).toArray();
        double[] supply = traits.fill(ClassicTraits.SUPPLY, web::isDetritus, node -> metabolism[node] * capacity);
        double[] deathShare = traits.fill(
                ClassicTraits.DEATH_SHARE, _ -> pools.length > 0, node -> web.isDetritus(node) ? 0 : USUAL_DEATH_SHARE);
        return new Pools(
                pools, supply, deathShare, pools.length > 0 ? fates(web, pools, traits, notes) : new double[0][]);
    }

    private static Trait fateTrait(int pool) {
        return Trait.ofNodes("fate_" + (pool + 1), "", Range.SHARE, "");
    }

    /** A node's own columns come first, then its links to pools, and failing both the pools get equal shares. */
    private static double[][] fates(Web web, int[] pools, TraitFiller traits, Notes notes) {
        double[][] shares = linked(web, pools, SHARE);
        double[][] flows = linked(web, pools, Interaction.FLOW);
        double[][] fate = new double[pools.length][web.nodeCount()];
        for (int pool = 0; pool < pools.length; pool++) {
            Trait trait = fateTrait(pool);
            WebRules.traitFaults(web, List.of(trait)).stream().findFirst().ifPresent(fault -> {
                throw new InputException(fault.message());
            });
            Arrays.setAll(fate[pool], node -> web.nodeTraits().number(trait, node));
        }
        for (int node = 0; node < web.nodeCount(); node++) {
            double[] own = column(fate, node);
            if (Arrays.stream(own).allMatch(Double::isNaN)) {
                own = column(shares, node);
            }
            if (Arrays.stream(own).allMatch(Double::isNaN)) {
                own = inProportion(column(flows, node), notes);
            }
            double total = Arrays.stream(own).filter(share -> share > 0).sum();
            if (total > ROUNDED_WHOLE) {
                throw new InputException("the shares of the dead matter of '" + web.name(node) + "' add up to "
                        + Numbers.text(total, 4) + ", which is more than all of it");
            }
            for (int pool = 0; pool < pools.length; pool++) {
                fate[pool][node] = own[pool] > 0 ? own[pool] : 0;
                traits.nodeTraits().set(fateTrait(pool), node, fate[pool][node]);
            }
        }
        return fate;
    }

    private static double[] inProportion(double[] flows, Notes notes) {
        double total = Arrays.stream(flows).filter(flow -> flow > 0).sum();
        if (total == 0 && flows.length > 1) {
            notes.assume("Dead matter whose fate is not given goes to the pools in equal shares.");
        }
        return Arrays.stream(flows)
                .map(flow -> total > 0 ? flow / total : 1.0 / flows.length)
                .toArray();
    }

    private static double[] column(double[][] byPool, int node) {
        return Arrays.stream(byPool).mapToDouble(row -> row[node]).toArray();
    }

    private static double[][] linked(Web web, int[] pools, String trait) {
        double[][] values = new double[pools.length][web.nodeCount()];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        for (Interaction link : web.interactions()) {
            int pool = Arrays.binarySearch(pools, link.target());
            if (pool >= 0 && Interaction.DEAD_MATTER.equals(link.kind())) {
                values[pool][link.source()] = link.number(trait);
            }
        }
        return values;
    }
}
