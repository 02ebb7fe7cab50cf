package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The labels that fit. On a diagram seen from afar they stay readable, and those that would collide give way, as on a map. */
final class Lettering {
    /** One label. Its area is that of the magnified caption. */
    record Label(Caption caption, Area area, boolean bold, Ink ink) {}

    private static final double LEAST_PIXELS = 9.5;

    private final double scale;
    private final List<Label> labels = new ArrayList<>();

    Lettering(Look look, double zoom) {
        scale = scale(zoom);
        Web web = look.scene().web();
        Set<Integer> selected = look.emphasis().nodes();
        web.nodes().filter(selected::contains).forEach(node -> addNode(look, node));
        for (boolean dimmed : new boolean[] {false, true}) {
            for (Species species : web.species()) {
                if (species.isStaged() && species.stages().stream().allMatch(look::isDimmed) == dimmed) {
                    addTitle(look, species, dimmed);
                }
            }
            web.nodes()
                    .filter(node -> !selected.contains(node) && look.isDimmed(node) == dimmed)
                    .boxed()
                    .sorted(Comparator.comparing(node -> web.speciesOf(node).isStaged()))
                    .forEach(node -> addNode(look, node));
        }
    }

    private void addNode(Look look, int node) {
        Scene scene = look.scene();
        Spot foot = scene.spot(node).plus(0, -Math.max(Scene.RADIUS, look.radius(node)) - 3);
        Ink ink = Ink.TEXT.faded(Math.max(0.4, look.opacity(node)));
        add(new Label(scene.caption(node), scene.caption(node).above(foot, scale), false, ink));
    }

    private void addTitle(Look look, Species species, boolean dimmed) {
        Area strip = look.scene().titleArea(look.scene().web().speciesIndex(species.adult()));
        Caption title = Scene.title(species);
        Area area = title.above(new Spot(strip.centre().x(), strip.bottom() - 4 - 10 * Math.min(1, scale - 1)), scale);
        double bolder = area.width() * 0.07;
        add(new Label(title, new Area(area.left() - bolder, area.top(), area.right() + bolder, area.bottom()), true, Ink.TEXT.faded(dimmed ? 0.4 : 1)));
    }

    private void add(Label label) {
        Area core = label.area().grown(-scale);
        if (scale == 1 || labels.stream().noneMatch(other -> other.area().overlaps(core))) {
            labels.add(label);
        }
    }

    /** By how much text is magnified. */
    static double scale(double zoom) { return Math.max(1, LEAST_PIXELS / (Caption.FONT_SIZE * zoom)); }

    void draw(Pen pen, Area visible) {
        for (Label label : labels) {
            Area area = label.area();
            if (area.grown(10 * scale).overlaps(visible)) {
                pen.fill(area, 4 * scale, Ink.PAPER.faded(0.75 * label.ink().opacity()));
                List<String> lines = label.caption().lines();
                for (int i = 0; i < lines.size(); i++) {
                    Spot centre = new Spot(area.centre().x(), area.top() + (i + 0.5) * Caption.LINE_HEIGHT * scale);
                    pen.text(lines.get(i), centre, Caption.FONT_SIZE * scale, label.bold(), label.ink());
                }
            }
        }
    }
}
