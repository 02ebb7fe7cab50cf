package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.web.Web;

/**
 * Lays a web out in rows by rank, each species one block with its stages side by side. Rows are ordered by the
 * barycentre rule (Sugiyama, Tagawa and Toda 1981), and a rank that is too wide wraps onto several rows.
 */
public final class Layering {
    private static final double GAP = 22;
    private static final double ROW_GAP = 14;
    private static final double RANK_GAP = 34;
    private static final double WIDTH_OVER_HEIGHT = 2.2;
    /** For a large web in a room of unknown shape, such as a page. */
    private static final double WIDTH_OVER_HEIGHT_IF_LARGE = 1.6;

    private static final int LEAST_SPECIES_IF_LARGE = 80;
    private static final double LEAST_WIDTH = 800;
    private static final double MOST_SLACK = 150;
    private static final double[] SHIFTS = {0, 55, -55, 110, -110, 190, -190};
    private static final int SWEEPS = 12;
    /** Counting crossings takes time in the square of the links. */
    private static final int MOST_PARTS_UNTANGLED = 200;

    private final Web web;
    /** Every species drawn round the origin. */
    private final Scene blocks;

    private final List<List<Integer>> ranks;
    private final Spot[] centres;
    /** By rank, how far it is shifted sideways. */
    private final double[] shifts;

    private double width = LEAST_WIDTH;

    private Layering(Web web, Ranking ranking, double shape) {
        this.web = web;
        blocks = new Scene(web, Spacing.inRows(web));
        int[] rankOf = ranking.ranks(web);
        Map<Integer, List<Integer>> members = new TreeMap<>();

        for (int species = 0; species < rankOf.length; species++) {
            members.computeIfAbsent(rankOf[species], _ -> new ArrayList<>()).add(species);
        }
        ranks = List.copyOf(members.values());
        centres = new Spot[rankOf.length];
        shifts = new double[ranks.size()];
        while (width < shape * place() && ranks.stream().anyMatch(rank -> widthOf(rank) > width)) {
            width *= isLarge(web) ? 1.02 : 1.06;
        }
    }

    /** The centre of each node. */
    public static List<Spot> of(Web web, Ranking ranking) {
        return of(web, ranking, isLarge(web) ? WIDTH_OVER_HEIGHT_IF_LARGE : WIDTH_OVER_HEIGHT);
    }

    /** Whether the shape of the room, and not the web's own, should decide its layout. */
    public static boolean isLarge(Web web) {
        return web.species().size() >= LEAST_SPECIES_IF_LARGE;
    }

    /** @param shape the width over the height of the room to fill */
    public static List<Spot> of(Web web, Ranking ranking, double shape) {
        Layering layering = new Layering(web, ranking, shape);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            (sweep % 2 == 0 ? layering.ranks : layering.ranks.reversed()).forEach(layering::sortByBarycentre);
        }
        if (web.linkCount() + web.nodeCount() <= MOST_PARTS_UNTANGLED) {
            layering.untangle();
        }
        return layering.spots();
    }

    private Spot spot(int node) {
        return centres[web.speciesIndex(node)].plus(blocks.spot(node));
    }

    private List<Spot> spots() {
        return web.nodes()
                .mapToObj(node ->
                        new Spot(Math.rint(spot(node).x()), Math.rint(spot(node).y())))
                .toList();
    }

    private void sortByBarycentre(List<Integer> rank) {
        double[] pull = new double[centres.length];
        for (int species : rank) {
            pull[species] = web.species().get(species).stages().stream()
                    .flatMapToInt(
                            node -> IntStream.concat(Arrays.stream(web.prey(node)), Arrays.stream(web.predators(node))))
                    .filter(other -> web.speciesIndex(other) != species)
                    .mapToDouble(other -> spot(other).x())
                    .average()
                    .orElse(centres[species].x());
        }
        rank.sort(Comparator.comparingDouble(species -> pull[species]));
        place();
    }

    /** Swaps neighbours and shifts narrow ranks sideways, for as long as that makes the links easier to follow. */
    private void untangle() {
        double least = tangle();
        for (double before = Double.POSITIVE_INFINITY; least < before; ) {
            before = least;
            for (int number = 0; number < ranks.size(); number++) {
                List<Integer> rank = ranks.get(number);
                for (int i = 1; i < rank.size(); i++) {
                    Collections.swap(rank, i - 1, i);
                    double now = tangle();
                    if (now >= least) {
                        Collections.swap(rank, i - 1, i);
                    }
                    least = Math.min(least, now);
                }
                least = Math.min(least, shift(number, least));
            }
        }
        place();
    }

    private double shift(int rank, double tangleNow) {
        double least = tangleNow;
        double best = shifts[rank];
        for (double shift : SHIFTS) {
            shifts[rank] = shift;
            double now = widthOf(ranks.get(rank)) + 2 * Math.abs(shift) < width / 1.2 ? tangle() : least;
            if (now < least) {
                least = now;
                best = shift;
            }
        }
        shifts[rank] = best;
        return least;
    }

    /** Crossings, and links that run over a node or its label, with a slight preference for centred ranks. */
    private double tangle() {
        place();
        List<Spot> spots = spots();
        double tangle =
                crossings(web, spots) + Arrays.stream(shifts).map(Math::abs).sum() / 400;
        for (int link = 0; link < web.linkCount(); link++) {
            int from = web.resource(link);
            int to = web.consumer(link);
            for (int node = 0; node < spots.size(); node++) {
                if (node != from
                        && node != to
                        && spots.get(node).plus(0, -8).distance(spots.get(from), spots.get(to)) < 2 * Scene.RADIUS) {
                    tangle += 1.5;
                }
            }
        }
        return tangle;
    }

    /** How many pairs of links cross when drawn straight. */
    public static int crossings(Web web, List<Spot> spots) {
        int count = 0;
        for (int one = 0; one < web.linkCount(); one++) {
            Spot a = spots.get(web.resource(one));
            Spot b = spots.get(web.consumer(one));
            for (int other = 0; other < one; other++) {
                Spot c = spots.get(web.resource(other));
                Spot d = spots.get(web.consumer(other));
                count += side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0 ? 1 : 0;
            }
        }
        return count;
    }

    private static double side(Spot from, Spot to, Spot spot) {
        return (to.x() - from.x()) * (spot.y() - from.y()) - (to.y() - from.y()) * (spot.x() - from.x());
    }

    /** Places every species, and returns the height of the whole. */
    private double place() {
        double floor = 0;
        for (int rank = 0; rank < ranks.size(); rank++) {
            for (List<Integer> row : rows(ranks.get(rank))) {
                floor = placeRow(row, shifts[rank], floor) - ROW_GAP;
            }
            floor -= RANK_GAP - ROW_GAP;
        }
        return -floor;
    }

    /** Deals a rank out over as many rows as it needs, so that each row keeps the order from left to right. */
    private List<List<Integer>> rows(List<Integer> rank) {
        List<List<Integer>> rows = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(Math.min(rank.size(), (int) Math.ceil(widthOf(rank) / width)))
                .toList();
        double[] used = new double[rows.size()];
        for (int species : rank) {
            int shortest = IntStream.range(0, used.length).reduce(0, (a, b) -> used[b] < used[a] ? b : a);
            rows.get(shortest).add(species);
            used[shortest] += blocks.frame(species).width() + GAP;
        }
        return rows;
    }

    private double widthOf(List<Integer> row) {
        return row.stream()
                .mapToDouble(species -> blocks.frame(species).width() + GAP)
                .sum();
    }

    /** Stands a row on a floor, and returns the height of its top. */
    private double placeRow(List<Integer> row, double shift, double floor) {
        Area outline = row.stream().map(blocks::frame).reduce(Area::union).orElseThrow();
        double slack = Math.clamp((width - widthOf(row)) / row.size(), 0, isLarge(web) ? 3 * MOST_SLACK : MOST_SLACK);
        double left = shift - (widthOf(row) + slack * row.size()) / 2;
        for (int species : row) {
            double step = blocks.frame(species).width() + GAP + slack;
            centres[species] =
                    new Spot(left + step / 2 - blocks.frame(species).centre().x(), floor - outline.bottom());
            left += step;
        }
        return floor - outline.height();
    }
}
