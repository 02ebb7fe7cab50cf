package org.stageweb.workbench.plot;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.MenuItem;
import org.stageweb.api.Notes;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Table;
import org.stageweb.report.Print;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** Saves a figure as its numbers or as a picture. */
public final class FigureExport {
    static final String HELP = "Make a figure for print, or export as PDF, SVG, PNG or CSV";

    private FigureExport() {}

    /** Drops a menu of the dialog for print, and of the formats at the usual size. */
    static void offer(Control owner, Figure figure, Consumer<Appendable> csv, Runnable print) {
        Widgets.popUp(owner, menu -> {
            Widgets.item(menu, PrintDialog.TITLE + "\u2026", print);
            new MenuItem(menu, SWT.SEPARATOR);
            for (String format : Print.FORMATS) {
                boolean numbers = "csv".equals(format);
                Widgets.item(
                        menu,
                        (numbers ? "Numbers as " : "Picture as ") + format.toUpperCase(Locale.ROOT) + "\u2026",
                        () -> ask(
                                figure.title(),
                                numbers
                                        ? (file, _) -> AtomicFiles.writeText(file, csv::accept)
                                        : (file, notes) -> Print.usual(figure).write(figure, file, notes),
                                format));
            }
        });
    }

    public static void export(Table table) {
        ask(
                table.name(),
                (file, _) -> AtomicFiles.writeText(file, out -> {
                    CsvWriter csv = new CsvWriter(out);
                    csv.row(table.columns());
                    table.rows().forEach(csv::row);
                }),
                "csv");
    }

    /** Asks for a file, writes it in a job, and tells what there is to know of it. */
    static void ask(String title, BiConsumer<Path, Notes> write, String... endings) {
        Path suggestion = FileNames.unused(UserState.get().workFolder(), FileNames.slug(title), "." + endings[0]);
        Dialogs.saveFile("Export", suggestion, endings)
                .ifPresent(file -> Background.run(
                        "Exporting " + FileNames.name(file),
                        () -> {
                            Notes notes = new Notes();
                            write.accept(file, notes);
                            return notes.all();
                        },
                        notes -> {
                            if (!notes.isEmpty()) {
                                Dialogs.inform(notes.stream()
                                        .map(note -> Widgets.sentence(note.text()))
                                        .collect(Collectors.joining("\n")));
                            }
                        }));
    }
}
