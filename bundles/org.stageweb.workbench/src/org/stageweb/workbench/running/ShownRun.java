package org.stageweb.workbench.running;

import java.nio.file.Path;
import java.util.Optional;
import org.stageweb.engine.RunResult;

/**
 * The run that the plot, the findings and the diagram show.
 *
 * @param webFile the file of its web, unless a generator made that
 * @param live whether it is a quick preview, with a loose tolerance and no analyses
 */
public record ShownRun(String title, Optional<Path> webFile, RunResult result, boolean live) {}
