package org.stageweb.diagram.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.WebRules;
import org.stageweb.diagram.common.Editing;
import org.stageweb.diagram.common.InlineText;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Emphasis;
import org.stageweb.edit.scene.Ink;
import org.stageweb.edit.scene.Legend;
import org.stageweb.edit.scene.Lens;
import org.stageweb.edit.scene.Look;
import org.stageweb.edit.scene.Measures;
import org.stageweb.edit.scene.Picture;
import org.stageweb.edit.scene.Replay;
import org.stageweb.edit.scene.SavedView;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Shading;
import org.stageweb.edit.scene.Spot;
import org.stageweb.workbench.widgets.Colours;

/** The canvas that shows the diagram, with its zoom and scroll. What the pointer is doing is drawn on top. */
public final class Surface {
    private static final int IDLE_MILLIS = 30;
    private static final int LEAST_HEIGHT_FOR_LEGEND = 420;

    private final Runnable preparing = this::prepare;
    private final Editing editing;
    private final Canvas canvas;
    private Consumer<ScreenPen> overlay = _ -> {};
    private Optional<Replay.Moment> moment = Optional.empty();
    private Viewport view = new Viewport(1, 0, 0);
    /** Whether the view follows the size of the window, as it does until the user takes over. */
    private boolean fitted = true;

    private Look look;
    private List<WebRules.Problem> marked = List.of();
    private Picture picture;
    private Scene drawn;
    private Measures measures;
    private Shading shading = Shading.NONE;
    private Optional<Lens> chosen = Optional.empty();
    private Optional<Lens> applied = Optional.empty();
    private Optional<Tiles> tiles = Optional.empty();

    Surface(Composite parent, Editing editing) {
        this.editing = editing;
        canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        drawn = editing.snapshot().scene();
        measures = editing.measures();
        look = Look.plain(drawn);
        picture = new Picture(look, 1);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, _ -> {
            if (fitted) {
                fit();
            }
        });
        canvas.addListener(SWT.Dispose, _ -> tiles.ifPresent(Tiles::dispose));
        editing.listen(canvas, this::update);
        update();
    }

    public Canvas canvas() {
        return canvas;
    }

    public Viewport view() {
        return view;
    }

    public Look look() {
        return look;
    }

    Picture picture() {
        return picture;
    }

    Scene scene() {
        return look.scene();
    }

    Rectangle window() {
        return canvas.getClientArea();
    }

    void setOverlay(Consumer<ScreenPen> overlay) {
        this.overlay = overlay;
    }

    /** Shows a moment of a run on the web as it is now, or ends the replay. */
    public void replay(Optional<Replay.Moment> shown) {
        if (!shown.equals(moment)) {
            moment = shown;
            update();
            editing.status().hint(Hints.of(editing, look, Optional.empty()));
        }
    }

    /** What colour and size show. */
    public Lens lens() {
        return chosen.orElse(Lens.usual(editing.web()));
    }

    public void setLens(Lens lens) {
        chosen = Optional.of(lens);
        update();
        if (fitted) {
            fit();
        }
    }

    /** Takes a view's colours and sizes, and shows its nodes with their prey and predators. */
    public void show(SavedView saved) {
        setLens(saved.lens());
        List<Integer> nodes = saved.nodes(editing.web());
        editing.select(nodes.stream().map(editing.snapshot().stages()::get).toList());
        editing.web()
                .nodes()
                .filter(look::isLit)
                .mapToObj(node -> scene().frame(editing.web().speciesIndex(node)))
                .reduce(Area::union)
                .ifPresentOrElse(area -> show(Viewport.fitting(area.grown(area.width() / 20 + 30), room())), this::fit);
        if (nodes.size() < saved.focus().size()) {
            editing.tell("The web no longer has " + Notes.count(saved.focus().size() - nodes.size(), "node")
                    + " of this view.");
        }
    }

    private void update() {
        Emphasis emphasis = editing.snapshot().emphasis(editing.selection());
        boolean edited = drawn != editing.snapshot().scene();
        if (edited) {
            drawn = editing.snapshot().scene();
            fitted = false;
            moment = Optional.empty();
        }
        Scene scene = look.scene();
        if (edited || !measures.equals(editing.measures()) || !applied.equals(Optional.of(lens()))) {
            // Each move of a slider brings new measures, which seldom change the picture.
            String mass = Trait.BODY_MASS.name();
            if (edited || !measures.find(mass).equals(editing.measures().find(mass))) {
                scene = new Scene(editing.measures().weighed(), drawn.spots());
            }
            measures = editing.measures();
            applied = Optional.of(lens());
            shading = new Shading(lens(), measures);
        }
        if (scene != look.scene()
                || !shading.looksLike(look.shading())
                || !emphasis.equals(look.emphasis())
                || !marked.equals(editing.problems())
                || !moment.equals(look.moment())) {
            marked = editing.problems();
            look = new Look(scene, emphasis, marked, moment, shading);
            renew();
        }
    }

    private void renew() {
        picture = new Picture(look, view.zoom());
        tiles.ifPresent(Tiles::dispose);
        tiles = Optional.empty();
        canvas.redraw();
    }

    void show(Viewport next) {
        boolean zoomed = next.zoom() != view.zoom();
        view = next;
        fitted = false;
        InlineText.finishIn(canvas);
        if (zoomed) {
            renew();
        }
        canvas.redraw();
    }

    private boolean hasRoomForLegend() {
        return window().height >= LEAST_HEIGHT_FOR_LEGEND / (chosen.isPresent() || scene().isDense() ? 2 : 1);
    }

    /** The part of the window that the legend leaves free. */
    private Rectangle room() {
        Rectangle room = window();
        room.height -= hasRoomForLegend() ? (int) new Legend(look).height(room.width) : 0;
        return room;
    }

    /** The width over the height of the room for nodes, beside the names of the bands. */
    double shape() {
        Rectangle room = room();
        return Math.clamp((room.width - 100.0) / Math.max(1, room.height - 20), 0.7, 6);
    }

    /** Shows the whole web. */
    public void fit() {
        Rectangle room = room();
        if (room.height > LEAST_HEIGHT_FOR_LEGEND / 4) {
            editing.document().fill(shape());
        }
        Viewport next = new Viewport(1, 0, 0);
        // Margins hold text, which does not shrink with the zoom, so the fit is found in a few rounds.
        for (int round = 0; round < 3 && editing.web().nodeCount() > 0; round++) {
            next = Viewport.fitting(Picture.bounds(scene(), next.zoom()), room);
        }
        show(next);
        fitted = true;
    }

    /** Zooms about the middle of the window. */
    public void zoom(double factor) {
        show(view.zoomed(factor, window().width / 2, window().height / 2));
    }

    /** Scrolls to a spot unless it is well inside the window. */
    void reveal(Spot spot) {
        if (!view.area(window()).grown(-12 / view.zoom()).contains(spot)) {
            show(view.centredOn(spot, window()));
        }
    }

    /** Uses a pause to draw what the next pan will uncover, a square at a time so that the window stays responsive. */
    private void prepare() {
        if (!canvas.isDisposed()
                && tiles.filter(kept -> kept.prepareOne(view, window(), Tiles.AHEAD))
                        .isPresent()) {
            canvas.getDisplay().timerExec(1, preparing);
        }
    }

    private void paint(GC gc) {
        if (scene().isDense()) {
            tiles = tiles.or(() -> Optional.of(
                    new Tiles(picture, view.zoom(), canvas.getMonitor().getZoom() > 100 ? 2 : 1)));
            tiles.orElseThrow().draw(gc, view, window());
            canvas.getDisplay().timerExec(IDLE_MILLIS, preparing);
        } else {
            gc.setBackground(Colours.of(Ink.PAPER.rgb()));
            gc.fillRectangle(window());
        }
        try (ScreenPen pen = new ScreenPen(gc, view)) {
            if (!scene().isDense()) {
                picture.draw(pen, view.area(window()));
            }
            overlay.accept(pen);
        }
        if (hasRoomForLegend()) {
            Viewport pixels = new Viewport(1, 0, 0);
            try (ScreenPen pen = new ScreenPen(gc, pixels)) {
                new Legend(look).draw(pen, pixels.area(window()));
            }
        }
    }
}
