package org.stageweb.events;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;

/** What is left of the drawn stages where a structure or a model has merged them: each is a share of one node. */
record Portions(Web drawn, Web simulated) {
    /** The drawn stages that a simulated node stands for; none if its species had no stages, or has gained some. */
    List<Integer> stagesIn(int node) {
        Species now = simulated.speciesOf(node);
        int place = now.stages().indexOf(node);
        return drawn.species().stream()
                .filter(before -> before.name().equals(now.name())
                        && before.isStaged()
                        && before.stages().size() >= now.stages().size())
                .flatMap(before -> before.stages().stream().filter(stage -> heir(before, stage, now) == place))
                .toList();
    }

    /** The adult stays the adult, and the young are spread in order over the stages before it. */
    private static int heir(Species before, int stage, Species now) {
        return before.stages().indexOf(stage)
                * (now.stages().size() - 1)
                / (before.stages().size() - 1);
    }

    /** The share of a node that its chosen stages make up. The notes get the meaning that this gives the event. */
    double share(String event, int node, IntPredicate chosen, Notes notes) {
        List<Integer> all = stagesIn(node);
        List<Integer> some = all.stream().filter(chosen::test).toList();
        Optional<Trait> basis = Stream.of(Trait.BIOMASS, Trait.INITIAL)
                .filter(trait -> sum(trait, all) > 0)
                .findFirst();
        double share = basis.map(trait -> sum(trait, some) / sum(trait, all)).orElse(some.size() / (double) all.size());
        String rule = basis.map(trait -> trait == Trait.BIOMASS
                        ? "by measured biomass"
                        : "by starting values, since not all stages have a measured biomass")
                .orElse("with all stages equal, since not all have a measured biomass or a starting value");
        notes.assume("The stages of " + simulated.speciesOf(node).name() + " are merged here, so the " + event + " of "
                + Notes.list(drawn.names(some::contains)) + " acts on " + Numbers.text(100 * share, 3) + "% of '"
                + simulated.name(node) + "'" + (some.size() == all.size() ? "." : ": the share " + rule + "."));
        return share;
    }

    /** NaN if a stage lacks the trait. */
    private double sum(Trait trait, List<Integer> stages) {
        return stages.stream()
                .mapToDouble(stage -> drawn.nodeTraits().number(trait, stage))
                .sum();
    }
}
