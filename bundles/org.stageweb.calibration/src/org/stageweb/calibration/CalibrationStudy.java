package org.stageweb.calibration;

import java.util.List;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.study.Report;
import org.stageweb.api.study.Setup;
import org.stageweb.api.study.Study;
import org.stageweb.calibration.flows.FlowMethod;

/** The command {@code calibrate}. */
public final class CalibrationStudy implements Study {
    /** The model that a web from Ecopath names. */
    private static final String BALANCES_ITSELF = "ecosim";

    @Override
    public String description() {
        return "Chooses the traits that make the measured biomasses an equilibrium of the model, and writes a web that"
                + " runs as it is. Typed values are not moved.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Options.ALL;
    }

    @Override
    public List<Trait> traits() {
        return FlowMethod.MEASUREMENTS;
    }

    @Override
    public Output output() {
        return Output.WEB;
    }

    @Override
    public void conduct(Inquiry inquiry, Settings settings, Report report) {
        Setup setup = inquiry.setup();
        if (BALANCES_ITSELF.equals(setup.modelId())) {
            report.notes()
                    .assume("Model " + BALANCES_ITSELF + " starts from its own balance, so " + Calibrator.OWN_MODEL
                            + " is calibrated.");
            setup = setup.withModel(Calibrator.OWN_MODEL);
        }
        if (!setup.events().isEmpty()) {
            report.notes().assume("Events are left out: the measured state is the undisturbed one.");
        }
        Calibration found = Calibrator.calibrate(setup, settings, report.notes(), inquiry.evaluator()::checkCancelled);
        report.propose(found.web());
        new Account(found, setup.modelId(), setup.model().scales(found.web()), report).write();
    }
}
