package org.stageweb.api.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a study is asked about. Only StageWeb implements it. Treatments, sweeps, replicates and observations that the
 * scenario has and the study never asks for are named to the user as unused.
 */
public interface Inquiry {
    /**
     * One treatment at one point of the scenario's sweeps or list of points.
     *
     * @param point the values there, by address
     */
    record Condition(String treatment, Map<String, String> point, Setup setup) {}

    /**
     * A table of observed series that the scenario names.
     *
     * @param settings how to read it, by key
     */
    record Observations(Path file, Map<String, String> settings) {}

    /** The run of the scenario, under its first treatment if it has any. */
    Setup setup();

    /** The run under each treatment, in order. A scenario without treatments has one, {@code baseline}. */
    Map<String, Setup> treatments();

    /** Each treatment at each point. */
    List<Condition> conditions();

    /** The number of replicates asked for. */
    int replicates();

    /** The seed of all chance. */
    long seed();

    /** The scenario's tables of observed series. */
    List<Observations> observations();

    /** The file that a value with the meaning {@code FILE} or {@code MODEL} names, or its copy from {@code run.json}. */
    Path file(String value);

    /**
     * The values that the user set for the whole scenario, by address. One that the scenario's own run does not know
     * is bad input unless the study asks for these before its first task, as one that tries other models does.
     */
    Map<String, String> values();

    /** Runs the study's tasks. */
    Evaluator evaluator();
}
