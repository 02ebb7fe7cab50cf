package org.stageweb.api.equilibrium;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.stageweb.api.solver.RunFailure;

/** The eigenvalues of a real matrix, largest real part first. */
public record Eigenvalues(List<Eigenvalue> values) {
    /** Those of a matrix without rows. */
    public static final Eigenvalues NONE = new Eigenvalues(List.of());

    private static final int BALANCING_SWEEPS = 20;

    /** Sorts them. */
    public Eigenvalues {
        values = values.stream()
                .sorted(Comparator.comparingDouble(Eigenvalue::real)
                        .thenComparingDouble(Eigenvalue::imaginary)
                        .reversed())
                .toList();
    }

    /**
     * Those of a square matrix, which is left as it is.
     *
     * @throws RunFailure if an entry is not finite, or they do not converge
     */
    public static Eigenvalues of(double[][] matrix) {
        if (matrix.length == 0) {
            return NONE;
        }
        double[][] entries = balanced(matrix);
        double norm = Double.MIN_NORMAL;
        for (double[] row : entries) {
            norm = Math.max(norm, Newton.largest(row));
        }
        if (!Double.isFinite(norm)) {
            throw new RunFailure("the Jacobian has entries that are not finite");
        }
        // Rates per second are tiny, and a power of two changes no digit.
        double scale = Math.scalb(1.0, Math.getExponent(norm));
        for (double[] row : entries) {
            for (int column = 0; column < row.length; column++) {
                row[column] /= scale;
            }
        }
        return new Eigenvalues(new Francis(entries).eigenvalues(scale));
    }

    /** Osborne's scaling by powers of two: populations that differ by many decades would cost as many digits. */
    private static double[][] balanced(double[][] matrix) {
        double[][] entries = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        boolean changed = true;
        for (int sweep = 0; changed && sweep < BALANCING_SWEEPS; sweep++) {
            changed = false;
            for (int i = 0; i < entries.length; i++) {
                changed |= balance(entries, i);
            }
        }
        return entries;
    }

    private static boolean balance(double[][] entries, int i) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < entries.length; j++) {
            row += j == i ? 0 : Math.abs(entries[i][j]);
            column += j == i ? 0 : Math.abs(entries[j][i]);
        }
        int power = row > 0 && column > 0 ? (Math.getExponent(row) - Math.getExponent(column)) / 2 : 0;
        double factor = Math.scalb(1.0, power);
        for (int j = 0; power != 0 && j < entries.length; j++) {
            entries[i][j] /= j == i ? 1 : factor;
            entries[j][i] *= j == i ? 1 : factor;
        }
        return power != 0;
    }

    /** The one of largest real part, with an imaginary part that is not negative; NaN if there is none. */
    public Eigenvalue dominant() {
        return values.isEmpty()
                ? new Eigenvalue(Double.NaN, Double.NaN)
                : new Eigenvalue(
                        values.getFirst().real(), Math.abs(values.getFirst().imaginary()));
    }

    /** The largest modulus; 0 if there is none. */
    public double radius() {
        return values.stream().mapToDouble(Eigenvalue::modulus).max().orElse(0);
    }
}
