package org.stageweb.diagram.canvas;

import java.util.LinkedHashMap;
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
import org.stageweb.workbench.parts.Colours;

/** A dense web's picture, kept in squares once drawn, so that panning only has to draw those that come into view. */
final class Tiles {
    private static final int SIDE = 256;
    private static final int MOST_KEPT = 200;
    private static final PaletteData GREYS = greys();

    private final Picture picture;
    private final Haze haze;
    private final double zoom;
    /** Least recently used first. */
    private final LinkedHashMap<Point, Image> images = new LinkedHashMap<>(16, 0.75f, true);

    Tiles(Picture picture, double zoom) {
        this.picture = picture;
        this.zoom = zoom;
        haze = new Haze(picture.look(), zoom);
    }

    private static PaletteData greys() {
        return new PaletteData(IntStream.range(0, 256)
                .mapToObj(opacity -> Colours.of(Ink.PAPER.tinted(Ink.QUIET, opacity / 255.0).rgb()).getRGB())
                .toArray(RGB[]::new));
    }

    /** Draws the squares that touch some pixels of a view at this zoom. */
    void draw(GC gc, Viewport view, Rectangle pixels) {
        for (int row = Math.floorDiv(view.top() + pixels.y, SIDE); row * SIDE < view.top() + pixels.y + pixels.height; row++) {
            for (int column = Math.floorDiv(view.left() + pixels.x, SIDE); column * SIDE < view.left() + pixels.x + pixels.width; column++) {
                Image image = images.computeIfAbsent(new Point(column * SIDE, row * SIDE), this::render);
                gc.drawImage(image, column * SIDE - view.left(), row * SIDE - view.top());
                if (images.size() > MOST_KEPT) {
                    images.pollFirstEntry().getValue().dispose();
                }
            }
        }
    }

    private Image render(Point corner) {
        Display display = Display.getCurrent();
        Image veil = new Image(display, new ImageData(SIDE, SIDE, 8, GREYS, 1, haze.square(corner.x, corner.y, SIDE)));
        Image tile = new Image(display, SIDE, SIDE);
        GC gc = new GC(tile);
        gc.drawImage(veil, 0, 0);
        Viewport view = new Viewport(zoom, corner.x, corner.y);
        try (ScreenPen pen = new ScreenPen(gc, view)) {
            picture.draw(pen, view.area(new Rectangle(0, 0, SIDE, SIDE)));
        }
        gc.dispose();
        veil.dispose();
        return tile;
    }

    void dispose() {
        images.values().forEach(Image::dispose);
    }
}
