package org.stageweb.edit.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.EditedWeb;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Snapshot;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;

/** The properties of a selection, a row each. One value sets all selected objects. With none selected, the web's. */
public final class PropertySheet implements Sheet {
    /** The column of the values. */
    public static final int VALUE = 1;

    /** Node, species, stage and role. */
    private static final int FIELDS_BEFORE_LEVEL = 4;

    private record Row<T extends EObject>(Field<T> field, List<T> owners) {
        Cell cell() {
            // A grid may be painted between a deletion and the arrival of its next sheet.
            if (!owners.stream().allMatch(owner -> EcoreUtil.getRootContainer(owner) instanceof FoodWeb)) {
                return Cell.fixed("");
            }
            List<Cell> cells =
                    owners.stream().map(field.read()).distinct().limit(2).toList();
            if (cells.size() == 1) {
                return cells.getFirst();
            }
            return new Cell(
                    "various", cells.getFirst().origin() == Cell.Origin.FIXED ? Cell.Origin.FIXED : Cell.Origin.MIXED);
        }

        void set(String text) {
            owners.forEach(owner -> field.write().accept(owner, text));
        }
    }

    private final List<Row<?>> rows = new ArrayList<>();
    private final String heading;

    public PropertySheet(EditedWeb document, Appraisal appraisal, List<? extends EObject> selection) {
        Fields fields = new Fields(document.snapshot(), appraisal);
        List<Stage> stages = Nodes.stagesOf(selection);
        List<FeedingLink> links = selection.stream()
                .filter(FeedingLink.class::isInstance)
                .map(FeedingLink.class::cast)
                .toList();
        if (!stages.isEmpty()) {
            Set<String> ofOneNode = stages.size() == 1 ? Set.of() : Set.of(Fields.NODE, Fields.SPECIES, Fields.STAGE);
            if (selection.size() == 1 && stages.size() > 1 && selection.getFirst() instanceof Species species) {
                rows.add(new Row<>(Fields.speciesName(), List.of(species)));
            }
            fields.ofNodes().stream()
                    .filter(field -> !ofOneNode.contains(field.name()))
                    .forEach(field -> rows.add(new Row<>(field, stages)));
            if (stages.size() == 1) {
                addPlace(document.snapshot(), stages.getFirst());
            }
            heading = Notes.count(stages.size(), "node");
        } else if (!links.isEmpty()) {
            fields.ofLinks().forEach(field -> rows.add(new Row<>(field, links)));
            heading = Notes.count(links.size(), "link");
        } else {
            fields.ofWeb().forEach(field -> rows.add(new Row<>(field, List.of(document.model()))));
            heading = "the web";
        }
    }

    /** A node's trophic level, and a row for each of its prey and predators. */
    private void addPlace(Snapshot snapshot, Stage stage) {
        Web web = snapshot.web();
        int node = snapshot.number(stage);
        int typed = rows.size();
        double level = TrophicLevels.preyAveraged(web)[node];
        addFact(
                stage,
                "level",
                "One more than the mean trophic level of its prey.",
                Double.isNaN(level) ? "" : Numbers.text(level, 3));
        addFact(stage, "prey", "The number of nodes that it eats.", Integer.toString(web.prey(node).length));
        addFact(stage, "predators", "The number of nodes that eat it.", Integer.toString(web.predators(node).length));
        Collections.rotate(rows.subList(FIELDS_BEFORE_LEVEL, rows.size()), rows.size() - typed);
        Arrays.stream(web.prey(node)).mapToObj(web::name).sorted().forEach(name -> addFact(stage, "eats", name, name));
        Arrays.stream(web.predators(node))
                .mapToObj(web::name)
                .sorted()
                .forEach(name -> addFact(stage, "eaten by", name, name));
    }

    private void addFact(Stage stage, String name, String help, String value) {
        rows.add(new Row<>(Field.<Stage>fixed(name, help, _ -> value), List.of(stage)));
    }

    @Override
    public int rows() {
        return rows.size();
    }

    @Override
    public List<String> titles() {
        return List.of(heading, "value", "unit");
    }

    @Override
    public Cell cell(int row, int column) {
        Field<?> field = rows.get(row).field();
        return column == VALUE ? rows.get(row).cell() : Cell.fixed(column == 0 ? field.name() : field.unit());
    }

    @Override
    public List<String> choices(int row, int column) {
        return rows.get(row).field().choices();
    }

    @Override
    public String help(int row, int column) {
        return rows.get(row).field().explanation();
    }

    @Override
    public Optional<EObject> subject(int row, int column) {
        return Optional.empty();
    }

    @Override
    public void fill(Block block, String text) {
        block.rows().forEach(row -> rows.get(row).set(text));
    }

    @Override
    public void paste(Block block, List<List<String>> cells) {
        if (!TabbedText.isOneCell(cells)) {
            throw new InputException("a property takes one value; paste tables on the Nodes page");
        }
        fill(block, cells.getFirst().getFirst());
    }
}
