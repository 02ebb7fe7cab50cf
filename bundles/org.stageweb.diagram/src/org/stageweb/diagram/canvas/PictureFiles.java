package org.stageweb.diagram.canvas;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Legend;
import org.stageweb.edit.scene.Look;
import org.stageweb.edit.scene.Picture;
import org.stageweb.edit.scene.SvgPen;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.jobs.Background;

/** Saves the diagram as it is shown, with its selection and its moment of a run. */
public final class PictureFiles {
    private static final double PNG_ZOOM = 2;
    private static final double MOST_PIXELS_ACROSS = 4000;

    private PictureFiles() {}

    /** Writes a PNG if the file is named so, and otherwise an SVG. It returns before the file is written. */
    public static void export(Look look, Path file, Runnable done) {
        Consumer<Runnable> inBackground = writing -> Background.run(
                "Exporting " + FileNames.name(file),
                () -> {
                    writing.run();
                    return file;
                },
                _ -> done.run());
        if (FileNames.endsWith(file, ".png")) {
            paint(
                    look,
                    pixels -> inBackground.accept(() -> {
                        ImageLoader loader = new ImageLoader();
                        loader.data = new ImageData[] {pixels};
                        AtomicFiles.write(file, out -> loader.save(out, SWT.IMAGE_PNG));
                    }));
        } else {
            inBackground.accept(() -> AtomicFiles.writeText(file, out -> out.write(SvgPen.document(look))));
        }
    }

    private static void paint(Look look, Consumer<ImageData> painted) {
        Legend legend = new Legend(look);
        Area all = legend.under(Picture.bounds(look.scene(), 1));
        double zoom = Math.min(PNG_ZOOM, MOST_PIXELS_ACROSS / Math.max(all.width(), all.height()));
        Rectangle size =
                new Rectangle(0, 0, Math.max(1, (int) (all.width() * zoom)), Math.max(1, (int) (all.height() * zoom)));
        Viewport view = new Viewport(zoom, (int) (all.left() * zoom), (int) (all.top() * zoom));
        Tiles tiles = new Tiles(new Picture(look, 1), zoom, 1);
        inSteps(() -> tiles.prepareOne(view, size, 0), () -> {
            Image image = new Image(Display.getCurrent(), size.width, size.height);
            GC gc = new GC(image);
            tiles.draw(gc, view, size);
            tiles.dispose();
            try (ScreenPen pen = new ScreenPen(gc, view)) {
                legend.draw(pen, all);
            }
            gc.dispose();
            painted.accept(image.getImageData());
            image.dispose();
        });
    }

    /** Text must be drawn on the UI thread, so the window gets its turn between steps. */
    private static void inSteps(BooleanSupplier step, Runnable last) {
        if (step.getAsBoolean()) {
            Display.getCurrent().timerExec(1, () -> inSteps(step, last));
        } else {
            last.run();
        }
    }
}
