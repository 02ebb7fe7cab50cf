package org.stageweb.equations.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.stageweb.workbench.widgets.Colours;

/** Numbers the lines in a text's own margin. The framework's ruler stays blank in this window under GTK. */
final class LineNumbers {
    private static final int GAP = 10;

    private LineNumbers() {}

    static void addTo(StyledText text) {
        GC measure = new GC(text);
        int width = measure.stringExtent("0000").x;
        measure.dispose();
        text.setMargins(width + GAP, 0, 0, 0);
        text.addListener(SWT.Paint, paint -> {
            paint.gc.setFont(text.getFont());
            paint.gc.setForeground(Colours.MUTED);
            for (int line = text.getLineIndex(paint.y); line <= text.getLineIndex(paint.y + paint.height); line++) {
                String number = Integer.toString(line + 1);
                paint.gc.drawString(number, width - paint.gc.stringExtent(number).x, text.getLinePixel(line), true);
            }
        });
        // Lines below an edit are moved as pixels, with their old numbers.
        text.addListener(SWT.Modify, _ -> text.redraw());
    }
}
