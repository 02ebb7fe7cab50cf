package org.stageweb.diagram.tests;

import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.web.Web;
import org.stageweb.diagram.Pages;
import org.stageweb.diagram.WebEditor;
import org.stageweb.diagram.canvas.Surface;
import org.stageweb.diagram.canvas.Tool;
import org.stageweb.diagram.tables.Grid;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.edit.sheet.PropertySheet;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.workbench.tests.driver.Bench;

/** A food-web editor in the real window, and where its parts are on the screen. */
record OpenEditor(WebEditor part, Pages pages) {
    static OpenEditor on(Path file) {
        WebEditor part = (WebEditor) Bench.open(file);
        Bench.await("the editor", () -> part.pages().isPresent());
        Bench.ui(() -> part.getSite().getShell().forceActive());
        OpenEditor editor = new OpenEditor(part, Bench.get(() -> part.pages().orElseThrow()));
        Bench.await("the focus", () -> editor.surface().canvas().isFocusControl());
        return editor;
    }

    Surface surface() {
        return pages.diagram().surface();
    }

    Web web() {
        return Bench.get(pages.editing()::web);
    }

    void await(String what, Predicate<Web> test) {
        Bench.await(what, () -> test.test(pages.editing().web()));
    }

    private static Point middle(Control control, Rectangle part) {
        return control.toDisplay(part.x + part.width / 2, part.y + part.height / 2);
    }

    /** A place on the canvas, by its share of the width and of the height. */
    Point canvas(double across, double down) {
        return Bench.get(() -> {
            Point size = surface().canvas().getSize();
            return surface().canvas().toDisplay((int) (size.x * across), (int) (size.y * down));
        });
    }

    Point tool(Tool tool) {
        return Bench.get(() -> middle(
                pages.diagram().palette().canvas(), pages.diagram().palette().boundsOf(tool)));
    }

    Point node(String name) {
        return beside(name, false);
    }

    /** The + from which a node's links are drawn. */
    Point knob(String name) {
        return beside(name, true);
    }

    private Point beside(String name, boolean outside) {
        return Bench.get(() -> {
            Scene scene = pages.editing().snapshot().scene();
            int node = scene.web().find(name).orElseThrow();
            return surface()
                    .canvas()
                    .toDisplay(surface().view().pixel(scene.spot(node).plus(outside ? scene.radius(node) + 5 : 0, 0)));
        });
    }

    Point tab(int index) {
        return Bench.get(() -> middle(pages.tabs(), pages.tabs().getItem(index).getBounds()));
    }

    /** A cell of the table that is shown. */
    Point cell(int row, int column) {
        return Bench.get(() -> middle(pages.shown().control(), ((Grid) pages.shown()).show(row, column)));
    }

    private int propertyRow(String name) {
        Sheet sheet = pages.properties().sheet();
        return IntStream.range(0, sheet.rows())
                .filter(row -> sheet.cell(row, 0).text().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Point property(String name) {
        return Bench.get(() ->
                middle(pages.properties().control(), pages.properties().show(propertyRow(name), PropertySheet.VALUE)));
    }

    /** For the UI thread. */
    Cell valueOf(String property) {
        return pages.properties().sheet().cell(propertyRow(property), PropertySheet.VALUE);
    }
}
