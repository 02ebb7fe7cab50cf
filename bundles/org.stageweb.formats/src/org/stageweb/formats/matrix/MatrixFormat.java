package org.stageweb.formats.matrix;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.formats.Importer;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.assembly.Draft;
import org.stageweb.formats.assembly.ForeignTables;
import org.stageweb.formats.export.Losses;
import org.stageweb.formats.folder.Folder;
import org.stageweb.formats.table.DelimitedText;
import org.stageweb.formats.table.Grid;

/** A matrix in a text file, as Web of Life, GlobalWeb, Ecopath and R write it. */
public final class MatrixFormat extends Importer {
    @Override
    public String description() {
        return "A labelled matrix, as from Web of Life, GlobalWeb, Ecopath or R. Rows are resources and columns consumers unless flipped.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.with(Options.TEXT_TABLE);
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        return MatrixLayout.find(DelimitedText.glance(source, Reading.quiet(settings)))
                        .isPresent()
                ? Match.LIKELY
                : Match.NONE;
    }

    @Override
    protected Web read(Path source, Reading reading) {
        Grid grid = DelimitedText.open(source, reading);
        MatrixLayout layout = MatrixLayout.find(grid.head())
                .orElseThrow(() -> InputException.in(
                        source, "expected a matrix: a row of names, then rows that each hold a name and numbers"));
        Matrix matrix = new Matrix(grid, layout, reading);
        return ForeignTables.read(List.of(matrix.nodes()), matrix.links(), new Draft(Folder.title(source), reading));
    }

    @Override
    public List<String> writes() {
        return List.of("csv");
    }

    @Override
    public void write(Web web, Path target, Notes notes) {
        Columns traits = web.linkTraits();
        boolean shares = traits.has(Trait.DIET_SHARE)
                && IntStream.range(0, web.linkCount()).allMatch(link -> traits.number(Trait.DIET_SHARE, link) > 0);
        AtomicFiles.writeText(target, out -> {
            CsvWriter csv = new CsvWriter(out).text(Matrix.OWN_CORNER + (shares ? " (" + Matrix.SHARES + ")" : ""));
            csv.row(web.names(_ -> true));
            for (int resource = 0; resource < web.nodeCount(); resource++) {
                double[] cells = new double[web.nodeCount()];
                for (int link : web.predatorLinks(resource)) {
                    cells[web.consumer(link)] = shares ? traits.number(Trait.DIET_SHARE, link) : 1;
                }
                csv.text(web.name(resource));
                Arrays.stream(cells).forEach(csv::number);
                csv.endRow();
            }
        });
        Losses.report("A matrix", web, shares ? Set.of(Trait.DIET_SHARE.name()) : Set.of(), notes);
    }
}
