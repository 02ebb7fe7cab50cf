package org.stageweb.workbench.help;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Colours;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** Shows a page of the manual, whose links can be followed. */
public final class ArticlePane {
    private static final int NEAR = 600;

    private final StyledText text;
    private Article shown = new Article("", "", List.of());

    /** @param parent has a grid layout */
    public ArticlePane(Composite parent) {
        text = Widgets.filling(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        text.setMargins(10, 6, 10, 6);
        text.setLineSpacing(2);
        text.setCaret(null);
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(text.getDisplay()
                        .getSystemCursor(link(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_IBEAM)));
        text.addListener(
                SWT.MouseUp,
                event -> link(event).filter(_ -> text.getSelectionCount() == 0).ifPresent(this::follow));
    }

    private Optional<String> link(Event event) {
        int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
        return shown.marks().stream()
                .filter(mark -> mark.style() == Article.Style.LINK && mark.start() <= offset && offset < mark.end())
                .map(Article.Mark::target)
                .findFirst();
    }

    private void follow(String target) {
        if (target.startsWith("http")) {
            Program.launch(target);
            return;
        }
        String[] parts = target.split("#", 2);
        Path page = Manual.folder().resolve(shown.name());
        Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
        if (!Files.exists(file)) {
            Dialogs.inform(parts[0] + " is in StageWeb's source code, and not in this installation.");
        } else if (FileNames.endsWith(file, ".md")) {
            ManualView.show(
                    manual -> manual.at(
                            FileNames.relative(Manual.folder(), file) + (parts.length > 1 ? "#" + parts[1] : "")),
                    "",
                    "");
        } else {
            Commands.launch(file);
        }
    }

    /** Shows a section from its heading, or from the first place where a word stands in it. */
    public void show(Article.Section section, String word) {
        show(section.article());
        Matcher line = Pattern.compile("^" + Pattern.quote(word) + "$", Pattern.MULTILINE)
                .matcher(section.text());
        int found = word.isEmpty()
                ? -1
                : line.find()
                        ? line.start()
                        : section.text().toLowerCase(Locale.ROOT).indexOf(word.toLowerCase(Locale.ROOT));
        int start = section.start() + Math.max(0, found);
        text.setSelection(start, found < 0 ? start : start + word.length());
        // Lines have no heights before the pane has a width.
        Background.onUiThread(() -> {
            if (!text.isDisposed() && shown == section.article()) {
                // A word near the top of its section is shown with the heading.
                text.setTopIndex(text.getLineAtOffset(start - section.start() < NEAR ? section.start() : start));
            }
        });
    }

    public void show(Article article) {
        if (article.equals(shown)) {
            shown = article;
            return;
        }
        shown = article;
        text.setText(article.text());
        text.setStyleRanges(ranges(article));
    }

    /** Marks nest, and the widget wants ranges that do not. So each stretch between two ends gets all that cover it. */
    private static StyleRange[] ranges(Article article) {
        TreeMap<Integer, StyleRange> ranges = new TreeMap<>();
        article.marks()
                .forEach(mark ->
                        IntStream.of(mark.start(), mark.end()).forEach(end -> ranges.put(end, new StyleRange())));
        for (Article.Mark mark : article.marks()) {
            ranges.subMap(mark.start(), mark.end()).forEach((start, range) -> {
                range.start = start;
                range.length = ranges.higherKey(start) - start;
                apply(mark.style(), range);
            });
        }
        return ranges.values().stream().filter(range -> range.length > 0).toArray(StyleRange[]::new);
    }

    private static void apply(Article.Style style, StyleRange range) {
        switch (style) {
            case TITLE -> range.font = Widgets.font(3, SWT.BOLD);
            case HEADING -> {
                range.font = Widgets.font(1, SWT.BOLD);
                range.foreground = Colours.ACCENT;
            }
            case STRONG -> range.font = Widgets.font(0, SWT.BOLD);
            case EMPHASIS -> range.font = Widgets.font(0, SWT.ITALIC);
            case CODE ->
                range.font = range.font != null
                        ? range.font
                        : JFaceResources.getResources()
                                .create(JFaceResources.getTextFontDescriptor().increaseHeight(-1));
            case MUTED -> range.foreground = Colours.MUTED;
            case LINK -> {
                range.underline = true;
                range.foreground = Colours.ACCENT;
            }
        }
    }
}
