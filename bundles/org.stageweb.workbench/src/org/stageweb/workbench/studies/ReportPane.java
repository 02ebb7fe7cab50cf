package org.stageweb.workbench.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Spelling;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Table;
import org.stageweb.api.study.Report;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.findings.Gallery;
import org.stageweb.workbench.plot.FigurePanel;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** What a study reports: its text, figures and tables, with buttons that adopt what it proposes. */
final class ReportPane {
    private static final int FIGURE_HEIGHT = 340;
    private static final int MOST_CELLS_IN_TEXT = 80;

    private final Supplier<Optional<ScenarioDocument>> document;
    private final Composite page;
    private final Composite proposals;
    private final Gallery gallery;

    /** @param document the scenario that proposals go into, while it is open */
    ReportPane(Composite parent, Supplier<Optional<ScenarioDocument>> document) {
        this.document = document;
        page = Widgets.page(parent, 0);
        if (parent.getLayout() instanceof GridLayout) {
            Widgets.filling(page);
        }
        proposals = Widgets.grid(page, 1);
        gallery = new Gallery(page);
        clear();
    }

    void clear() {
        Widgets.clear(proposals);
        Widgets.show(proposals, false);
        Widgets.show(gallery, false);
    }

    private void show(List<Gallery.Entry> entries) {
        Widgets.show(gallery, true);
        gallery.show(entries);
    }

    void showLive(Figure figure) {
        show(List.of(new Gallery.Picture("So far", figure)));
    }

    void show(StudyHead.Answered answered) {
        Report report = answered.report();
        List<Gallery.Entry> entries =
                new ArrayList<>(List.of(new Gallery.Page("Summary", text -> summarise(answered, text))));
        Map<String, Table> tables = new LinkedHashMap<>();
        for (Report.Part part : report.parts()) {
            if (part instanceof Report.Drawn drawn) {
                entries.add(picture(answered, drawn.figure()));
            } else if (part instanceof Report.Shown shown) {
                tables.putIfAbsent(shown.table().name(), shown.table());
            }
        }
        report.printed().forEach(table -> tables.putIfAbsent(table.name(), table));
        report.saved().forEach(table -> tables.putIfAbsent(table.name(), table));
        tables.values().forEach(table -> entries.add(new Gallery.Sheet(table)));
        entries.add(new Gallery.Page("Methods and assumptions", text -> methods(answered, text)));
        show(entries);
        answered.question().recipe().ifPresent(recipe -> offerAdoption(report, recipe));
        page.layout(true, true);
    }

    private void offerAdoption(Report report, Recipe recipe) {
        report.proposedWeb()
                .ifPresent(web -> adopter(
                        "Adopt the web",
                        "Puts it in the place of " + recipe.scenario().getWeb()
                                + ". Undo, in the web's editor, takes that back.",
                        open -> Adoption.ofWeb(open, recipe, web)));
        for (Report.Proposal proposal : report.proposals()) {
            List<String> values = proposal.values().entrySet().stream()
                    .map(value -> value.getKey() + " = " + rounded(value.getValue()))
                    .toList();
            adopter(
                    "Adopt the " + Spelling.inWords(proposal.name()).toLowerCase(Locale.ROOT) + " values",
                    (proposal.treatment().isEmpty()
                                            || recipe.scenario().getTreatments().size() < 2
                                    ? ""
                                    : "For " + proposal.treatment() + ": ")
                            + Notes.list(values),
                    open -> Adoption.ofValues(open, proposal));
        }
        Widgets.show(proposals, proposals.getChildren().length > 0);
    }

    private void adopter(String text, String what, Consumer<ScenarioDocument> adopt) {
        Composite row = Widgets.grid(proposals, 2);
        Widgets.button(
                row,
                Widgets.literal(text),
                () -> document.get()
                        .ifPresentOrElse(
                                adopt,
                                () -> Dialogs.error("The web or scenario of this study was closed. Open it again.")));
        Widgets.hint(row, what);
    }

    private static Gallery.Picture picture(StudyHead.Answered answered, Figure figure) {
        List<Report.Offer> offers = answered.report().offers().stream()
                .filter(offer -> Stream.concat(Stream.of(figure), figure.panels().stream())
                        .anyMatch(plot -> plot.title().equals(offer.figure())))
                .toList();
        return offers.isEmpty()
                ? new Gallery.Picture(figure.title(), figure)
                : new Gallery.Picture(figure.title() + " (click to run)", figure, Optional.of((plot, x, y) -> {
                    List<Report.Offer> here = offers.stream()
                            .filter(offer -> offer.figure().equals(plot.title())
                                    || offer.figure().equals(figure.title())
                                            && plot == figure.plots().getFirst())
                            .toList();
                    if (!here.isEmpty()) {
                        OfferedRuns.start(answered.question(), OfferedRuns.nearest(here, plot, x, y));
                    }
                }));
    }

    private static Stream<Notes.Note> notes(StudyHead.Answered answered, boolean warnings) {
        return Stream.concat(answered.notes().all().stream(), answered.report().notes().all().stream())
                .distinct()
                .filter(note -> note.kind() == Notes.Kind.WARNING == warnings);
    }

    private static void summarise(StudyHead.Answered answered, Composite text) {
        Report report = answered.report();
        Optional<Report.Part> first =
                report.parts().stream().filter(Report.Drawn.class::isInstance).findFirst();
        report.account().forEach(sentence -> Widgets.paragraph(text, sentence));
        Widgets.notes(
                text,
                notes(answered, true)
                        .filter(note -> !report.parts().contains(new Report.Paragraph(note.text(), true)))
                        .toList());
        for (Report.Part part : report.parts()) {
            switch (part) {
                case Report.Heading heading -> Widgets.heading(text, heading.text());
                case Report.Paragraph paragraph ->
                    Widgets.paragraph(text, paragraph.text())
                            .setForeground(paragraph.urgent() ? Colours.WARNING : null);
                case Report.Items items ->
                    Widgets.paragraph(
                            text,
                            items.items().stream().map(item -> "\u2022 " + item).collect(Collectors.joining("\n")));
                case Report.Drawn drawn
                when first.filter(drawn::equals).isPresent() -> inline(text, picture(answered, drawn.figure()));
                case Report.Drawn drawn ->
                    Widgets.hint(text, "See the figure \u201C" + drawn.figure().title() + "\u201D.");
                case Report.Shown shown
                when shown.table().rows().size() * shown.table().columns().size() <= MOST_CELLS_IN_TEXT ->
                    inline(text, shown.table());
                case Report.Shown shown ->
                    Widgets.hint(text, "See the table \u201C" + new Gallery.Sheet(shown.table()).title() + "\u201D.");
                case Report.Link link ->
                    answered.question()
                            .folder()
                            .ifPresent(folder -> Widgets.link(
                                    text, link.text(), () -> Commands.launch(folder.resolve(link.path()))));
            }
        }
    }

    private static void methods(StudyHead.Answered answered, Composite text) {
        Widgets.paragraph(text, answered.report().methods());
        Widgets.notes(text, notes(answered, false).toList());
        answered.report().references().forEach(reference -> Widgets.hint(text, reference));
    }

    static String rounded(String value) {
        return Numbers.parse(value).stream()
                .mapToObj(number -> Numbers.text(number, 4))
                .findFirst()
                .orElse(value);
    }

    private static void inline(Composite text, Gallery.Picture picture) {
        Composite box = Widgets.grid(text, 1);
        ((GridData) box.getLayoutData()).heightHint = FIGURE_HEIGHT;
        FigurePanel panel = new FigurePanel(box);
        panel.show(picture.figure(), true);
        panel.onClick(picture.clicked());
    }

    /** A column is one label, so a table costs few widgets. */
    private static void inline(Composite text, Table table) {
        Composite grid = Widgets.grid(text, table.columns().size());
        ((GridLayout) grid.getLayout()).horizontalSpacing = 16;
        ((GridLayout) grid.getLayout()).verticalSpacing = 0;
        table.columns().forEach(column -> Widgets.label(grid, column).setForeground(Colours.MUTED));
        IntStream.range(0, table.columns().size())
                .forEach(column -> Widgets.label(
                        grid,
                        table.rows().stream()
                                .map(row -> row.get(column).replace('\n', ' '))
                                .collect(Collectors.joining("\n"))));
    }
}
