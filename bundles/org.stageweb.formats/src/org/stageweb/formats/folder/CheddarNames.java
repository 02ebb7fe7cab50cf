package org.stageweb.formats.folder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.formats.assembly.LinkTable;
import org.stageweb.formats.assembly.TraitNames;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Row;

/**
 * Names that cheddar accepts, from which the web's own can be had again. It refuses a node that is a whole number or
 * differs from another only in case, and a column that nodes, links and properties share or that has a meaning for it.
 */
final class CheddarNames {
    private static final String NODE = "node";
    /** The column that keeps the nodes' own names, where some had to change. */
    private static final String OWN_NAME = "of_nodes.node";

    private static final Pattern PREFIX = Pattern.compile("^of_(nodes|links|web)\\.");
    private static final Pattern END = Pattern.compile("(resource|consumer)\\.");
    private static final Set<String> RESERVED =
            Set.of(NODE, "M", "N", "resource", "consumer", "title", "M.units", "N.units");

    private final Set<String> nodeColumns;
    private final Set<String> linkColumns;
    private final boolean densities;

    /** Changes the tables' names of nodes where that is needed. */
    CheddarNames(Web web, WebTable nodes, WebTable links, Set<String> properties, Notes notes) {
        List<String> names = accepted(web);
        List<String> changed = web.names(node -> !names.get(node).equals(web.name(node)));
        if (!changed.isEmpty()) {
            nodes.fields().put(NODE, names::get);
            nodes.fields().put(OWN_NAME, web::name);
            links.fields().put("consumer", link -> names.get(web.consumer(link)));
            links.fields().put("resource", link -> names.get(web.resource(link)));
            notes.assume("cheddar would refuse the names " + Notes.list(changed)
                    + ", so it has others for them. The column " + OWN_NAME + " keeps these.");
        }
        nodeColumns = Set.copyOf(nodes.headings());
        linkColumns = Set.copyOf(links.headings());
        densities = properties.contains("N.units") && isMeasured(web, "N");
    }

    /** Whether a column has numbers, and only positive ones, as cheddar's M and N must. */
    static boolean isMeasured(Web web, String column) {
        Columns traits = web.nodeTraits();
        return web.nodes().anyMatch(node -> traits.number(column, node) > 0)
                && web.nodes().noneMatch(node -> traits.number(column, node) <= 0 || traits.isText(column, node));
    }

    private static List<String> accepted(Web web) {
        Set<String> original = new HashSet<>(
                web.names(_ -> true).stream().map(CheddarNames::lower).toList());
        Set<String> taken = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String name : web.names(_ -> true)) {
            // R would read a column of such names as numbers, or one as missing.
            String base = Numbers.parse(name).isPresent() || "NA".equals(name) ? "node " + name : name;
            String free = base;
            for (int copy = 2;
                    taken.contains(lower(free)) || !free.equals(name) && original.contains(lower(free));
                    copy++) {
                free = base + " (" + copy + ")";
            }
            taken.add(lower(free));
            names.add(free);
        }
        return names;
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    String ofNodeColumn(String name) {
        boolean meant = NODE.equals(name) || OWN_NAME.equals(name) || "N".equals(name) && densities;
        return meant ? name : guarded("nodes", name, false);
    }

    String ofLinkColumn(String name) {
        return TraitNames.LINK_FIELDS.contains(name) ? name : guarded("links", name, nodeColumns.contains(name));
    }

    String ofProperty(String name) {
        return Set.of("title", "M.units", "N.units").contains(name)
                ? name
                : guarded("web", name, nodeColumns.contains(name) || linkColumns.contains(name));
    }

    private static String guarded(String part, String name, boolean shared) {
        return shared
                        || RESERVED.contains(name)
                        || END.matcher(name).find()
                        || PREFIX.matcher(name).find()
                ? "of_" + part + "." + END.matcher(name).replaceAll("$1_.")
                : name;
    }

    /** The web's own name for a column or property. */
    static String restore(String name) {
        Matcher prefix = PREFIX.matcher(name);
        return prefix.find() ? name.substring(prefix.end()).replaceAll("(resource|consumer)_\\.", "$1.") : name;
    }

    static boolean hasOwnNames(DataTable nodes) {
        return nodes.header().row().cells().contains(OWN_NAME);
    }

    /** The links in the web's own names. */
    static LinkTable restore(LinkTable links, Optional<DataTable> nodes) {
        Map<String, String> own = new HashMap<>();
        nodes.filter(CheddarNames::hasOwnNames).ifPresent(table -> {
            List<String> headings = table.header().row().cells();
            table.withTotals()
                    .forEach(row -> own.put(row.cell(headings.indexOf(NODE)), row.cell(headings.indexOf(OWN_NAME))));
        });
        BiFunction<Row, Integer, Row> named =
                (row, end) -> row.with(end, own.getOrDefault(row.cell(end), row.cell(end)));
        DataTable table = links.table()
                .edited(() -> row -> named.apply(named.apply(row, links.consumer()), links.resource()))
                .renamed(CheddarNames::restore);
        return new LinkTable(table, links.consumer(), links.resource(), links.labelled());
    }
}
