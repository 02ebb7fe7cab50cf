package org.stageweb.sirius.ui.places;

import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.stageweb.edit.scene.Spot;

/** Where a tool was used. Sirius does not tell its tools, and by the time that one runs the mouse may have moved on. */
final class Clicks {
    private static final Listener LISTENER = event -> {
        Clicks.clicked = Optional.ofNullable(event.widget instanceof Control control ? control : null);
        Clicks.pixel = new Point(event.x, event.y);
    };

    private static Optional<Control> clicked = Optional.empty();
    private static Point pixel = new Point();

    private Clicks() {}

    static void watch() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            display.removeFilter(type, LISTENER);
            display.addFilter(type, LISTENER);
        }
    }

    static Optional<Spot> last() {
        var window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window == null
                || !(window.getActivePage().getActiveEditor() instanceof DiagramEditor editor)
                || !(editor.getDiagram().getElement() instanceof DSemanticDiagram diagram)) {
            return Optional.empty();
        }
        Control canvas = editor.getDiagramGraphicalViewer().getControl();
        Point point = pixel.getCopy();
        if (!clicked.equals(Optional.of(canvas))) {
            // A tool that is dragged from the palette arrives without a click.
            if (canvas.getDisplay().getCursorControl() != canvas) {
                return Optional.empty();
            }
            point = new Point(canvas.toControl(canvas.getDisplay().getCursorLocation()));
        }
        editor.getDiagramEditPart().getFigure().translateToRelative(point);
        Spot spot = new Spot(point.x, point.y);
        return Shapes.of(diagram).flatMap(shapes -> shapes.placeAt(spot));
    }
}
