package org.stageweb.formats.edges;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Importer;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.Draft;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.folder.Folder;
import org.stageweb.formats.folder.TableSet;
import org.stageweb.formats.matrix.MatrixLayout;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.DelimitedText;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.TextFile;

/** A text file with a row for each link. */
public final class EdgeListFormat extends Importer {
    @Override
    public String description() {
        return "A row for each link, with or without a header. GATEWAy's con. and res. columns give the nodes their masses and types.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(
                Options.LINK_TABLE,
                Options.TEXT_TABLE,
                List.of(Options.MASS_COLUMN, Options.WEB_NAME, Options.SPLIT_STAGES, Options.MERGE_SPELLINGS));
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        Reading reading = Reading.quiet(settings);
        List<Row> head = DelimitedText.glance(source, reading);
        if (Files.isRegularFile(source) && TextFile.firstBytes(source, 1).length == 0) {
            return Match.POSSIBLE;
        }
        if (head.stream().noneMatch(row -> row.filled() > 1)) {
            return Match.NONE;
        }
        if (settings.isGiven(Options.CONSUMER_COLUMN)
                && !settings.get(Options.CONSUMER_COLUMN).isEmpty()
                && MatrixLayout.find(head).isPresent()) {
            return Match.CERTAIN;
        }
        return DataTable.findHeader(head, LinkTable.headerTest(reading)).isPresent()
                        && MatrixLayout.find(head).isEmpty()
                ? Match.LIKELY
                : Match.POSSIBLE;
    }

    @Override
    protected Web read(Path source, Reading reading) {
        return TableSet.read(
                DelimitedText.open(source, reading),
                false,
                List.of(),
                _ -> false,
                new Draft(Folder.title(source), reading));
    }
}
