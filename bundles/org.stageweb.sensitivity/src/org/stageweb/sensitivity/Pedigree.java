package org.stageweb.sensitivity;

import java.util.ArrayList;
import java.util.List;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;

/**
 * The ranges that a web states for itself, as Ecopath's pedigree does. The trait {@code pedigree_X} is how far X may be
 * off, as a share of it; {@code pedigree_diet} is that of each share of the node's diet.
 */
final class Pedigree {
    private static final String PREFIX = "pedigree_";

    private Pedigree() {}

    /** As the user would write them. Values that a balance or a calibration worked out follow the others. */
    static List<String> ranges(Setup setup, Notes notes) {
        Web web = setup.givenWeb().orElseThrow(() -> new InputException("a generated web has no pedigree"));
        Columns traits = web.nodeTraits();
        List<String> ranges = new ArrayList<>();
        List<String> unused = new ArrayList<>();
        for (String column :
                traits.names().stream().filter(name -> name.startsWith(PREFIX)).toList()) {
            boolean diet = "pedigree_diet".equals(column);
            String trait = diet ? Trait.DIET_SHARE.name() : column.substring(PREFIX.length());
            Address all = diet ? Address.ofLink(trait, "", "") : Address.ofNode(trait, "");
            if (!setup.knows(all.toString())) {
                unused.add(column);
                continue;
            }
            Columns values = diet ? web.linkTraits() : traits;
            for (int row : all.rows(web)) {
                double spread = traits.number(column, diet ? web.consumer(row) : row);
                if (spread > 0 && values.number(trait, row) > 0 && !values.isCalibrated(trait, row)) {
                    ranges.add(all.at(web, row) + "=" + Numbers.text(100 * spread, 12) + "%");
                }
            }
        }
        if (web.fleets().stream()
                .flatMap(fleet -> fleet.catches().stream())
                .anyMatch(taken -> taken.traits().containsKey("pedigree_catch"))) {
            unused.add("pedigree_catch");
        }
        if (ranges.isEmpty()) {
            throw new InputException("the web has no pedigree of values that the model " + setup.modelId()
                    + " reads: that is a trait such as pedigree_biomass, with 0.2 for 20% either way");
        }
        if (!unused.isEmpty()) {
            notes.warn("These parts of the pedigree are not drawn, as the run has no address for them: "
                    + String.join(", ", unused) + ".");
        }
        return ranges;
    }

    /** Drawn shares no longer add up to 1, which a model may be able to mend. */
    static Setup withWholeDiets(Setup setup, Notes notes) {
        String flag = "normaliseDiets";
        if (!setup.knows(flag) || setup.givenValues().containsKey(flag)) {
            return setup;
        }
        notes.assume("Each drawn diet is scaled to add up to 1 (" + flag + ").");
        return setup.set(flag, "true");
    }
}
