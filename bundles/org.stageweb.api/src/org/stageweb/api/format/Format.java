package org.stageweb.api.format;

import java.nio.file.Path;
import java.util.List;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Source;
import org.stageweb.api.web.Web;

/** Reads and writes webs in one file format. Extension point {@code org.stageweb.api.formats}. */
public interface Format extends Contribution {
    /** Keeps what is not eating too, such as flows to detritus. Set by {@code --all-links}. */
    Parameter<Boolean> ALL_LINKS = Parameter.flag("allLinks", false)
            .help("Keep every node and link of the file, not only feeding.")
            .source(Source.ourChoice("only feeding can be simulated"));

    /** How sure a format is that a file is one of its own. The surest format reads it. */
    enum Match {
        /** It is not in this format. */
        NONE,
        /** It could be read so, but little points to it. */
        POSSIBLE,
        /** Its content looks like this format. */
        LIKELY,
        /** It bears this format's own mark. */
        CERTAIN
    }

    /** Judges a file or folder by its content. This is asked of every format, so it reads little. */
    Match recognise(Path source, Settings settings);

    /**
     * Reads a web, and reports what it left out or had to decide.
     *
     * @throws InputException naming file, line and cause
     */
    Web read(Path source, Settings settings, Notes notes);

    /**
     * The files that {@link #read} takes the web from. The user is told of every other file that could belong to the
     * web, so a format that reads several lists them here. It may list names that it looks for and does not find, which
     * are offered for those that are nearly right.
     */
    default List<Path> files(Path source, Settings settings) {
        return List.of(source);
    }

    /**
     * The file name endings that it writes, without the dot. The empty ending stands for a folder. A format that only
     * reads has none.
     */
    default List<String> writes() {
        return List.of();
    }

    /** Writes a web atomically (see {@link AtomicFiles}), and warns of what the format cannot hold. */
    default void write(Web web, Path target, Notes notes) {
        throw InputException.in(target, "this format can be read but not written");
    }
}
