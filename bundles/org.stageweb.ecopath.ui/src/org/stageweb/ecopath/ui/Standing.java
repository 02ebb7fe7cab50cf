package org.stageweb.ecopath.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Traits;

/**
 * How a web stands with the balance.
 *
 * @param fault why it has no balance; empty if it has one
 */
public record Standing(Web web, Optional<Balance> balance, String fault, Notes notes) {
    /** The property by which a web carries the setting {@link Balance#LIKE_RPATH} into its runs. */
    static final String LIKE_RPATH = Web.RUN_PREFIX + Balance.LIKE_RPATH.name();

    public static Standing of(Web web) {
        Notes notes = new Notes();
        try {
            List<WebRules.Problem> faults = WebRules.traitFaults(web, Traits.ALL);
            if (!faults.isEmpty()) {
                throw new InputException(faults.getFirst().message());
            }
            boolean likeRpath = Balance.LIKE_RPATH.read(web.properties().getOrDefault(LIKE_RPATH, "true"));
            return new Standing(web, Optional.of(Balance.of(web, likeRpath, notes)), "", notes);
        } catch (InputException e) {
            return new Standing(web, Optional.empty(), String.valueOf(e.getMessage()), notes);
        }
    }

    /** The web with its stored estimates brought up to date, as far as it has a balance. */
    public Web refreshed() {
        return balance.map(found -> found.withEstimates().build()).orElse(web);
    }

    /** Whether the estimates that the web stores for other models are not those of its balance. */
    public boolean isStale() {
        Columns fresh = refreshed().nodeTraits();
        return Stream.of(Trait.BIOMASS, Traits.PB, Traits.QB)
                .anyMatch(trait -> web.nodes().anyMatch(node -> {
                    double value = fresh.number(trait, node);
                    return value > 0 && !(Math.abs(web.nodeTraits().number(trait, node) / value - 1) < 1e-9);
                }));
    }
}
