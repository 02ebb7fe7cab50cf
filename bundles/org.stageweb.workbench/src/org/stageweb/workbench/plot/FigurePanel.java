package org.stageweb.workbench.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.stageweb.api.run.Figure;
import org.stageweb.report.FigureData;
import org.stageweb.report.Page;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** A figure with its title, panels, caption and export button. */
public final class FigurePanel extends Composite {
    /** Hears a plain click in one of a figure's plots, as values of that plot's axes. */
    @FunctionalInterface
    public interface Click {
        void at(Figure plot, double x, double y);
    }

    private final Label title;
    private final Composite grid;
    private final Label caption;
    private final List<FigureChart> charts = new ArrayList<>();
    private Optional<Figure> figure = Optional.empty();
    private Optional<Click> clicked = Optional.empty();
    private Consumer<Figure> printing = shown -> PrintDialog.open(shown, List.of(shown), Optional.empty());

    public FigurePanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        Widgets.filling(this);
        Composite main = Widgets.filling(Widgets.grid(this, 1));
        title = Widgets.heading(main, "");
        grid = Widgets.filling(Widgets.grid(main, 1));
        caption = Widgets.hint(main, "");
        ToolBar tools = new ToolBar(this, SWT.FLAT | SWT.VERTICAL);
        tools.setLayoutData(new GridData(SWT.END, SWT.TOP, false, false));
        Widgets.tool(tools, Icons.FIT, FigureChart.ZOOM_HELP, () -> charts.forEach(FigureChart::showAll));
        Widgets.tool(
                tools,
                Icons.EXPORT,
                FigureExport.HELP,
                () -> figure.map(this::inView)
                        .ifPresent(shown -> FigureExport.offer(
                                this, shown, out -> FigureData.write(shown, out), () -> printing.accept(shown))));
    }

    private Figure inView(Figure shown) {
        return shown.panels().isEmpty()
                ? charts.getFirst().inView()
                : Figure.ofPanels(
                        shown.title(),
                        shown.caption(),
                        shown.columns(),
                        charts.stream().map(FigureChart::inView).toList());
    }

    /** Says what "Figure for print" does. By default it offers the shown figure alone. */
    public void onPrint(Consumer<Figure> action) {
        printing = action;
    }

    /** Replaces the one who hears clicks. */
    public void onClick(Optional<Click> listener) {
        clicked = listener;
    }

    /** @param titled false where the title can be read beside the panel already */
    public void show(Figure shown, boolean titled) {
        figure = Optional.of(shown);
        Widgets.say(title, titled ? shown.title() : "", Colours.ACCENT);
        Widgets.say(caption, shown.caption(), Colours.MUTED);
        List<Figure> plots = shown.plots();
        GridLayoutFactory.fillDefaults()
                .numColumns(Page.columns(shown))
                .equalWidth(true)
                .spacing(0, 0)
                .applyTo(grid);
        if (plots.size() != charts.size()) {
            Widgets.clear(grid);
            charts.clear();
            plots.forEach(_ -> charts.add(new FigureChart(grid)));
            charts.forEach(chart -> chart.setLayoutData(share()));
            charts.forEach(chart -> chart.pointer()
                    .onClick((x, y) -> clicked.ifPresent(listener -> listener.at(chart.figure(), x, y))));
        }
        layout(true, true);
        List<Figure> lettered = Page.lettered(shown);
        for (int i = 0; i < plots.size(); i++) {
            charts.get(i)
                    .show(
                            plots.get(i),
                            shown.panels().isEmpty() ? "" : lettered.get(i).title(),
                            _ -> false);
        }
    }

    private static GridData share() {
        GridData data = new GridData(SWT.FILL, SWT.FILL, true, true);
        data.widthHint = 1;
        data.heightHint = 1;
        return data;
    }
}
