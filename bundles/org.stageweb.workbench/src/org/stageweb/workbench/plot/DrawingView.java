package org.stageweb.workbench.plot;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.report.Drawing;
import org.stageweb.report.Medium;
import org.stageweb.report.Print;
import org.stageweb.report.Shape;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** Shows a drawing as it will be on paper. */
public final class DrawingView {
    private static final int BORDER = 8;
    private static final int LEAST_HEIGHT = 260;
    private static final Print PAGE = new Print(180, 0, 8, 300);

    private DrawingView() {}

    /** Fills a page with a drawing, its caption and a button that exports it. */
    public static void fill(Composite page, Drawing drawing) {
        Composite head = Widgets.grid(page, 2);
        Widgets.hint(head, drawing.description());
        Widgets.tool(
                Widgets.toolBar(head),
                Icons.EXPORT,
                "Export as PDF, SVG or PNG",
                () -> FigureExport.ask(
                        drawing.title(), (file, notes) -> PAGE.write(drawing, file, notes), "pdf", "svg", "png"));
        Canvas canvas = new Canvas(page, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, LEAST_HEIGHT)
                .applyTo(canvas);
        canvas.addPaintListener(event -> paint(event.gc, canvas.getSize(), drawing));
    }

    /** Paints it as large as the room allows. */
    static void paint(GC gc, Point room, Drawing drawing) {
        double scale = Math.max(
                0.01, Math.min((room.x - 2.0 * BORDER) / drawing.width(), (room.y - 2.0 * BORDER) / drawing.height()));
        double left = (room.x - scale * drawing.width()) / 2;
        double top = (room.y - scale * drawing.height()) / 2;
        Painter painter = new Painter(gc, Medium.PAPER);
        painter.paint(
                new Shape.Box(left, top, scale * drawing.width(), scale * drawing.height(), 0, Shape.Paint.PAPER, 0));
        painter.paint(new Shape.Inset(drawing, left, top, scale));
    }
}
