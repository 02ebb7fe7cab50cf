package org.stageweb.equations.syntax;

import java.util.Collection;
import org.stageweb.api.InputException;
import org.stageweb.api.Spelling;

/** A fault at a place in a file. It ends the reading of its statement only, so that an editor can mark them all. */
public final class Mistake extends RuntimeException {
    private final Span span;

    public Mistake(Span span, String cause) {
        super(cause, null, false, false);
        this.span = span;
    }

    /** An unknown word, with the nearest known one. */
    public static Mistake unknown(Span span, String what, String typed, Collection<String> known) {
        return new Mistake(span, Spelling.unknown(what, typed, known).getMessage());
    }

    public Span span() {
        return span;
    }

    /** The place and the cause. */
    public String sentence() {
        return "line " + span.line() + ", column " + span.column() + ": " + getMessage();
    }

    public InputException in(String file) {
        return new InputException(file + ", " + sentence());
    }
}
