package org.stageweb.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.stageweb.analysis.Rows;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;

/**
 * How small disturbances of an equilibrium grow or fade. What does not apply is empty.
 *
 * @param jacobian rates per unit time; for a yearly map, the logarithms of its multipliers over the year's length
 */
record Linearisation(
        Eigenvalues jacobian,
        Eigenvalues community,
        Eigenvalues structure,
        Eigenvalues multipliers,
        SelfEffects selfEffects) {
    static final Linearisation NONE =
            new Linearisation(Eigenvalues.NONE, Eigenvalues.NONE, Eigenvalues.NONE, Eigenvalues.NONE, SelfEffects.NONE);

    /** A real part below this share of the largest eigenvalue is 0 but for rounding. */
    private static final double ROUNDING = 1e-10;
    /** Multipliers come from differences between runs, and are this close to the truth. */
    private static final double MULTIPLIER_ERROR = 2e-5;

    private static final int CIRCLE_POINTS = 120;

    static Linearisation at(Equilibrium equilibrium, Motion motion, Trajectory run) {
        double[][] matrix = motion.jacobian(equilibrium.state(), equilibrium.nodes());
        Eigenvalues own = Eigenvalues.of(matrix);
        if (motion instanceof YearMap) {
            double year = run.dynamics().stepInterval();
            Eigenvalues multipliers = own.map(value -> value.add(1));
            Eigenvalues exponents = multipliers.map(value -> new Complex(
                    StrictMath.log(Math.max(Eigenvalues.modulus(value), Double.MIN_NORMAL)) / year,
                    StrictMath.atan2(value.getImaginary(), value.getReal()) / year));
            return new Linearisation(exponents, Eigenvalues.NONE, Eigenvalues.NONE, multipliers, SelfEffects.NONE);
        }
        StageSplit split = new StageSplit(run.web(), equilibrium, matrix);
        double[][] community = split.communityMatrix();
        return new Linearisation(
                own,
                community.length == matrix.length ? own : Eigenvalues.of(community),
                Eigenvalues.of(split.structureMatrix()),
                Eigenvalues.NONE,
                SelfEffects.of(run, equilibrium, split.species(), community));
    }

    boolean isYearly() {
        return !multipliers.values().isEmpty();
    }

    /** Whether the least damped disturbance neither grows nor fades, as far as can be told. */
    boolean isNeutral() {
        return isYearly()
                ? Math.abs(multipliers.radius() - 1) < MULTIPLIER_ERROR
                : Math.abs(jacobian.dominant().getReal()) <= ROUNDING * jacobian.radius();
    }

    boolean isStable() {
        return jacobian.dominant().getReal() < 0 && !isNeutral();
    }

    void report(Findings findings) {
        Map<String, Eigenvalues> matrices = new LinkedHashMap<>();
        matrices.put("jacobian", jacobian);
        matrices.put("community_matrix", community);
        matrices.put("structure_matrix", structure);
        matrices.forEach((name, values) -> {
            findings.metric(name + "_real", values.dominant().getReal());
            findings.metric(name + "_imaginary", values.dominant().getImaginary());
        });
        findings.metric("multiplier", isYearly() ? multipliers.radius() : Double.NaN);
        if (findings.isDetailed() && !jacobian.values().isEmpty()) {
            matrices.put("year_map", multipliers);
            Rows rows = new Rows("eigenvalues", "matrix", "real", "imaginary");
            matrices.forEach((name, values) ->
                    values.values().forEach(value -> rows.text(name).numbers(value.getReal(), value.getImaginary())));
            findings.add(rows.table());
            if (isYearly()) {
                findings.add(multiplierPlot());
            } else {
                plotEigenvalues(findings);
            }
        }
        selfEffects.report(findings);
    }

    /** A few fast modes often squeeze all that matters against the axis, so that part gets a second plot. */
    private void plotEigenvalues(Findings findings) {
        findings.add(eigenvaluePlot("Eigenvalues", Double.POSITIVE_INFINITY));
        double reach =
                2 * Eigenvalues.modulus(jacobian.values().get(jacobian.values().size() / 2));
        if (jacobian.values().getLast().getReal() < -5 * reach) {
            findings.add(eigenvaluePlot("Eigenvalues near the boundary", reach));
        }
    }

    private Figure eigenvaluePlot(String title, double reach) {
        List<Figure.Series> series = new ArrayList<>();
        series.add(jacobian.within(reach).points("Jacobian", 1));
        if (!structure.values().isEmpty()) {
            series.add(community.within(reach).points("Community matrix", 4));
            series.add(structure.within(reach).points("Structure matrix", 0));
        }
        double height = series.stream()
                .flatMapToDouble(points -> Arrays.stream(points.y()))
                .filter(imaginary -> imaginary > 0)
                .max()
                .orElse(Math.min(reach, jacobian.radius()) / 2);
        series.add(Figure.Series.of(
                "Stability boundary", Figure.Style.DASHED, 10, new double[2], new double[] {-height, height}));
        return new Figure(
                title,
                "The equilibrium is stable if all eigenvalues of the Jacobian lie left of the dashed line.",
                Figure.Axis.linear("real part, per unit time"),
                Figure.Axis.linear("imaginary part, per unit time"),
                series);
    }

    private Figure multiplierPlot() {
        double[] angles = IntStream.rangeClosed(0, CIRCLE_POINTS)
                .mapToDouble(point -> 2 * Math.PI * point / CIRCLE_POINTS)
                .toArray();
        Figure.Series circle = Figure.Series.of(
                "Stability boundary",
                Figure.Style.DASHED,
                10,
                Arrays.stream(angles).map(StrictMath::cos).toArray(),
                Arrays.stream(angles).map(StrictMath::sin).toArray());
        return new Figure(
                "Multipliers of the year-to-year map",
                "The yearly pattern is stable if all multipliers lie inside the dashed circle.",
                Figure.Axis.linear("real part"),
                Figure.Axis.linear("imaginary part"),
                List.of(multipliers.points("Multipliers", 1), circle));
    }
}
