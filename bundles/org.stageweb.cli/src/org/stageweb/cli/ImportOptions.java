package org.stageweb.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.format.Format;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Plans;
import org.stageweb.engine.WebFiles;
import picocli.CommandLine.Option;

/** How to read a web. Each flag sets the formats' option of the same name, which {@code stageweb plugins} lists. */
public final class ImportOptions {
    @Option(names = "--all-links", description = "Keep everything in the file, not only feeding links.")
    boolean allLinks;

    @Option(names = "--format", paramLabel = "ID", description = "The web's format. Default: told from its content.")
    String format = "";

    @Option(names = "--flip", description = "Read who eats whom the other way round.")
    boolean flip;

    @Option(
            names = "--direction",
            paramLabel = "WAY",
            description =
                    "resource-first or consumer-first: what a matrix's row, an arc's source or the left column is.")
    String direction = "";

    @Option(names = "--encoding", paramLabel = "NAME", description = "The character set, such as windows-1250.")
    String encoding = "";

    @Option(names = "--delimiter", paramLabel = "NAME", description = "comma, semicolon, tab, bar or space.")
    String delimiter = "";

    @Option(names = "--decimal-mark", paramLabel = "MARK", description = "point or comma: settles what 1,234 means.")
    String decimalMark = "";

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet that holds the links, by name or number.")
    String sheet = "";

    @Option(names = "--web-name", paramLabel = "NAME", description = "Which web to read from a file of several.")
    String webName = "";

    @Option(
            names = "--consumer-column",
            paramLabel = "COLUMN",
            description = "The column of consumers, by heading or number.")
    String consumerColumn = "";

    @Option(names = "--resource-column", paramLabel = "COLUMN", description = "The column of resources.")
    String resourceColumn = "";

    @Option(names = "--diet-share-column", paramLabel = "COLUMN", description = "The column of diet shares.")
    String dietShareColumn = "";

    @Option(names = "--node-column", paramLabel = "COLUMN", description = "The column of node names.")
    String nodeColumn = "";

    @Option(names = "--mass-column", paramLabel = "COLUMN", description = "The column of body masses.")
    String massColumn = "";

    @Option(
            names = "--join-stages",
            description = "Join names such as 'Juvenile hake' and 'Adult hake' into one species.")
    boolean joinStages;

    @Option(names = "--split-stages", description = "Give each life stage in a GATEWAy table a node of its own.")
    boolean splitStages;

    @Option(names = "--merge-spellings", description = "Take names that differ only in case or spacing for one node.")
    boolean mergeSpellings;

    @Option(
            names = "--ecosim-scenario",
            paramLabel = "NAME",
            description = "The scenario of an EwE database whose vulnerabilities are read, or none.")
    String ecosimScenario = "";

    public Web read(Path source, Notes notes) {
        return Plans.readWeb(source, asMap(), notes);
    }

    /** The options that were given, by key. */
    public Map<String, String> asMap() {
        if (flip && !direction.isEmpty()) {
            throw new InputException("give --flip or --direction, not both");
        }
        Map<String, String> options = new LinkedHashMap<>();
        options.put(WebFiles.FORMAT_OPTION, format);
        options.put(Format.ALL_LINKS.name(), on(allLinks));
        options.put("direction", flip ? "flipped" : direction);
        options.put("encoding", encoding);
        options.put("delimiter", delimiter);
        options.put("decimalMark", decimalMark);
        options.put("sheet", sheet);
        options.put("webName", webName);
        options.put("consumerColumn", consumerColumn);
        options.put("resourceColumn", resourceColumn);
        options.put("dietShareColumn", dietShareColumn);
        options.put("nodeColumn", nodeColumn);
        options.put("massColumn", massColumn);
        options.put("joinStages", on(joinStages));
        options.put("splitStages", on(splitStages));
        options.put("mergeSpellings", on(mergeSpellings));
        options.put("ecosimScenario", ecosimScenario);
        options.values().removeIf(String::isEmpty);
        return options;
    }

    private static String on(boolean flag) {
        return flag ? "true" : "";
    }
}
