package org.stageweb.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.stageweb.diagram.common.Editing;
import org.stageweb.diagram.common.InlineText;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.Stages;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Ink;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.workbench.widgets.Widgets;

/** Turns the mouse into selections, gestures and uses of the palette's tools. */
final class Pointer {
    private static final int DRAG_PIXELS = 4;
    private static final int WHEEL_PIXELS = 16;

    private final Editing editing;
    private final Surface surface;
    private final ToolPalette palette;
    private final Actions actions;
    private final Canvas canvas;
    private final Overview overview;
    private Optional<Gesture> gesture = Optional.empty();
    private Optional<Point> position = Optional.empty();
    private Point pressed = new Point(0, 0);
    private boolean dragged;
    private boolean spaceDown;

    Pointer(Editing editing, Surface surface, ToolPalette palette, Actions actions) {
        this.editing = editing;
        this.surface = surface;
        this.palette = palette;
        this.actions = actions;
        canvas = surface.canvas();
        overview = new Overview(surface);
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, event -> move(new Point(event.x, event.y), event.stateMask));
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseExit, _ -> leave());
        canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
        canvas.addListener(SWT.MouseVerticalWheel, event -> wheel(event, (event.stateMask & SWT.SHIFT) != 0));
        canvas.addListener(SWT.MouseHorizontalWheel, event -> wheel(event, true));
        canvas.addListener(SWT.KeyDown, event -> spaceDown |= event.keyCode == SWT.SPACE);
        canvas.addListener(SWT.KeyUp, event -> spaceDown &= event.keyCode != SWT.SPACE);
        canvas.addListener(SWT.FocusOut, _ -> spaceDown = false);
        palette.canvas()
                .addListener(
                        SWT.MouseMove,
                        event -> fromPalette(event).ifPresentOrElse(point -> move(point, 0), this::leave));
        palette.canvas().addListener(SWT.MouseUp, event -> {
            canvas.forceFocus();
            fromPalette(event).ifPresent(point -> useTool(spot(point), event.stateMask));
        });
        // A gesture holds numbers of nodes, which an undo in mid-drag would make stale.
        editing.document().onChange(_ -> gesture = Optional.empty());
        surface.setOverlay(this::draw);
    }

    /** The width of the ring round a node that starts a link: the same on screen at most zooms. */
    static double ringWidth(Surface surface) {
        return Math.min(22, 11 / surface.view().zoom());
    }

    private Optional<Point> fromPalette(Event event) {
        return Optional.of(canvas.getDisplay().map(palette.canvas(), canvas, event.x, event.y))
                .filter(surface.window()::contains);
    }

    private Spot spot(Point point) {
        return surface.view().spot(point.x, point.y);
    }

    /** Where a key puts a new node: under the pointer, or else in the middle of the window. */
    Spot place() {
        return position.map(this::spot)
                .orElse(surface.view().area(surface.window()).centre());
    }

    /** Gives up the gesture or the tool in hand, and tells whether there was one. */
    boolean cancel() {
        boolean busy = gesture.isPresent() || palette.active() != Tool.SELECT;
        gesture = Optional.empty();
        palette.choose(Tool.SELECT);
        canvas.redraw();
        return busy;
    }

    private OptionalInt nodeAt(Spot spot) {
        return surface.scene().nodeAt(spot, ringWidth(surface));
    }

    private boolean isOnRing(int node, Spot spot) {
        double distance =
                spot.distance(surface.scene().spot(node)) - surface.scene().radius(node);
        return distance > 1 && !surface.scene().labelArea(node).contains(spot);
    }

    private Optional<EObject> objectAt(Spot spot) {
        Snapshot snapshot = editing.snapshot();
        OptionalInt node = nodeAt(spot);
        if (node.isPresent()) {
            return Optional.of(snapshot.stages().get(node.getAsInt()));
        }
        OptionalInt species = surface.scene().frameAt(spot, _ -> true);
        OptionalInt link = surface.scene().linkAt(spot, 4 / surface.view().zoom(), surface.look()::isArrow);
        if (species.isPresent()
                && (link.isEmpty()
                        || surface.scene().titleArea(species.getAsInt()).contains(spot))) {
            return Optional.of(snapshot.species().get(species.getAsInt()));
        }
        return link.isPresent() ? Optional.of(snapshot.links().get(link.getAsInt())) : Optional.empty();
    }

    private void press(Event event) {
        editing.status().forgive();
        InlineText.finishIn(canvas);
        canvas.forceFocus();
        pressed = new Point(event.x, event.y);
        position = Optional.of(pressed);
        dragged = gesture.isPresent() && event.button == 1;
        Spot spot = spot(pressed);
        OptionalInt node = nodeAt(spot);
        if (dragged) {
            gesture.orElseThrow().move(spot, event.stateMask);
        } else if (event.button != 1 || spaceDown) {
            gesture = Optional.of((to, _) -> {
                Spot step = spot.minus(to).times(surface.view().zoom());
                surface.show(surface.view().scrolled((int) Math.round(step.x()), (int) Math.round(step.y())));
            });
        } else if (overview.isAt(event.x, event.y)) {
            overview.panTo(spot);
            dragged = true;
            gesture = Optional.of((to, _) -> overview.panTo(to));
        } else if (node.isPresent()
                && (palette.active() == Tool.LINK
                        || palette.active() == Tool.SELECT && isOnRing(node.getAsInt(), spot))) {
            gesture = Optional.of(new Linking(editing, surface, node.getAsInt(), actions::rename));
        } else if (palette.active() == Tool.SELECT) {
            pick(spot, (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0);
        }
    }

    private void pick(Spot spot, boolean adding) {
        Optional<EObject> hit = objectAt(spot);
        List<EObject> selection = new ArrayList<>(editing.selection());
        if (adding) {
            hit.filter(object -> !selection.remove(object)).ifPresent(selection::add);
            editing.select(selection);
        } else if (hit.filter(selection::contains).isEmpty()) {
            editing.select(hit.stream().toList());
        }
        if (hit.isEmpty()) {
            gesture = Optional.of(new Marquee(editing, surface, spot));
        } else if (!adding && !(hit.get() instanceof FeedingLink)) {
            gesture = Optional.of(new Moving(editing, surface, spot));
        }
    }

    private void move(Point point, int keys) {
        position = Optional.of(point);
        dragged |= gesture.isPresent() && Math.abs(point.x - pressed.x) + Math.abs(point.y - pressed.y) > DRAG_PIXELS;
        if (gesture.isPresent() && dragged) {
            gesture.get().move(spot(point), keys & SWT.MODIFIER_MASK);
        } else {
            OptionalInt node = nodeAt(spot(point));
            boolean aiming =
                    palette.active() != Tool.SELECT || node.isPresent() && isOnRing(node.getAsInt(), spot(point));
            canvas.setCursor(canvas.getDisplay().getSystemCursor(aiming ? SWT.CURSOR_CROSS : SWT.CURSOR_ARROW));
            editing.status()
                    .hint(
                            palette.active() == Tool.SELECT
                                    ? Hints.at(editing, surface.look(), objectAt(spot(point)), spot(point))
                                    : palette.active().hint());
        }
        canvas.redraw();
    }

    private void leave() {
        position = Optional.empty();
        canvas.redraw();
    }

    private void release(Event event) {
        Spot spot = spot(new Point(event.x, event.y));
        Optional<Gesture> ended = gesture;
        boolean adding = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
        if (palette.active() == Tool.LINK && ended.orElse(null) instanceof Linking linking && !linking.hasLeft()) {
            return;
        }
        gesture = Optional.empty();
        if (dragged && ended.isPresent()) {

            ended.get().end();
        } else if (event.button == 3) {
            objectAt(spot)
                    .filter(editing.selection()::contains)
                    .ifPresentOrElse(
                            _ -> {},
                            () -> editing.select(objectAt(spot).stream().toList()));
            Widgets.popUp(canvas, new ContextMenu(editing, actions, spot)::fill);
        } else if (event.button == 1 && palette.active() != Tool.SELECT) {
            useTool(spot, event.stateMask);
        } else if (event.button == 1 && ended.isPresent() && !adding) {
            editing.select(objectAt(spot).stream().toList());
        }
        canvas.redraw();
    }

    private void useTool(Spot spot, int keys) {
        Tool tool = palette.active();
        if (tool == Tool.STAGE) {
            List<Stage> under = Nodes.stagesOf(objectAt(spot).stream().toList());
            if (under.isEmpty()) {
                editing.status()
                        .complain("a stage belongs to a species: click a node, or inside the frame of a species");
                return;
            }
            Species species = under.getFirst().getSpecies();
            actions.addStage(species, Stages.indexAt(species, spot));
        } else if (tool != Tool.LINK && tool != Tool.SELECT) {
            actions.add(tool, spot);
        }
        if ((keys & SWT.SHIFT) == 0 && tool != Tool.LINK) {
            palette.choose(Tool.SELECT);
        }
    }

    private void doubleClick(Event event) {
        if (event.button == 1 && palette.active() == Tool.SELECT && !overview.isAt(event.x, event.y)) {
            Spot spot = spot(new Point(event.x, event.y));
            Optional<EObject> hit = objectAt(spot);
            gesture = Optional.empty();
            editing.select(hit.stream().toList());
            if (hit.isEmpty()) {
                Widgets.popUp(canvas, new ContextMenu(editing, actions, spot)::offerNewNodes);
            } else {
                canvas.getDisplay().asyncExec(actions::rename);
            }
        }
    }

    private void wheel(Event event, boolean sideways) {
        event.doit = false;
        int pixels = -event.count * WHEEL_PIXELS;
        if ((event.stateMask & SWT.MOD1) != 0) {
            surface.show(surface.view().zoomed(StrictMath.pow(1.06, event.count), event.x, event.y));
        } else {
            surface.show(surface.view().scrolled(sideways ? pixels : 0, sideways ? 0 : pixels));
        }
    }

    private void draw(ScreenPen pen) {
        if (editing.web().nodeCount() == 0) {
            Spot middle = surface.view().area(surface.window()).centre();
            double size = 14 / surface.view().zoom();
            pen.text("Choose Producer on the left, and click here.", middle.plus(0, -size), size, false, Ink.QUIET);
            pen.text("Then drag its + upwards to give it a predator.", middle.plus(0, size), size, false, Ink.QUIET);
        }
        if (gesture.isPresent() && dragged) {
            gesture.get().draw(pen);
        } else if (palette.active() == Tool.SELECT || palette.active() == Tool.LINK) {
            IntStream selected = editing.selectedStages().size() == 1
                    ? IntStream.of(
                            editing.snapshot().number(editing.selectedStages().getFirst()))
                    : IntStream.empty();
            IntStream.concat(selected, position.stream().flatMapToInt(point -> nodeAt(spot(point)).stream()))
                    .distinct()
                    .forEach(node -> drawRing(pen, node));
        } else {
            position.map(this::spot)
                    .ifPresent(spot -> pen.outline(
                            Area.around(spot, Scene.RADIUS),
                            palette.active() == Tool.PRODUCER ? 5 : Scene.RADIUS,
                            Ink.SELECTED,
                            2));
        }
        overview.draw(pen);
    }

    private void drawRing(ScreenPen pen, int node) {
        double half = ringWidth(surface) / 2;
        double radius = surface.scene().radius(node) + half + 1;
        Spot centre = surface.scene().spot(node);
        Spot knob = centre.plus(radius, 0);
        pen.outline(Area.around(centre, radius), radius, Ink.SELECTED.faded(0.14), 2 * half - 1);
        pen.fill(Area.around(knob, 1.2 * half), 1.2 * half, Ink.SELECTED);
        pen.line(List.of(knob.plus(-0.7 * half, 0), knob.plus(0.7 * half, 0)), Ink.PAPER, half / 3, false);
        pen.line(List.of(knob.plus(0, -0.7 * half), knob.plus(0, 0.7 * half)), Ink.PAPER, half / 3, false);
    }
}
