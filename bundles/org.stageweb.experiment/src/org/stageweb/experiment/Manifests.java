package org.stageweb.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.study.Study;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Checksums;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunMetrics;
import org.stageweb.engine.RunPlan;
import org.stageweb.engine.WrittenModels;
import org.stageweb.experiment.output.PrintFigures;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.Shard;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.ObservedTable;
import org.stageweb.model.scenario.Scenario;

/** Describes an experiment for {@code run.json}. */
final class Manifests {

    private Manifests() {}

    /** @param conditions empty for a study that needs no web */
    static Manifest of(
            Scenario scenario,
            Optional<Web> web,
            Optional<Conditions> conditions,
            boolean exact,
            Manifest.Question study,
            Map<String, String> files) {
        PrintFigures.check(scenario);
        Design design = conditions
                .map(Conditions::design)
                .orElse(new Design(List.of("baseline"), List.of(), scenario.getReplicates()));
        List<RunPlan> plans = conditions.map(Conditions::firstPlans).orElse(List.of());
        return new Manifest(
                Manifest.FORMAT,
                Plugins.productVersion(),
                scenario.getTitle(),
                scenario.getDescription(),
                scenario.getSeed(),
                design.replicates(),
                exact,
                Shard.WHOLE,
                design.sweeps(),
                plans.isEmpty()
                        ? List.of(new Manifest.Arm("baseline", Map.of(), List.of()))
                        : IntStream.range(0, plans.size())
                                .mapToObj(i -> arm(design.treatments().get(i), plans.get(i)))
                                .toList(),
                study.id().isEmpty()
                        ? new Methods(design, plans).paragraph(scenario.getSeed())
                        : new Methods(design, plans).referencesOnly(),
                web.map(Manifests::digest).orElse(""),
                ModelFiles.toText(scenario),
                web.map(FoodWebs::toModel).map(ModelFiles::toText).orElse(""),
                study,
                files,
                plans.stream()
                        .flatMap(plan -> RunMetrics.declared(plan).stream())
                        .distinct()
                        .toList(),
                plans.isEmpty()
                        ? new Model.Scales("time", "biomass", 0, 0)
                        : plans.getFirst().scales());
    }

    static Manifest.Question question(
            Configured<Study> study, int tasks, Scenario scenario, Map<String, String> files) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.putAll(values(study.settings()));
        scenario.getSettings().forEach(setting -> facts.put("the setting " + setting.getKey(), setting.getValue()));
        for (ObservedTable table : scenario.getObservations()) {
            table.getSettings()
                    .forEach(setting -> facts.put(setting.getKey() + " of " + table.getFile(), setting.getValue()));
        }
        files.forEach((path, content) -> facts.put("the checksum of " + path, Checksums.ofText(content)));
        facts.put("the content of " + study.plugin(), study.plugin().content());
        for (Parameter<?> parameter : study.settings().parameters()) {
            if (parameter.meaning() == Parameter.Meaning.MODEL) {
                Experiment.texts(study.settings(), parameter).stream()
                        .filter(id -> !WrittenModels.isFile(id))
                        .flatMap(id -> Plugins.find(Kind.MODEL, id).stream())
                        .forEach(model -> facts.put("the content of " + model, model.content()));
            }
        }
        return new Manifest.Question(
                study.plugin().id(),
                tasks,
                study.plugin().instance().replacesFolderWith().orElse(""),
                facts);
    }

    private static Manifest.Arm arm(String name, RunPlan plan) {
        List<Manifest.Part> parts = new ArrayList<>();
        Map<String, String> ofRun = values(plan.settings());
        plan.adjustments().forEach(one -> ofRun.put(one.address().toString(), one.value()));
        String engine = Checksums.ofText(Checksums.ofCode(Web.class) + Checksums.ofCode(RunPlan.class));
        parts.add(new Manifest.Part("run", "run", "StageWeb", Plugins.productVersion(), ofRun, "", engine));
        for (Configured<?> part : plan.parts()) {
            Plugin<?> plugin = part.plugin();
            parts.add(new Manifest.Part(
                    plugin.kind().noun(),
                    plugin.id(),
                    plugin.bundle(),
                    plugin.version(),
                    values(part.settings()),
                    part.name(),
                    plugin.content()));
        }
        return new Manifest.Arm(name, plan.shortcuts(), parts);
    }

    private static Map<String, String> values(Settings settings) {
        Map<String, String> values = new LinkedHashMap<>();
        settings.parameters()
                .forEach(parameter ->
                        values.put(parameter.name(), Sweeps.canonical(parameter, settings.text(parameter))));
        return values;
    }

    /** Leaves out the title and the diagram, so that tidying a web does not make it another experiment. */
    private static String digest(Web web) {
        Map<String, String> properties = new TreeMap<>(web.properties());
        properties
                .entrySet()
                .removeIf(entry ->
                        entry.getKey().equals(Web.RUN_PREFIX + "model") && WrittenModels.isFile(entry.getValue()));
        StringBuilder text = new StringBuilder(properties.toString());
        CsvWriter csv = new CsvWriter(text);
        web.nodes().forEach(node -> {
            csv.text(web.name(node))
                    .text(web.speciesOf(node).name())
                    .number(web.stage(node))
                    .text(web.isDetritus(node) ? "detritus" : web.role(node).label());
            csv.row(traits(web.nodeTraits(), node));
        });
        for (int link = 0; link < web.linkCount(); link++) {
            csv.number(web.consumer(link)).number(web.resource(link)).row(traits(web.linkTraits(), link));
        }
        web.fleets().forEach(text::append);
        web.interactions().forEach(text::append);
        return Checksums.ofText(text.toString());
    }

    private static List<String> traits(Columns columns, int row) {
        return columns.names().stream()
                .filter(name ->
                        !Web.POSITION.contains(name) && !columns.text(name, row).isEmpty())
                .sorted()
                .map(name -> name + (columns.isCalibrated(name, row) ? "~" : "=") + columns.text(name, row))
                .toList();
    }
}
