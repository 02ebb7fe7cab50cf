package org.stageweb.workbench.findings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.engine.Plugins;
import org.stageweb.experiment.ExperimentRun;
import org.stageweb.experiment.Overrides;
import org.stageweb.experiment.papers.Claim;
import org.stageweb.experiment.papers.Reproduction;
import org.stageweb.experiment.results.Results;
import org.stageweb.experiment.results.Shard;
import org.stageweb.workbench.files.UserState;

/** Checks a paper's claims at a small size, as {@code stageweb reproduce --quick} does. */
public final class ReproduceAction {
    private ReproduceAction() {}

    /** Runs or resumes it in the state folder, and shows the claims. */
    public static void run(String paper, String title) {
        Path folder = UserState.get().folder().resolve("reproductions").resolve(paper + "-" + Plugins.productVersion());
        Inquiry.run(
                title + ", quick reproduction",
                "Running the main experiment of " + title + " at a small size\u2026",
                folder,
                inquiry -> {
                    Notes notes = new Notes();
                    return findings(new Reproduction(
                                    paper,
                                    folder,
                                    new Reproduction.Scope(true, OptionalInt.empty()),
                                    Overrides.NONE,
                                    notes)
                            .run(part -> sit(part, inquiry), notes)
                            .orElseThrow(CancellationException::new));
                });
    }

    private static Optional<Results> sit(Reproduction.Part part, Inquiry inquiry) {
        try (ExperimentRun run = ExperimentRun.open(part.experiment(), part.folder(), Shard.WHOLE, new Notes())) {
            return run.run(Runtime.getRuntime().availableProcessors(), tally -> {
                inquiry.tell(tally.toString());
                if (!inquiry.proceed(tally.share())) {
                    run.cancel();
                }
            });
        }
    }

    private static Findings findings(List<Claim> claims) {
        Findings findings = new Findings(true);
        findings.verdict("claims", Reproduction.verdict(claims));
        findings.notes()
                .warn("This is the main experiment only, at a small size. 'stageweb reproduce' runs the whole paper.");
        findings.add(new Table(
                "claims",
                List.of("claim", "published", "measured", "replicates", "agrees", "in_range", "statement"),
                claims.stream()
                        .map(claim -> List.of(
                                claim.id(),
                                claim.published(),
                                Numbers.text(claim.measured()),
                                Integer.toString(claim.replicates()),
                                text(claim.agrees()),
                                text(claim.inRange()),
                                claim.statement()))
                        .toList()));
        return findings;
    }

    private static String text(Claim.Check check) {
        return check.passed().map(String::valueOf).orElse("NA");
    }
}
