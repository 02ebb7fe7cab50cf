package org.stageweb.formats.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.formats.Importer;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.Draft;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.assembly.NodeTable;
import org.stageweb.formats.assembly.OwnTables;
import org.stageweb.formats.assembly.TraitNames;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.DelimitedText;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Headings;
import org.stageweb.formats.text.PropertiesFile;
import org.stageweb.formats.text.Words;

/** The plain-table form of a web: {@code links.csv}, and if need be {@code nodes.csv} and two files of settings. */
public final class WebFolderFormat extends Importer {
    private static final String RUN_FILE = "run.properties";
    private static final String WEB_FILE = "web.properties";
    private static final String SET_ASIDE = ".old";
    private static final int MOST_OWN_COLUMNS = 6;
    private static final String TITLE = "title";
    private static final String MODEL = Web.RUN_PREFIX + "model";
    private static final Set<String> PLUGIN_KEYS = Set.of("model", "structure", "solver");

    @Override
    public String description() {
        return "A folder with links.csv and, if need be, nodes.csv, run.properties and web.properties. It holds everything.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(
                Options.LINK_TABLE, Options.NODE_TABLE, Options.TEXT_TABLE, List.of(Options.MERGE_SPELLINGS));
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        Reading reading = Reading.quiet(settings);
        Folder folder = Folder.around(source, "links", "nodes");
        return folder.table("links")
                .map(links -> {
                    Optional<Header> header =
                            DataTable.findHeader(DelimitedText.glance(links, reading), LinkTable.headerTest(reading));
                    // Bare arcs are Gephi's or igraph's, unless the folder also has our settings.
                    boolean ours = folder.settings(RUN_FILE).isPresent()
                            || folder.settings(WEB_FILE).isPresent();
                    if (header.filter(found -> !found.has("consumernodeid", "contaxonomy")
                                    && (ours || Headings.namesFeedingPlainly(found) || !Headings.namesEnds(found)))
                            .isPresent()) {
                        return Match.CERTAIN;
                    }
                    return Files.isDirectory(source) ? Match.POSSIBLE : Match.NONE;
                })
                .orElse(Match.NONE);
    }

    @Override
    public List<Path> files(Path source, Settings settings) {
        Folder folder = Folder.around(source, "links", "nodes");
        return Stream.of(
                        Stream.of("links", "nodes")
                                .map(name ->
                                        folder.table(name).orElse(folder.path().resolve(name + ".csv"))),
                        Stream.of(RUN_FILE, WEB_FILE)
                                .map(name -> folder.settings(name)
                                        .orElse(folder.path().resolve(name))),
                        folder.relations(Reading.quiet(settings)).values().stream())
                .flatMap(files -> files)
                .toList();
    }

    @Override
    protected Web read(Path source, Reading reading) {
        Folder folder = Folder.around(source, "links", "nodes");
        Reading strict = new Reading(reading.settings(), new Notes());
        try {
            Web web = read(source, folder, strict);
            reading.adopt(strict);
            return web;
        } catch (InputException fault) {
            if (!isSomeoneElses(folder, strict)) {
                throw fault;
            }
            reading.notes()
                    .warn("These are no tables of a web folder (" + fault.getMessage()
                            + "), so they were read as --format tables does.");
            return TableSet.read(
                    DelimitedText.open(folder.table("links").orElseThrow(), reading),
                    false,
                    folder.table("nodes").map(file -> DelimitedText.open(file, reading)).stream()
                            .toList(),
                    _ -> false,
                    new Draft(Folder.title(folder.path()), reading));
        }
    }

    /** Other people call their tables links.csv and nodes.csv too, but then most of the columns are not ours. */
    private static boolean isSomeoneElses(Folder folder, Reading reading) {
        List<String> headings = Stream.of("links", "nodes")
                .flatMap(name -> folder.table(name).stream())
                .flatMap(file -> DelimitedText.glance(file, reading).stream().limit(1))
                .flatMap(row -> row.cells().stream())
                .toList();
        return folder.settings(RUN_FILE).isEmpty()
                && folder.settings(WEB_FILE).isEmpty()
                && folder.table("links")
                        .filter(file -> DataTable.findHeader(DelimitedText.glance(file, reading), Headings::namesEnds)
                                .isPresent())
                        .isPresent()
                && headings.size() > MOST_OWN_COLUMNS
                && 2 * headings.stream().filter(TraitNames::isOwn).count() < headings.size();
    }

    private static Web read(Path source, Folder folder, Reading reading) {
        Path linksFile =
                folder.table("links").orElseThrow(() -> InputException.in(source, "a web folder needs a links.csv"));
        if (folder.settings(WEB_FILE).isPresent()) {
            reading.takeLiterally();
        }
        LinkTable links = LinkTable.find(DelimitedText.open(linksFile, reading), reading)
                .orElseThrow(
                        () -> InputException.at(
                                linksFile,
                                1,
                                "expected the headings consumer and resource; name others with --consumer-column and --resource-column"));
        Optional<DataTable> nodes =
                folder.table("nodes").map(file -> NodeTable.require(DelimitedText.open(file, reading), reading));
        Draft draft = new Draft(Folder.title(folder.path()), reading);
        if (nodes.isPresent() && !Files.isDirectory(source)) {
            reading.notes().assume(Folder.name(source) + " is part of a web folder, so the whole folder was read.");
        }
        readSettings(folder, draft.web(), reading);
        return OwnTables.read(nodes, links.announced(reading), folder.openRelations(reading), draft);
    }

    private static void readSettings(Folder folder, WebBuilder web, Reading reading) {
        Map<String, String> properties = web.properties();
        folder.settings(WEB_FILE)
                .ifPresent(file -> PropertiesFile.read(file, reading).forEach((key, value) -> {
                    if (TITLE.equalsIgnoreCase(key)) {
                        web.setTitle(value);
                    } else {
                        properties.put(
                                Stream.of(Web.MASS_UNIT, Web.BIOMASS_UNIT, Web.TIME_UNIT, Web.RATES_MODEL)
                                        .filter(key::equalsIgnoreCase)
                                        .findFirst()
                                        .orElse(key),
                                value);
                    }
                }));
        folder.settings(RUN_FILE)
                .ifPresent(file -> PropertiesFile.read(file, reading).forEach((key, value) -> {
                    String lower = key.toLowerCase(Locale.ROOT);
                    if (!Words.isMissing(value)) {
                        properties.put(Web.RUN_PREFIX + (PLUGIN_KEYS.contains(lower) ? lower : key), value);
                    }
                }));
        if (properties.containsKey(MODEL)) {
            properties.putIfAbsent(Web.RATES_MODEL, properties.get(MODEL));
        }
        properties.remove(Web.RATES_MODEL, "");
    }

    @Override
    public List<String> writes() {
        return List.of("");
    }

    @Override
    public void write(Web web, Path target, Notes notes) {
        Map<String, String> run = new LinkedHashMap<>();
        Map<String, String> facts = new LinkedHashMap<>(Map.of(TITLE, web.title()));
        web.properties().forEach((key, value) -> {
            if (key.startsWith(Web.RUN_PREFIX)) {
                run.put(key.substring(Web.RUN_PREFIX.length()), value);
            } else if (!Web.RATES_MODEL.equals(key)
                    || !value.equals(web.properties().get(MODEL))) {
                facts.putIfAbsent(key, value);
            }
        });
        if (web.properties().containsKey(MODEL) && !web.properties().containsKey(Web.RATES_MODEL)) {
            // Left out, it would be taken to be the model that runs the web.
            facts.putIfAbsent(Web.RATES_MODEL, "");
        }
        Folder folder = Folder.at(target);
        Optional<Path> stale = folder.settings(RUN_FILE).filter(_ -> run.isEmpty());
        folder.replace(web, stale.stream().toList(), notes, draft -> {
            WebTable.nodes(web).writeCsv(draft.resolve("nodes.csv"), name -> name, notes);
            WebTable.links(web).writeCsv(draft.resolve("links.csv"), name -> name, notes);
            PropertiesFile.write(draft.resolve(WEB_FILE), facts);
            if (!run.isEmpty()) {
                PropertiesFile.write(draft.resolve(RUN_FILE), run);
            }
            stale.ifPresent(file -> AtomicFiles.write(
                    draft.resolve(RUN_FILE + SET_ASIDE), out -> Files.copy(target.resolve(Folder.name(file)), out)));
        });
        stale.ifPresent(_ -> notes.warn("The " + RUN_FILE + " that was in " + target
                + " is not this web's, so it was renamed " + RUN_FILE + SET_ASIDE + "."));
    }
}
