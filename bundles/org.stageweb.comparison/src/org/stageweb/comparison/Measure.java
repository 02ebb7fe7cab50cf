package org.stageweb.comparison;

import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** What stages may change. */
enum Measure {
    PERSISTENCE("share of species left", 0.005, Pair.Arm::persistence),
    VARIABILITY("mean CV of the survivors", 0.005, Pair.Arm::variability);

    private final String meaning;
    private final double negligible;
    private final ToDoubleFunction<Pair.Arm> value;

    Measure(String meaning, double negligible, ToDoubleFunction<Pair.Arm> value) {
        this.meaning = meaning;
        this.negligible = negligible;
        this.value = value;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String meaning() {
        return meaning;
    }

    double of(Pair.Arm arm) {
        return value.applyAsDouble(arm);
    }

    /** What stages do to it, in a word. An effect can be certain and still too small to matter. */
    String verdict(Estimate effect) {
        if (Double.isNaN(effect.low())) {
            return "unknown";
        }
        if (effect.low() > -negligible && effect.high() < negligible) {
            return "unchanged";
        }
        return effect.low() > 0 ? "higher" : effect.high() < 0 ? "lower" : "unclear";
    }
}
