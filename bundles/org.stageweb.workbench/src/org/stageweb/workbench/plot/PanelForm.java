package org.stageweb.workbench.plot;

import static org.stageweb.experiment.output.PrintSettings.AGAINST;
import static org.stageweb.experiment.output.PrintSettings.AT;
import static org.stageweb.experiment.output.PrintSettings.RELATIVE_TO;
import static org.stageweb.experiment.output.PrintSettings.SERIES;
import static org.stageweb.experiment.output.PrintSettings.SHOW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.experiment.output.Glossary;
import org.stageweb.experiment.output.Plots;
import org.stageweb.experiment.output.PrintMenu;
import org.stageweb.experiment.output.PrintSettings;
import org.stageweb.experiment.results.SweepAxis;
import org.stageweb.workbench.widgets.Widgets;

/** The choices for one panel of a figure for print. */
final class PanelForm {
    private static final int SERIES_HEIGHT = 70;
    private static final int MAX_VALUES = 200;

    private final PrintMenu menu;
    private final SettingFields fields;
    private final Composite ofMeasures;
    private final Table series;

    PanelForm(Composite page, PrintMenu menu, Settings start, Runnable changed) {
        this.menu = menu;
        fields = new SettingFields(start, changed);
        Map<String, String> shown = new LinkedHashMap<>();
        menu.shown().forEach((name, label) -> shown.put(Parameter.nodesText(List.of(name)), label));
        fields.add(Widgets.grid(page, 2), SHOW, shown, this::showAnother);
        ofMeasures = Widgets.grid(page, 4);
        fillMeasures();
        series = new Table(page, SWT.CHECK | SWT.BORDER | SWT.V_SCROLL);
        series.setToolTipText("The series to draw");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, SERIES_HEIGHT)
                .applyTo(series);
        series.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                List<String> ticked = Arrays.stream(series.getItems())
                        .filter(TableItem::getChecked)
                        .map(TableItem::getText)
                        .toList();
                fields.set(SERIES, ticked.size() == series.getItemCount() ? "" : Parameter.nodesText(ticked));
            }
        });
        Composite words = Widgets.grid(page, 4);
        List.of(PrintSettings.TITLE, PrintSettings.RENAME).forEach(parameter -> fields.add(words, parameter));
        for (PrintSettings.AxisSettings axis : List.of(PrintSettings.X, PrintSettings.Y)) {
            List.of(axis.label(), axis.scale(), axis.from(), axis.to())
                    .forEach(parameter -> fields.add(words, parameter));
        }
    }

    Settings settings() {
        return fields.settings();
    }

    private boolean showsMeasures() {
        return SHOW.read(fields.text(SHOW)).stream()
                .allMatch(name -> !menu.finished().contains(name));
    }

    private void showAnother() {
        List.of(SERIES, PrintSettings.RENAME).forEach(parameter -> fields.set(parameter, ""));
        if (!showsMeasures()) {
            PrintSettings.FOR_MEASURES.forEach(parameter -> fields.set(parameter, ""));
        }
        fillMeasures();
    }

    private void fillMeasures() {
        Widgets.clear(ofMeasures);
        Widgets.show(ofMeasures, showsMeasures());
        if (showsMeasures()) {
            fields.add(ofMeasures, AGAINST, menu.against(), () -> {
                List.of(AT, SERIES).forEach(parameter -> fields.set(parameter, ""));
                ofMeasures.getDisplay().asyncExec(this::fillMeasures);
            });
            fields.add(ofMeasures, PrintSettings.BAND);
            fields.add(ofMeasures, RELATIVE_TO, menu.controls(), () -> fields.set(SERIES, ""));
            fields.add(ofMeasures, PrintSettings.CHANGE);
            List<String> against = AT.read(fields.text(AGAINST));
            menu.sweeps().stream()
                    .filter(sweep ->
                            against.isEmpty() ? sweep != menu.sweeps().getFirst() : !against.contains(sweep.key()))
                    .forEach(this::addHeld);
        }
        ofMeasures.getParent().layout(true, true);
    }

    /** The value at which a sweep is held. */
    private void addHeld(SweepAxis sweep) {
        String prefix = sweep.key() + "=";
        Widgets.label(ofMeasures, "At " + Plots.lower(Glossary.label(sweep)));
        Combo values = new Combo(ofMeasures, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(values);
        values.setItems(IntStream.range(0, Math.min(MAX_VALUES, sweep.values().size()))
                .mapToObj(sweep::shortText)
                .toArray(String[]::new));
        values.setToolTipText(AT.help());
        Optional<String> held = AT.read(fields.text(AT)).stream()
                .filter(pair -> pair.startsWith(prefix))
                .findFirst();
        values.setText(held.map(pair -> pair.substring(prefix.length())).orElse(""));
        values.addListener(SWT.Modify, _ -> {
            List<String> pairs = new ArrayList<>(AT.read(fields.text(AT)));
            pairs.removeIf(pair -> pair.startsWith(prefix));
            if (!values.getText().isBlank()) {
                pairs.add(prefix + values.getText());
            }
            fields.set(AT, Parameter.nodesText(pairs));
        });
    }

    /** Lists the series that the panel could draw. */
    void offer(List<String> names) {
        if (!Arrays.stream(series.getItems()).map(TableItem::getText).toList().equals(names)) {
            List<String> chosen = SERIES.read(fields.text(SERIES));
            series.removeAll();
            for (String name : names) {
                TableItem item = new TableItem(series, SWT.NONE);
                item.setText(name);
                item.setChecked(chosen.isEmpty() || chosen.contains(name));
            }
        }
    }
}
