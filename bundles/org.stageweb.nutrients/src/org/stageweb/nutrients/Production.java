package org.stageweb.nutrients;

/** How the producers grow, on arrays by node. This is where the two models differ. */
interface Production {
    void addRates(double[] state, double[] rates);

    void addJacobian(double[] state, double[][] jacobian);
}
