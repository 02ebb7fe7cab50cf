package org.stageweb.workbench.plot;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swtchart.LineStyle;
import org.stageweb.api.Numbers;
import org.stageweb.api.run.Figure;
import org.stageweb.report.ColourRamp;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** A figure with its title, legend, caption and export button. */
public final class FigurePanel extends Composite {
    private static final int MAX_ENTRIES = 16;
    private static final int KEY_WIDTH = 22;
    private static final int RAMP_WIDTH = 140;
    private static final int KEY_HEIGHT = 12;

    private final Label title;
    private final Composite legend;
    private final FigureChart chart;
    private final Label caption;
    private List<String> entries = List.of();

    public FigurePanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
        Widgets.filling(this);
        Composite main = Widgets.filling(Widgets.grid(this, 1));
        title = Widgets.heading(main, "");
        chart = Widgets.filling(new FigureChart(main));
        caption = Widgets.hint(main, "");
        Composite side = Widgets.grid(this, 1);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, KEY_HEIGHT).applyTo(side);
        ToolBar tools = Widgets.toolBar(side);
        ((GridData) tools.getLayoutData()).horizontalAlignment = SWT.END;
        legend = Widgets.grid(side, 2);
        ((GridLayout) legend.getLayout()).verticalSpacing = 0;
        legend.setLayoutData(new GridData());
        Widgets.tool(tools, Icons.FIT, FigureChart.ZOOM_HELP, chart::showAll);
        Widgets.tool(
                tools,
                Icons.EXPORT,
                FigureExport.HELP,
                () -> FigureExport.offer(this, chart, out -> FigureExport.writeCsv(chart.figure(), out)));
    }

    /** @param titled false where the title can be read beside the panel already */
    public void show(Figure figure, boolean titled) {
        Widgets.say(title, titled ? figure.title() : "", Colours.ACCENT);
        Widgets.say(caption, figure.caption(), Colours.MUTED);
        chart.show(figure);
        List<String> wanted = figure.series().stream()
                .map(series -> series.name() + series.colour() + series.style() + Marks.ramp(figure))
                .toList();
        if (!wanted.equals(entries)) {
            entries = wanted;
            Widgets.clear(legend);
            fillLegend(figure);
            Widgets.show(legend, legend.getChildren().length > 0);
            layout(true, true);
        }
    }

    private void fillLegend(Figure figure) {
        Set<String> seen = new HashSet<>(Set.of(""));
        int[] named = IntStream.range(0, figure.series().size())
                .filter(index -> seen.add(figure.series().get(index).name()))
                .toArray();
        for (int index : Arrays.copyOf(named, Math.min(named.length, MAX_ENTRIES))) {
            Figure.Series series = figure.series().get(index);
            if (series.style() == Figure.Style.CELLS) {
                addRamp(series.name(), Marks.ramp(figure));
            } else if (figure.series().size() > 1) {
                key(KEY_WIDTH, 1, gc -> paintKey(gc, series, FigureChart.lineStyle(figure, index)));
                entry(series.name(), 1);
            }
        }
        if (named.length > MAX_ENTRIES) {
            entry("and " + (named.length - MAX_ENTRIES) + " more", 2);
        }
    }

    private void addRamp(String name, ColourRamp ramp) {
        entry(name, 2);
        key(RAMP_WIDTH, 2, gc -> {
            for (int x = 0; x < RAMP_WIDTH; x++) {
                gc.setBackground(Colours.of(ramp.rgb(ramp.min() + (ramp.max() - ramp.min()) * x / RAMP_WIDTH)));
                gc.fillRectangle(x, 0, 1, KEY_HEIGHT);
            }
        });
        entry(Numbers.text(ramp.min(), 3), 1);
        ((GridData) entry(Numbers.text(ramp.max(), 3), 1).getLayoutData()).horizontalAlignment = SWT.END;
    }

    private Label entry(String text, int span) {
        Label label = Widgets.label(legend, text);
        label.setFont(Widgets.font(-1, SWT.NORMAL));
        ((GridData) label.getLayoutData()).horizontalSpan = span;
        return label;
    }

    private void key(int width, int span, Consumer<GC> painter) {
        Canvas key = new Canvas(legend, SWT.NONE);
        GridDataFactory.swtDefaults().hint(width, KEY_HEIGHT).span(span, 1).applyTo(key);
        key.addPaintListener(event -> painter.accept(event.gc));
    }

    private static void paintKey(GC gc, Figure.Series series, LineStyle style) {
        gc.setAntialias(SWT.ON);
        gc.setForeground(Colours.species(series.colour()));
        gc.setBackground(Colours.species(series.colour()));
        switch (series.style()) {
            case POINTS -> gc.fillOval(KEY_WIDTH / 2 - 4, 2, 8, 8);
            case BARS, CELLS -> gc.fillRectangle(4, 1, KEY_WIDTH - 8, KEY_HEIGHT - 2);
            case LINE, DASHED -> {
                gc.setLineWidth(2);
                gc.setLineStyle(style.value());
                gc.drawLine(0, KEY_HEIGHT / 2, KEY_WIDTH, KEY_HEIGHT / 2);
            }
        }
    }
}
