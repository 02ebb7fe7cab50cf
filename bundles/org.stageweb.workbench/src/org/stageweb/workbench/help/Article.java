package org.stageweb.workbench.help;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A page of the manual as plain text with marked stretches.
 *
 * @param name its path within the manual, such as {@code models/atn.md}
 */
public record Article(String name, String text, List<Mark> marks) {
    /** How a stretch is set. */
    public enum Style {
        TITLE,
        HEADING,
        STRONG,
        EMPHASIS,
        CODE,
        MUTED,
        LINK
    }

    /** @param target for a link, where it leads */
    public record Mark(int start, int end, Style style, String target) {}

    /** A stretch of a page from one heading to the next. */
    public record Section(Article article, String heading, int start, int end) {
        public String text() {
            return article.text().substring(start, end);
        }

        /** What stands after the # in a link to it. */
        String anchor() {
            return heading.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
        }
    }

    /** Text that is shown as it is, in letters of one width. */
    public static Article ofCode(String name, String code) {
        return new Article(name, code, List.of(new Mark(0, code.length(), Style.CODE, "")));
    }

    public String title() {
        return text.lines().findFirst().orElse(name);
    }

    public List<Section> sections() {
        List<Mark> headings = marks.stream()
                .filter(mark -> mark.style() == Style.TITLE || mark.style() == Style.HEADING)
                .toList();
        return IntStream.range(0, headings.size())
                .mapToObj(index -> {
                    Mark heading = headings.get(index);
                    return new Section(
                            this,
                            text.substring(heading.start(), heading.end()),
                            heading.start(),
                            index + 1 < headings.size()
                                    ? headings.get(index + 1).start()
                                    : text.length());
                })
                .toList();
    }
}
