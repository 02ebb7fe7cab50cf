package org.stageweb.cli;

import java.io.PrintWriter;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.solver.RunFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command. Data goes to standard output; notes and progress go to standard error. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, separator = " ")
public abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.",
            order = 1000)
    boolean help;

    /**
     * Does the work and returns the exit status.
     *
     * @throws InputException for status 2
     * @throws RunFailure for status 1
     */
    protected abstract int execute(PrintWriter out, PrintWriter err);

    protected static void print(Notes notes, PrintWriter err) {
        notes.all().forEach(err::println);
    }
}
