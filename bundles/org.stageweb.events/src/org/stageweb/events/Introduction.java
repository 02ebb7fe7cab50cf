package org.stageweb.events;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Run;
import org.stageweb.events.Targets.Target;

/** Brings in a species that is drawn in the web, or stocks one that is there. */
public final class Introduction implements Event {
    private static final Parameter<OptionalDouble> AMOUNT = Parameter.optionalNumber("introducedAmount", Range.POSITIVE)
            .label("Amount introduced")
            .unit("the model's unit")
            .help("What is added to each chosen node. By default, its starting value.")
            .source(Source.ourChoice(""));
    private static final Parameter<Boolean> ABSENT = Parameter.flag("absentBefore", true)
            .label("Absent until then")
            .help("Whether the chosen nodes' species are kept out until then. Turn it off to stock a resident.")
            .source(Source.ourChoice("an invader is drawn with its links, and should wait for its time"));

    @Override
    public String description() {
        return "Brings in a species of the web at a chosen time, once or repeatedly: an invasion, a reintroduction or"
                + " stocking.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Targets.parametersAnd(AMOUNT, ABSENT, Timing.START, Timing.REPEAT, Timing.STOP);
    }

    @Override
    public Schedule start(Run run, Settings settings, Notes notes) {
        List<Target> targets = Targets.required("introduction", run, settings, notes);
        int[] nodes = targets.stream().mapToInt(Target::node).toArray();
        double[] usual = run.dynamics().initialState();
        double[] amounts = targets.stream()
                .mapToDouble(target -> settings.get(AMOUNT).orElse(target.share() * usual[target.node()]))
                .toArray();
        if (Arrays.stream(amounts).allMatch(amount -> amount == 0)) {
            throw new InputException("introduction: give introducedAmount, since the chosen nodes start at 0");
        }
        if (settings.get(ABSENT)) {
            for (int node : nodes) {
                run.web().speciesOf(node).stages().forEach(stage -> run.state()[stage] = 0);
            }
        }
        return Timing.occurrences(run, settings, notes, now -> {
            for (int i = 0; i < nodes.length; i++) {
                now.state()[nodes[i]] += amounts[i];
            }
        });
    }
}
