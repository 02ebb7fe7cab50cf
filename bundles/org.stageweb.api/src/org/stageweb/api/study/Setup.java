package org.stageweb.api.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Event;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Metric;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Web;

/**
 * A run that has not been made yet. Immutable and safe on any thread: each change returns a copy. Only StageWeb
 * implements it. An {@link Address} that matches nothing, or a value out of range, is an {@link InputException}.
 */
public interface Setup {
    /**
     * The model as the events leave it.
     *
     * @param harvestRates per capita, by node
     */
    record Ending(Dynamics dynamics, double[] harvestRates) {}

    /** Sets the value at an address, as {@code --set} does. */
    Setup set(String address, String value);

    /** Sets the number at an address. */
    default Setup set(String address, double value) {
        return set(address, Numbers.text(value));
    }

    /** Whether an address matches something. */
    boolean knows(String address);

    /** What an address accepts, with its label and unit. */
    Parameter<?> declaration(String address);

    /** The number at an address, typed or derived; NaN if it has none, or its matches differ. A factor is 1 at first. */
    double value(String address);

    /** An address for each match that the model uses: {@code m[*]} gives {@code m[Algae]}, {@code m[Perch]} and so on. */
    List<String> expand(String address);

    /** Every address that has a number: the parameters, then the traits of each node and link. */
    List<String> addresses();

    /** The web as the user gave it; empty where a generator draws it. */
    Optional<Web> givenWeb();

    /** The web that the model gets: drawn, structured, and with the traits that were set by address. */
    Web web(Notes notes);

    /** The model. */
    Model model();

    /** The model's id. */
    String modelId();

    /** The model's title. */
    String modelName();

    /** The model's settings. */
    Settings modelSettings();

    /** The model's units, and the length of the run where {@code until} is not set. */
    Model.Scales scales();

    /** The values that were given, by address, those of events included. */
    Map<String, String> givenValues();

    /** The same on another web. Traits that were set by address are set again. */
    Setup withWeb(Web web);

    /** The same on a web that came from {@link #web}: with no stage structure, and no trait set again. */
    Setup withFinishedWeb(Web web);

    /** The same under another model, by id or file, at its defaults. */
    Setup withModel(String id);

    /** The same under another solver. */
    Setup withSolver(String id);

    /** The same with another stage structure, or with {@code none}. */
    Setup withStructure(String id);

    /**
     * With one more event.
     *
     * @param name by which its parameters are addressed; may be empty
     */
    Setup withEvent(String id, String name, Map<String, String> values);

    /** Without events. */
    Setup withoutEvents();

    /** The events, each with its settings. */
    List<Map.Entry<Event, Settings>> events();

    /** With this analysis too, unless it has it. */
    Setup withAnalysis(String id);

    /** Without analyses. */
    Setup withoutAnalyses();

    /** With the analysis that reports a metric, if one is needed and missing. */
    Setup withMetric(String name);

    /** Replicate {@code number} (from 1) of the same seed. At first it is replicate 1. */
    Setup replicate(int number);

    /** Starts from this state, by node of the model's web. */
    Setup from(double[] state);

    /** Ends at the last of these times, with an output row at each and at no other. They rise, from 0 or later. */
    Setup at(double[] times);

    /** The model set up, without running it. Its web shows the derived traits. */
    Dynamics prepare(Notes notes);

    /** Acts out the events up to the end of the run, or just past a time, without solving any equation. */
    Ending atEnd(OptionalDouble time);

    /**
     * Runs it, without analyses.
     *
     * @throws RunFailure if the solver fails
     */
    Trajectory run();

    /** Runs it with its analyses. The findings get their results, those that every run has, and the run's notes. */
    Trajectory run(Findings findings);

    /** Adds what the analyses find in a finished run, and the metrics that every run has. */
    void analyse(Trajectory run, Findings findings);

    /** A metric of a finished run: one of the findings, or one of a node or species such as {@code mean_biomass[Pike]}. */
    double measure(String metric, Trajectory run, Findings findings);

    /** The declaration of a metric. */
    Metric metric(String name);

    /** The declared metrics: those of every run, of the analyses, and of each node and species. */
    List<Metric> metrics();

    /** A sentence for a report's methods, that names the web, the model, the events and the solver. */
    String description();
}
