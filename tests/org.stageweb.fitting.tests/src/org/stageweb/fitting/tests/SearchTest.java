package org.stageweb.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stageweb.fitting.search.Minimum;
import org.stageweb.fitting.search.Problem;
import org.stageweb.fitting.search.Profile;
import org.stageweb.fitting.search.Search;
import org.stageweb.fitting.search.Slopes;
import org.stageweb.fitting.search.Uncertainty;
import org.stageweb.fitting.search.Workers;
import org.stageweb.testing.Places;

/** The search and its intervals, on plain functions. */
class SearchTest {
    private static final double[] LYNX_AND_HARE = {0.5402, 0.02717, 0.7964, 0.02369, 34.60, 5.845};

    private static Problem around(Problem.Residuals residuals, double[] start, double width) {
        return new Problem(
                residuals,
                start,
                Arrays.stream(start).map(x -> x - width).toArray(),
                Arrays.stream(start).map(x -> x + width).toArray(),
                Arrays.stream(start).map(_ -> Math.log(4)).toArray());
    }

    private static Search.Result search(Problem problem, int starts) {
        return new Search(problem, 1, Workers.SERIAL, _ -> {}).run(starts);
    }

    private static Uncertainty uncertainty(Problem problem, Minimum best) {
        UnaryOperator<double[]> whole = point -> problem.residuals().at(point, 1);
        return new Uncertainty(
                problem,
                best,
                Slopes.of(whole, problem, best.point(), best.residuals(), true, Workers.SERIAL),
                best.residuals().length - problem.size());
    }

    /** The logarithms of hare and lynx in each year, by the leapfrog method; empty where that is too coarse. */
    private static double[] cycle(double[] logs, int years) {
        double[] rate = Arrays.stream(logs).map(Math::exp).toArray();
        double[] course = new double[2 * years];
        double hare = logs[4];
        double lynx = logs[5];
        int steps = 16;
        for (int year = 0; year < years; year++) {
            course[2 * year] = hare;
            course[2 * year + 1] = lynx;
            for (int step = 0; step < steps; step++) {
                hare += (rate[0] - rate[1] * Math.exp(lynx)) / steps / 2;
                lynx += (rate[3] * Math.exp(hare) - rate[2]) / steps;
                hare += (rate[0] - rate[1] * Math.exp(lynx)) / steps / 2;
            }
        }
        return rate[0] * rate[2] < 9 && Arrays.stream(course).allMatch(x -> Math.abs(x) < 200) ? course : new double[0];
    }

    private static Problem.Residuals against(double[] observed) {
        return (point, horizon) -> {
            double[] course = cycle(point, 1 + (int) Math.ceil(horizon * (observed.length / 2 - 1)));
            Arrays.setAll(course, i -> observed[i] - course[i]);
            return course;
        };
    }

    @Test
    void lynxAndHareAreFittedFromAnyGuessWithinAFactorOfThree() throws IOException {
        double[] observed = Files.readAllLines(Places.shared("observed/hudson-bay-lynx-hare.csv")).stream()
                .filter(line -> line.startsWith("19"))
                .map(line -> line.split(","))
                .flatMapToDouble(cells -> Arrays.stream(
                        new double[] {Math.log(Double.parseDouble(cells[2])), Math.log(Double.parseDouble(cells[1]))}))
                .toArray();
        for (int corner = 0; corner < 64; corner++) {
            int signs = corner;
            double[] guess = IntStream.range(0, 6)
                    .mapToDouble(i -> Math.log(LYNX_AND_HARE[i] * ((signs >> i & 1) == 0 ? 3 : 1 / 3.0)))
                    .toArray();
            Problem problem = around(against(observed), guess, Math.log(1000));
            Search.Result found = search(problem, 0);
            assertEquals(2.0187, found.best().sumOfSquares(), 2e-3, "corner " + corner);
            if (corner == 0) {
                Uncertainty linear = uncertainty(problem, found.best());
                assertArrayEquals(
                        new double[] {0.11, 0.14, 0.105, 0.139},
                        IntStream.range(0, 4).mapToDouble(linear::standardError).toArray(),
                        0.005);
            }
        }
    }

    @Test
    void intervalsCoverPlantedValuesAsOftenAsTheyClaim() {
        double[] truth = Arrays.stream(new double[] {0.7, 0.03, 0.5, 0.02, 40, 9})
                .map(Math::log)
                .toArray();
        SplittableRandom random = new SplittableRandom(5);
        int trials = 400;
        int profiled = 60;
        double linearHits = 0;
        double profileHits = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[] observed = Arrays.stream(cycle(truth, 16))
                    .map(x -> x + 0.2 * random.nextGaussian())
                    .toArray();
            Problem problem = around(against(observed), truth, 7);
            Minimum best = search(problem, 1).best();
            Uncertainty linear = uncertainty(problem, best);
            List<Profile> profiles = trial < profiled ? Profile.all(problem, best, linear, Workers.SERIAL) : List.of();
            for (int i = 0; i < 6; i++) {
                linearHits += linear.limit(i, -1) < truth[i] && truth[i] < linear.limit(i, 1) ? 1 : 0;
                if (trial < profiled
                        && profiles.get(2 * i).limit() < truth[i]
                        && truth[i] < profiles.get(2 * i + 1).limit()) {
                    profileHits++;
                }
            }
        }
        assertEquals(0.95, linearHits / 6 / trials, 0.025);
        assertEquals(0.95, profileHits / 6 / profiled, 0.045);
    }

    @Test
    void aStraightLineGetsTheTextbookIntervalsByBothMethods() {
        double[] y = {1.1, 1.9, 3.2, 3.8, 5.3, 5.9};
        Problem problem = around(
                (p, _) -> IntStream.range(0, 6)
                        .mapToDouble(x -> y[x] - p[0] - p[1] * x)
                        .toArray(),
                new double[2],
                10);
        Minimum best = search(problem, 1).best();
        Uncertainty linear = uncertainty(problem, best);
        List<Profile> profiles = Profile.all(problem, best, linear, Workers.SERIAL);
        // confint(lm(y ~ x)) in R
        assertEquals(0.84858869, linear.limit(1, -1), 1e-6);
        assertEquals(1.13998274, linear.limit(1, 1), 1e-6);
        assertEquals(0.84858869, profiles.get(2).limit(), 1e-3);
        assertEquals(1.13998274, profiles.get(3).limit(), 1e-3);
        double[] slopes = linear.draws(4000, 1).stream()
                .mapToDouble(point -> point[1])
                .sorted()
                .toArray();
        assertEquals(0.84858869, slopes[100], 0.01);
        assertEquals(1.13998274, slopes[3900], 0.01);
    }

    @Test
    void valuesThatStandInForEachOtherAreFoundAndLeaveTheRestAlone() {
        Problem problem = around(
                (p, _) -> IntStream.range(0, 12)
                        .mapToDouble(x -> Math.sin(x) / 10 + 1 + x / 5.0 - Math.exp(p[0] + p[2]) - p[1] * x)
                        .toArray(),
                new double[4],
                5);
        Minimum best = search(problem, 0).best();
        Uncertainty linear = uncertainty(problem, best);
        assertEquals(List.of(List.of(0, 2), List.of(3)), linear.confounded());
        assertEquals(-5, linear.limit(0, -1));
        assertTrue(linear.standardError(1) < 0.01);
        assertEquals(
                5, Profile.all(problem, best, linear, Workers.SERIAL).get(7).limit(), 1e-9);
    }

    @Test
    void aMinimumOnABoundIsTheBestWithinIt() {
        Problem problem = new Problem(
                (p, _) -> new double[] {10 * (p[1] - p[0] * p[0]), 1 - p[0], 0},
                new double[] {-1.2, 1},
                new double[] {-2, -2},
                new double[] {0.5, 2},
                new double[] {1, 1});
        assertArrayEquals(new double[] {0.5, 0.25}, search(problem, 1).best().point(), 1e-6);
    }

    @Test
    void failedRunsAreBadPointsEvenAtTheFirstGuess() {
        Problem problem = around(
                (p, _) -> p[0] < 0.2 || p[0] > 1.05 ? new double[0] : new double[] {Math.exp(3 * p[0] - 3) - 1, 0.1},
                new double[1],
                5);
        Search.Result found = search(problem, 0);
        assertEquals(1, found.best().point()[0], 1e-4);
        assertTrue(found.failures() > 0);
        assertTrue(search(around((_, _) -> new double[0], new double[1], 5), 0)
                .basins()
                .isEmpty());
    }

    @Test
    void ofFitsThatAreEquallyGoodTheNearestWins() {
        Problem.Residuals aliased = (p, _) -> new double[] {Math.sin(7 * p[0]) - 0.3, Math.cos(7 * p[0]) - 1.2};
        Search.Result found = search(around(aliased, new double[] {0.2}, 5), 12);
        assertEquals(Math.atan(0.25) / 7, found.best().point()[0], 1e-3);
        assertTrue(found.basins().getFirst().points().stream().anyMatch(point -> Math.abs(point[0]) > 0.8));
    }

    @Test
    void rivalMinimaAreKeptApart() {
        Search.Result found =
                search(around((p, _) -> new double[] {p[0] * p[0] - 1, (p[0] - 0.2) / 4}, new double[1], 5), 12);
        assertEquals(2, found.basins().size());
        assertTrue(found.best().point()[0] > 0);
        assertFalse(found.basins().getLast().minimum().point()[0] > 0);
    }
}
