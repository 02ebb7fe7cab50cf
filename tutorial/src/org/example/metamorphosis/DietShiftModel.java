package org.example.metamorphosis;

import java.util.List;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.TraitFiller;
import org.stageweb.api.web.Web;

/** Young stages turn their food into development, and adults turn theirs into young. The state counts individuals. */
public final class DietShiftModel implements Model {
    static final Parameter<Double> GROWTH =
            number("growthRate", 1, Range.POSITIVE, "per week", "The growth of a rare producer.");
    static final Parameter<Double> CAPACITY =
            number("carryingCapacity", 5, Range.POSITIVE, "per m²", "The density that a producer reaches alone.");
    static final Parameter<Double> ATTACK =
            number("attackRate", 0.1, Range.NOT_NEGATIVE, "m² per week", "The area that a consumer clears of prey.");
    static final Parameter<Double> YIELD = number(
            "yieldPerPrey", 0.5, Range.NOT_NEGATIVE, "", "The births, or moves to the next stage, for each prey.");
    static final Parameter<Double> MORTALITY =
            number("mortality", 0.1, Range.NOT_NEGATIVE, "per week", "The death rate of every consumer.");

    private static Parameter<Double> number(String name, double value, Range range, String unit, String help) {
        return Parameter.number(name, value, range)
                .unit(unit)
                .help(help)
                .source(Source.ourChoice("gives an equilibrium that can be checked by hand"));
    }

    @Override
    public String description() {
        return "Lotka-Volterra feeding, in which food drives the development of the young and the births of adults.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(GROWTH, CAPACITY, ATTACK, YIELD, MORTALITY);
    }

    @Override
    public List<Trait> traits() {
        return List.of(Trait.INITIAL);
    }

    @Override
    public Scales scales() {
        return new Scales("time (weeks)", "density (per m²)", 1000, 1e-9);
    }

    @Override
    public Dynamics prepare(Web given, Settings settings, Notes notes) {
        List<String> stuck = given.names(
                node -> !given.isProducer(node) && given.speciesOf(node).isStaged() && !given.eatsOthers(node));
        if (!stuck.isEmpty()) {
            notes.warn("A stage that does not feed can neither develop nor breed here: " + Notes.list(stuck) + ".");
        }
        TraitFiller traits = new TraitFiller(given);
        double[] initial = traits.fill(Trait.INITIAL, _ -> 1);
        return new DietShiftDynamics(traits.finish(notes), initial, settings);
    }
}
