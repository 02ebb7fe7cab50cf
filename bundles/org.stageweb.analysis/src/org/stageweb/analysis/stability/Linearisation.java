package org.stageweb.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stageweb.analysis.Rows;
import org.stageweb.api.equilibrium.Eigenvalue;
import org.stageweb.api.equilibrium.Eigenvalues;
import org.stageweb.api.equilibrium.Equilibrium;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;

/**
 * How small disturbances of an equilibrium grow or fade. What does not apply is empty.
 *
 * @param jacobian rates per unit time; with a period, the logarithms of the multipliers over its length
 */
record Linearisation(
        Eigenvalues jacobian,
        Eigenvalues community,
        Eigenvalues structure,
        Eigenvalues multipliers,
        SelfEffects selfEffects) {
    static final Linearisation NONE =
            new Linearisation(Eigenvalues.NONE, Eigenvalues.NONE, Eigenvalues.NONE, Eigenvalues.NONE, SelfEffects.NONE);

    private static final int CIRCLE_POINTS = 120;

    static Linearisation at(Equilibrium equilibrium, Trajectory run) {
        Eigenvalues own = equilibrium.eigenvalues();
        if (equilibrium.motion().period() > 0) {
            return new Linearisation(
                    own, Eigenvalues.NONE, Eigenvalues.NONE, equilibrium.multipliers(), SelfEffects.NONE);
        }
        double[][] matrix = equilibrium.jacobian();
        StageSplit split = new StageSplit(run.web(), equilibrium, matrix);
        double[][] community = split.communityMatrix();
        return new Linearisation(
                own,
                community.length == matrix.length ? own : Eigenvalues.of(community),
                Eigenvalues.of(split.structureMatrix()),
                Eigenvalues.NONE,
                SelfEffects.of(run, equilibrium, split.species(), community));
    }

    boolean isPeriodic() {
        return !multipliers.values().isEmpty();
    }

    void report(Findings findings) {
        Map<String, Eigenvalues> matrices = new LinkedHashMap<>();
        matrices.put("jacobian", jacobian);
        matrices.put("community_matrix", community);
        matrices.put("structure_matrix", structure);
        matrices.forEach((name, values) -> {
            findings.metric(name + "_real", values.dominant().real());
            findings.metric(name + "_imaginary", values.dominant().imaginary());
        });
        findings.metric("multiplier", isPeriodic() ? multipliers.radius() : Double.NaN);
        if (findings.isDetailed() && !jacobian.values().isEmpty()) {
            matrices.put("year_map", multipliers);
            Rows rows = new Rows("eigenvalues", "matrix", "real", "imaginary");
            matrices.forEach((name, values) ->
                    values.values().forEach(value -> rows.text(name).numbers(value.real(), value.imaginary())));
            findings.add(rows.table());
            if (isPeriodic()) {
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
        double reach = 2 * jacobian.values().get(jacobian.values().size() / 2).modulus();
        if (jacobian.values().getLast().real() < -5 * reach) {
            findings.add(eigenvaluePlot("Eigenvalues near the boundary", reach));
        }
    }

    private Figure eigenvaluePlot(String title, double reach) {
        List<Figure.Series> series = new ArrayList<>();
        series.add(points(jacobian, reach, "Jacobian", 1));
        if (!structure.values().isEmpty()) {
            series.add(points(community, reach, "Community matrix", 4));
            series.add(points(structure, reach, "Structure matrix", 0));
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

    /** Those no further left than the reach. */
    private static Figure.Series points(Eigenvalues all, double reach, String name, int colour) {
        List<Eigenvalue> shown =
                all.values().stream().filter(value -> value.real() >= -reach).toList();
        return Figure.Series.of(
                name,
                Figure.Style.POINTS,
                colour,
                shown.stream().mapToDouble(Eigenvalue::real).toArray(),
                shown.stream().mapToDouble(Eigenvalue::imaginary).toArray());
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
                "Multipliers of one period",
                "The pattern that repeats each period is stable if all multipliers lie inside the dashed circle.",
                Figure.Axis.linear("real part"),
                Figure.Axis.linear("imaginary part"),
                List.of(points(multipliers, Double.POSITIVE_INFINITY, "Multipliers", 1), circle));
    }
}
