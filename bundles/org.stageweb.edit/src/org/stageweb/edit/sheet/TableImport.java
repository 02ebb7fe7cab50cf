package org.stageweb.edit.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Links;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Stages;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;

/** Adds a pasted table of nodes or of links to a web. Nodes are matched by name, and added where the web lacks them. */
final class TableImport {
    static final List<String> CONSUMER = List.of("consumer", "predator");
    static final List<String> RESOURCE = List.of("resource", "prey");
    private static final List<String> NAME = List.of(Fields.NODE, "name");

    private final FoodWeb model;
    private final Fields fields;

    TableImport(FoodWeb model, Fields fields) {
        this.model = model;
        this.fields = fields;
    }

    /** Whether the first row holds the titles of a node table or a link table. */
    static boolean isTitled(List<List<String>> table) {
        return isOfLinks(table) || nameColumn(table) >= 0;
    }

    static boolean isOfLinks(List<List<String>> table) {
        return column(table, CONSUMER) >= 0 && column(table, RESOURCE) >= 0;
    }

    private static int nameColumn(List<List<String>> table) {
        return column(table, NAME) >= 0 ? column(table, NAME) : column(table, List.of(Fields.SPECIES));
    }

    static int column(List<List<String>> table, List<String> titles) {
        List<String> first = table.getFirst();
        return IntStream.range(0, first.size())
                .filter(i -> titles.contains(Fields.key(first.get(i))))
                .findFirst()
                .orElse(-1);
    }

    /** Returns the nodes that the table names. */
    List<Stage> add(List<List<String>> table) {
        return isOfLinks(table) ? addLinks(table) : addNodes(table);
    }

    Stage nodeNamed(String name) {
        return Nodes.find(model, name).orElseGet(() -> Nodes.add(model, name, DeclaredRole.DERIVED));
    }

    private List<Stage> addNodes(List<List<String>> table) {
        int names = nameColumn(table);
        List<Field<Stage>> known = fields.ofNodes();
        List<Field<Stage>> columns = new ArrayList<>(table.getFirst().stream()
                .map(title -> fields.titled(title, known))
                .toList());
        columns.set(names, known.getFirst());
        return fill(table, 1, columns, row -> {
            String name = TabbedText.cell(table.get(row), names);
            // A stage may bear its species' name, which it gets once it has joined that species.
            return Nodes.find(model, name)
                    .orElseGet(() -> Nodes.add(model, Names.free(model, name), DeclaredRole.DERIVED));
        });
    }

    /** Writes rows into nodes. Species are set before names, and stage numbers only when all have joined. */
    List<Stage> fill(List<List<String>> table, int firstRow, List<Field<Stage>> columns, IntFunction<Stage> nodeOfRow) {
        List<String> names = columns.stream().map(Field::name).toList();
        List<Integer> order = IntStream.range(0, columns.size())
                .filter(column -> !names.get(column).isEmpty()
                        && !names.get(column).equals(Fields.STAGE)
                        && !Web.POSITION.contains(names.get(column)))
                .boxed()
                .sorted(Comparator.comparing(column -> !names.get(column).equals(Fields.SPECIES)))
                .toList();
        Map<Stage, List<String>> rows = new LinkedHashMap<>();
        Map<Stage, Integer> ages = new LinkedHashMap<>();
        Parameter<Integer> age = Parameter.integer(Fields.STAGE, 1, Range.atLeast(1));
        TabbedText.eachRow(table, firstRow, row -> {
            Stage stage = nodeOfRow.apply(row);
            List<String> cells = table.get(row);
            if (rows.put(stage, cells) != null) {
                throw new InputException("two rows are named '" + stage.getName() + "'");
            }
            order.forEach(column -> columns.get(column).write().accept(stage, TabbedText.cell(cells, column)));
            String number = TabbedText.cell(cells, names.indexOf(Fields.STAGE));
            if (!number.isEmpty()) {
                ages.put(stage, age.read(number));
            }
        });
        ages.keySet().stream().map(Stage::getSpecies).distinct().forEach(species -> Stages.number(species, ages));
        rows.forEach((stage, cells) -> {
            OptionalDouble x = Numbers.parse(TabbedText.cell(cells, names.indexOf(Web.POSITION.get(0))));
            OptionalDouble y = Numbers.parse(TabbedText.cell(cells, names.indexOf(Web.POSITION.get(1))));
            if (x.isPresent() && y.isPresent()) {
                Nodes.place(stage, new Spot(x.getAsDouble(), y.getAsDouble()));
            }
        });
        return List.copyOf(rows.keySet());
    }

    private List<Stage> addLinks(List<List<String>> table) {
        int consumers = column(table, CONSUMER);
        int resources = column(table, RESOURCE);
        Map<String, Stage> nodes = new LinkedHashMap<>();
        TabbedText.eachRow(table, 1, row -> {
            nodes.computeIfAbsent(TabbedText.cell(table.get(row), resources), this::nodeNamed);
            nodes.computeIfAbsent(TabbedText.cell(table.get(row), consumers), this::nodeNamed);
        });
        List<Field<FeedingLink>> known = fields.ofLinks();
        List<Field<FeedingLink>> columns = table.getFirst().stream()
                .map(title -> fields.titled(title, known))
                .toList();
        Links links = new Links(model);
        TabbedText.eachRow(table, 1, row -> {
            List<String> cells = table.get(row);
            FeedingLink link = links.ensure(nodes.get(cells.get(consumers)), nodes.get(cells.get(resources)));
            IntStream.range(0, columns.size())
                    .filter(column -> column != consumers
                            && column != resources
                            && !columns.get(column).name().isEmpty())
                    .forEach(column -> columns.get(column).write().accept(link, TabbedText.cell(cells, column)));
        });
        return List.copyOf(nodes.values());
    }
}
