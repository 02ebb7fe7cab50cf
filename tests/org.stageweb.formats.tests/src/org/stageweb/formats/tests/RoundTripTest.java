package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.table.Sheet;
import org.stageweb.api.table.Tables;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** What is written reads back the same, or the user is told what the format cannot hold. */
class RoundTripTest {
    private static final List<String> NAMES = List.of(
            "=1+1",
            "<script>",
            "Cod, \"adult\" é",
            "'=guarded",
            "@x",
            "-5",
            "007",
            "1,5",
            "NA",
            "a;b",
            "a\tb",
            "two\nlines",
            "&amp; &#34;",
            "#7",
            "%20",
            "*star",
            "魚",
            "🐟",
            "back\\slash",
            "node",
            "prey",
            "x",
            "n1",
            "TRUE",
            "1e3",
            "cod",
            "Cod",
            "12",
            "Total",
            "Import",
            "Biomass",
            "detritus",
            "algae",
            "a_x000D_b",
            "eats",
            "```");

    @TempDir
    Path dir;

    private static Web randomWeb(long seed) {
        Random random = new Random(seed);
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        WebBuilder web = new WebBuilder("Lake \"" + names.getLast() + "\" #2");
        web.properties()
                .putAll(Map.of(Web.MASS_UNIT, "mg", Web.RATES_MODEL, "atn", "run.until", "12.5", "a b=c", "\"x\" # y"));
        int size = 2 + random.nextInt(names.size() - 1);
        for (int node = 0; node < size; node++) {
            boolean older = node % 4 == 3;
            web.addStage(names.get(node), names.get(older ? node - 1 : node), older ? 2 : 1);
            if (node == 0 || random.nextBoolean()) {
                web.setRole(node, node == 0 ? Role.PRODUCER : Role.CONSUMER);
            }
            web.nodeTraits()
                    .set(
                            Trait.BODY_MASS,
                            node,
                            random.nextInt(4) == 0 ? Double.NaN : StrictMath.exp(20 * random.nextGaussian()));
            web.nodeTraits().set("metabolic_rate", node, random.nextInt(4000) / 1000.0);
            web.nodeTraits()
                    .set("My notes", node, names.get(random.nextInt(size)).replaceFirst("^NA$", ""));
            for (int resource = 0; resource <= node && node > 0; resource++) {
                if (resource == 0 || random.nextInt(4) == 0) {
                    web.linkTraits().set(Trait.WEIGHT, web.addLink(node, resource), 0.5 + random.nextDouble());
                }
            }
        }
        return web.build();
    }

    /** The same with all that only some webs have. */
    private static Web richWeb(long seed) {
        Random random = new Random(seed);
        WebBuilder web = randomWeb(seed).toBuilder();
        web.setDetritus(0);
        web.setColour(web.name(0), 7);
        web.properties().put("shared", "also a column");
        web.fleets().add(new Fleet("idle", Map.of(), List.of()));
        web.fleets()
                .add(new Fleet(
                        "Total",
                        Map.of("cost", "2.5"),
                        List.of(new Fleet.Catch(1, random.nextDouble(), 0, Map.of("price", "3")))));
        for (int node = 1; node < web.nodeCount(); node++) {
            if (random.nextBoolean()) {
                web.setIds(node, "was " + node, "");
                web.interactions()
                        .add(new Interaction(
                                Interaction.DEAD_MATTER, node, 0, Map.of("flow", Numbers.text(random.nextDouble()))));
                web.nodeTraits().setCalibrated("metabolic_rate", node, random.nextDouble());
                web.linkTraits().setCalibrated("weight", node - 1, 0.5);
            }
            web.nodeTraits().set(Trait.BIOMASS, node, random.nextInt(3) * 1.25);
            web.nodeTraits().set("shared", node, -999);
            web.nodeTraits().set("N", node, random.nextInt(3));
            web.linkTraits().set("shared", node - 1, "consumer.x");
        }
        return web.build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".cheddar", ".xlsx", ".foodweb", ".graphml"})
    void poolsFleetsAndMarksSurviveOrAreNamed(String ending) {
        for (int seed = 1; seed <= 15; seed++) {
            Web web = richWeb(seed);
            Notes notes = new Notes();
            Web back = throughFile(web, "web" + ending, notes);
            assertEquals(Samples.content(web), Samples.content(back), "seed " + seed);
            if (".graphml".equals(ending)) {
                Samples.assertHolds(notes.all().toString(), "cannot hold", "fleets (idle, Total)");
            } else {
                assertEquals(Samples.relations(web), Samples.relations(back), "seed " + seed);
            }
        }
        assertEquals(List.of(), Samples.relations(throughFile(randomWeb(1), "web" + ending, new Notes())));
    }

    /** The most nodes, with a text on each link that XML must escape; and the most columns. */
    @ParameterizedTest
    @ValueSource(strings = {"", ".cheddar", ".xlsx", ".foodweb", ".graphml", ".net"})
    void theLargestWebsSurvive(String ending) {
        Random random = new Random(1);
        WebBuilder large = new WebBuilder("large");
        for (int node = 0; node < 10_000; node++) {
            large.addNode("n" + node);
            for (int resource : node < 3
                    ? new int[0]
                    : random.ints(0, node).distinct().limit(3).toArray()) {
                large.linkTraits().set("citation", large.addLink(node, resource), "A & B & C & D <" + node + ">");
            }
        }
        WebBuilder wide = Webs.sketch(Samples.CHAIN);
        IntStream.range(0, 490).forEach(column -> wide.nodeTraits().set("t" + column, 1, random.nextDouble()));
        for (Web web : List.of(large.build(), wide.build())) {
            Web back = throughFile(web, "web" + ending, new Notes());
            assertEquals(Samples.links(web), Samples.links(back));
            assertTrue(".net".equals(ending) || Samples.content(web).equals(Samples.content(back)));
        }
    }

    @Test
    void aReplacementThatWasCutShortIsReadWholeAndThenFinished() throws IOException {
        Path folder = dir.resolve("web");
        WebFiles.write(richWeb(1), folder, "", new Notes());
        WebFiles.write(randomWeb(2), dir.resolve("new"), "", new Notes());
        Path pending = Files.move(dir.resolve("new"), folder.resolve(".stageweb-new"));
        Files.move(pending.resolve("nodes.csv"), folder.resolve("nodes.csv"), StandardCopyOption.REPLACE_EXISTING);
        for (String name : List.of("interactions", "fleets", "catches")) {
            Files.createFile(pending.resolve(name + ".csv.removed"));
        }
        assertEquals(Samples.content(randomWeb(2)), Samples.content(Samples.read(folder)));
        Samples.write(folder.resolve("mine.txt"), "kept");
        Notes notes = new Notes();
        throughFile(Webs.sketch(Samples.CHAIN).build(), "web", notes);
        assertEquals(
                Set.of("nodes.csv", "links.csv", "web.properties", "run.properties.old", "mine.txt"),
                Set.of(folder.toFile().list()));
        Samples.assertHolds(notes.all().toString(), "renamed run.properties.old");
    }

    /** The rules of cheddar's function Community. */
    @Test
    void cheddarGetsNoNameThatItRefuses() throws IOException {
        for (int seed = 1; seed <= 10; seed++) {
            WebFiles.write(richWeb(seed), dir.resolve("w.cheddar"), "", new Notes());
            List<Sheet> tables = Stream.of("nodes", "trophic.links", "properties")
                    .map(name -> Tables.reader()
                            .read(dir.resolve("w.cheddar/" + name + ".csv"), Settings.defaults(List.of()), new Notes())
                            .getFirst())
                    .toList();
            List<String> columns = tables.stream()
                    .flatMap(table -> table.lines().getFirst().cells().stream())
                    .toList();
            assertEquals(columns.size(), Set.copyOf(columns).size(), columns.toString());
            assertTrue(!columns.contains("N") || columns.contains("N.units"), columns.toString());
            List<String> names = tables.getFirst().lines().stream()
                    .map(line -> line.cells().getFirst().toLowerCase(Locale.ROOT))
                    .skip(1)
                    .toList();
            assertEquals(names.size(), Set.copyOf(names).size());
            assertTrue(names.stream().noneMatch(name -> name.matches("\\d+")), names.toString());
        }
    }

    private Web throughFile(Web web, String name, Notes notes) {
        WebFiles.write(web, dir.resolve(name), "", notes);
        return Samples.read(dir.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".cheddar", ".graphml", ".xlsx"})
    void everythingSurvives(String ending) {
        for (int seed = 1; seed <= 25; seed++) {
            Web web = randomWeb(seed);
            Notes notes = new Notes();
            Web back = throughFile(web, "web" + seed + ending, notes);
            assertEquals(Samples.content(web), Samples.content(back), "seed " + seed);
            assertEquals(web.title(), back.title());
            assertTrue(
                    notes.all().stream().allMatch(note -> note.text().startsWith("cheddar would")),
                    notes.all().toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".csv", ".net", ".paj"})
    void namesAndLinksSurviveAndTheRestIsReported(String ending) {
        for (int seed = 1; seed <= 60; seed++) {
            Web web = randomWeb(seed);
            Notes notes = new Notes();
            Web back = throughFile(web, "web" + seed + ending, notes);
            assertEquals(web.names(_ -> true), back.names(_ -> true), "seed " + seed);
            assertEquals(Samples.links(web), Samples.links(back), "seed " + seed);
            Samples.assertHolds(notes.all().toString(), "cannot hold", "roles", "metabolic_rate", "weight");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "web.cheddar", "web.graphml", "web.xlsx", "web.csv", "web.net"})
    void aWebWithoutLinksSurvives(String name) {
        assertEquals(
                List.of("P", "Q"),
                throughFile(Webs.sketch("P Q").build(), name, new Notes()).names(_ -> true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "web.cheddar", "web.graphml", "web.xlsx"})
    void publishedWebsSurvive(String name) {
        for (String path : PublishedWebsTest.webs().toList()) {
            Web web = Samples.read(Places.shared("webs/" + path));
            assertEquals(Samples.content(web), Samples.content(throughFile(web, path + "/" + name, new Notes())), path);
        }
    }

    @Test
    void aMatrixKeepsDietShares() {
        WebBuilder web = Webs.sketch("H>P C>H");
        web.linkTraits().set(Trait.DIET_SHARE, 0, 0.25);
        web.linkTraits().set(Trait.DIET_SHARE, 1, 0.5);
        Notes notes = new Notes();
        Web back = throughFile(web.build(), "web.csv", notes);
        assertEquals(0.25, back.linkTraits().number(Trait.DIET_SHARE, back.dietLinks(0)[0]));
        assertEquals(List.of(), notes.all());
    }

    @Test
    void aFormulaStaysText() throws IOException {
        Web web = Webs.sketch("=1+1>P").build();
        throughFile(web, "folder", new Notes());
        assertEquals(List.of("consumer,resource", "'=1+1,P"), Files.readAllLines(dir.resolve("folder/links.csv")));
        throughFile(web, "web.xlsx", new Notes());
        try (ZipFile zip = new ZipFile(dir.resolve("web.xlsx").toFile())) {
            String sheet = new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")).readAllBytes(),
                    StandardCharsets.UTF_8);
            assertTrue(sheet.contains("t=\"s\"") && !sheet.contains("<f"), sheet);
        }
    }

    /** Pitfall 15. */
    @Test
    void savingNeverFailsInSilence() {
        Path web = Samples.folder(dir.resolve("in"), Samples.NODES, Samples.LINKS);
        Invocation.of("convert", web, dir.resolve("out.docx")).refusedWith(".docx", ".graphml");
        Invocation.of("convert", web, dir.resolve("out"), "--to", "grafml").refusedWith("graphml");
        Invocation.of("convert", web, dir.resolve("out"), "--to", "scor").refusedWith("not written");
        for (String name : List.of("out", "out.csv", "out.cheddar", "out.graphml", "out.net", "out.xlsx")) {
            Invocation.of("convert", web, web.resolve("nodes.csv").resolve(name))
                    .refusedWith("cannot write");
        }
    }

    /** Pitfall 15. */
    @Test
    void aDecimalCommaLocaleChangesNoFile() throws IOException {
        WebBuilder web = new WebBuilder("sea");
        web.nodeTraits().set(Trait.BODY_MASS, web.addNode("Cod, \"adult\" é"), 1234.5);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals(Samples.content(web.build()), Samples.content(throughFile(web.build(), "web", new Notes())));
        } finally {
            Locale.setDefault(before);
        }
        assertEquals(
                "\"Cod, \"\"adult\"\" é\",\"Cod, \"\"adult\"\" é\",1,,1234.5",
                Files.readAllLines(dir.resolve("web/nodes.csv")).getLast());
    }
}
