package org.stageweb.diagram.canvas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.stageweb.edit.scene.Haze;
import org.stageweb.edit.scene.Ink;
import org.stageweb.edit.scene.Picture;
import org.stageweb.workbench.widgets.Colours;

/** A dense web's picture, kept in squares once drawn, so that panning only has to draw those that come into view. */
final class Tiles {
    private static final int SIDE = 256;
    /** How far beyond the window squares are worth preparing. */
    static final int AHEAD = 2 * SIDE;

    private static final int LEAST_KEPT = 200;
    private static final PaletteData GREYS = greys();

    private final Picture picture;
    private final Haze haze;
    private final double zoom;
    private final int density;
    /** Least recently used first. */
    private final LinkedHashMap<Point, Image> images = new LinkedHashMap<>(16, 0.75f, true);

    /** @param density how many pixels of the screen make one of the window, each way */
    Tiles(Picture picture, double zoom, int density) {
        this.density = density;
        this.picture = picture;
        this.zoom = zoom;
        haze = new Haze(picture.look(), zoom * density);
    }

    private static PaletteData greys() {
        return new PaletteData(IntStream.range(0, 256)
                .mapToObj(opacity -> Colours.of(
                                Ink.PAPER.tinted(Ink.QUIET, opacity / 255.0).rgb())
                        .getRGB())
                .toArray(RGB[]::new));
    }

    /** Draws the squares that show in a window. */
    void draw(GC gc, Viewport view, Rectangle window) {
        for (Point corner : corners(view, window, 0)) {
            gc.drawImage(
                    images.computeIfAbsent(corner, this::render),
                    0,
                    0,
                    SIDE * density,
                    SIDE * density,
                    corner.x - view.left(),
                    corner.y - view.top(),
                    SIDE,
                    SIDE);
        }
        int room = Math.max(LEAST_KEPT, 2 * corners(view, window, AHEAD).size());
        while (images.size() > room) {
            images.pollFirstEntry().getValue().dispose();
        }
    }

    /** Prepares the nearest missing square within some pixels of a window, and tells whether there was one. */
    boolean prepareOne(Viewport view, Rectangle window, int reach) {
        Optional<Point> missing = IntStream.of(reach / 2, reach)
                .mapToObj(margin -> corners(view, window, margin))
                .flatMap(List::stream)
                .filter(corner -> !images.containsKey(corner))
                .findFirst();
        missing.ifPresent(corner -> images.put(corner, render(corner)));
        return missing.isPresent();
    }

    private static List<Point> corners(Viewport view, Rectangle window, int margin) {
        List<Point> corners = new ArrayList<>();
        for (int y = Math.floorDiv(view.top() - margin, SIDE) * SIDE;
                y < view.top() + window.height + margin;
                y += SIDE) {
            for (int x = Math.floorDiv(view.left() - margin, SIDE) * SIDE;
                    x < view.left() + window.width + margin;
                    x += SIDE) {
                corners.add(new Point(x, y));
            }
        }
        return corners;
    }

    private Image render(Point corner) {
        Display display = Display.getCurrent();
        int side = SIDE * density;
        Viewport view = new Viewport(zoom * density, corner.x * density, corner.y * density);
        Image veil =
                new Image(display, new ImageData(side, side, 8, GREYS, 1, haze.square(view.left(), view.top(), side)));
        Image tile = new Image(display, side, side);
        GC gc = new GC(tile);
        gc.drawImage(veil, 0, 0);

        try (ScreenPen pen = new ScreenPen(gc, view)) {
            picture.draw(pen, view.area(new Rectangle(0, 0, side, side)));
        }
        gc.dispose();
        veil.dispose();
        return tile;
    }

    void dispose() {
        images.values().forEach(Image::dispose);
    }
}
