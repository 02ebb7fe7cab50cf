package org.stageweb.edit.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.stageweb.api.run.Palette;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** The labels that fit. On a diagram seen from afar they stay readable, and those that would collide give way, as on a map. */
final class Lettering {
    /** One label. Its area is that of the magnified caption. */
    record Label(Caption caption, Area area, boolean bold, Ink ink, Ink ground) {}

    private static final double LEAST_PIXELS = 9.5;
 private static final double REACH = 26;
 /** From farther away only species are named. */
 private static final double MOST_SCALE_FOR_STAGES = 1.8;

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
        boolean staged = scene.web().speciesOf(node).isStaged();
 Caption caption = scene.caption(node);
 if (staged && scale > MOST_SCALE_FOR_STAGES && !look.emphasis().nodes().contains(node)) { return; }
 if (look.emphasis().nodes().isEmpty() || look.isDimmed(node)) { caption = fitted(caption, staged ? scene.labelArea(node) : scene.frame(scene.web().speciesIndex(node))); }
 add(new Label(caption, caption.above(foot, scale), false, ink, ground(scene.web(), node, look.isDimmed(node))));
    }

    private void addTitle(Look look, Species species, boolean dimmed) {
        Area strip = look.scene().titleArea(look.scene().web().speciesIndex(species.adult()));
        Caption title = fitted(Scene.title(species), strip);
        Area area = title.above(new Spot(strip.centre().x(), strip.bottom() - 4 - 10 * Math.min(1, scale - 1)), scale);
        double bolder = area.width() * 0.07;
        add(new Label(title, new Area(area.left() - bolder, area.top(), area.right() + bolder, area.bottom()), true, Ink.TEXT.faded(dimmed ? 0.4 : 1), ground(look.scene().web(), species.adult(), dimmed))); }

 /** A magnified label may reach a little beyond its own room. */
 private Caption fitted(Caption caption, Area room) { return caption.within((room.width() + REACH) / scale); }

 /** What a label lies on, to veil the links behind it. */
 private static Ink ground(Web web, int node, boolean dimmed) {
 Ink plain = Ink.PAPER.tinted(Ink.QUIET, 0.04);
 return (web.speciesOf(node).isStaged() ? plain.tinted(Ink.of(Palette.rgb(web.speciesIndex(node))), 0.09) : plain).faded(dimmed ? 0 : 0.8); }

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
                pen.fill(area, 4 * scale, label.ground());
                List<String> lines = label.caption().lines();
                for (int i = 0; i < lines.size(); i++) {
                    Spot centre = new Spot(area.centre().x(), area.top() + (i + 0.5) * Caption.LINE_HEIGHT * scale);
                    pen.text(lines.get(i), centre, Caption.FONT_SIZE * scale, label.bold(), label.ink());
                }
            }
        }
    }
}
