package org.stageweb.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.run.Figure;

/** Builds one HTML file that needs no network and runs no script. Users' strings are shown as text. */
public final class HtmlReport {
    private static final String STYLE = """
            body { font: 16px/1.5 system-ui, Helvetica, Arial, sans-serif; color: #222; background: #fff;
              max-width: 1180px; margin: 2em auto; padding: 0 1.2em; overflow-wrap: break-word; }
            h1 { font-size: 1.8em; line-height: 1.2; }
            h2 { font-size: 1.3em; margin-top: 1.8em; border-bottom: 1px solid #ddd; }
            h3 { font-size: 1.05em; margin: 1.5em 0 0.4em; }
            p, li { max-width: 50em; }
            .warning { border-left: 4px solid #d55e00; background: #fdf3ec; padding: 0.5em 1em; }
            .figures { display: flex; flex-wrap: wrap; gap: 1.2em 2em; margin: 1em 0; }
            figure { margin: 0; width: 560px; max-width: 100%; break-inside: avoid; }
            figure.wide { width: 1120px; }
            svg { max-width: 100%; height: auto; }
            figcaption { font-size: 0.85em; color: #555; }
            .table { overflow-x: auto; margin: 0.8em 0; }
            table { border-collapse: collapse; font-size: 0.88em; border-block: 1.5px solid #222; }
            th { border-bottom: 1px solid #222; }
            th, td { padding: 0.22em 0.75em; text-align: left; vertical-align: top; }
            tbody tr:nth-child(even) { background: #f5f6f7; }
            .number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
            pre { background: #f5f6f7; padding: 0.8em; overflow-x: auto; font-size: 0.85em; }
            summary { cursor: pointer; color: #0072b2; margin: 0.5em 0; }
            a { color: #0072b2; }
            """;

    /** A number, or numbers such as an estimate with its interval. */
    private static final Pattern NUMERIC = Pattern.compile("(NA|Inf|to|n =|yes|no bounds|no|[-+−–\\d.,e%()\\[\\] ])*+");

    private final String title;
    private final StringBuilder body = new StringBuilder();
    private int figureCount;
    private boolean numbered = true;

    public HtmlReport(String title) {
        this.title = title;
        element("h1", title);
    }

    /** For figures whose titles carry a paper's numbers. */
    public HtmlReport withoutFigureNumbers() {
        numbered = false;
        return this;
    }

    public HtmlReport heading(String text) {
        return element("h2", text);
    }

    public HtmlReport subheading(String text) {
        return element("h3", text);
    }

    /** Adds a paragraph, unless the text is blank. */
    public HtmlReport paragraph(String text) {
        return text.isBlank() ? this : element("p", text);
    }

    /** A paragraph that the reader must not miss. */
    public HtmlReport warning(String text) {
        return markup("<p class=\"warning\">" + Markup.escape(text) + "</p>");
    }

    /** Text with its line breaks kept, such as a command. */
    public HtmlReport code(String text) {
        return element("pre", text);
    }

    /** Equations as a model's language typeset them. This alone is taken as markup. */
    public HtmlReport mathMl(String equations) {
        return markup("<div class=\"table\">" + equations + "</div>");
    }

    /** A link to a file beside the report, by its relative path with forward slashes. */
    public HtmlReport link(String text, String path) {
        return links(Map.of(text, path));
    }

    /** Links in one line: their paths by their texts. */
    public HtmlReport links(Map<String, String> paths) {
        return markup(paths.entrySet().stream()
                .map(link -> "<a href=\"./"
                        + URLEncoder.encode(link.getValue(), StandardCharsets.UTF_8)
                                .replace("+", "%20")
                                .replace("%2F", "/")
                        + "\">" + Markup.escape(link.getKey()) + "</a>")
                .collect(Collectors.joining(" · ", "<p>", "</p>")));
    }

    public HtmlReport list(List<String> items) {
        if (!items.isEmpty()) {
            markup("<ul>");
            items.forEach(item -> element("li", item));
            markup("</ul>");
        }
        return this;
    }

    /** Columns that hold only numbers are set flush right. Cells are shown as given, so round them first. */
    public HtmlReport table(List<String> columns, List<List<String>> rows) {
        return table(columns, rows, List.of());
    }

    /** @param tips the tooltips of the first rows, such as the keys behind their labels */
    public HtmlReport table(List<String> columns, List<List<String>> rows, List<String> tips) {
        List<String> classes = IntStream.range(0, columns.size())
                .mapToObj(column -> rows.stream()
                                .allMatch(
                                        row -> NUMERIC.matcher(row.get(column)).matches())
                        ? " class=\"number\""
                        : "")
                .toList();
        markup("<div class=\"table\"><table><thead>");
        row("th", columns, classes, "");
        markup("</thead><tbody>");
        IntStream.range(0, rows.size())
                .forEach(i -> row("td", rows.get(i), classes, i < tips.size() ? tips.get(i) : ""));
        return markup("</tbody></table></div>");
    }

    private void row(String tag, List<String> cells, List<String> classes, String tip) {
        body.append(tip.isEmpty() ? "<tr>" : "<tr title=\"" + Markup.escape(tip) + "\">");
        for (int column = 0; column < classes.size(); column++) {
            body.append("<" + tag + classes.get(column) + ">" + Markup.escape(cells.get(column)) + "</" + tag + ">");
        }
        markup("</tr>");
    }

    public HtmlReport figure(Figure figure) {
        return figures(List.of(figure));
    }

    /** Numbered figures with their captions, side by side where the page is wide enough. */
    public HtmlReport figures(List<Figure> figures) {
        return pictures(figures.stream().map(Page::of).toList());
    }

    /** As {@link #figures}, for anything that is drawn. A picture's description is its caption. */
    public HtmlReport pictures(List<Drawing> pictures) {
        markup("<div class=\"figures\">");
        for (Drawing picture : pictures) {
            figureCount++;
            markup((picture.width() > 1.4 * Page.COLUMN ? "<figure class=\"wide\">" : "<figure>") + Svg.of(picture)
                    + "<figcaption>" + (numbered ? "<b>Figure " + figureCount + ".</b> " : "")
                    + Markup.escape(picture.description().isEmpty() ? picture.title() : picture.description())
                    + "</figcaption></figure>");
        }
        return markup("</div>");
    }

    /** The number of the last figure. */
    public int figureCount() {
        return figureCount;
    }

    /** A part that stays folded until the reader clicks its label. */
    public HtmlReport folded(String label, Consumer<HtmlReport> content) {
        markup("<details>").element("summary", label);
        content.accept(this);
        return markup("</details>");
    }

    private HtmlReport element(String tag, String text) {
        return markup("<" + tag + ">" + Markup.escape(text) + "</" + tag + ">");
    }

    private HtmlReport markup(String html) {
        body.append(html).append('\n');
        return this;
    }

    public String toHtml() {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """ + "<title>" + Markup.escape(title) + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n"
                + body + "</body>\n</html>\n";
    }

    /** Writes the page, atomically. */
    public void write(Path file) {
        AtomicFiles.writeText(file, out -> out.write(toHtml()));
    }
}
