package org.stageweb.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Mentions;
import org.stageweb.engine.PlanScenarios;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WrittenModels;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.model.scenario.Setting;

/** Questions about scenarios, and changes to them, that all editors share. */
public final class Scenarios {

    private static final int LONGEST_SYMBOL = 2;

    private Scenarios() {}

    /** The scenario that runs a web as {@code stageweb simulate} would, or with the defaults if that is refused. */
    public static Scenario forWeb(Web web, Path webFile) {
        try {
            String model = web.properties().getOrDefault(Web.RUN_PREFIX + "model", "");
            if (!WrittenModels.isFile(model)) {
                return forPlan(Plans.forWeb(web, "", "", "", new Notes()), web.title(), webFile);
            }
            // It names the file, and holds no copy of its text, so that it follows edits of that.
            Scenario scenario = beside(webFile, web.title());
            scenario.setModel(component(model));
            return scenario;
        } catch (InputException e) {
            Scenario scenario = beside(webFile, web.title());
            // Keeping the settings as they are lets the run, and the form, say what is wrong with them.
            web.properties().forEach((key, value) -> {
                if (key.equals(Web.RUN_PREFIX + "model")) {
                    scenario.setModel(component(value));
                } else if (key.startsWith(Web.RUN_PREFIX)) {
                    put(scenario.getSettings(), key.substring(Web.RUN_PREFIX.length()), Optional.of(value));
                }
            });
            return scenario;
        }
    }

    /** The scenario that does to a web what a plan does. */
    public static Scenario forPlan(RunPlan plan, String title, Path webFile) {
        Scenario scenario = beside(webFile, title);
        scenario.setModel(component(plan.model()));
        plan.structure().ifPresent(structure -> scenario.setStructure(component(structure)));
        scenario.setSolver(component(plan.solver()));
        plan.events().forEach(event -> scenario.getEvents().add(component(event)));
        plan.analyses().forEach(analysis -> scenario.getAnalyses().add(component(analysis)));
        plan.preparations().forEach(step -> scenario.getPreparations().add(component(step)));
        store(plan.settings(), scenario.getSettings());
        plan.adjustments()
                .forEach(one -> put(scenario.getSettings(), one.address().toString(), Optional.of(one.value())));
        return scenario;
    }

    private static Scenario beside(Path webFile, String title) {
        Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
        scenario.setTitle(title);
        scenario.setWeb(String.valueOf(webFile.getFileName()));
        return scenario;
    }

    public static Component component(String id) {
        Component component = ScenarioFactory.eINSTANCE.createComponent();
        component.setId(id);
        return component;
    }

    private static Component component(Configured<?> configured) {
        return PlanScenarios.component(configured);
    }

    /** Letter case matters in the names of nodes, and in symbols such as K and k. In words it does not. */
    public static boolean isSameKey(String first, String second) {
        String key = first.strip();
        boolean word = !key.contains("[") && key.length() - key.lastIndexOf('.') - 1 > LONGEST_SYMBOL;
        return word ? key.equalsIgnoreCase(second.strip()) : key.equals(second.strip());
    }

    /** The setting that counts for a key: the last. */
    public static Optional<Setting> find(List<Setting> settings, String key) {
        return settings.reversed().stream()
                .filter(setting -> isSameKey(setting.getKey(), key))
                .findFirst();
    }

    /** Sets a value, or with none removes it. */
    public static void put(List<Setting> settings, String key, Optional<String> value) {
        if (value.isEmpty()) {
            settings.removeIf(setting -> isSameKey(setting.getKey(), key));
        } else {
            find(settings, key)
                    .orElseGet(() -> {
                        Setting added = ScenarioFactory.eINSTANCE.createSetting();
                        added.setKey(key);
                        settings.add(added);
                        return added;
                    })
                    .setValue(value.get());
        }
    }

    /** Stores what the user gave for some parameters, and removes those left at their defaults. */
    public static void store(Settings values, List<Setting> target) {
        values.parameters()
                .forEach(parameter -> put(
                        target,
                        parameter.name(),
                        values.isGiven(parameter) ? Optional.of(values.text(parameter)) : Optional.empty()));
    }

    /** Whether it asks for more than one run. */
    public static boolean isExperiment(Scenario scenario) {
        return scenario.getReplicates() > 1
                || scenario.getTreatments().size() > 1
                || !scenario.getSweeps().isEmpty()
                || !scenario.getPoints().isEmpty();
    }

    /** The name of a component's plug-in; its id if it is missing. */
    public static String name(Kind<?> kind, Component component) {
        Optional<? extends Plugin<?>> plugin = Plugins.find(kind, component.getId());
        return plugin.isPresent() ? plugin.get().name() : component.getId();
    }

    /** The parameters of a plug-in; none if it is missing. */
    public static List<Parameter<?>> parameters(Kind<?> kind, String id) {
        Optional<? extends Plugin<?>> plugin = Plugins.find(kind, id);
        return plugin.isPresent() ? plugin.get().instance().parameters() : List.of();
    }

    /** Passes the path of every file that it names through a function. */
    public static void moveFiles(Scenario scenario, UnaryOperator<String> move) {
        if (!scenario.getWeb().isEmpty()) {
            scenario.setWeb(move.apply(scenario.getWeb()));
        }
        scenario.getObservations().forEach(table -> table.setFile(move.apply(table.getFile())));
        scenario.eAllContents().forEachRemaining(part -> {
            if (part instanceof Component component) {
                if (Mentions.kindOf(component) == Kind.MODEL && WrittenModels.isFile(component.getId())) {
                    component.setId(move.apply(component.getId()));
                }
                for (Parameter<?> parameter : parameters(Mentions.kindOf(component), component.getId())) {
                    find(component.getSettings(), parameter.name())
                            .ifPresent(setting -> moveFiles(parameter, setting, move));
                }
            }
        });
    }

    private static void moveFiles(Parameter<?> parameter, Setting setting, UnaryOperator<String> move) {
        UnaryOperator<String> item = text -> parameter.meaning() == Parameter.Meaning.FILE && !text.isBlank()
                        || parameter.meaning() == Parameter.Meaning.MODEL && WrittenModels.isFile(text)
                ? move.apply(text)
                : text;
        if (parameter.meaning() != Parameter.Meaning.NONE) {
            setting.setValue(
                    parameter.isList()
                            ? Parameter.nodesText(Parameter.list(parameter.name()).read(setting.getValue()).stream()
                                    .map(item)
                                    .toList())
                            : item.apply(setting.getValue()));
        }
    }

    /** Gives a copy of a scenario its place, from which a model's file is found. */
    public static void house(Scenario copy, Path file) {
        new ResourceImpl(URI.createFileURI(file.toString())).getContents().add(copy);
    }

    /**
     * Names an event or analysis, and has the addresses that go by its old name follow.
     *
     * @throws InputException if they would be left with no name to go by
     */
    public static void rename(Component component, String typed) {
        String old = component.getName().strip() + ".";
        String name = typed.strip();
        if (!name.matches("[\\p{L}\\p{N}_ -]*")) {
            throw new InputException("a name may hold only letters, digits, spaces, - and _");
        }
        Scenario scenario = (Scenario) EcoreUtil.getRootContainer(component);
        List<Component> others = new ArrayList<>();
        scenario.eAllContents().forEachRemaining(part -> {
            if (part instanceof Component other && other != component) {
                others.add(other);
            }
        });
        // Treatments may each have an event of one name, and the addresses then stay with the others.
        if (old.length() > 1
                && others.stream()
                        .noneMatch(other -> old.equalsIgnoreCase(other.getName().strip() + "."))) {
            Mentions.readdress(scenario, address -> {
                if (!address.key().regionMatches(true, 0, old, 0, old.length())) {
                    return address;
                }
                if (name.isEmpty()
                        || others.stream()
                                .anyMatch(other -> name.equalsIgnoreCase(other.getName())
                                        || name.equalsIgnoreCase(other.getId()))) {
                    throw new InputException("it needs a name of its own, since " + address + " goes by that");
                }
                return new Address(
                        address.factor(), name + "." + address.key().substring(old.length()), address.names());
            });
        }
        component.setName(name);
    }

    /** A copy without the references that say no more than their names do. */
    static Scenario withoutPlainReferences(Scenario scenario) {
        Scenario copy = EcoreUtil.copy(scenario);
        copy.getReferences().removeIf(reference -> reference.getId().equals(reference.getName()));
        return copy;
    }
}
