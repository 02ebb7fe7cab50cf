package org.stageweb.workbench.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Palette;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** The plot's legend: each curve with its colour and its value. Its selection is the session's. */
final class CurveList {
    private static final int SWATCH = 14;
    private static final int VALUE_WIDTH = 72;

    private final Table table;
    private final Map<Integer, Image> swatches = new HashMap<>();
    private List<RunCurves.Curve> curves = List.of();
    private int row;

    CurveList(Composite parent) {
        table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.V_SCROLL | SWT.NO_SCROLL);
        table.setFont(Widgets.font(-1, SWT.NORMAL));
        table.setToolTipText("Values at the end of the run, or at the time being replayed");
        TableColumn names = new TableColumn(table, SWT.LEFT);
        new TableColumn(table, SWT.RIGHT).setWidth(VALUE_WIDTH);
        table.addListener(
                SWT.Resize, _ -> names.setWidth(Math.max(VALUE_WIDTH, table.getSize().x - VALUE_WIDTH - SWATCH)));
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, curves.get(event.index)));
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

    void show(List<RunCurves.Curve> shown, int shownRow) {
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

    private void fill(TableItem item, RunCurves.Curve curve) {
        double value = curve.values()[row];
        item.setText(new String[] {curve.name(), Numbers.text(value, 3)});
        item.setForeground(value == 0 ? Colours.MUTED : null);
        item.setImage(swatches.computeIfAbsent(
                2 * Palette.rgb(curve.colour()) + (curve.young() ? 1 : 0), _ -> swatch(curve)));
    }

    private Image swatch(RunCurves.Curve curve) {
        return new Image(table.getDisplay(), (ImageDataProvider) zoom -> {
            int size = SWATCH * zoom / 100;
            ImageData data = new ImageData(size, size, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
            for (int x = 0; x < size; x++) {
                for (int y = 0; y < size; y++) {
                    boolean gap = curve.young() && 5 * x / size == 2;
                    data.setPixel(x, y, Palette.rgb(curve.colour()));
                    data.setAlpha(x, y, 3 * y / size == 1 && !gap ? 0xFF : 0);
                }
            }
            return data;
        });
    }
}
