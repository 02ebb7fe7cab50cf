package org.stageweb.analysis.losses;

import java.util.Locale;
import org.stageweb.api.run.Metric;

/** The likely reason why a node was lost. */
enum Cause {
    STARVED("want of food cost more than predators did, or no prey was left"),
    EATEN("predators cost more than want of food did"),
    HARVESTED("the harvest cost more than either predators or want of food"),
    NO_RECRUITS("too little came in from the other stages of the species"),
    REMOVED("an event took them away at a stroke"),
    UNKNOWN("the model gives no budget, or no row of the decline was kept");

    private final String meaning;

    Cause(String meaning) {
        this.meaning = meaning;
    }

    Metric declaration() {
        return Metric.count(metric(), "Nodes lost: " + label(), "The lost nodes for which " + meaning + ".");
    }

    String metric() {
        return "lost_" + name().toLowerCase(Locale.ROOT);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
