package org.stageweb.comparison;

import java.util.LinkedHashMap;
import java.util.Map;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Web;
import org.stageweb.engine.RunPlan;

/** The four papers: their models, how each gives a web stages, and how long its runs are here. */
enum Paper {
    BLAND("bland-2019", "Bland", "growth-curve", 30_000, 100),
    /** Its own stage structure would turn different species of a real web into one. */
    NONAKA("nonaka-2021", "Nonaka", "growth-curve", 27_000, 90),
    DE_ROOS("de-roos-2021", "de Roos", RunPlan.NO_STRUCTURE, 10_000, 5),
    FUJIWARA("fujiwara-2016", "Fujiwara", "juvenile-adult", 4000, 2);

    /** The ingestion rate of de Roos's basal species, which weighs 1e-8 g. */
    private static final double BASAL_INGESTION = 100;

    private static final double WORK_LIMIT = 2e6;

    private final String model;
    private final String label;
    private final String structure;
    private final double until;
    /** A year under the seasonal models, whose papers take variability from year to year. */
    private final double every;

    Paper(String model, String label, String structure, double until, double every) {
        this.model = model;
        this.label = label;
        this.structure = structure;
        this.until = until;
        this.every = every;
    }

    String model() {
        return model;
    }

    String label() {
        return label;
    }

    /** The stage structure for a web that has no stages of its own. */
    String structure() {
        return structure;
    }

    /** What is compared with what, where the web's own stages are not used. */
    String contrast() {
        return switch (this) {
            case BLAND ->
                "Each fish is split into stages that grow into each other once a year, against the web as it is.";
            case NONAKA ->
                BLAND.contrast() + " The paper makes its fish by joining existing nodes, which here would turn"
                        + " different species into one.";
            case DE_ROOS ->
                "Every species has juveniles and adults with one diet, the juveniles being poorer foragers and"
                        + " easier prey, against one node for each species. Stages drawn in the web play no part.";
            case FUJIWARA ->
                "Each consumer is split into a juvenile and an adult with one diet, against the web as it is.";
        };
    }

    /**
     * The settings that suit the model to a real web, by key.
     *
     * @param prepared the web with the rates that the model derives
     * @param length the multiple of the usual length of a run
     */
    Map<String, Double> settings(Web prepared, double length, Notes notes) {
        Map<String, Double> settings = new LinkedHashMap<>();
        double rows = Math.ceil(until * length / every);
        double interval = every;
        if (this == DE_ROOS) {
            double pace = Double.parseDouble(Numbers.text(basalIngestion(prepared) / BASAL_INGESTION, 2));
            notes.assume(
                    "The producers' rates are " + Numbers.text(pace) + " times those of the paper's basal species. The"
                            + " supply and turnover of their resource are scaled alike, which gives them that species' density.");
            settings.put("productivity", 60 * pace);
            settings.put("turnoverRate", 2 * pace);
            double slowness = Math.ceil(1 / pace);
            interval *= slowness;
            settings.put("extinctionInterval", slowness);
            // The paper spares rare species for a first period, which is as long as this whole run.
            settings.put("extinctionStart", rows * interval / 2);
        } else if (this == FUJIWARA) {
            notes.assume(
                    "All start rare. At the paper's densities, meant for 15 consumers, those of a real web eat each"
                            + " other up at once.");
            settings.put("maxInitialDensity", 0.2);
        }
        settings.put("until", rows * interval);
        settings.put("every", interval);
        settings.put("tolerance", 1e-5);
        settings.put("absoluteTolerance", 1e-12);
        settings.put("maxEvaluations", Math.ceil(WORK_LIMIT * Math.max(1, length)));
        return settings;
    }

    private static double basalIngestion(Web prepared) {
        return BodyMasses.geometricMean(prepared.nodes()
                        .filter(prepared::isProducer)
                        .mapToDouble(node -> prepared.nodeTraits().number("ingestion_rate", node))
                        .filter(rate -> rate > 0))
                .orElse(BASAL_INGESTION);
    }
}
