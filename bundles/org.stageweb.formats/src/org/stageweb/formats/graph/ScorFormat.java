package org.stageweb.formats.graph;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Importer;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.text.TextFile;

/** The flow networks of NETWRK and enaR. */
public final class ScorFormat extends Importer {
    @Override
    public String description() {
        return "A SCOR flow network, as from NETWRK or enaR. An exchange goes from the resource to the consumer.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(List.of(Options.WEB_NAME, Options.ENCODING));
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        return ScorParser.starts(TextFile.headOf(source, Reading.quiet(settings))) ? Match.CERTAIN : Match.NONE;
    }

    @Override
    protected Web read(Path source, Reading reading) {
        TextFile file = TextFile.open(source, reading);
        Map<String, Long> networks = ScorParser.networks(file);
        long start = networks.size() < 2
                ? 0
                : networks.get(reading.chooseWeb(source.toString(), List.copyOf(networks.keySet())));
        return Graph.read(source, reading, visitor -> ScorParser.parse(file, start, visitor));
    }
}
