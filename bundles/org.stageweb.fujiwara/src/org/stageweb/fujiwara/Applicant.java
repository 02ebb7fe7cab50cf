package org.stageweb.fujiwara;

import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.stageweb.api.web.Species;

/**
 * The five uniform numbers drawn for each consumer's place before each step. All are drawn, used or not, so that the
 * structured and unstructured runs of every scenario share them.
 *
 * @param ticket the extinct consumers with the lowest tickets are replaced
 */
record Applicant(double ticket, double adultSize, double juvenileShare, double juvenileDensity, double adultDensity) {
    static Applicant draw(RandomGenerator random) {
        return new Applicant(
                random.nextDouble(),
                random.nextDouble(),
                random.nextDouble(),
                random.nextDouble(),
                random.nextDouble());
    }

    /** Writes new lengths for the one or two nodes of a species. */
    void giveSizes(Species species, double maxAdultSize, SizeWindow window, double[] length) {
        length[species.stages().getFirst()] = window.length(maxAdultSize * adultSize * juvenileShare);
        length[species.adult()] = window.length(maxAdultSize * adultSize);
    }

    /** Writes densities for the nodes of a species. The function turns a uniform number into a density. */
    void settle(Species species, DoubleUnaryOperator onArrival, double[] density) {
        density[species.stages().getFirst()] = onArrival.applyAsDouble(juvenileDensity);
        density[species.adult()] = onArrival.applyAsDouble(adultDensity);
    }
}
