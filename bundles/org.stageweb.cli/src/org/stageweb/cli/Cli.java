package org.stageweb.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.stageweb.api.InputException;
import org.stageweb.api.Spelling;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.engine.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Finds the command, runs it, and turns every fault into one message and an exit status. */
public final class Cli {
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;

    private static final String COMMANDS = "org.stageweb.cli.commands";
    private static final String SUFFIX = "Command.class";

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
            String command = e.getCommandLine().getCommandSpec().qualifiedName();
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
        Map<String, String> classes = commandClasses();
        String first = arguments.isEmpty() || "help".equals(arguments.getFirst()) ? "--help" : arguments.getFirst();
        boolean named = classes.containsKey(first);
        if (!named && !first.startsWith("-")) {
            throw first.matches("[\\w-]+")
                    ? Spelling.unknown("command", first, classes.keySet())
                    : new InputException(first + ": there is no such file or folder");
        }
        CommandLine root = new CommandLine(rootSpec());
        // Building a command's model takes time, so the others are left out unless they are to be listed.
        classes.forEach((name, className) -> {
            if (!named || name.equals(first)) {
                root.addSubcommand(name, create(className));
            }
        });
        root.setOut(out).setErr(err).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        root.setCaseInsensitiveEnumValuesAllowed(true);
        CommandLine.ParseResult parsed =
                root.parseArgs(named ? arguments.toArray(String[]::new) : new String[] {first});
        if (CommandLine.printHelpIfRequested(parsed) || !parsed.hasSubcommand()) {
            return 0;
        }
        return root.getSubcommands().get(first).<Subcommand>getCommand().execute(out, err);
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

    private static Map<String, String> commandClasses() {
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
