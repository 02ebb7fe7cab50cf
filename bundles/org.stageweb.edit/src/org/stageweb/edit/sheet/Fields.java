package org.stageweb.edit.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.RunChoices;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.Stages;
import org.stageweb.edit.Values;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunSettings;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;

/** The fields of a web's parts: those that all webs have, those that its model reads, and any others it holds. */
record Fields(Snapshot snapshot, Appraisal appraisal) {
    static final String NODE = "node";
    static final String SPECIES = "species";
    static final String STAGE = "stage";
    static final String ROLE = "role";
    private static final Set<Trait> ONLY_IF_PRESENT = Set.of(Trait.NICHE_VALUE, Trait.NICHE_CENTRE, Trait.NICHE_RANGE);

    List<Field<Stage>> ofNodes() {
        List<Field<Stage>> fields = new ArrayList<>();
        fields.add(Field.text(NODE, "The node's name, unique in the web.", Stage::getName, Names::rename));
        fields.add(Field.text(
                SPECIES,
                "Nodes of one species are its life stages. Type another species' name to join it.",
                stage -> stage.getSpecies().getName(),
                (stage, name) -> Stages.moveInto(name.isBlank() ? stage.getName() : name.strip(), stage)));
        fields.add(Field.text(
                STAGE,
                "Place in development, from 1. Each stage grows into the next, and the last gives birth to the first.",
                stage -> Integer.toString(stage.getSpecies().getStages().indexOf(stage) + 1),
                Fields::setStage));
        fields.add(new Field<>(
                ROLE,
                "",
                "",
                "A producer grows without eating, and detritus is dead matter. Left empty, the role follows from the links.",
                List.of("producer", "consumer", "detritus"),
                stage -> Cell.typedOr(
                        stage.getRole() == DeclaredRole.DERIVED
                                ? ""
                                : stage.getRole().getLiteral(),
                        snapshot.web().role(snapshot.number(stage)).label()),
                Fields::setRole));
        fields.addAll(traits(false));
        return fields;
    }

    private static void setStage(Stage stage, String text) {
        List<Stage> stages = stage.getSpecies().getStages();
        int index = text.isBlank()
                ? stages.indexOf(stage)
                : Parameter.integer(STAGE, 1, Range.between(1, stages.size())).read(text) - 1;
        if (index != stages.indexOf(stage)) {
            Stages.moveInto(stage.getSpecies(), List.of(stage), index);
        }
    }

    private static void setRole(Stage stage, String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        Nodes.setRole(
                stage,
                switch (word) {
                    case "" -> DeclaredRole.DERIVED;
                    case "producer", "basal" -> DeclaredRole.PRODUCER;
                    case "detritus" -> DeclaredRole.DETRITUS;
                    case "consumer", "invertebrate", "fish" -> DeclaredRole.CONSUMER;
                    default ->
                        throw new InputException(
                                "role must be producer, consumer or detritus, not '" + text.strip() + "'");
                });
        if (word.equals("invertebrate") || word.equals("fish")) {
            Values.put(stage.getTraits(), Trait.METABOLIC_TYPE.name(), word.equals("fish") ? "vertebrate" : word);
        }
    }

    List<Field<FeedingLink>> ofLinks() {
        List<Field<FeedingLink>> fields = new ArrayList<>();
        fields.add(Field.fixed(
                "consumer",
                "The node that eats. The arrow points to it.",
                link -> link.getConsumer().getName()));
        fields.add(Field.fixed(
                "resource",
                "The node that is eaten.",
                link -> link.getResource().getName()));
        fields.addAll(traits(true));
        return fields;
    }

    static Field<Species> speciesName() {
        return Field.text(
                SPECIES, "The species' name. Stages that are named after it follow.", Species::getName, Names::rename);
    }

    List<Field<FoodWeb>> ofWeb() {
        Web web = snapshot.web();
        Plugin<Model> model = RunChoices.model(web);
        Parameter<?> until = RunSettings.UNTIL;
        return List.of(
                Field.text(
                        "title",
                        "What the web is of.",
                        FoodWeb::getTitle,
                        (owner, text) -> owner.setTitle(text.strip())),
                Field.text(
                        "mass unit",
                        "The unit of all body masses, such as g or kg. Changing it does not convert them.",
                        owner -> Values.get(owner.getProperties(), Web.MASS_UNIT),
                        (owner, text) -> Values.put(owner.getProperties(), Web.MASS_UNIT, text)),
                Field.text(
                        "biomass unit",
                        "The unit of all measured biomasses, such as g/m². Changing it does not convert them.",
                        owner -> Values.get(owner.getProperties(), Web.BIOMASS_UNIT),
                        (owner, text) -> Values.put(owner.getProperties(), Web.BIOMASS_UNIT, text)),
                new Field<>(
                        "model",
                        "",
                        "",
                        "The model that runs this web unless a scenario names another. "
                                + model.instance().description(),
                        Plugins.all(Kind.MODEL).stream().map(Plugin::id).toList(),
                        _ -> Cell.typedOr(web.properties().getOrDefault(Web.RUN_PREFIX + "model", ""), model.id()),
                        RunChoices::setModel),
                new Field<>(
                        until.name(),
                        unitOf(model.instance().scales(web).time()),
                        until.accepts(),
                        until.help(),
                        List.of(),
                        owner -> Cell.typedOr(
                                RunChoices.get(owner, until),
                                Numbers.text(model.instance().scales(web).horizon())),
                        (owner, text) -> RunChoices.set(owner, until, text)),
                Field.fixed(
                        "species",
                        "The number of species.",
                        _ -> Integer.toString(web.species().size())),
                Field.fixed(
                        "nodes",
                        "The number of nodes: each life stage is one.",
                        _ -> Integer.toString(web.nodeCount())),
                Field.fixed("links", "The number of feeding links.", _ -> Integer.toString(web.linkCount())));
    }

    private <T extends EObject> List<Field<T>> traits(boolean onLinks) {
        Columns present = onLinks ? snapshot.web().linkTraits() : snapshot.web().nodeTraits();
        Map<String, Field<T>> fields = new LinkedHashMap<>();
        Stream.of(
                        Trait.COMMON,
                        List.of(Trait.BIOMASS),
                        appraisal.model().instance().traits())
                .flatMap(List::stream)
                .filter(trait -> trait.onLinks() == onLinks && (present.has(trait) || !ONLY_IF_PRESENT.contains(trait)))
                .forEach(trait -> fields.putIfAbsent(trait.name(), declared(trait)));
        present.names().stream()
                .filter(name -> !Web.POSITION.contains(name))
                .forEach(name -> fields.putIfAbsent(name, undeclared(name)));
        return List.copyOf(fields.values());
    }

    private <T extends EObject> Field<T> declared(Trait trait) {
        Map<String, String> properties = snapshot.web().properties();
        String owner = properties.getOrDefault(Web.RATES_MODEL, "");
        boolean setAside = trait.rate() && !Values.ownsRates(owner, appraisal.model());
        return new Field<>(
                trait.name(),
                unitOf(trait),
                trait.choices().isEmpty() ? trait.range().toString() : "",
                trait.help() + (setAside ? " Rates typed for model " + owner + " are set aside." : ""),
                trait.choices(),
                part -> setAside || Values.get(Values.of(part), trait.name()).isEmpty()
                        ? new Cell(appraisal.valueOf(part, trait), Cell.Origin.DERIVED)
                        : stored(part, trait.name()),
                (part, text) -> Values.set(part, trait, text, appraisal.model()));
    }

    private static Cell stored(EObject part, String name) {
        String text = Values.get(Values.of(part), name);
        boolean calibrated =
                Values.of(part).stream().anyMatch(value -> value.getName().equals(name) && value.isCalibrated());
        return calibrated && Numbers.parse(text).isPresent()
                ? new Cell(Numbers.text(Numbers.parse(text).getAsDouble(), 4), Cell.Origin.CALIBRATED)
                : Cell.typed(text);
    }

    private String unitOf(Trait trait) {
        if (trait.equals(Trait.BIOMASS)) {
            return snapshot.web().properties().getOrDefault(Web.BIOMASS_UNIT, "");
        }
        if (trait.equals(Trait.BODY_MASS)) {
            return snapshot.web().properties().getOrDefault(Web.MASS_UNIT, "");
        }
        return trait.equals(Trait.INITIAL)
                ? unitOf(appraisal.model().instance().scales(snapshot.web()).quantity())
                : trait.unit();
    }

    /** The unit in an axis label such as "time (days)". */
    private static String unitOf(String label) {
        return label.replaceFirst("^[^(]*\\((.*)\\)$", "$1");
    }

    private <T extends EObject> Field<T> undeclared(String name) {
        return new Field<>(
                name,
                "",
                "",
                "Kept with the web. Model " + appraisal.model().id() + " does not read it.",
                List.of(),
                part -> stored(part, name),
                (part, text) -> Values.put(Values.of(part), name, text));
    }

    /** The field of this name, or a new one. */
    <T extends EObject> Field<T> titled(String title, List<Field<T>> known) {
        return known.stream()
                .filter(field -> field.name().equals(title))
                .findFirst()
                .orElseGet(() -> undeclared(title));
    }
}
