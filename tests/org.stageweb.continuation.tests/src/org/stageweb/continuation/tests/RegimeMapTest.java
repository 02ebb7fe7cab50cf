package org.stageweb.continuation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.continuation.tests.Case.Outcome;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Places;

class RegimeMapTest {
    @TempDir
    Path folder;

    @Test
    void invasionAndCyclesFollowTheirFormulas() {
        Path web = Places.checkout().resolve("tests/equations/enrichment");
        Outcome outcome = Case.of(
                        folder, web, "--model", web.resolve("model.equations"), "--map-rows", 8, "--cycles", "no")
                .vary("K=0.5..6", "m[grazer]=0.1..0.8");
        assertEquals(
                2,
                outcome.json().getAsJsonArray("curves").size(),
                outcome.json().toString());
        assertFalse(outcome.err().contains("Warning"), outcome.err());
        Csv curves = outcome.table("curves");
        for (int row = 0; row < curves.rows().size(); row++) {
            double death = curves.numbers("second_value")[row];
            double needed = death / (0.5 - 0.5 * death);
            assertEquals(
                    "hopf".equals(curves.texts("kind").get(row)) ? 2 + 2 * needed : needed,
                    curves.numbers("value")[row],
                    1e-6);
        }
        Csv cells = outcome.table("regimes");
        for (int row = 0; row < cells.rows().size(); row += 7) {
            double death = cells.numbers("second_value")[row];
            double needed = death / (0.5 - 0.5 * death);
            double capacity = cells.numbers("value")[row];
            assertEquals(
                    capacity < needed
                            ? "without grazer"
                            : capacity < 2 + 2 * needed ? "all persist" : "no stable equilibrium",
                    cells.texts("regime").get(row));
        }
    }

    @Test
    void foldsAreFollowedThroughACusp() {
        Outcome outcome = Case.web(folder, "stock=1", "")
                .typed("parameter a = 0; parameter b = 1; B' = B * (a + b * (B - 3) - (B - 3) ^ 3)")
                .with("--map-rows", 6)
                .vary("a=-2..2", "b=-1..2");
        assertFalse(outcome.err().contains("Warning"), outcome.err());
        assertEquals(1, outcome.json().getAsJsonArray("curves").size());
        double[] first = outcome.table("curves").numbers("value");
        double[] second = outcome.table("curves").numbers("second_value");
        IntStream.range(0, first.length)
                .forEach(row -> assertEquals(4 * Math.pow(second[row], 3), 27 * first[row] * first[row], 1e-6));
        assertTrue(outcome.table("regimes").texts("regime").contains("all persist, in 2 states"));
    }

    @Test
    void twoHarvestsOfAYearlyModelAreToldApart() {
        Case fished = Case.web(folder, "stock=1", "")
                .typed("B' = -B ^ 2; every 1: B = 2 * B")
                .with(
                        "--event",
                        "net=harvest",
                        "--event",
                        "line=harvest",
                        "--set",
                        "targets=stock",
                        "--map-rows",
                        2,
                        "--fewest-steps",
                        10,
                        "--starts",
                        0);
        Outcome outcome = fished.with("--threads", 1).vary("net.harvestRate=0..1", "line.harvestRate=0..1");
        assertEquals(
                outcome.table("curves"),
                fished.with("--threads", 2)
                        .vary("net.harvestRate=0..1", "line.harvestRate=0..1")
                        .table("curves"));
        double[] first = outcome.table("curves").numbers("value");
        double[] second = outcome.table("curves").numbers("second_value");
        assertEquals(Math.log(2), Arrays.stream(first).max().orElseThrow(), 1e-6);
        IntStream.range(0, first.length).forEach(row -> assertEquals(Math.log(2), first[row] + second[row], 1e-6));
    }
}
