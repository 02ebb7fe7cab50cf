package org.stageweb.formats.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Importer;
import org.stageweb.formats.Reading;
import org.stageweb.formats.export.Losses;
import org.stageweb.formats.text.MeteredReader;
import org.stageweb.formats.text.TextFile;
import org.stageweb.formats.text.Xml;

/** GraphML, as igraph, NetworkX, Gephi and yEd write it. */
public final class GraphMlFormat extends Importer {
    private static final Pattern ROOT = Pattern.compile("<(\\w++:)?graphml[\\s>/]");

    @Override
    public String description() {
        return "GraphML, as from igraph, NetworkX, Gephi or yEd. An edge points from the resource to the consumer unless flipped.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Graph.OPTIONS;
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        String head = TextFile.headOf(source, Reading.quiet(settings));
        return head.stripLeading().startsWith("<") && ROOT.matcher(head).find() ? Match.CERTAIN : Match.NONE;
    }

    @Override
    protected Web read(Path source, Reading reading) {
        TextFile file = TextFile.open(source, reading);
        return Graph.read(source, reading, visitor -> {
            try (MeteredReader in = file.reader()) {
                Xml.scan(in, source.toString(), new GraphMlParser(visitor));
            } catch (IOException e) {
                throw InputException.cannot("read", source, e);
            }
        });
    }

    @Override
    public List<String> writes() {
        return List.of("graphml");
    }

    @Override
    public void write(Web web, Path target, Notes notes) {
        AtomicFiles.writeText(target, out -> GraphMlWriter.write(web, out, notes));
        Losses.reportRelations("GraphML", web, notes);
    }
}
