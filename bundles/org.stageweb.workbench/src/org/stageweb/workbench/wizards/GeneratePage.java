package org.stageweb.workbench.wizards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.web.Generator;
import org.stageweb.api.web.Structure;
import org.stageweb.edit.Scenarios;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.Replicate;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.workbench.forms.ParameterForm;
import org.stageweb.workbench.widgets.Widgets;

/** Draws a random web, the same one that {@code stageweb generate} gives. */
final class GeneratePage extends PreviewPage {
    private static final Parameter<Integer> SEED =
            Parameter.integer("seed", 1, Range.ANY).help("The same seed gives the same web.");

    private final List<Plugin<Generator>> generators = Plugins.all(Kind.GENERATOR);
    private final List<Plugin<Structure>> structures = Plugins.all(Kind.STRUCTURE);
    private final Map<String, String> seed = new HashMap<>();
    private final Map<String, String> generatorValues = new HashMap<>();
    private final Map<String, String> structureValues = new HashMap<>();
    private Optional<Plugin<Generator>> generator = generators.stream()
            .filter(plugin -> "niche".equals(plugin.id()))
            .findFirst()
            .or(() -> generators.stream().findFirst());
    private Optional<Plugin<Structure>> structure = Optional.empty();

    GeneratePage() {
        super("Generate a food web", "Draw a random web and, if you like, give its species life stages.");
    }

    @Override
    protected void fillOptions(Composite column) {
        new ParameterForm(
                column, List.of(SEED), ParameterForm.Values.of(seed, this::update), ParameterForm.Look.STACKED);
        Widgets.heading(column, "Generator");
        Widgets.wide(Widgets.choice(
                        column, generators.stream().map(Plugin::name).toList(), index -> {
                            generator = Optional.of(generators.get(index));
                            choose(generatorValues);
                        }))
                .select(generator.map(generators::indexOf).orElse(0));
        generator.ifPresent(plugin -> addForm(column, plugin, generatorValues));

        Widgets.heading(column, "Life stages");
        Widgets.wide(Widgets.choice(
                        column,
                        Stream.concat(Stream.of("None"), structures.stream().map(Plugin::name))
                                .toList(),
                        index -> {
                            structure = index == 0 ? Optional.empty() : Optional.of(structures.get(index - 1));
                            choose(structureValues);
                        }))
                .select(structure.map(structures::indexOf).orElse(-1) + 1);
        structure.ifPresent(plugin -> addForm(column, plugin, structureValues));
    }

    private void addForm(Composite column, Plugin<?> plugin, Map<String, String> values) {
        Widgets.hint(column, plugin.instance().description());
        new ParameterForm(
                column,
                plugin.instance().parameters(),
                ParameterForm.Values.of(values, this::update),
                ParameterForm.Look.STACKED);
    }

    private void choose(Map<String, String> outdated) {
        outdated.clear();
        refillOptions();
        update();
    }

    @Override
    protected void update() {
        String seedText = seed.getOrDefault(SEED.name(), SEED.defaultText());
        Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
        generator.ifPresent(plugin -> {
            scenario.setGenerator(component(plugin, generatorValues));
            suggest(plugin.id() + " " + seedText);
        });
        structure.ifPresent(plugin -> scenario.setStructure(component(plugin, structureValues)));
        make(notes -> new Replicate(
                        Plans.forScenario(scenario, Optional.empty(), Optional.empty()), SEED.read(seedText), 1)
                .web(false, notes));
    }

    private static Component component(Plugin<?> plugin, Map<String, String> values) {
        Component component = Scenarios.component(plugin.id());
        values.forEach((key, value) -> Scenarios.put(component.getSettings(), key, Optional.of(value)));
        return component;
    }
}
