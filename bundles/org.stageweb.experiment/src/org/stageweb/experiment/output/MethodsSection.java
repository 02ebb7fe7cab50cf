package org.stageweb.experiment.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.engine.WrittenModels;
import org.stageweb.experiment.results.Manifest;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.report.Bibliography;
import org.stageweb.report.HtmlReport;

/** The methods of any report: a paragraph, the equations of models that were typed, and the references. */
public final class MethodsSection {
    private MethodsSection() {}

    /** @param cited what a study cites, besides the references of the plug-ins that ran */
    public static void add(
            HtmlReport report,
            Path folder,
            Manifest manifest,
            Scenario scenario,
            String paragraph,
            List<String> cited) {
        report.heading("Methods").paragraph(paragraph);
        Map<String, String> namesByText = new LinkedHashMap<>();
        scenario.eAllContents().forEachRemaining(part -> {
            if (part instanceof Component model && !model.getText().isEmpty()) {
                namesByText.putIfAbsent(model.getText(), model.getId());
            }
        });
        manifest.files().forEach((path, content) -> {
            if (WrittenModels.isFile(path)) {
                namesByText.putIfAbsent(new String(Base64.getDecoder().decode(content), StandardCharsets.UTF_8), path);
            }
        });
        namesByText.forEach((typed, name) -> equations(report.subheading("The model " + name), name, typed));
        new Bibliography(
                        Stream.concat(cited.stream(), manifest.methods().lines().skip(1))
                                .toList())
                .addTo(report, folder);
    }

    private static void equations(HtmlReport report, String name, String typed) {
        String typeset;
        try {
            typeset = WrittenModels.of(typed, Path.of(name))
                    .text()
                    .map(text -> text.language().call(language -> language.typeset(text.text())))
                    .orElse("");
        } catch (InputException _) {
            // Its language is not installed here, as when shards are merged elsewhere. The text still says it all.
            typeset = "";
        }
        if (typeset.isEmpty()) {
            report.code(typed);
        } else {
            report.mathMl(typeset).folded("As it was typed", part -> part.code(typed));
        }
    }
}
