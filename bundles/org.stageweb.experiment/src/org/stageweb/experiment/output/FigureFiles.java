package org.stageweb.experiment.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.run.Figure;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.report.Drawing;
import org.stageweb.report.HtmlReport;
import org.stageweb.report.Page;
import org.stageweb.report.Svg;

/** Puts figures into a report, and each into an SVG file of its own under the same number. */
public final class FigureFiles {
    private static final Pattern NUMBERED = Pattern.compile("\\d{2,}-.*\\.svg");

    private final Path folder;
    private final HtmlReport report;

    /** Removes the figures of an earlier report in the same folder, whose numbers may differ. */
    public FigureFiles(Path reportFolder, HtmlReport report) {
        folder = reportFolder.resolve(ResultsFolder.FIGURES);
        this.report = report;
        try {
            for (String name : ResultsFolder.names(folder, NUMBERED)) {
                Files.delete(folder.resolve(name));
            }
        } catch (IOException e) {
            throw InputException.cannot("write", folder, e);
        }
    }

    public void add(List<Figure> figures) {
        addPictures(figures.stream().map(Page::of).toList());
    }

    void addPictures(List<Drawing> pictures) {
        int number = report.figureCount();
        report.pictures(pictures);
        for (Drawing picture : pictures) {
            number++;
            AtomicFiles.writeText(
                    folder.resolve(
                            (number < 10 ? "0" : "") + number + "-" + ResultsFolder.fileName(picture.title()) + ".svg"),
                    out -> out.write(Svg.PROLOGUE + Svg.of(picture)));
        }
    }
}
