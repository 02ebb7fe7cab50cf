package org.stageweb.equations.syntax;

/**
 * A stretch of a file's text.
 *
 * @param line from 1
 * @param column from 1
 */
public record Span(int offset, int length, int line, int column) {
    public static final Span START = new Span(0, 0, 1, 1);

    public int end() {
        return offset + length;
    }
}
