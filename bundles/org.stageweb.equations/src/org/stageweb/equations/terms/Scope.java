package org.stageweb.equations.terms;

/** What a quantity has one value for. */
public enum Scope {
    WEB,
    NODE,
    LINK
}
