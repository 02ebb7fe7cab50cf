package org.stageweb.continuation.branch;

/**
 * Why a curve ends.
 *
 * @param premature whether it could not be followed to a natural end
 */
public record Ending(String reason, boolean premature) {
    static final Ending RANGE = new Ending("the range ends", false);
    static final Ending CLOSED = new Ending("it closes on itself", false);
    static final Ending MEETS = new Ending("it meets another branch", false);

    static Ending because(String reason) {
        return new Ending(reason, true);
    }

    /** Where no step converges. The fault is the model's own message, if there was one. */
    static Ending stuck(String fault) {
        return because(
                fault.isEmpty()
                        ? "no step converges, as where the rates jump or the solutions are not isolated"
                        : fault);
    }
}
