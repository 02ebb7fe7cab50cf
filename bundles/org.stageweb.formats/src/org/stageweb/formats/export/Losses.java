package org.stageweb.formats.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;

/** Tells the user what a format that holds only names and links has left behind. */
public final class Losses {
    private Losses() {}

    /** @param keptLinkTraits the link traits that the format did hold */
    public static void report(String format, Web web, Set<String> keptLinkTraits, Notes notes) {
        List<String> lost = new ArrayList<>();
        if (web.nodes().anyMatch(node -> !web.speciesOf(node).name().equals(web.name(node)))) {
            lost.add("species and life stages");
        }
        if (web.nodes().anyMatch(node -> web.declaredRole(node).isPresent())) {
            lost.add("roles");
        }
        add(lost, "node traits", web.nodeTraits().names());
        add(
                lost,
                "link traits",
                web.linkTraits().names().stream()
                        .filter(name -> !keptLinkTraits.contains(name))
                        .toList());
        add(lost, "properties", web.properties().keySet());
        if (!lost.isEmpty()) {
            notes.warn(format + " cannot hold this web's " + String.join("; ", lost)
                    + ". A web folder, GraphML or .xlsx holds everything.");
        }
    }

    private static void add(List<String> lost, String kind, Collection<String> names) {
        if (!names.isEmpty()) {
            lost.add(kind + " (" + Notes.list(names) + ")");
        }
    }
}
