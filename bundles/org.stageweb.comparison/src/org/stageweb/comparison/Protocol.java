package org.stageweb.comparison;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.BodyMasses;
import org.stageweb.api.web.Web;

/**
 * How a model is asked about stages.
 *
 * @param structure the stage structure for a web that has no stages of its own
 * @param every a year under the seasonal models, whose papers take variability from year to year
 */
record Protocol(String model, String label, String structure, double until, double every) {
    static final String NO_STRUCTURE = "none";
    static final Protocol BLAND = new Protocol("bland-2019", "Bland", "growth-curve", 30_000, 100);

    /** Its own stage structure would turn different species of a real web into one. */
    static final Protocol NONAKA = new Protocol("nonaka-2021", "Nonaka", "growth-curve", 27_000, 90);

    static final Protocol DE_ROOS = new Protocol("de-roos-2021", "de Roos", NO_STRUCTURE, 10_000, 5);
    static final Protocol FUJIWARA = new Protocol("fujiwara-2016", "Fujiwara", "juvenile-adult", 4000, 2);
    static final List<Protocol> OF_PAPERS = List.of(BLAND, NONAKA, DE_ROOS, FUJIWARA);

    private static final int USUAL_HORIZONS = 10;
    private static final int USUAL_ROWS = 1500;

    /** The ingestion rate of de Roos's basal species, which weighs 1e-8 g. */
    private static final double BASAL_INGESTION = 100;

    private static final double WORK_LIMIT = 2e6;

    /** A paper's own protocol; any other model gets juveniles and adults, for ten times its usual run. */
    static Protocol of(Setup setup) {
        double until = USUAL_HORIZONS * setup.scales().horizon();
        return OF_PAPERS.stream()
                .filter(known -> known.model.equals(setup.modelId()))
                .findFirst()
                .orElse(new Protocol(setup.modelId(), setup.modelId(), FUJIWARA.structure, until, until / USUAL_ROWS));
    }

    /** What is compared with what, where the web's own stages are not used. */
    String contrast() {
        if (this == BLAND) {
            return "Each fish is split into stages that grow into each other once a year, against the web as it is.";
        }
        if (this == NONAKA) {
            return BLAND.contrast() + " The paper makes its fish by joining existing nodes, which here would turn"
                    + " different species into one.";
        }
        if (this == DE_ROOS) {
            return "Every species has juveniles and adults with one diet, the juveniles being poorer foragers and"
                    + " easier prey, against one node for each species. Stages drawn in the web play no part.";
        }
        return "Each consumer is split into a juvenile and an adult with one diet, against the web as it is.";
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
