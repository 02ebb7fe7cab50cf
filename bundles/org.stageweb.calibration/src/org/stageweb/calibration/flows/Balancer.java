package org.stageweb.calibration.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stageweb.calibration.Projection;

/**
 * Finds the least change, in logarithms, of some flows that makes gains equal losses in each of some budgets. The
 * unknowns z are logarithms of factors, each over its spread; |z|² is minimised. Logarithms keep every flow positive.
 */
final class Balancer {
    /** The logarithm of a factor, as {@code spread} times the unknown of this index. */
    record Factor(int index, double spread) {
        static final Factor NONE = new Factor(-1, 0);

        Factor raised(double exponent) {
            return new Factor(index, spread * exponent);
        }
    }

    /** A first guess times some factors. */
    record Flow(int index, double guess, Factor[] factors) {
        Part times(double multiple) {
            return new Part(this, multiple);
        }
    }

    record Part(Flow flow, double multiple) {}

    /** @param node whose budget it is */
    record Row(int node, List<Part> gains, List<Part> losses) {}

    private static final int MOST_STEPS = 500;
    private static final double SHORT_STEP = 1e-4;
    private static final double WIDEST_STEP = 2;
    private static final double LEAST_SHARE_OF_STEP = 1e-6;
    private static final int MOST_POLISHES = 20;
    private static final double EXACT = 1e-14;

    private final List<Flow> flows = new ArrayList<>();
    private final Runnable checkCancelled;
    private double[] z = {};
    private double[] values = {};
    private int unknownCount;

    Balancer(Runnable checkCancelled) {
        this.checkCancelled = checkCancelled;
    }

    /** A new unknown; none if its spread is 0. */
    Factor unknown(double spread) {
        return spread > 0 ? new Factor(unknownCount++, spread) : Factor.NONE;
    }

    /** A new flow. One without factors is a constant. */
    Flow flow(double guess, Factor... factors) {
        Flow flow = new Flow(
                flows.size(),
                guess,
                Arrays.stream(factors).filter(factor -> factor.index() >= 0).toArray(Factor[]::new));
        flows.add(flow);
        return flow;
    }

    /** A new flow that is one flow times a power of another. */
    Flow product(Flow flow, Flow other, double exponent) {
        return flow(
                flow.guess() * StrictMath.pow(other.guess(), exponent),
                Stream.concat(
                                Stream.of(flow.factors()),
                                Stream.of(other.factors()).map(factor -> factor.raised(exponent)))
                        .toArray(Factor[]::new));
    }

    /** As the last {@link #solve} left it. */
    double value(Flow flow) {
        return values[flow.index()];
    }

    /** ln(gains / losses), as the last {@link #solve} left it. */
    double gap(Row row) {
        return gap(row, values);
    }

    /** Goes on from the last solution, if there is one. The caller must check the gaps. */
    void solve(List<Row> rows) {
        z = Arrays.copyOf(z, unknownCount);
        values = values(z);
        for (int step = 0; step < MOST_STEPS && descend(rows); step++) {
            checkCancelled.run();
        }
        for (int step = 0; step < MOST_POLISHES; step++) {
            double[] gaps = gaps(rows, values);
            if (!(Projection.largest(gaps) >= EXACT && Projection.largest(gaps) < WIDEST_STEP)) {
                break;
            }
            double[] closing = linearised(rows).closing(gaps);
            moveTo(Projection.along(z, widest(closing), closing));
        }
    }

    /** One step of sequential quadratic programming, with an exact penalty as its measure of progress. */
    private boolean descend(List<Row> rows) {
        double[] gaps = gaps(rows, values);
        if (!Double.isFinite(Projection.largest(gaps))) {
            return false;
        }
        Projection linear = linearised(rows);
        double[] multipliers = linear.multipliers(z, gaps);
        double[] step = Projection.along(linear.point(multipliers), -1, z);
        if (!(Projection.largest(step) >= SHORT_STEP)) {
            return false;
        }
        double now = merit(rows, z, multipliers);
        for (double t = widest(step); t > LEAST_SHARE_OF_STEP; t /= 2) {
            double[] trial = Projection.along(z, t, step);
            if (merit(rows, trial, multipliers) < now) {
                moveTo(trial);
                return true;
            }
        }
        return false;
    }

    private double widest(double[] step) {
        return Math.min(1, WIDEST_STEP / Projection.largest(logs(step)));
    }

    private void moveTo(double[] point) {
        z = point;
        values = values(point);
    }

    private double merit(List<Row> rows, double[] point, double[] multipliers) {
        double[] gaps = gaps(rows, values(point));
        double merit = Projection.squared(point) / 2;
        for (int row = 0; row < gaps.length; row++) {
            merit += 2 * Math.abs(multipliers[row] * gaps[row]);
        }
        return merit;
    }

    private double[] logs(double[] point) {
        double[] logs = new double[flows.size()];
        for (Flow flow : flows) {
            for (Factor factor : flow.factors()) {
                logs[flow.index()] += factor.spread() * point[factor.index()];
            }
        }
        return logs;
    }

    private double[] values(double[] point) {
        double[] logs = logs(point);
        for (Flow flow : flows) {
            logs[flow.index()] = flow.guess() * StrictMath.exp(logs[flow.index()]);
        }
        return logs;
    }

    private static double[] gaps(List<Row> rows, double[] values) {
        return rows.stream().mapToDouble(row -> gap(row, values)).toArray();
    }

    private static double gap(Row row, double[] values) {
        return StrictMath.log(sum(row.gains(), values) / sum(row.losses(), values));
    }

    private static double sum(List<Part> parts, double[] values) {
        double sum = 0;
        for (Part part : parts) {
            sum += part.multiple() * values[part.flow().index()];
        }
        return sum;
    }

    private Projection linearised(List<Row> rows) {
        Entries[] columns = new Entries[unknownCount];
        Arrays.setAll(columns, _ -> new Entries());
        for (int row = 0; row < rows.size(); row++) {
            addSlopes(row, rows.get(row).gains(), 1, columns);
            addSlopes(row, rows.get(row).losses(), -1, columns);
        }
        return new Projection(
                rows.size(), Arrays.stream(columns).map(Entries::column).toList(), 0);
    }

    private void addSlopes(int row, List<Part> parts, double sign, Entries[] columns) {
        double total = sum(parts, values);
        for (Part part : parts) {
            double share = sign * part.multiple() * value(part.flow()) / total;
            for (Factor factor : part.flow().factors()) {
                columns[factor.index()].add(row, share * factor.spread());
            }
        }
    }

    /** A column that is filled row by row. */
    private static final class Entries {
        private int[] rows = new int[2];
        private double[] slopes = new double[2];
        private int count;

        void add(int row, double slope) {
            if (count == 0 || rows[count - 1] != row) {
                if (count == rows.length) {
                    rows = Arrays.copyOf(rows, 2 * count);
                    slopes = Arrays.copyOf(slopes, 2 * count);
                }
                rows[count++] = row;
            }
            slopes[count - 1] += slope;
        }

        Projection.Column column() {
            return new Projection.Column(Arrays.copyOf(rows, count), Arrays.copyOf(slopes, count));
        }
    }
}
