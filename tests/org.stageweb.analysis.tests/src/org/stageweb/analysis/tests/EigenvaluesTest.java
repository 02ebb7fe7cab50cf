package org.stageweb.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.stageweb.api.equilibrium.Eigenvalue;
import org.stageweb.api.equilibrium.Eigenvalues;
import org.stageweb.api.solver.RunFailure;

class EigenvaluesTest {
    @Test
    void aKnownSpectrumSurvivesRotationAndScaling() {
        SplittableRandom random = new SplittableRandom(15);
        for (int draw = 0; draw < 300; draw++) {
            int size = random.nextInt(1, 40);
            double unit = Math.pow(10, random.nextDouble(-12, 6));
            double[][] matrix = new double[size][size];
            List<Eigenvalue> known = new ArrayList<>();
            while (known.size() < size) {
                int i = known.size();
                double real = unit * (draw % 3 == 0 ? random.nextInt(-1, 2) : random.nextDouble(-1, 1));
                double imaginary = i + 1 < size && random.nextBoolean() ? unit * random.nextDouble() : 0;
                matrix[i][i] = real;
                known.add(new Eigenvalue(real, imaginary));
                if (imaginary > 0) {
                    matrix[i + 1][i + 1] = real;
                    matrix[i][i + 1] = imaginary;
                    matrix[i + 1][i] = -imaginary;
                    known.add(new Eigenvalue(real, -imaginary));
                }
            }
            for (int turn = 0; turn < 8 * size && size > 1; turn++) {
                int i = random.nextInt(size);
                rotate(matrix, i, (i + random.nextInt(1, size)) % size, random.nextDouble(6));
            }
            double[] amounts = random.doubles(size, -6, 6)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            for (int i = 0; i < size * size; i++) {
                matrix[i / size][i % size] *= amounts[i / size] / amounts[i % size];
            }
            assertSpectrum(known, matrix, 1e-9 * unit);
        }
    }

    private static void rotate(double[][] matrix, int i, int j, double angle) {
        for (double[] row : matrix) {
            double first = row[i];
            row[i] = Math.cos(angle) * first + Math.sin(angle) * row[j];
            row[j] = Math.cos(angle) * row[j] - Math.sin(angle) * first;
        }
        for (int column = 0; column < matrix.length; column++) {
            double first = matrix[i][column];
            matrix[i][column] = Math.cos(angle) * first + Math.sin(angle) * matrix[j][column];
            matrix[j][column] = Math.cos(angle) * matrix[j][column] - Math.sin(angle) * first;
        }
    }

    private static void assertSpectrum(List<Eigenvalue> known, double[][] matrix, double tolerance) {
        List<Eigenvalue> found = new ArrayList<>(Eigenvalues.of(matrix).values());
        assertEquals(known.size(), found.size());
        for (Eigenvalue value : known) {
            assertTrue(
                    found.stream()
                            .filter(other ->
                                    Math.hypot(other.real() - value.real(), other.imaginary() - value.imaginary())
                                            <= tolerance)
                            .findFirst()
                            .map(found::remove)
                            .orElse(false),
                    value + " is not among " + found);
        }
    }

    @Test
    void aLifeCycleOfEqualStagesHasTheRootsOfUnity() {
        for (int size = 1; size < 20; size++) {
            double[][] matrix = new double[size][size];
            List<Eigenvalue> known = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                matrix[(i + 1) % size][i] = 1;
                known.add(new Eigenvalue(Math.cos(2 * Math.PI * i / size), Math.sin(2 * Math.PI * i / size)));
            }
            assertSpectrum(known, matrix, 1e-12);
        }
    }

    @Test
    void zerosAreFineAndNaNIsNot() {
        assertEquals(0, Eigenvalues.of(new double[5][5]).radius());
        assertThrows(RunFailure.class, () -> Eigenvalues.of(new double[][] {{1, Double.NaN}, {1, 1}}));
    }
}
