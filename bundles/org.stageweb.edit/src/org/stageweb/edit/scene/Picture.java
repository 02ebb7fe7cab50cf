package org.stageweb.edit.scene;

import java.util.List;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;

/** Draws a web for one zoom. The screen and both export formats go through it, so they look alike. */
public final class Picture {
    /** From farther away, measured biomasses would crowd the names out. */
    private static final double MOST_SCALE_FOR_BIOMASS = 1.5;

    private final Look look;
    private final Scene scene;
    private final Web web;
    private final Lettering lettering;
    private final double zoom;

    /** @param zoom pixels to a unit of the diagram */
    public Picture(Look look, double zoom) {
        this.look = look;
        scene = look.scene();
        web = scene.web();
        lettering = new Lettering(look, zoom);
        this.zoom = zoom;
    }

    public Look look() {
        return look;
    }

    /** All that is drawn, with a margin. */
    public static Area bounds(Scene scene, double zoom) {
        double scale = Lettering.scale(zoom);
        Area all = scene.bounds().grown(12 * scale);
        return new Area(
                all.left() - (scene.bands().isEmpty() ? 14 : 72) * scale,
                all.top() - 22 * (scale - 1),
                all.right() + 24 * scale,
                all.bottom());
    }

    /** Draws what lies in an area, but for the {@link Haze}, which goes underneath. */
    public void draw(Pen pen, Area visible) {
        Area near = visible.grown(40);
        drawBands(pen, near);
        for (int species = 0; species < web.species().size(); species++) {
            if (web.species().get(species).isStaged() && scene.frame(species).overlaps(near)) {
                drawFrame(pen, species);
            }
        }
        look.arrows()
                .filter(link -> scene.route(link).bounds().grown(1).overlaps(near))
                .forEach(link -> {
                    List<Spot> course = scene.route(link)
                            .trimmed(look.radius(web.resource(link)) + 1, look.radius(web.consumer(link)) + 3);
                    pen.arrow(course, look.ink(link), Math.max(look.width(link), 0.7 / zoom), false);
                });
        scene.harbour().drawCatches(pen, look, zoom);
        web.nodes()
                .filter(node -> near.contains(scene.spot(node)))
                .forEach(node -> drawNode(pen, node, scene.spot(node)));
        if (look.moment().isEmpty() && Lettering.scale(zoom) <= MOST_SCALE_FOR_BIOMASS) {
            web.nodes().filter(node -> near.contains(scene.spot(node))).forEach(node -> drawBiomass(pen, node));
        }
        scene.harbour().drawFleets(pen, zoom);
        lettering.draw(pen, visible);
    }

    private void drawBiomass(Pen pen, int node) {
        String text = Caption.biomass(web, node);
        if (!text.isEmpty() && !look.isDimmed(node)) {
            double scale = 0.85 * Lettering.scale(zoom);
            Area room = new Caption(List.of(text)).above(scene.spot(node), scale);
            room = room.moved(
                    new Spot(0.75 * look.radius(node) + room.width() / 2, 0.6 * look.radius(node) + room.height()));
            pen.fill(room, 4, Ink.PAPER.faded(0.85));
            pen.text(text, room.centre(), Caption.FONT_SIZE * scale, false, Ink.QUIET);
        }
    }

    /** The corners of the shape of a pool of detritus. */
    static List<Spot> diamond(Spot at, double radius) {
        return List.of(at.plus(0, -radius), at.plus(radius, 0), at.plus(0, radius), at.plus(-radius, 0));
    }

    private void drawBands(Pen pen, Area near) {
        Area all = bounds(scene, zoom);
        double scale = Lettering.scale(zoom);
        for (Band band : scene.bands()) {
            Area stripe = new Area(all.left() + 6, band.top() - 6, all.right() - 6, band.bottom() + 6);
            if (stripe.overlaps(near)) {
                pen.fill(stripe, 8, Ink.QUIET.faded(0.055));
                Spot centre =
                        new Spot(all.left() + 6 + 32 * scale, stripe.centre().y());
                if (stripe.height() > 13 * scale) {
                    pen.text(band.label(), centre, 12 * scale, false, Ink.QUIET);
                }
            }
        }
    }

    private void drawFrame(Pen pen, int index) {
        List<Integer> stages = web.species().get(index).stages();
        double opacity = stages.stream().mapToDouble(look::opacity).max().orElse(1);
        Ink ink = look.frameInk(stages.getFirst()).faded(opacity);
        boolean selected = look.emphasis().species().contains(index);
        pen.fill(scene.frame(index), 10, ink.faded(0.09));
        pen.outline(scene.frame(index), 10, selected ? Ink.SELECTED : ink.faded(0.7), selected ? 2.5 : 1.2);
        for (int i = 1; i < stages.size(); i++) {
            Spot from = scene.spot(stages.get(i - 1));
            Spot to = scene.spot(stages.get(i));
            double start = look.radius(stages.get(i - 1)) + 11;
            double end = from.distance(to) - look.radius(stages.get(i)) - 3;
            if (start < end) {
                drawGrowth(pen, from.towards(to, start), from.towards(to, end), ink);
            }
        }
        Spot adult = scene.spot(stages.getLast());
        Spot young = scene.spot(stages.getFirst());
        double low = scene.frame(index).bottom() - 8;
        double inwards = Math.signum(young.x() - adult.x()) * 6;
        List<Spot> birth = List.of(
                adult.plus(0, look.radius(stages.getLast()) + 2),
                new Spot(adult.x(), low - 4),
                new Spot(adult.x() + inwards, low),
                new Spot(young.x() - inwards, low),
                new Spot(young.x(), low - 4),
                young.plus(0, look.radius(stages.getFirst()) + 2));
        pen.arrow(birth, ink, 1.6, true);
    }

    /** Growth is a row of chevrons, which no one takes for a feeding link. */
    static void drawGrowth(Pen pen, Spot start, Spot end, Ink ink) {
        Spot ahead = start.towards(end, 4).minus(start);
        for (double along = 0; along < start.distance(end); along += 9) {
            Spot tip = start.towards(end, along);
            Spot back = tip.minus(ahead);
            pen.line(List.of(back.plus(ahead.turned()), tip, back.minus(ahead.turned())), ink, 2, false);
        }
    }

    /** Draws a node at any spot: a square for a producer, a diamond for detritus, a disc for a consumer. */
    public void drawNode(Pen pen, int node, Spot spot) {
        double radius = look.radius(node);
        Area body = Area.around(spot, web.isProducer(node) ? 0.9 * radius : radius);
        double corner = web.isProducer(node) ? 0.3 * radius : radius;
        Ink ink = look.nodeInk(node);
        if (web.isDetritus(node)) {
            pen.fill(diamond(spot, 1.1 * radius + 2), Ink.PAPER);
            pen.fill(diamond(spot, 1.1 * radius), ink.faded(look.opacity(node)));
        } else {
            pen.fill(body.grown(1.5), corner + 1.5, Ink.PAPER);
            pen.fill(body, corner, ink.faded(look.opacity(node)));
        }
        if (look.isExtinct(node)) {
            pen.line(List.of(spot.plus(-3, -3), spot.plus(3, 3)), Ink.QUIET, 1.3, false);
            pen.line(List.of(spot.plus(-3, 3), spot.plus(3, -3)), Ink.QUIET, 1.3, false);
        }
        if (look.emphasis().nodes().contains(node)) {
            pen.outline(body.grown(3), corner + 3, Ink.SELECTED, Math.max(2.2, 1.5 / zoom));
        }
        look.mark(node).ifPresent(severity -> {
            Area badge = Area.around(spot.plus(-0.85 * radius, 0.75 * radius), 7);
            pen.fill(badge.grown(1.2), 8.2, Ink.PAPER);
            pen.fill(badge, 7, severity == WebRules.Severity.ERROR ? Ink.ERROR : Ink.WARNING);
            pen.text("!", badge.centre(), 11, true, Ink.PAPER);
        });
    }
}
