package org.stageweb.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stageweb.api.Parameter;
import org.stageweb.api.Source;
import org.stageweb.api.format.Format;

/** The import options. Each settles something that a file can leave open; each format declares those it heeds. */
public final class Options {
    public static final String AUTO = "auto";
    private static final Source FROM_FILE = Source.ourChoice("worked out from the file unless given");

    public static final Parameter<String> ENCODING =
            text("encoding", "The character set of a file without a byte-order mark, such as windows-1250.");
    public static final Parameter<String> DELIMITER = Parameter.choice(
                    "delimiter", AUTO, "comma", "semicolon", "tab", "bar", "space")
            .help("What separates the cells of a row.")
            .source(FROM_FILE);
    public static final Parameter<String> DECIMAL_MARK = Parameter.choice("decimalMark", AUTO, "point", "comma")
            .help("Settles whether 1,234 is near one or above a thousand.")
            .source(FROM_FILE);
    public static final Parameter<String> DIRECTION = Parameter.choice(
                    "direction", AUTO, "flipped", "resource-first", "consumer-first")
            .help("Who eats whom. First is a matrix's row, an arc's source or the left column of an edge list.")
            .source(FROM_FILE);
    public static final Parameter<String> CONSUMER_COLUMN =
            text("consumerColumn", "The column of consumers: its heading, or its number from 1.");
    public static final Parameter<String> RESOURCE_COLUMN =
            text("resourceColumn", "The column of resources: its heading, or its number from 1.");
    public static final Parameter<String> DIET_SHARE_COLUMN =
            text("dietShareColumn", "The link column that holds diet shares.");
    public static final Parameter<String> NODE_COLUMN = text("nodeColumn", "The node column that holds names.");
    public static final Parameter<String> MASS_COLUMN = text("massColumn", "The node column that holds body masses.");
    public static final Parameter<String> SHEET =
            text("sheet", "The sheet that holds the links: its name, or its number from 1.");
    public static final Parameter<String> WEB_NAME =
            text("webName", "Which web to read from a file of several: its name, or a part that no other has.");
    public static final Parameter<Boolean> JOIN_STAGES =
            flag("joinStages", "Join names such as 'Juvenile hake' and 'Adult hake' into one species.");
    public static final Parameter<Boolean> SPLIT_STAGES =
            flag("splitStages", "Give each life stage named in the link table a node of its own.");
    public static final Parameter<Boolean> MERGE_SPELLINGS =
            flag("mergeSpellings", "Take names that differ only in letter case or spacing for one node.");

    /** What every table of text heeds. */
    public static final List<Parameter<?>> TEXT_TABLE = List.of(ENCODING, DELIMITER, DECIMAL_MARK);
    /** What every table of links heeds. */
    public static final List<Parameter<?>> LINK_TABLE = List.of(CONSUMER_COLUMN, RESOURCE_COLUMN, DIET_SHARE_COLUMN);
    /** What every table of nodes heeds. */
    public static final List<Parameter<?>> NODE_TABLE = List.of(NODE_COLUMN, MASS_COLUMN);

    private Options() {}

    /** The options of every format, then these. */
    @SafeVarargs
    public static List<Parameter<?>> with(List<Parameter<?>>... groups) {
        List<Parameter<?>> all = new ArrayList<>(List.of(DIRECTION, Format.ALL_LINKS, JOIN_STAGES));
        Arrays.stream(groups).forEach(all::addAll);
        return List.copyOf(all);
    }

    private static Parameter<String> text(String name, String help) {
        return Parameter.text(name, "").help(help).source(FROM_FILE);
    }

    private static Parameter<Boolean> flag(String name, String help) {
        return Parameter.flag(name, false).help(help).source(Source.ourChoice("nodes stay as the file has them"));
    }
}
