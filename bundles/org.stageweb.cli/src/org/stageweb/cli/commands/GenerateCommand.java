package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.cli.Assignments;
import org.stageweb.cli.Subcommand;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Defaults;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WebFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Draw a random web and write it to a file.")
public final class GenerateCommand extends Subcommand {
    @Parameters(paramLabel = "GENERATOR", description = "The id of a generator, such as niche.")
    String generator = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Written as convert does.")
    Path target = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "Seed of all random draws. Default: 1.")
    long seed = 1;

    @Option(names = "--replicate", paramLabel = "R", description = "Which replicate of that seed. Default: 1.")
    int replicate = 1;

    @Option(names = "--structure", paramLabel = "ID", description = "A stage structure to apply.")
    String structure = RunPlan.NO_STRUCTURE;

    @Option(
            names = "--model",
            paramLabel = "ID",
            description = "Also draw this model's random traits, as experiments do.")
    String model = "";

    @Option(names = "--to", paramLabel = "ID", description = "The format to write, whatever the ending.")
    String format = "";

    @Mixin
    Assignments assignments = new Assignments();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        if (replicate < 1) {
            throw new InputException("--replicate must be at least 1, not " + replicate);
        }
        RunPlan plan = RunPlan.of(
                        Configured.of(Kind.GENERATOR, generator),
                        Configured.of(Kind.MODEL, model.isEmpty() ? Defaults.id(Kind.MODEL) : model))
                .withStructure(Plans.structure(structure));
        Notes notes = new Notes();
        Web web = new Replicate(assignments.applyTo(plan), seed, replicate).web(!model.isEmpty(), notes);
        WebFiles.write(web, target, format, notes);
        print(notes, err);
        return 0;
    }
}
