package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.numerics.BlockMatrix;
import org.stageweb.api.numerics.Lanes;
import org.stageweb.api.numerics.Powers;
import org.stageweb.testing.Places;

/** The kernels are right, and a result does not depend on which path computed it. */
class KernelsTest {
    @Test
    void powersAreAccurate() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100_000; trial++) {
            double base = Math.exp(random.nextDouble(-100, 100));
            double exponent = random.nextDouble(-5, 5);
            double right = StrictMath.pow(base, exponent);
            assertEquals(right, Powers.pow(base, exponent), 1e-14 * right);
            assertEquals(1, Powers.exp(Math.log(base)) / StrictMath.exp(Math.log(base)), 1e-14);
        }
    }

    @Test
    void aVectorOfPowersHasTheBitsOfSingleOnes() {
        Lanes.engage();
        assertTrue(Lanes.engaged());
        double[] edges = {0, -1e-9, 1, 1e-310, 1e-290, 1e290, Double.NaN, 2};
        double[] bases = DoubleStream.concat(
                        Arrays.stream(edges),
                        new Random(2).doubles(800, -30, 30).map(Math::exp))
                .toArray();
        double[] powers = new double[bases.length];
        Powers.raise(bases, 1.8, powers);
        assertArrayEquals(
                Arrays.stream(bases).map(base -> Powers.pow(base, 1.8)).toArray(), powers);
        assertArrayEquals(new double[] {0, 0, 1, 0, 0, Double.POSITIVE_INFINITY}, Arrays.copyOf(powers, 6));
    }

    @Test
    void aBlockMatrixMultipliesLikeAPlainOne() {
        Lanes.engage();
        Random random = new Random(3);
        for (int trial = 0; trial < 60; trial++) {
            int size = random.nextInt(1, 150);
            int[] centres = random.ints(size, 0, size).toArray();
            int[] cells = IntStream.range(0, size * size)
                    .filter(cell -> Math.abs(cell % size - centres[cell / size]) < 12 && random.nextInt(5) > 0)
                    .toArray();
            boolean single = trial % 2 == 0;
            double[] values = random.doubles(cells.length)
                    .map(value -> single ? (float) value : value)
                    .toArray();
            double[] vector = random.doubles(size).toArray();
            double[] plain = new double[Lanes.padded(size)];
            IntStream.range(0, cells.length)
                    .forEach(i -> plain[cells[i] / size] += values[i] * vector[cells[i] % size]);
            double[] product = new double[plain.length];
            new BlockMatrix(
                            size,
                            Arrays.stream(cells).map(cell -> cell / size).toArray(),
                            Arrays.stream(cells).map(cell -> cell % size).toArray(),
                            values)
                    .multiply(vector, product);
            assertArrayEquals(plain, product, 1e-12);
        }
    }

    /** The JIT may stop inlining our own methods in a large caller. A vector passed to one is then allocated. */
    @Test
    void noKernelPassesVectorsThroughItsOwnMethods() throws IOException {
        Pattern signature =
                Pattern.compile("(?m)^ {4}(private )?static [^={]*\\b(Double|Float|Long)Vector\\b[^={]*\\{");
        assertTrue(signature
                .matcher("    private static DoubleVector all(double value) {")
                .find());
        List<Path> kernels;
        try (Stream<Path> files = Files.walk(Places.checkout().resolve("bundles"))) {
            kernels = files.filter(file -> file.getFileName().toString().matches("Vector\\w+\\.java"))
                    .toList();
        }
        assertTrue(kernels.size() > 3);
        for (Path kernel : kernels) {
            assertFalse(signature.matcher(Files.readString(kernel)).find(), kernel.toString());
        }
    }

    /** Real processes, since the vector width is fixed when Java starts. Each warms up as it goes. */
    @ParameterizedTest
    @CsvSource({
        "bland-2019,until=3000",
        "nonaka-2021,until=2700",
        "de-roos-2021,until=100 speciesCount=70 earlyRemoval=1e-4",
        "fujiwara-2016,steps=6"
    })
    void everyVectorWidthGivesTheSameBits(String paper, String settings, @TempDir Path folder) throws Exception {
        Set<String> tables = new HashSet<>();
        for (String option : List.of("-Dstageweb.vectors=false", "-XX:MaxVectorSize=16", "-XX:MaxVectorSize=64")) {
            Path out = folder.resolve("run" + option.hashCode());
            ProcessBuilder command = new ProcessBuilder(
                    Places.launcher().toString(),
                    "run",
                    Places.example(paper + ".scenario").toString(),
                    "--replicates",
                    "6",
                    "--out",
                    out.toString());
            Stream.of(settings.split(" ")).forEach(setting -> command.command().addAll(List.of("--set", setting)));
            command.environment().put("STAGEWEB_JAVA_OPTIONS", option);
            Process process = command.redirectErrorStream(true).start();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor(), said);
            tables.add(Files.readString(out.resolve("replicates.csv")));
        }
        assertEquals(1, tables.size());
    }
}
