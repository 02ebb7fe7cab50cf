package org.stageweb.api.solver;

/** The error allowed in one step for each slot: absolute + relative times the slot's size. */
public record Tolerance(double relative, double absolute) {}
