package org.stageweb.formats.graph;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Importer;
import org.stageweb.formats.Reading;
import org.stageweb.formats.text.TextFile;

/** The Graph Modelling Language, as igraph, NetworkX and Cytoscape write it. */
public final class GmlFormat extends Importer {
    private static final Pattern OPENING = Pattern.compile("(?i)(?<![^\\s\"])graph\\s*+\\[");

    @Override
    public String description() {
        return "GML, as from igraph or NetworkX. An edge points from the resource to the consumer unless flipped.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Graph.OPTIONS;
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        String head = TextFile.headOf(source, Reading.quiet(settings));
        Matcher opening = OPENING.matcher(head);
        boolean found = opening.find()
                && head.substring(0, opening.start()).lines().allMatch(line -> line.matches("\\s*+(#.*|\\w++\\s.*)?"));
        return found ? Match.CERTAIN : Match.NONE;
    }

    @Override
    protected Web read(Path source, Reading reading) {
        TextFile file = TextFile.open(source, reading);
        return Graph.read(source, reading, visitor -> GmlParser.parse(file, visitor));
    }
}
