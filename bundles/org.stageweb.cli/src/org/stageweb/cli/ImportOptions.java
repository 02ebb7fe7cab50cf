package org.stageweb.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stageweb.api.Notes;
import org.stageweb.api.format.Format;
import org.stageweb.api.web.Web;
import org.stageweb.engine.WebFiles;
import picocli.CommandLine.Option;

/** How to read a web. */
public final class ImportOptions {
    @Option(names = "--all-links", description = "Keep everything in the file, not only feeding links.")
    boolean allLinks;

    public Web read(Path source, Notes notes) {
        Map<String, String> options = new LinkedHashMap<>();
        if (allLinks) {
            options.put(Format.ALL_LINKS.name(), "true");
        }
        return WebFiles.read(source, options, notes);
    }
}
