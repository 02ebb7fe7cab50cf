package org.stageweb.experiment.results;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.run.Metric;
import org.stageweb.engine.RunMetrics;

/**
 * The content of {@code run.json}: enough to read a results folder without its plug-ins, and to run it all again.
 *
 * @param format the version of the results folder's layout
 * @param product the version of StageWeb
 * @param webDigest stands for all in the web that can change a result; empty with a generator
 * @param scenario the text of the scenario, with the command line's changes
 * @param web the text of the web as a {@code .foodweb}; empty with a generator
 * @param study what is asked, if it is no experiment
 * @param files the content of each file that the study or the observations name, in Base64, by its path
 * @param metrics the declarations, for {@link Metric#among}
 * @param scales the units of the first treatment's model
 */
public record Manifest(
        int format,
        String product,
        String title,
        String description,
        long seed,
        int replicates,
        boolean exact,
        Shard shard,
        List<SweepAxis> sweeps,
        List<Arm> treatments,
        String methods,
        String webDigest,
        String scenario,
        String web,
        Question study,
        Map<String, String> files,
        List<Metric> metrics,
        Model.Scales scales) {
    /** Format 2 only adds to format 1, so both are read alike. */
    public static final int FORMAT = 2;

    public static final String FILE = "run.json";

    /** The most runs of one experiment: their sorted tables and quantiles are made in memory. */
    public static final int MAX_RUNS = 20_000_000;

    private static final Gson GSON =
            new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

    /** A treatment with every value it runs with. Swept parameters show their first value. */
    public record Arm(String name, Map<String, String> shortcuts, List<Part> parts) {
        public Arm {
            Objects.requireNonNull(name);
            Objects.requireNonNull(shortcuts);
            parts = List.copyOf(parts);
        }
    }

    /**
     * A plug-in, or the settings of the run itself.
     *
     * @param content stands for its code; empty in format 1
     */
    public record Part(
            String kind,
            String id,
            String bundle,
            String version,
            Map<String, String> settings,
            String name,
            String content) {
        public Part {
            Stream.of(kind, id, bundle, version, settings).forEach(Objects::requireNonNull);
            name = Objects.requireNonNullElse(name, "");
            content = Objects.requireNonNullElse(content, "");
        }
    }

    /**
     * A study with its values.
     *
     * @param id empty for an experiment
     * @param tasks the size of its first batch, if it is planned ahead; else 0
     * @param mark a file by which it knows a folder that it may replace; or empty
     * @param facts all else that can change its results, by what a message calls it
     */
    public record Question(String id, int tasks, String mark, Map<String, String> facts) {
        public static final Question NONE = new Question("", 0, "", Map.of());

        public Question {
            Stream.of(id, mark, facts).forEach(Objects::requireNonNull);
        }
    }

    public Manifest {
        study = Objects.requireNonNullElse(study, Question.NONE);
        files = Objects.requireNonNullElse(files, Map.of());
        metrics = List.copyOf(Objects.requireNonNullElse(metrics, RunMetrics.BASIC));
        scales = Objects.requireNonNullElse(scales, new Model.Scales("time", "biomass", 0, 0));
        Stream.of(product, title, description, shard, methods, webDigest, scenario, web)
                .forEach(Objects::requireNonNull);
        sweeps = List.copyOf(sweeps);
        treatments = List.copyOf(treatments);
        requireSize(treatments.size(), sweeps, replicates);
    }

    /** Refuses an experiment with no runs, or too many. */
    public static void requireSize(int treatments, List<SweepAxis> sweeps, int replicates) {
        double runs = sweeps.stream()
                .mapToDouble(sweep -> sweep.values().size())
                .reduce((double) treatments * replicates, (a, b) -> a * b);
        if (runs < 1 || runs > MAX_RUNS) {
            throw new InputException(
                    "an experiment has from 1 to " + MAX_RUNS + " runs, and this one would have " + Numbers.text(runs));
        }
    }

    public static Manifest read(Path file) {
        String text;
        try {
            text = Files.readString(file);
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
        int format;
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            format = json.get("format").getAsInt();
            if (format >= 1 && format <= FORMAT) {
                return GSON.fromJson(json, Manifest.class);
            }
        } catch (RuntimeException e) {
            throw new InputException(file + ": this is not the run.json of a StageWeb experiment, or it is damaged", e);
        }
        throw InputException.in(
                file,
                "another StageWeb wrote these results, in format " + format + "; this one reads up to format "
                        + FORMAT);
    }

    void write(Path file) {
        AtomicFiles.writeText(file, out -> out.write(GSON.toJson(this) + "\n"));
    }

    public boolean isStudy() {
        return !study.id().isEmpty();
    }

    /** A study's first batch is laid out as replicates, so that shards and clusters need no second rule. */
    public Design design() {
        if (isStudy()) {
            return new Design(List.of(study.id()), List.of(), Math.max(1, study.tasks()));
        }
        return new Design(treatments.stream().map(Arm::name).toList(), sweeps, replicates);
    }

    public Manifest forShard(Shard part) {
        return new Manifest(
                format,
                product,
                title,
                description,
                seed,
                replicates,
                exact,
                part,
                sweeps,
                treatments,
                methods,
                webDigest,
                scenario,
                web,
                study,
                files,
                metrics,
                scales);
    }

    /** The first thing that could make the other's results differ from these, such as "seed is 1, not 2". */
    public Optional<String> differenceFrom(Manifest other) {
        Map<String, String> mine = facts();
        Map<String, String> theirs = other.facts();
        // Format 1 lacks what was recorded only later, and settings that were added since.
        Set<String> comparable = format == other.format ? Set.of() : (format < other.format ? mine : theirs).keySet();
        return Stream.concat(mine.keySet().stream(), theirs.keySet().stream())
                .filter(fact -> comparable.isEmpty() || comparable.contains(fact))
                .filter(fact -> !Objects.equals(mine.get(fact), theirs.get(fact)))
                .findFirst()
                .map(fact -> fact + " is " + shown(mine.get(fact)) + ", not " + shown(theirs.get(fact)));
    }

    private static String shown(@Nullable String value) {
        return value == null || value.isEmpty() ? "unset" : value;
    }

    private Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("the study", isStudy() ? study.id() : "an experiment");
        facts.putAll(study.facts());
        facts.put("the seed", Long.toString(seed));
        facts.put("the number of replicates", Integer.toString(replicates));
        facts.put(
                "the list of treatments",
                treatments.stream().map(Arm::name).toList().toString());
        facts.put(
                "the list of sweeps",
                sweeps.stream().map(SweepAxis::key).toList().toString());
        sweeps.forEach(sweep -> facts.put(
                "the sweep of " + sweep.key(),
                (sweep.points().isEmpty() ? sweep.values() : sweep.points()).toString()));
        facts.put("the web's checksum", webDigest);
        for (Arm arm : treatments) {
            String where = treatments.size() > 1 ? " in treatment " + arm.name() : "";
            facts.put(
                    "the list of plug-ins" + where,
                    arm.parts().stream().skip(1).map(Part::id).toList().toString());
            for (Part part : arm.parts()) {
                // Two events can have one id, so their values are joined.
                part.settings()
                        .forEach((key, value) ->
                                facts.merge(part.id() + "." + key + where, value, (a, b) -> a + " and " + b));
                facts.put("the version of " + part.bundle(), part.version());
                if (!part.content().isEmpty()) {
                    facts.put(
                            "the content of "
                                    + ("run".equals(part.kind()) ? part.bundle() : part.kind() + " '" + part.id() + "'")
                                    + where,
                            part.content());
                    facts.merge("the name of " + part.id() + where, part.name(), (a, b) -> a + " and " + b);
                }
            }
        }
        return facts;
    }
}
