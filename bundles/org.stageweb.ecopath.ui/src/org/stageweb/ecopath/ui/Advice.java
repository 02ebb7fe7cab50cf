package org.stageweb.ecopath.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Mending;
import org.stageweb.ecopath.balance.Overdraft;
import org.stageweb.ecopath.balance.Prebal;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** What is wrong with a balance and what would mend it. It takes a moment to work out. */
record Advice(Standing standing, List<Overdraft> overdrafts, Optional<Mending> together, List<Prebal.Check> checks) {
    private static final int SHOWN = 3;

    static Advice of(Standing standing) {
        List<Overdraft> overdrafts = standing.balance().map(Overdraft::all).orElse(List.of());
        return new Advice(
                standing,
                overdrafts,
                standing.balance().flatMap(Mending::together),
                standing.balance().map(balance -> new Prebal(balance).checks()).orElse(List.of()));
    }

    /** @param adopt takes the label of an undoable step, and the web after it */
    void show(Composite page, BiConsumer<String, Web> adopt) {
        for (Overdraft overdraft : overdrafts) {
            Widgets.heading(page, overdraft.group() + ": EE " + Form.rounded(overdraft.ee()))
                    .setForeground(Colours.ERROR);
            Widgets.paragraph(page, "Taken by " + overdraft.mainTakers() + ".");
            if (!overdraft.advice().isEmpty()) {
                Widgets.paragraph(page, overdraft.advice());
            }
            overdraft.remedies().stream()
                    .limit(SHOWN)
                    .forEach(remedy -> Widgets.wide(Widgets.link(
                            page,
                            Widgets.sentence(remedy.text()),
                            () -> adopt.accept(
                                    "Mend " + overdraft.group(),
                                    remedy.mending().web()))));
        }
        together.ifPresent(mending -> {
            Widgets.heading(page, "All at once");
            Widgets.wide(Widgets.link(
                    page,
                    "Make these " + Notes.count(mending.changes().size(), "smaller change"),
                    () -> adopt.accept("Mend the Balance", mending.web())));
            Widgets.hint(
                    page,
                    mending.changes().stream()
                            .map(change -> Widgets.sentence(change.text()))
                            .collect(Collectors.joining("\n")));
        });
        if (!standing.notes().all().isEmpty()) {
            Widgets.heading(page, "Notes");
            Widgets.notes(page, standing.notes().all());
        }
        if (!checks.isEmpty()) {
            Widgets.heading(page, "Plausibility (PREBAL)");
        }
        for (Prebal.Check check : checks) {
            Label line = Widgets.paragraph(
                    page,
                    check.label() + ": " + Numbers.text(check.value(), 2)
                            + (check.passed() ? "." : "; expected " + check.expected() + ".")
                            + (check.groups().isEmpty() ? "" : " Look at " + Notes.list(check.groups()) + "."));
            line.setForeground(check.passed() ? Colours.MUTED : Colours.WARNING);
        }
    }
}
