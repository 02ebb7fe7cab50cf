package org.stageweb.report.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** The tables, report and figures of a small fishery with noise. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReportTest {
    private static final String FISHERY = """
            <scenario:Scenario xmlns:scenario="urn:stageweb:scenario:2" web="lake.foodweb" replicates="3">
              <model id="nonaka-2021"><settings key="halfSaturationInvertebrate" value="5"/></model>
              <settings key="until" value="180"/>
              <settings key="every" value="9"/>
              <settings key="tolerance" value="1e-5"/>
              <events id="parameter-noise"/>
              <analyses id="yield"/>
              <analyses id="persistence"/>
              <treatments name="young"><events id="harvest"><settings key="targets" value="Perch juvenile"/></events></treatments>
              <treatments name="&lt;b&gt;old"><events id="harvest"><settings key="targets" value="Perch adult"/></events></treatments>
              <sweeps key="harvestRate" values="0.02; 0; 0.01"/>
              %s
            </scenario:Scenario>
            """;

    /** Student's quantile for three replicates. */
    private static final double T = 4.302652729749464;

    private Path dir = Path.of("");
    private Path folder = Path.of("");

    @BeforeAll
    void run(@TempDir Path temporary) throws IOException {
        dir = temporary;
        folder = dir.resolve("results");
        Files.copy(Places.example("lake.foodweb"), dir.resolve("lake.foodweb"));
        Invocation.of("run", scenario("plain", ""), "--out", folder).succeeded();
    }

    private Path scenario(String name, String more) throws IOException {
        return Files.writeString(dir.resolve(name + ".scenario"), FISHERY.formatted(more));
    }

    private static double[] column(Csv table, String column, Map<String, String> where) {
        List<String> values = table.texts(column);
        return IntStream.range(0, values.size())
                .filter(row -> where.entrySet().stream()
                        .allMatch(key -> table.rows()
                                .get(row)
                                .get(table.header().indexOf(key.getKey()))
                                .equals(key.getValue())))
                .mapToDouble(row -> Double.parseDouble(values.get(row)))
                .toArray();
    }

    private double[] pike(String file, String rate) {
        return column(
                Csv.read(folder.resolve(file)),
                "mean",
                Map.of("treatment", "young", "harvestRate", rate, "species", "Pike"));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private Invocation figure(Path results, String flags) {
        List<Object> arguments = new ArrayList<>(List.of("figure", results));
        Stream.of(flags.split(" (?=--)"))
                .flatMap(flag -> Stream.of(flag.split(" ", 2)))
                .forEach(arguments::add);
        arguments.addAll(List.of("--out", dir.resolve("data.csv")));
        return Invocation.of(arguments.toArray());
    }

    private Csv data(String flags) {
        figure(folder, flags).succeeded();
        return Csv.read(dir.resolve("data.csv"));
    }

    @Test
    void eachRunIsSetAgainstItsOwnReplicateUnfished() {
        double[] fished = pike("biomass.csv", "0.02");
        double[] unfished = pike("biomass.csv", "0");
        assertArrayEquals(
                IntStream.range(0, 3).mapToDouble(i -> fished[i] / unfished[i]).toArray(),
                pike("relative_biomass.csv", "0.02"));
        assertEquals(
                "harvestRate=0",
                Csv.read(folder.resolve("relative_biomass.csv"))
                        .texts("control")
                        .getFirst());
    }

    @Test
    void aRelativeCurveHasTheRatioOfMeansWithItsPairedInterval() {
        Csv data = data("--panel yield --panel mean_biomass[*] --set relativeTo=control");
        double[] fished = pike("biomass.csv", "0.02");
        double[] unfished = pike("biomass.csv", "0");
        double ratio = mean(fished) / mean(unfished);
        Map<String, String> point = Map.of("series", "Pike", "group", "young", "x", "0.02");
        assertEquals(ratio, column(data, "y", point)[0], 1e-12);
        for (String end : List.of("low", "high")) {
            double limit = column(data, end, point)[0];
            double[] pairs = IntStream.range(0, 3)
                    .mapToDouble(i -> fished[i] - limit * unfished[i])
                    .toArray();
            double squares = Arrays.stream(pairs)
                    .map(pair -> (pair - mean(pairs)) * (pair - mean(pairs)))
                    .sum();
            assertEquals("low".equals(end) ? T : -T, mean(pairs) / Math.sqrt(squares / 2 / 3), 1e-4);
        }
        assertArrayEquals(new double[] {0, 0.01, 0.02}, column(data, "x", Map.of("series", "Pike", "group", "young")));
        assertEquals("Harvest rate (per day)", data.texts("x_axis").getFirst());
        assertEquals("Yield (µg C/L per day)", data.texts("y_axis").getFirst());
    }

    @Test
    void aSpeciesIsTheSumOfItsStages() {
        Csv data = data("--panel mean_biomass[**] --set against=treatment --set treatments=young");
        double stages = Stream.of("larva", "juvenile", "adult")
                .mapToDouble(stage -> column(data, "x", Map.of("y", "Perch " + stage))[0])
                .sum();
        assertEquals(stages, column(data, "x", Map.of("y", "Perch"))[0], 1e-9);
    }

    @Test
    void seriesAreChosenAndRenamed() {
        Csv data = data("--panel mean_biomass[*] --set series=Pike; Perch; young --set rename=Pike=Esox lucius");
        assertEquals(
                List.of("Perch", "Esox lucius"),
                data.texts("series").stream().distinct().toList());
        assertEquals(List.of("young"), data.texts("group").stream().distinct().toList());
    }

    @Test
    void aShareThatIsAlwaysOneIsNoYesOrNo() throws IOException {
        Csv summary = Csv.read(folder.resolve("summary.csv"));
        assertArrayEquals(
                new double[] {1},
                Arrays.stream(column(summary, "low", Map.of("metric", "persistence")))
                        .distinct()
                        .toArray());
        assertFalse(Files.readString(folder.resolve("report.html")).contains("% of runs"));
    }

    @Test
    void everyColumnIsExplained() throws IOException {
        List<String> explained = Csv.read(folder.resolve("columns.csv")).rows().stream()
                .filter(row -> !row.getLast().isEmpty())
                .map(row -> row.get(0) + " " + row.get(1))
                .toList();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(any -> any.toString().matches(".*(?<!columns)\\.csv"))
                    .toList()) {
                for (String column : Csv.read(file).header()) {
                    assertTrue(
                            explained.contains("* " + column) || explained.contains(file.getFileName() + " " + column),
                            file + " " + column);
                }
            }
        }
    }

    @Test
    void theReportOpensWithTheWebAndItsMethodsCanBeRepeated() throws IOException {
        String report = Files.readString(folder.resolve("report.html"));
        assertTrue(report.indexOf("<title>The web") < report.indexOf("<title>Who gains and who loses"));
        assertFalse(report.contains("<b>old"));
        for (String fact : List.of(
                "<title>The web", "spread of the years: 0.3", "transient share: 0.5", "every 9 days", "{nonaka2021,")) {
            assertTrue(report.contains(fact), fact);
        }
    }

    @Test
    void aSavedFigureIsDrawnByTheNextRunWithoutRunningAgain() throws IOException {
        Path scenario = scenario("saved", "<reported>mean_biomass[Pike]</reported><reported>yeild</reported>");
        figure(folder, "--panel mean_biomass[Pike] --set yScale=log --name pike --save " + scenario)
                .succeeded();
        Path again = Files.createDirectory(dir.resolve("again"));
        for (String file : List.of("run.json", "journal.bin")) {
            Files.copy(folder.resolve(file), again.resolve(file));
        }
        String said = Invocation.of("run", scenario, "--out", again).succeeded().err();
        assertEquals(Files.readString(dir.resolve("data.csv")), Files.readString(again.resolve("figures/pike.csv")));
        assertEquals(-1, Files.mismatch(folder.resolve("journal.bin"), again.resolve("journal.bin")));
        assertTrue(Files.readString(again.resolve("report.html")).contains("<li>Mean biomass of Pike: highest"));
        assertTrue(said.contains("did you mean 'yield'"), said);
    }

    @Test
    void damagedFiguresAreRefused() throws IOException {
        Path damaged = Files.createDirectories(dir.resolve("damaged/figures")).getParent();
        Files.copy(folder.resolve("run.json"), damaged.resolve("run.json"));
        Files.write(damaged.resolve("figures/figures.bin"), new byte[] {-2, -1, 127, -1, -1, -1});
        figure(damaged, "--panel yield").refusedWith("figures.bin", "damaged");
    }

    @Test
    void aBadFigureIsRefusedBeforeAnyRun() throws IOException {
        for (Map.Entry<String, String> bad : Map.of(
                        "<figures name='a'><settings key='widht' value='9'/></figures>", "did you mean 'width'",
                        "<figures name='../a'><panels><settings key='show' value='yield'/></panels></figures>", "name",
                        "<figures name='a'><panels/></figures>", "what to show")
                .entrySet()) {
            Invocation.of("run", scenario("bad", bad.getKey()), "--out", dir.resolve("never"))
                    .refusedWith("bad.scenario", bad.getValue());
            assertFalse(Files.exists(dir.resolve("never")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --panel mean_biomass[Pik] | did you mean 'mean_biomass[Pike]'
            --panel yield; persistence | differ in unit
            --panel yield --set band=time | only a biomass
            --panel yield --set band=calibrations | needs a calibrated web
            --panel yield --set change=percent | needs relativeTo
            --panel yield --set relativeTo=harvestRate=0.012 | nearest value is 0.01
            --panel yield --set at=harvestRate=0 | cannot be held
            --panel yield --panel yield --set yScale=log --set yFrom=0 | panel 2
            --panel yield --set xFrom=2 --set xTo=1 | below
            --panel yield --set series=yong | did you mean 'young'
            --panel yield --set yscal=log | did you mean 'yScale'
            --panel Who gains and who loses --set band=none | finished figure
            --name none | no saved figure
            """)
    void whatCannotBeDrawnIsRefusedWithItsCause(String flags, String cause) {
        figure(folder, flags).refusedWith(cause);
    }

    @Test
    void aHeatMapOverANarrowLogarithmicSweepHasRoundTicks() throws IOException {
        Path scenario = Files.writeString(dir.resolve("map.scenario"), """
                <scenario:Scenario xmlns:scenario="urn:stageweb:scenario:2" web="lake.foodweb">
                  <model id="atn"/><settings key="until" value="1"/>
                  <sweeps key="carryingCapacity" spacing="logarithmic" from="6.31" to="25.1" points="4"/>
                  <sweeps key="interference" values="0; 0.1; 0.5; 1"/>
                </scenario:Scenario>""");
        Invocation.of("run", scenario, "--out", dir.resolve("map")).succeeded();
        Path map = dir.resolve("map.svg");
        figure(dir.resolve("map"), "--panel total_biomass --set against=carryingCapacity; interference --out " + map)
                .succeeded();
        String svg = Files.readString(map);
        assertTrue(svg.contains(">20<") && svg.contains(">0.1<"), svg);
        assertFalse(svg.contains(">6.31<"));
    }

    @Test
    void aCalibratedWebHasTheRangeOverItsCalibrations() throws IOException {
        Invocation.of("calibrate", Places.example("your-lake"), "--out", dir.resolve("site.foodweb"))
                .succeeded();
        Path scenario = Files.writeString(dir.resolve("site.scenario"), """
                <scenario:Scenario xmlns:scenario="urn:stageweb:scenario:2" web="site.foodweb">
                  <settings key="until" value="2"/>
                  <events id="harvest"><settings key="targets" value="Perch"/></events>
                  <analyses id="yield"/>
                  <sweeps key="harvestRate" values="0; 0.5"/>
                </scenario:Scenario>""");
        Path results = dir.resolve("site");
        Invocation.of("run", scenario, "--out", results).succeeded();
        figure(results, "--panel yield").succeeded();
        Csv data = Csv.read(dir.resolve("data.csv"));
        double own = column(data, "y", Map.of("x", "0.5"))[0];
        double[] versions = column(
                Csv.read(results.resolve("range.csv")), "value", Map.of("harvestRate", "0.5", "metric", "yield"));
        double low = column(data, "low", Map.of("x", "0.5"))[0];
        double high = column(data, "high", Map.of("x", "0.5"))[0];
        assertEquals(Arrays.stream(versions).reduce(own, Math::min), low);
        assertEquals(Arrays.stream(versions).reduce(own, Math::max), high);
        assertTrue(low < high);
    }
}
