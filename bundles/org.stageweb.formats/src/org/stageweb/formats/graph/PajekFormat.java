package org.stageweb.formats.graph;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Importer;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.export.Losses;
import org.stageweb.formats.folder.Folder;
import org.stageweb.formats.text.TextFile;
import org.stageweb.formats.text.Words;

/** Pajek's networks ({@code .net}) and projects ({@code .paj}). */
public final class PajekFormat extends Importer {
    private static final Pattern OPENING = Pattern.compile("(?i)\\*\\s*+(vertices|network|partition|vector)\\b.*");

    @Override
    public String description() {
        return "A Pajek network or project. An arc points from the resource to the consumer unless flipped.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(
                List.of(Options.WEB_NAME, Options.MASS_COLUMN, Options.DIET_SHARE_COLUMN, Options.ENCODING));
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        Stream<String> lines =
                TextFile.headOf(source, Reading.quiet(settings)).lines().map(Words::clean);
        return lines.filter(line -> !line.isEmpty() && !line.startsWith("%"))
                        .limit(5)
                        .anyMatch(line -> OPENING.matcher(line).matches())
                ? Match.CERTAIN
                : Match.NONE;
    }

    @Override
    protected Web read(Path source, Reading reading) {
        TextFile file = TextFile.open(source, reading);
        List<String> networks = PajekParser.networks(file);
        String network = networks.size() < 2 ? "" : reading.chooseWeb(source.toString(), networks);
        return Graph.read(source, reading, visitor -> PajekParser.parse(file, network, visitor));
    }

    @Override
    public List<String> writes() {
        return List.of("net", "paj");
    }

    @Override
    public void write(Web web, Path target, Notes notes) {
        boolean flows = IntStream.range(0, web.linkCount())
                .noneMatch(link -> web.linkTraits().isText(PajekParser.FLOW, link));
        AtomicFiles.writeText(target, out -> {
            out.write(PajekParser.MARK + "\n");
            // NetworkX and igraph take a .net file, which has no *Network line.
            if (Folder.name(target).toLowerCase(Locale.ROOT).endsWith(".paj")) {
                out.write("*Network " + Entities.encode(web.title()) + "\n");
            }
            out.write("*Vertices " + web.nodeCount() + "\n");
            for (int node = 0; node < web.nodeCount(); node++) {
                out.write((node + 1) + " \"" + Entities.encode(web.name(node)) + "\"\n");
            }
            out.write("*Arcs\n");
            for (int link = 0; link < web.linkCount(); link++) {
                String flow = flows ? web.linkTraits().text(PajekParser.FLOW, link) : "";
                out.write(((web.resource(link) + 1) + " " + (web.consumer(link) + 1) + " " + flow).strip() + "\n");
            }
        });
        Losses.report("Pajek", web, flows ? Set.of(PajekParser.FLOW) : Set.of(), notes);
    }
}
