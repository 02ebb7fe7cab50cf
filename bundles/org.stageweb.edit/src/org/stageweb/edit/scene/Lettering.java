package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/**
 * The labels that fit, as on a map: each is whole and readable, and lies over no node and no other label. Where there is
 * no room for all, the selection and the nodes with most links come first.
 */
final class Lettering {
    /**
     * @param scale by how much its text is magnified
     * @param ground what it lies on, to veil the links behind it
     */
    private record Label(Caption caption, Area area, double scale, boolean bold, Ink ink, Ink ground) {}

    private static final double LEAST_PIXELS = 9.5;

    /** From farther away, stages and dimmed nodes go unnamed, and labels keep their distance. */
    private static final double MOST_SCALE_FOR_DETAIL = 1.8;

    private final Look look;
    private final Scene scene;
    private final Web web;
    private final double scale;

    /** Close up, a label with no room may shrink to this and still be read. */
    private final double leastScale;

    private final Area page;
    private final Room room;
    private final List<Label> labels = new ArrayList<>();

    /** From afar a label spans several nodes, so a ring tells which is meant. */
    private final List<Integer> ringed = new ArrayList<>();

    Lettering(Look look, double zoom) {
        this.look = look;
        scene = look.scene();
        web = scene.web();
        scale = scale(zoom);
        leastScale = LEAST_PIXELS / (Caption.FONT_SIZE * zoom);
        Area all = Picture.bounds(scene, zoom);
        page = new Area(all.left() + (scene.bands().isEmpty() ? 0 : 66 * scale), all.top(), all.right(), all.bottom());
        room = new Room(100 * scale);
        web.nodes().forEach(node -> room.take(Area.around(scene.spot(node), look.radius(node))));
        web.nodes().filter(look.emphasis().nodes()::contains).forEach(this::addNode);
        addOthers(false);
        if (!isFar()) {
            addOthers(true);
        }
    }

    /** By how much text is magnified. */
    static double scale(double zoom) {
        return Math.max(1, LEAST_PIXELS / (Caption.FONT_SIZE * zoom));
    }

    private boolean isFar() {
        return scale > MOST_SCALE_FOR_DETAIL;
    }

    private void addOthers(boolean dimmed) {
        web.species().stream()
                .filter(species ->
                        species.isStaged() && species.stages().stream().allMatch(look::isDimmed) == dimmed)
                .forEach(species -> addTitle(species, dimmed));
        web.nodes()
                .filter(node -> !look.emphasis().nodes().contains(node) && look.isDimmed(node) == dimmed)
                .filter(node -> !web.speciesOf(node).isStaged() || !isFar())
                .boxed()
                .sorted(Comparator.comparingInt(node -> -web.prey(node).length - web.predators(node).length))
                .forEach(this::addNode);
    }

    private void addNode(int node) {
        if (!addNode(node, scale) && leastScale < scale) {
            addNode(node, leastScale);
        }
    }

    /** Tries above the node, then below and beside it. */
    private boolean addNode(int node, double size) {
        Spot spot = scene.spot(node);
        double reach = (isFar() ? look.radius(node) : Math.max(Scene.RADIUS, look.radius(node))) + 3;
        boolean selected = look.emphasis().nodes().contains(node);
        Ink ink = Ink.TEXT.faded(Math.max(0.4, look.opacity(node)));
        // From afar or in a crowd, a label that is not above its node would be taken for a neighbour's.
        for (int side = 0; side < ((isFar() || scene.isDense() && scale > 1) && !selected ? 1 : 4); side++) {
            for (Caption caption :
                    List.of(scene.caption(node), scene.caption(node).inOneLine())) {
                Area box = caption.above(spot, size);
                Area area = box.moved(
                        switch (side) {
                            case 0 -> new Spot(0, -reach);
                            case 1 -> new Spot(0, reach + box.height());
                            case 2 -> new Spot(reach + box.width() / 2, box.height() / 2);
                            default -> new Spot(-reach - box.width() / 2, box.height() / 2);
                        });
                if (add(new Label(caption, area, size, false, ink, ground(node, look.isDimmed(node))))) {
                    if (isFar()) {
                        ringed.add(node);
                    }
                    return true;
                }
            }
        }
        return false;
    }

    private void addTitle(Species species, boolean dimmed) {
        Area strip = scene.titleArea(web.speciesIndex(species.adult()));
        Caption title = Scene.title(species);
        Area plain = title.above(new Spot(strip.centre().x(), strip.bottom() - 4 - 12 * Math.min(1, scale - 1)), scale);
        double bolder = plain.width() * 0.07;
        add(new Label(
                title,
                new Area(plain.left() - bolder, plain.top(), plain.right() + bolder, plain.bottom()),
                scale,
                true,
                Ink.TEXT.faded(dimmed ? 0.4 : 1),
                ground(species.adult(), dimmed)));
    }

    private Ink ground(int node, boolean dimmed) {
        Ink plain = Ink.PAPER.tinted(Ink.QUIET, 0.04);
        return (web.speciesOf(node).isStaged() ? plain.tinted(look.frameInk(node), 0.09) : plain)
                .faded(dimmed ? 0 : 0.8);
    }

    private boolean add(Label label) {
        Area area = label.area();
        Area ink = area.grown(-label.scale());
        if (!page.union(ink).equals(page) || !room.isFree(ink)) {
            return false;
        }
        double apart = isFar() ? 22 * scale : 0;
        room.take(new Area(area.left() - apart, ink.top(), area.right() + apart, ink.bottom()));
        labels.add(label);
        return true;
    }

    void draw(Pen pen, Area visible) {
        for (int node : ringed) {
            Area body = Area.around(scene.spot(node), look.radius(node));
            if (body.grown(2 * scale).overlaps(visible)
                    && !look.emphasis().nodes().contains(node)) {
                pen.outline(body, (web.isProducer(node) ? 0.3 : 1) * look.radius(node), Ink.TEXT, 1.5 * scale);
            }
        }
        for (Label label : labels) {
            Area area = label.area();
            double size = label.scale();
            if (area.grown(10 * size).overlaps(visible)) {
                pen.fill(area.grown(-size), 4 * size, label.ground());
                List<String> lines = label.caption().lines();
                for (int line = 0; line < lines.size(); line++) {
                    Spot centre = new Spot(area.centre().x(), area.top() + (line + 0.5) * Caption.LINE_HEIGHT * size);
                    pen.text(lines.get(line), centre, Caption.FONT_SIZE * size, label.bold(), label.ink());
                }
            }
        }
    }
}
