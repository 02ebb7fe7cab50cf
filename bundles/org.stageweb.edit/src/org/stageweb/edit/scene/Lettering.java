package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stageweb.api.run.Palette;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/**
 * The labels that fit. On a diagram seen from afar they stay readable, as on a map: where two would collide they are cut
 * short, and if that is not enough the less important one gives way.
 */
final class Lettering {
    /**
     * @param foot the spot it stands on
     * @param ground what it lies on, to veil the links behind it
     */
    private record Label(Caption caption, Spot foot, boolean bold, Ink ink, Ink ground) {
        Label with(Caption other) {
            return new Label(other, foot, bold, ink, ground);
        }

        Area area(double scale) {
            Area plain = caption.above(foot, scale);
            double bolder = bold ? plain.width() * 0.07 : 0;
            return new Area(plain.left() - bolder, plain.top(), plain.right() + bolder, plain.bottom());
        }
    }

    private static final double LEAST_PIXELS = 9.5;
    /** How far a magnified label may reach beyond its own room before it is cut short. */
    private static final double REACH = 14;
    /** From farther away, stages and dimmed nodes go unnamed. */
    private static final double MOST_SCALE_FOR_DETAIL = 1.8;

    private final Look look;
    private final Web web;
    private final double scale;
    private final List<Label> labels = new ArrayList<>();
    private final List<Area> areas = new ArrayList<>();
    private final List<Caption> uncut = new ArrayList<>();

    Lettering(Look look, double zoom) {
        this.look = look;
        web = look.scene().web();
        scale = scale(zoom);
        Set<Integer> selected = look.emphasis().nodes();
        web.nodes().filter(selected::contains).forEach(this::addNode);
        lengthen();
        addOthers(false);
        if (scale <= MOST_SCALE_FOR_DETAIL) {
            addOthers(true);
        }
    }

    /** By how much text is magnified. */
    static double scale(double zoom) {
        return Math.max(1, LEAST_PIXELS / (Caption.FONT_SIZE * zoom));
    }

    private void addOthers(boolean dimmed) {
        web.species().stream()
                .filter(species ->
                        species.isStaged() && species.stages().stream().allMatch(look::isDimmed) == dimmed)
                .forEach(species -> addTitle(species, dimmed));
        int[] nodes = web.nodes()
                .filter(node -> !look.emphasis().nodes().contains(node) && look.isDimmed(node) == dimmed)
                .toArray();
        Arrays.stream(nodes).filter(node -> !web.speciesOf(node).isStaged()).forEach(this::addNode);
        Arrays.stream(nodes)
                .filter(node -> web.speciesOf(node).isStaged() && scale <= MOST_SCALE_FOR_DETAIL)
                .forEach(this::addNode);
        lengthen();
    }

    private void addNode(int node) {
        Scene scene = look.scene();
        Spot foot = scene.spot(node).plus(0, -Math.max(Scene.RADIUS, look.radius(node)) - 3);
        Ink ink = Ink.TEXT.faded(Math.max(0.4, look.opacity(node)));
        add(
                new Label(scene.caption(node), foot, false, ink, ground(node, look.isDimmed(node))),
                scene.labelArea(node).width());
    }

    private void addTitle(Species species, boolean dimmed) {
        Area strip = look.scene().titleArea(web.speciesIndex(species.adult()));
        Spot foot = new Spot(strip.centre().x(), strip.bottom() - 4 - 12 * Math.min(1, scale - 1));
        add(
                new Label(
                        Scene.title(species),
                        foot,
                        true,
                        Ink.TEXT.faded(dimmed ? 0.4 : 1),
                        ground(species.adult(), dimmed)),
                strip.width() / 1.14);
    }

    private Ink ground(int node, boolean dimmed) {
        Ink plain = Ink.PAPER.tinted(Ink.QUIET, 0.04);
        return (web.speciesOf(node).isStaged() ? plain.tinted(Ink.of(Palette.rgb(web.colour(node))), 0.09) : plain)
                .faded(dimmed ? 0 : 0.8);
    }

    private void add(Label whole, double room) {
        Label cut = whole.with(whole.caption().within((room + REACH) / scale));
        if (scale == 1 || isFree(cut.area(scale), -1)) {
            labels.add(cut);
            areas.add(cut.area(scale));
            uncut.add(whole.caption());
        }
    }

    /** Gives labels their whole text back where the neighbours have left room. */
    private void lengthen() {
        for (int i = 0; i < labels.size(); i++) {
            Label whole = labels.get(i).with(uncut.get(i));
            if (!whole.equals(labels.get(i)) && isFree(whole.area(scale), i)) {
                labels.set(i, whole);
                areas.set(i, whole.area(scale));
            }
        }
    }

    private boolean isFree(Area area, int own) {
        Area core = area.grown(-2 * scale);
        return IntStream.range(0, areas.size())
                .noneMatch(other -> other != own && areas.get(other).overlaps(core));
    }

    void draw(Pen pen, Area visible) {
        for (int i = 0; i < labels.size(); i++) {
            Label label = labels.get(i);
            Area area = areas.get(i);
            if (area.grown(10 * scale).overlaps(visible)) {
                pen.fill(area, 4 * scale, label.ground());
                List<String> lines = label.caption().lines();
                for (int line = 0; line < lines.size(); line++) {
                    Spot centre = new Spot(area.centre().x(), area.top() + (line + 0.5) * Caption.LINE_HEIGHT * scale);
                    pen.text(lines.get(line), centre, Caption.FONT_SIZE * scale, label.bold(), label.ink());
                }
            }
        }
    }
}
