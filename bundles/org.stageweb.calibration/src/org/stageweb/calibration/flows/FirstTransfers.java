package org.stageweb.calibration.flows;

import java.util.List;
import org.hipparchus.analysis.integration.SimpsonIntegrator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Species;

/**
 * The first guess of what each stage passes on. The arrays are by node.
 *
 * @param made production
 * @param lost X
 */
record FirstTransfers(Site site, double[] biomass, double[] made, double[] lost) {
    private static final double MONTHS = 12;
    private static final double USUAL_VBGF_D = 2.0 / 3;
    private static final double WIDEST_SPAN = 500;
    private static final int MOST_EVALUATIONS = 1 << 22;

    /** Whether the ages and the growth curve of a stanza are known. An adult's last age does not matter. */
    static boolean hasAges(Site site, int node) {
        return site.web().speciesOf(node).stages().stream().allMatch(stage -> site.has(Names.FIRST_MONTH, stage))
                && site.given("vbgf_k", node) > 0
                && site.given("vbgf_d", node, USUAL_VBGF_D) < 1
                && site.given(Names.PB, node) > 0
                && (site.isAdult(node) || years(site, node) > 0);
    }

    private static double years(Site site, int node) {
        int next = site.web().speciesOf(node).stages().get(site.web().stage(node));
        return (site.given(Names.FIRST_MONTH, next) - site.given(Names.FIRST_MONTH, node)) / MONTHS;
    }

    double[] all() {
        double[] passed = new double[site.size()];
        for (Species species : site.cycles()) {
            List<Integer> stages = species.stages();
            for (int stage = 0; stage + 1 < stages.size(); stage++) {
                passed[stages.get(stage)] = maturing(stages.get(stage), stages.get(stage + 1));
            }
            int adult = species.adult();
            passed[adult] = !site.feeds(adult) && site.has(Names.LEAVING_RATE, adult)
                    ? site.given(Names.LEAVING_RATE, adult) * biomass[adult] * site.given(Names.EGG_SURVIVAL, adult, 1)
                    : births(stages.getFirst(), passed[stages.getFirst()]);
        }
        return passed;
    }

    private double maturing(int node, int next) {
        if (!site.feeds(node) && site.has(Names.LEAVING_RATE, node)) {
            return site.given(Names.LEAVING_RATE, node) * biomass[node];
        }
        if (hasAges(site, node)) {
            double first = site.given(Names.FIRST_MONTH, node) / MONTHS;
            double last = first + years(site, node);
            double stock = new SimpsonIntegrator(1e-9, 0, 6, 20)
                    .integrate(MOST_EVALUATIONS, age -> cohort(node, first, age), first, last);
            return biomass[node] * cohort(node, first, last) / stock;
        }
        if (!site.feeds(node)) {
            return lost[node];
        }
        double ratio = site.given(Trait.BODY_MASS.name(), next) / site.given(Trait.BODY_MASS.name(), node);
        return made[node] / site.given(Names.GROWTH_SPAN, node, StrictMath.log(ratio > 0 ? Math.max(ratio, 2) : 10));
    }

    /** The von Bertalanffy mass at an age, times the share that has lived to it from the stanza's first. */
    private double cohort(int node, double first, double age) {
        double d = site.given("vbgf_d", node, USUAL_VBGF_D);
        return StrictMath.pow(-StrictMath.expm1(-3 * site.given("vbgf_k", node) * (1 - d) * age), 1 / (1 - d))
                * StrictMath.exp(-site.given(Names.PB, node) * (age - first));
    }

    /** As many as make the first stage last as long as it does; without ages, as many as leave it. */
    private double births(int first, double leaving) {
        if (!hasAges(site, first)) {
            return leaving;
        }
        double psi = Math.clamp(leaving / biomass[first] * years(site, first), 1e-100, WIDEST_SPAN / 2);
        double u = new BrentSolver(1e-14, 1e-12, 0)
                .solve(
                        MOST_EVALUATIONS,
                        v -> StrictMath.log(logMean(1, StrictMath.exp(-v)) * psi),
                        -WIDEST_SPAN,
                        WIDEST_SPAN);
        return leaving * StrictMath.exp(-u);
    }

    /** (a − b) / ln(a / b), which is a where they are equal. */
    static double logMean(double a, double b) {
        double log = StrictMath.log(b / a);
        return log == 0 ? a : a * StrictMath.expm1(log) / log;
    }
}
