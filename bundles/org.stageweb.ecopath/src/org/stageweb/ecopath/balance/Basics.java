package org.stageweb.ecopath.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/**
 * The basic input of an Ecopath model, read from a web into arrays by node or link. NaN is a value to be estimated. Only
 * a {@link #copy} may be changed.
 */
public final class Basics {
    /**
     * What one fleet takes from one node in the base year.
     *
     * @param discards those that die
     */
    public record Take(int fleet, int node, double landings, double discards) {
        public double total() {
            return landings + discards;
        }
    }

    /** A web with more is refused, since the balance and its indices work on full matrices. */
    public static final int MOST_GROUPS = 1000;

    private static final double USUAL_UNASSIMILATED = 0.2;
    private static final double DIET_ROUNDING = 0.002;

    public final Web web;
    public final int size;
    public final double[] biomass;
    public final double[] pb;
    public final double[] qb;
    public final double[] ee;
    public final double[] pq;
    public final double[] unassimilated;

    /** 1 for a producer, and 0 for a consumer or a pool. */
    public final double[] producerShare;

    /** By link; with {@link #importShare}, it is not yet scaled for a mixotroph. */
    public final double[] diet;

    public final double[] importShare;

    /** The nodes of the pools. */
    public final int[] pools;

    /** Whether the web says where dead matter goes. If not, {@link Balance#fate} has a guess. */
    public final boolean knowsFates;

    /** By node and by fleet, the share of its waste that reaches each of the {@link #pools}. */
    public final double[][] fate;

    public final double[][] discardFate;
    public final List<Take> takes;
    public final List<Stanzas> stanzas;

    private Basics(Basics original) {
        web = original.web;
        size = original.size;
        biomass = original.biomass.clone();
        pb = original.pb.clone();
        qb = original.qb.clone();
        ee = original.ee;
        pq = original.pq;
        unassimilated = original.unassimilated;
        producerShare = original.producerShare;
        diet = original.diet.clone();
        importShare = original.importShare;
        pools = original.pools;
        knowsFates = original.knowsFates;
        fate = original.fate;
        discardFate = original.discardFate;
        takes = new ArrayList<>(original.takes);
        stanzas = original.stanzas;
    }

    /** @throws InputException if a value cannot be used */
    public Basics(Web web, Notes notes) {
        this.web = web;
        size = web.nodeCount();
        if (size > MOST_GROUPS) {
            throw new InputException("an Ecopath model may have " + MOST_GROUPS + " groups, and this has " + size);
        }
        biomass = given(Trait.BIOMASS);
        pb = given(Traits.PB);
        qb = given(Traits.QB);
        ee = given(Traits.EE);
        pq = given(Traits.PQ);
        if (Arrays.stream(pb).allMatch(Double::isNaN) && Arrays.stream(pq).allMatch(Double::isNaN)) {
            throw new InputException("this web is no Ecopath model: its nodes need the traits PB and QB, and biomass"
                    + " or EE, and its links a diet_share");
        }
        unassimilated = new double[size];
        producerShare = new double[size];
        importShare = new double[size];
        for (int node = 0; node < size; node++) {
            boolean eats = !web.isProducer(node);
            unassimilated[node] = web.nodeTraits().number(Traits.UNASSIMILATED, node, eats ? USUAL_UNASSIMILATED : 0);
            producerShare[node] = eats ? amount(Traits.PRODUCER_SHARE, node) : web.isDetritus(node) ? 0 : 1;
            importShare[node] = eats ? amount(Traits.IMPORT_SHARE, node) : 0;
        }
        List<String> usual = web.names(
                node -> !web.isProducer(node) && Double.isNaN(web.nodeTraits().number(Traits.UNASSIMILATED, node)));
        if (!usual.isEmpty()) {
            notes.assume("These egest " + USUAL_UNASSIMILATED + " of their food: " + Notes.list(usual) + ".");
        }
        diet = diets(notes);
        pools = web.nodes().filter(web::isDetritus).toArray();
        List<Interaction> fates = web.interactions().stream()
                .filter(link -> link.kind().equals(Interaction.DEAD_MATTER) && web.isDetritus(link.target()))
                .toList();
        knowsFates = !fates.isEmpty();
        fate = fates(fates, notes);
        discardFate =
                web.fleets().stream().map(fleet -> discardFates(fleet, notes)).toArray(double[][]::new);
        takes = takes(web);
        stanzas = web.species().stream()
                .filter(species -> species.isStaged() && hasAges(species))
                .map(species -> Stanzas.of(web, species, notes))
                .toList();
    }

    /** A copy whose biomass, PB, QB, diet and takes can be changed. */
    Basics copy() {
        return new Basics(this);
    }

    /** A trait that is 0 when missing. */
    public double amount(Trait trait, int node) {
        return web.nodeTraits().number(trait, node, 0);
    }

    /** Whether the node is a stage with ages. Stages without count as separate groups. */
    public boolean isStanza(int node) {
        return web.speciesOf(node).isStaged() && hasAges(web.speciesOf(node));
    }

    private boolean hasAges(Species species) {
        return species.stages().stream().anyMatch(stage -> web.nodeTraits().number(Traits.FIRST_MONTH, stage) >= 0);
    }

    public boolean isLiving(int node) {
        return !web.isDetritus(node);
    }

    /** The share of its consumer's consumption that a link carries. */
    public double share(int link) {
        return diet[link] * (1 - producerShare[web.consumer(link)]);
    }

    private double[] given(Trait trait) {
        double[] values = new double[size];
        Arrays.setAll(values, node -> Traits.given(web, trait, node));
        return values;
    }

    private double[] diets(Notes notes) {
        double[] shares = new double[web.linkCount()];
        List<String> guessed = new ArrayList<>();
        List<String> blank = new ArrayList<>();
        List<String> uneven = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            if (web.isProducer(node)) {
                continue;
            }
            int[] links = web.dietLinks(node);
            int missing = 0;
            double sum = importShare[node];
            for (int link : links) {
                double share = web.linkTraits().number(Trait.DIET_SHARE, link);
                missing += Double.isNaN(share) ? 1 : 0;
                shares[link] = Double.isNaN(share) ? 0 : share;
                sum += shares[link];
            }
            if (missing > 0 && missing == links.length) {
                shareByFlow(links, Math.max(0, 1 - sum), shares);
                guessed.add(web.name(node));
            } else if (missing > 0) {
                blank.add(web.name(node));
            } else if (Math.abs(sum - 1) > DIET_ROUNDING) {
                uneven.add(web.name(node) + " (" + Numbers.text(sum, 4) + ")");
            }
        }
        if (!guessed.isEmpty()) {
            notes.assume("These have no diet_share, so their diets follow the links' flow, or else are even: "
                    + Notes.list(guessed) + ".");
        }
        if (!blank.isEmpty()) {
            notes.warn("These eat nothing along their links without a diet_share: " + Notes.list(blank) + ".");
        }
        if (!uneven.isEmpty()) {
            notes.warn("These diets do not sum to 1, and are used as they are: " + Notes.list(uneven) + ".");
        }
        return shares;
    }

    private void shareByFlow(int[] links, double whole, double[] shares) {
        double total = Arrays.stream(links)
                .mapToDouble(link -> web.linkTraits().number(Interaction.FLOW, link))
                .sum();
        for (int link : links) {
            shares[link] =
                    whole * (total > 0 ? web.linkTraits().number(Interaction.FLOW, link) / total : 1.0 / links.length);
        }
    }

    private double[][] fates(List<Interaction> links, Notes notes) {
        double[][] shares = new double[size][pools.length];
        if (links.isEmpty() && pools.length > 0) {
            notes.assume("The web does not say where dead matter goes, so all goes to "
                    + (pools.length == 1 ? web.name(pools[0]) : "the pools in proportion to what is eaten of each")
                    + ".");
        }
        for (Interaction link : links) {
            double share = Traits.number(link.traits(), Traits.SHARE, Double.NaN, web.name(link.source()));
            if (Double.isNaN(share)) {
                share = flowOrOne(link)
                        / links.stream()
                                .filter(other -> other.source() == link.source())
                                .mapToDouble(Basics::flowOrOne)
                                .sum();
            }
            shares[link.source()][Arrays.binarySearch(pools, link.target())] += share;
        }
        List<String> over = web.names(node -> sum(shares[node]) > 1 + DIET_ROUNDING);
        if (!over.isEmpty()) {
            notes.warn("The pools get more than all the waste of " + Notes.list(over) + ".");
        }
        return shares;
    }

    private static double flowOrOne(Interaction link) {
        return link.number(Interaction.FLOW) > 0 ? link.number(Interaction.FLOW) : 1;
    }

    private double[] discardFates(Fleet fleet, Notes notes) {
        double[] shares = new double[pools.length];
        for (String key : fleet.traits().keySet()) {
            if (key.startsWith(Traits.DISCARDS_TO)) {
                String id = key.substring(Traits.DISCARDS_TO.length());
                double share = Traits.number(fleet.traits(), key, 0, fleet.name());
                IntStream.range(0, pools.length)
                        .filter(pool -> web.id(pools[pool]).equals(id))
                        .findFirst()
                        .ifPresentOrElse(
                                pool -> shares[pool] = share,
                                () -> notes.warn(fleet.name() + " sends discards to '" + id + "', which is no pool."));
            }
        }
        if (sum(shares) > 1 + DIET_ROUNDING) {
            notes.warn("The pools get more than all the discards of " + fleet.name() + ".");
        }
        return shares;
    }

    /** What each fleet of a web takes from each node. */
    public static List<Take> takes(Web web) {
        List<Take> takes = new ArrayList<>();
        for (int fleet = 0; fleet < web.fleets().size(); fleet++) {
            String name = web.fleets().get(fleet).name();
            for (Fleet.Catch taken : web.fleets().get(fleet).catches()) {
                if (!(taken.landings() >= 0 && taken.discards() >= 0)) {
                    throw new InputException(
                            name + " cannot take less than nothing of '" + web.name(taken.node()) + "'");
                }
                double dying = Traits.number(taken.traits(), Traits.DISCARD_MORTALITY, 1, name);
                takes.add(new Take(fleet, taken.node(), taken.landings(), dying * taken.discards()));
            }
        }
        return takes;
    }

    /** The plain sum, in order. */
    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
