package org.stageweb.workbench.plot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swtchart.LineStyle;
import org.stageweb.report.Drawing;
import org.stageweb.report.Medium;
import org.stageweb.report.Shape;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** Paints a {@link Drawing} on the screen. */
record Painter(GC gc, Medium medium) {
    private static final String SAMPLE = "Mean biomass of the perch, 0123456789";

    /** The screen, with its text measured by this context. */
    static Medium screen(GC gc) {
        gc.setFont(Widgets.font(-1, SWT.NORMAL));
        return new Medium(text -> gc.stringExtent(text).x, false);
    }

    /** SWTChart knows only SWT's own dashes, so on the screen the legend has those too. */
    static LineStyle style(Shape.Dash dash) {
        return switch (dash) {
            case SOLID -> LineStyle.SOLID;
            case DASH -> LineStyle.DASH;
            case DOT -> LineStyle.DOT;
            case DASH_DOT -> LineStyle.DASHDOT;
            case DASH_DOT_DOT -> LineStyle.DASHDOTDOT;
        };
    }

    void paint(Drawing drawing) {
        gc.setAntialias(SWT.ON);
        drawing.shapes().forEach(this::paint);
        gc.setAlpha(0xFF);
    }

    void paint(Shape shape) {
        switch (shape) {
            case Shape.Line line -> {
                use(line.paint(), line.width(), line.dash());
                trace(line.points(), false);
            }
            case Shape.Polygon polygon -> {
                use(polygon.paint(), 1, Shape.Dash.SOLID);
                trace(polygon.points(), true);
            }
            case Shape.Box box -> box(box);
            case Shape.Text text -> text(text);
            case Shape.Inset inset ->
                moved(inset.left(), inset.top(), 0, inset.scale(), inset.scale(), () -> paint(inset.drawing()));
        }
    }

    private void use(Shape.Paint paint, double width, Shape.Dash dash) {
        gc.setForeground(Colours.of(paint.rgb()));
        gc.setBackground(Colours.of(paint.rgb()));
        gc.setAlpha((int) Math.round(0xFF * paint.opacity()));
        LineAttributes line = new LineAttributes(
                medium.paper() ? (float) width : Math.max(1, Math.round(width)), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        line.style = style(dash).value();
        if (medium.paper() && dash != Shape.Dash.SOLID) {
            double[] lengths = dash.lengths();
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[lengths.length];
            IntStream.range(0, lengths.length).forEach(i -> line.dash[i] = (float) lengths[i]);
        }
        gc.setLineAttributes(line);
    }

    private void trace(double[] points, boolean filled) {
        // On the screen, axes and ticks lie on whole pixels, or they would be blurred.
        double[] at = filled || medium.paper()
                ? points
                : Arrays.stream(points).map(Math::floor).toArray();
        Path path = new Path(gc.getDevice());
        path.moveTo((float) at[0], (float) at[1]);
        for (int i = 2; i < at.length; i += 2) {
            path.lineTo((float) at[i], (float) at[i + 1]);
        }
        finish(path, filled);
    }

    private void finish(Path path, boolean filled) {
        if (filled) {
            gc.fillPath(path);
        } else {
            gc.drawPath(path);
        }
        path.dispose();
    }

    private void box(Shape.Box box) {
        use(box.paint(), box.outline(), Shape.Dash.SOLID);
        Path path = new Path(gc.getDevice());
        float across = (float) Math.min(2 * box.radius(), Math.min(box.width(), box.height()));
        if (across == 0) {
            path.addRectangle((float) box.left(), (float) box.top(), (float) box.width(), (float) box.height());
        } else {
            for (int corner = 0; corner < 4; corner++) {
                double left = box.left() + (corner == 0 || corner == 3 ? box.width() - across : 0);
                double top = box.top() + (corner < 2 ? 0 : box.height() - across);
                path.addArc((float) left, (float) top, across, across, 90f * corner, 90);
            }
            path.close();
        }
        finish(path, box.outline() == 0);
    }

    /** A page's text is squeezed to the width that it will have on paper. */
    private void text(Shape.Text text) {
        use(text.paint(), 1, Shape.Dash.SOLID);
        gc.setFont(Widgets.font(-1, text.bold() ? SWT.BOLD : SWT.NORMAL));
        int width = Math.max(1, gc.stringExtent(text.text()).x);
        int ascent = gc.getFontMetrics().getAscent();
        double size = medium.paper() ? text.size() / Drawing.FONT_SIZE * (text.bold() ? 1.08 : 1) : 1;
        double along = medium.paper() ? size * medium.measure().applyAsDouble(text.text()) / width : 1;
        double high = medium.paper() ? size * medium.measure().applyAsDouble(SAMPLE) / gc.stringExtent(SAMPLE).x : 1;
        moved(
                medium.paper() ? text.x() : Math.rint(text.x()),
                medium.paper() ? text.y() : Math.rint(text.y()),
                text.degrees(),
                Math.max(0.01, along),
                high,
                () -> gc.drawString(text.text(), (int) (-text.anchor().share() * width), -ascent, true));
    }

    private void moved(double x, double y, int degrees, double across, double up, Runnable painting) {
        Transform before = new Transform(gc.getDevice());
        Transform after = new Transform(gc.getDevice());
        gc.getTransform(before);
        gc.getTransform(after);
        after.translate((float) x, (float) y);
        after.rotate(degrees);
        after.scale((float) across, (float) up);
        gc.setTransform(after);
        painting.run();
        gc.setTransform(before);
        before.dispose();
        after.dispose();
    }
}
