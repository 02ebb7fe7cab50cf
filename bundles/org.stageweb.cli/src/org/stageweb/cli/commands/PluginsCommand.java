package org.stageweb.cli.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Spelling;
import org.stageweb.api.Trait;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Metric;
import org.stageweb.authoring.Dropins;
import org.stageweb.cli.Json;
import org.stageweb.cli.Subcommand;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List every model, event, analysis, study, format and other contribution, with parameters.")
public final class PluginsCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "Show only these.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--installed", description = "List only the jars and models in your own dropins folder, as CSV.")
    boolean installed;

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        if (installed) {
            listInstalled(out);
            return 0;
        }
        List<Plugin<?>> plugins = new ArrayList<>();
        Kind.ALL.forEach(kind -> plugins.addAll(Plugins.all(kind)));
        List<String> known = plugins.stream().map(Plugin::id).toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw Spelling.unknown("plug-in", id, known);
            }
        }
        plugins.removeIf(plugin -> !ids.isEmpty() && !ids.contains(plugin.id()));
        Plugins.problems().forEach(problem -> err.println("Warning: " + problem));
        if (json) {
            Json.print(array(plugins, PluginsCommand::toJson), out);
            return 0;
        }
        plugins.forEach(plugin -> print(plugin, out));
        if (ids.isEmpty()) {
            out.println("Settings of every run");
            RunSettings.ALL.forEach(parameter -> print(parameter, out));
        }
        return 0;
    }

    private void listInstalled(PrintWriter out) {
        if (json || !ids.isEmpty()) {
            throw new InputException("--installed takes neither --json nor ids");
        }
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("name", "version", "contributions", "file"));
        for (Path file : Dropins.ofUser().files()) {
            csv.row(Dropins.pluginIn(file)
                    .map(jar -> List.of(jar.name(), jar.version(), jar.contents(), file.toString()))
                    .orElse(List.of("NA", "NA", "NA", file.toString())));
        }
    }

    private static void print(Plugin<?> plugin, PrintWriter out) {
        out.println(plugin.kind().noun() + " " + plugin.id() + ": " + plugin.name());
        out.println("  " + plugin.instance().description());
        plugin.instance().parameters().forEach(parameter -> print(parameter, out));
        metrics(plugin)
                .forEach(metric -> out.println("    metric " + metric.name() + unit(metric.unit()) + "\n        "
                        + metric.label() + ". " + metric.definition()));
        for (Trait trait : plugin.instance().traits()) {
            out.println("    " + (trait.onLinks() ? "link" : "node") + " trait " + trait.name() + unit(trait.unit()));
            out.println("        " + trait.help());
        }
        out.println();
    }

    private static void print(Parameter<?> parameter, PrintWriter out) {
        String value = parameter.defaultText().isEmpty() ? "" : " = " + parameter.defaultText();
        String shortcut = parameter.exactText().isPresent() ? "; a shortcut" : "";
        out.println("    " + parameter.name() + value + unit(parameter.unit()) + " (" + parameter.accepts() + shortcut
                + ")");
        out.println("        " + parameter.help() + " [" + parameter.source() + "]");
    }

    private static List<Metric> metrics(Plugin<?> plugin) {
        return plugin.instance() instanceof Analysis analysis ? analysis.metrics() : List.of();
    }

    private static JsonElement toJson(Metric metric) {
        JsonObject object = new JsonObject();
        object.addProperty("name", metric.name());
        object.addProperty("label", metric.label());
        object.addProperty("unit", metric.unit());
        object.addProperty("kind", metric.kind().name().toLowerCase(Locale.ROOT));
        object.addProperty("help", metric.definition());
        return object;
    }

    private static String unit(String unit) {
        return unit.isEmpty() ? "" : " [" + unit + "]";
    }

    private static JsonElement toJson(Plugin<?> plugin) {
        JsonObject object = new JsonObject();
        object.addProperty("kind", plugin.kind().point());
        object.addProperty("id", plugin.id());
        object.addProperty("name", plugin.name());
        object.addProperty("description", plugin.instance().description());
        object.addProperty("bundle", plugin.bundle());
        object.addProperty("version", plugin.version());
        object.add("parameters", array(plugin.instance().parameters(), PluginsCommand::toJson));
        object.add("metrics", array(metrics(plugin), PluginsCommand::toJson));
        object.add("traits", array(plugin.instance().traits(), PluginsCommand::toJson));
        return object;
    }

    private static JsonElement toJson(Parameter<?> parameter) {
        JsonObject object = declaration(parameter.name(), parameter.unit(), parameter.accepts(), parameter.help());
        String text = parameter.defaultText();
        object.addProperty("label", parameter.label());
        object.addProperty("type", parameter.type().name().toLowerCase(Locale.ROOT));
        object.add(
                "default",
                switch (parameter.type()) {
                    case NUMBER, INTEGER -> Json.number(Numbers.parse(text).orElse(Double.NaN));
                    case FLAG -> new JsonPrimitive(Boolean.valueOf(text));
                    case CHOICE, TEXT, NODES -> text.isEmpty() ? JsonNull.INSTANCE : new JsonPrimitive(text);
                });
        object.add("min", Json.number(parameter.range().min()));
        object.add("max", Json.number(parameter.range().max()));
        object.add("choices", array(parameter.choices(), JsonPrimitive::new));
        object.addProperty("origin", parameter.source().origin().label());
        object.addProperty("source", parameter.source().toString());
        object.addProperty("shortcut", parameter.exactText().isPresent());
        return object;
    }

    private static JsonElement toJson(Trait trait) {
        String range = trait.choices().isEmpty() ? trait.range().toString() : String.join(", ", trait.choices());
        JsonObject object = declaration(trait.name(), trait.unit(), range, trait.help());
        object.addProperty("on", trait.onLinks() ? "links" : "nodes");
        return object;
    }

    private static JsonObject declaration(String name, String unit, String range, String help) {
        JsonObject object = new JsonObject();
        object.addProperty("name", name);
        object.addProperty("unit", unit);
        object.addProperty("range", range);
        object.addProperty("help", help);
        return object;
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(convert.apply(item)));
        return array;
    }
}
