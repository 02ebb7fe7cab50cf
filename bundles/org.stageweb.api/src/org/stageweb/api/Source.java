package org.stageweb.api;

/**
 * Where a default value comes from. Users see it beside the value.
 *
 * @param origin how firm the value is
 * @param detail the publication, or the reason for the choice
 */
public record Source(Origin origin, String detail) {
    /** How firm a value is. Agreement with a paper confirms nothing where a value was fitted or reconstructed. */
    public enum Origin {
        /** See {@link Source#paper}. */
        PAPER("paper"),
        /** See {@link Source#recovered}. */
        RECOVERED("recovered"),
        /** See {@link Source#ourChoice}. */
        OUR_CHOICE("our choice"),
        /** See {@link Source#fitted}. */
        FITTED("fitted"),
        /** See {@link Source#reconstructed}. */
        RECONSTRUCTED("reconstructed");

        private final String label;

        Origin(String label) {
            this.label = label;
        }

        /** The words that users see. */
        public String label() {
            return label;
        }
    }

    /** Printed in the named paper. */
    public static Source paper(String citation) {
        return new Source(Origin.PAPER, citation);
    }

    /** Found outside the paper's text, such as in its authors' code. */
    public static Source recovered(String where) {
        return new Source(Origin.RECOVERED, where);
    }

    /** Chosen by the plug-in's author, for the reason given. */
    public static Source ourChoice(String reason) {
        return new Source(Origin.OUR_CHOICE, reason);
    }

    /** Chosen so that results come near published ones. */
    public static Source fitted(String how) {
        return new Source(Origin.FITTED, how);
    }

    /** Part of equations that had to be rebuilt from a description. */
    public static Source reconstructed(String how) {
        return new Source(Origin.RECONSTRUCTED, how);
    }

    @Override
    public String toString() {
        return detail.isEmpty() ? origin.label() : origin.label() + ": " + detail;
    }
}
