package org.stageweb.atn;

/** A flow's derivatives go into two rows of a Jacobian: its consumer's and its prey's. */
public final class JacobianRows {
    private JacobianRows() {}

    public static void addMultiple(double multiple, double[] row, double[] sum) {
        for (int k = 0; k < row.length; k++) {
            sum[k] += multiple * row[k];
        }
    }
}
