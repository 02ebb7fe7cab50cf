package org.stageweb.diagram.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.diagram.common.StatusLine;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** The column of tools. A tool is clicked and then used, or dragged straight onto the diagram. */
public final class ToolPalette {
    private static final List<Tool> TOOLS = List.of(Tool.values());
    private static final int MOST_ROW_HEIGHT = 54;
    private static final int ICON = 24;

    private final Canvas canvas;
    private final StatusLine status;
    private Tool active = Tool.SELECT;
    private Optional<Tool> hovered = Optional.empty();

    ToolPalette(Composite parent, StatusLine status) {
        this.status = status;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.setFont(Widgets.font(-2, SWT.NORMAL));
        canvas.setBackground(Colours.mix(Colours.PAPER, Colours.MUTED, 0.07));
        GC gc = new GC(canvas);
        int width = TOOLS.stream()
                        .mapToInt(tool -> gc.stringExtent(tool.label()).x)
                        .max()
                        .orElseThrow()
                + 14;
        gc.dispose();
        GridDataFactory.fillDefaults().grab(false, true).hint(width, 60).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> toolAt(event.x, event.y).ifPresent(this::choose));
        canvas.addListener(SWT.MouseMove, event -> hover(toolAt(event.x, event.y)));
        canvas.addListener(SWT.MouseExit, _ -> hover(Optional.empty()));
    }

    public Canvas canvas() {
        return canvas;
    }

    public Tool active() {
        return active;
    }

    void choose(Tool tool) {
        active = tool;
        status.hint(tool.hint());
        canvas.redraw();
    }

    private void hover(Optional<Tool> tool) {
        if (!tool.equals(hovered)) {
            hovered = tool;
            status.hint(tool.orElse(active).hint());
            canvas.redraw();
        }
    }

    /** Where a tool's button is. */
    public Rectangle boundsOf(Tool tool) {
        Rectangle all = canvas.getClientArea();
        int height = Math.min(MOST_ROW_HEIGHT, (all.height - 4) / TOOLS.size());
        return new Rectangle(3, 3 + tool.ordinal() * height, all.width - 6, height - 2);
    }

    private Optional<Tool> toolAt(int x, int y) {
        return TOOLS.stream().filter(tool -> boundsOf(tool).contains(x, y)).findFirst();
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        for (Tool tool : TOOLS) {
            Rectangle row = boundsOf(tool);
            if (tool == active || hovered.equals(Optional.of(tool))) {
                gc.setBackground(Colours.mix(Colours.PAPER, Colours.ACCENT, tool == active ? 0.2 : 0.1));
                gc.fillRoundRectangle(row.x, row.y, row.width, row.height, 8, 8);
            }
            Point text = gc.stringExtent(tool.label());
            boolean roomy = row.height >= ICON + text.y - 2;
            int top = row.y + (row.height - text.y - (roomy ? ICON : 0)) / 2;
            if (roomy) {
                gc.drawImage(
                        tool.glyph().image(),
                        row.x + (row.width - tool.glyph().image().getBounds().width) / 2,
                        top);
            }
            gc.drawString(tool.label(), row.x + (row.width - text.x) / 2, top + (roomy ? ICON : 0), true);
        }
    }
}
