package org.stageweb.api.equilibrium;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.stageweb.api.solver.RunFailure;

/** The eigenvalues of a real matrix, largest real part first. */
public record Eigenvalues(List<Eigenvalue> values) {
    /** Those of a matrix without rows. */
    public static final Eigenvalues NONE = new Eigenvalues(List.of());

    /** Convergence is judged against the diagonal, so without a shift many eigenvalues near 0 never get there. */
    private static final double SHIFT = 2;
    /** Repeated eigenvalues, as of species with the same traits, may need less than full precision. */
    private static final double COARSEST = 1e-12;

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
     * @throws RunFailure if they do not converge
     */
    public static Eigenvalues of(double[][] matrix) {
        if (matrix.length == 0) {
            return NONE;
        }
        RealMatrix balanced = balanced(matrix);
        // Hipparchus's thresholds are absolute, and rates per second are tiny.
        double norm = Math.max(balanced.getNorm1(), Double.MIN_NORMAL);
        RealMatrix shifted = balanced.scalarMultiply(1 / norm)
                .add(MatrixUtils.createRealIdentityMatrix(matrix.length).scalarMultiply(SHIFT));
        for (double precision = Math.ulp(1.0); ; precision *= 100) {
            try {
                return fromSchurForm(new SchurTransformer(shifted, precision).getT(), norm, precision);
            } catch (MathIllegalStateException e) {
                if (precision > COARSEST) {
                    throw new RunFailure("the eigenvalues did not converge", e);
                }
            }
        }
    }

    /** Each real eigenvalue is on the diagonal, and each complex pair in a block of two by two. */
    private static Eigenvalues fromSchurForm(RealMatrix schur, double norm, double precision) {
        double negligible = 2 * (SHIFT + 1) * precision;
        List<Eigenvalue> values = new ArrayList<>();
        while (values.size() < schur.getRowDimension()) {
            int i = values.size();
            if (i + 1 == schur.getRowDimension() || Math.abs(schur.getEntry(i + 1, i)) <= negligible) {
                values.add(new Eigenvalue((schur.getEntry(i, i) - SHIFT) * norm, 0));
            } else {
                double mean = (schur.getEntry(i, i) + schur.getEntry(i + 1, i + 1)) / 2;
                double half = schur.getEntry(i, i) - mean;
                double square = half * half + schur.getEntry(i + 1, i) * schur.getEntry(i, i + 1);
                double real = Math.sqrt(Math.max(square, 0));
                double imaginary = Math.sqrt(Math.max(-square, 0));
                values.add(new Eigenvalue((mean - SHIFT + real) * norm, imaginary * norm));
                values.add(new Eigenvalue((mean - SHIFT - real) * norm, -imaginary * norm));
            }
        }
        return new Eigenvalues(values);
    }

    /** Osborne's scaling by powers of two: populations that differ by many decades would cost as many digits. */
    private static RealMatrix balanced(double[][] matrix) {
        Array2DRowRealMatrix copy = new Array2DRowRealMatrix(matrix);
        double[][] entries = copy.getDataRef();
        boolean changed = true;
        for (int sweep = 0; changed && sweep < BALANCING_SWEEPS; sweep++) {
            changed = false;
            for (int i = 0; i < entries.length; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < entries.length; j++) {
                    row += j == i ? 0 : Math.abs(entries[i][j]);
                    column += j == i ? 0 : Math.abs(entries[j][i]);
                }
                int power = row > 0 && column > 0 ? (Math.getExponent(row) - Math.getExponent(column)) / 2 : 0;
                for (int j = 0; power != 0 && j < entries.length; j++) {
                    entries[i][j] = Math.scalb(entries[i][j], -power);
                    entries[j][i] = Math.scalb(entries[j][i], power);
                    changed = true;
                }
            }
        }
        return copy;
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
