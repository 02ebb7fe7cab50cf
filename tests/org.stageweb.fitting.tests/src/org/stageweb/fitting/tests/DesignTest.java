package org.stageweb.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stageweb.sensitivity.design.Design;
import org.stageweb.sensitivity.design.Design.Estimate;
import org.stageweb.sensitivity.design.LatinHypercube;
import org.stageweb.sensitivity.design.Morris;
import org.stageweb.sensitivity.design.Sobol;

/** The designs and their measures, on plain functions. */
class DesignTest {
    static final double[] FIRST = {0.3139, 0.4424, 0};
    static final double[] TOTAL = {0.5576, 0.4424, 0.2437};

    private static double ishigami(double[] unit) {
        double[] x = Arrays.stream(unit).map(u -> Math.PI * (2 * u - 1)).toArray();
        return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
    }

    private static List<List<Estimate>> analyse(Design design, ToDoubleFunction<double[]> function) {
        return design.analyse(IntStream.range(0, design.size())
                .mapToObj(design::point)
                .mapToDouble(function)
                .toArray());
    }

    private static double[] values(List<List<Estimate>> found, int measure) {
        return found.stream().mapToDouble(input -> input.get(measure).value()).toArray();
    }

    @Test
    void ishigamisIndicesComeOutWhateverItsMean() {
        List<List<Estimate>> found = analyse(new Sobol(3, 8192, 1), x -> 1e6 + ishigami(x));
        assertArrayEquals(FIRST, values(found, 0), 0.01);
        assertArrayEquals(TOTAL, values(found, 1), 0.01);
    }

    /** The numbers are from SALib 1.5.2, which was given these very points and outputs. */
    @Test
    void theEstimatorsAreSalibs() {
        List<List<Estimate>> sobol = analyse(new Sobol(3, 256, 1), DesignTest::ishigami);
        assertArrayEquals(new double[] {0.31189862, 0.42197339, 0.00193431}, values(sobol, 0), 1e-8);
        assertArrayEquals(new double[] {0.51075078, 0.44329077, 0.23956152}, values(sobol, 1), 1e-8);
        assertEquals(0.128, sobol.getFirst().getFirst().high() - values(sobol, 0)[0], 0.02);
        assertEquals(0.049, sobol.getLast().getLast().high() - values(sobol, 1)[2], 0.008);
        // SALib takes the grid to span the whole range, where it spans 98%.
        List<List<Estimate>> morris = analyse(new Morris(3, 30, 1), x -> 0.98 * ishigami(x));
        assertArrayEquals(new double[] {8.45537755, 0.50939376, -0.75903161}, values(morris, 0), 1e-7);
        assertArrayEquals(new double[] {6.15959887, 7.75424031, 7.89740024}, values(morris, 1), 1e-7);
        assertArrayEquals(new double[] {8.45537755, 7.64090637, 5.75897277}, values(morris, 2), 1e-7);
        assertEquals(2.21, morris.getFirst().getLast().high() - values(morris, 2)[0], 0.35);
    }

    @Test
    void partialRankCorrelationsAreNumpys() {
        assertArrayEquals(
                new double[] {0.41521032, -0.03659506, 0.01483976},
                values(analyse(new LatinHypercube(3, 100, 1), DesignTest::ishigami), 0),
                1e-7);
    }

    @Test
    void sobolsIntervalsHoldTheTruth() {
        int hits = 0;
        for (int seed = 0; seed < 50; seed++) {
            List<List<Estimate>> found = analyse(new Sobol(3, 256, seed), DesignTest::ishigami);
            for (int i = 0; i < 6; i++) {
                Estimate index = found.get(i / 2).get(i % 2);
                double truth = (i % 2 == 0 ? FIRST : TOTAL)[i / 2];
                hits += index.low() < truth && truth < index.high() ? 1 : 0;
                assertTrue(index.high() - index.low() < 0.5);
            }
        }
        assertTrue(hits >= 0.93 * 300, hits + " of 300");
    }

    @Test
    void everySliceOfEveryInputHasOnePoint() {
        Design sobol = new Sobol(5, 64, 3);
        Design cube = new LatinHypercube(5, 64, 3);
        for (int input = 0; input < 5; input++) {
            int column = input;
            assertEquals(
                    64,
                    IntStream.range(0, 64)
                            .map(i -> (int) (64 * sobol.point(2 * i)[column]))
                            .distinct()
                            .count());
            assertEquals(
                    64,
                    IntStream.range(0, 64)
                            .map(i -> (int) (64 * cube.point(i)[column]))
                            .distinct()
                            .count());
        }
    }

    @Test
    void morrisFindsTheFewThatMatterAmongHundreds() {
        List<List<Estimate>> found = analyse(new Morris(300, 10, 1), x -> -3 * x[7] + 8 * x[100] * x[200]);
        assertEquals(-3, found.get(7).getFirst().value(), 1e-9);
        assertEquals(0, found.get(7).get(1).value(), 1e-6);
        assertTrue(found.get(100).get(1).value() > 1);
        assertArrayEquals(
                new int[] {7, 100, 200},
                IntStream.range(0, 300)
                        .filter(i -> found.get(i).getLast().value() > 0)
                        .toArray());
    }

    @Test
    void partialRankCorrelationsSeeSteadyEffectsOfEitherSign() {
        double[] found = values(analyse(new LatinHypercube(3, 2000, 1), x -> Math.exp(3 * x[0] - x[1])), 0);
        assertArrayEquals(new double[] {1, -1, 0}, found, 0.07);
    }

    @Test
    void aConstantOrFailingOutputHasNoMeasure() {
        for (Design design : List.of(new Sobol(2, 32, 1), new LatinHypercube(2, 32, 1))) {
            assertTrue(Double.isNaN(values(analyse(design, _ -> 0.1), 0)[0]));
            assertTrue(Double.isNaN(values(analyse(design, _ -> Double.NaN), 0)[0]));
        }
    }
}
