package org.stageweb.edit.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The geometry of a web's diagram: where its nodes, labels, species frames, links and fleets lie. */
public final class Scene {
    /** The radius of a full-grown node. */
    public static final double RADIUS = 16;

    static final double TITLE_HEIGHT = 22;
    private static final int MOST_LINKS_DRAWN_SINGLY = 400;
    private static final double[] BENDS = {0, 22, -22, 40, -40, 58, -58};

    private final Web web;
    private final List<Spot> spots;
    private final List<Caption> captions;
    private final List<Area> frames;
    private final Area nodeBounds;
    private final Harbour harbour;
    private @Nullable List<Band> bands;
    private final Map<Integer, Route> routes = new ConcurrentHashMap<>();

    /** @param spots the centre of each node */
    public Scene(Web web, List<Spot> spots) {
        this.web = web;
        this.spots = List.copyOf(spots);
        captions = web.nodes().mapToObj(node -> Caption.of(web, node)).toList();
        frames = web.species().stream().map(this::frameOf).toList();
        nodeBounds = frames.stream().reduce(Area::union).orElse(new Area(0, 0, 0, 0));
        harbour = new Harbour(this, nodeBounds);
    }

    /** The web as its file places it, with a place found for each node that has none. */
    public static Scene of(Web web) {
        return new Scene(web, Spacing.complete(web));
    }

    private Area frameOf(Species species) {
        Area all = species.stages().stream()
                .map(node -> Area.around(spot(node), RADIUS).union(labelArea(node)))
                .reduce(Area::union)
                .orElseThrow();
        if (!species.isStaged()) {
            return all;
        }
        double side = Math.max(10, (title(species).width() * 1.15 + 16 - all.width()) / 2);
        return new Area(all.left() - side, all.top() - TITLE_HEIGHT, all.right() + side, all.bottom() + 22);
    }

    static Caption title(Species species) {
        return new Caption(List.of(species.name().replaceAll("\\s+", " ")));
    }

    public Web web() {
        return web;
    }

    public List<Spot> spots() {
        return spots;
    }

    public Spot spot(int node) {
        return spots.get(node);
    }

    /** Young stages are drawn smaller. */
    public double radius(int node) {
        return RADIUS
                * (0.55 + 0.45 * web.stage(node) / web.speciesOf(node).stages().size());
    }

    Caption caption(int node) {
        return captions.get(node);
    }

    /** Labels stand above their nodes, because arrowheads mostly arrive from below. */
    public Area labelArea(int node) {
        return caption(node).above(spot(node).plus(0, -RADIUS - 3), 1);
    }

    /** The room that a species takes; drawn as a frame if it has stages. */
    public Area frame(int species) {
        return frames.get(species);
    }

    public Area titleArea(int species) {
        Area frame = frame(species);
        return new Area(frame.left(), frame.top(), frame.right(), frame.top() + TITLE_HEIGHT);
    }

    public Area bounds() {
        return harbour.around(nodeBounds);
    }

    public Harbour harbour() {
        return harbour;
    }

    List<Band> bands() {
        List<Band> known = bands;
        if (known == null) {
            known = Band.of(this);
            bands = known;
        }
        return known;
    }

    /** Whether there are too many links to follow one by eye. They are then drawn as a {@link Haze}. */
    public boolean isDense() {
        return web.linkCount() > MOST_LINKS_DRAWN_SINGLY;
    }

    /** The course of a link, from the resource to the consumer. It bends round nodes in its way. */
    public Route route(int link) {
        return routes.computeIfAbsent(link, _ -> route(web.resource(link), web.consumer(link)));
    }

    private Route route(int from, int to) {
        if (from == to) {
            return Route.loop(spot(from));
        }
        boolean shared = web.eats(from, to) || web.speciesIndex(from) == web.speciesIndex(to);
        Route plain = Route.bent(spot(from), spot(to), shared ? BENDS[1] : 0);
        if (isDense()) {
            // No way round every node can be found here, but links along a row must not all lie on one line.
            boolean alongRow = Math.abs(spot(from).y() - spot(to).y()) < RADIUS;
            return alongRow
                    ? Route.bent(
                            spot(from), spot(to), Math.min(90, 18 + spot(from).distance(spot(to)) / 14))
                    : plain;
        }
        return detour(spot(from), spot(to), shared, node -> node == from || node == to)
                .orElse(plain);
    }

    /** The straightest course that passes no node but its ends. One that shares its way must bend to its own side. */
    Optional<Route> detour(Spot from, Spot to, boolean shared, IntPredicate isEnd) {
        return Arrays.stream(BENDS)
                .filter(bend -> !shared || bend > 0)
                .mapToObj(bend -> Route.bent(from, to, bend))
                .filter(route ->
                        web.nodes().noneMatch(node -> !isEnd.test(node) && route.passes(spot(node), RADIUS + 7)))
                .findFirst();
    }

    /** The node nearest to a spot, if its edge is within reach or the spot is on its label. */
    public OptionalInt nodeAt(Spot spot, double reach) {
        return web.nodes()
                .filter(node -> spot.distance(spot(node)) <= radius(node) + reach
                        || labelArea(node).contains(spot))
                .reduce((a, b) -> spot.distance(spot(a)) < spot.distance(spot(b)) ? a : b);
    }

    /** The nearest link within reach of a spot, among those that pass a test. */
    public OptionalInt linkAt(Spot spot, double reach, IntPredicate among) {
        return IntStream.range(0, web.linkCount())
                .filter(link -> among.test(link) && route(link).passes(spot, reach))
                .reduce((a, b) -> route(a).distance(spot) <= route(b).distance(spot) ? a : b);
    }

    /** The species with stages whose frame holds a spot, among those that pass a test. */
    public OptionalInt frameAt(Spot spot, IntPredicate among) {
        return IntStream.range(0, frames.size())
                .filter(species ->
                        web.species().get(species).isStaged() && frame(species).contains(spot))
                .filter(among)
                .reduce((a, b) -> frame(a).width() < frame(b).width() ? a : b);
    }

    /** The node that an arrow key leads to. The direction is a step of length 1. */
    public OptionalInt neighbour(int from, Spot direction) {
        IntToDoubleFunction ahead = node -> {
            Spot way = spot(node).minus(spot(from));
            return way.x() * direction.x() + way.y() * direction.y();
        };
        IntToDoubleFunction effort = node -> 3 * spot(node).distance(spot(from)) - 2 * ahead.applyAsDouble(node);
        return web.nodes()
                .filter(node -> ahead.applyAsDouble(node) > 1)
                .reduce((a, b) -> effort.applyAsDouble(a) <= effort.applyAsDouble(b) ? a : b);
    }
}
