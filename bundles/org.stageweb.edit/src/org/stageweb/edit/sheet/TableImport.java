package org.stageweb.edit.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;
import org.stageweb.api.table.Tables;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Links;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Stages;
import org.stageweb.edit.Values;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;

/**
 * Adds a pasted table of nodes or of links to a web. Its headings and numbers are read as the importers read them. Nodes
 * are matched by name, in any letter case and spacing, and added where the web lacks them.
 */
final class TableImport {
    static final String CONSUMER = "consumer";
    static final String RESOURCE = "resource";

    private static final int HEAD_ROWS = 3;

    private final FoodWeb model;
    private final Fields fields;
    private final Tables rules = Tables.reader();
    private final Notes notes = new Notes();
    private final Map<String, String> properties;
    /** The nodes that the web had, by their names' spelling. */
    private final Map<String, List<Stage>> alike = new HashMap<>();

    private final Set<Stage> matched = new LinkedHashSet<>();
    private final Set<Stage> added = new LinkedHashSet<>();
    private final Set<String> respelt = new LinkedHashSet<>();
    private final Set<String> newColumns = new LinkedHashSet<>();
    private int newLinks;

    TableImport(FoodWeb model, Fields fields) {
        this.model = model;
        this.fields = fields;
        properties = new LinkedHashMap<>(fields.snapshot().web().properties());
        fields.snapshot()
                .stages()
                .forEach(stage -> alike.computeIfAbsent(rules.spelling(stage.getName()), _ -> new ArrayList<>())
                        .add(stage));
    }

    /** The cells under a web folder's headings, if they have headings. */
    Optional<List<List<String>>> headed(List<List<String>> cells) {
        Set<String> known = Stream.concat(fields.ofNodes().stream(), fields.ofLinks().stream())
                .map(Field::name)
                .collect(Collectors.toSet());
        return rules.recast(cells, known, properties, notes);
    }

    /** The same, if they are a list of links. */
    Optional<List<List<String>>> listOfLinks(List<List<String>> cells) {
        return rules.recast(cells.subList(0, Math.min(cells.size(), HEAD_ROWS)), Set.of(), new HashMap<>(), new Notes())
                .filter(TableImport::isOfLinks)
                .flatMap(_ -> headed(cells));
    }

    private static boolean isOfLinks(List<List<String>> headed) {
        return headed.getFirst().containsAll(List.of(CONSUMER, RESOURCE));
    }

    /** Whether its rows say which nodes they are about. */
    static boolean hasNames(List<List<String>> headed) {
        return isOfLinks(headed) || headed.getFirst().contains(Fields.NODE);
    }

    /** Adds a table that has names, and returns the nodes that it names. */
    List<Stage> add(List<List<String>> headed) {
        adoptUnits();
        return isOfLinks(headed) ? addLinks(headed) : addNodes(headed);
    }

    /** Adds nodes that were copied under names that are free, and so are nobody's however alike they look. */
    List<Stage> addCopy(List<List<String>> nodes, List<List<String>> links) {
        alike.clear();
        List<Stage> copies = addNodes(nodes);
        addLinks(links);
        return copies;
    }

    /** Writes columns that have headings but no names into these nodes, in their order. */
    void addColumns(List<List<String>> headed, List<Stage> stages) {
        int first = IntStream.range(1, headed.size())
                .filter(row -> !headed.get(row).isEmpty())
                .findFirst()
                .orElse(1);
        adoptUnits();
        // A blank cell under the headings is a node's too, unless a row of units or a title took its place.
        int top = headed.size() - 1 <= stages.size() ? 1 : first;
        fill(headed, top, columns(headed, fields.ofNodes()), row -> {
            if (row - top >= stages.size()) {
                throw new InputException("there is no node for it; paste names too, to add nodes");
            }
            matched.add(stages.get(row - top));
            return stages.get(row - top);
        });
    }

    private void adoptUnits() {
        Stream.of(Web.MASS_UNIT, Web.BIOMASS_UNIT, Web.TIME_UNIT)
                .filter(key -> properties.containsKey(key)
                        && Values.get(model.getProperties(), key).isEmpty())
                .forEach(key -> Values.put(model.getProperties(), key, properties.get(key)));
    }

    /** What was matched and added, in a few sentences; empty if no names were pasted. */
    String summary() {
        List<String> parts = new ArrayList<>();
        if (!matched.isEmpty()) {
            parts.add("Matched " + Notes.count(matched.size(), "node")
                    + (respelt.isEmpty() ? "." : " (" + Notes.list(respelt) + ")."));
        }
        if (!added.isEmpty()) {
            parts.add("Added " + Notes.count(added.size(), "node") + ": "
                    + Notes.list(added.stream().map(Stage::getName).toList()) + ".");
        }
        if (newLinks > 0) {
            parts.add("Added " + Notes.count(newLinks, "link") + ".");
        }
        if (!newColumns.isEmpty()) {
            parts.add("New columns, which the model does not read: " + Notes.list(newColumns) + ".");
        }
        notes.all().forEach(note -> parts.add(note.text()));
        return String.join(" ", parts);
    }

    Stage nodeNamed(String name) {
        return find(name).orElseGet(() -> create(name));
    }

    private Optional<Stage> find(String name) {
        List<Stage> similar = alike.getOrDefault(rules.spelling(name), List.of());
        Optional<Stage> found = Nodes.find(model, name)
                .or(() -> similar.stream().filter(_ -> similar.size() == 1).findFirst());
        found.filter(stage -> !added.contains(stage)).ifPresent(stage -> {
            matched.add(stage);
            if (!stage.getName().equals(name)) {
                respelt.add("'" + name + "' is " + stage.getName());
            }
        });
        return found;
    }

    private Stage create(String name) {
        Stage stage = Nodes.add(model, name, DeclaredRole.DERIVED);
        added.add(stage);
        return stage;
    }

    private <T extends EObject> List<Field<T>> columns(List<List<String>> headed, List<Field<T>> known) {
        List<Field<T>> columns = headed.getFirst().stream()
                .map(title -> fields.titled(title, known))
                .toList();
        columns.stream()
                .filter(column -> !known.contains(column))
                .map(Field::name)
                .filter(name -> !name.isEmpty() && !Web.POSITION.contains(name) && !name.equals(Trait.BIOMASS.name()))
                .forEach(newColumns::add);
        return columns;
    }

    private List<Stage> addNodes(List<List<String>> headed) {
        int names = headed.getFirst().indexOf(Fields.NODE);
        int species = headed.getFirst().indexOf(Fields.SPECIES);
        List<List<String>> table = new ArrayList<>(headed);
        return fill(table, 1, columns(headed, fields.ofNodes()), row -> {
            String name = TabbedText.cell(table.get(row), names);
            // A stage may bear its species' name, which it gets once it has joined that species.
            Optional<Stage> found = find(name);
            found.ifPresent(stage -> {
                List<String> cells = new ArrayList<>(table.get(row));
                cells.set(names, stage.getName());
                String own = stage.getSpecies().getName();
                if (rules.spelling(TabbedText.cell(cells, species)).equals(rules.spelling(own))) {
                    cells.set(species, own);
                }
                table.set(row, cells);
            });
            return found.orElseGet(() -> create(Names.free(model, name)));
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
        int consumers = table.getFirst().indexOf(CONSUMER);
        int resources = table.getFirst().indexOf(RESOURCE);
        Map<String, Stage> nodes = new LinkedHashMap<>();
        TabbedText.eachRow(table, 1, row -> {
            nodes.computeIfAbsent(TabbedText.cell(table.get(row), resources), this::nodeNamed);
            nodes.computeIfAbsent(TabbedText.cell(table.get(row), consumers), this::nodeNamed);
        });
        List<Field<FeedingLink>> columns = columns(table, fields.ofLinks());
        int before = model.getLinks().size();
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
        newLinks += model.getLinks().size() - before;
        return List.copyOf(nodes.values());
    }
}
