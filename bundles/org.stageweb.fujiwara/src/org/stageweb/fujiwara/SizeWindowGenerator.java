package org.stageweb.fujiwara;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Generator;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** The starting community of Fujiwara (2016). */
public final class SizeWindowGenerator implements Generator {
    private static final Source PAPER = FujiwaraParameters.PAPER;

    private static final Parameter<Boolean> STRUCTURED = Parameter.flag("structured", true)
            .label("Consumers have stages")
            .help("Whether each consumer has a juvenile stage of its own size.")
            .source(PAPER);
    private static final Parameter<Integer> PRODUCER_COUNT = Parameter.integer(
                    "producerCount", 10, Range.between(1, 500))
            .label("Number of producers")
            .help("The number of producers.")
            .source(PAPER);
    private static final Parameter<Integer> CONSUMER_COUNT = Parameter.integer(
                    "consumerCount", 15, Range.between(0, 500))
            .label("Number of consumers")
            .help("The number of consumer species.")
            .source(PAPER);
    private static final Parameter<Double> MAX_PRODUCER_SIZE = Parameter.number("maxProducerSize", 0.5, Range.POSITIVE)
            .label("Greatest size of a producer")
            .help("Producers' sizes are uniform up to this.")
            .source(PAPER);

    @Override
    public String description() {
        return "Producers and consumers of random sizes. Each consumer eats all that is smaller, but not much smaller.";
    }

    @Override
    public List<String> references() {
        return List.of(FujiwaraParameters.REFERENCE);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                STRUCTURED,
                PRODUCER_COUNT,
                CONSUMER_COUNT,
                MAX_PRODUCER_SIZE,
                FujiwaraParameters.MAX_ADULT_SIZE,
                FujiwaraParameters.MIN_PREY_RATIO,
                FujiwaraParameters.MAX_PREY_RATIO,
                FujiwaraParameters.SIZE_TRAIT,
                FujiwaraParameters.MAX_GROWTH_RATE,
                FujiwaraParameters.MAX_INITIAL_DENSITY);
    }

    @Override
    public Web generate(Settings settings, RandomGenerator random, Notes notes) {
        SizeWindow window = SizeWindow.of(settings);
        int producers = settings.get(PRODUCER_COUNT);
        WebBuilder web = nodes(producers, settings.get(CONSUMER_COUNT), settings.get(STRUCTURED));
        double[] length = new double[web.nodeCount()];
        double[] density = new double[web.nodeCount()];
        double densest = settings.get(FujiwaraParameters.MAX_INITIAL_DENSITY);
        for (int node = 0; node < producers; node++) {
            web.nodeTraits()
                    .set(
                            FujiwaraParameters.GROWTH_RATE,
                            node,
                            settings.get(FujiwaraParameters.MAX_GROWTH_RATE) * random.nextDouble());
            length[node] = window.length(settings.get(MAX_PRODUCER_SIZE) * random.nextDouble());
        }
        for (int node = 0; node < producers; node++) {
            density[node] = densest * random.nextDouble();
        }
        for (Species species : web.build().species().stream().skip(producers).toList()) {
            Applicant founder = Applicant.draw(random);
            founder.giveSizes(species, settings.get(FujiwaraParameters.MAX_ADULT_SIZE), window, length);
            founder.settle(species, draw -> densest * draw, density);
        }
        IntStream.range(0, density.length).forEach(node -> web.nodeTraits().set(Trait.INITIAL, node, density[node]));
        return window.link(web.build(), length);
    }

    private static WebBuilder nodes(int producers, int consumers, boolean structured) {
        WebBuilder web = new WebBuilder("Size-window web");
        web.properties().put(Web.RATES_MODEL, FujiwaraParameters.MODEL_ID);
        for (int i = 1; i <= producers; i++) {
            web.setRole(web.addNode("p" + i), Role.PRODUCER);
        }
        for (int i = 1; i <= consumers; i++) {
            String name = "c" + i;
            if (structured) {
                web.setRole(web.addStage(name + "_juvenile", name, 1), Role.CONSUMER);
            }
            web.setRole(structured ? web.addStage(name + "_adult", name, 2) : web.addNode(name), Role.CONSUMER);
        }
        return web;
    }
}
