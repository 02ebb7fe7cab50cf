package org.stageweb.deroos;

import java.util.List;
import java.util.OptionalDouble;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.web.Web;

/** The three-stage variant of de Roos (2021), rebuilt from the standard model of de Roos et al. (2008). */
public final class BiomassModel extends AsymmetryModel {
    private static final Source READING =
            Source.reconstructed("of the readings tried, this one gave the paper's 25 to 30 species");

    private static final Parameter<OptionalDouble> IMMATURE_FORAGING = Parameter.optionalNumber(
                    "immatureForaging", Range.between(0, 2))
            .label("Foraging of immatures")
            .help("How well immatures forage. By default, like juveniles.")
            .source(READING);
    private static final Parameter<OptionalDouble> IMMATURE_EXPOSURE = Parameter.optionalNumber(
                    "immatureExposure", Range.between(0, 2))
            .label("Exposure of immatures")
            .help("How exposed immatures are to predators. By default, like adults.")
            .source(READING);
    private static final Parameter<Double> SIZE_RATIO = Parameter.number("stageSizeRatio", 0.1, Range.inside(0, 1))
            .label("Mass ratio within a stage")
            .help("z, the mass on entering a growing stage over the mass on leaving it.")
            .source(Source.reconstructed("two such stages span the birth-to-adult ratio of the 2008 model"));

    @Override
    public String description() {
        return "Biomass in juvenile, immature and adult stages. A reconstruction: the paper's equations are in a supplement that we lack.";
    }

    @Override
    public List<String> references() {
        return List.of(DeRoosParameters.REFERENCE);
    }

    @Override
    List<Parameter<?>> ownParameters() {
        return List.of(IMMATURE_FORAGING, IMMATURE_EXPOSURE, SIZE_RATIO);
    }

    @Override
    public Scales scales() {
        return new Scales("time", "biomass", 200, 1e-11);
    }

    @Override
    public Dynamics prepare(Web web, Settings settings, Notes notes) {
        notes.assume("The equations of the biomass variant are a reconstruction, not the paper's own.");
        return super.prepare(web, settings, notes);
    }

    @Override
    LifeCycle lifeCycle(Settings settings) {
        double q = settings.get(DeRoosParameters.FORAGING);
        double phi = settings.get(DeRoosParameters.PREDATION);
        return new ThreeStages(
                new double[] {q, settings.get(IMMATURE_FORAGING).orElse(q), 2 - q},
                new double[] {phi, settings.get(IMMATURE_EXPOSURE).orElse(2 - phi), 2 - phi},
                StrictMath.log(settings.get(SIZE_RATIO)));
    }
}
