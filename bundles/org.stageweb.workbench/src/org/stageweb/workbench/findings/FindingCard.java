package org.stageweb.workbench.findings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Spelling;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Widgets;

/** What some analyses found in one run, under their names. Each number is shown as it was declared. */
record FindingCard(String title, Findings findings, List<Metric> declared, Model.Scales scales) {
    private static final int DIGITS = 4;

    /** A page with the cards side by side, then all their figures and tables. */
    static List<Gallery.Entry> entries(List<FindingCard> cards) {
        List<Gallery.Entry> entries = new ArrayList<>();
        List<FindingCard> worded = cards.stream().filter(FindingCard::hasWords).toList();
        if (!worded.isEmpty()) {
            entries.add(new Gallery.Page("Summary", page -> summarise(worded, page)));
        }
        Set<String> titles = new HashSet<>();
        for (FindingCard card : cards) {
            card.findings
                    .figures()
                    .forEach(figure -> entries.add(new Gallery.Picture(
                            titles.add(figure.title()) ? figure.title() : figure.title() + " (" + card.title + ")",
                            figure)));
            card.findings.tables().forEach(table -> entries.add(new Gallery.Sheet(table)));
        }
        return entries;
    }

    private boolean hasWords() {
        return !findings.metrics().isEmpty()
                || !findings.verdicts().isEmpty()
                || !findings.notes().all().isEmpty();
    }

    private static void summarise(List<FindingCard> cards, Composite page) {
        Composite both = Widgets.grid(page, Math.min(2, cards.size()));
        ((GridLayout) both.getLayout()).makeColumnsEqualWidth = true;
        ((GridLayout) both.getLayout()).horizontalSpacing = 24;
        List<Composite> columns = new ArrayList<>();
        for (int i = 0; i < cards.size(); i++) {
            if (i < 2) {
                columns.add(Widgets.grid(both, 1));
                GridDataFactory.fillDefaults()
                        .align(SWT.FILL, SWT.BEGINNING)
                        .grab(true, false)
                        .hint(1, SWT.DEFAULT)
                        .applyTo(columns.getLast());
            }
            cards.get(i).fill(columns.get(i % 2));
        }
    }

    private void fill(Composite card) {
        if (!title.isEmpty()) {
            Widgets.heading(card, title);
        }
        findings.verdicts().forEach((name, word) -> {
            Label verdict = Widgets.paragraph(card, Spelling.inWords(name) + ": " + word);
            verdict.setFont(Widgets.font(0, SWT.BOLD));
            verdict.setToolTipText(Widgets.literal(name));
        });
        findings.notes()
                .all()
                .forEach(note -> Widgets.paragraph(card, note.text())
                        .setForeground(note.kind() == Notes.Kind.WARNING ? Colours.WARNING : null));
        Composite numbers = Widgets.grid(card, 2);
        ((GridLayout) numbers.getLayout()).horizontalSpacing = 14;
        ((GridLayout) numbers.getLayout()).verticalSpacing = 2;
        findings.metrics().forEach((name, value) -> {
            Metric metric = Metric.among(declared, name);
            Label label = Widgets.label(numbers, metric.label());
            label.setForeground(Colours.MUTED);
            label.setToolTipText(Widgets.literal((name + "\n" + metric.definition()).strip()));
            Widgets.paragraph(numbers, text(metric, value));
            // A bare no beside a verdict can seem to contradict it.
            if (metric.kind() == Metric.Kind.YES_OR_NO
                    && value == 0
                    && !metric.definition().isEmpty()
                    && !findings.verdicts().isEmpty()) {
                ((GridData) Widgets.hint(numbers, metric.definition()).getLayoutData()).horizontalSpan = 2;
            }
        });
    }

    private String text(Metric metric, double value) {
        if (Double.isNaN(value)) {
            return "undefined";
        }
        return switch (metric.kind()) {
            case YES_OR_NO -> value > 0 ? "yes" : "no";
            case SHARE -> Numbers.text(100 * value, DIGITS - 1) + "%";
            case COUNT -> Numbers.text(value);
            case AMOUNT -> (Numbers.text(value, DIGITS) + " " + scales.unit(metric.unit())).strip();
        };
    }
}
