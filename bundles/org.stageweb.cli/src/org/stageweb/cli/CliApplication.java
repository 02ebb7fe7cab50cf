package org.stageweb.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.engine.Installation;

/** The Eclipse application behind every command. It needs no display. */
public final class CliApplication implements IApplication {
    @Override
    public Integer start(@Nullable IApplicationContext context) {
        return Cli.run(Installation.arguments(), writer(FileDescriptor.out), writer(FileDescriptor.err));
    }

    private static Writer writer(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    @Override
    public void stop() {
        // A command ends by itself, or with its process.
    }
}
