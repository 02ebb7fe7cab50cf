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
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.format.AtomicFiles;

/**
 * The content of {@code run.json}: enough to read a results folder without its plug-ins, and to run it all again.
 *
 * @param format the version of the results folder's layout
 * @param product the version of StageWeb
 * @param webDigest stands for all in the web that can change a result; empty with a generator
 * @param scenario the text of the scenario, with the command line's changes
 * @param web the text of the web as a {@code .foodweb}; empty with a generator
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
        String web) {
    public static final int FORMAT = 1;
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

    /** A plug-in, or the settings of the run itself. */
    public record Part(String kind, String id, String bundle, String version, Map<String, String> settings) {
        public Part {
            Stream.of(kind, id, bundle, version, settings).forEach(Objects::requireNonNull);
        }
    }

    public Manifest {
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
            if (format == FORMAT) {
                return GSON.fromJson(json, Manifest.class);
            }
        } catch (RuntimeException e) {
            throw new InputException(file + ": this is not the run.json of a StageWeb experiment, or it is damaged", e);
        }
        throw InputException.in(
                file,
                "another StageWeb wrote these results, in format " + format + "; this one reads format " + FORMAT);
    }

    void write(Path file) {
        AtomicFiles.writeText(file, out -> out.write(GSON.toJson(this) + "\n"));
    }

    public Design design() {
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
                web);
    }

    /** The first thing that could make the other's results differ from these, such as "seed is 1, not 2". */
    public Optional<String> differenceFrom(Manifest other) {
        Map<String, String> mine = facts();
        Map<String, String> theirs = other.facts();
        return Stream.concat(mine.keySet().stream(), theirs.keySet().stream())
                .filter(fact -> !Objects.equals(mine.get(fact), theirs.get(fact)))
                .findFirst()
                .map(fact -> fact + " is " + shown(mine.get(fact)) + ", not " + shown(theirs.get(fact)));
    }

    private static String shown(@Nullable String value) {
        return value == null || value.isEmpty() ? "unset" : value;
    }

    private Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("the seed", Long.toString(seed));
        facts.put("the number of replicates", Integer.toString(replicates));
        facts.put("the list of treatments", design().treatments().toString());
        facts.put(
                "the list of sweeps",
                sweeps.stream().map(SweepAxis::key).toList().toString());
        sweeps.forEach(
                sweep -> facts.put("the sweep of " + sweep.key(), sweep.values().toString()));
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
            }
        }
        return facts;
    }
}
