package org.stageweb.continuation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.continuation.tests.Case.Outcome;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Places;

/** Systems whose special points can be worked out by hand. */
class KnownPointsTest {
    @TempDir
    Path folder;

    private Case single(String statements) {
        return Case.web(folder, "stock=1", "").typed(statements);
    }

    @ParameterizedTest
    @CsvSource({"enrichment, branch hopf", "stage-biomass, branch fold"})
    void theCasesComeOut(String name, String kinds) throws IOException {
        Path web = Places.checkout().resolve("tests/equations").resolve(name);
        JsonObject known = JsonParser.parseString(Files.readString(web.resolve("special.json")))
                .getAsJsonObject();
        Outcome outcome = Case.of(folder, web, "--model", web.resolve("model.equations"))
                .vary(known.get("vary").getAsString() + "=" + known.get("from") + ".." + known.get("to"))
                .has(
                        kinds,
                        known.getAsJsonArray("points").asList().stream()
                                .mapToDouble(point ->
                                        point.getAsJsonObject().get("value").getAsDouble())
                                .toArray());
        assertTrue(Arrays.stream(outcome.table("branches").numbers("biomass")).allMatch(value -> value >= 0));
    }

    @Test
    void theExampleGivesItsSentence() {
        Case cod = Case.of(folder, Places.example("sprat-and-cod.scenario"));
        assertEquals(
                "Cod collapse above a predator loss of 0.060, and return only below 0.030.",
                cod.vary("predatorLoss=0.001..0.2").account());
        assertTrue(cod.vary("predatorLoss=0.04..0.05").has("").account().contains("2 alternative states"));
        assertTrue(cod.vary("predatorLoss=0.04..0.3")
                .has("fold", 0.05992526)
                .account()
                .contains("do not return"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5.3, 10, 400})
    void theBudwormHasTwoFolds(double capacity) {
        // At a fold, K = 2 x^3 / (x^2 - 1) and r = 2 x^3 / (1 + x^2)^2.
        DoubleUnaryOperator gap = x -> 2 * x * x * x / (x * x - 1) - capacity;
        DoubleUnaryOperator rate = x -> 2 * x * x * x / Math.pow(1 + x * x, 2);
        single("parameter r = 0.1; B' = r * B * (1 - B / " + capacity + ") - B ^ 2 / (1 + B ^ 2)")
                .vary("r=0.005..0.8")
                .has(
                        "fold fold",
                        rate.applyAsDouble(root(gap, Math.sqrt(3), capacity)),
                        rate.applyAsDouble(root(gap, Math.sqrt(3), 1)));
    }

    private static double root(DoubleUnaryOperator function, double negative, double positive) {
        double middle = (negative + positive) / 2;
        if (middle == negative || middle == positive) {
            return middle;
        }
        return function.applyAsDouble(middle) < 0 ? root(function, middle, positive) : root(function, negative, middle);
    }

    @Test
    void foldsAreFoundInAnyUnits() {
        SplittableRandom random = new SplittableRandom(20);
        Case cubic = single(
                "parameter p = 0; parameter size = 1; parameter speed = 1; parameter w = 1; node x = B / size - 3;"
                        + " B' = speed * B * (p + 3 * w ^ 2 * x - x ^ 3)");
        for (int draw = 0; draw < 8; draw++) {
            double width = random.nextDouble(0.15, 0.9);
            double size = Math.pow(10, random.nextDouble(-6, 6));
            double speed = Math.pow(10, random.nextDouble(-7, 2));
            cubic.with(
                            "--set",
                            "w=" + width,
                            "--set",
                            "size=" + size,
                            "--set",
                            "speed=" + speed,
                            "--set",
                            "initial[stock]=" + size * 3.5,
                            "--until",
                            10 / speed)
                    .vary("p=-2..2")
                    .has("fold fold", -2 * Math.pow(width, 3), 2 * Math.pow(width, 3));
        }
    }

    @Test
    void aStockIsFoundThoughTheRunLosesIt() {
        Outcome outcome = single("parameter h = 0.3; B' = B * (B - 0.2) * (1 - B) - h * B; extinct below 1e-6")
                .vary("h=0..0.4")
                .has("fold", 0.16);
        assertEquals("Stock collapse above h = 0.16, and do not return within the range.", outcome.account());
    }

    @Test
    void aFixedQuotaHasAFoldAndNoNegativeStock() {
        Outcome outcome = single("parameter q = 0.1; B' = B * (1 - B) - q")
                .vary("q=-0.1..0.4")
                .has("fold", 0.25);
        assertTrue(
                outcome.json().toString().contains("reaches 0"), outcome.json().toString());
    }

    @Test
    void aRunThatExplodesStillHasItsThresholdFollowed() {
        Outcome outcome = single("B' = B * (B - 1) * (B - 0.2) - 0.01 * B")
                .with("--set", "initial[stock]=2", "--event", "harvest", "--set", "targets=stock", "--set", "start=50")
                .vary("harvestRate=0..0.5")
                .has("branch", 0.19);
        assertTrue(outcome.err().contains("The run fails"), outcome.err());
    }

    @Test
    void aClosedBranchIsFollowedOnce() {
        Outcome outcome = single("parameter p = 1; B' = B * (0.25 - (B - 1) ^ 2 - (p - 1) ^ 2)")
                .vary("p=0..2")
                .has("fold fold", 0.5, 1.5);
        assertEquals(2, outcome.json().getAsJsonArray("branches").size());
    }

    @Test
    void kinksAreRounded() {
        single("parameter p = 0.2; B' = B * (p - abs(B - 1))")
                .vary("p=-0.5..0.5")
                .has("fold", 0);
        single("parameter p = 0.2; B' = B * (min(p, 0.9 - 2 * p) - B)")
                .vary("p=0.1..1")
                .has("branch", 0.45);
    }

    @Test
    void aChainNamesWhoInvades() {
        Outcome outcome = Case.web(folder, "plant=1 grazer=1 hunter=1", "grazer>plant hunter>grazer")
                .typed(
                        "parameter K = 0.3; link flow = consumer.B * resource.B;"
                                + " B' = if(is_producer, B * (1 - B / K), 0.5 * sum(prey, flow) - 0.2 * B) - sum(predators, flow)")
                .vary("K=0.1..3")
                .has("branch branch", 0.4, 2 / 3.0);
        assertEquals(List.of("grazer", "hunter"), outcome.table("points").texts("species"));
    }

    @Test
    void speciesWithTheSameNeedsGoTogether() {
        for (String branches : List.of("all", "uninvadable")) {
            Outcome outcome = Case.web(folder, "plant=1 a=1 b=2", "a>plant b>plant")
                    .typed(
                            "parameter K = 2; trait c = 1; link flow = consumer.B * resource.B;"
                                    + " B' = if(is_producer, B * (1 - B / K), sum(prey, flow) - 0.4 * B - c * B ^ 2) - sum(predators, flow)")
                    .with("--set", "c[b]=3", "--branches", branches)
                    .vary("K=0.1..3")
                    .has("branch", 0.4);
            assertEquals(List.of("a; b"), outcome.table("points").texts("species"));
        }
    }

    @Test
    void aPreyWithARefugeGoesWithItsTwin() {
        // Under the power 1.2, a fades as the fifth power of the distance to the point, and b linearly.
        Case.web(folder, "plant=1 a=1 b=1", "a>plant b>plant")
                .typed(
                        "parameter K = 2; trait eaten = 0; link flow = consumer.B * resource.B;"
                                + " B' = if(is_producer, B * (1 - B / K), sum(prey, flow) - 0.4 * B - B ^ 2 - eaten * B ^ 1.2) - sum(predators, flow)")
                .with("--set", "eaten[a]=2", "--branches", "uninvadable")
                .vary("K=0.1..3")
                .has("branch", 0.4);
    }

    @Test
    void aJumpInTheRatesIsBridged() {
        Outcome outcome = single("parameter p = 0.1; B' = B * (if(p < 0.5, 1, 0.8) - p - B)")
                .with("--starts", 0)
                .vary("p=0..1");
        assertTrue(outcome.err().contains("beyond p = 0.5"), outcome.err());
        assertEquals(0.8, outcome.table("points").numbers("value")[0], 1e-9);
    }

    @Test
    void oneCompetitorReplacesAnother() {
        Case.web(folder, "plant=1 a=1 b=1", "a>plant b>plant")
                .typed("trait m = 0.4; link flow = consumer.B * resource.B;"
                        + " B' = if(is_producer, B * (1 - B), sum(prey, flow) - m * B) - sum(predators, flow)")
                .with("--set", "m[a]=0.3")
                .vary("m[a]=0.1..0.9")
                .has("branch", 0.4);
    }

    @Test
    void aBrokenSymmetryIsABranchPoint() {
        Case.web(folder, "a=1 b=1", "")
                .typed("parameter c = 0.5; web all = sum(nodes, B); B' = B * (1 - B - c * (all - B) ^ 2)")
                .vary("c=0.2..1.5")
                .has("branch branch", 0.75, 1);
    }

    @Test
    void aPoolGoesWithTheSpeciesThatFeedsIt() {
        single(
                        "parameter h = 0.1; pool litter = 1; litter' = sum(nodes, B) - 2 * litter; B' = B * (1 - h - B - litter)")
                .vary("h=0..2")
                .has("branch", 1);
    }

    @Test
    void yearlyStepsFoldDoubleAndSwing() {
        single("parameter r = 3; B' = 0; every 1: B = r * B ^ 2 / (1 + B ^ 2)")
                .vary("r=1..4")
                .has("fold", 2);
        single("parameter r = 2.4; B' = 0; every 1: B = B * exp(r - B)")
                .vary("r=-1..3")
                .has("branch period-doubling", 0, 2);
        Case.web(folder, "now=0.4 before=0.4", "before>now")
                .typed(
                        "parameter r = 1.5; B' = 0; every 1: B = if(is_producer, r * B * exp(-sum(predators, consumer.B)), sum(prey, resource.B))")
                .vary("r=0.5..4")
                .has("branch torus", 1, Math.E);
    }

    @Test
    void forcingIsFollowedOverItsPeriod() {
        Case seasons = single("B' = B * (0.5 - B)")
                .with("--event", "harvest", "--set", "targets=stock", "--set", "repeatEvery=2");
        seasons.with("--set", "openShare=0.4").vary("harvestRate=0..2").has("branch", 1.25);
        seasons.with("--set", "harvestRate=0.8").vary("openShare=0.1..1").has("branch", 0.625);
        single("parameter m = 0.1; B' = B * (0.5 + sin(3 * t) - m - B)")
                .vary("m=0..1")
                .has("branch", 0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void cyclesHaveTheirRangeAndPeriod(int sign) {
        // In polar form r' = sign r (p (1 - p) - r^2), turning at the rate 2.
        Outcome outcome = single(
                        "parameter p = -0.2; pool N = 2; web x = sum(nodes, B) - 2; web y = N - 2;" + " web g = " + sign
                                + " * (p * (1 - p) - x ^ 2 - y ^ 2); B' = g * x - 2 * y; N' = g * y + 2 * x")
                .with("--set", "initial[stock]=2.01", "--until", 5)
                .vary("p=-0.5..1.5")
                .has("hopf hopf", 0, 1);
        assertEquals(1, outcome.json().getAsJsonArray("cycles").size());
        Csv cycles = outcome.table("cycles");
        double[] values = cycles.numbers("value");
        assertEquals(1, Arrays.stream(values).max().orElseThrow(), 1e-6);
        for (int row = 0; row < values.length; row++) {
            double radius = Math.sqrt(Math.max(0, values[row] * (1 - values[row])));
            assertEquals(2 + radius, cycles.numbers("maximum")[row], 1e-4);
            assertEquals(2 - radius, cycles.numbers("minimum")[row], 1e-4);
            assertEquals(Math.PI, cycles.numbers("period")[row], 1e-6);
            assertEquals(sign > 0 ? 1 : 0, cycles.numbers("stable")[row]);
        }
    }

    @Test
    void aCycleEndsWhereItRunsIntoASaddle() {
        // A predator of prey that defend themselves in groups.
        Outcome outcome = Case.web(folder, "prey=0.5 hunter=0.5", "hunter>prey")
                .typed("parameter K = 2; link flow = consumer.B * resource.B / (1 + 0.2 * resource.B ^ 2);"
                        + " B' = if(is_producer, B * (1 - B / K), sum(prey, flow) - 0.9 * B) - sum(predators, flow)")
                .vary("K=0.5..12")
                .has("branch hopf branch", (1 - Math.sqrt(0.352)) / 0.36, 3.90751145, (1 + Math.sqrt(0.352)) / 0.36);
        assertTrue(
                outcome.json().get("cycles").toString().contains("saddle"),
                outcome.json().get("cycles").toString());
    }

    @Test
    void aBranchThatCannotGoOnSaysWhyAndIsKept() {
        Outcome endless = single("parameter p = 1; B' = 1 - p * B").vary("p=-1..2");
        assertTrue(endless.err().contains("'stock' grows without bound"), endless.err());
        Outcome undefined = single("parameter p = 0; B' = B * (p - 0.2 - B) * (1 + sqrt(0.7 - p))")
                .vary("p=0..1");
        assertFalse(undefined.json().get("complete").getAsBoolean());
        assertTrue(undefined.err().contains("beyond p = 0.7"), undefined.err());
        assertEquals(0.2, undefined.table("points").numbers("value")[0], 1e-9);
    }

    @Test
    void badInputIsRefused() {
        Case logistic = single("parameter K = 1; B' = B * (1 - B / K)");
        logistic.command("continue").refusedWith("ADDRESS=FROM..TO");
        logistic.with("--vary", "k2=1..2").command("continue").refusedWith("k2");
        logistic.with("--vary", "K=1").command("continue").refusedWith("needs a range");
        logistic.with("--vary", "K=1..2", "--vary", "K=1..3")
                .command("continue")
                .refusedWith("overwrites");
        logistic.with("--vary", "K=1..2", "--plotted", "stork")
                .command("continue")
                .refusedWith("stock");
        logistic.with("--vary", "K=1..2", "--event", "parameter-noise", "--set", "parameter=K", "--set", "yearLength=1")
                .command("continue")
                .refusedWith("do not repeat");
        assertTrue(logistic.vary("initial[stock]=1..2").err().contains("has no effect"));
    }
}
