package org.stageweb.edit.sheet;

/** What a cell of a {@link Sheet} shows, and where that comes from. */
public record Cell(String text, Origin origin) {
    /** Where a value comes from. Each looks different. */
    public enum Origin {
        /** Stored in the file. */
        TYPED,
        /** Worked out by the model, or a default. Typing over it stores a value. */
        DERIVED,
        /** Stored in the file, but chosen by a calibration or a balance, which may choose it again. */
        CALIBRATED,
        /** The selected objects disagree. */
        MIXED,
        /** It cannot be edited. */
        FIXED
    }

    static Cell typed(String text) {
        return new Cell(text, Origin.TYPED);
    }

    static Cell fixed(String text) {
        return new Cell(text, Origin.FIXED);
    }

    static Cell typedOr(String typed, String derived) {
        return typed.isEmpty() ? new Cell(derived, Origin.DERIVED) : typed(typed);
    }

    /** The text to edit or copy. A derived value gives none, so that it never turns into a typed one unnoticed. */
    public String ownText() {
        return origin == Origin.TYPED || origin == Origin.FIXED ? text : "";
    }
}
