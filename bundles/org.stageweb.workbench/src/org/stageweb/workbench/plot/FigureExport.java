package org.stageweb.workbench.plot;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.stageweb.api.Numbers;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Figure;
import org.stageweb.report.Svg;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** Saves a figure as its numbers or as a picture. */
public final class FigureExport {
    static final String HELP = "Export as CSV, SVG or PNG";
    private static final int PNG_ZOOM = 300;

    private FigureExport() {}

    /** Drops a menu of the formats. */
    static void offer(Control owner, FigureChart chart, Consumer<Appendable> csv) {
        Figure figure = chart.figure();
        Widgets.popUp(owner, menu -> {
            Widgets.item(
                    menu,
                    "Numbers as CSV\u2026",
                    () -> ask(figure.title(), "csv", file -> AtomicFiles.writeText(file, csv::accept)));
            Widgets.item(
                    menu, "Picture as SVG\u2026", () -> ask(figure.title(), "svg", file -> Svg.write(figure, file)));
            Widgets.item(
                    menu, "Picture as PNG\u2026", () -> ask(figure.title(), "png", file -> writePng(figure, file)));
        });
    }

    public static void export(org.stageweb.api.run.Table table) {
        ask(
                table.name(),
                "csv",
                file -> AtomicFiles.writeText(file, out -> {
                    CsvWriter csv = new CsvWriter(out);
                    csv.row(table.columns());
                    table.rows().forEach(csv::row);
                }));
    }

    /** Writes the picture of the SVG export, at a resolution fit for print. */
    public static void writePng(Figure figure, Path file) {
        ImageLoader loader = new ImageLoader();
        // SWT's rasteriser falls back to a serif face when the first of a list of fonts is missing.
        String svg = Svg.of(figure).replaceFirst("font-family=\"[^\"]*\"", "font-family=\"sans-serif\"");
        Image image = new Image(Display.getDefault(), new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
        try {
            loader.data = new ImageData[] {image.getImageData(PNG_ZOOM)};
        } finally {
            image.dispose();
        }
        AtomicFiles.write(file, out -> loader.save(out, SWT.IMAGE_PNG));
    }

    private static void ask(String title, String ending, Consumer<Path> write) {
        Path suggestion = FileNames.unused(UserState.get().workFolder(), FileNames.slug(title), "." + ending);
        Dialogs.saveFile("Export", suggestion, ending)
                .ifPresent(file -> Background.run(
                        "Exporting " + FileNames.name(file),
                        () -> {
                            write.accept(file);
                            return file;
                        },
                        _ -> {}));
    }

    /** Writes a tidy table with a row for each point. */
    public static void writeCsv(Figure figure, Appendable out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of(
                "series",
                figure.x().label().isEmpty() ? "x" : figure.x().label(),
                figure.y().label().isEmpty() ? "y" : figure.y().label(),
                "low",
                "high",
                "value"));
        for (Figure.Series series : figure.series()) {
            for (int i = 0; i < series.x().length; i++) {
                csv.text(series.name()).text(cell(figure.x(), series.x()[i])).text(cell(figure.y(), series.y()[i]));
                for (double[] extra : List.of(series.low(), series.high(), series.values())) {
                    csv.number(i < extra.length ? extra[i] : Double.NaN);
                }
                csv.endRow();
            }
        }
    }

    private static String cell(Figure.Axis axis, double value) {
        return axis.categories().isEmpty() ? Numbers.text(value) : AxisScale.text(axis, value, 1);
    }
}
