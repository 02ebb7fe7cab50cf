package org.stageweb.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.diagram.canvas.Surface;
import org.stageweb.diagram.canvas.Viewport;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.tests.driver.Bench;

/**
 * Measures the frame rate while the real mouse pans a web of the Weddell Sea's size in a maximised editor. Its name keeps
 * it out of the ordinary tests; docs/drawing.md has the command.
 */
class PanningBenchmark {
    private static final int NODES = 490;
    private static final int LINKS = 16_041;
    private static final double TARGET_FPS = 30;
    private static final long STROKE_NANOS = 1_000_000_000;
    /** From and to, as shares of the canvas. The strokes spiral outwards, so most uncover parts not drawn before. */
    private static final double[][] STROKES = {
        {0.2, 0.5, 0.8, 0.5},
        {0.5, 0.2, 0.5, 0.8},
        {0.8, 0.5, 0.2, 0.5},
        {0.8, 0.5, 0.2, 0.5},
        {0.5, 0.8, 0.5, 0.2},
        {0.5, 0.8, 0.5, 0.2},
        {0.2, 0.2, 0.8, 0.8}
    };

    private final Hand hand = new Hand();
    private final Set<Viewport> painted = ConcurrentHashMap.newKeySet();

    @Test
    void panningHoldsThirtyFramesASecond(@TempDir Path folder) {
        Bench.start();
        Bench.ui(() -> Runs.get().setLive(false));
        Path file = folder.resolve("large.foodweb");
        ModelFiles.save(FoodWebs.toModel(Drafts.cascade(NODES, LINKS, 1)), file);
        OpenEditor editor = OpenEditor.on(file);
        Surface surface = editor.surface();
        Bench.ui(() -> {
            editor.part().getSite().getShell().setMaximized(true);
            Editors.page().toggleZoom(Editors.page().getReference(editor.part()));
            surface.canvas().addListener(SWT.Paint, _ -> painted.add(surface.view()));
        });
        Bench.await(
                "the appraisal",
                () -> editor.pages().editing().appraisal().derived().isPresent());
        LockSupport.parkNanos(2 * STROKE_NANOS);
        double slowest = Double.POSITIVE_INFINITY;
        for (double closer : new double[] {1, 2, 4}) {
            Bench.ui(() -> {
                surface.fit();
                surface.zoom(closer);
            });
            Bench.await("the first picture", () -> painted.contains(surface.view()));
            DoubleSummaryStatistics rates = Arrays.stream(STROKES)
                    .mapToDouble(stroke -> framesPerSecond(editor, stroke))
                    .summaryStatistics();
            Point size = Bench.get(surface.canvas()::getSize);
            System.out.printf(
                    Locale.ROOT,
                    "Panning %d nodes and %d links on %dx%d pixels at zoom %.2f: mean %.0f frames/s, slowest stroke %.0f%n",
                    NODES,
                    LINKS,
                    size.x,
                    size.y,
                    Bench.get(surface::view).zoom(),
                    rates.getAverage(),
                    rates.getMin());
            slowest = Math.min(slowest, rates.getMin());
        }
        assertTrue(slowest >= TARGET_FPS, "the slowest stroke had " + slowest + " frames a second");
    }

    /** Counts the different views that were painted during one drag. */
    private double framesPerSecond(OpenEditor editor, double[] stroke) {
        Point from = editor.canvas(stroke[0], stroke[1]);
        Point to = editor.canvas(stroke[2], stroke[3]);
        hand.move(from);
        hand.press(Hand.RIGHT);
        painted.clear();
        long start = System.nanoTime();
        for (double share = 0; share < 1; share = (double) (System.nanoTime() - start) / STROKE_NANOS) {
            hand.glide(new Point((int) (from.x + share * (to.x - from.x)), (int) (from.y + share * (to.y - from.y))));
            LockSupport.parkNanos(4_000_000);
        }
        double rate = painted.size() * 1e9 / (System.nanoTime() - start);
        hand.release(Hand.RIGHT);
        return rate;
    }
}
