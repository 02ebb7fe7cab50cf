package org.stageweb.manual.tests;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stageweb.api.Parameter;
import org.stageweb.api.run.Analysis;
import org.stageweb.api.run.Metric;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.RunSettings;
import org.stageweb.testing.Places;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes the two reference pages from the declarations, and fails if those in the manual differ. */
class ReferenceTest {
    private static final String ORIGIN = "<!-- Made from the declarations in the code by ./stageweb record. -->";
    /** The groups of flags that many commands share, by the class that declares them. */
    private static final Map<String, String> SHARED =
            Map.of("RunOptions", "Flags of a run", "ImportOptions", "Flags for reading a web");

    private final StringBuilder page = new StringBuilder();

    private void paragraph(String text) {
        page.append(page.isEmpty() ? "" : "\n").append(text.strip()).append('\n');
    }

    private void table(List<String> titles, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            paragraph(Stream.concat(
                            Stream.of(row(titles), "|---".repeat(titles.size()) + "|"),
                            rows.stream().map(ReferenceTest::row))
                    .collect(Collectors.joining("\n")));
        }
    }

    private static String row(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }

    /** Help is plain text, in which Markdown must see no marks. */
    private static String plain(String text) {
        return text.replaceAll("[*<\\\\]", "\\\\$0");
    }

    private static String link(String label, String heading) {
        return "[" + label + "](#" + Page.anchor(heading) + ")";
    }

    private void check(String name) throws IOException {
        Recorded.check(Places.checkout().resolve("docs").resolve(name), page.toString(), Recorded.RECORDING);
    }

    @Test
    void commands() throws Exception {
        SortedMap<String, CommandSpec> commands = Declarations.commands();
        paragraph("# Commands");
        paragraph(ORIGIN);
        paragraph("""
                `stageweb [FILE…]` opens the [workbench](workbench.md), and `stageweb COMMAND --help` prints a command's section.
                Data goes to standard output; notes and progress go to standard error. The exit status is 0, 1 for a run that
                failed, or 2 for bad input. A checkout has [further commands](architecture.md#building).""");
        table(
                List.of("Command", "Does"),
                commands.entrySet().stream()
                        .map(entry -> List.of(
                                link(code(entry.getKey()), entry.getKey()),
                                plain(String.join(
                                        " ", entry.getValue().usageMessage().description()))))
                        .toList());
        Map<String, List<ArgSpec>> groups = new TreeMap<>();
        commands.forEach((name, command) -> {
            Map<String, List<ArgSpec>> byGroup = Stream.concat(
                            command.positionalParameters().stream(),
                            command.options().stream().filter(option -> !option.usageHelp()))
                    .filter(argument -> !argument.hidden())
                    .collect(Collectors.groupingBy(ReferenceTest::group, TreeMap::new, Collectors.toList()));
            List<ArgSpec> own = Objects.requireNonNullElse(byGroup.remove(""), List.of());
            // A study may have a flag of its own in place of a shared one.
            byGroup.forEach((group, arguments) ->
                    groups.merge(group, arguments, (one, other) -> one.size() >= other.size() ? one : other));
            paragraph("## " + name);
            paragraph(code("stageweb " + name
                    + own.stream()
                            .filter(argument -> argument.isPositional() || argument.required())
                            .map(argument ->
                                    " " + (argument.required() ? usage(argument) : "[" + usage(argument) + "]"))
                            .collect(Collectors.joining())));
            arguments(own);
            if (!byGroup.isEmpty()) {
                paragraph(byGroup.keySet().stream()
                        .map(group -> "the " + link(group.toLowerCase(Locale.ROOT), group))
                        .collect(Collectors.joining(" and ", "Also ", ".")));
            }
        });
        groups.forEach((group, arguments) -> {
            paragraph("## " + group);
            arguments(arguments);
        });
        check("commands.md");
    }

    private static String group(ArgSpec argument) {
        return argument.userObject() instanceof java.lang.reflect.Member member
                ? SHARED.getOrDefault(member.getDeclaringClass().getSimpleName(), "")
                : "";
    }

    private static String usage(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
        }
        return argument.paramLabel() + (argument.isMultiValue() ? "…" : "");
    }

    private void arguments(List<ArgSpec> arguments) {
        table(
                List.of("Argument", "Meaning"),
                arguments.stream()
                        .map(argument ->
                                List.of(code(usage(argument)), plain(String.join(" ", argument.description()))))
                        .toList());
    }

    @Test
    void parameters() throws IOException {
        paragraph("# Parameters");
        paragraph(ORIGIN);
        paragraph("""
                Set one with `--set KEY=VALUE`, in a scenario, or in a form. A blank default is worked out from other values. Traits
                are columns of a web's nodes or links. [Running](running.md#settings) explains the sources, and `stageweb plugins ID`
                prints the same for any plug-in, your own included.""");
        table(
                List.of("Kind", "Ids"),
                Kind.ALL.stream()
                        .map(kind -> List.of(
                                kind.noun(),
                                Declarations.builtIn(kind).stream()
                                        .map(plugin -> link(code(plugin.id()), heading(plugin)))
                                        .collect(Collectors.joining(", "))))
                        .toList());
        paragraph("## Every run");
        parameters(RunSettings.ALL, "", new HashMap<>());
        for (Kind<?> kind : Kind.ALL) {
            Map<List<String>, String> firstSeen = new HashMap<>();
            for (Plugin<?> plugin : Declarations.builtIn(kind)) {
                paragraph("## " + heading(plugin));
                paragraph("**" + plain(plugin.name()) + ".** "
                        + plain(plugin.instance().description()));
                String link = link(code(plugin.id()), heading(plugin));
                parameters(plugin.instance().parameters(), link, firstSeen);
                newRows(
                        List.of("Trait", "Of", "Unit", "Meaning"),
                        plugin.instance().traits().stream()
                                .map(trait -> List.of(
                                        code(trait.name()),
                                        trait.onLinks() ? "links" : "nodes",
                                        plain(trait.unit()),
                                        plain(trait.help())))
                                .toList(),
                        link,
                        firstSeen);
                if (plugin.instance() instanceof Analysis analysis) {
                    table(
                            List.of("Metric", "Label", "Unit", "Definition"),
                            analysis.metrics().stream()
                                    .map(metric -> List.of(
                                            code(metric.name()),
                                            plain(metric.label()),
                                            plain(
                                                    metric.kind() == Metric.Kind.AMOUNT
                                                            ? metric.unit()
                                                            : metric.kind()
                                                                    .name()
                                                                    .toLowerCase(Locale.ROOT)
                                                                    .replace('_', ' ')),
                                            plain(metric.definition())))
                                    .toList());
                }
            }
        }
        check("parameters.md");
    }

    private static String heading(Plugin<?> plugin) {
        String noun = plugin.kind().noun();
        return noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1) + " " + code(plugin.id());
    }

    private void parameters(List<Parameter<?>> parameters, String link, Map<List<String>, String> firstSeen) {
        newRows(
                List.of("Parameter", "Default", "Accepts", "Meaning", "Source"),
                parameters.stream()
                        .map(parameter -> List.of(
                                code(parameter.name()),
                                plain(parameter.defaultText()
                                                + (parameter.unit().isEmpty() ? "" : " [" + parameter.unit() + "]"))
                                        .strip(),
                                plain(parameter.accepts()),
                                (parameter.exactText().isPresent() ? "**Shortcut.** " : "") + plain(parameter.help()),
                                plain(parameter.source().toString())))
                        .toList(),
                link,
                firstSeen);
    }

    /** A table of the rows that no earlier plug-in has, and links to those that have the others. */
    private void newRows(
            List<String> titles, List<List<String>> rows, String link, Map<List<String>, String> firstSeen) {
        Map<String, List<List<String>>> byOwner = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> firstSeen.computeIfAbsent(row, _ -> link), LinkedHashMap::new, Collectors.toList()));
        table(titles, Objects.requireNonNullElse(byOwner.remove(link), List.of()));
        byOwner.forEach((owner, shared) -> paragraph(titles.getFirst() + "s as in " + owner + ": "
                + shared.stream().map(List::getFirst).collect(Collectors.joining(", ")) + "."));
    }
}
