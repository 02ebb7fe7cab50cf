package org.stageweb.formats.assembly;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Interaction;

/** The flows of a file that are not feeding: those into dead matter, and those across the web's boundary. */
final class SideFlows {
    private final Draft draft;
    private final Set<List<Integer>> fates = new HashSet<>();
    private final Set<String> traits = new LinkedHashSet<>();

    SideFlows(Draft draft) {
        this.draft = draft;
    }

    /** @param flow empty if the file gives none */
    void intoDeadMatter(int source, int pool, String flow) {
        if (source != pool && fates.add(List.of(source, pool))) {
            draft.interact(new Interaction(
                    Interaction.DEAD_MATTER, source, pool, flow.isEmpty() ? Map.of() : Map.of(Interaction.FLOW, flow)));
        }
    }

    /** A node gets a flow, or a share of its diet, from outside. */
    void fromOutside(int node, String flow, String share) {
        add(Quantity.IMPORT.trait(), node, flow);
        add("import_share", node, share);
    }

    void toOutside(int node, boolean respired, String flow) {
        add((respired ? Quantity.RESPIRATION : Quantity.EXPORT).trait(), node, flow);
    }

    private void add(String trait, int node, String amount) {
        Numbers.parse(amount).ifPresent(value -> {
            double before = draft.web().nodeTraits().number(trait, node);
            draft.setNodeTrait(trait, node, Numbers.text(Double.isNaN(before) ? value : before + value));
            traits.add(trait);
        });
    }

    void report() {
        if (!traits.isEmpty()) {
            draft.reading()
                    .notes()
                    .assume("What comes from or goes to the outside is kept on the nodes, as " + Notes.list(traits)
                            + ".");
        }
        if (!fates.isEmpty()) {
            draft.reading()
                    .notes()
                    .assume("Kept " + Notes.count(fates.size(), "link")
                            + " into dead matter apart from feeding. --all-links makes them feeding links.");
        }
    }
}
