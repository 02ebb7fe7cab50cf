package org.stageweb.formats.matrix;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stageweb.formats.Limits;

/** The sums of a matrix's links, by row and column. They show diet shares, and totals under any heading. */
final class Sums {
    private static final double SLACK = 0.1;
    /** How far a total that was rounded for display may be off. */
    private static final double ROUNDING = 0.006;

    private final double[] byRow;
    private final double[] byColumn;
    private final int[] inRow;
    private final int[] inColumn;
    /** The cells of the last row and column that are nodes, which is where totals stand. */
    private final double[] lastRow;

    private final double[] lastColumn;
    private final int lastRowIndex;
    private final int lastColumnIndex;
    private boolean binary = true;
    private long links;

    Sums(int rows, int columns, int lastRowIndex, int lastColumnIndex) {
        byRow = new double[rows];
        byColumn = new double[columns];
        inRow = new int[rows];
        inColumn = new int[columns];
        lastRow = new double[columns];
        lastColumn = new double[rows];
        this.lastRowIndex = lastRowIndex;
        this.lastColumnIndex = lastColumnIndex;
    }

    void add(int row, int column, double value) {
        Limits.requireAtMost(++links, Limits.LINKS, "links");
        binary &= value == 1;
        byRow[row] += value;
        byColumn[column] += value;
        inRow[row]++;
        inColumn[column]++;
        lastRow[column] += row == lastRowIndex ? value : 0;
        lastColumn[row] += column == lastColumnIndex ? value : 0;
    }

    boolean isBinary() {
        return binary;
    }

    /** Whether the last row, or the last column, is the sum of the others. */
    boolean endsInTotal(boolean row) {
        double[] last = row ? lastRow : lastColumn;
        double[] sums = row ? byColumn : byRow;
        int[] counts = row ? inColumn : inRow;
        return Arrays.stream(counts).anyMatch(count -> count > 2)
                && Arrays.stream(last).filter(value -> value > 0).count() > 1
                && IntStream.range(0, last.length).allMatch(i -> Math.abs(sums[i] - 2 * last[i]) <= ROUNDING * sums[i]);
    }

    /** Whether most rows, or most columns, add up to a whole. */
    boolean addUpTo(double whole, boolean rows) {
        double[] sums = rows ? byRow : byColumn;
        long near = Arrays.stream(sums)
                .filter(sum -> Math.abs(sum / whole - 1) <= SLACK)
                .count();
        return !binary
                && 4 * near >= 3 * Arrays.stream(sums).filter(sum -> sum > 0).count();
    }

    /** If they do, how many of them do so exactly and from several cells, which is seldom an accident. */
    long wholeDiets(boolean rows) {
        double[] sums = rows ? byRow : byColumn;
        int[] counts = rows ? inRow : inColumn;
        return DoubleStream.of(1, 100)
                .filter(whole -> addUpTo(whole, rows))
                .mapToLong(whole -> IntStream.range(0, sums.length)
                        .filter(i -> counts[i] > 1 && Math.abs(sums[i] / whole - 1) <= ROUNDING)
                        .count())
                .sum();
    }
}
