package org.stageweb.experiment;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stageweb.api.Settings;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.engine.RunPlan;
import org.stageweb.experiment.results.Design;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.experiment.results.Shard;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;

/** Describes an experiment for {@code run.json}. */
final class Manifests {
    private static final int DIGEST_BYTES = 8;

    private Manifests() {}

    static Manifest of(Scenario scenario, Optional<Web> web, Conditions conditions, boolean exact) {
        Design design = conditions.design();
        List<RunPlan> plans = conditions.firstPlans();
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
                IntStream.range(0, plans.size())
                        .mapToObj(i -> arm(design.treatments().get(i), plans.get(i)))
                        .toList(),
                new Methods(design, plans).paragraph(scenario.getSeed()),
                web.map(Manifests::digest).orElse(""),
                ModelFiles.toText(scenario),
                web.map(FoodWebs::toModel).map(ModelFiles::toText).orElse(""));
    }

    private static Manifest.Arm arm(String name, RunPlan plan) {
        List<Manifest.Part> parts = new ArrayList<>();
        parts.add(new Manifest.Part("run", "run", "StageWeb", Plugins.productVersion(), values(plan.settings())));
        for (Configured<?> part : plan.parts()) {
            Plugin<?> plugin = part.plugin();
            parts.add(new Manifest.Part(
                    plugin.kind().noun(), plugin.id(), plugin.bundle(), plugin.version(), values(part.settings())));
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
        StringBuilder text = new StringBuilder(new TreeMap<>(web.properties()).toString());
        CsvWriter csv = new CsvWriter(text);
        web.nodes().forEach(node -> {
            csv.text(web.name(node))
                    .text(web.speciesOf(node).name())
                    .number(web.stage(node))
                    .text(web.role(node).label());
            csv.row(traits(web.nodeTraits(), node));
        });
        for (int link = 0; link < web.linkCount(); link++) {
            csv.number(web.consumer(link)).number(web.resource(link)).row(traits(web.linkTraits(), link));
        }
        try {
            byte[] hash =
                    MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, DIGEST_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<String> traits(Columns columns, int row) {
        return columns.names().stream()
                .filter(name ->
                        !Web.POSITION.contains(name) && !columns.text(name, row).isEmpty())
                .sorted()
                .map(name -> name + "=" + columns.text(name, row))
                .toList();
    }
}
