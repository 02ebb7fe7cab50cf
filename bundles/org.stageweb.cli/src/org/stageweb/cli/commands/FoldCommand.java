package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.web.Web;
import org.stageweb.cli.ImportOptions;
import org.stageweb.cli.Subcommand;
import org.stageweb.edit.scene.Folding;
import org.stageweb.edit.scene.Measures;
import org.stageweb.engine.WebFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Fold a web's nodes into groups, and write the web of the groups.")
public final class FoldCommand extends Subcommand {
    private static final Parameter<Integer> GROUPS = Parameter.integer("--groups", 12, Range.between(1, 1000));

    @Parameters(paramLabel = "WEB", description = "Any file or folder that can be imported.")
    Path source = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Its ending picks the format; none gives a web folder.")
    Path target = Path.of("");

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "similarity (the default), species, level, role or a column of the nodes.")
    String by = Measures.SIMILARITY;

    @Option(
            names = "--groups",
            paramLabel = "N",
            description = "How many groups of similar nodes, or classes of a number. Default: 12.")
    String groups = "";

    @Mixin
    ImportOptions importOptions = new ImportOptions();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        int count = GROUPS.read(groups.isEmpty() ? GROUPS.defaultText() : groups);
        Notes notes = new Notes();
        Web web = importOptions.read(source, notes);
        Web folded = Folding.web(web, Folding.groups(Measures.of(web), by, count), notes);
        if (!groups.isEmpty() && folded.nodeCount() != count) {
            notes.warn("Folding by " + by + " gives " + Notes.count(folded.nodeCount(), "group") + ", not " + count
                    + ": equal values stay together, and producers, detritus and consumers stay apart.");
        }
        WebFiles.write(folded, target, "", notes);
        out.println(Notes.count(web.nodeCount(), "node") + " in " + Notes.count(folded.nodeCount(), "group") + ", with "
                + Notes.count(folded.linkCount(), "link"));
        print(notes, err);
        return 0;
    }
}
