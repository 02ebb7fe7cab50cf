package org.stageweb.workbench.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Sets a page of the manual as an {@link Article}. A table becomes an entry for each row, which fits a narrow pane. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final StringBuilder text = new StringBuilder();
    private final List<Article.Mark> marks = new ArrayList<>();
    private List<String> columns = List.of();

    private Markdown() {}

    static Article read(String name, String source) {
        Markdown page = new Markdown();
        page.children(PARSER.parse(source));
        return new Article(name, page.text.toString(), List.copyOf(page.marks));
    }

    private static List<Node> within(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private void children(Node parent) {
        within(parent).forEach(this::block);
    }

    private void block(Node node) {
        switch (node) {
            case Heading heading -> {
                mark(heading.getLevel() == 1 ? Article.Style.TITLE : Article.Style.HEADING, "", () -> children(node));
                text.append("\n\n");
            }
            case Paragraph _ -> {
                children(node);
                text.append(node.getParent() instanceof ListItem ? "\n" : "\n\n");
            }
            case IndentedCodeBlock code -> code(code.getLiteral() + "\n");
            case FencedCodeBlock code -> code(code.getLiteral() + "\n");
            case ListItem _ -> {
                text.append(
                        node.getParent() instanceof OrderedList list
                                ? within(list).indexOf(node) + 1 + ". "
                                : "\u2022 ");
                children(node);
            }
            case ListBlock _, TableBlock _ -> {
                children(node);
                text.append('\n');
            }
            case TableHead _ ->
                columns = within(node.getFirstChild()).stream()
                        .map(Markdown::plain)
                        .toList();
            case TableRow _ -> row(within(node));
            default -> inline(node);
        }
    }

    private void inline(Node node) {
        switch (node) {
            case Text words -> text.append(words.getLiteral());
            case Code code -> code(code.getLiteral());
            case SoftLineBreak _ -> text.append(' ');
            case HardLineBreak _ -> text.append('\n');
            case StrongEmphasis _ -> mark(Article.Style.STRONG, "", () -> children(node));
            case Emphasis _ -> mark(Article.Style.EMPHASIS, "", () -> children(node));
            case Link link -> mark(Article.Style.LINK, link.getDestination(), () -> children(node));
            case Image picture ->
                mark(
                        Article.Style.LINK,
                        picture.getDestination(),
                        () -> text.append("Picture: ").append(plain(node)));
            default -> children(node);
        }
    }

    private void row(List<Node> cells) {
        mark(Article.Style.STRONG, "", () -> children(cells.getFirst()));
        for (int index = 1; index < cells.size(); index++) {
            if (cells.get(index).getFirstChild() != null) {
                String label = cells.size() > 2 && !columns.get(index).isEmpty() ? columns.get(index) + ": " : "";
                text.append(cells.size() > 2 ? "\n      " : ": ");
                mark(Article.Style.MUTED, "", () -> text.append(label));
                children(cells.get(index));
            }
        }
        text.append('\n');
    }

    private static String plain(Node node) {
        Markdown part = new Markdown();
        part.children(node);
        return part.text.toString();
    }

    private void code(String literal) {
        mark(Article.Style.CODE, "", () -> text.append(literal));
    }

    /** An outer mark comes before those within it. */
    private void mark(Article.Style style, String target, Runnable content) {
        int start = text.length();
        int place = marks.size();
        content.run();
        marks.add(place, new Article.Mark(start, text.length(), style, target));
    }
}
