package org.stageweb.formats.excel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamReader;
import org.stageweb.api.InputException;
import org.stageweb.formats.Limits;
import org.stageweb.formats.text.MeteredReader;
import org.stageweb.formats.text.TextFile;
import org.stageweb.formats.text.Words;
import org.stageweb.formats.text.Xml;

/** Checks a workbook's zip file against the limits before the spreadsheet library takes any of it into memory, and finds its merged cells. */
final class Archive implements Xml.Handler {
    private static final Pattern CELL = Pattern.compile("\\$?[A-Za-z]{0,3}\\$?\\d{0,7}");
    private static final int MOST_PARTS = 5_000;

    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    /** Cells that show as one. Rows count from 1 and columns from 0. */
    record Merge(int firstColumn, int firstRow, int lastColumn, int lastRow) {}

    private final Map<String, String> partById = new HashMap<>();
    private final Map<String, List<Merge>> mergesByPart = new HashMap<>();
    private String partName = "";
    private long values;

    private Archive() {}

    /** The merged cells of the sheet with this relationship id, from the top. The library does not tell them. */
    List<Merge> merges(String sheetId) {
        return mergesByPart.getOrDefault(partById.getOrDefault(sheetId, ""), List.of()).stream()
                .sorted(Comparator.comparingInt(Merge::firstRow))
                .toList();
    }

    private void gather(XMLStreamReader xml) {
        if ("Relationship".equals(xml.getLocalName()) && partName.startsWith("workbook")) {
            partById.put(Xml.attribute(xml, "Id"), Xml.attribute(xml, "Target").replaceFirst(".*/", ""));
        } else if ("mergeCell".equals(xml.getLocalName())) {
            Matcher range = RANGE.matcher(Xml.attribute(xml, "ref"));
            if (range.matches()) {
                values += Limits.cost("");
                Limits.requireValues(values);
                mergesByPart
                        .computeIfAbsent(partName, _ -> new ArrayList<>())
                        .add(new Merge(
                                column(range.group(1)),
                                Integer.parseInt(range.group(2)),
                                column(range.group(3)),
                                Integer.parseInt(range.group(4))));
            }
        }
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    }

    static Archive check(Path file) throws IOException {
        Limits.requireSize(file, Files.size(file));
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > MOST_PARTS) {
                throw InputException.in(file, Limits.exceeded(MOST_PARTS, "parts in a workbook"));
            }
            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            if (parts.stream().noneMatch(part -> part.getName().matches("xl/workbook\\d*\\.xml"))) {
                throw InputException.in(
                        file, "this is a zip file but no .xlsx workbook; unpack it, or save the sheet as .xlsx or CSV");
            }
            // A zip file can understate its sizes, so they are counted.
            long unpacked = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        unpacked += count;
                        Limits.requireSize(file, unpacked);
                    }
                }
            }
            Archive archive = new Archive();
            for (ZipEntry part : parts) {
                if (part.getName().matches("(?i)\\[content_types]\\.xml|xl/(_rels/|worksheets/)?[^/]*\\.(xml|rels)")
                        && !part.getName().contains("calcChain")) {
                    archive.partName = part.getName().replaceFirst(".*/", "");
                    try (MeteredReader in = TextFile.characters(zip.getInputStream(part), StandardCharsets.UTF_8)) {
                        Xml.scan(in, file + ", part " + Words.quote(part.getName()), archive);
                    }
                }
            }
            return archive;
        }
    }

    @Override
    public boolean handle(XMLStreamReader xml) {
        if (xml.getEventType() == XMLStreamReader.DTD) {
            throw new InputException("a workbook has no DOCTYPE");
        }
        if (xml.isStartElement()
                && "c".equals(xml.getLocalName())
                && !CELL.matcher(Xml.attribute(xml, "r")).matches()) {
            throw new InputException("there is no cell " + Words.quote(Xml.attribute(xml, "r")));
        }
        if (xml.isStartElement()) {
            gather(xml);
        }
        if (!xml.isEndElement()) {
            return false;
        }
        if ("si".equals(xml.getLocalName())) {
            values += Limits.cost("");
            Limits.requireValues(values);
        }
        return List.of("row", "si", "xf", "mergeCell", "hyperlink").contains(xml.getLocalName());
    }
}
