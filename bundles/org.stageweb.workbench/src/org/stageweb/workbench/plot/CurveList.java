package org.stageweb.workbench.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.stageweb.api.Numbers;
import org.stageweb.report.Shape;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** The plot's legend: each curve with its colour and its value. Its selection is the window's. */
final class CurveList {
    private static final int SWATCH = 24;
    private static final int VALUE_WIDTH = 72;

    /** A curve as the plot draws it. */
    record Look(Shape.Paint paint, Shape.Dash dash) {}

    private final Table table;
    private List<Look> looks = List.of();
    private final Map<Look, Image> swatches = new HashMap<>();
    private List<RunCurves.Curve> curves = List.of();
    private int row;

    CurveList(Composite parent) {
        table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.V_SCROLL | SWT.NO_SCROLL);
        table.setFont(Widgets.font(-1, SWT.NORMAL));
        table.setToolTipText("Values at the end of the run, or at the time being replayed");
        TableColumn names = new TableColumn(table, SWT.LEFT);
        new TableColumn(table, SWT.RIGHT).setWidth(VALUE_WIDTH);
        table.addListener(
                SWT.Resize, _ -> names.setWidth(Math.max(VALUE_WIDTH, table.getSize().x - VALUE_WIDTH - SWATCH / 2)));
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        table.addListener(
                SWT.Selection,
                _ -> NodeSelection.get()
                        .select(Arrays.stream(table.getSelectionIndices())
                                .boxed()
                                .flatMap(index -> curves.get(index).nodes().stream())
                                .collect(Collectors.toSet())));
        table.addListener(SWT.Dispose, _ -> swatches.values().forEach(Image::dispose));
    }

    static boolean isSelected(RunCurves.Curve curve) {
        return curve.nodes().stream().anyMatch(NodeSelection.get().names()::contains);
    }

    void show(List<RunCurves.Curve> shown, List<Look> shownLooks, int shownRow) {
        looks = shownLooks;
        curves = shown;
        row = shownRow;
        table.setItemCount(curves.size());
        table.clearAll();
        int[] selected = IntStream.range(0, curves.size())
                .filter(index -> isSelected(curves.get(index)))
                .toArray();
        if (!Arrays.equals(
                selected, Arrays.stream(table.getSelectionIndices()).sorted().toArray())) {
            table.setSelection(selected);
        }
    }

    private void fill(TableItem item, int index) {
        RunCurves.Curve curve = curves.get(index);
        double value = curve.values()[row];
        item.setText(new String[] {curve.name(), Numbers.text(value, 3)});
        item.setForeground(value == 0 ? Colours.MUTED : null);
        item.setImage(swatches.computeIfAbsent(looks.get(index), this::swatch));
    }

    private Image swatch(Look look) {
        return new Image(
                table.getDisplay(),
                (gc, width, height) -> {
                    gc.setBackground(Colours.of(Shape.Paint.PAPER.rgb()));
                    gc.fillRectangle(0, 0, width, height);
                    new Painter(gc, Painter.screen(gc))
                            .paint(new Shape.Line(
                                    new double[] {0, height / 2.0, width, height / 2.0}, look.paint(), 2, look.dash()));
                },
                SWATCH,
                SWATCH / 2);
    }
}
