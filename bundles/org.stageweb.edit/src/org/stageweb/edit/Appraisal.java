package org.stageweb.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Stage;

/**
 * What the rules and the web's model make of a web.
 *
 * @param derived the web with the traits that the model derives; empty while the model cannot run on it
 * @param problems errors first
 * @param notes what the model assumed or warns of
 */
public record Appraisal(
        Plugin<Model> model, Optional<Web> derived, List<WebRules.Problem> problems, List<Notes.Note> notes) {
    private static final Pattern RESTING =
            Pattern.compile("(?i)(?<!\\p{L})(eggs?|embryos?|pupae?|cysts?|spores?|resting|non-?feeding)(?!\\p{L})");

    /** What stands in until the first one is made. */
    public static Appraisal pending(Web web) {
        return new Appraisal(RunChoices.model(web), Optional.empty(), List.of(), List.of());
    }

    /** Under the web's own run settings. */
    public static Appraisal of(Web web) {
        return of(web, notes -> Plans.forWeb(web, "", "", "", notes));
    }

    /** Sets the model up without running it. This may take long, and may run on any thread. */
    public static Appraisal of(Web web, Function<Notes, RunPlan> planner) {
        Plugin<Model> model = RunChoices.model(web);
        List<WebRules.Problem> problems = new ArrayList<>(WebRules.check(web));
        unfedStages(web).ifPresent(problems::add);
        Notes notes = new Notes();
        Optional<Web> derived = Optional.empty();
        try {
            RunPlan plan = planner.apply(notes).withWeb(web).withStructure(Optional.empty());
            model = plan.model().plugin();
            if (Values.ownsRates(web.properties().getOrDefault(Web.RATES_MODEL, ""), model)) {
                problems.addAll(WebRules.traitFaults(web, model.instance().traits()));
            }
            if (problems.stream().noneMatch(problem -> problem.severity() == WebRules.Severity.ERROR)) {
                derived = Optional.of(new Replicate(plan, 1, 1).prepare(notes).web());
            }
        } catch (InputException | RunFailure e) {
            problems.add(
                    new WebRules.Problem(WebRules.Severity.ERROR, "model", String.valueOf(e.getMessage()), List.of()));
        }
        return new Appraisal(
                model,
                derived,
                problems.stream()
                        .distinct()
                        .sorted(Comparator.comparing(WebRules.Problem::severity))
                        .toList(),
                notes.all());
    }

    /** Stages without food in a species that has some, unless their names say that they do not feed. */
    private static Optional<WebRules.Problem> unfedStages(Web web) {
        List<String> unfed = web.names(node -> web.prey(node).length == 0
                && !web.isProducer(node)
                && web.speciesOf(node).stages().stream().anyMatch(web::eatsOthers)
                && !RESTING.matcher(web.name(node)).find());
        return Optional.of(unfed)
                .filter(names -> !names.isEmpty())
                .map(names -> new WebRules.Problem(
                        WebRules.Severity.WARNING,
                        "unfed-stage",
                        "a life stage has no food: " + Notes.list(names),
                        names));
    }

    /** The value that the model uses for a trait of a stage or link, rounded for reading; empty if it has none. */
    public String valueOf(EObject owner, Trait trait) {
        return derived.map(web -> {
                    OptionalInt row =
                            owner instanceof FeedingLink link ? find(web, link) : web.find(((Stage) owner).getName());
                    Columns columns = trait.onLinks() ? web.linkTraits() : web.nodeTraits();
                    if (row.isEmpty()) {
                        return "";
                    }
                    double number = columns.number(trait, row.getAsInt());
                    return Double.isNaN(number) ? columns.text(trait, row.getAsInt()) : Numbers.text(number, 4);
                })
                .orElse("");
    }

    private static OptionalInt find(Web web, FeedingLink link) {
        OptionalInt consumer = web.find(link.getConsumer().getName());
        OptionalInt resource = web.find(link.getResource().getName());
        return consumer.isPresent() && resource.isPresent()
                ? Links.find(web, consumer.getAsInt(), resource.getAsInt())
                : OptionalInt.empty();
    }
}
