package org.stageweb.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.fitting.tests.Site.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** The study {@code fit}, through its command. */
class FitTest {
    private static final Path CYCLE = Places.example("equations/lotka-volterra.equations");
    private static final String ALL_SIX =
            "--free alpha --free beta --free gamma --free delta --free initial[Hare] --free initial[Lynx]";

    private final Site site;
    private final Path pair;
    /** Each node grows by itself, at the rate r q. */
    private final Path growth;

    FitTest(@TempDir Path folder) {
        site = new Site(folder);
        pair = site.pair(30, 4);
        growth = site.write(
                "growth.equations",
                "model growth|parameter r = 0.2|parameter q = 1|parameter idle = 3|B' = r * q * B + 0 * idle");
    }

    private Path table(String header, int rows, IntFunction<String> row) {
        return site.write(
                "observed.csv",
                header + "|" + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("|")));
    }

    private Invocation fitGrowth(Path observed, String flags) {
        return site.study("fit", pair, "--model", growth, "--observed", observed, flags);
    }

    @Test
    void lynxAndHareReachTheKnownFitWhoseScenarioRuns() {
        JsonObject fit = site.answer(
                "fit",
                pair,
                "--model",
                CYCLE,
                "--observed",
                Places.shared("observed/hudson-bay-lynx-hare.csv"),
                "--set alpha=1.6 --set beta=0.0091 --set gamma=2.3 --set delta=0.07",
                ALL_SIX);
        assertEquals(2.0187, number(fit, "sumOfSquares"), 1e-4);
        assertEquals(42, number(fit, "observations"));
        assertEquals(42 * Math.log(2.01866 / 42) + 12 + 84 / 35.0, number(fit, "aicc"), 1e-3);
        assertEquals(0.5402, number(fit, "estimates", "alpha", "value"), 1e-4);
        assertEquals(5.845, number(fit, "estimates", "initial[Lynx]", "value"), 1e-3);
        assertEquals(0.139, site.table("estimates").numbers("standard_error")[3], 1e-3);
        double[] predicted = site.table("residuals").numbers("predicted");
        double[] hare = Site.simulate(site.result("fitted.scenario")).numbers("Hare");
        assertEquals(predicted[41], hare[hare.length - 1], 1e-5);
    }

    @Test
    void resultsAreTheSameBytesOnAnyNumberOfThreads() throws IOException {
        Csv truth = Site.simulate(pair, "--model", CYCLE, "--set beta=0.1 --set delta=0.03 --until 12 --every 1");
        Path observed = table(
                "time,Hare,Lynx",
                13,
                i -> i + "," + Math.ceil(truth.numbers("Hare")[i]) + "," + Math.ceil(truth.numbers("Lynx")[i]));
        String[] written = new String[2];
        for (int run = 0; run < 2; run++) {
            site.study(
                            "fit",
                            pair,
                            "--model",
                            CYCLE,
                            "--observed",
                            observed,
                            "--free beta=0.01..1 --free delta=0.01..1 --profile --threads",
                            1 + 2 * run)
                    .succeeded();
            written[run] = "";
            for (String name : List.of("estimates.csv", "fitted.csv", "draws.csv", "profiles.csv", "minima.csv")) {
                written[run] += Files.readString(site.result(name));
            }
        }
        assertEquals(written[0], written[1]);
        assertArrayEquals(new double[] {0.1, 0.03}, site.table("estimates").numbers("value"), 0.005);
    }

    /** Each of many nodes has its own rate and its own index, so one fit is that many trials. */
    @Test
    void intervalsAndBandsCoverThePlantedTruth() {
        SplittableRandom random = new SplittableRandom(2);
        List<String> names = IntStream.range(0, 120).mapToObj(i -> "N" + i).toList();
        site.write("many/links.csv", "consumer,resource|" + String.join(",N0|", names.subList(1, 120)) + ",N0");
        Path model = site.write("own.equations", "model own|trait r = 0.1|B' = r * B");
        Path observed = table(
                "time," + String.join(",", names),
                5,
                t -> t + ","
                        + names.stream()
                                .map(_ -> Double.toString(7 * Math.exp(0.3 * t + 0.2 * random.nextGaussian())))
                                .collect(Collectors.joining(",")));
        site.answer(
                "fit",
                observed.resolveSibling("many"),
                "--model",
                model,
                "--observed",
                observed,
                "--index * --free r[*] --per match --starts 1 --draws 0");
        double[] low = site.table("estimates").numbers("low");
        double[] high = site.table("estimates").numbers("high");
        assertEquals(
                114,
                IntStream.range(0, 120)
                        .filter(i -> low[i] < 0.3 && 0.3 < high[i])
                        .count(),
                5.5);
        Csv curves = site.table("fitted");
        double[] times = curves.numbers("time");
        double[] bottom = curves.numbers("low");
        double[] top = curves.numbers("high");
        long inside = IntStream.range(0, times.length)
                .filter(i -> bottom[i] < 7 * Math.exp(0.3 * times[i]) && 7 * Math.exp(0.3 * times[i]) < top[i])
                .count();
        assertEquals(0.95, (double) inside / times.length, 0.035);
    }

    @Test
    void weightsGiveTheWeightedLeastSquaresLine() {
        Path observed = table("time,Hare,Lynx", 3, t -> t + "," + 30 * Math.exp(0.1 * t) + "," + 4 * Math.exp(0.5 * t));
        JsonObject fit = Site.json(fitGrowth(observed, "--free r --weight Hare=3"));
        assertEquals(0.2, number(fit, "estimates", "r", "value"), 1e-5);
        assertEquals(5 * (3 * 0.01 + 0.09), number(fit, "sumOfSquares"), 1e-6);
    }

    @Test
    void aSeriesMaySpanManyPowersOfTen() {
        Path observed = table("time,Hare,Lynx index", 6, t -> t + "," + 30 * Math.exp(5 * t) + "," + Math.exp(5 * t));
        Invocation fit = fitGrowth(observed, "--free r --starts 2");
        assertEquals(0, number(Site.json(fit), "sumOfSquares"), 1e-9);
        assertFalse(fit.err().contains("Warning"), fit.err());
    }

    @Test
    void catchesIndicesAndCountsGiveBackThePlantedValues() {
        // With a harvest of 0.3 the hare fall at 0.1, and the catch of a year is 3 times that year's fall.
        Path observed = table(
                "year,Hare catch,Hare CPUE,Lynx",
                6,
                t -> 2000 + t + ","
                        + 90 * Math.exp(-0.1 * t) * (1 - Math.exp(-0.1)) + "," + 600 * Math.exp(-0.1 * t) + ","
                        + 8 * Math.exp(0.2 * t));
        JsonObject fit = Site.json(fitGrowth(
                observed,
                "--set r=0.5 --event trap=harvest --set trap.targets=Hare --set trap.harvestRate=0.1 --counts Lynx=0.5"
                        + " --free r --free trap.harvestRate"));
        assertEquals(0.2, number(fit, "estimates", "r", "value"), 1e-5);
        assertEquals(0.3, number(fit, "estimates", "trap.harvestRate", "value"), 1e-5);
        assertArrayEquals(new double[] {1, 20, 1}, site.table("series").numbers("scale"), 1e-3);
    }

    @Test
    void valuesThatTheDataLeaveOpenOrPressOnABoundAreNamed() {
        Path observed = table("time,Hare", 8, t -> t + "," + 30 * Math.exp(0.3 * t + 0.05 * Math.sin(9 * t)));
        Invocation fit = fitGrowth(observed, "--free r --free q --free idle --free initial[Hare]=10..25");
        assertEquals(
                List.of("undetermined", "undetermined", "undetermined", "at_bound"),
                site.table("estimates").texts("status"));
        assertEquals(3, number(Site.json(fit), "estimates", "idle", "value"), 1e-12);
        assertEquals(3, number(Site.json(fit), "estimated"));
        for (String warning :
                List.of("cannot tell these apart: r, q", "say nothing about idle", "its range: initial[Hare]")) {
            assertTrue(fit.err().contains(warning), fit.err());
        }
    }

    @Test
    void zerosAreLeftOutAloudOrCountAsUndetected() {
        Path observed = table("time,Hare", 4, t -> t + "," + (t < 3 ? 30 : 0));
        Invocation omitted = fitGrowth(observed, "--free r=-2..2");
        assertTrue(omitted.err().contains("Zeros (1 in Hare)"));
        assertEquals(0, number(Site.json(omitted), "estimates", "r", "value"), 1e-6);
        JsonObject counted = Site.json(fitGrowth(observed, "--free r=-2..2 --zeros undetected"));
        assertEquals(4, number(counted, "observations"));
        assertEquals(-3 * Math.log(2) / 14, number(counted, "estimates", "r", "value"), 1e-4);
    }

    @Test
    void whatIsHeldBackIsForetoldAndNotFitted() {
        Path observed = table("time,Hare", 6, t -> t + "," + 30 * Math.exp(t < 5 ? 0.3 * t : 1.6));
        JsonObject fit = Site.json(fitGrowth(observed, "--free r --hold-back 1"));
        assertEquals(5, number(fit, "observations"));
        assertEquals(1 - 0.01 / 0.16, number(fit, "forecastSkill"), 1e-5);
    }

    @Test
    void yearlyAnomaliesAreFoundAndKeptInTheScenario() {
        double[] sums = {0, 0.4, 0.5, 0.8};
        Path observed =
                table("year,Hare,Lynx", 4, t -> 1990 + t + "," + 30 * Math.exp(sums[t]) + "," + 4 * Math.exp(sums[t]));
        fitGrowth(observed, "--anomalies 1 --anomalies-of r").succeeded();
        assertArrayEquals(new double[] {2, 0.5, 1.5}, site.table("estimates").numbers("value"), 1e-4);
        double[] hare = Site.simulate(site.result("fitted.scenario")).numbers("Hare");
        assertEquals(30 * Math.exp(0.8), hare[hare.length - 1], 1e-3);
    }

    @Test
    void failedRunsNeverEndTheFit() {
        Path blowing = site.write("blow.equations", "model blow|parameter r = 0.02|B' = r * B * B");
        Path observed = table("time,Hare", 6, t -> t + "," + 30 / (1 - 30 * 0.005 * t));
        JsonObject fit = site.answer("fit", pair, "--model", blowing, "--observed", observed, "--free r");
        assertEquals(0.005, number(fit, "estimates", "r", "value"), 1e-8);
        assertTrue(number(fit, "failedRuns") > 0);
    }

    @Test
    void dataWithLifeStagesFavourTheModelThatHasThem() {
        site.write("pond/links.csv", "consumer,resource,weight|Young,Algae,5|Adult,Algae,8");
        Path pond = site.write(
                        "pond/nodes.csv",
                        "name,species,stage,initial|Algae,Algae,1,2|Young,Fleas,1,0.02|Adult,Fleas,2,0.02")
                .resolveSibling("");
        Path model = Places.example("equations/stage-biomass.equations");
        Csv truth = Site.simulate(pond, "--model", model, "--set supply=3 --until 12 --every 1");
        Path observed = table(
                "time,Algae,Fleas",
                13,
                t -> t + "," + truth.numbers("Algae")[t] * (1 + 0.02 * Math.sin(5 * t)) + ","
                        + (truth.numbers("Young")[t] + truth.numbers("Adult")[t]));
        JsonObject fit = site.answer(
                "fit",
                pond,
                "--model",
                model,
                "--observed",
                observed,
                "--free supply --free predatorLoss --without-stages --starts 2");
        assertEquals(
                List.of("with stages", "without stages"), site.table("ranking").texts("treatment"));
        assertArrayEquals(new double[] {1, 2}, site.table("ranking").numbers("estimated"));
        assertEquals(3, number(fit, "estimates", "supply", "value"), 0.03);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
                    --free rr > did you mean 'r'
                    --free initial[Hair] > Hare
                    --free r=2..1 > must rise
                    --free r=1 > needs a range
                    --free r --set r=0 > needs a range
                    --free initial[Hare]=-1..5 > must be at least 0
                    --free initial[*] --free initial[Hare] > free twice
                    --free r --free q --free idle > 3 observations cannot fix 3 values
                    --free r --hold-back 9 > no observation above 0 is left
                    --free r --index Lynx > unknown series 'Lynx'
                    --free r --without-stages > this one has none
                    --anomalies 1 > set anomaliesOf
                    --starts 3 > nothing is free
                    """)
    void badInputIsRefusedWithItsCause(String flags, String cause) {
        fitGrowth(table("time,Hare", 3, t -> t + ",30"), flags).refusedWith(cause);
    }
}
