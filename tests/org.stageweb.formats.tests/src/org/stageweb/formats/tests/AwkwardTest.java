package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.formats.tests.Samples.assertHolds;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.web.Web;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** Each folder of {@code tests/awkward} holds a small invented input of a kind that is easily misread. */
class AwkwardTest {
    @TempDir
    Path dir;

    private static Path in(String path) {
        return Places.checkout().resolve("tests/awkward").resolve(path);
    }

    private static String values(Web web, String trait) {
        return web.nodes().mapToObj(node -> web.nodeTraits().text(trait, node)).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            globi-direction/interactions.tsv            | 4 | Saltor minor>Herbula alba Saltor minor>Muscula nana Velox rufa>Saltor minor | verbs
            globi-non-feeding/interactions.tsv          | 3 | Saltor minor>Herbula alba Velox rufa>Saltor minor | 'habitatfor'
            grand-total/diet.csv                        | 4 | perch>roach perch>water flea roach>green algae roach>water flea water flea>green algae | Grand Total
            graphml-detritus-eats/bay.graphml           | 4 | Mudworm>Detritus Mudworm>Glowalga Snapfish>Mudworm | 3 links into dead matter
            heading-diet/links.csv                      | 3 | Driftflea>Glowalga Sandfish>Driftflea Sandfish>Glowalga | Glowalga
            mangal-export/interactions_pond.csv         | 4 | Driftflea>Glowalga Sandfish>Driftflea Snapfish>Sandfish | nodes_pond.csv
            matrix-trait-columns/lagoon.csv             | 3 | Driftflea>Glowalga Snapfish>Driftflea | IsAlive, Biomass, TrophicLevel
            merged-cells/links.xlsx                     | 3 | perch>flea perch>roach roach>flea | flea
            node-table-species-id/web                   | 3 | Driftflea>Glowalga Snapfish>Driftflea | sea_species.csv
            rpath-model-taken-for-links/bay_diet.csv    | 4 | Driftflea>Detritus Driftflea>Glowalga Snapfish>Driftflea | ''
            scor-count-with-point/bay.txt               | 4 | DRIFTFLEA>DETRITUS DRIFTFLEA>GLOWALGA SNAPFISH>DRIFTFLEA | 3 links into dead matter
            xlsx-sites-in-node-sheet/plots.xlsx         | 3 | Dunemouse>Hopperling Dunemouse>Tuftgrass Hopperling>Tuftgrass | geometric mean
            """)
    void theWebIsRight(String path, int nodes, String links, String note) {
        Web web = Samples.read(in(path));
        assertEquals(links, Samples.links(web));
        assertEquals(nodes, web.nodeCount());
        assertHolds(Samples.notesOf(in(path)), note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ewe-biomass-heading/web                     | biomass          | 0.5 8 20 100
            mass-unit-column/web                        | body_mass        | 2e-6 0.04 300
            matrix-trait-columns/lagoon.csv             | biomass          | 40 6 0.8
            node-table-not-found/pond_matrix_A1.csv     | body_mass        | 1e-9 1e-5 35
            node-table-not-found/pond_matrix_A1.csv     | biomass          | 50 2 0.4
            node-table-species-id/web                   | functional_group | Phytoplankton Zooplankton Fish
            nodes-csv-csv/web                           | body_mass        | 0.001 0.02 1.25 1250.5
            rpath-model-taken-for-links/bay_diet.csv    | biomass          | 0.5 8 20 100
            thousands-dot/web                           | body_mass        | 1 20 300 1250
            """)
    void theValuesAreRight(String path, String trait, String values) {
        assertEquals(values, values(Samples.read(in(path)), trait));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ewe-biomass-heading/web", "rpath-model-taken-for-links/bay_diet.csv"})
    void ecopathsTablesAreRightAsPlainTablesToo(String path) {
        Web web = Samples.read(in(path), "format=tables");
        assertEquals("Driftflea>Detritus Driftflea>Glowalga Snapfish>Driftflea", Samples.links(web));
        assertEquals("0.5 8 20 100", values(web, "biomass"));
        assertEquals(List.of("Detritus"), web.names(web::isDetritus));
    }

    @Test
    void unitsAreKept() {
        assertEquals(
                "t/km²",
                Samples.read(in("ewe-biomass-heading/web")).properties().get(Web.BIOMASS_UNIT));
        assertEquals("g", Samples.read(in("mass-unit-column/web")).properties().get(Web.MASS_UNIT));
        assertEquals(
                Map.of(Web.BIOMASS_UNIT, "t/km2", Web.TIME_UNIT, "year"),
                Samples.read(in("scor-count-with-point/bay.txt")).properties());
    }

    @Test
    void aSheetOfNotesIsNoWeb() {
        Web web = Samples.read(in("xlsx-notes-sheet/diets.xlsx"));
        assertEquals(List.of(4, 4), List.of(web.nodeCount(), web.linkCount()));
        assertEquals(List.of("Tuftgrass"), web.names(web::isProducer));
    }

    @Test
    void aMistypedHeadingIsNamed() {
        assertHolds(
                Invocation.of("simulate", in("typo-heading/web"), "--until", 1)
                        .succeeded()
                        .err(),
                "'body_mas' is not used; did you mean 'body_mass'",
                "'intial' is not used; did you mean 'initial'");
    }

    @Test
    void aFolderThatCannotBeWrittenStaysWhole() throws Exception {
        Path out = dir.resolve("out");
        Invocation.of("convert", in("half-converted/old"), out).succeeded();
        List<String> before = Samples.content(Samples.read(out));
        Process limited = new ProcessBuilder(
                        "bash",
                        "-c",
                        "ulimit -f 4; exec \"$@\"",
                        "bash",
                        Places.launcher().toString(),
                        "convert",
                        in("half-converted/new").toString(),
                        out.toString())
                .redirectErrorStream(true)
                .start();
        assertHolds(
                new String(limited.getInputStream().readAllBytes(), StandardCharsets.UTF_8), out + ": cannot write");
        assertEquals(2, limited.waitFor());
        assertEquals(before, Samples.content(Samples.read(out)));
        assertEquals(3, out.toFile().list().length);
    }

    @Test
    void aConsumersGrowthRateIsNamedAsUnused() {
        assertTrue(Invocation.of("simulate", in("consumer-growth-ignored/web"), "--until", 10, "--every", 10)
                .succeeded()
                .err()
                .lines()
                .anyMatch(line -> line.contains("growth_rate") && line.contains("Sunpolyp")));
    }

    @Test
    void flowsUseTheParametersOfEachMoment() {
        String out = Invocation.of(
                        "analyse",
                        in("flows-final-parameters/web"),
                        "--until",
                        1000,
                        "--analysis",
                        "flows",
                        "--event",
                        "parameter-step",
                        "--set",
                        "newValue=3",
                        "--set",
                        "start=750")
                .succeeded()
                .out();
        Matcher production = Pattern.compile("primary_production\\s+(\\S+)").matcher(out);
        assertTrue(production.find(), out);
        assertEquals(1.583, Double.parseDouble(production.group(1)), 0.02 * 1.583);
    }

    private Invocation run(String folder, Object... flags) {
        return Invocation.of(
                Stream.concat(Stream.of("run", in(folder + "/s.scenario"), "--out", dir.resolve("r")), Stream.of(flags))
                        .toArray());
    }

    @Test
    void aControlCharacterBecomesASpace() throws IOException {
        assertHolds(run("control-char").succeeded().err(), "Warning", "Control characters");
        assertHolds(Files.readString(dir.resolve("r/run.json")), "water flea");
    }

    @Test
    void aSweepOverWhatTellsTreatmentsApartIsNamed() {
        assertHolds(run("sweep-over-treatment", "--replicates", 2).err(), "interference", "sweep", "treatment");
    }

    @Test
    void aSecondModelIsNamed() {
        assertHolds(run("two-models", "--replicates", 2).err(), "<model>");
    }

    /** How its time grows with the points is measured by the benchmark. */
    @Test
    void aSweepOfManyPointsIsReported() throws IOException {
        Path scenario = Samples.write(
                dir.resolve("s.scenario"),
                Files.readString(in("sweep-report/s.scenario")).replace("10000", "30"));
        Invocation.of("run", scenario, "--out", dir.resolve("r"), "--replicates", 1, "--threads", 1)
                .succeeded();
        assertEquals(
                1 + 2 * 30, Files.readAllLines(dir.resolve("r/replicates.csv")).size());
        assertTrue(Files.exists(dir.resolve("r/report.html")));
    }
}
