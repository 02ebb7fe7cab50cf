package org.stageweb.report;

/** Keeps users' text as text inside HTML and SVG. */
final class Markup {
    private Markup() {}

    /** Safe in element content and in quoted attributes. Characters that XML forbids become spaces. */
    static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(isAllowed(character) ? character : ' ');
            }
        });
        return safe.toString();
    }

    private static boolean isAllowed(int character) {
        return character == '\n'
                || character >= ' ' && character < 0xD800
                || character >= 0xE000 && character < 0xFFFE
                || character > 0xFFFF;
    }
}
