package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.cli.Assignments;
import org.stageweb.cli.ImportOptions;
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

@Command(description = "Write a web in another format, with a stage structure applied if you name one.")
public final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "Any file or folder that can be imported.")
    Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "Its ending picks the format; none gives a web folder.")
    Path target = Path.of("");

    @Option(names = "--to", paramLabel = "ID", description = "The format to write, whatever the ending.")
    String format = "";

    @Option(names = "--structure", paramLabel = "ID", description = "A stage structure to apply.")
    String structure = RunPlan.NO_STRUCTURE;

    @Option(names = "--seed", paramLabel = "N", description = "Seed for the stage structure. Default: 1.")
    long seed = 1;

    @Mixin
    Assignments assignments = new Assignments();

    @Mixin
    ImportOptions importOptions = new ImportOptions();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        Notes notes = new Notes();
        Web web = importOptions.read(source, notes);
        if (!RunPlan.NO_STRUCTURE.equals(structure)) {
            RunPlan plan = RunPlan.of(web, Configured.of(Kind.MODEL, Defaults.id(Kind.MODEL)));
            web = new Replicate(assignments.applyTo(plan.withStructure(Plans.structure(structure))), seed, 1)
                    .web(false, notes);
        } else if (!assignments.asMap().isEmpty()) {
            throw new InputException("--set gives parameters of a stage structure here, so it needs --structure");
        }
        WebFiles.write(web, target, format, notes);
        print(notes, err);
        return 0;
    }
}
