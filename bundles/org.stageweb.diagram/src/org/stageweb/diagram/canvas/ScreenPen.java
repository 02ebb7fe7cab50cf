package org.stageweb.diagram.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Ink;
import org.stageweb.edit.scene.Pen;
import org.stageweb.edit.scene.Spot;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** Draws a diagram with SWT. */
final class ScreenPen implements Pen, AutoCloseable {
    /** How far a Bézier curve's handles must reach for it to pass for a quarter circle. */
    private static final float KAPPA = 0.5523f;

    private final GC gc;
    private final Viewport view;
    private final Map<Integer, Font> fonts = new HashMap<>();
    private final double pointsPerPixel = 72.0 / (Util.isMac() ? 72 : 96);

    ScreenPen(GC gc, Viewport view) {
        this.gc = gc;
        this.view = view;
        gc.setAntialias(SWT.ON);
    }

    @Override
    public void line(List<Spot> spots, Ink ink, double width, boolean dashed) {
        stroke(path(spots), ink, width, dashed);
    }

    @Override
    public void fill(List<Spot> corners, Ink ink) {
        fill(path(corners), ink);
    }

    @Override
    public void fill(Area area, double cornerRadius, Ink ink) {
        if (cornerRadius > 0) {
            fill(path(area, cornerRadius), ink);
        } else {
            Point corner = view.pixel(new Spot(area.left(), area.top()));
            gc.setBackground(colour(ink));
            gc.fillRectangle(corner.x, corner.y, (int) Math.round(area.width() * view.zoom()), (int)
                    Math.round(area.height() * view.zoom()));
        }
    }

    @Override
    public void outline(Area area, double cornerRadius, Ink ink, double width) {
        stroke(path(area, cornerRadius), ink, width, false);
    }

    @Override
    public void text(String text, Spot centre, double size, boolean bold, Ink ink) {
        int points = (int) (size * view.zoom() * pointsPerPixel + 0.3);
        if (points >= 4) {
            gc.setFont(fonts.computeIfAbsent(
                    bold ? -points : points,
                    _ -> new Font(
                            gc.getDevice(),
                            JFaceResources.getDialogFont().getFontData()[0].getName(),
                            points,
                            bold ? SWT.BOLD : SWT.NORMAL)));
            gc.setForeground(colour(ink));
            Point extent = gc.stringExtent(text);
            gc.drawString(
                    text, Math.round(view.x(centre) - extent.x / 2f), Math.round(view.y(centre) - extent.y / 2f), true);
        }
    }

    /** A note of the same size at any zoom, above or below a spot and inside the window. */
    void tag(String text, Spot beside, boolean above, Ink ink, Rectangle window) {
        gc.setFont(Widgets.font(-1, SWT.NORMAL));
        Point extent = gc.textExtent(text);
        Point pixel = view.pixel(beside);
        int x = Math.max(2, Math.min(pixel.x - extent.x / 2 - 7, window.width - extent.x - 16));
        int over = pixel.y - extent.y - 46;
        int y = above && over >= 0 || pixel.y + extent.y + 30 > window.height ? over : pixel.y + 24;
        gc.setBackground(colour(ink.faded(0.94)));
        gc.fillRoundRectangle(x, y, extent.x + 14, extent.y + 6, 8, 8);
        gc.setForeground(colour(Ink.PAPER));
        gc.drawText(text, x + 7, y + 3, true);
    }

    private Color colour(Ink ink) {
        gc.setAlpha((int) Math.round(255 * ink.opacity()));
        return Colours.of(ink.rgb());
    }

    private void fill(Path path, Ink ink) {
        gc.setBackground(colour(ink));
        gc.fillPath(path);
        path.dispose();
    }

    private void stroke(Path path, Ink ink, double width, boolean dashed) {
        LineAttributes line = new LineAttributes((float) (width * view.zoom()), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        if (dashed) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[] {4, 3};
        }
        gc.setLineAttributes(line);
        gc.setForeground(colour(ink));
        gc.drawPath(path);
        path.dispose();
    }

    private Path path(List<Spot> spots) {
        Path path = new Path(gc.getDevice());
        path.moveTo(view.x(spots.getFirst()), view.y(spots.getFirst()));
        spots.subList(1, spots.size()).forEach(spot -> path.lineTo(view.x(spot), view.y(spot)));
        return path;
    }

    private Path path(Area area, double cornerRadius) {
        Spot first = new Spot(area.left(), area.top());
        Spot last = new Spot(area.right(), area.bottom());
        float left = view.x(first);
        float top = view.y(first);
        float right = view.x(last);
        float bottom = view.y(last);
        float radius = (float) (cornerRadius * view.zoom());
        float handle = radius * (1 - KAPPA);
        Path path = new Path(gc.getDevice());
        path.moveTo(left + radius, top);
        path.lineTo(right - radius, top);
        path.cubicTo(right - handle, top, right, top + handle, right, top + radius);
        path.lineTo(right, bottom - radius);
        path.cubicTo(right, bottom - handle, right - handle, bottom, right - radius, bottom);
        path.lineTo(left + radius, bottom);
        path.cubicTo(left + handle, bottom, left, bottom - handle, left, bottom - radius);
        path.lineTo(left, top + radius);
        path.cubicTo(left, top + handle, left + handle, top, left + radius, top);
        path.close();
        return path;
    }

    @Override
    public void close() {
        gc.setAlpha(255);
        gc.setFont(null);
        fonts.values().forEach(Font::dispose);
    }
}
