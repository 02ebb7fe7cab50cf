package org.stageweb.cli.commands;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.cli.ImportOptions;
import org.stageweb.cli.Json;
import org.stageweb.cli.Subcommand;
import org.stageweb.engine.WebSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Count a web's nodes and links, and give its trophic levels and problems.")
public final class DescribeCommand extends Subcommand {
    @Parameters(paramLabel = "WEB", description = "A .foodweb, a web folder, or any file that can be imported.")
    Path source = Path.of("");

    @Option(names = "--json", description = "Print JSON, with the trophic level of every node.")
    boolean json;

    @Mixin
    ImportOptions importOptions = new ImportOptions();

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        Notes notes = new Notes();
        Web web = importOptions.read(source, notes);
        WebRules.check(web).forEach(problem -> notes.warn(problem.message()));
        print(notes, err);
        Map<String, Double> summary = WebSummary.of(web);
        if (json) {
            JsonObject object = new JsonObject();
            object.addProperty("title", web.title());
            summary.forEach((key, value) -> object.add(key, Json.number(value)));
            JsonObject byNode = new JsonObject();
            double[] levels = TrophicLevels.preyAveraged(web);
            web.nodes().forEach(node -> byNode.add(web.name(node), Json.number(levels[node])));
            object.add("trophicLevels", byNode);
            Json.print(object, out);
        } else {
            summary.forEach((key, value) -> out.printf("%-30s %s\n", key, Numbers.text(value, 7)));
        }
        return 0;
    }
}
