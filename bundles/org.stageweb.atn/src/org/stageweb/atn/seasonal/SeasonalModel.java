package org.stageweb.atn.seasonal;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** What the two seasonal models share: everything but their defaults. */
abstract class SeasonalModel implements Model {
    static final String BLAND =
            "Bland, S., Valdovinos, F. S., Hutchings, J. A. and Kuparinen, A. (2019). The role of fish life histories in allometrically scaled food-web dynamics. Ecology and Evolution. doi:10.1002/ece3.4996";

    @Override
    public List<String> references() {
        return List.of(BLAND);
    }

    @Override
    public List<Trait> traits() {
        return List.of(
                Trait.INITIAL,
                Trait.BODY_MASS,
                Trait.METABOLIC_TYPE,
                SeasonalParameters.GROWTH_RATE,
                SeasonalParameters.METABOLIC_RATE,
                SeasonalParameters.INTERFERENCE);
    }

    @Override
    public Scales scales() {
        return new Scales("time (days)", "biomass (" + SeasonalParameters.BIOMASS + ")", 2000, 1e-9);
    }

    @Override
    public Web drawTraits(Web web, Settings settings, RandomGenerator random) {
        return SeasonalTraits.derive(web, settings, new TraitDraws(settings, Optional.of(random)), new Notes())
                .web();
    }

    @Override
    public Dynamics prepare(Web web, Settings settings, Notes notes) {
        SeasonalTraits traits = SeasonalTraits.derive(web, settings, new TraitDraws(settings, Optional.empty()), notes);
        if (settings.get(SeasonalParameters.LINKED)) {
            List<String> others = web.species().stream()
                    .filter(species -> species.isStaged() && traits.guild()[species.adult()] != Guild.FISH)
                    .map(Species::name)
                    .toList();
            if (!others.isEmpty()) {
                notes.warn("The yearly step is a fish's life cycle, but it is applied to other species too: "
                        + Notes.list(others) + ".");
            }
        }
        if (web.linkTraits().has(Trait.WEIGHT)) {
            notes.assume("Link weights are not used: this model sets preferences by the kind of prey.");
        }
        return new SeasonalDynamics(traits, settings);
    }
}
