package org.stageweb.experiment;

import java.util.Optional;
import org.stageweb.api.study.Report;
import org.stageweb.experiment.results.Results;

/**
 * What a sitting ends with.
 *
 * @param results for an experiment, its runs
 * @param report for any other study, what it says; empty for a shard
 */
public record Conclusion(Optional<Results> results, Optional<Report> report) {}
