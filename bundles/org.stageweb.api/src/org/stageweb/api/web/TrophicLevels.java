package org.stageweb.api.web;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.stageweb.api.Trait;

/**
 * Trophic levels (Williams and Martinez 2004). A node with no resource but itself has level 1. A node with no food
 * chain down to such a node has level NaN, and does not count as anyone's prey.
 */
public final class TrophicLevels {
    private static final int MAX_SWEEPS = 2000;
    private static final double SETTLED = 1e-15;

    private TrophicLevels() {}

    /** 1 plus the length of the shortest food chain down to level 1. */
    public static double[] shortest(Web web) {
        return chainsFrom(web, node -> !web.eatsOthers(node));
    }

    /** 1 plus the length of the shortest food chain down to a node that passes the test; NaN where there is none. */
    public static double[] chainsFrom(Web web, IntPredicate base) {
        double[] level = new double[web.nodeCount()];
        Arrays.fill(level, Double.NaN);
        int[] reached = new int[level.length];
        int count = 0;
        for (int node = 0; node < level.length; node++) {
            if (base.test(node)) {
                level[node] = 1;
                reached[count++] = node;
            }
        }
        for (int next = 0; next < count; next++) {
            int prey = reached[next];
            for (int predator : web.predators(prey)) {
                if (Double.isNaN(level[predator])) {
                    level[predator] = level[prey] + 1;
                    reached[count++] = predator;
                }
            }
        }
        return level;
    }

    /** 1 plus the mean level of the prey, cannibal links left out. */
    public static double[] preyAveraged(Web web) {
        return preyAveraged(web, link -> web.consumer(link) == web.resource(link) ? 0 : 1);
    }

    /** 1 plus the mean level of the prey, a cannibal being one of its own prey. */
    public static double[] preyAveragedWithCannibals(Web web) {
        return preyAveraged(web, _ -> 1);
    }

    /** 1 plus the weighted mean level of the prey. Only cannibal links may have weight 0. */
    public static double[] preyAveraged(Web web, IntToDoubleFunction weightOfLink) {
        double[] level = accumulate(web, weightOfLink, _ -> 1);
        Arrays.setAll(level, node -> level[node] + 1);
        return level;
    }

    /** The mean of the shortest level and the prey-averaged one with cannibals. */
    public static double[] shortWeighted(Web web) {
        double[] shortest = shortest(web);
        double[] level = preyAveragedWithCannibals(web);
        Arrays.setAll(level, node -> (level[node] + shortest[node]) / 2);
        return level;
    }

    /**
     * The consumers that have a level, highest first. Levels within 1e-9 tie; then the higher niche value wins, and
     * then the name, so the order of the rows never matters.
     */
    public static List<Integer> highestFirst(Web web, double[] levels) {
        return web.nodes()
                .filter(node -> !web.isProducer(node) && !Double.isNaN(levels[node]))
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(node -> -Math.round(levels[node] * 1e9))
                        .thenComparingDouble(node -> -web.nodeTraits().number(Trait.NICHE_VALUE, node, 0))
                        .thenComparing(web::name))
                .toList();
    }

    /**
     * Solves x = step + the weighted mean x of the prey, with x = 0 at level 1. Trophic levels take steps of 1; body
     * masses take steps of a log mass ratio.
     */
    public static double[] accumulate(Web web, IntToDoubleFunction weightOfLink, IntToDoubleFunction stepOfNode) {
        double[] shortest = shortest(web);
        List<Diet> diets = web.nodes()
                .filter(node -> shortest[node] > 1)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> shortest[node]))
                .map(node -> Diet.of(web, node, shortest, weightOfLink, stepOfNode.applyAsDouble(node)))
                .toList();
        double[] x = Arrays.stream(shortest).map(level -> 0 * level).toArray();
        // Gauss-Seidel costs one pass over the links a sweep. Only webs of long, nearly closed loops need more.
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            boolean settled = true;
            for (Diet diet : diets) {
                double next = diet.next(x);
                settled &= Math.abs(next - x[diet.node()]) <= SETTLED * Math.abs(next);
                x[diet.node()] = next;
            }
            if (settled) {
                return x;
            }
        }
        return solveDirectly(diets, x);
    }

    private static double[] solveDirectly(List<Diet> diets, double[] x) {
        Array2DRowRealMatrix matrix = new Array2DRowRealMatrix(x.length, x.length);
        ArrayRealVector steps = new ArrayRealVector(x.length);
        for (int node = 0; node < x.length; node++) {
            matrix.setEntry(node, node, 1);
        }
        for (Diet diet : diets) {
            steps.setEntry(diet.node(), diet.step());
            for (int i = 0; i < diet.prey().length; i++) {
                matrix.addToEntry(diet.node(), diet.prey()[i], -diet.weights()[i] / diet.total());
            }
        }
        double[] solution =
                new LUDecomposition(matrix, 0).getSolver().solve(steps).toArray();
        diets.forEach(diet -> x[diet.node()] = solution[diet.node()]);
        return x;
    }

    private record Diet(int node, int[] prey, double[] weights, double total, double step) {
        static Diet of(Web web, int node, double[] shortest, IntToDoubleFunction weightOfLink, double step) {
            int[] links = web.dietLinks(node);
            int[] prey = new int[links.length];
            double[] weights = new double[links.length];
            int count = 0;
            double total = 0;
            for (int link : links) {
                if (!Double.isNaN(shortest[web.resource(link)])) {
                    prey[count] = web.resource(link);
                    weights[count] = weightOfLink.applyAsDouble(link);
                    total += weights[count++];
                }
            }
            return new Diet(node, Arrays.copyOf(prey, count), weights, total, step);
        }

        double next(double[] x) {
            double sum = 0;
            for (int i = 0; i < prey.length; i++) {
                sum += weights[i] * x[prey[i]];
            }
            return step + sum / total;
        }
    }
}
