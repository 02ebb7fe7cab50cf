package org.stageweb.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.stageweb.api.Notes;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Table;
import org.stageweb.engine.Replicate;
import org.stageweb.report.Svg;
import picocli.CommandLine.Option;

/** The flags that say where an analysis's findings go. */
final class FindingsOutput {
    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the tables as CSV and the figures as SVG.")
    Optional<Path> folder = Optional.empty();

    /** Runs it and writes the files, if a folder was named. The notes get those of the analyses too. */
    Findings run(Replicate replicate, Notes notes, PrintWriter err) {
        Findings findings = ProgressLine.run(replicate, notes, err).findings();
        notes.addAll(findings.notes());
        save(findings);
        return findings;
    }

    private void save(Findings findings) {
        folder.ifPresent(target -> {
            for (Table table : findings.tables()) {
                AtomicFiles.writeText(target.resolve(fileName(table.name()) + ".csv"), writer -> {
                    CsvWriter csv = new CsvWriter(writer);
                    csv.row(table.columns());
                    table.rows().forEach(csv::row);
                });
            }
            findings.figures().forEach(figure -> Svg.write(figure, target.resolve(fileName(figure.title()) + ".svg")));
        });
    }

    private static String fileName(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "_");
    }
}
