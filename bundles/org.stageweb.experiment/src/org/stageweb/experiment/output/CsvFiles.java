package org.stageweb.experiment.output;

import java.io.BufferedWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;

/** Writes large CSV files atomically. */
public final class CsvFiles {
    private CsvFiles() {}

    /** @throws InputException if the file cannot be written, also where a {@link CsvWriter} found that out */
    public static void write(Path file, Consumer<Appendable> content) {
        AtomicFiles.writeText(file, out -> {
            Writer buffered = new BufferedWriter(out);
            try {
                content.accept(buffered);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            buffered.flush();
        });
    }
}
