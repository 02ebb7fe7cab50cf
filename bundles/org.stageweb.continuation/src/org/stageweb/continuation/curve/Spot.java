package org.stageweb.continuation.curve;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.numerics.LinearSystem;

/** A point of a sheet, with the derivatives there, which are taken when first needed. */
public final class Spot {
    /** Keeps the equations solvable on a line of solutions, as of two producers that share one capacity. */
    private static final double SHIFT = 1e-12;

    private final Sheet sheet;
    private final double[] point;
    private double @Nullable [] residual;
    private double @Nullable [][] slopes;
    private final double[][] byParameter;

    public Spot(Sheet sheet, double[] point) {
        this.sheet = sheet;
        this.point = point;
        byParameter = new double[point.length - sheet.size()][];
    }

    public Sheet sheet() {
        return sheet;
    }

    /** Do not change it. */
    public double[] point() {
        return point;
    }

    /** The position of the last parameter. */
    public double position() {
        return point[point.length - 1];
    }

    /** Do not change it. */
    public double[] residual() {
        double[] known = residual;
        if (known == null) {
            known = sheet.residual(point);
            residual = known;
        }
        return known;
    }

    /** As {@link Sheet#slopes}. Do not change them. */
    public double[][] slopes() {
        double[][] known = slopes;
        if (known == null) {
            known = sheet.slopes(point, residual());
            slopes = known;
        }
        return known;
    }

    private double[] byParameter(int index) {
        if (byParameter[index - sheet.size()] == null) {
            // Towards the middle, since a value beyond the range may be forbidden.
            double step = Math.copySign(sheet.isCostly() ? 1e-5 : 1e-7, 0.5 - point[index]);
            double[] moved = Vectors.plus(point, step, Vectors.unit(point.length, index));
            byParameter[index - sheet.size()] =
                    Vectors.times(1 / step, Vectors.plus(sheet.residual(moved), -1, residual()));
        }
        return byParameter[index - sheet.size()];
    }

    /** A new matrix of the derivatives by all entries. Those by a parameter that a normal holds fixed are left 0. */
    double[][] derivatives(double[][] normals) {
        double[][] square = slopes();
        double[][] rows = new double[square.length][];
        Arrays.setAll(rows, row -> Arrays.copyOf(square[row], point.length));
        for (int index = sheet.size(); index < point.length; index++) {
            if (!holds(normals, index)) {
                double[] column = byParameter(index);
                for (int row = 0; row < rows.length; row++) {
                    rows[row][index] = column[row];
                }
            }
        }
        return rows;
    }

    static boolean holds(double[][] normals, int index) {
        for (double[] normal : normals) {
            if (normal[index] == 1 && Vectors.dot(normal, normal) == 1) {
                return true;
            }
        }
        return false;
    }

    /**
     * The change, relative in the positive unknowns, whose effects on the residual and then along each normal are those
     * given.
     */
    double[] solve(double[][] derivatives, double[][] normals, double[] effects) {
        double[][] matrix = new double[point.length][];
        double[] change = effects.clone();
        for (int row = 0; row < matrix.length; row++) {
            double[] entries = row < sheet.size() ? derivatives[row] : absolute(normals[row - sheet.size()]);
            double scale = Math.max(Vectors.largest(entries), Double.MIN_NORMAL);
            matrix[row] = Vectors.times(1 / scale, entries);
            matrix[row][row] -= row < sheet.size() ? SHIFT : 0;
            change[row] /= scale;
        }
        LinearSystem system = new LinearSystem(matrix);
        system.factor(matrix.length);
        system.solve(change);
        return change;
    }

    private double[] absolute(double[] relative) {
        double[] absolute = relative.clone();
        for (int i = 0; i < sheet.size(); i++) {
            absolute[i] *= point[i];
        }
        return absolute;
    }

    /** A change as a share of each positive unknown. */
    public double[] relative(double[] change) {
        double[] relative = change.clone();
        for (int i = 0; i < sheet.size(); i++) {
            relative[i] /= point[i];
        }
        return relative;
    }

    /** The direction of length 1 along the sheet that lies in all the planes but the last, and rises across that. */
    public Optional<double[]> tangent(double[]... normals) {
        double[][] planes = Arrays.copyOf(normals, normals.length - 1);
        double[] tangent = absolute(solve(derivatives(planes), normals, Vectors.unit(point.length, point.length - 1)));
        for (int index = sheet.size(); index < point.length; index++) {
            tangent[index] = holds(planes, index) ? 0 : tangent[index];
        }
        double length = length(tangent);
        return length > 0 && Double.isFinite(length)
                ? Optional.of(Vectors.times(1 / length, tangent))
                : Optional.empty();
    }

    /** The normal of the planes at right angles to a direction. */
    public double[] normal(double[] direction) {
        double[] weights = sheet.weights(point);
        double[] normal = new double[point.length];
        Arrays.setAll(normal, i -> weights[i] * direction[i] * weights[i]);
        return normal;
    }

    public double length(double[] direction) {
        return Math.sqrt(Vectors.dot(normal(direction), direction));
    }

    public double[] normalised(double[] direction) {
        return Vectors.times(1 / length(direction), direction);
    }

    /** The change that leads to another point of the same sheet. */
    public double[] towards(Spot other) {
        return Vectors.plus(other.point, -1, point);
    }

    public double distance(Spot other) {
        return length(towards(other));
    }

    /** A straight move, except that what would fall to 0 or below only becomes small. */
    public Spot moved(double[] direction, double length) {
        return changed(relative(Vectors.times(length, direction)));
    }

    Spot changed(double[] relative) {
        double[] moved = Vectors.plus(point, 1, relative);
        for (int i = 0; i < sheet.size(); i++) {
            double share = relative[i];
            moved[i] = point[i] * (share > -0.9 ? 1 + share : 0.1 * StrictMath.exp(Math.max(share + 0.9, -6)));
        }
        return new Spot(sheet, moved);
    }

    /** The same with one entry replaced. */
    public Spot with(int index, double value) {
        double[] changed = point.clone();
        changed[index] = value;
        return new Spot(sheet, changed);
    }
}
