package org.stageweb.api.equilibrium;

/** A complex number: the rate at which a small disturbance grows and turns, or the factor by which a period does it. */
public record Eigenvalue(double real, double imaginary) {
    /** The distance from 0. */
    public double modulus() {
        return StrictMath.hypot(real, imaginary);
    }
}
