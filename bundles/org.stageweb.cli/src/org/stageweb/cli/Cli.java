package org.stageweb.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.stageweb.api.InputException;
import org.stageweb.api.Spelling;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.cli.commands.StudyLauncher;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Finds the command, runs it, and turns every fault into one message and an exit status. */
public final class Cli {
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;

    private static final String COMMANDS = "org.stageweb.cli.commands";
    private static final String SUFFIX = "Command.class";

    private static final Map<String, String> CLASSES = findCommandClasses();

    private Cli() {}

    /** Returns the exit status. */
    public static int run(List<String> arguments, Writer output, Writer errors) {
        PrintWriter out = new PrintWriter(output);
        PrintWriter err = new PrintWriter(errors, true);
        try {
            int status = execute(arguments, out, err);
            if (out.checkError()) {
                throw new RunFailure("the output could not be written");
            }
            return status;
        } catch (InputException e) {
            return report(err, e.getMessage(), BAD_INPUT);
        } catch (CommandLine.ParameterException e) {
            CommandSpec spec = e.getCommandLine().getCommandSpec();
            String command = spec.qualifiedName();
            if (e instanceof CommandLine.UnmatchedArgumentException unknown && unknown.isUnknownOption()) {
                String typed = unknown.getUnmatched().getFirst().replaceFirst("=.*", "");
                return report(
                        err,
                        Spelling.unknown("option", typed, spec.optionsMap().keySet())
                                        .getMessage() + " See '" + command + " --help'.",
                        BAD_INPUT);
            }
            return report(err, e.getMessage() + ". See '" + command + " --help'.", BAD_INPUT);
        } catch (RunFailure | CancellationException e) {
            return report(err, "the run failed: " + e.getMessage(), FAILED);
        } catch (OutOfMemoryError e) {
            return report(err, "out of memory; allow more with STAGEWEB_JAVA_OPTIONS=-Xmx8g", FAILED);
        } catch (RuntimeException e) {
            err.println("stageweb: this is a fault in StageWeb; please report it with these lines:");
            e.printStackTrace(err);
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int report(PrintWriter err, @Nullable String message, int status) {
        err.println("stageweb: " + message);
        return status;
    }

    private static int execute(List<String> arguments, PrintWriter out, PrintWriter err) {
        Set<String> names = commands();
        String first = arguments.isEmpty() || "help".equals(arguments.getFirst()) ? "--help" : arguments.getFirst();
        boolean named = names.contains(first);
        if (!named && !first.startsWith("-")) {
            throw first.matches("[\\w-]+")
                    ? Spelling.unknown("command", first, names)
                    : new InputException(first + ": there is no such file or folder");
        }
        CommandLine root = new CommandLine(rootSpec());
        // Building a command's model takes time, so the others are left out unless they are to be listed.
        for (String name : named ? Set.of(first) : names) {
            if (named
                    || CLASSES.containsKey(name)
                    || Plugins.find(Kind.STUDY, name).isPresent()) {
                root.addSubcommand(name, new CommandLine(spec(name)));
            }
        }
        root.setOut(out).setErr(err).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        root.setCaseInsensitiveEnumValuesAllowed(true);
        CommandLine.ParseResult parsed =
                root.parseArgs(named ? arguments.toArray(String[]::new) : new String[] {first});
        if (CommandLine.printHelpIfRequested(parsed) || !parsed.hasSubcommand()) {
            return 0;
        }
        return root.getSubcommands().get(first).<Subcommand>getCommand().execute(out, err);
    }

    /** The names of the commands: those with a class of their own, and each installed study. */
    public static Set<String> commands() {
        Set<String> names = new TreeSet<>(CLASSES.keySet());
        names.addAll(Plugins.ids(Kind.STUDY));
        return names;
    }

    /** A new command of one of these names, with its flags. */
    public static CommandSpec spec(String name) {
        String className = CLASSES.get(name);
        return className == null ? StudyLauncher.of(name) : CommandSpec.forAnnotatedObject(create(className));
    }

    private static CommandSpec rootSpec() {
        CommandSpec spec = CommandSpec.create().name("stageweb").mixinStandardHelpOptions(true);
        spec.version("StageWeb " + Plugins.productVersion());
        spec.usageMessage()
                .customSynopsis("stageweb [FILE...]   opens the workbench", "       stageweb COMMAND [--help] ...")
                .description("%nA modelling workbench for food webs whose species have life stages.%n")
                .footer("%nIn a checkout also: test, lint, format, build, record, package, --sirius.")
                .width(100);
        return spec;
    }

    private static Map<String, String> findCommandClasses() {
        Map<String, String> classes = new TreeMap<>();
        BundleWiring wiring = FrameworkUtil.getBundle(Cli.class).adapt(BundleWiring.class);
        for (String entry :
                wiring.listResources(COMMANDS.replace('.', '/'), "*" + SUFFIX, BundleWiring.LISTRESOURCES_LOCAL)) {
            String stem = entry.substring(COMMANDS.length() + 1, entry.length() - SUFFIX.length());
            classes.put(
                    stem.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT),
                    COMMANDS + "." + stem + "Command");
        }
        return classes;
    }

    private static Subcommand create(String className) {
        try {
            return Class.forName(className)
                    .asSubclass(Subcommand.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
