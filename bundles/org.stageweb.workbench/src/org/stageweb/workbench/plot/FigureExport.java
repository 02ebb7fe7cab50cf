package org.stageweb.workbench.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.Numbers;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Figure;
import org.stageweb.workbench.parts.Background;
import org.stageweb.workbench.parts.Dialogs;
import org.stageweb.workbench.parts.FileNames;
import org.stageweb.workbench.parts.UserState;
import org.stageweb.workbench.parts.Widgets;

/** Saves a figure as its numbers or as a picture. */
public final class FigureExport {
    private FigureExport() {}

    /** Drops a menu of the formats. */
    static void offer(Control owner, FigureChart chart, Consumer<Appendable> csv) {
        Figure figure = chart.figure();
        Widgets.popUp(owner, menu -> {
            Widgets.item(menu, "Numbers as CSV\u2026", () -> ask(figure, "csv", file -> AtomicFiles.writeText(file, csv::accept)));
        });
    }

    private static void ask(Figure figure, String ending, Consumer<Path> write) {
        Path suggestion = FileNames.unused(UserState.get().workFolder(), FileNames.slug(figure.title()), "." + ending);
        Dialogs.saveFile("Export the figure", suggestion, ending).ifPresent(file -> Background.run("Exporting " + FileNames.name(file), () -> {
            write.accept(file);
            return file;
        }, _ -> {}));
    }

    /** Writes a tidy table with a row for each point. */
    public static void writeCsv(Figure figure, Appendable out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("series", figure.x().label().isEmpty() ? "x" : figure.x().label(), figure.y().label().isEmpty() ? "y" : figure.y().label(), "low", "high", "value"));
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
