package org.stageweb.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.stageweb.api.Notes;
import org.stageweb.report.Shape.Paint;

/** Writes a {@link Drawing} as one page of PDF, with its fonts embedded. The same drawing gives the same bytes. */
final class Pdf {
    static final double POINTS_PER_MM = 72 / 25.4;

    /** Where the control points of a quarter circle lie, as a share of its radius from the corner. */
    private static final double BEND = 0.4477;

    private static final int ROUND_JOIN = 1;

    private final PDPageContentStream out;
    private final PdfFonts fonts;
    private final Map<Float, PDExtendedGraphicsState> opacities = new HashMap<>();
    private float opacity = 1;

    private Pdf(PDPageContentStream out, PdfFonts fonts) {
        this.out = out;
        this.fonts = fonts;
    }

    /** @param notes is told of characters that no font has */
    static byte[] of(Drawing drawing, double widthMm, Notes notes) throws IOException {
        float scale = (float) (widthMm * POINTS_PER_MM / drawing.width());
        float height = (float) drawing.height() * scale;
        try (PDDocument document = new PDDocument();
                PdfFonts fonts = new PdfFonts(document, notes)) {
            PDPage page = new PDPage(new PDRectangle((float) drawing.width() * scale, height));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(new Matrix(scale, 0, 0, -scale, 0, height));
                content.setLineJoinStyle(ROUND_JOIN);
                new Pdf(content, fonts).draw(drawing);
            }
            document.getDocumentInformation().setTitle(drawing.title());
            document.getDocumentInformation().setSubject(drawing.description());
            document.getDocumentInformation().setCreator("StageWeb");
            // PDFBox would take the identifier from the clock.
            COSString id = new COSString(
                    ByteBuffer.allocate(16).putInt(Svg.of(drawing).hashCode()).array());
            COSArray ids = new COSArray();
            ids.add(id);
            ids.add(id);
            document.getDocument().setDocumentID(ids);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }

    private void draw(Drawing drawing) throws IOException {
        for (Shape shape : drawing.shapes()) {
            switch (shape) {
                case Shape.Line line -> {
                    stroking(line.paint(), line.width(), line.dash());
                    path(line.points());
                    out.stroke();
                }
                case Shape.Polygon polygon -> {
                    filling(polygon.paint());
                    path(polygon.points());
                    out.fill();
                }
                case Shape.Box box -> box(box);
                case Shape.Text text -> text(text);
                case Shape.Inset inset -> {
                    float before = opacity;
                    out.saveGraphicsState();
                    out.transform(
                            new Matrix((float) inset.scale(), 0, 0, (float) inset.scale(), (float) inset.left(), (float)
                                    inset.top()));
                    draw(inset.drawing());
                    out.restoreGraphicsState();
                    opacity = before;
                }
            }
        }
    }

    private void path(double[] points) throws IOException {
        out.moveTo((float) points[0], (float) points[1]);
        for (int i = 2; i < points.length; i += 2) {
            out.lineTo((float) points[i], (float) points[i + 1]);
        }
    }

    private void box(Shape.Box box) throws IOException {
        if (box.outline() > 0) {
            stroking(box.paint(), box.outline(), Shape.Dash.SOLID);
        } else {
            filling(box.paint());
        }
        float left = (float) box.left();
        float top = (float) box.top();
        float right = (float) (box.left() + box.width());
        float bottom = (float) (box.top() + box.height());
        float r = (float) Math.min(box.radius(), Math.min(box.width(), box.height()) / 2);
        float c = (float) BEND * r;
        if (r == 0) {
            out.addRect(left, top, right - left, bottom - top);
        } else {
            out.moveTo(right - r, top);
            out.curveTo(right - c, top, right, top + c, right, top + r);
            out.lineTo(right, bottom - r);
            out.curveTo(right, bottom - c, right - c, bottom, right - r, bottom);
            out.lineTo(left + r, bottom);
            out.curveTo(left + c, bottom, left, bottom - c, left, bottom - r);
            out.lineTo(left, top + r);
            out.curveTo(left, top + c, left + c, top, left + r, top);
            out.closePath();
        }
        if (box.outline() > 0) {
            out.stroke();
        } else {
            out.fill();
        }
    }

    /** The embedded font has one weight, so bold letters are also outlined. */
    private void text(Shape.Text text) throws IOException {
        var runs = fonts.runs(text.text());
        double width =
                text.size() * runs.stream().mapToDouble(PdfFonts.Run::width).sum();
        float cos = (float) StrictMath.cos(Math.toRadians(text.degrees()));
        float sin = (float) StrictMath.sin(Math.toRadians(text.degrees()));
        double back = text.anchor().share() * width;
        filling(text.paint());
        if (text.bold()) {
            stroking(text.paint(), text.size() / 28, Shape.Dash.SOLID);
        }
        out.beginText();
        out.setRenderingMode(text.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        out.setTextMatrix(
                new Matrix(cos, sin, sin, -cos, (float) (text.x() - back * cos), (float) (text.y() - back * sin)));
        for (PdfFonts.Run run : runs) {
            out.setFont(run.font(), (float) (text.size() * run.scale()));
            out.setTextRise((float) (text.size() * run.rise()));
            out.showText(run.text());
        }
        out.endText();
    }

    private void stroking(Paint paint, double width, Shape.Dash dash) throws IOException {
        out.setStrokingColor(part(paint, 16), part(paint, 8), part(paint, 0));
        out.setLineWidth((float) width);
        double[] lengths = dash.lengths();
        float[] pattern = new float[lengths.length];
        for (int i = 0; i < pattern.length; i++) {
            pattern[i] = (float) lengths[i];
        }
        out.setLineDashPattern(pattern, 0);
        seeThrough(paint);
    }

    private void filling(Paint paint) throws IOException {
        out.setNonStrokingColor(part(paint, 16), part(paint, 8), part(paint, 0));
        seeThrough(paint);
    }

    private static float part(Paint paint, int shift) {
        return (paint.rgb() >> shift & 0xFF) / 255f;
    }

    private void seeThrough(Paint paint) throws IOException {
        float wanted = Math.round(paint.opacity() * 200) / 200f;
        if (wanted != opacity) {
            opacity = wanted;
            out.setGraphicsStateParameters(opacities.computeIfAbsent(wanted, _ -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(wanted);
                state.setNonStrokingAlphaConstant(wanted);
                return state;
            }));
        }
    }
}
