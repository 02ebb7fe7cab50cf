package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

class WebFolderTest {
    @TempDir
    Path dir;

    @Test
    void everyReferenceCaseLoadsWithItsModel() throws IOException {
        try (Stream<Path> cases = Files.list(Places.cases())) {
            for (Path folder : cases.filter(Files::isDirectory).toList()) {
                Web web = Samples.read(folder);
                assertEquals(Files.readAllLines(folder.resolve("nodes.csv")).size() - 1, web.nodeCount());
                assertEquals(Files.readAllLines(folder.resolve("links.csv")).size() - 1, web.linkCount());
                assertTrue(folder.getFileName()
                        .toString()
                        .startsWith(web.properties().get(Web.RATES_MODEL)));
                assertEquals(List.of(), WebRules.errors(web));
            }
        }
    }

    @Test
    void rolesStagesAndTraitsAreRead() {
        Web web = Samples.read(Samples.folder(dir, Samples.NODES, Samples.LINKS));
        assertEquals(List.of("algé", "water flea, small", "old perch", "young perch"), web.names(_ -> true));
        assertEquals(List.of("old perch", "young perch"), web.names(web::isVertebrate));
        assertEquals(List.of(3, 2), web.speciesOf(2).stages());
        assertEquals("", Samples.trait(web, "water flea, small", "body_mass"));
        assertEquals(2.125, web.linkTraits().number(Trait.WEIGHT, 2));
    }

    @Test
    void linksAreEnoughOnTheirOwn() {
        Samples.write(dir.resolve("links.csv"), "consumer,resource\nH,P\n");
        assertEquals("H>P", Samples.links(Samples.read(dir)));
        Samples.assertHolds(Samples.notesOf(dir), "are producers: P");
    }

    @Test
    void eitherFileOpensTheWholeFolder() {
        Samples.folder(dir, Samples.NODES, Samples.LINKS);
        for (String file : List.of("nodes.csv", "links.csv")) {
            assertEquals(Samples.content(Samples.read(dir)), Samples.content(Samples.read(dir.resolve(file))));
        }
    }

    /** Pitfall 11. */
    @Test
    void rowOrderChangesNoResult() {
        String head = "node,species,stage,initial,body_mass\nP,P,1,3,1\n";
        Csv sorted = simulate(Samples.folder(
                dir.resolve("sorted"),
                head + "A1,A,1,1,10\nA2,A,2,2,100\nB1,B,1,0.5,20\nB2,B,2,0.25,900\n",
                "consumer,resource\nA1,P\nA2,P\nB1,P\nB2,A1\nB2,A2\n"));
        Csv shuffled = simulate(Samples.folder(
                dir.resolve("shuffled"),
                head + "A2,A,2,2,100\nB1,B,1,0.5,20\nA1,A,1,1,10\nB2,B,2,0.25,900\n",
                "consumer,resource\nB2,A2\nB1,P\nA1,P\nB2,A1\nA2,P\n"));
        for (String node : List.of("P", "A1", "A2", "B1", "B2")) {
            assertArrayEquals(sorted.numbers(node), shuffled.numbers(node), 1e-5, node);
        }
    }

    private static Csv simulate(Path folder) {
        return Invocation.of(
                        "simulate",
                        folder,
                        "--model",
                        "bland-2019",
                        "--until",
                        150,
                        "--every",
                        50,
                        "--tolerance",
                        1e-11)
                .csv();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "old perch,perch,2 | old perch,perch,3 | nodes.csv, line 4 | no stage 2",
                "old perch,perch,2 | old perch,perch,1 | nodes.csv, line 5 | stage 1 twice",
                "old perch,perch,2 | old perch,perch,1.5 | nodes.csv, line 4 | whole number",
                "2.5,0.001 | -2.5,0.001 | nodes.csv, line 2 | initial must be",
                "2.5,0.001 | 2.5,heavy | nodes.csv, line 2 | body_mass must be a number",
                "2.5,0.001 | 2,5,0.001 | nodes.csv, line 2 | 7 cells",
                "invertebrate | animul | nodes.csv, line 3 | role must be",
                "invertebrate | basal | links.csv, line 2 | producers do not eat",
                "young perch,perch,1 | old perch,perch,1 | nodes.csv, line 5 | listed twice",
                "old perch,young perch | old perch,yung perch | links.csv, line 4 | young perch",
                "old perch,young perch | old perch, | links.csv, line 4 | no resource",
                "old perch,young perch | old perch,\"young perch | links.csv, line 4 | never closed",
                "2.125 | 0 | links.csv, line 4 | weight must be",
                "initial,body_mass | initial,Initial | nodes.csv, line 1 | two columns",
            })
    void aFaultIsRefusedWithFileAndLine(String right, String wrong, String place, String cause) {
        Samples.folder(dir, Samples.NODES.replace(right, wrong), Samples.LINKS.replace(right, wrong));
        Invocation.of("describe", dir).refusedWith(place, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "-999", "NA"})
    void aPlaceholderMassIsMissing(String mass) {
        Samples.folder(dir, Samples.NODES.replace("1250.5", mass), Samples.LINKS);
        assertEquals("", Samples.trait(Samples.read(dir), "old perch", "body_mass"));
    }

    @Test
    void runSettingsGetTheCareOfATable() {
        Samples.folder(dir, Samples.NODES, Samples.LINKS);
        Samples.write(dir.resolve("run.properties"), "model=atn\nuntil=1.5\nevery=0.5\nhillExponent=1.2\n");
        String clean = Invocation.of("simulate", dir).succeeded().out();
        Samples.write(
                dir.resolve("run.properties"),
                "\uFEFF# mine\r\n Model = atn \r\n\r\nUNTIL: 1,5 # days\r\nevery=\"0,5\"\r\nhillexponent=1,2"
                        .getBytes(StandardCharsets.UTF_16LE));
        assertEquals(clean, Invocation.of("simulate", dir).succeeded().out());
        assertEquals(5, clean.lines().count());
        Samples.write(dir.resolve("run.properties"), "until=1\nUntil=2\n");
        Invocation.of("simulate", dir).refusedWith("run.properties, line 2", "set twice");
    }
}
