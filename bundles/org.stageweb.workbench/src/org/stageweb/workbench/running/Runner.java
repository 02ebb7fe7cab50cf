package org.stageweb.workbench.running;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunResult;
import org.stageweb.engine.RunSettings;
import org.stageweb.workbench.jobs.Background;

/** Makes single runs in the background. A new request makes the earlier ones stale, and they are cancelled. */
public final class Runner {
    /**
     * A run to make. Its replicate is worked out in the job, since that may read files.
     *
     * @param start the state to start from, if not the model's own
     */
    public record Request(
            String title,
            Optional<Path> webFile,
            Function<Notes, Replicate> replicate,
            boolean live,
            Optional<double[]> start) {
        public Request(String title, Optional<Path> webFile, Function<Notes, Replicate> replicate, boolean live) {
            this(title, webFile, replicate, live, Optional.empty());
        }
    }

    private static final double LIVE_TOLERANCE = 1e-4;
    private static final int PLOTTED_ROWS = 5000;
    /** A stale preview this young may finish: else a slider in steady motion would never get a picture. */
    private static final long GRACE_NANOS = 80_000_000;

    private final Consumer<ShownRun> finished;
    private final Consumer<Request> failed;
    private final Runnable changed;
    private volatile Optional<Request> wanted = Optional.empty();
    private volatile double done;
    private Optional<Request> active = Optional.empty();
    private Optional<String> fault = Optional.empty();

    Runner(Consumer<ShownRun> finished, Consumer<Request> failed, Runnable changed) {
        this.failed = failed;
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
        fault = Optional.empty();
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
        Consumer<RunResult> succeeded = result -> {
            if (wanted.isPresent()) {
                fault = Optional.empty();
                finished.accept(new ShownRun(request.title(), request.webFile(), result, request.live()));
            }
            next(request);
        };
        Consumer<String> broke = message -> {
            if (isWanted(request)) {
                fault = Optional.of(message + (message.matches("(?s).*[.?!]") ? "" : "."));
                failed.accept(request);
            }
            next(request);
        };
        String name = "Running " + request.title();
        if (request.live()) {
            Background.run(name, () -> compute(request, _ -> true), succeeded, broke);
        } else {
            Background.watch(name, task -> compute(request, task), succeeded, broke);
        }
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

    private RunResult compute(Request request, Progress watcher) {
        long start = System.nanoTime();
        Notes notes = new Notes();
        Replicate replicate = request.replicate().apply(notes);
        Progress progress = share -> {
            done = share;
            return watcher.proceed(share)
                    && (isWanted(request) || request.live() && System.nanoTime() - start < GRACE_NANOS);
        };
        RunPlan plan = replicate.plan();
        Optional<RunPlan> whole = withoutWindow(plan);
        if (request.start().isPresent()) {
            Findings findings = new Findings(true);
            Trajectory run = new Replicate(whole.orElse(plan), replicate.seed(), replicate.number())
                    .setup(progress)
                    .from(request.start().get())
                    .run(findings);
            notes.addAll(findings.notes());
            return new RunResult(plan, run, findings, notes);
        }
        if (request.live()) {
            return new Replicate(loose(whole.orElse(plan)), replicate.seed(), replicate.number())
                    .run(Findings.oneOfMany(), notes, progress);
        }
        RunResult result = replicate.run(true, notes, progress);
        return whole.map(other -> new Replicate(other.withAnalyses(List.of()), replicate.seed(), replicate.number())
                        .run(false, new Notes(), progress))
                .map(again -> new RunResult(plan, again.trajectory(), result.findings(), notes))
                .orElse(result);
    }

    /** A window serves the analyses. The plot shows the run from its start, unless that is too many rows. */
    private static Optional<RunPlan> withoutWindow(RunPlan plan) {
        double rows =
                RunSettings.until(plan.settings(), plan.scales()) / RunSettings.every(plan.settings(), plan.scales());
        return plan.settings().get(RunSettings.WINDOW).isPresent() && rows <= PLOTTED_ROWS
                ? Optional.of(plan.set(RunSettings.WINDOW.name(), ""))
                : Optional.empty();
    }

    private static RunPlan loose(RunPlan plan) {
        double tolerance = Math.max(
                LIVE_TOLERANCE,
                RunSettings.tolerance(plan.settings(), plan.scales()).relative());
        return plan.withAnalyses(List.of()).set(RunSettings.LOOSE_TOLERANCE.name(), Numbers.text(tolerance));
    }
}
