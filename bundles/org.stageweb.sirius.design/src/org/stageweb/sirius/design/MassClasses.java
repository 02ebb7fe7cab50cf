package org.stageweb.sirius.design;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.stageweb.api.web.Web;
import org.stageweb.edit.scene.Ranking;

/** Sorts nodes into the light, middle and heavy third of their web's range of masses, on a logarithmic scale. */
public record MassClasses(double[] logMasses, double least, double most) {
    static MassClasses of(Web web) {
        double[] logMasses = Ranking.logMasses(web);
        DoubleSummaryStatistics range =
                Arrays.stream(logMasses).filter(Double::isFinite).summaryStatistics();
        return new MassClasses(logMasses, range.getMin(), range.getMax());
    }

    /** From 0 for light to 2 for heavy. A node without a mass, or in a web of equals, is in the middle. */
    public int classOf(int node) {
        double share = (logMasses[node] - least) / (most - least);
        return Double.isFinite(share) ? Math.min(2, (int) (3 * share)) : 1;
    }
}
