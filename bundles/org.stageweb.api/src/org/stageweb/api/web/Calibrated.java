package org.stageweb.api.web;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.stageweb.api.Trait;

/** Tells whether a web was calibrated, and whether it has been edited since. */
public final class Calibrated {
    /** The properties that start with this record how the web was calibrated. */
    public static final String PREFIX = "calibration.";

    private static final String FINGERPRINT = PREFIX + "fingerprint";
    /** A change of these leaves the equilibrium where it is. */
    private static final List<String> IDLE = Stream.concat(Web.POSITION.stream(), Stream.of(Trait.INITIAL.name()))
            .toList();

    private Calibrated() {}

    /** The web, marked as calibrated just as it is now. */
    public static Web seal(Web web) {
        return web.withProperty(FINGERPRINT, fingerprint(web));
    }

    /** Whether the web was {@linkplain #seal sealed}, before or after its last edit. */
    public static boolean is(Web web) {
        return web.properties().containsKey(FINGERPRINT);
    }

    /**
     * Whether a node, a link or a number has changed since the web was calibrated. Names, the order of the nodes, the
     * layout and the starting values do not count.
     */
    public static boolean isStale(Web web) {
        return is(web) && !fingerprint(web).equals(web.properties().get(FINGERPRINT));
    }

    /**
     * The web without the starting values that calibration chose. A stage structure shares those out as if they were
     * typed, so this goes first if the web is to be calibrated again.
     */
    public static Web withoutStart(Web web) {
        WebBuilder plain = web.toBuilder();
        web.nodes()
                .filter(node -> web.nodeTraits().isCalibrated(Trait.INITIAL.name(), node))
                .forEach(node -> plain.nodeTraits().set(Trait.INITIAL, node, Double.NaN));
        return plain.build();
    }

    /** Sums of hashes, so that no order shows but that of the pools, to which the fates of dead matter refer. */
    private static String fingerprint(Web web) {
        long[] ofNode = rows(web.nodeTraits(), web.nodeCount());
        long[] ofSpecies = new long[web.species().size()];
        int pools = 0;
        for (int node = 0; node < ofNode.length; node++) {
            int kind = web.isDetritus(node) ? 2 + ++pools : web.isProducer(node) ? 2 : web.isVertebrate(node) ? 1 : 0;
            ofNode[node] = mix(mix(ofNode[node], web.stage(node)), kind);
            ofSpecies[web.speciesIndex(node)] += ofNode[node];
        }
        long sum = 0;
        for (long species : ofSpecies) {
            sum += mix(species, 0);
        }
        long[] ofLink = rows(web.linkTraits(), web.linkCount());
        for (int link = 0; link < ofLink.length; link++) {
            sum += mix(mix(ofLink[link], ofNode[web.consumer(link)]), ofNode[web.resource(link)]);
        }
        for (Interaction link : web.interactions()) {
            for (String trait : link.traits().keySet()) {
                sum += mix(mix(cell(trait, link.number(trait)), ofNode[link.source()]), ofNode[link.target()]);
            }
        }
        for (Fleet fleet : web.fleets()) {
            for (Fleet.Catch taken : fleet.catches()) {
                sum += mix(cell("", taken.landings() + taken.discards()), ofNode[taken.node()]);
            }
        }
        // The letter keeps it from being read as a number.
        return "x" + HexFormat.of().toHexDigits(sum);
    }

    private static long[] rows(Columns columns, int count) {
        long[] hashes = new long[count];
        for (String column : columns.names()) {
            for (int row = IDLE.contains(column) ? count : 0; row < count; row++) {
                hashes[row] += cell(column, columns.number(column, row));
            }
        }
        return hashes;
    }

    private static long cell(String column, double value) {
        return Double.isNaN(value) ? 0 : mix(column.hashCode(), Double.doubleToLongBits(value + 0.0));
    }

    /** The finaliser of SplitMix64, on a combination in which the order of the two matters. */
    private static long mix(long first, long second) {
        long bits = first * 0x9e3779b97f4a7c15L + second + 1;
        bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
        return bits ^ bits >>> 31;
    }
}
