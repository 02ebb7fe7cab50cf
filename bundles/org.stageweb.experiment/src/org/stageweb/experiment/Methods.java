package org.stageweb.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.dynamics.Model;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.experiment.statistics.Effect;

/** Writes the methods paragraph of a report from the plans that ran. */
final class Methods {
    private final Design design;
    private final List<RunPlan> plans;
    private final List<String> sentences = new ArrayList<>();

    /** @param plans one for each treatment */
    Methods(Design design, List<RunPlan> plans) {
        this.design = design;
        this.plans = plans;
    }

    String paragraph(long seed) {
        sentences.add("Simulations were run with StageWeb " + Plugins.productVersion() + ".");
        if (plans.size() > 1) {
            sentences.add("We compared " + plans.size() + " treatments (" + series(design.treatments())
                    + "), which shared each replicate's random draws.");
        }
        say(this::web);
        say(plan -> plan.structure()
                .map(part -> "life stages were set by " + named(plan, part))
                .orElse(""));
        say(plan -> "the dynamics followed " + named(plan, plan.model()));
        say(plan -> listed("runs were subject to ", plan, plan.events()));
        say(this::solution);
        say(plan -> plan.shortcuts().isEmpty()
                ? "no shortcut that could change a result was used"
                : "time was saved by shortcuts that can change a result ("
                        + plan.shortcuts().entrySet().stream()
                                .map(shortcut -> shortcut.getKey() + " = "
                                        + (isSwept(plan, shortcut.getKey()) ? "swept" : shortcut.getValue()))
                                .collect(Collectors.joining(", "))
                        + ")");
        say(plan -> listed("outcomes were measured with ", plan, plan.analyses()));
        sentences.add("Parameters not named here kept their defaults.");
        unconfirmedDefaults();
        if (!design.sweeps().isEmpty()) {
            sentences.add("We varied "
                    + series(design.sweeps().stream().map(Methods::range).toList())
                    + (design.sweeps().size() > 1 ? ", in every combination." : "."));
        }
        sentences.add(
                design.rows() == 1
                        ? "The random seed was " + seed + "."
                        : "We ran " + Notes.count(design.replicates(), "replicate")
                                + (design.conditions() > 1
                                        ? " of each of the " + design.conditions() + " conditions"
                                        : "")
                                + ", from seed " + seed + ".");
        statistics();
        return String.join(" ", sentences);
    }

    /** One sentence if all treatments agree; otherwise one for each group of treatments that do. */
    private void say(Function<RunPlan, String> clause) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (int i = 0; i < plans.size(); i++) {
            groups.computeIfAbsent(clause.apply(plans.get(i)), _ -> new ArrayList<>())
                    .add(design.treatments().get(i));
        }
        groups.forEach((text, names) -> {
            if (!text.isEmpty()) {
                sentences.add(
                        groups.size() == 1
                                ? Character.toUpperCase(text.charAt(0)) + text.substring(1) + "."
                                : "In treatment" + (names.size() > 1 ? "s " : " ") + series(names) + ", " + text + ".");
            }
        });
    }

    private String web(RunPlan plan) {
        return plan.web()
                .map(web -> "the food web" + (web.title().isEmpty() ? "" : " “" + web.title() + "”") + " had "
                        + Notes.count(web.species().size(), "species") + ", " + Notes.count(web.nodeCount(), "node")
                        + " and " + Notes.count(web.linkCount(), "feeding link"))
                .orElseGet(() -> "food webs were drawn with "
                        + named(plan, plan.generator().orElseThrow()));
    }

    private String solution(RunPlan plan) {
        Settings settings = plan.settings();
        Model.Scales scales = plan.scales();
        String until = isSwept(plan, RunSettings.UNTIL.name())
                ? ""
                : " up to time " + Numbers.text(RunSettings.until(settings, scales));
        String tolerance = isSwept(plan, RunSettings.TOLERANCE.name())
                        || isSwept(plan, RunSettings.LOOSE_TOLERANCE.name())
                ? ""
                : " at a relative tolerance of "
                        + Numbers.text(RunSettings.tolerance(settings, scales).relative());
        return "the equations were integrated" + until + " by " + named(plan, plan.solver()) + tolerance
                + (settings.get(RunSettings.USE_DIET_SHARES) ? ", with observed diet shares as link weights" : "");
    }

    private String listed(String opening, RunPlan plan, List<? extends Configured<?>> parts) {
        return parts.isEmpty()
                ? ""
                : opening + series(parts.stream().map(part -> named(plan, part)).toList());
    }

    private String named(RunPlan plan, Configured<?> part) {
        Settings settings = part.settings();
        String values = settings.parameters().stream()
                .filter(parameter ->
                        settings.isGiven(parameter) && parameter.exactText().isEmpty() && !isSwept(plan, parameter))
                .map(parameter ->
                        (parameter.name() + " = " + settings.text(parameter) + " " + parameter.unit()).strip())
                .collect(Collectors.joining(", "));
        return "the " + part.plugin().kind().noun() + " “" + part.plugin().name() + "”"
                + (values.isEmpty() ? "" : " (" + values + ")");
    }

    private boolean isSwept(RunPlan plan, String key) {
        return plan.find(key).filter(parameter -> isSwept(plan, parameter)).isPresent();
    }

    private boolean isSwept(RunPlan plan, Parameter<?> parameter) {
        return design.sweeps().stream()
                .anyMatch(sweep ->
                        plan.find(sweep.key()).filter(parameter::equals).isPresent());
    }

    private void unconfirmedDefaults() {
        List<String> names = plans.stream()
                .flatMap(plan -> plan.parts().stream())
                .flatMap(part -> part.settings().parameters().stream()
                        .filter(parameter -> !part.settings().isGiven(parameter))
                        .filter(parameter -> parameter.source().origin() == Source.Origin.FITTED
                                || parameter.source().origin() == Source.Origin.RECONSTRUCTED)
                        .map(Parameter::name))
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            sentences.add("Of those, " + series(names) + (names.size() > 1 ? " were" : " was")
                    + " fitted or reconstructed, not published.");
        }
    }

    private static String range(SweepAxis sweep) {
        int count = sweep.values().size();
        return sweep.key()
                + (count <= 6 || !sweep.isNumeric()
                        ? " ("
                                + IntStream.range(0, count)
                                        .mapToObj(sweep::shortText)
                                        .collect(Collectors.joining(", ")) + ")"
                        : " over " + count + (sweep.logarithmic() ? " logarithmically spaced" : "") + " values from "
                                + sweep.shortText(0) + " to " + sweep.shortText(count - 1));
    }

    private void statistics() {
        if (design.replicates() > 1) {
            sentences.add(
                    "Means have 95% Student intervals and shares have Wilson intervals; failed runs and undefined values are left out.");
            if (plans.size() > 1) {
                sentences.add("Effects are differences of means from treatment "
                        + design.treatments().getFirst()
                        + ", with 95% percentile intervals from " + Effect.DRAWS
                        + " bootstrap draws of whole replicates"
                        + (design.replicates() > Effect.MAX_RESAMPLED
                                ? ", or the bootstrap's normal limit where more than " + Effect.MAX_RESAMPLED
                                        + " have a value."
                                : "."));
            }
        }
    }

    private static String series(List<String> items) {
        return items.size() == 1
                ? items.getFirst()
                : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.getLast();
    }
}
