package org.stageweb.diagram.canvas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.web.Web;
import org.stageweb.diagram.common.Editing;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Stages;
import org.stageweb.edit.scene.Ink;
import org.stageweb.edit.scene.Route;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;

/** Drags the selected nodes. They snap into line with others, and join the species on whose frame they are dropped. */
final class Moving implements Gesture {
    private static final double SNAP_PIXELS = 6;
    private static final int MOST_LINKS_SHOWN = 200;

    private final Editing editing;
    private final Surface surface;
    private final Scene scene;
    private final List<Stage> stages;
    private final Set<Integer> nodes;
    private final Spot start;
    /** The centre of the moved node that is nearest to the pointer. */
    private final Spot handle;

    private final List<List<Spot>> guides = new ArrayList<>();
    private Spot step = new Spot(0, 0);
    private OptionalInt host = OptionalInt.empty();

    Moving(Editing editing, Surface surface, Spot start) {
        this.editing = editing;
        this.surface = surface;
        this.start = start;
        scene = surface.scene();
        stages = editing.selectedStages();
        nodes = editing.snapshot().emphasis(stages).nodes();
        handle = nodes.stream()
                .map(scene::spot)
                .min(Comparator.comparingDouble(start::distance))
                .orElse(start);
    }

    @Override
    public void move(Spot to, int keys) {
        host = editing.selected(Species.class).isEmpty()
                ? scene.frameAt(
                        to,
                        species -> Collections.disjoint(
                                scene.web().species().get(species).stages(), nodes))
                : OptionalInt.empty();
        // Snapping onto a stage would hide on which side of it the node was dropped.
        boolean snapping = keys == 0 && host.isEmpty();
        Spot free = handle.plus(to.minus(start));
        guides.clear();
        Optional<Spot> column = snapping ? inLine(free, Spot::x) : Optional.empty();
        Optional<Spot> row = snapping ? inLine(free, Spot::y) : Optional.empty();
        Spot snapped = new Spot(column.orElse(free).x(), row.orElse(free).y());
        Stream.concat(column.stream(), row.stream()).forEach(other -> guides.add(List.of(other, snapped)));
        step = snapped.minus(handle);
    }

    private Optional<Spot> inLine(Spot free, ToDoubleFunction<Spot> axis) {
        return scene.web()
                .nodes()
                .filter(node -> !nodes.contains(node))
                .mapToObj(scene::spot)
                .filter(other -> Math.abs(axis.applyAsDouble(other.minus(free)))
                                * surface.view().zoom()
                        < SNAP_PIXELS)
                .min(Comparator.comparingDouble(free::distance));
    }

    @Override
    public void end() {
        if (host.isPresent()) {
            Species species = editing.snapshot().species().get(host.getAsInt());
            editing.edit(
                    "Make a Stage", () -> Stages.moveInto(species, stages, Stages.indexAt(species, handle.plus(step))));
        } else {
            editing.edit("Move", () -> Nodes.move(stages, step));
        }
    }

    private Spot moved(int node) {
        return nodes.contains(node) ? scene.spot(node).plus(step) : scene.spot(node);
    }

    @Override
    public void draw(ScreenPen pen) {
        double pixel = 1 / surface.view().zoom();
        Web web = scene.web();
        pen.fill(surface.view().area(surface.window()), 0, Ink.PAPER.faded(0.35));
        guides.forEach(guide -> pen.line(guide, Ink.SELECTED.faded(0.6), pixel, true));
        IntStream.range(0, web.linkCount())
                .filter(link -> nodes.contains(web.consumer(link)) || nodes.contains(web.resource(link)))
                .limit(MOST_LINKS_SHOWN)
                .mapToObj(link -> Route.bent(moved(web.resource(link)), moved(web.consumer(link)), 0))
                .forEach(route -> pen.arrow(route.trimmed(Scene.RADIUS, Scene.RADIUS + 3), Ink.QUIET, 1.3, false));
        nodes.forEach(node -> surface.picture().drawNode(pen, node, moved(node)));
        host.ifPresent(species -> {
            pen.fill(scene.frame(species), 10, Ink.SELECTED.faded(0.15));
            pen.outline(scene.frame(species), 10, Ink.SELECTED, 2.5);
            pen.tag(
                    "Make it a stage of " + web.species().get(species).name(),
                    handle.plus(step),
                    false,
                    Ink.TEXT,
                    surface.window());
        });
    }
}
