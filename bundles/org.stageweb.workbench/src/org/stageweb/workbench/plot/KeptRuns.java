package org.stageweb.workbench.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.Settings;
import org.stageweb.engine.Configured;
import org.stageweb.engine.RunPlan;
import org.stageweb.experiment.output.Plots;
import org.stageweb.workbench.running.ShownRun;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The runs that are kept for comparison, in a row above the plot: their names, and how they are set against each other. */
final class KeptRuns {
    /** There are as many dashes to tell them apart. */
    private static final int MOST = 4;

    private static final int NAME_WIDTH = 130;
    private static final int CHANGES_NAMED = 2;

    /** How the runs are shown. */
    enum Contrast {
        CURVES,
        DIFFERENCE,
        RATIO
    }

    private record Kept(ShownRun run, Text name) {}

    private final Composite row;
    private final Combo view;
    private final Runnable changed;
    private final List<Kept> kept = new ArrayList<>();

    KeptRuns(Composite parent, Runnable changed) {
        this.changed = changed;
        row = Widgets.grid(parent, 2 + MOST);
        ((GridLayout) row.getLayout()).horizontalSpacing = 4;
        view = Widgets.sized(Widgets.choice(row, List.of(), _ -> changed.run()), 190);
        view.setToolTipText("Show the runs together, or each against one that is kept");
        Widgets.label(row, "Kept:");
        Widgets.show(row, false);
    }

    void keep(ShownRun run) {
        if (kept.stream().anyMatch(other -> other.run() == run)) {
            return;
        }
        if (kept.size() == MOST) {
            Dialogs.inform("The plot can tell " + MOST + " kept runs apart. Remove one first.");
            return;
        }
        Composite chip = Widgets.grid(row, 2);
        chip.setLayoutData(null);
        ((GridLayout) chip.getLayout()).horizontalSpacing = 0;
        Text name = Widgets.sized(new Text(chip, SWT.BORDER), NAME_WIDTH);
        name.setText(describe(run).orElse("Run " + (kept.size() + 1)));
        name.setToolTipText("The name of this kept run in the legend");
        name.addListener(SWT.Modify, _ -> refresh());
        Kept added = new Kept(run, name);
        kept.add(added);
        Widgets.tool(
                Widgets.toolBar(chip),
                Icons.REMOVE,
                "Drop this run",
                () -> chip.getDisplay().asyncExec(() -> {
                    kept.remove(added);
                    chip.dispose();
                    view.select(0);
                    refresh();
                }));
        refresh();
    }

    private void refresh() {
        int chosen = Math.max(0, view.getSelectionIndex());
        view.setItems(Stream.concat(
                        Stream.of("Curves"),
                        byName().keySet().stream()
                                .flatMap(name -> Stream.of("Difference from " + name, "Ratio to " + name)))
                .toArray(String[]::new));
        view.select(chosen < view.getItemCount() ? chosen : 0);
        Widgets.show(row, !kept.isEmpty());
        row.getParent().layout(true, true);
        changed.run();
    }

    Contrast contrast() {
        int chosen = view.getSelectionIndex();
        return chosen <= 0 ? Contrast.CURVES : chosen % 2 == 1 ? Contrast.DIFFERENCE : Contrast.RATIO;
    }

    /** The name of the run that the others are set against. */
    Optional<String> reference() {
        return byName().keySet().stream()
                .skip(Math.max(0, view.getSelectionIndex() - 1) / 2)
                .findFirst()
                .filter(_ -> contrast() != Contrast.CURVES);
    }

    private Map<String, ShownRun> byName() {
        Map<String, ShownRun> runs = new LinkedHashMap<>();
        kept.forEach(one -> runs.put(unused(one.name().getText().strip(), runs), one.run()));
        return runs;
    }

    private static String unused(String wanted, Map<String, ShownRun> taken) {
        String name = wanted.isEmpty() ? "Run" : wanted;
        for (int number = 2; taken.containsKey(name); number++) {
            name = (wanted.isEmpty() ? "Run" : wanted) + " " + number;
        }
        return name;
    }

    /** The present run and then the kept ones, by their names in the legend. */
    Map<String, ShownRun> with(ShownRun present) {
        Map<String, ShownRun> others = byName();
        String name = others.keySet().stream()
                .filter(other -> others.get(other) == present)
                .findFirst()
                .orElseGet(() -> unused(
                        "Now" + describe(present).map(changes -> ": " + changes).orElse(""), others));
        Map<String, ShownRun> runs = new LinkedHashMap<>(Map.of(name, present));
        runs.putAll(others);
        return runs;
    }

    /** What sets a run apart from the first that was kept, such as "carrying capacity 300". */
    private Optional<String> describe(ShownRun run) {
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        ShownRun first = kept.getFirst().run();
        if (!first.title().equals(run.title())) {
            return Optional.of(run.title());
        }
        Map<String, String> before = values(first.result().plan());
        List<String> changes = values(run.result().plan()).entrySet().stream()
                .filter(value -> !value.getValue().equals(before.get(value.getKey())))
                .map(Map.Entry::getValue)
                .toList();
        return Optional.of(changes.stream().limit(CHANGES_NAMED).collect(Collectors.joining(", "))
                        + (changes.size() > CHANGES_NAMED ? ", \u2026" : ""))
                .filter(text -> !text.isEmpty());
    }

    /** Each value in words. Those of the solver and the output are left out, since a preview changes them. */
    private static Map<String, String> values(RunPlan plan) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Configured<?> part : plan.parts()) {
            if (part != plan.solver() && plan.analyses().stream().noneMatch(analysis -> analysis == part)) {
                Settings settings = part.settings();
                values.put(part.prefix(), part.plugin().name());
                settings.parameters()
                        .forEach(parameter -> values.put(
                                part.prefix() + "." + parameter.name(),
                                Plots.lower(parameter.label()) + " " + settings.text(parameter)));
            }
        }
        plan.adjustments().forEach(one -> values.put(one.address().toString(), one.address() + " " + one.value()));
        return values;
    }
}
