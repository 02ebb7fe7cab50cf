package org.stageweb.edit.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Web;

/** The fleets, in a row above the web and in the order of what they catch. They follow the nodes, and are not dragged. */
public final class Harbour {
    static final Ink INK = Ink.of(0x8A5A2B);

    private static final double HEADROOM = 46;
    private static final double LEAST_BERTH = 110;
    private static final List<Double> SHIFTS = List.of(0.0, 55.0, -55.0);

    /** With more catches than this, those that are a small part of their fleet's are drawn faintly. */
    private static final int MOST_DARK = 15;

    private final Scene scene;
    private final Web web;
    private final Spot[] spots;
    private final double berth;
    private final Map<List<Integer>, Route> routes = new ConcurrentHashMap<>();

    /** @param nodes the room that the web's nodes take */
    Harbour(Scene scene, Area nodes) {
        this.scene = scene;
        web = scene.web();
        spots = new Spot[web.fleets().size()];
        berth = Math.max(LEAST_BERTH, nodes.width() / Math.max(1, spots.length));
        List<Integer> order = fleets().boxed()
                .sorted(Comparator.comparingDouble(this::middleOfCatch))
                .toList();
        IntFunction<Spot> even = place ->
                new Spot(nodes.centre().x() + (place - (spots.length - 1) / 2.0) * berth, nodes.top() - HEADROOM);
        double shift = SHIFTS.stream()
                .min(Comparator.comparingLong(by -> fleets().filter(
                                place -> isOverANode(even.apply(place).plus(by, 0)))
                        .count()))
                .orElseThrow();
        fleets().forEach(place -> spots[order.get(place)] = even.apply(place).plus(shift, 0));
    }

    /** Catches could not get round such a node, and would seem to come from it. */
    private boolean isOverANode(Spot spot) {
        return scene.spots().stream()
                .anyMatch(node -> Math.abs(node.x() - spot.x()) < HEADROOM && node.y() - spot.y() < 3 * HEADROOM);
    }

    private IntStream fleets() {
        return IntStream.range(0, spots.length);
    }

    private List<Fleet.Catch> catches(int fleet) {
        return web.fleets().get(fleet).catches();
    }

    private double middleOfCatch(int fleet) {
        return catches(fleet).stream()
                .mapToDouble(taken -> scene.spot(taken.node()).x())
                .average()
                .orElse(0);
    }

    public Spot spot(int fleet) {
        return spots[fleet];
    }

    private Area room(int fleet) {
        return new Area(-LEAST_BERTH / 2, -Scene.RADIUS - Caption.LINE_HEIGHT - 3, LEAST_BERTH / 2, Scene.RADIUS)
                .moved(spots[fleet]);
    }

    /** An area, with the fleets added. */
    Area around(Area nodes) {
        return fleets().mapToObj(this::room).reduce(nodes, Area::union);
    }

    public OptionalInt fleetAt(Spot spot) {
        return fleets().filter(fleet -> room(fleet).contains(spot)).findFirst();
    }

    /** What a fleet takes, in a sentence. */
    public String summary(int fleet) {
        String unit = web.properties().getOrDefault(Web.BIOMASS_UNIT, "");
        return web.fleets().get(fleet).name() + ": a fleet that lands "
                + Numbers.text(
                        catches(fleet).stream()
                                .mapToDouble(Fleet.Catch::landings)
                                .sum(),
                        3) + " and discards "
                + (Numbers.text(
                                        catches(fleet).stream()
                                                .mapToDouble(Fleet.Catch::discards)
                                                .sum(),
                                        3) + " " + unit)
                        .strip()
                + " per " + web.properties().getOrDefault(Web.TIME_UNIT, "unit of time");
    }

    /** The wider a line, the more of its fleet's catch it carries. */
    void drawCatches(Pen pen, Look look, double zoom) {
        boolean many = fleets().map(fleet -> catches(fleet).size()).sum() > MOST_DARK;
        for (int fleet = 0; fleet < spots.length; fleet++) {
            double total = catches(fleet).stream()
                    .mapToDouble(taken -> taken.landings() + taken.discards())
                    .sum();
            for (Fleet.Catch taken : catches(fleet)) {
                double share = (taken.landings() + taken.discards()) / total;
                int node = taken.node();
                double strength = look.emphasis().nodes().isEmpty()
                        ? many && share < 0.1 ? 0.2 : 0.7
                        : look.emphasis().nodes().contains(node) ? 1 : 0.12;
                if (share > 0) {
                    List<Spot> course = route(fleet, node).trimmed(look.radius(node) + 1, Scene.RADIUS + 2);
                    pen.arrow(course, INK.faded(strength), Math.max(0.8 + 2 * share, 0.7 / zoom), false);
                }
            }
        }
    }

    private Route route(int fleet, int node) {
        return routes.computeIfAbsent(
                List.of(fleet, node),
                _ -> scene.detour(scene.spot(node), spots[fleet], false, other -> other == node || scene.isDense())
                        .orElseGet(() -> Route.bent(scene.spot(node), spots[fleet], 0)));
    }

    void drawFleets(Pen pen, double zoom) {
        double scale = Lettering.scale(zoom);
        for (int fleet = 0; fleet < spots.length; fleet++) {
            drawBoat(pen, spots[fleet], Scene.RADIUS);
            Caption name = new Caption(List.of(web.fleets().get(fleet).name().replaceAll("\\s+", " ")))
                    .within(berth / scale - 6);
            pen.text(
                    name.lines().getFirst(),
                    name.above(spots[fleet].plus(0, -Scene.RADIUS), scale).centre(),
                    Caption.FONT_SIZE * scale,
                    false,
                    Ink.TEXT);
        }
    }

    static void drawBoat(Pen pen, Spot at, double size) {
        pen.fill(
                List.of(
                        at.plus(-size, 0),
                        at.plus(size, 0),
                        at.plus(0.6 * size, 0.65 * size),
                        at.plus(-0.7 * size, 0.65 * size)),
                INK);
        pen.fill(new Area(-0.55 * size, -0.65 * size, 0.15 * size, -0.1 * size).moved(at), 1, INK);
    }
}
