package org.example.metamorphosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
import org.stageweb.api.web.UnsuitableWebException;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** Splits each consumer into a larva that eats its lighter prey, and an adult that eats the heavier. */
public final class Metamorphosis implements Structure {
    static final Parameter<Double> LARVAL_DIET = Parameter.number("larvalDiet", 0.5, Range.inside(0, 1))
            .help("The share of a species' prey that goes to its larva. Each stage gets at least one.")
            .source(Source.ourChoice("an even split"));

    /** Only the order of the masses matters here, so any ratio between trophic levels will do. */
    private static final double MASS_RATIO = 10;

    @Override
    public String description() {
        return "Gives each consumer of two or more prey a larva and an adult, which share none of them.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LARVAL_DIET);
    }

    @Override
    public List<Trait> traits() {
        return List.of(Trait.BODY_MASS);
    }

    @Override
    public Web apply(Web web, Settings settings, RandomGenerator random, Notes notes) {
        if (web.nodes().noneMatch(node -> splits(web, node))) {
            throw new UnsuitableWebException("metamorphosis needs a consumer without stages that has two or more prey");
        }
        Regrouping stages = new Regrouping(web);
        web.nodes().forEach(node -> {
            if (splits(web, node)) {
                stages.add("larva", 1, List.of(node));
                stages.add("adult", 2, List.of(node));
            } else {
                stages.keep(node);
            }
        });

        double[] mass = BodyMasses.of(web, MASS_RATIO, notes);
        WebBuilder split = stages.nodes();
        web.nodes().forEach(node -> {
            List<Integer> lightestFirst = Arrays.stream(web.dietLinks(node))
                    .boxed()
                    .sorted(Comparator.<Integer>comparingDouble(link -> mass[web.resource(link)])
                            .thenComparing(link -> web.name(web.resource(link))))
                    .toList();
            int count = lightestFirst.size();
            long ofLarva = Math.max(1, Math.min(count - 1, Math.round(settings.get(LARVAL_DIET) * count)));
            for (int place = 0; place < count; place++) {
                int link = lightestFirst.get(place);
                int eater = place < ofLarva
                        ? stages.heirs(node).getFirst()
                        : stages.heirs(node).getLast();
                for (int prey : stages.heirs(web.resource(link))) {
                    split.linkTraits().copyRow(web.linkTraits(), link, split.addLink(eater, prey));
                }
            }
        });
        return split.build();
    }

    private static boolean splits(Web web, int node) {
        return !web.speciesOf(node).isStaged() && web.prey(node).length > 1;
    }
}
