package org.stageweb.calibration;

import java.util.List;
import java.util.Map;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Calibrated;
import org.stageweb.api.web.Web;
import org.stageweb.calibration.flows.FlowMethod;
import org.stageweb.calibration.general.GeneralMethod;

/** Chooses the method for a run. */
final class Calibrator {
    static final String OWN_MODEL = "atn";

    /** Each step solves a dense system with a row for each node, as does the stiff solver. */
    private static final int MOST_NODES = 1500;

    private Calibrator() {}

    /** @param given the options; where one is not given, that of the web's last calibration holds */
    static Calibration calibrate(Setup setup, Settings given, Notes notes, Runnable checkCancelled) {
        Web web = setup.givenWeb().orElseThrow(Calibrator::noWeb);
        if (web.nodeCount() > MOST_NODES) {
            throw new InputException("calibration takes up to " + MOST_NODES + " nodes, not " + web.nodeCount());
        }
        Settings options =
                setup.modelId().equals(web.properties().get(Web.RATES_MODEL)) ? withStored(web, given) : given;
        Setup calm = setup.withWeb(Calibrated.withoutStart(web)).withoutEvents().withoutAnalyses();
        if (OWN_MODEL.equals(setup.modelId()) && options.get(Options.FREE).isEmpty()) {
            return new FlowMethod(calm, options, notes, checkCancelled).calibrate();
        }
        for (Parameter<?> option : List.of(Options.SHARE, Options.SPAWN_RATIO)) {
            if (given.isGiven(option)) {
                notes.warn(option.name() + " has no effect: it belongs to atn's own method, not to the general one.");
            }
        }
        return new GeneralMethod(calm, options, notes, checkCancelled).calibrate();
    }

    static InputException noWeb() {
        return new InputException("calibration needs a web with biomasses, not a generator");
    }

    static Settings withStored(Web web, Settings given) {
        Settings options = given;
        Map<String, String> stored = Storage.options(web).orElse(Map.of());
        for (Parameter<?> option : Options.ALL) {
            if (!given.isGiven(option) && stored.containsKey(option.name())) {
                options = options.with(option.name(), stored.get(option.name()));
            }
        }
        return options;
    }
}
