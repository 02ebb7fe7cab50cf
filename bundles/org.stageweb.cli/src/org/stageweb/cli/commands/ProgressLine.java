package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Notes;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunResult;
import org.stageweb.experiment.Tally;

/** Shows how far an experiment is: a bar that redraws itself in a terminal, and now and then a plain line in a pipe. */
final class ProgressLine implements Consumer<Tally>, AutoCloseable {
    private static final int BAR_WIDTH = 16;
    private static final int TICK_MILLIS = 250;
    private static final double NEARLY_ALL = 0.999;
    private static final long FIRST_LINE_NANOS = 2_000_000_000L;
    private static final long MAX_LINE_NANOS = 60_000_000_000L;

    private final PrintWriter err;
    private final boolean terminal = Boolean.getBoolean("stageweb.terminal");
    private long interval = FIRST_LINE_NANOS;
    private long lastLine = System.nanoTime();
    private int drawnLength;

    ProgressLine(PrintWriter err) {
        this.err = err;
    }

    /** Makes one run for a person to look at. If it takes long, its progress shows, also while an analysis works. */
    static RunResult run(Replicate replicate, Notes notes, PrintWriter err) {
        AtomicReference<Double> covered = new AtomicReference<>(0.0);
        Thread ticker = Thread.ofPlatform().daemon().start(() -> tick(covered, err));
        try {
            return replicate.run(true, notes, share -> {
                covered.set(share);
                return true;
            });
        } finally {
            ticker.interrupt();
            try {
                ticker.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static void tick(AtomicReference<Double> covered, PrintWriter err) {
        long start = System.nanoTime();
        try (ProgressLine line = new ProgressLine(err)) {
            Thread.sleep(FIRST_LINE_NANOS / 1_000_000);
            while (true) {
                double share = Math.min(1, covered.get());
                String stage = (share > NEARLY_ALL ? "finishing" : "running") + ", for "
                        + Tally.duration((System.nanoTime() - start) / 1e9);
                line.accept(new Tally(0, 0, 0, share, Double.NaN, stage));
                Thread.sleep(TICK_MILLIS);
            }
        } catch (InterruptedException e) {
            // The run is over.
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void accept(@Nullable Tally tally) {
        if (tally == null) {
            return;
        }
        String text = (int) (100 * tally.share()) + "%  " + tally;
        if (terminal) {
            int filled = (int) (BAR_WIDTH * tally.share());
            draw("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text);
        } else if (System.nanoTime() - lastLine > interval) {
            err.println(text);
            lastLine = System.nanoTime();
            interval = Math.min(interval * 3 / 2, MAX_LINE_NANOS);
        }
    }

    private void draw(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())) + (line.isEmpty() ? "\r" : ""));
        err.flush();
        drawnLength = line.length();
    }

    /** Wipes the bar. */
    @Override
    public void close() {
        if (drawnLength > 0) {
            draw("");
        }
    }
}
