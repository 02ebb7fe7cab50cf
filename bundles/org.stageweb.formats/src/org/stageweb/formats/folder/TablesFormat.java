package org.stageweb.formats.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.table.Tables;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Importer;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.TableReader;
import org.stageweb.formats.assembly.Draft;
import org.stageweb.formats.table.DelimitedText;
import org.stageweb.formats.table.Grid;

/** A table of links or a diet matrix, with tables of nodes beside it. */
public final class TablesFormat extends Importer implements Supplier<Tables> {
    private static final int MOST_TABLES = 50;

    /** @param links the tables that could hold the links, of which there must be one */
    private record Choice(List<Path> links, List<Path> others) {}

    /** The API finds its reader of tables here. */
    @Override
    public Tables get() {
        return new TableReader();
    }

    @Override
    public String description() {
        return "A node table beside a link table or diet matrix: Ecological Archives webs with life stages, Mangal's and Gephi's tables. Open the folder, or either file.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(
                Options.LINK_TABLE,
                Options.NODE_TABLE,
                Options.TEXT_TABLE,
                List.of(Options.WEB_NAME, Options.SPLIT_STAGES, Options.MERGE_SPELLINGS));
    }

    /** Never certain: a web folder, a cheddar folder and Ecopath's files are tables too, but their formats know more. */
    @Override
    public Match recognise(Path source, Settings settings) {
        Choice choice = choose(source, Reading.quiet(settings));
        return choice.links().isEmpty()
                        || choice.others().isEmpty()
                                && !Files.isDirectory(source)
                                && choice.links().contains(source)
                ? Match.NONE
                : Match.LIKELY;
    }

    private static Choice choose(Path source, Reading reading) {
        if (Files.isDirectory(source)) {
            List<Path> tables =
                    Folder.at(source).tables().stream().limit(MOST_TABLES).toList();
            List<Path> links = linkFiles(tables, reading);
            return new Choice(
                    links,
                    tables.stream()
                            .filter(file -> !links.contains(file) && !isHeadless(file, reading))
                            .toList());
        }
        if (!Folder.isTable(source) && !linkable(source, reading)) {
            return new Choice(List.of(), List.of());
        }
        List<Path> links = linkFiles(
                Stream.concat(Stream.of(source), Partners.ofNodes(source).stream())
                        .toList(),
                reading);
        if (links.size() != 1 && !links.contains(source)) {
            return new Choice(links, List.of(source));
        }
        Path chosen = links.contains(source) ? source : links.getFirst();
        return new Choice(
                List.of(chosen),
                Stream.concat(Stream.of(source), Partners.ofLinks(chosen).stream())
                        .filter(file -> !file.equals(chosen))
                        .map(file -> chosen.resolveSibling(Folder.name(file)))
                        .distinct()
                        .filter(file -> !isHeadless(file, reading) && !linkable(file, reading))
                        .toList());
    }

    private static boolean isHeadless(Path file, Reading reading) {
        return DelimitedText.glance(file, reading).isEmpty();
    }

    /** Whether a file leaves no doubt that it holds links. */
    private static boolean linkable(Path file, Reading reading) {
        return TableSet.marks(DelimitedText.unchecked(file, reading), reading).compareTo(TableSet.Marks.SHARED_NAMES)
                <= 0;
    }

    private static List<Path> linkFiles(List<Path> files, Reading reading) {
        List<Grid> grids = files.stream()
                .map(file -> DelimitedText.unchecked(file, reading))
                .toList();
        return TableSet.linkTables(grids, reading).stream()
                .map(grid -> files.get(grids.indexOf(grid)))
                .toList();
    }

    @Override
    public List<Path> files(Path source, Settings settings) {
        Choice choice = choose(source, Reading.quiet(settings));
        return Stream.concat(choice.links().stream(), choice.others().stream()).toList();
    }

    @Override
    protected Web read(Path source, Reading reading) {
        Choice choice = choose(source, reading);
        if (choice.links().isEmpty()) {
            throw InputException.in(
                    source,
                    "found no matrix, and no table headed consumer and resource; name other columns with --consumer-column and --resource-column");
        }
        if (choice.links().size() > 1) {
            throw InputException.in(
                    source,
                    "several files hold links ("
                            + Notes.list(
                                    choice.links().stream().map(Folder::name).toList()) + "); open the one you want");
        }
        Path links = choice.links().getFirst();
        boolean folder = Files.isDirectory(source);
        Set<String> general = choice.others().stream()
                .filter(file -> !folder && !Partners.site(file).equals(Partners.site(links)))
                .map(Path::toString)
                .collect(Collectors.toSet());
        String title = folder
                ? Folder.title(source)
                : Folder.title(links).replaceFirst("(?i)(?<=.)[_ .-]+(links?|edges?|diets?)$", "");
        return TableSet.read(
                DelimitedText.open(links, reading),
                reading.get(Options.CONSUMER_COLUMN).isEmpty(),
                choice.others().stream()
                        .map(file -> DelimitedText.open(file, reading))
                        .toList(),
                grid -> general.contains(grid.name()),
                new Draft(title, reading));
    }
}
