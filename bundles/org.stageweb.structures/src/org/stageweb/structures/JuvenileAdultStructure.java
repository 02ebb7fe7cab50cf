package org.stageweb.structures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Regrouping;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** Two stages that differ in size but not in diet, as in de Roos (2021). */
public final class JuvenileAdultStructure implements Structure {
    private static final Parameter<Double> MASS_SHARE = Parameter.number("juvenileMassShare", 0.1, Range.inside(0, 1))
            .label("Juvenile share of adult mass")
            .help("A juvenile's body mass over its adult's.")
            .source(Source.ourChoice("one size class of de Roos's biomass model"));
    private static final Parameter<String> WHO = Parameter.choice("split", "consumers", "vertebrates", "all")
            .label("Species to split")
            .help("Which species get two stages. Those that have stages already keep them.")
            .source(Source.ourChoice("most models give producers no life cycle"));

    @Override
    public String description() {
        return "Gives each consumer a juvenile and an adult stage, which share its prey and predators.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MASS_SHARE, WHO);
    }

    @Override
    public Web apply(Web web, Settings settings, RandomGenerator random, Notes notes) {
        String who = settings.get(WHO);
        double share = settings.get(MASS_SHARE);
        Regrouping staged = new Regrouping(web);
        Map<Integer, Integer> adultOfJuvenile = new LinkedHashMap<>();
        for (int node = 0; node < web.nodeCount(); node++) {
            boolean chosen =
                    "all".equals(who) || ("consumers".equals(who) ? !web.isProducer(node) : web.isVertebrate(node));
            if (chosen && !web.speciesOf(node).isStaged()) {
                adultOfJuvenile.put(staged.add("juvenile", 1, List.of(node)), node);
                staged.add("adult", 2, List.of(node));
            } else {
                staged.keep(node);
            }
        }
        if (adultOfJuvenile.isEmpty()) {
            notes.warn("No species was split: there is none of one stage among the " + who + ".");
            return web;
        }
        WebBuilder result = staged.linked();
        double[] mass = BodyMasses.of(web, StageMasses.USUAL_RATIO, notes);
        web.nodes()
                .forEach(node ->
                        staged.heirs(node).forEach(heir -> result.nodeTraits().set(Trait.BODY_MASS, heir, mass[node])));
        adultOfJuvenile.forEach(
                (juvenile, adult) -> StageMasses.makeYoung(result.nodeTraits(), juvenile, share * mass[adult]));
        return result.build();
    }
}
