package org.stageweb.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Contribution;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Metric;
import org.stageweb.api.solver.Tolerance;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import org.stageweb.experiment.output.Glossary;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.experiment.statistics.Effect;

/** Writes the methods of a report from the plans that ran: a paragraph, and then a line for each reference. */
final class Methods {
    private static final int MAX_LISTED = 6;
    private static final Pattern BRIEF = Pattern.compile("(.+?)(?: et al\\.| and .+)? (\\d{4})");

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
        say(plan -> listed("each run was prepared by ", plan, plan.preparations()));
        say(this::adjustments);
        say(plan -> listed("runs were subject to ", plan, plan.events()));
        say(this::solution);
        say(plan -> plan.shortcuts().isEmpty()
                ? "no shortcut that could change a result was used"
                : "time was saved by shortcuts that can change a result ("
                        + plan.shortcuts().entrySet().stream()
                                .map(shortcut -> plan.find(shortcut.getKey())
                                                .map(found -> Plots.lower(found.label()))
                                                .orElse(shortcut.getKey())
                                        + ": " + (isSwept(plan, shortcut.getKey()) ? "swept" : shortcut.getValue()))
                                .collect(Collectors.joining("; "))
                        + ")");
        say(plan -> listed("outcomes were measured with ", plan, plan.analyses()));
        say(this::biomasses);
        sentences.add("Parameters not named here kept their defaults, which the report lists.");
        unconfirmedDefaults();
        if (!design.sweeps().isEmpty()) {
            sentences.add("We varied "
                    + series(design.sweeps().stream().map(this::range).toList())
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
        return Stream.concat(Stream.of(String.join(" ", sentences)), references())
                .map(line -> line.replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n"));
    }

    /** For a study, which writes its own paragraph. */
    String referencesOnly() {
        return references().map(line -> "\n" + line.replaceAll("\\s+", " ")).collect(Collectors.joining());
    }

    private Stream<String> references() {
        List<String> cited = plans.stream()
                .flatMap(plan -> plan.parts().stream())
                .flatMap(part -> part.plugin().call(Contribution::references).stream())
                .distinct()
                .toList();
        return Stream.concat(
                cited.stream().filter(one -> cited.stream().noneMatch(other -> spellsOut(other, one))),
                Stream.of("The StageWeb developers. StageWeb " + Plugins.productVersion()
                        + ", a modelling workbench for food webs whose species have life stages."));
    }

    /** Whether a full reference is that of a short one, such as "de Roos 2021". */
    private static boolean spellsOut(String full, String brief) {
        Matcher parts = BRIEF.matcher(brief);
        return parts.matches() && full.startsWith(parts.group(1) + ",") && full.contains("(" + parts.group(2) + ")");
    }

    private String adjustments(RunPlan plan) {
        List<String> values = plan.adjustments().stream()
                .filter(one -> !isSwept(one.address().toString()))
                .map(one -> one.address() + " = " + one.value())
                .toList();
        return values.isEmpty() ? "" : "we set " + series(values);
    }

    private String biomasses(RunPlan plan) {
        return plan.web().isEmpty()
                ? ""
                : "each species' mean and range leave out "
                        + (isSwept(plan, RunSettings.TRANSIENT)
                                ? "a swept share"
                                : "the first "
                                        + Numbers.text(100 * plan.settings().get(RunSettings.TRANSIENT), 6) + "%")
                        + " of the run as a transient";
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
        String unit = " " + scales.unit(Metric.TIME).replace(Metric.TIME, "units of model time");
        String until = isSwept(plan, RunSettings.UNTIL)
                ? ""
                : " for " + Numbers.text(RunSettings.until(settings, scales)) + unit;
        Tolerance tolerance = RunSettings.tolerance(settings, scales);
        boolean swept = Stream.of(RunSettings.TOLERANCE, RunSettings.LOOSE_TOLERANCE, RunSettings.ABSOLUTE_TOLERANCE)
                .anyMatch(parameter -> isSwept(plan, parameter));
        boolean rowsSwept = isSwept(plan, RunSettings.EVERY)
                || until.isEmpty() && settings.get(RunSettings.EVERY).isEmpty();
        return "the equations were integrated" + until + " by " + named(plan, plan.solver())
                + (swept
                        ? ""
                        : " at a relative tolerance of " + Numbers.text(tolerance.relative(), 6)
                                + " and an absolute one of " + Numbers.text(tolerance.absolute(), 6))
                + (settings.get(RunSettings.USE_DIET_SHARES) ? ", with observed diet shares as link weights" : "")
                + (rowsSwept
                        ? ""
                        : "; the state was recorded every " + Numbers.text(RunSettings.every(settings, scales), 6)
                                + unit)
                + (settings.get(RunSettings.WINDOW).isEmpty() || isSwept(plan, RunSettings.WINDOW)
                        ? ""
                        : ", and only the last " + settings.text(RunSettings.WINDOW) + unit + " were kept");
    }

    private String listed(String opening, RunPlan plan, List<? extends Configured<?>> parts) {
        return parts.isEmpty()
                ? ""
                : opening + series(parts.stream().map(part -> named(plan, part)).toList());
    }

    /** A model has too many parameters for a paragraph. Any other part is named with all that have a value. */
    private String named(RunPlan plan, Configured<?> part) {
        Settings settings = part.settings();
        boolean all = part != plan.model() && part != plan.solver();
        String values = settings.parameters().stream()
                .filter(parameter -> all ? !settings.text(parameter).isEmpty() : settings.isGiven(parameter))
                .filter(parameter -> parameter.exactText().isEmpty() && !isSwept(part, parameter))
                .map(parameter -> (Plots.lower(parameter.label()) + ": " + settings.text(parameter) + " "
                                + unit(plan, parameter.unit()))
                        .strip())
                .collect(Collectors.joining("; "));
        return "the " + part.plugin().kind().noun() + " “" + part.plugin().name() + "”"
                + (part.name().isEmpty() ? "" : " called " + part.name())
                + (values.isEmpty() ? "" : " (" + values + ")");
    }

    /** Some declared units explain more than they measure, and do not read well after a number. */
    private static String unit(RunPlan plan, String declared) {
        return declared.startsWith("share of") || declared.contains("that of")
                ? ""
                : plan.scales().unit(declared);
    }

    private Stream<String> sweptKeys() {
        return design.sweeps().stream()
                .flatMap(sweep -> Stream.concat(Stream.of(sweep.key()), sweep.pointKeys().stream()));
    }

    private boolean isSwept(String address) {
        return sweptKeys().anyMatch(address::equals);
    }

    private boolean isSwept(RunPlan plan, String key) {
        return plan.find(key).filter(parameter -> isSwept(plan, parameter)).isPresent();
    }

    private boolean isSwept(RunPlan plan, Parameter<?> parameter) {
        return design.sweeps().stream()
                .flatMap(sweep -> sweep.at(0).keySet().stream())
                .anyMatch(key -> plan.find(key).filter(parameter::equals).isPresent());
    }

    private boolean isSwept(Configured<?> part, Parameter<?> parameter) {
        return sweptKeys()
                .anyMatch(key -> part.find(key).filter(parameter::equals).isPresent());
    }

    private void unconfirmedDefaults() {
        List<String> names = plans.stream()
                .flatMap(plan -> plan.parts().stream())
                .flatMap(part -> part.settings().parameters().stream()
                        .filter(parameter -> !part.settings().isGiven(parameter))
                        .filter(parameter -> parameter.source().origin() == Source.Origin.FITTED
                                || parameter.source().origin() == Source.Origin.RECONSTRUCTED)
                        .map(parameter -> Plots.lower(parameter.label())))
                .distinct()
                .toList();
        if (!names.isEmpty()) {
            sentences.add("Of those, " + series(names) + (names.size() > 1 ? " were" : " was")
                    + " fitted or reconstructed, not published.");
        }
    }

    private String range(SweepAxis sweep) {
        int count = sweep.values().size();
        if (!sweep.pointKeys().isEmpty()) {
            return series(sweep.pointKeys()) + " together, over a list of " + Notes.count(count, "point");
        }
        String unit =
                sweep.unit().isEmpty() ? "" : " " + plans.getFirst().scales().unit(sweep.unit());
        return Plots.lower(Glossary.label(sweep))
                + (sweep.isEven() && count > MAX_LISTED
                        ? " over " + count + (sweep.logarithmic() ? " logarithmically" : " evenly")
                                + " spaced values from " + sweep.shortText(0) + " to " + sweep.shortText(count - 1)
                                + unit
                        : " ("
                                + IntStream.range(0, count)
                                        .mapToObj(sweep::shortText)
                                        .collect(Collectors.joining(", ")) + unit + ")");
    }

    private void statistics() {
        if (design.replicates() > 1) {
            sentences.add(
                    "Means have 95% Student intervals, shares of runs have Wilson intervals, and ratios of means have Fieller's"
                            + " for paired replicates; failed runs and undefined values are left out.");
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
        boolean nested = items.size() > 2 && items.stream().anyMatch(item -> item.contains(","));
        return items.size() == 1
                ? items.getFirst()
                : String.join(nested ? "; " : ", ", items.subList(0, items.size() - 1))
                        + (nested ? "; and " : " and ")
                        + items.getLast();
    }
}
