package org.stageweb.formats.folder;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Importer;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.Draft;
import org.stageweb.formats.assembly.ForeignTables;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.assembly.NodeTable;
import org.stageweb.formats.assembly.OwnTables;
import org.stageweb.formats.edges.BareLinks;
import org.stageweb.formats.export.Signature;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.DelimitedText;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.table.Header;

/** The folder that the R package cheddar saves and loads. */
public final class CheddarFormat extends Importer {
    private static final String NODES = "nodes";
    private static final String LINKS = "trophic.links";
    private static final String LINKS_OTHERWISE = "trophic_links";
    private static final String PROPERTIES = "properties";
    private static final String TITLE = "title";
    private static final String MASS = "M";
    private static final String MASS_UNIT = "M.units";
    private static final String NO_UNIT = "unknown";
    private static final String CATEGORY = "category";
    /** A property that marks the category column as added for cheddar's sake, and so as no trait of the web. */
    private static final String CATEGORY_DERIVED = "category.derived";

    @Override
    public String description() {
        return "A community of the R package cheddar: a folder with nodes.csv, trophic.links.csv and properties.csv.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(Options.LINK_TABLE, Options.NODE_TABLE, Options.TEXT_TABLE);
    }

    private static Folder folder(Path source) {
        return Folder.around(source, NODES, LINKS, LINKS_OTHERWISE, PROPERTIES);
    }

    private static Optional<Path> links(Folder folder) {
        return folder.table(LINKS)
                .or(() -> folder.table(LINKS_OTHERWISE)
                        .filter(_ -> folder.table(PROPERTIES).isPresent()));
    }

    @Override
    public List<Path> files(Path source, Settings settings) {
        Folder folder = folder(source);
        return Stream.of(
                        links(folder).stream(),
                        Stream.of(NODES, PROPERTIES)
                                .map(name ->
                                        folder.table(name).orElse(folder.path().resolve(name + ".csv"))),
                        folder.relations(Reading.quiet(settings)).values().stream())
                .flatMap(files -> files)
                .toList();
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        Folder folder = folder(source);
        return links(folder).isPresent() && folder.table("links").isEmpty() ? Match.CERTAIN : Match.NONE;
    }

    @Override
    protected Web read(Path source, Reading reading) {
        Folder folder = folder(source);
        Path linksFile = links(folder)
                .orElseThrow(() -> InputException.in(source, "a cheddar folder needs a trophic.links.csv"));
        LinkTable links = BareLinks.require(DelimitedText.open(linksFile, reading), reading);
        Optional<DataTable> nodes =
                folder.table(NODES).map(file -> NodeTable.require(DelimitedText.open(file, reading), reading));
        Map<String, String> properties = new LinkedHashMap<>();
        folder.table(PROPERTIES)
                .ifPresent(file -> readProperties(DelimitedText.open(file, reading), reading, properties));
        boolean derived = properties.remove(CATEGORY_DERIVED) != null;
        Draft draft = new Draft(Folder.title(folder.path()), reading);
        if (!Signature.isIn(properties)) {
            Signature.apply(properties, draft.web());
            return ForeignTables.read(
                    nodes
                            .map(table -> NodeTable.of(table.renamed(name -> "m".equals(name) ? MASS : name), reading))
                            .stream()
                            .toList(),
                    links,
                    draft);
        }
        reading.takeLiterally();
        Map<String, String> restored = new LinkedHashMap<>();
        properties.forEach((key, value) -> restored.put(CheddarNames.restore(key), value));
        Signature.apply(restored, draft.web());
        return OwnTables.read(
                nodes.map(table -> table.renamed(name -> {
                    if (MASS.equals(name) && !table.header().has("bodymass")) {
                        return Trait.BODY_MASS.name();
                    }
                    boolean added =
                            derived && CATEGORY.equals(name) || "node".equals(name) && CheddarNames.hasOwnNames(table);
                    return added ? "" : CheddarNames.restore(name);
                })),
                CheddarNames.restore(links, nodes),
                folder.openRelations(reading),
                draft);
    }

    private static void readProperties(Grid grid, Reading reading, Map<String, String> properties) {
        DataTable.find(grid, header -> header.has("title", "munits"), reading).ifPresent(table -> {
            table.requireDistinctHeadings();
            Header header = table.header();
            table.forEach(row -> IntStream.range(0, header.size()).forEach(column -> {
                String name = header.name(column);
                if (!MASS_UNIT.equalsIgnoreCase(name)) {
                    properties.putIfAbsent(
                            name,
                            row.cell(column).contains(",") ? table.value(row, column) : DataTable.text(row, column));
                } else if (!NO_UNIT.equals(row.cell(column))) {
                    properties.putIfAbsent(Web.MASS_UNIT, DataTable.text(row, column));
                }
            }));
        });
    }

    @Override
    public List<String> writes() {
        return List.of("cheddar");
    }

    @Override
    public void write(Web web, Path target, Notes notes) {
        if (Folder.at(target).table("links").isPresent()) {
            throw InputException.in(target, "this is a web folder; write the cheddar community to another");
        }
        Map<String, String> properties = Signature.of(web);
        properties.merge(TITLE, "", (title, _) -> title.isEmpty() ? Folder.title(target) : title);
        WebTable nodes = WebTable.nodes(web);
        if (!web.nodeTraits().has(CATEGORY)) {
            nodes.fields()
                    .put(
                            CATEGORY,
                            node -> web.isProducer(node)
                                    ? "producer"
                                    : web.isVertebrate(node) ? "vert.ecto" : "invertebrate");
            properties.put(CATEGORY_DERIVED, "TRUE");
        }
        boolean masses = CheddarNames.isMeasured(web, Trait.BODY_MASS.name())
                && !web.nodeTraits().has(MASS);
        if (masses) {
            properties.put(MASS_UNIT, properties.getOrDefault(Web.MASS_UNIT, NO_UNIT));
            properties.remove(Web.MASS_UNIT);
        }
        WebTable links = WebTable.links(web);
        links.fields().put("consumer", links.fields().remove("consumer"));
        CheddarNames names = new CheddarNames(web, nodes, links, properties.keySet(), notes);
        Folder.at(target).replace(web, List.of(), notes, draft -> {
            nodes.writeCsv(
                    draft.resolve(NODES + ".csv"),
                    name -> masses && Trait.BODY_MASS.name().equals(name) ? MASS : names.ofNodeColumn(name),
                    notes);
            links.writeCsv(draft.resolve(LINKS + ".csv"), names::ofLinkColumn, notes);
            AtomicFiles.writeText(draft.resolve(PROPERTIES + ".csv"), out -> {
                CsvWriter csv = new CsvWriter(out);
                csv.row(properties.keySet().stream().map(names::ofProperty).toList());
                csv.row(List.copyOf(properties.values()));
            });
        });
    }
}
