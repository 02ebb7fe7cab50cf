package org.stageweb.nutrients;

import java.util.List;

/**
 * Producers that grow on the scarcest of some nutrients in a chemostat:
 *
 * <pre>
 * growth_i = r_i B_i min over n of N_n / (K_ni + N_n)
 * dN_n/dt  = D (S_n - N_n) - sum_i v_ni growth_i
 * </pre>
 */
record NutrientGrowth(int[] producers, double[] growth, List<Nutrient> nutrients, double turnover)
        implements Production {
    /** One nutrient. Its arrays are by node. */
    record Nutrient(int node, double supply, double[] halfSaturation, double[] content) {
        double limitation(int producer, double[] state) {
            double level = Math.max(0, state[node]);
            return level / (halfSaturation[producer] + level);
        }
    }

    @Override
    public void addRates(double[] state, double[] rates) {
        for (Nutrient nutrient : nutrients) {
            rates[nutrient.node()] += turnover * (nutrient.supply() - state[nutrient.node()]);
        }
        for (int i : producers) {
            double gain = growth[i] * state[i] * scarcest(i, state).limitation(i, state);
            rates[i] += gain;
            for (Nutrient nutrient : nutrients) {
                rates[nutrient.node()] -= nutrient.content()[i] * gain;
            }
        }
    }

    @Override
    public void addJacobian(double[] state, double[][] jacobian) {
        nutrients.forEach(nutrient -> jacobian[nutrient.node()][nutrient.node()] -= turnover);
        for (int i : producers) {
            Nutrient scarcest = scarcest(i, state);
            double sum = scarcest.halfSaturation()[i] + Math.max(0, state[scarcest.node()]);
            double byBiomass = growth[i] * scarcest.limitation(i, state);
            double byNutrient = growth[i] * state[i] * scarcest.halfSaturation()[i] / (sum * sum);
            jacobian[i][i] += byBiomass;
            jacobian[i][scarcest.node()] += byNutrient;
            for (Nutrient nutrient : nutrients) {
                jacobian[nutrient.node()][i] -= nutrient.content()[i] * byBiomass;
                jacobian[nutrient.node()][scarcest.node()] -= nutrient.content()[i] * byNutrient;
            }
        }
    }

    private Nutrient scarcest(int producer, double[] state) {
        Nutrient scarcest = nutrients.getFirst();
        for (Nutrient nutrient : nutrients) {
            scarcest =
                    nutrient.limitation(producer, state) < scarcest.limitation(producer, state) ? nutrient : scarcest;
        }
        return scarcest;
    }
}
