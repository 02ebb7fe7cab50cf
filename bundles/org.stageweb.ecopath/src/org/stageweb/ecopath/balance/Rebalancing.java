package org.stageweb.ecopath.balance;

import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.study.Preparation;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;

/** Brings a web's estimates up to date before a run, for models that take its biomasses as measured. */
public final class Rebalancing implements Preparation {
    @Override
    public String description() {
        return "Balances an Ecopath model anew, so that calibration and other models get biomasses, PB and QB that"
                + " follow each edit and each value that is set. Ecosim does this by itself.";
    }

    @Override
    public Setup apply(Setup setup, Settings settings, Notes notes) {
        Web finished = setup.web(notes);
        Web given = setup.givenWeb().orElse(finished);
        return given.nodeCount() == finished.nodeCount()
                ? setup.withFinishedWeb(balanced(finished, notes))
                : setup.withWeb(balanced(given, notes));
    }

    private static Web balanced(Web web, Notes notes) {
        Balance balance = Balance.of(web, true, notes);
        if (!balance.overdrawn().isEmpty()) {
            notes.warn("EE is above 1 for "
                    + Notes.list(balance.overdrawn().stream().map(web::name).toList()) + ".");
        }
        return balance.withEstimates().build();
    }
}
