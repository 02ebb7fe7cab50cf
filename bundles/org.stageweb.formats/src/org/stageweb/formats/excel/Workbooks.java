package org.stageweb.formats.excel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.Draft;
import org.stageweb.formats.assembly.NodeTable;
import org.stageweb.formats.assembly.OwnRelations;
import org.stageweb.formats.assembly.OwnTables;
import org.stageweb.formats.edges.BareLinks;
import org.stageweb.formats.export.Signature;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.folder.Folder;
import org.stageweb.formats.folder.TableSet;
import org.stageweb.formats.table.Grid;
import org.stageweb.formats.text.Words;

/** Reads a web from a workbook. This class is the first to load the spreadsheet library. */
final class Workbooks {
    static final String NODES = "nodes";
    static final String LINKS = "links";
    static final String PROPERTIES = "properties";

    /** A call into the library. */
    @FunctionalInterface
    interface Call<T> {
        T get() throws IOException;
    }

    private Workbooks() {}

    /** The library reports a damaged workbook with exceptions of many kinds. */
    static <T> T guarded(String place, Call<T> call) {
        try {
            return call.get();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    place + ": the workbook is damaged; open it in a spreadsheet and save it again", e);
        }
    }

    static Web read(Path file, Reading reading) {
        return withSheets(file, sheets -> read(file, sheets, reading));
    }

    static <T> T withSheets(Path file, Function<List<Grid>, T> action) {
        Archive archive = guarded(file.toString(), () -> Archive.check(file));
        try (ReadableWorkbook book = guarded(file.toString(), () -> new ReadableWorkbook(file.toFile()))) {
            return action.apply(guarded(
                    file.toString(),
                    () -> book.getSheets()
                            .<Grid>map(sheet -> new SheetGrid(file, sheet, archive.merges(sheet.getId())))
                            .toList()));
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    private static Web read(Path file, List<Grid> sheets, Reading reading) {
        Draft draft = new Draft(Folder.title(file), reading);
        Map<String, String> properties = new LinkedHashMap<>();
        named(sheets, PROPERTIES)
                .ifPresent(sheet -> sheet.scan(row -> {
                    properties.put(row.cell(0), row.cell(1));
                    return properties.size() < Limits.COLUMNS;
                }));
        if (Signature.isIn(properties)) {
            Signature.apply(properties, draft.web());
            reading.takeLiterally();
            Grid links =
                    reading.get(Options.SHEET).isEmpty() && named(sheets, LINKS).isPresent()
                            ? named(sheets, LINKS).orElseThrow()
                            : linkSheet(file, sheets, reading);
            Map<String, Grid> relations = new TreeMap<>();
            WebTable.RELATIONS
                    .keySet()
                    .forEach(name -> named(sheets, name)
                            .filter(sheet -> OwnRelations.heads(name, sheet.head()))
                            .ifPresent(sheet -> relations.put(name, sheet)));
            TableSet.reportUnused(
                    sheets.stream()
                            .filter(sheet -> sheet != links
                                    && !relations.containsValue(sheet)
                                    && !sheet.head().isEmpty())
                            .filter(sheet -> Stream.of(NODES, PROPERTIES).noneMatch(sheet.title()::equalsIgnoreCase))
                            .toList(),
                    reading);
            return OwnTables.read(
                    named(sheets, NODES).map(sheet -> NodeTable.require(sheet, reading)),
                    BareLinks.require(links, reading),
                    relations,
                    draft);
        }
        Grid links = linkSheet(file, sheets, reading);
        return TableSet.read(
                links,
                true,
                sheets.stream()
                        .filter(sheet -> sheet != links && !sheet.head().isEmpty())
                        .toList(),
                _ -> false,
                draft);
    }

    private static Optional<Grid> named(List<Grid> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> sheet.label().equalsIgnoreCase("sheet " + Words.quote(name)))
                .findFirst();
    }

    private static Grid linkSheet(Path file, List<Grid> sheets, Reading reading) {
        String wanted = reading.get(Options.SHEET);
        if (!wanted.isEmpty()) {
            return named(sheets, wanted)
                    .or(() -> wanted.matches("[1-9]\\d{0,3}")
                            ? sheets.stream()
                                    .skip(Integer.parseInt(wanted) - 1L)
                                    .findFirst()
                            : Optional.empty())
                    .orElseThrow(() -> InputException.in(
                            file, "there is no sheet " + Words.quote(wanted) + "; it has " + listing(sheets)));
        }
        List<Grid> candidates = TableSet.linkTables(sheets, reading);
        if (candidates.isEmpty()) {
            candidates =
                    sheets.stream().filter(sheet -> !sheet.head().isEmpty()).toList();
        }
        if (candidates.size() != 1) {
            throw InputException.in(
                    file,
                    candidates.isEmpty()
                            ? "every sheet is empty"
                            : "the links could be in " + listing(candidates) + "; choose one with --sheet");
        }
        if (sheets.size() > 1) {
            reading.notes()
                    .assume("The links are those of " + candidates.getFirst().label() + "; --sheet names another.");
        }
        return candidates.getFirst();
    }

    private static String listing(List<Grid> sheets) {
        return Notes.list(sheets.stream().map(Grid::label).toList());
    }
}
