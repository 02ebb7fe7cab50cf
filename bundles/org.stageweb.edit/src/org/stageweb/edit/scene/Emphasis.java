package org.stageweb.edit.scene;

import java.util.Set;
import org.stageweb.api.web.Web;

/** What is selected, by its number in the web. The prey and predators of selected nodes light up; the rest is dimmed. */
public record Emphasis(Set<Integer> nodes, Set<Integer> species, Set<Integer> links) {
    public static final Emphasis NONE = new Emphasis(Set.of(), Set.of(), Set.of());

    /** Whether a link is selected, or ends at a selected node. */
    public boolean lights(Web web, int link) {
        return nodes.contains(web.consumer(link)) || nodes.contains(web.resource(link)) || links.contains(link);
    }
}
