package org.stageweb.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.stageweb.diagram.common.Editing;
import org.stageweb.diagram.common.Page;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.workbench.widgets.Widgets;

/** The diagram's own keys. Those of the Edit menu come through {@link Page}. */
final class Keyboard {
    /** One step of the zoom. */
    static final double ZOOM = 1.25;

    private static final int PAN_PIXELS = 60;
    private static final double NUDGE = 8;
    private static final Map<Integer, Spot> ARROWS = Map.of(
            SWT.ARROW_LEFT,
            new Spot(-1, 0),
            SWT.ARROW_RIGHT,
            new Spot(1, 0),
            SWT.ARROW_UP,
            new Spot(0, -1),
            SWT.ARROW_DOWN,
            new Spot(0, 1));

    private final Editing editing;
    private final Surface surface;
    private final Pointer pointer;
    private final Actions actions;
    private final ToolPalette palette;
    /** The node whose links N steps through. */
    private Optional<Stage> hub = Optional.empty();

    Keyboard(Editing editing, Surface surface, Pointer pointer, Actions actions, ToolPalette palette) {
        this.editing = editing;
        this.surface = surface;
        this.pointer = pointer;
        this.actions = actions;
        this.palette = palette;
        surface.canvas().addListener(SWT.KeyDown, this::press);
        surface.canvas()
                .addListener(
                        SWT.Traverse,
                        event -> event.doit =
                                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        surface.canvas().addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_KEYBOARD) {
                Widgets.popUp(surface.canvas(), new ContextMenu(editing, actions, pointer.place())::fill);
            }
        });
    }

    private void press(Event event) {
        if (ARROWS.containsKey(event.keyCode)) {
            arrow(ARROWS.get(event.keyCode), event.stateMask);
        } else if (event.character == '+' || event.character == '=') {
            surface.zoom(ZOOM);
        } else if (event.character == '-') {
            surface.zoom(1 / ZOOM);
        } else if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
            // The key must not also land in the name field that it opens.
            event.doit = !type(Character.toLowerCase(event.character));
        }
    }

    private boolean type(char key) {
        switch (key) {
            case 'p' -> actions.add(Tool.PRODUCER, pointer.place());
            case 'c' -> actions.add(Tool.CONSUMER, pointer.place());
            case 'd' -> actions.add(Tool.DETRITUS, pointer.place());
            case 'f' -> actions.add(Tool.STAGED, pointer.place());
            case 's' -> onSelection(actions::addStage, Tool.STAGE);
            case 'l' -> onSelection(actions::chooseLinks, Tool.LINK);
            case 'n' -> selectNextLink();
            case 'r' -> actions.reverse();
            case 'g' -> actions.group();
            case '2', '3' -> actions.split(key - '0');
            case 't' -> actions.layOut(Ranking.TROPHIC_LEVEL);
            case 'm' -> actions.layOut(Ranking.BODY_MASS);
            case '0' -> surface.fit();
            case '1' -> surface.zoom(1 / surface.view().zoom());
            case SWT.CR -> actions.rename();
            case SWT.BS -> actions.delete();
            case SWT.ESC -> editing.select(pointer.cancel() ? editing.selection() : List.of());
            default -> {
                return false;
            }
        }
        return true;
    }

    private void onSelection(Runnable action, Tool otherwise) {
        if (editing.selectedStages().isEmpty()) {
            palette.choose(otherwise);
        } else {
            action.run();
        }
    }

    private void arrow(Spot direction, int keys) {
        List<Stage> stages = editing.selectedStages();
        Scene scene = surface.scene();
        if ((keys & SWT.ALT) != 0) {
            surface.show(surface.view().scrolled((int) direction.x() * PAN_PIXELS, (int) direction.y() * PAN_PIXELS));
        } else if ((keys & SWT.MOD1) != 0) {
            editing.edit("Move", () -> Nodes.move(stages, direction.times(NUDGE)));
        } else {
            Spot middle = surface.view().area(surface.window()).centre();
            OptionalInt next = stages.isEmpty()
                    ? scene.nodeAt(middle, Double.POSITIVE_INFINITY)
                    : scene.neighbour(editing.snapshot().number(stages.getLast()), direction);
            next.ifPresent(node -> {
                List<Stage> chosen = new ArrayList<>((keys & SWT.SHIFT) != 0 ? stages : List.of());
                chosen.remove(editing.snapshot().stages().get(node));
                chosen.add(editing.snapshot().stages().get(node));
                editing.select(chosen);
                surface.reveal(scene.spot(node));
                editing.status().hint(Hints.of(editing, surface.look(), Optional.of(chosen.getLast())));
            });
        }
    }

    private void selectNextLink() {
        hub = editing.selectedStages().stream().findFirst().or(() -> hub);
        List<FeedingLink> links = editing.snapshot().links().stream()
                .filter(link -> hub.filter(stage -> link.getConsumer() == stage || link.getResource() == stage)
                        .isPresent())
                .toList();
        if (!links.isEmpty()) {
            int now = editing.selected(FeedingLink.class).stream()
                    .findFirst()
                    .map(links::indexOf)
                    .orElse(-1);
            FeedingLink next = links.get((now + 1) % links.size());
            editing.select(List.of(next));
            editing.status().hint(Hints.of(editing, surface.look(), Optional.of(next)));
        }
    }
}
