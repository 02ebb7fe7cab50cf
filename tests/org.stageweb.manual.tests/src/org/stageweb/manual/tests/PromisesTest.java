package org.stageweb.manual.tests;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.stageweb.api.Contribution;
import org.stageweb.api.Parameter;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.RunSettings;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the product to the records in {@code tests/compatibility}. */
class PromisesTest {
    private final Promises promises = new Promises();

    @TempDir
    Path folder;

    private void check(String record) throws IOException {
        promises.check(Promises.folder().resolve(record), Recorded.RECORDING);
    }

    @Test
    void javaSignatures() throws Exception {
        Bundle api = FrameworkUtil.getBundle(Contribution.class);
        Matcher export = Pattern.compile("([\\w.]+);version=\"(\\d+)")
                .matcher(api.getHeaders().get("Export-Package"));
        while (export.find()) {
            promises.add("package " + export.group(1), "major version " + export.group(2));
            Path sources =
                    Declarations.API.resolve("src").resolve(export.group(1).replace('.', '/'));
            for (Path source : Declarations.files(sources, ".java")) {
                String name = source.getFileName().toString().replace(".java", "");
                if (source.getParent().equals(sources) && !"package-info".equals(name)) {
                    Signatures.add(api.loadClass(export.group(1) + "." + name), promises);
                }
            }
        }
        check("java.txt");
    }

    @Test
    void extensionPoints() throws Exception {
        for (Element point : elements(Declarations.API.resolve("plugin.xml"), "extension-point")) {
            for (Element attribute : elements(Declarations.API.resolve(point.getAttribute("schema")), "attribute")) {
                String element = ((Element) attribute.getParentNode().getParentNode()).getAttribute("name");
                String owner = point.getAttribute("id") + " <" + element + ">";
                promises.add(owner, attribute.getAttribute("name") + ": " + attribute.getAttribute("type"));
                if ("required".equals(attribute.getAttribute("use"))) {
                    promises.add(owner, Promises.DEMANDS + attribute.getAttribute("name"));
                }
            }
        }
        Kind.ALL.forEach(
                kind -> promises.add(kind.point(), "takes " + kind.type().getName()));
        check("extension-points.txt");
    }

    private static List<Element> elements(Path file, String name) throws Exception {
        NodeList found = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    @Test
    void builtInPlugins() throws IOException {
        RunSettings.ALL.forEach(parameter -> add("run", parameter));
        for (Kind<?> kind : Kind.ALL) {
            for (Plugin<?> plugin : Declarations.builtIn(kind)) {
                String owner = kind.noun() + " " + plugin.id();
                promises.add(owner, "is built in");
                plugin.instance().parameters().forEach(parameter -> add(owner, parameter));
                plugin.instance()
                        .traits()
                        .forEach(trait ->
                                promises.add(owner, (trait.onLinks() ? "link" : "node") + " trait " + trait.name()));
            }
        }
        check("plugins.txt");
    }

    private void add(String owner, Parameter<?> parameter) {
        promises.add(owner, parameter.name() + ": " + parameter.type().name().toLowerCase(Locale.ROOT));
        parameter.choices().forEach(choice -> promises.add(owner, parameter.name() + " = " + choice));
    }

    @Test
    void commandsAndFlags() throws Exception {
        Declarations.commands().forEach((name, command) -> {
            for (ArgSpec argument : command.args()) {
                List<String> names = argument instanceof OptionSpec option
                        ? List.of(option.names())
                        : List.of("argument " + (command.positionalParameters().indexOf(argument) + 1));
                boolean takesValue = argument.isOption() && argument.arity().max() > 0;
                names.forEach(word -> promises.add(name, word + (takesValue ? " VALUE" : "")));
                if (argument.required()) {
                    promises.add(name, Promises.DEMANDS + names.getFirst());
                }
            }
        });
        check("commands.txt");
    }

    @Test
    void outputColumnsAndKeys() throws IOException {
        Path web = Promises.folder().resolve("everything.foodweb");
        promises.add("simulate", Invocation.of("simulate", web).csv().header().getFirst());
        addKeys("describe --json", json("describe", web), "");
        addKeys("plugins --json", json("plugins", "atn"), "");
        json("stability", web, "--until", 2000).getAsJsonObject().entrySet().forEach(entry -> {
            promises.add("stability --json", entry.getKey());
            // The other objects are keyed by the names of nodes.
            if (entry.getKey().matches("jacobian|.*Matrix")) {
                addKeys("stability --json", entry.getValue(), entry.getKey() + ".");
            }
        });
        for (String analysis : List.of(
                "network",
                "persistence",
                "variability",
                "extinctions",
                "spectrum",
                "flows",
                "yield",
                "stability",
                "robustness")) {
            addAnalysis(analysis, web, "--event", "harvest", "--set", "targets=perch", "--set", "harvestRate=5");
        }
        addAnalysis(
                "bifurcation",
                web,
                "--set",
                "varied=hillExponent",
                "--set",
                "variedFrom=1",
                "--set",
                "variedTo=2",
                "--set",
                "variedPoints=2");
        addFolder("convert", "convert", web);
        addFolder("compare", "compare", web, "--replicates", 2, "--length", 0.02, "--out");
        addFolder("run", "run", Promises.folder().resolve("everything.scenario"), "--out");
        addKeys("run: run.json", JsonParser.parseString(Files.readString(folder.resolve("run/run.json"))), "");
        check("outputs.txt");
    }

    @Test
    void theColumnsOfThePapers() throws IOException {
        Map<String, String> shortened = Map.of(
                "bland-2019",
                "until=10000",
                "nonaka-2021",
                "until=9000",
                "de-roos-2021",
                "speciesCount=30",
                "fujiwara-2016",
                "until=2000");
        for (String paper : shortened.keySet()) {
            addFolder(
                    paper,
                    "run",
                    Places.example(paper + ".scenario"),
                    "--replicates",
                    1,
                    "--set",
                    shortened.get(paper),
                    "--out");
        }
        addFolder("reproduce", "reproduce", "nonaka-2021", "--quick", "--replicates", 1, "--out");
        check("paper-outputs.txt");
    }

    private void addAnalysis(String id, Path web, String... flags) throws IOException {
        Path tables = folder.resolve(id);
        JsonElement found = json(Stream.concat(
                        Stream.of("analyse", web, "--until", 400, "--analysis", id, "--out", tables), Stream.of(flags))
                .toArray());
        found.getAsJsonObject().keySet().forEach(key -> promises.add("analyse --json", key));
        List.of("metrics", "verdicts")
                .forEach(
                        key -> addKeys("analysis " + id, found.getAsJsonObject().get(key), key + "."));
        addColumns("analysis " + id, tables);
    }

    private static JsonElement json(Object... arguments) {
        return JsonParser.parseString(Invocation.of(
                        Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray())
                .succeeded()
                .out());
    }

    private void addKeys(String owner, JsonElement json, String path) {
        if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(item -> addKeys(owner, item, path));
        } else if (json.isJsonObject() && !path.matches(".*(settings|shortcuts|trophicLevels)\\.")) {
            json.getAsJsonObject().entrySet().forEach(entry -> {
                promises.add(owner, path + entry.getKey());
                addKeys(owner, entry.getValue(), path + entry.getKey() + ".");
            });
        }
    }

    /** Runs a command whose last argument is a folder to write. */
    private void addFolder(String owner, Object... arguments) throws IOException {
        Path written = folder.resolve(owner);
        Invocation.of(Stream.concat(Stream.of(arguments), Stream.of(written)).toArray())
                .succeeded();
        addColumns(owner, written);
    }

    private void addColumns(String owner, Path written) throws IOException {
        for (Path table : Declarations.files(written, ".csv")) {
            // The columns of a time series are the names of nodes, and the statistics' tables are recorded once.
            String name = table.getFileName().toString();
            boolean skipped = name.startsWith("series")
                    || owner.matches(".*-\\d{4}") && name.matches("(summary|effects|correlations)\\.csv");
            if (table.getParent().equals(written) && !skipped) {
                Csv.read(table).header().forEach(column -> promises.add(owner + ": " + table.getFileName(), column));
            }
        }
    }
}
