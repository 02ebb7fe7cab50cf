package org.stageweb.nutrients;

/** Producers that each have a capacity of their own: r B (1 - (B + a * the other producers) / K). */
record LogisticGrowth(int[] producers, double[] growth, double[] capacity, double competition) implements Production {
    @Override
    public void addRates(double[] state, double[] rates) {
        double crowd = crowd(state);
        for (int i : producers) {
            rates[i] += state[i] * perCapita(i, state[i], crowd);
        }
    }

    @Override
    public void addJacobian(double[] state, double[][] jacobian) {
        double crowd = crowd(state);
        for (int i : producers) {
            double density = growth[i] * state[i] / capacity[i];
            for (int other : producers) {
                jacobian[i][other] += other == i ? perCapita(i, state[i], crowd) - density : -competition * density;
            }
        }
    }

    private double perCapita(int i, double own, double crowd) {
        return growth[i] * (1 - (own + competition * (crowd - own)) / capacity[i]);
    }

    private double crowd(double[] state) {
        double crowd = 0;
        for (int i : producers) {
            crowd += state[i];
        }
        return crowd;
    }
}
