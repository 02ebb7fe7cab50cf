package org.stageweb.formats.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.format.Format;
import org.stageweb.api.table.Tables;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.TableReader;
import org.stageweb.formats.assembly.Draft;
import org.stageweb.formats.assembly.NodeTables;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.DelimitedText;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.text.TextFile;

/** A table of links or a diet matrix, with a table of nodes beside it. */
public final class TablesFormat implements Format, Supplier<Tables> {
    /** Words by which the names of a link file and of its node file differ. */
    private static final Pattern LINK_WORD = Pattern.compile("links?|edges?|diets?");

    private static final Pattern NODE_WORD = Pattern.compile("nodes?|vertices|base|model");
    private static final int MOST_TABLES = 50;

    /** The API finds its reader of tables here. */
    @Override
    public Tables get() {
        return new TableReader();
    }

    @Override
    public String description() {
        return "A node table beside a link table or diet matrix: Ecological Archives webs with life stages, Rpath models, Gephi's tables. Open the folder, or either file.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(
                Options.LINK_TABLE,
                Options.NODE_TABLE,
                Options.TEXT_TABLE,
                List.of(Options.WEB_NAME, Options.SPLIT_STAGES, Options.MERGE_SPELLINGS));
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        Reading reading = Reading.quiet(settings);
        List<Path> files = tables(source);
        if (Files.isDirectory(source)) {
            // A web folder and a cheddar folder are tables too, but their own formats know more.
            return linkFiles(files, reading).isEmpty() ? Match.NONE : Match.LIKELY;
        }
        boolean claimed = Folder.title(source).matches("(?i)(trophic\\.)?links|nodes");
        if (files.size() < 2 || linkFiles(files, reading).isEmpty()) {
            return Match.NONE;
        }
        return claimed ? Match.LIKELY : Match.CERTAIN;
    }

    /** A folder's tables, or a file with its partner, such as Pond_Links.csv and Pond_Nodes.csv. */
    private static List<Path> tables(Path source) {
        if (Files.isDirectory(source)) {
            return Folder.at(source).tables().stream().limit(MOST_TABLES).toList();
        }
        String title = Folder.title(source).toLowerCase(Locale.ROOT);
        if (!LINK_WORD.matcher(title).find() && !NODE_WORD.matcher(title).find()) {
            return List.of(source);
        }
        Stream<Path> partners = Folder.beside(source).tables().stream().filter(file -> {
            String other = Folder.title(file).toLowerCase(Locale.ROOT);
            return arePartners(title, other) || arePartners(other, title);
        });
        return Stream.concat(Stream.of(source), partners).toList();
    }

    private static boolean arePartners(String links, String nodes) {
        return !links.equals(nodes)
                && LINK_WORD.matcher(links).results().anyMatch(word -> {
                    String before = links.substring(0, word.start());
                    String after = links.substring(word.end());
                    return nodes.startsWith(before)
                            && nodes.endsWith(after)
                            && nodes.length() > before.length() + after.length()
                            && NODE_WORD
                                    .matcher(nodes.substring(before.length(), nodes.length() - after.length()))
                                    .matches();
                });
    }

    private static List<Path> linkFiles(List<Path> files, Reading reading) {
        return TableSet.linkTables(files, file -> DelimitedText.glance(file, reading), reading);
    }

    @Override
    public Web read(Path source, Settings settings, Notes notes) {
        Reading reading = new Reading(settings, notes);
        List<Path> files = tables(source);
        List<Path> linkFiles = linkFiles(files, reading);
        if (linkFiles.isEmpty()) {
            throw InputException.in(
                    source,
                    "found no matrix, and no table headed consumer and resource; name other columns with --consumer-column and --resource-column");
        }
        if (linkFiles.size() > 1) {
            throw InputException.in(
                    source,
                    "several files hold links ("
                            + Notes.list(linkFiles.stream().map(Folder::name).toList()) + "); open the one you want");
        }
        Path links = linkFiles.getFirst();
        if (!Files.isDirectory(source) && files.size() > 1) {
            notes.assume("Read together: "
                    + Notes.list(files.stream().map(Folder::name).toList()) + ".");
        }
        List<Grid> others = files.stream()
                .filter(file ->
                        !file.equals(links) && !TextFile.headOf(file, reading).isEmpty())
                .filter(file ->
                        DataTable.findHeader(DelimitedText.glance(file, reading), NodeTables.headerTest(reading))
                                        .isPresent()
                                || leftOut(file, notes))
                .map(file -> DelimitedText.open(file, reading))
                .toList();
        String title = Files.isDirectory(source)
                ? Folder.title(source)
                : Folder.title(links).replaceFirst("(?i)(?<=.)[_ .-]+(links?|edges?|diets?)$", "");
        return TableSet.read(DelimitedText.open(links, reading), others, new Draft(title, reading));
    }

    private static boolean leftOut(Path file, Notes notes) {
        notes.assume("Left out " + Folder.name(file) + ", which has no column of node names; --node-column names one.");
        return false;
    }
}
