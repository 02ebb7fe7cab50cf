package org.stageweb.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.IntSupplier;
import org.stageweb.engine.Installation;

/** What the launcher runs for every command. It needs no display. */
public final class CliApplication implements IntSupplier {
    /** Returns the exit status. */
    @Override
    public int getAsInt() {
        // picocli would otherwise look up dozens of classes that no command uses.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        return Cli.run(Installation.arguments(), writer(FileDescriptor.out), writer(FileDescriptor.err));
    }

    private static Writer writer(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }
}
