package org.stageweb.ecopath.balance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/**
 * Ecopath's mass balance: for each living group, B PB EE = catch + accumulation + net emigration + predation. Arrays are
 * by node, and must not be changed.
 */
public final class Balance {
    /** Whether to repeat those of Rpath's rules that look like slips. */
    public static final Parameter<Boolean> LIKE_RPATH = Parameter.flag("likeRpath", true)
            .label("Like Rpath")
            .help("Repeat those of Rpath's rules that look like slips, with a warning where one matters. If false,"
                    + " they are mended.")
            .source(Source.ourChoice("so that results agree with Rpath's"));

    /** An EE up to this counts as 1, since files hold rounded numbers. */
    static final double FULL = 1 + 1e-6;

    private static final double USUAL_POOL_TURNOVER = 0.5;

    public final Basics basics;
    public final Web web;
    public final boolean likeRpath;
    public final double[] biomass;
    public final double[] pb;
    public final double[] qb;
    public final double[] ee;

    /** Landings and dead discards. */
    public final double[] caught;

    public final double[] predation;

    /** The amount that dies of other causes; for a pool, its surplus. */
    public final double[] otherDeaths;

    /** By link, the amount eaten. */
    public final double[] flow;

    /** By node, the share of its waste that reaches each pool. */
    public final double[][] fate;

    /** @throws InputException if values are missing, or the equations have no sound solution */
    public Balance(Basics basics, boolean likeRpath) {
        this.basics = basics;
        this.likeRpath = likeRpath;
        web = basics.web;
        biomass = basics.biomass.clone();
        pb = basics.pb.clone();
        qb = basics.qb.clone();
        ee = basics.ee.clone();
        caught = new double[basics.size];
        predation = new double[basics.size];
        otherDeaths = new double[basics.size];
        flow = new double[web.linkCount()];
        basics.takes.forEach(take -> caught[take.node()] += take.total());
        basics.stanzas.forEach(this::follow);
        completeRates();
        new Unknowns(this).solve();
        for (int link = 0; link < flow.length; link++) {
            flow[link] = basics.diet[link] > 0 ? consumption(web.consumer(link)) * basics.share(link) : 0;
            predation[web.resource(link)] += flow[link];
        }
        for (int node = 0; node < basics.size; node++) {
            if (basics.isLiving(node)) {
                ee[node] = Double.isNaN(ee[node]) ? ratio(demand(node), production(node)) : ee[node];
                otherDeaths[node] = Double.isFinite(ee[node]) ? production(node) * (1 - ee[node]) : -demand(node);
            }
        }
        fate = basics.knowsFates ? basics.fate : guessedFates();
        settlePools();
    }

    /** The balance of a web, with what was assumed and what looks wrong. */
    public static Balance of(Web web, boolean likeRpath, Notes notes) {
        Balance balance = new Balance(new Basics(web, notes), likeRpath);
        Doubts.report(balance, notes);
        return balance;
    }

    public double production(int node) {
        return biomass[node] * pb[node];
    }

    public double consumption(int node) {
        return biomass[node] * qb[node];
    }

    public double egestion(int node) {
        return consumption(node) * basics.unassimilated[node];
    }

    /** What a consumer assimilates and does not turn into production. */
    public double respiration(int node) {
        return qb[node] > 0 ? consumption(node) - egestion(node) - production(node) : 0;
    }

    public double accumulation(int node) {
        return basics.amount(Traits.ACCUMULATION, node) + basics.amount(Traits.ACCUMULATION_RATE, node) * biomass[node];
    }

    public double emigration(int node) {
        return basics.amount(Traits.EMIGRATION, node) + basics.amount(Traits.EMIGRATION_RATE, node) * biomass[node];
    }

    /** What a living group's production has to cover. */
    public double demand(int node) {
        return predation[node]
                + caught[node]
                + accumulation(node)
                + emigration(node)
                - basics.amount(Traits.IMMIGRATION, node);
    }

    /** The nodes of which more is taken than there is, worst first. */
    public List<Integer> overdrawn() {
        return web.nodes()
                .filter(node -> ee[node] > FULL)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -ee[node]))
                .toList();
    }

    /** A pool's EE with its imports and the surplus of other pools counted, as EwE does; NaN for a living group. */
    double wholeEe(int node) {
        try {
            return basics.isLiving(node) ? Double.NaN : new Balance(basics, false).ee[node];
        } catch (InputException _) {
            // Pools that pass all their surplus round have no such balance.
            return Double.NaN;
        }
    }

    /** Prey weigh by their share of what is eaten within the web. NaN where a loop of diets has no base. */
    public double[] trophicLevels() {
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(basics.size);
        for (int link = 0; link < flow.length; link++) {
            int node = web.consumer(link);
            double inside = 1 - basics.importShare[node] * (1 - basics.producerShare[node]);
            system.addToEntry(node, web.resource(link), inside > 0 ? -basics.share(link) / inside : 0);
        }
        DecompositionSolver solver = new LUDecomposition(system).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(basics.size, 1)).toArray()
                : new ArrayRealVector(basics.size, Double.NaN).toArray();
    }

    /** The web with every estimate stored as a calibrated value, for models and tables that need them all. */
    public WebBuilder withEstimates() {
        WebBuilder filled = web.toBuilder();
        Map<Trait, double[]> estimates = new LinkedHashMap<>();
        estimates.put(Trait.BIOMASS, biomass);
        estimates.put(Traits.PB, pb);
        estimates.put(Traits.QB, qb);
        estimates.put(Traits.EE, ee);
        estimates.forEach((trait, values) -> {
            for (int node = 0; node < values.length; node++) {
                boolean applies =
                        trait == Trait.BIOMASS || (trait == Traits.QB ? !web.isProducer(node) : basics.isLiving(node));
                if (applies && Double.isNaN(Traits.given(web, trait, node))) {
                    filled.nodeTraits()
                            .setCalibrated(
                                    trait.name(), node, Double.isFinite(values[node]) ? values[node] : Double.NaN);
                }
            }
        });
        return filled;
    }

    private void follow(Stanzas stanzas) {
        for (int stanza = 0; stanza < stanzas.count(); stanza++) {
            int node = stanzas.node(stanza);
            pb[node] = Double.isNaN(pb[node]) ? stanzas.mortality()[stanza] : pb[node];
        }
        AgeTable table = stanzas.table(pb);
        if (stanzas.leader(qb) < 0) {
            stanzas.species().stages().forEach(node -> qb[node] = pb[node] / basics.pq[node]);
        }
        int leader = stanzas.leader(biomass);
        int feeder = stanzas.leader(qb);
        if (leader < 0 || feeder < 0) {
            throw new InputException("one stanza of '" + stanzas.species().name() + "' needs a "
                    + (leader < 0 ? "biomass" : "QB") + ", from which those of the others follow");
        }
        if (Arrays.stream(table.biomass).anyMatch(value -> !(value > 0))) {
            throw new InputException("a stanza of '" + stanzas.species().name() + "' would have no biomass: the first"
                    + " must last over a month, and some must survive to each");
        }
        double recruits = biomass[stanzas.node(leader)] / table.biomass[leader];
        double feeding = qb[stanzas.node(feeder)] * table.biomass[feeder] / table.appetite[feeder];
        for (int stanza = 0; stanza < stanzas.count(); stanza++) {
            int node = stanzas.node(stanza);
            biomass[node] = stanza == leader ? biomass[node] : recruits * table.biomass[stanza];
            qb[node] = stanza == feeder ? qb[node] : feeding * table.appetite[stanza] / table.biomass[stanza];
        }
    }

    private void completeRates() {
        for (int node = 0; node < basics.size; node++) {
            double efficiency = basics.pq[node] > 0 ? basics.pq[node] : Double.NaN;
            if (web.isProducer(node)) {
                qb[node] = 0;
            } else if (Double.isNaN(qb[node])) {
                qb[node] = pb[node] / efficiency;
            } else if (Double.isNaN(pb[node])) {
                pb[node] = qb[node] * efficiency;
            }
        }
    }

    private double[][] guessedFates() {
        double eaten =
                Arrays.stream(basics.pools).mapToDouble(pool -> predation[pool]).sum();
        double[] shares = Arrays.stream(basics.pools)
                .mapToDouble(pool -> eaten > 0 ? predation[pool] / eaten : 1.0 / basics.pools.length)
                .toArray();
        return web.nodes()
                .mapToObj(node -> basics.isLiving(node) ? shares : new double[shares.length])
                .toArray(double[][]::new);
    }

    private void settlePools() {
        int[] pools = basics.pools;
        double[] inflow = new double[pools.length];
        for (int pool = 0; pool < pools.length; pool++) {
            for (int node = 0; node < basics.size; node++) {
                if (basics.isLiving(node)) {
                    inflow[pool] += (otherDeaths[node] + egestion(node)) * fate[node][pool];
                } else if (likeRpath) {
                    inflow[pool] += basics.amount(Traits.IMPORT, node) * fate[node][pool];
                }
            }
            for (Basics.Take take : basics.takes) {
                inflow[pool] += take.discards() * basics.discardFate[take.fleet()][pool];
            }
            inflow[pool] += likeRpath ? 0 : basics.amount(Traits.IMPORT, pools[pool]);
        }
        double[] total = likeRpath || pools.length == 0 ? inflow : withSurpluses(inflow);
        for (int pool = 0; pool < pools.length; pool++) {
            int node = pools[pool];
            if (Double.isNaN(biomass[node])) {
                biomass[node] = Math.max(0, total[pool]) / (pb[node] > 0 ? pb[node] : USUAL_POOL_TURNOVER);
            }
            pb[node] = biomass[node] > 0 ? total[pool] / biomass[node] : 0;
            ee[node] = ratio(usedOf(node), Math.max(0, total[pool]));
            otherDeaths[node] = total[pool] - usedOf(node);
        }
    }

    private double usedOf(int pool) {
        return predation[pool] + (likeRpath ? 0 : caught[pool]);
    }

    /** Each pool's inflow with what the other pools pass on. What a pool passes to itself stays out. */
    private double[] withSurpluses(double[] inflow) {
        int[] pools = basics.pools;
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(pools.length);
        double[] known = inflow.clone();
        for (int from = 0; from < pools.length; from++) {
            for (int to = 0; to < pools.length; to++) {
                double share = from == to ? 0 : fate[pools[from]][to];
                system.addToEntry(to, from, -share);
                known[to] -= share * usedOf(pools[from]);
            }
        }
        DecompositionSolver solver = new LUDecomposition(system).getSolver();
        if (!solver.isNonSingular()) {
            throw new InputException("these pools pass all their surplus among themselves, so it has no way out: "
                    + Notes.list(web.names(node -> web.isDetritus(node) && Basics.sum(fate[node]) > 0)));
        }
        return solver.solve(new ArrayRealVector(known)).toArray();
    }

    private static double ratio(double used, double available) {
        return used == 0 ? 0 : used / available;
    }
}
