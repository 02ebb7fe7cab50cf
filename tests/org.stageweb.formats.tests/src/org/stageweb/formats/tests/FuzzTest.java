package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Webs;

/** Whatever is done to a file, reading it gives a web or one line that names the file. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("stageweb.fuzz.rounds", 300);
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\"",
            "'",
            " ",
            "[",
            "]",
            "<",
            ">",
            "&",
            "#",
            "%",
            "*",
            "=",
            "\\",
            "\\u12",
            "-1",
            "0",
            "-999",
            "NA",
            "1e999",
            "1,234",
            "50%",
            "99999999999999999999",
            "\0",
            "\u00FF\u00FE",
            "\u00E9",
            "*Matrix\n",
            "*Vertices 3 2\n",
            "*Network x\n",
            "<node id='1'>",
            "</node>",
            "<!DOCTYPE a [",
            "&#0;",
            "&#99999999;",
            "node [",
            "consumer",
            "stage",
            "Import",
            "Sum",
            "adult ");

    @TempDir
    Path dir;

    private static byte[] mutate(byte[] original, Random random) {
        StringBuilder text = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int start = random.nextInt(text.length());
            int end = Math.min(text.length(), start + 1 + random.nextInt(random.nextBoolean() ? 3 : 40));
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(12)) {
                case 0 -> text.setLength(start);
                case 1 -> text.setCharAt(start, (char) random.nextInt(256));
                case 2, 3 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
                case 4, 5 -> text.delete(start, end);
                case 6, 7, 8 -> text.replace(start, end, piece);
                default -> text.insert(start, piece);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Damages one of the files at a time, and reads the source. */
    private void fuzz(Path source, List<Path> files, String format, BiFunction<byte[], Random, byte[]> damage)
            throws IOException {
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 1_000_003L);
            Path file = files.get(seed % files.size());
            byte[] original = Files.readAllBytes(file);
            byte[] damaged = damage.apply(original, random);
            Samples.write(file, damaged);
            String context = "seed " + seed + ": "
                    + (format.equals("xlsx") ? "" : new String(damaged, StandardCharsets.ISO_8859_1));
            try {
                Web web = random.nextBoolean()
                        ? Samples.read(source)
                        : Samples.read(source, "format=" + format, "joinStages=true", "splitStages=true");
                assertTrue(web.nodeCount() > 0, context);
            } catch (InputException e) {
                refused++;
                assertTrue(
                        e.getMessage().startsWith(dir.toString())
                                && e.getMessage().lines().count() == 1
                                && !e.getMessage().contains("Exception"),
                        e.getMessage() + ", " + context);
            } catch (RuntimeException e) {
                throw new AssertionError(e + ", " + context, e);
            }
            Samples.write(file, original);
        }
        assertTrue(refused > 0 && refused < ROUNDS, refused + " refused");
    }

    private void fuzzFolder(String format) throws IOException {
        try (Stream<Path> files = Files.list(dir)) {
            fuzz(dir, files.sorted().toList(), format, FuzzTest::mutate);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "edge-list, edge-list",
        "bare-list, edge-list",
        "gateway, edge-list",
        "matrix, matrix",
        "gml, gml",
        "graphml, graphml",
        "pajek, pajek",
        "scor, scor"
    })
    void singleFiles(String sample, String format) throws IOException {
        Path file = Samples.write(dir.resolve("web"), Samples.CHAINS.get(sample));
        fuzz(file, List.of(file), format, FuzzTest::mutate);
    }

    @Test
    void webFolder() throws IOException {
        Samples.folder(dir, Samples.NODES, Samples.LINKS);
        Samples.write(dir.resolve("run.properties"), "# settings\nmodel=atn\nuntil = 10\n");
        fuzzFolder("web-folder");
    }

    @Test
    void lifeStageTables() throws IOException {
        Samples.write(dir.resolve("Pond_Nodes.csv"), OtherPeoplesTablesTest.STAGED_NODES);
        Samples.write(dir.resolve("Pond_Links.csv"), OtherPeoplesTablesTest.STAGED_LINKS);
        fuzzFolder("tables");
    }

    @Test
    void cheddar() throws IOException {
        WebFiles.write(Webs.sketch(Samples.CHAIN).build(), dir, "cheddar", new Notes());
        fuzzFolder("cheddar");
    }

    @Test
    void workbook() throws IOException {
        Path file = dir.resolve("web.xlsx");
        Map<String, byte[]> parts = workbookParts(file);
        fuzz(
                file,
                List.of(file),
                "xlsx",
                (_, random) -> random.nextInt(4) == 0
                        ? mutate(zip(parts, -1, random), random)
                        : zip(parts, random.nextInt(parts.size()), random));
    }

    @Test
    void aSheetWithoutANameIsStillRead() throws IOException {
        Path file = dir.resolve("web.xlsx");
        Map<String, byte[]> parts = workbookParts(file);
        parts.compute(
                "xl/workbook.xml",
                (_, xml) -> new String(xml, StandardCharsets.UTF_8)
                        .replace("name=\"links\"", "")
                        .getBytes(StandardCharsets.UTF_8));
        assertEquals(Samples.CHAIN, Samples.links(Samples.read(Samples.write(file, zip(parts, -1, new Random(1))))));
    }

    private static Map<String, byte[]> workbookParts(Path file) throws IOException {
        WebFiles.write(Webs.sketch(Samples.CHAIN).build(), file, "", new Notes());
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return parts;
    }

    private static byte[] zip(Map<String, byte[]> parts, int damaged, Random random) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            int index = 0;
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(index++ == damaged ? mutate(part.getValue(), random) : part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
