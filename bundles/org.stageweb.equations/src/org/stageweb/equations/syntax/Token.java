package org.stageweb.equations.syntax;

/**
 * One word or sign.
 *
 * @param text without quotes or square brackets; for a {@link Kind#BAD} token, what is wrong
 */
public record Token(Kind kind, String text, Span span) {
    public enum Kind {
        NAME,
        NUMBER,
        SIGN,
        TEXT,
        UNIT,
        /** The id of a model, which may hold hyphens. */
        ID,
        COMMENT,
        BAD,
        END
    }

    /** Whether it is this word or sign. */
    public boolean is(String word) {
        return (kind == Kind.NAME || kind == Kind.SIGN) && text.equals(word);
    }

    String shown() {
        return switch (kind) {
            case END -> "the end of the statement";
            case TEXT -> "a quoted text";
            case UNIT -> "a unit in square brackets";
            default -> "'" + text + "'";
        };
    }
}
