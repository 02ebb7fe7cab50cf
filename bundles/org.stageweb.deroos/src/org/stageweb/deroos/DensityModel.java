package org.stageweb.deroos;

import java.util.List;
import java.util.Locale;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;

/** The main model of de Roos (2021), and its unstructured comparison. */
public final class DensityModel extends AsymmetryModel {
    private static final Parameter<Integer> STAGES = Parameter.integer("stages", 2, Range.between(1, 2))
            .label("Stages of each species")
            .help("2 gives every species juveniles and adults; 1 is the unstructured model.")
            .source(DeRoosParameters.PAPER);
    private static final Parameter<String> FROZEN = Parameter.choice("frozen", "none", "fractions", "maturation")
            .label("What is frozen")
            .help("Hold each species' share of juveniles, or its rate of maturation, at the starting value.")
            .source(DeRoosParameters.PAPER);

    @Override
    public String description() {
        return "Every species has juveniles and adults that share a diet, but differ in how well they forage and how often they are eaten.";
    }

    @Override
    public List<String> references() {
        return List.of(DeRoosParameters.REFERENCE);
    }

    @Override
    List<Parameter<?>> ownParameters() {
        return List.of(STAGES, FROZEN);
    }

    @Override
    public Scales scales() {
        return new Scales("time", "density", 200, 1e-11);
    }

    @Override
    LifeCycle lifeCycle(Settings settings) {
        TwoStages.Frozen frozen = TwoStages.Frozen.valueOf(settings.get(FROZEN).toUpperCase(Locale.ROOT));
        if (settings.get(STAGES) == 2) {
            return new TwoStages(
                    settings.get(DeRoosParameters.FORAGING), settings.get(DeRoosParameters.PREDATION), frozen);
        }
        if (frozen != TwoStages.Frozen.NONE) {
            throw new InputException("frozen=" + settings.text(FROZEN) + " needs stages=2");
        }
        return new OneStage();
    }
}
