package org.stageweb.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stageweb.api.equilibrium.Equilibrium;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/**
 * De Roos's (2021, Eqs. 14-21) view of the Jacobian, for any number of stages. The variables are each species' total C,
 * and the share Z of each of its stages but the last.
 */
final class StageSplit {
    private final double[][] jacobian;
    private final double[] values;
    private final List<Species> species = new ArrayList<>();
    /** By species, its rows of the Jacobian, youngest first. */
    private final List<int[]> rows = new ArrayList<>();

    private final double[] totals;

    StageSplit(Web web, Equilibrium equilibrium, double[][] jacobian) {
        this.jacobian = jacobian;
        double[] state = equilibrium.state();
        int[] nodes = equilibrium.nodes();
        values = Arrays.stream(nodes).mapToDouble(node -> state[node]).toArray();
        for (Species one : web.species()) {
            int[] own = one.stages().stream()
                    .mapToInt(node -> Arrays.binarySearch(nodes, node))
                    .filter(row -> row >= 0)
                    .toArray();
            if (own.length > 0) {
                species.add(one);
                rows.add(own);
            }
        }
        totals = rows.stream()
                .mapToDouble(own ->
                        Arrays.stream(own).mapToDouble(row -> values[row]).sum())
                .toArray();
    }

    /** The species of the community matrix, in its order. */
    List<Species> species() {
        return species;
    }

    /** The block of totals on totals, with the stage shares held fixed. Its diagonal holds the self-effects. */
    double[][] communityMatrix() {
        double[][] matrix = new double[totals.length][totals.length];
        for (int affected = 0; affected < totals.length; affected++) {
            for (int acting = 0; acting < totals.length; acting++) {
                for (int column : rows.get(acting)) {
                    matrix[affected][acting] += onTotal(affected, column) * values[column] / totals[acting];
                }
            }
        }
        return matrix;
    }

    /** The block of stage shares on stage shares, with the totals held fixed. Empty without stages. */
    double[][] structureMatrix() {
        record Share(int species, int row, int lastRow) {}
        List<Share> shares = new ArrayList<>();
        for (int one = 0; one < totals.length; one++) {
            int[] own = rows.get(one);
            for (int stage = 0; stage < own.length - 1; stage++) {
                shares.add(new Share(one, own[stage], own[own.length - 1]));
            }
        }
        double[][] matrix = new double[shares.size()][shares.size()];
        for (int i = 0; i < matrix.length; i++) {
            Share affected = shares.get(i);
            double total = totals[affected.species()];
            for (int j = 0; j < matrix.length; j++) {
                // A share rises at the cost of its species' last stage.
                Share acting = shares.get(j);
                double onStage = jacobian[affected.row()][acting.row()] - jacobian[affected.row()][acting.lastRow()];
                double onTotal =
                        onTotal(affected.species(), acting.row()) - onTotal(affected.species(), acting.lastRow());
                matrix[i][j] = (onStage - values[affected.row()] / total * onTotal) * totals[acting.species()] / total;
            }
        }
        return matrix;
    }

    private double onTotal(int affected, int column) {
        double sum = 0;
        for (int row : rows.get(affected)) {
            sum += jacobian[row][column];
        }
        return sum;
    }
}
