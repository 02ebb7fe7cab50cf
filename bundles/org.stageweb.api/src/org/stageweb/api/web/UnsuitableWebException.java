package org.stageweb.api.web;

import org.stageweb.api.InputException;

/** A stage structure cannot be applied to this web, though it might to another from the same generator. */
public class UnsuitableWebException extends InputException {
    /**
     * A refusal of this web.
     *
     * @param condition what the web lacks, in words that stand alone
     */
    public UnsuitableWebException(String condition) {
        super(condition);
    }
}
