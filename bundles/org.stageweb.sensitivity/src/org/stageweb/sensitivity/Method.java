package org.stageweb.sensitivity;

import java.util.Arrays;
import java.util.List;

/** The ways to choose draws, with the words that go with each. */
enum Method {
    SOBOL(
            "sobol",
            1024,
            "share of the variance",
            List.of("total", "by itself"),
            "Sobol's indices: the share of the variance that a value causes by itself, and in total with its interactions."),
    LATIN_HYPERCUBE(
            "latin-hypercube",
            1000,
            "partial rank correlation",
            List.of(""),
            "Near 1 the result rises steadily with the value, and near -1 it falls. An effect that turns is not seen."),
    MORRIS(
            "morris",
            20,
            "change over the value's range",
            List.of("mean size (mu*)", "spread (sigma)"),
            "Morris's elementary effects. A wide spread shows that the effect bends, or depends on other values.");

    final String word;
    final int usualSamples;
    final String axis;
    /** The names of the measures that are drawn, from the design's last one backwards. */
    final List<String> bars;

    final String caption;

    Method(String word, int usualSamples, String axis, List<String> bars, String caption) {
        this.word = word;
        this.usualSamples = usualSamples;
        this.axis = axis;
        this.bars = bars;
        this.caption = caption;
    }

    static Method of(String word) {
        return Arrays.stream(values())
                .filter(method -> method.word.equals(word))
                .findFirst()
                .orElseThrow();
    }

    /** The runs of one treatment. */
    long runs(int inputs, int samples) {
        return switch (this) {
            case SOBOL -> samples * (inputs + 2L);
            case LATIN_HYPERCUBE -> samples;
            case MORRIS -> samples * (inputs + 1L);
        };
    }

    String sentence(int samples) {
        return switch (this) {
            case SOBOL ->
                "Sobol's indices were estimated from " + samples + " points of a scrambled Sobol sequence, with centred"
                        + " outputs and the estimators of Saltelli et al. (2010). Their 95% intervals are from 200"
                        + " bootstrap samples, which overstate the error of such a sequence.";
            case LATIN_HYPERCUBE ->
                "We made " + samples + " draws, taking each range from a Latin hypercube (McKay et al. 1979). Influence"
                        + " is the partial rank correlation, with Fisher's 95% interval.";
            case MORRIS ->
                "Elementary effects (Morris 1991) were taken along " + samples
                        + " random paths on a grid of four levels,"
                        + " from each distribution's 1% quantile to its 99%, with 95% intervals from 200 bootstrap"
                        + " samples. Quantiles are from a separate Latin hypercube.";
        };
    }

    String reference() {
        return switch (this) {
            case SOBOL ->
                "Saltelli, A., Annoni, P., Azzini, I., Campolongo, F., Ratto, M. and Tarantola, S. (2010). Variance based"
                        + " sensitivity analysis of model output. Design and estimator for the total sensitivity index."
                        + " Computer Physics Communications 181, 259-270.";
            case LATIN_HYPERCUBE ->
                "McKay, M. D., Beckman, R. J. and Conover, W. J. (1979). A comparison of three methods for selecting"
                        + " values of input variables in the analysis of output from a computer code. Technometrics 21,"
                        + " 239-245.";
            case MORRIS ->
                "Morris, M. D. (1991). Factorial sampling plans for preliminary computational experiments."
                        + " Technometrics 33, 161-174.";
        };
    }
}
