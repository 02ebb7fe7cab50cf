package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Study;
import org.stageweb.cli.Cli;
import org.stageweb.cli.RunOptions;
import org.stageweb.cli.Subcommand;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.PlanScenarios;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.WebFiles;
import org.stageweb.engine.WrittenModels;
import org.stageweb.experiment.Conclusion;
import org.stageweb.experiment.Experiment;
import org.stageweb.experiment.ScenarioInput;
import org.stageweb.experiment.results.Shard;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command of a study. Its flags come from the study's parameters, and it runs the scenario that they spell out. */
@Command
public final class StudyLauncher extends Subcommand {
    private final Plugin<Study> plugin;
    private final Study study;
    private final RunOptions run = new RunOptions();
    private final Sitting sitting = new Sitting();
    private final Map<Parameter<?>, ArgSpec> given = new LinkedHashMap<>();
    private final CommandSpec spec = CommandSpec.forAnnotatedObject(this);

    private StudyLauncher(Plugin<Study> plugin) {
        this.plugin = plugin;
        study = plugin.instance();
        spec.usageMessage().description(literal(study.description()));
        Optional<Parameter<?>> subject = study.subject();
        spec.addPositional(PositionalParamSpec.builder()
                .type(String.class)
                .index("0")
                .arity("1")
                .required(true)
                .paramLabel(subject.map(parameter -> parameter.name().toUpperCase(Locale.ROOT))
                        .orElse("WEB"))
                .description(subject.map(StudyLauncher::help)
                        .orElse("A .foodweb, a web folder, any file that can be imported, or a .scenario."))
                .build());
        subject.ifPresent(
                parameter -> given.put(parameter, spec.positionalParameters().getFirst()));
        boolean web = study.output() == Study.Output.WEB;
        add(option(
                        "--out",
                        Path.class,
                        web ? "FILE" : "DIR",
                        web ? "The web to write." : "The results folder. The same command resumes.")
                .required(study.output() != Study.Output.OPTIONAL_FOLDER));
        if (web) {
            add(option("--report", Path.class, "DIR", "A results folder, with the report."));
        }
        study.parameters().stream()
                .filter(parameter -> !subject.equals(Optional.of(parameter)))
                .forEach(this::add);
        add(option("--json", boolean.class, "", "Print JSON."));
        add(option(
                "--replicates",
                Integer.class,
                "N",
                "The number of replicates, if the study has any. Default: " + study.usualReplicates() + "."));
        add(option("--exact", boolean.class, "", "Turn off every shortcut that could change a result."));
        add(option(
                "--shard",
                String.class,
                "I/N",
                "Run only part I of N, from 1, if the study allows; 'merge' joins them."));
        CommandSpec.forAnnotatedObject(sitting).options().forEach(shared -> add(OptionSpec.builder(shared)));
        CommandSpec.forAnnotatedObject(run).options().stream()
                .filter(shared -> subject.isEmpty() || "--seed".equals(shared.longestName()))
                .forEach(shared -> add(OptionSpec.builder(shared)));
    }

    /** The command of an installed study. */
    public static CommandSpec of(String id) {
        return new StudyLauncher(Plugins.get(Kind.STUDY, id)).spec;
    }

    private static OptionSpec.Builder option(String name, Class<?> type, String label, String description) {
        OptionSpec.Builder option = OptionSpec.builder(name).type(type).description(description);
        return label.isEmpty() ? option : option.paramLabel(label);
    }

    /** A study's own flag takes the place of a general one of the same name. */
    private void add(OptionSpec.Builder option) {
        if (spec.findOption(option.names()[0]) == null) {
            spec.addOption(option.build());
        }
    }

    private void add(Parameter<?> parameter) {
        String flag = "--"
                + parameter.name().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
        String label = parameter.meaning().compareTo(Parameter.Meaning.PRODUCTIVITY) > 0
                ? parameter.meaning().name()
                : switch (parameter.type()) {
                    case NUMBER -> "X";
                    case INTEGER -> "N";
                    case FLAG -> "BOOL";
                    case CHOICE -> "WORD";
                    case TEXT, NODES -> "TEXT";
                };
        OptionSpec.Builder option =
                option(flag, parameter.isList() ? String[].class : String.class, label, help(parameter));
        if (parameter.type() == Parameter.Type.FLAG) {
            option.type(Boolean.class).arity("0");
        } else {
            option.arity("1");
        }
        add(option);
        given.put(parameter, spec.findOption(flag));
    }

    private static String help(Parameter<?> parameter) {
        String choices = parameter.type() == Parameter.Type.CHOICE ? " One of " + parameter.accepts() + "." : "";
        boolean plain = parameter.defaultText().isEmpty() || "false".equals(parameter.defaultText());
        return literal(parameter.help()
                + choices
                + (parameter.isList() ? " May be repeated." : "")
                + (plain ? "" : " Default: " + parameter.defaultText() + "."));
    }

    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    private <T> Optional<T> value(String flag, Class<T> type) {
        OptionSpec option = spec.findOption(flag);
        return option == null || given.containsValue(option)
                ? Optional.empty()
                : Optional.ofNullable(type.cast(option.getValue()));
    }

    @Override
    protected int execute(PrintWriter out, PrintWriter err) {
        sitting.checkThreads();
        Notes notes = new Notes();
        Shard shard = value("--shard", String.class).map(Shard::parse).orElse(Shard.WHOLE);
        Optional<Path> folder = value(study.output() == Study.Output.WEB ? "--report" : "--out", Path.class);
        if (folder.isEmpty() && !shard.equals(Shard.WHOLE)) {
            throw new InputException("a shard needs a results folder");
        }
        ExperimentOptions options = new ExperimentOptions();
        options.replicates = value("--replicates", Integer.class);
        options.exact = value("--exact", Boolean.class).orElse(false);
        Experiment experiment = Experiment.of(input(notes), options.with(run.values()), notes);
        Optional<Conclusion> end = sitting.run(experiment, folder, shard, notes, err);
        if (study.output() == Study.Output.WEB) {
            end.flatMap(Conclusion::report).flatMap(Report::proposedWeb).ifPresent(web -> {
                Notes losses = new Notes();
                WebFiles.write(web, value("--out", Path.class).orElseThrow(), "", losses);
                print(losses, err);
            });
        }
        return end.map(done -> Sitting.conclude(
                        done, folder, value("--json", Boolean.class).orElse(false), out, err))
                .orElse(Cli.FAILED);
    }

    private ScenarioInput input(Notes notes) {
        ScenarioInput input = study.subject().isPresent()
                ? run.withoutWeb()
                : run.input(Path.of(spec.positionalParameters().getFirst().<String>getValue()), notes);
        Scenario scenario = input.scenario();
        Component stored = scenario.getStudy();
        Configured<Study> asked = Configured.of(plugin);
        if (stored != null && stored.getId().equalsIgnoreCase(plugin.id())) {
            asked = Plans.configure(Kind.STUDY, stored);
        } else if (stored != null) {
            notes.warn("The scenario's own study, " + stored.getId() + ", is not used.");
        }
        for (Map.Entry<Parameter<?>, ArgSpec> flag : given.entrySet()) {
            Parameter<?> parameter = flag.getKey();
            List<String> texts = texts(flag.getValue()).stream()
                    .map(text -> located(parameter, text, input.folder()))
                    .toList();
            if (!texts.isEmpty()) {
                asked = asked.with(parameter.name(), parameter.isList() ? Parameter.nodesText(texts) : texts.getLast());
            }
        }
        scenario.setStudy(PlanScenarios.component(asked));
        return input;
    }

    private static List<String> texts(ArgSpec flag) {
        if (flag.type() == String[].class) {
            return Optional.ofNullable(flag.<String[]>getValue()).map(List::of).orElse(List.of());
        }
        return flag.type() == Boolean.class
                ? Stream.ofNullable(flag.<Boolean>getValue())
                        .map(String::valueOf)
                        .toList()
                : Stream.ofNullable(flag.<String>getValue()).toList();
    }

    /** A path on the command line starts at the present folder, and one in a scenario at the scenario's. */
    private static String located(Parameter<?> parameter, String text, Path folder) {
        boolean path = parameter.meaning() == Parameter.Meaning.FILE
                || parameter.meaning() == Parameter.Meaning.MODEL && WrittenModels.isFile(text);
        return path && !folder.toString().isEmpty()
                ? Path.of(text).toAbsolutePath().toString()
                : text;
    }
}
