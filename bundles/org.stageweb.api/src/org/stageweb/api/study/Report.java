package org.stageweb.api.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Table;
import org.stageweb.api.web.Web;

/**
 * All that a study has to say, as data. StageWeb makes of it the results folder with {@code report.html}, the output of
 * the command, and the page in the workbench. Every string is shown as text.
 */
public final class Report {
    /** A piece of the page. */
    public sealed interface Part {}

    /** The title of a section. */
    public record Heading(String text) implements Part {}

    /** A paragraph; an urgent one must not be missed. */
    public record Paragraph(String text, boolean urgent) implements Part {}

    /** A list of sentences. */
    public record Items(List<String> items) implements Part {}

    /** A table for people, with its cells as they are to be shown. */
    public record Shown(Table table) implements Part {}

    /** A figure. */
    public record Drawn(Figure figure) implements Part {}

    /** A link to a file, by its path from the results folder. */
    public record Link(String text, String path) implements Part {}

    /**
     * Values that the user may adopt.
     *
     * @param name the results folder gets {@code name.scenario}, ready to run
     * @param setup the run with those values
     * @param values by address
     * @param observations for that scenario to name, if not those of the one that was studied
     * @param treatment the scenario's treatment that the values are for; empty for its first
     */
    public record Proposal(
            String name,
            Setup setup,
            Map<String, String> values,
            List<Inquiry.Observations> observations,
            String treatment) {
        /** For the scenario's first treatment. */
        public Proposal(String name, Setup setup, Map<String, String> values, List<Inquiry.Observations> observations) {
            this(name, setup, values, observations, "");
        }

        /** With the observations of the scenario that was studied. */
        public Proposal(String name, Setup setup, Map<String, String> values) {
            this(name, setup, values, List.of());
        }
    }

    /**
     * A run that starts when the user clicks near a point of a figure.
     *
     * @param figure the figure's title
     * @param values by address
     * @param state by node of the model's web
     */
    public record Offer(String figure, double x, double y, Map<String, String> values, double[] state) {}

    private String title = "";
    private final List<String> account = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Table> saved = new ArrayList<>();
    private final List<Table> printed = new ArrayList<>();
    private final List<String> methods = new ArrayList<>();
    private final List<String> references = new ArrayList<>();
    private final List<Proposal> proposals = new ArrayList<>();
    private final List<Offer> offers = new ArrayList<>();
    private final Answer answer = new Answer();
    private final Notes notes = new Notes();
    private Optional<Web> web = Optional.empty();

    /** An empty report. StageWeb makes one for a study; a test can too. */
    public Report() {}

    /** Sets the title. By default it is the scenario's, or the study's name. */
    public void title(String text) {
        title = text;
    }

    /** Adds a sentence to the short account, which the command prints and the page opens with. */
    public void say(String sentence) {
        account.add(sentence);
    }

    /** Starts a section. */
    public void heading(String text) {
        parts.add(new Heading(text));
    }

    /** Adds a paragraph, unless the text is blank. */
    public void paragraph(String text) {
        if (!text.isBlank()) {
            parts.add(new Paragraph(text, false));
        }
    }

    /** Adds a paragraph that the reader must not miss. Use {@link #notes()} for what the command should print too. */
    public void warning(String text) {
        parts.add(new Paragraph(text, true));
    }

    /** Adds a list, unless it is empty. */
    public void list(List<String> items) {
        if (!items.isEmpty()) {
            parts.add(new Items(List.copyOf(items)));
        }
    }

    /** Shows a table on the page. Round its numbers first. */
    public void show(Table table) {
        parts.add(new Shown(table));
    }

    /** Shows a figure on the page, and saves it under {@code figures}. */
    public void show(Figure figure) {
        parts.add(new Drawn(figure));
    }

    /** Adds a link to a file, by its path from the results folder. */
    public void link(String text, String path) {
        parts.add(new Link(text, path));
    }

    /** Saves a table in the results folder as CSV, under its name. */
    public void save(Table table) {
        saved.add(table);
    }

    /** Has the command print a table: in columns after the account, or as CSV alone if there is no account. */
    public void print(Table table) {
        printed.add(table);
    }

    /** Adds to the methods paragraph. */
    public void method(String sentences) {
        methods.add(sentences);
    }

    /** Adds a publication to the references. */
    public void cite(String reference) {
        references.add(reference);
    }

    /** Proposes a changed web, which the workbench adopts in one step. */
    public void propose(Web changed) {
        web = Optional.of(changed);
    }

    /** Proposes values, which the workbench adopts in one step. */
    public void propose(Proposal proposal) {
        proposals.add(proposal);
    }

    /** Offers a run at a point of a figure. */
    public void offer(Offer offer) {
        offers.add(offer);
    }

    /** What {@code --json} prints, to fill in or read. The results folder keeps it as {@code answer.json}. */
    public Answer answer() {
        return answer;
    }

    /** What was assumed, and what looks wrong. The command prints these on standard error, and the page lists them. */
    public Notes notes() {
        return notes;
    }

    /** The title; empty if none was set. */
    public String title() {
        return title;
    }

    /** The sentences of the short account. */
    public List<String> account() {
        return List.copyOf(account);
    }

    /** The pieces of the page, in order. */
    public List<Part> parts() {
        return List.copyOf(parts);
    }

    /** The tables to be saved. */
    public List<Table> saved() {
        return List.copyOf(saved);
    }

    /** The tables to be printed. */
    public List<Table> printed() {
        return List.copyOf(printed);
    }

    /** The methods paragraph. */
    public String methods() {
        return String.join(" ", methods);
    }

    /** The references, each once. */
    public List<String> references() {
        return references.stream().distinct().toList();
    }

    /** The web that was proposed, if any. */
    public Optional<Web> proposedWeb() {
        return web;
    }

    /** The values that were proposed, best first. */
    public List<Proposal> proposals() {
        return List.copyOf(proposals);
    }

    /** The runs that were offered. */
    public List<Offer> offers() {
        return List.copyOf(offers);
    }
}
