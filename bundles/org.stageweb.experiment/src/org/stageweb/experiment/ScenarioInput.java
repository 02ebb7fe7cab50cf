package org.stageweb.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.PlanScenarios;
import org.stageweb.engine.Plans;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.WrittenModels;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.ResultsFolder;
import org.stageweb.model.io.FoodWebFormat;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;

/**
 * A scenario with its web and the files that it names: all that an experiment or a study starts from.
 *
 * @param web empty where the scenario has a generator, or needs no web
 * @param folder where the scenario's paths start
 * @param recorded the record that it came from, whose copies stand in for the files
 */
public record ScenarioInput(Scenario scenario, Optional<Web> web, Path folder, Optional<Manifest> recorded) {
    private static final int MAX_MEGABYTES = 50;

    public ScenarioInput(Scenario scenario, Optional<Web> web, Path folder) {
        this(scenario, web, folder, Optional.empty());
    }

    /** Whether a path is that of a scenario or of results, and not of a web. */
    public static boolean isOne(Path source) {
        String name = String.valueOf(source.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".scenario")
                || name.equals(Manifest.FILE)
                || ResultsFolder.holdsResults(source)
                || FoodWebFormat.isScenario(source);
    }

    /**
     * From a {@code .scenario} file, or from a results folder or its {@code run.json}.
     *
     * @param importOptions how to read its web, beside what the scenario says
     */
    public static ScenarioInput read(Path source, Map<String, String> importOptions, Notes notes) {
        if (ResultsFolder.holdsResults(source)
                || source.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            return recorded(Files.isDirectory(source) ? source.resolve(Manifest.FILE) : source);
        }
        Scenario scenario = ModelFiles.loadScenario(source);
        importOptions.forEach((key, value) -> scenario.getSettings().add(PlanScenarios.setting(key, value)));
        Path folder = source.resolveSibling("");
        try {
            ScenarioRemarks.warn(scenario, notes);
            return new ScenarioInput(
                    scenario, needsNoWeb(scenario) ? Optional.empty() : Plans.readWeb(scenario, folder, notes), folder);
        } catch (InputException e) {
            throw e.within(source.toString());
        }
    }

    static boolean needsNoWeb(Scenario scenario) {
        return scenario.getStudy() != null
                && Plugins.get(Kind.STUDY, scenario.getStudy().getId())
                        .instance()
                        .subject()
                        .isPresent();
    }

    private static ScenarioInput recorded(Path file) {
        Manifest record = Manifest.read(file);
        Scenario scenario = ModelFiles.parseScenario(record.scenario(), file);
        scenario.setSeed(record.seed());
        scenario.setReplicates(record.replicates());
        Optional<Web> web = record.web().isEmpty()
                ? Optional.empty()
                : Optional.of(FoodWebs.toWeb(ModelFiles.parseWeb(record.web(), file)));
        return new ScenarioInput(scenario, web, file.resolveSibling(""), Optional.of(record));
    }

    /** A copy of the scenario that holds the text of each written model, and so needs no model's file. */
    Scenario selfContained() {
        Scenario copy = EcoreUtil.copy(scenario);
        String ofWeb = web.map(given -> given.properties().getOrDefault(Web.RUN_PREFIX + "model", ""))
                .orElse("");
        if (copy.getModel() == null
                && !ofWeb.isEmpty()
                && Plugins.find(Kind.MODEL, ofWeb).flatMap(Plugin::text).isPresent()) {
            copy.setModel(PlanScenarios.component(Configured.of(Kind.MODEL, ofWeb)));
        }
        Stream.concat(
                        Stream.ofNullable(copy.getModel()),
                        copy.getTreatments().stream().flatMap(treatment -> Stream.ofNullable(treatment.getModel())))
                .filter(model -> model.getText().isEmpty())
                .forEach(model -> (WrittenModels.isFile(model.getId())
                                ? Optional.of(WrittenModels.read(
                                        folder.resolve(model.getId().strip())))
                                : Plugins.find(Kind.MODEL, model.getId()))
                        .ifPresent(plugin -> PlanScenarios.holdText(model, plugin)));
        return copy;
    }

    /** The content of a file that the scenario names, in Base64. */
    String content(String path) {
        return recorded.map(record -> record.files().get(path)).orElseGet(() -> {
            Path file = folder.resolve(path);
            try {
                if (Files.size(file) > MAX_MEGABYTES * 1_000_000L) {
                    throw InputException.in(
                            file, "it is larger than the limit of " + MAX_MEGABYTES + " MB for a study's file");
                }
                return Base64.getEncoder().encodeToString(Files.readAllBytes(file));
            } catch (IOException e) {
                throw InputException.cannot("read", file, e);
            }
        });
    }
}
