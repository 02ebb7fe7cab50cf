package org.stageweb.formats;

import java.nio.file.Path;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.format.Format;
import org.stageweb.api.web.Web;

/** What every built-in format does around its own reading. */
public abstract class Importer implements Format {
    /** Reads the web as the reading says. It may be called twice, if the first reading proves upside down. */
    protected abstract Web read(Path source, Reading reading);

    @Override
    public final Web read(Path source, Settings settings, Notes notes) {
        Reading reading = new Reading(settings, new Notes());
        Web web;
        try {
            web = read(source, reading);
        } catch (Reading.UpsideDown sign) {
            reading = reading.turned(sign);
            web = read(source, reading);
        }
        notes.addAll(reading.notes());
        reading.unheeded().forEach(option -> notes.warn("The option " + option + " has no effect on this file."));
        return web;
    }
}
