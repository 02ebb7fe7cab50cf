package org.stageweb.workbench.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunResult;
import org.stageweb.engine.RunSettings;

/** Makes single runs in the background. A new request makes the earlier ones stale, and they are cancelled. */
public final class Runner {
    /** A run to make. Its replicate is worked out in the job, since that may read files. */
    public record Request(String title, Optional<Path> webFile, Function<Notes, Replicate> replicate, boolean live) {}

    private static final double LIVE_TOLERANCE = 1e-4;
private static final int PREVIEW_ROWS = 2000;
    /** A stale preview this young may finish: else a slider in steady motion would never get a picture. */
    private static final long GRACE_NANOS = 80_000_000;

    private final Consumer<ShownRun> finished;
    private final Runnable changed;
    private volatile Optional<Request> wanted = Optional.empty();
    private volatile double done;
    private Optional<Request> active = Optional.empty();
    private Optional<String> fault = Optional.empty();

    Runner(Consumer<ShownRun> finished, Runnable changed) {
        this.finished = finished;
        this.changed = changed;
    }

    public void start(Request request) {
        wanted = Optional.of(request);
        if (active.isEmpty()) {
            launch(request);
        }
        changed.run();
    }

    public void stop() {
        wanted = Optional.empty();
        changed.run();
    }

    /** The run that is being waited for. */
    public Optional<Request> running() {
        return wanted;
    }

    /** The share of its horizon that the run has covered. */
    public double done() {
        return done;
    }

    /** Why the latest run gave no result. */
    public Optional<String> fault() {
        return fault;
    }

    private void launch(Request request) {
        active = Optional.of(request);
        done = 0;
        Background.run("Running " + request.title(), () -> compute(request), result -> {
            if (wanted.isPresent()) {
                fault = Optional.empty();
                finished.accept(new ShownRun(request.title(), request.webFile(), result, request.live()));
            }
            next(request);
        }, message -> {
            if (isWanted(request)) {
                fault = Optional.of(message);
            }
            next(request);
        });
    }

    private void next(Request ended) {
        active = Optional.empty();
        if (isWanted(ended)) {
            wanted = Optional.empty();
        }
        wanted.ifPresent(this::launch);
        changed.run();
    }

    private boolean isWanted(Request request) {
        return wanted.filter(latest -> latest == request).isPresent();
    }

    private RunResult compute(Request request) {
        long start = System.nanoTime();
        Notes notes = new Notes();
        Replicate replicate = request.replicate().apply(notes);
        if (request.live()) {
            replicate = new Replicate(preview(replicate.plan()), replicate.seed(), replicate.number());
        }
        return replicate.run(true, notes, share -> {
            done = share;
            return isWanted(request) || request.live() && System.nanoTime() - start < GRACE_NANOS;
        });
    }

    private static RunPlan preview(RunPlan plan) {
        double tolerance = Math.max(LIVE_TOLERANCE, RunSettings.tolerance(plan.settings(), plan.scales()).relative());
        RunPlan quick = plan.withAnalyses(List.of()).set(RunSettings.LOOSE_TOLERANCE.name(), Numbers.text(tolerance));
// A window serves the analyses. A preview has none, so it shows the whole run if that is not too many rows.
double rows = RunSettings.until(plan.settings(), plan.scales()) / RunSettings.every(plan.settings(), plan.scales());
return rows <= PREVIEW_ROWS ? quick.set(RunSettings.WINDOW.name(), "") : quick;
    }
}
