package org.stageweb.formats.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;

/** Tells the user what a format has left behind. */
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
        add(lost, "pools of dead matter", web.names(web::isDetritus));
        WebTable nodes = WebTable.nodes(web);
        if (nodes.fields().containsKey(WebTable.ID) || nodes.fields().containsKey(WebTable.SPECIES_ID)) {
            lost.add("identities of renamed nodes");
        }
        if (nodes.fields().containsKey(WebTable.COLOUR)) {
            lost.add("colours");
        }
        if (nodes.fields().containsKey(WebTable.CALIBRATED)
                || WebTable.links(web).fields().containsKey(WebTable.CALIBRATED)) {
            lost.add("marks of calibrated values");
        }
        add(lost, "node traits", web.nodeTraits().names());
        add(
                lost,
                "link traits",
                web.linkTraits().names().stream()
                        .filter(name -> !keptLinkTraits.contains(name))
                        .toList());
        add(lost, "properties", web.properties().keySet());
        warn(format, web, lost, notes);
    }

    /** For a format that holds everything about nodes and feeding links. */
    public static void reportRelations(String format, Web web, Notes notes) {
        warn(format, web, new ArrayList<>(), notes);
    }

    private static void warn(String format, Web web, List<String> lost, Notes notes) {
        add(lost, "fleets", web.fleets().stream().map(Fleet::name).toList());
        add(
                lost,
                "links that are not feeding",
                web.interactions().stream().map(Interaction::kind).distinct().toList());
        if (!lost.isEmpty()) {
            notes.warn(format + " cannot hold this web's " + String.join("; ", lost)
                    + ". A web folder, .foodweb or .xlsx holds everything.");
        }
    }

    private static void add(List<String> lost, String kind, Collection<String> names) {
        if (!names.isEmpty()) {
            lost.add(kind + " (" + Notes.list(names) + ")");
        }
    }
}
