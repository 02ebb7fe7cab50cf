package org.stageweb.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.run.Figure;

/**
 * The size of a figure on paper, and the files that it can be written to.
 *
 * @param heightMm 0 for as much as the figure needs
 * @param fontPoints the size of its ordinary text
 * @param dotsPerInch of a PNG
 */
public record Print(double widthMm, double heightMm, double fontPoints, int dotsPerInch) {
    /** The endings of the files that it writes. The last is the figure's data. */
    public static final List<String> FORMATS = List.of("pdf", "svg", "png", "csv");

    private static final double MAX_PIXELS = 1e8;

    /** The size at which a report shows the figure, across one column or two. */
    public static Print usual(Figure figure) {
        return new Print(Page.columns(figure) == 1 ? 130 : 180, 0, 8, 300);
    }

    /** The format that a file's ending names. */
    public static String format(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return FORMATS.stream()
                .filter(format -> name.endsWith("." + format))
                .findFirst()
                .orElseThrow(() -> InputException.in(file, "a figure's file must end in .pdf, .svg, .png or .csv"));
    }

    /** The figure laid out at this size. */
    public Drawing drawing(Figure figure) {
        double perMm = Pdf.POINTS_PER_MM * Drawing.FONT_SIZE / fontPoints;
        return heightMm > 0 ? Page.of(figure, widthMm * perMm, heightMm * perMm) : Page.of(figure, widthMm * perMm);
    }

    /** Writes the figure in the format that the file's ending names, atomically. */
    public void write(Figure figure, Path file, Notes notes) {
        if ("csv".equals(format(file))) {
            AtomicFiles.writeText(file, out -> FigureData.write(figure, out));
        } else {
            write(drawing(figure), file, notes);
        }
    }

    /** Writes any drawing at this width as PDF, SVG or PNG, atomically. */
    public void write(Drawing drawing, Path file, Notes notes) {
        double across = widthMm / 25.4 * dotsPerInch;
        switch (format(file)) {
            case "svg" -> AtomicFiles.writeText(file, out -> out.write(Svg.PROLOGUE + Svg.of(drawing, widthMm)));
            case "pdf" -> AtomicFiles.write(file, out -> out.write(Pdf.of(drawing, widthMm, notes)));
            case "png" -> {
                if (across * across * drawing.height() / drawing.width() > MAX_PIXELS) {
                    throw InputException.in(
                            file,
                            "it would have more than 100 million pixels; make it smaller or lower its resolution");
                }
                AtomicFiles.write(file, out -> Png.write(Pdf.of(drawing, widthMm, notes), dotsPerInch, out));
            }
            default -> throw InputException.in(file, "this picture's file must end in .pdf, .svg or .png");
        }
    }
}
