package org.stageweb.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that turn a web into one run. They override the web's own {@code run.properties}. */
public final class RunOptions {
    @Option(names = "--model", paramLabel = "ID", description = "The model. Default: atn.")
    String model = "";

    @Option(names = "--structure", paramLabel = "ID", description = "A stage structure to apply first.")
    String structure = "";

    @Option(names = "--solver", paramLabel = "ID", description = "The solver. Default: auto.")
    String solver = "";

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all random draws. Default: 1.")
    long seed = 1;

    @Option(names = "--until", paramLabel = "T", description = "End of the run, in the model's time.")
    String until = "";

    @Option(names = "--every", paramLabel = "T", description = "Time between output rows.")
    String every = "";

    @Option(names = "--tolerance", paramLabel = "X", description = "Relative tolerance of the solver.")
    String tolerance = "";

    @Option(names = "--absolute-tolerance", paramLabel = "X", description = "Default: a millionth of the relative one.")
    String absoluteTolerance = "";

    @Option(
            names = "--event",
            paramLabel = "ID",
            description = "Add an event; may be repeated. Give its parameters with --set ID.KEY=VALUE.")
    List<String> events = new ArrayList<>();

    @Mixin
    Assignments assignments = new Assignments();

    @Mixin
    ImportOptions importOptions = new ImportOptions();

    /** Reads the web and makes replicate 1 of the run that the flags ask for, with these analyses. */
    public Replicate replicate(Path source, List<String> analyses, Notes notes) {
        RunPlan plan = Plans.forWeb(importOptions.read(source, notes), model, structure, solver, notes)
                .withEvents(
                        events.stream().map(id -> Configured.of(Kind.EVENT, id)).toList())
                .withAnalyses(analyses.stream()
                        .map(id -> Configured.of(Kind.ANALYSIS, id))
                        .toList());
        plan = assignments.applyTo(plan);
        plan = set(plan, RunSettings.UNTIL, until);
        plan = set(plan, RunSettings.EVERY, every);
        plan = set(plan, RunSettings.TOLERANCE, tolerance);
        return new Replicate(set(plan, RunSettings.ABSOLUTE_TOLERANCE, absoluteTolerance), seed, 1);
    }

    private static RunPlan set(RunPlan plan, Parameter<?> parameter, String value) {
        return value.isEmpty() ? plan : plan.set("run." + parameter.name(), value);
    }
}
