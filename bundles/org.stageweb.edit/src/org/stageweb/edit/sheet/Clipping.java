package org.stageweb.edit.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.Names;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.Values;
import org.stageweb.edit.WebDocument;
import org.stageweb.edit.scene.Spot;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugin;
import org.stageweb.engine.Plugins;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.Stage;

/**
 * Nodes on the clipboard: a node table and, after a blank line, a table of the links among them. So a copy pastes into
 * a spreadsheet as well as into another web, and a spreadsheet's table pastes onto the diagram.
 */
public final class Clipping {
    /** @param summary what was matched and added; empty for a copy of nodes */
    public record Pasted(List<Stage> nodes, String summary) {}

    private Clipping() {}

    /** @param model whose units the rates are in, unless the web says otherwise */
    public static String copy(Snapshot snapshot, List<Stage> stages, Plugin<Model> model) {
        Web web = snapshot.web();
        Set<Integer> nodes = stages.stream().map(snapshot::number).collect(Collectors.toCollection(TreeSet::new));
        List<String> traits = web.nodeTraits().names().stream()
                .filter(name -> !Web.POSITION.contains(name))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(joined(joined(List.of(Fields.NODE, Fields.SPECIES, Fields.STAGE, Fields.ROLE), traits), Web.POSITION));
        for (int node : nodes) {
            Spot spot = snapshot.scene().spot(node);
            List<Integer> copied = web.speciesOf(node).stages().stream()
                    .filter(nodes::contains)
                    .toList();
            List<String> known = List.of(
                    web.name(node),
                    copied.size() > 1 || !web.speciesOf(node).isStaged()
                            ? web.speciesOf(node).name()
                            : web.name(node),
                    Integer.toString(copied.indexOf(node) + 1),
                    // A consumer that is copied without its prey would otherwise turn into a producer.
                    web.isDetritus(node)
                            ? DeclaredRole.DETRITUS.getLiteral()
                            : web.declaredRole(node)
                                    .map(Role::label)
                                    .orElse(web.isProducer(node) ? "" : Role.CONSUMER.label()));
            rows.add(joined(
                    joined(known, cells(web.nodeTraits(), traits, node)),
                    List.of(Numbers.text(spot.x()), Numbers.text(spot.y()))));
        }
        rows.add(List.of());
        rows.add(joined(
                List.of(TableImport.CONSUMER, TableImport.RESOURCE),
                web.linkTraits().names()));
        for (int link = 0; link < web.linkCount(); link++) {
            if (nodes.contains(web.consumer(link)) && nodes.contains(web.resource(link))) {
                List<String> ends = List.of(web.name(web.consumer(link)), web.name(web.resource(link)));
                rows.add(joined(ends, cells(web.linkTraits(), web.linkTraits().names(), link)));
            }
        }
        rows.add(List.of());
        rows.add(List.of(Web.RATES_MODEL, web.properties().getOrDefault(Web.RATES_MODEL, model.id())));
        return TabbedText.write(rows);
    }

    private static List<String> cells(Columns columns, List<String> names, int row) {
        return names.stream().map(name -> columns.text(name, row)).toList();
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /**
     * Adds what the clipboard holds, inside an edit, and returns its nodes. Copied nodes get names that are free and lose
     * rates in another model's units. A spreadsheet's table is matched by name.
     */
    public static Pasted paste(WebDocument document, Appraisal appraisal, String text) {
        List<List<String>> rows = TabbedText.read(text);
        TableImport importer = new TableImport(document.model(), new Fields(document.snapshot(), appraisal));
        int gap = rows.indexOf(List.of(""));
        if (gap < 0 || !rows.getLast().getFirst().equals(Web.RATES_MODEL) || gap + 2 > rows.size() - 2) {
            List<Stage> named = importer.add(
                    importer.headed(rows)
                            .filter(TableImport::hasNames)
                            .orElseThrow(
                                    () -> new InputException(
                                            "the clipboard holds neither nodes nor a table whose first row has the title node, or consumer and resource")));
            return new Pasted(named, importer.summary());
        }
        String owner = TabbedText.cell(rows.getLast(), 1);
        Set<String> foreign = Stream.concat(Plugins.find(Kind.MODEL, owner).stream(), Stream.of(appraisal.model()))
                .flatMap(model -> model.instance().traits().stream())
                .filter(trait -> trait.rate() && !Values.ownsRates(owner, appraisal.model()))
                .map(Trait::name)
                .collect(Collectors.toSet());
        Set<String> taken = Names.taken(document.model());
        Map<String, String> renamed = new HashMap<>();
        UnaryOperator<String> rename = old -> renamed.computeIfAbsent(old, _ -> {
            String name = Names.free(taken, old);
            taken.add(name);
            return name;
        });
        for (List<String> row : rows.subList(1, gap)) {
            String species = TabbedText.cell(row, 1);
            if (row.getFirst().startsWith(species + " ")) {
                String name =
                        Names.free(taken, rename.apply(species) + row.getFirst().substring(species.length()));
                taken.add(name);
                renamed.put(row.getFirst(), name);
            }
        }
        return new Pasted(
                importer.addCopy(
                        adapted(rows.subList(0, gap), rename, foreign),
                        adapted(rows.subList(gap + 1, rows.size() - 2), rename, foreign)),
                "");
    }

    /** Both tables of a copy hold names in their first two columns. A column without a title is not pasted. */
    private static List<List<String>> adapted(
            List<List<String>> table, UnaryOperator<String> rename, Set<String> dropped) {
        List<List<String>> adapted = new ArrayList<>();
        adapted.add(table.getFirst().stream()
                .map(title -> dropped.contains(title) ? "" : title)
                .toList());
        table.stream()
                .skip(1)
                .forEach(row -> adapted.add(IntStream.range(0, row.size())
                        .mapToObj(column -> column < 2 ? rename.apply(row.get(column)) : row.get(column))
                        .toList()));
        return adapted;
    }
}
