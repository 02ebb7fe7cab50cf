package org.stageweb.experiment.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Spelling;
import org.stageweb.api.run.Metric;
import org.stageweb.api.web.Web;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.Results;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;

/** All that can be asked of an experiment's results, by name. For one thread. */
public final class Measures {
    /** Stands for the mean biomass of every species. */
    public static final String EVERY_SPECIES = "mean_biomass[*]";

    private static final Pattern BIOMASS = Pattern.compile("(mean|minimum|maximum|final)_biomass\\[(\"?)(.+)\\2\\]");

    private final Results results;
    private final Glossary glossary;
    private final Optional<Web> web;
    private final Biomasses biomasses;
    private final Map<String, Measure> recorded = new LinkedHashMap<>();
    private Optional<Versions> versions = Optional.empty();

    public Measures(Results results) {
        this.results = results;
        glossary = new Glossary(results.manifest());
        web = Optional.of(results.manifest().web())
                .filter(text -> !text.isEmpty())
                .map(text -> FoodWebs.toWeb(
                        ModelFiles.parseWeb(text, results.folder().resolve(Manifest.FILE))));
        biomasses = new Biomasses(results, web);
        for (String name : results.metrics()) {
            recorded.put(
                    name,
                    new Measure(glossary.metric(name), condition -> results.values(name, condition), Optional.empty()));
        }
        for (String verdict : results.verdicts()) {
            for (String word : results.words(verdict)) {
                Metric metric = Metric.yesOrNo(verdict + "=" + word, Spelling.inWords(verdict) + ": " + word, "");
                recorded.put(
                        metric.name(),
                        new Measure(metric, condition -> results.matches(verdict, word, condition), Optional.empty()));
            }
        }
    }

    public Results results() {
        return results;
    }

    public Design design() {
        return results.design();
    }

    public Glossary glossary() {
        return glossary;
    }

    /** The web as it was drawn; none where a generator made the webs. */
    Optional<Web> web() {
        return web;
    }

    Versions versions() {
        versions = versions.or(() -> Optional.of(new Versions(results)));
        return versions.orElseThrow();
    }

    Biomasses table() {
        return biomasses;
    }

    /** Every metric, then every word of every verdict. */
    public List<Measure> recorded() {
        return List.copyOf(recorded.values());
    }

    /** The mean biomass of every species, each followed by that of its stages if those are wanted. */
    public List<Measure> biomasses(boolean withStages) {
        return biomasses("mean", withStages);
    }

    private List<Measure> biomasses(String statistic, boolean withStages) {
        return biomasses.populations(withStages).stream()
                .map(population -> biomass(statistic, population))
                .toList();
    }

    Measure biomass(String statistic, Measure.Population population) {
        Metric general = glossary.biomass(statistic);
        return new Measure(
                Metric.amount(
                        general.name() + "[" + population.name() + "]",
                        general.label() + " of " + population.name(),
                        general.unit(),
                        general.definition()),
                condition -> biomasses.values(statistic, population.name(), condition),
                Optional.of(population));
    }

    /** What a list can offer: each name that {@link #named} takes, with its label. */
    public Map<String, String> choices() {
        Map<String, String> labels = new LinkedHashMap<>();
        results.metrics().forEach(name -> labels.put(name, one(name).metric().label()));
        results.verdicts().forEach(name -> labels.put(name, Spelling.inWords(name)));
        List<Measure> all = biomasses(true);
        if (!all.isEmpty()) {
            labels.put(EVERY_SPECIES, glossary.biomass("mean").label() + " of every species");
        }
        if (all.size() > biomasses(false).size()) {
            labels.put("mean_biomass[**]", glossary.biomass("mean").label() + " of every species and stage");
        }
        all.forEach(measure -> labels.put(measure.name(), measure.metric().label()));
        return labels;
    }

    /**
     * The measures that a name stands for: one, or each word of a verdict, or each species for {@code mean_biomass[*]},
     * or each species and stage for {@code mean_biomass[**]}. None if it is unknown.
     */
    public List<Measure> find(String name) {
        if (recorded.containsKey(name)) {
            return List.of(recorded.get(name));
        }
        if (results.verdicts().contains(name)) {
            return results.words(name).stream()
                    .map(word -> recorded.get(name + "=" + word))
                    .toList();
        }
        Matcher asked = BIOMASS.matcher(name);
        if (!asked.matches()) {
            return List.of();
        }
        String who = asked.group(3);
        boolean every = asked.group(2).isEmpty() && ("*".equals(who) || "**".equals(who));
        List<Measure> all = biomasses(asked.group(1), !every || "**".equals(who));
        List<Measure> found = all.stream()
                .filter(measure -> every || measure.shortLabel().equals(who))
                .toList();
        return found.isEmpty()
                ? all.stream()
                        .filter(measure -> biomasses.speciesOf(who).equals(Optional.of(measure.shortLabel())))
                        .toList()
                : found;
    }

    /** @throws InputException if the name is unknown */
    public List<Measure> named(String name) {
        List<Measure> found = find(name);
        if (found.isEmpty()) {
            throw unknown(name, List.of());
        }
        return found;
    }

    /** The first measure that a name stands for. */
    public Measure one(String name) {
        return named(name).getFirst();
    }

    /** @param others further names that would have done */
    InputException unknown(String name, List<String> others) {
        if (BIOMASS.matcher(name).matches() && biomasses(false).isEmpty()) {
            return new InputException(
                    "these results have no " + name + ": biomasses are recorded by experiments on a fixed web"
                            + (web.isPresent()
                                    ? ", and these are from an earlier release; run the scenario into a new folder"
                                    : ""));
        }
        List<String> known = new ArrayList<>(recorded.keySet());
        Stream.concat(results.verdicts().stream(), others.stream()).forEach(known::add);
        for (Measure.Population population : biomasses.populations(true)) {
            Biomasses.STATISTICS.forEach(
                    statistic -> known.add(biomass(statistic, population).name()));
        }
        return Spelling.unknown("metric", name, known);
    }

    /** A sentence, after a space, if some replicates gave these no value; else nothing. */
    String gaps(List<Measure> shown) {
        long fewest = shown.stream()
                .flatMapToLong(measure -> IntStream.range(0, design().conditions())
                        .mapToLong(condition -> Arrays.stream(measure.values(condition))
                                .filter(Double::isFinite)
                                .count()))
                .filter(count -> count > 0)
                .min()
                .orElse(design().replicates());
        return fewest < design().replicates()
                ? " Not every run has a value: a mean rests on as few as " + fewest + "."
                : "";
    }

    /** Whether it differs between any two runs by more than rounding. */
    public boolean varies(Measure measure) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int condition = 0; condition < design().conditions(); condition++) {
            for (double value : measure.values(condition)) {
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
            if (most - least > 1e-12 * Math.min(Math.abs(least), Math.abs(most))) {
                return true;
            }
        }
        return false;
    }
}
