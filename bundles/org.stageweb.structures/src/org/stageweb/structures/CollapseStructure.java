package org.stageweb.structures;

import java.util.random.RandomGenerator;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Regrouping;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Structure;
import org.stageweb.api.web.Web;

/** The reverse of the other structures. */
public final class CollapseStructure implements Structure {
    @Override
    public String description() {
        return "Makes each species one node, with the traits of its adult and the prey and predators of all its stages.";
    }

    @Override
    public Web apply(Web web, Settings settings, RandomGenerator random, Notes notes) {
        Regrouping collapsed = new Regrouping(web);
        for (Species species : web.species()) {
            if (species.isStaged()) {
                collapsed.add("", 1, species.stages());
                notes.assume(
                        "A collapsed species has its adult's traits. Feeding between its stages becomes cannibalism.");
            } else {
                collapsed.keep(species.adult());
            }
        }
        return collapsed.linked().build();
    }
}
