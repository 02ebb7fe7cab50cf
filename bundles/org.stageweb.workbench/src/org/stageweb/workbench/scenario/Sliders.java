package org.stageweb.workbench.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.stageweb.api.Address;
import org.stageweb.api.study.Setup;
import org.stageweb.edit.Place;
import org.stageweb.edit.ScenarioValues;
import org.stageweb.engine.Kind;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.RunSettings;
import org.stageweb.engine.WrittenModels;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.Recipe;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.forms.Option;
import org.stageweb.workbench.forms.Options;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.help.ManualView;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.running.Runs;
import org.stageweb.workbench.widgets.Widgets;

/** What the Parameters view shows of one scenario: its pinned values, then those that it sets or sweeps, then the rest. */
final class Sliders {
    private static final int MOST_FOUND = 25;
    private static final Set<Kind<?>> MOVED =
            Set.of(Kind.EVENT, Kind.MODEL, Kind.STRUCTURE, Kind.GENERATOR, Kind.PREPARATION);

    private final ScenarioDocument document;
    private final Text search;
    private final ScenarioForm form;
    private final Latest<Map<String, Double>> derived;
    private final Latest<List<Option>> traits;
    private final Set<String> shown = new LinkedHashSet<>();
    private List<String> chosen = List.of();
    private boolean listAnew = true;
    private Set<String> asked = Set.of();
    private List<Option> knownTraits = List.of();
    private List<Option> foundTraits = List.of();
    private boolean unfolded;

    /** @param page has a grid layout */
    Sliders(Composite page, ScenarioDocument document) {
        this.document = document;
        // A scenario that comes with pins opens with just those.
        unfolded = document.scenario().getPinned().isEmpty();
        search = Widgets.wide(new Text(page, SWT.SEARCH | SWT.ICON_CANCEL));
        search.setMessage("Search for a value");
        document.listen(search, this::noteEdit);
        form = new ScenarioForm(page, document, ParameterForm.Look.SLIDERS, this::fill);
        Widgets.filling(form.control());
        // The plot says why a scenario cannot be set up.
        derived = new Latest<>("Deriving values", search, form::showDerived, _ -> {});
        traits = new Latest<>(
                "Listing the traits",
                search,
                found -> {
                    knownTraits = found;
                    find();
                },
                _ -> form.update());
        search.addListener(SWT.Modify, _ -> {
            if (search.getText().isBlank()) {
                knownTraits = List.of();
            } else if (knownTraits.isEmpty() && !traits.isBusy()) {
                Recipe recipe = Documents.get().recipe(document);
                traits.ask(() -> Options.addresses(recipe.setup()).stream()
                        .filter(option -> Address.parse(option.key()).isTrait())
                        .toList());
            }
            find();
        });
        Runs.get().onRun(search, this::derive);
    }

    private void find() {
        foundTraits =
                knownTraits.stream().filter(Option.matching(search.getText())).toList();
        form.update();
    }

    /** A field that is being moved or typed in must stay under the hand, so the list waits for a change from elsewhere. */
    private void noteEdit() {
        listAnew |= !form.isEditing();
    }

    private void fill(ScenarioForm filled) {
        shown.clear();
        if (search.getText().isBlank()) {
            fillAll();
        } else {
            fillFound(search.getText().strip());
        }
        Set<String> worked = shown.stream()
                .filter(address -> address.endsWith("]") || address.equals(RunSettings.UNTIL.name()))
                .collect(Collectors.toSet());
        if (!worked.equals(asked)) {
            asked = worked;
            derive();
        }
    }

    private void derive() {
        Set<String> addresses = asked;
        if (!addresses.isEmpty()) {
            Recipe recipe = Documents.get().recipe(document);
            derived.ask(() -> {
                Setup setup = recipe.setup();
                return addresses.stream()
                        .filter(address -> setup.knows(address) && Double.isFinite(setup.value(address)))
                        .collect(Collectors.toMap(address -> address, setup::value));
            });
        }
    }

    private void fillFound(String words) {
        ScenarioValues values = form.values();
        Stream<Option> parameters = Stream.concat(
                values.places().stream()
                        .filter(place -> place.kind() != Kind.ANALYSIS)
                        .flatMap(place -> values.parameters(place).stream()
                                .map(parameter -> new Option(
                                        values.address(place, parameter.name()), parameter.label(), parameter.help()))),
                values.runParameters().stream()
                        .map(parameter -> new Option(parameter.name(), parameter.label(), parameter.help())));
        Predicate<Option> matches = Option.matching(words);
        List<String> found = Stream.concat(
                        parameters
                                .filter(matches)
                                .sorted(Comparator.comparing(
                                        option -> !matches.test(new Option(option.key(), option.label(), "")))),
                        foundTraits.stream())
                .map(Option::key)
                .toList();
        found.stream().limit(MOST_FOUND).forEach(this::knob);
        if (found.isEmpty() || found.size() > MOST_FOUND) {
            String text = found.isEmpty()
                    ? traits.isBusy() ? "Searching the nodes and links\u2026" : "Nothing matches."
                    : found.size() - MOST_FOUND + " more match. Add a word to narrow them down.";
            form.section(text, box -> Widgets.hint(box, text));
        }
    }

    private void fillAll() {
        Scenario scenario = form.scenario();
        form.section(FileNames.name(document.file()) + scenario.getTreatments().isEmpty(), this::head);
        if (!scenario.getPinned().isEmpty()) {
            form.heading("Pinned");
            scenario.getPinned().forEach(this::knob);
            form.section(
                    "fold " + unfolded,
                    box -> Widgets.link(box, unfolded ? "Show only these" : "Show all values", () -> {
                        unfolded = !unfolded;
                        form.update();
                    }));
            if (!unfolded) {
                return;
            }
        }
        ScenarioValues values = form.values();
        if (listAnew) {
            listAnew = false;
            chosen = values.chosen();
        }
        if (!shown.containsAll(chosen)) {
            form.heading(document.isTrial() ? "Set by the web" : "Set or swept here");
            chosen.forEach(this::knob);
        }
        knob(RunSettings.UNTIL.name());
        ComponentRows rows = new ComponentRows(form);
        for (Place place : Stream.concat(values.places().stream(), Stream.of(values.slot(Kind.STRUCTURE)))
                .filter(place -> MOVED.contains(place.kind()))
                .distinct()
                .toList()) {
            rest(rows, place);
        }
    }

    private void rest(ComponentRows rows, Place place) {
        boolean stages = place.kind() == Kind.STRUCTURE;
        String title = stages ? "Life stages" : place.kind() == Kind.MODEL ? "Model" : rows.title(place);
        form.section(place.owner(), "heading " + title, box -> Widgets.heading(box, title));
        if (stages || place.kind() == Kind.MODEL) {
            rows.choice(place, stages ? ScenarioPages.noStructure(place) : Map.of());
        }
        if (place.kind() == Kind.MODEL) {
            form.section(
                    place.owner(),
                    "equations " + place.id(),
                    box -> Widgets.link(box, "Equations", () -> {
                        if (WrittenModels.isFile(place.id())) {
                            Editors.open(document.file().resolveSibling(place.id()));
                        } else {
                            ManualView.show(manual -> manual.ofModel(place.id()), "", "");
                        }
                    }));
        }
        if (!place.id().isEmpty() && !RunPlan.NO_STRUCTURE.equals(place.id())) {
            rows.details(place, parameter -> !shown.contains(form.values().address(place, parameter.name())));
        }
    }

    private void knob(String address) {
        if (shown.add(form.values().plain(address))) {
            form.values()
                    .declaration(address)
                    .ifPresentOrElse(
                            parameter -> {
                                int dot = address.endsWith("]") ? -1 : address.lastIndexOf('.');
                                form.field(
                                        address,
                                        dot < 0
                                                ? parameter
                                                : parameter.label(
                                                        parameter.label() + " (" + address.substring(0, dot) + ")"));
                            },
                            () -> form.section("unknown " + address, box -> {
                                Widgets.hint(box, "This run has no " + address + ".");
                                Widgets.link(
                                        box,
                                        "Unpin it",
                                        () -> document.step(
                                                "Unpin",
                                                () -> form.scenario()
                                                        .getPinned()
                                                        .remove(address)));
                            }));
        }
    }

    private void head(Composite box) {
        Scenario scenario = form.scenario();
        if (document.isTrial()) {
            Widgets.hint(box, "Trial settings for " + scenario.getWeb());
            Widgets.link(box, "Save as a scenario\u2026", NewScenario::create);
        } else {
            Widgets.hint(box, "From " + FileNames.name(document.file()));
        }
        if (!scenario.getTreatments().isEmpty()) {
            Combo treatments = Widgets.wide(Widgets.choice(box, List.of(), document::chooseTreatment));
            treatments.setToolTipText("The treatment of single runs and previews");
            form.follow(() -> {
                String[] names = scenario.getTreatments().stream()
                        .map(Treatment::getName)
                        .toArray(String[]::new);
                if (!Arrays.equals(names, treatments.getItems())) {
                    treatments.setItems(names);
                    treatments.select(document.treatment());
                }
            });
        }
    }
}
