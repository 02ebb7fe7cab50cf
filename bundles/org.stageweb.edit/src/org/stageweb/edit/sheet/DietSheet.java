package org.stageweb.edit.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebRules;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.EditedWeb;
import org.stageweb.edit.Links;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.Values;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;

/** Who eats whom, as a matrix. A cell holds 0 for no link, and otherwise the link's weight, which is 1 unless typed. */
public final class DietSheet implements Sheet {
    /** The text of a cell without a link. */
    public static final String NO_LINK = "0";
    /** The text of a link without a weight of its own. */
    public static final String LINK = "1";

    private static final String ROWS_EAT = "rows eat columns";
    private static final String COLUMNS_EAT = "columns eat rows";

    private final FoodWeb model;
    private final Snapshot snapshot;
    private final Appraisal appraisal;
    private final Web web;
    private final boolean rowsEat;
    private final List<String> titles = new ArrayList<>();

    /** The node of each row. */
    private final List<Integer> shown;

    private String summary = "";

    /** @param rowsEat whether the rows are the consumers; a pasted matrix is read the same way, unless its corner says otherwise */
    public DietSheet(EditedWeb document, Appraisal appraisal, boolean rowsEat) {
        this(
                document.model(),
                document.snapshot(),
                appraisal,
                rowsEat,
                document.snapshot().web().nodes().boxed().toList());
    }

    private DietSheet(FoodWeb model, Snapshot snapshot, Appraisal appraisal, boolean rowsEat, List<Integer> shown) {
        this.model = model;
        this.snapshot = snapshot;
        this.shown = shown;
        web = snapshot.web();
        this.appraisal = appraisal;
        this.rowsEat = rowsEat;
        titles.add(rowsEat ? ROWS_EAT : COLUMNS_EAT);
        titles.addAll(web.names(_ -> true));
    }

    private int consumer(int row, int column) {
        return rowsEat ? node(row) : column - 1;
    }

    private int resource(int row, int column) {
        return rowsEat ? column - 1 : node(row);
    }

    private OptionalInt link(int row, int column) {
        return column == 0 ? OptionalInt.empty() : Links.find(web, consumer(row, column), resource(row, column));
    }

    private Optional<String> fault(int row, int column) {
        return WebRules.linkFault(web, consumer(row, column), resource(row, column));
    }

    @Override
    public int rows() {
        return shown.size();
    }

    @Override
    public int node(int row) {
        return shown.get(row);
    }

    @Override
    public Sheet showing(List<Integer> nodes) {
        return new DietSheet(model, snapshot, appraisal, rowsEat, List.copyOf(nodes));
    }

    @Override
    public List<String> titles() {
        return titles;
    }

    @Override
    public Cell cell(int row, int column) {
        if (column == 0) {
            return Cell.fixed(web.name(node(row)));
        }
        OptionalInt link = link(row, column);
        if (link.isEmpty()) {
            return fault(row, column).isPresent() ? Cell.fixed(NO_LINK) : Cell.typed(NO_LINK);
        }
        return Cell.typed(Numbers.text(web.linkTraits().number(Trait.WEIGHT, link.getAsInt(), 1)));
    }

    @Override
    public List<String> choices(int row, int column) {
        return List.of();
    }

    @Override
    public String help(int row, int column) {
        if (column == 0) {
            return web.name(node(row)) + " has " + web.prey(node(row)).length + " prey and "
                    + Notes.count(web.predators(node(row)).length, "predator") + ".";
        }
        String consumer = web.name(consumer(row, column));
        String resource = web.name(resource(row, column));
        return link(row, column).isPresent()
                ? consumer + " eats " + resource
                        + ": Space or a double click unlinks them, and a typed number gives a weight."
                : fault(row, column)
                        .map(fault -> fault + ".")
                        .orElse(consumer + " does not eat " + resource + ": Space or a double click links them.");
    }

    @Override
    public Optional<EObject> subject(int row, int column) {
        OptionalInt link = link(row, column);
        return Optional.of(
                link.isPresent()
                        ? snapshot.links().get(link.getAsInt())
                        : snapshot.stages().get(node(row)));
    }

    @Override
    public void fill(Block block, String text) {
        Writing writing = new Writing(rowsEat);
        block.rows()
                .forEach(row -> block.columns()
                        .filter(column -> column > 0)
                        .forEach(column -> writing.set(
                                snapshot.stages().get(node(row)),
                                snapshot.stages().get(column - 1),
                                text)));
        writing.finish();
    }

    /** A matrix with names along its top and left is matched by name, and so is a list of consumers and resources. */
    @Override
    public void paste(Block block, List<List<String>> cells) {
        TableImport importer = new TableImport(model, new Fields(snapshot, appraisal));
        String firstCell = cells.getFirst().getFirst();
        boolean saysItsWay = firstCell.equals(ROWS_EAT) || firstCell.equals(COLUMNS_EAT);
        // A matrix's corner, as in "prey \ predator", and its names are no headings of a list.
        Optional<List<List<String>>> links = saysItsWay ? Optional.empty() : importer.listOfLinks(cells);
        if (TabbedText.isOneCell(cells)) {
            fill(block, firstCell);
        } else if (links.isPresent()) {
            importer.add(links.get());
        } else if (cells.size() > 1 && (weight(cells.get(1).getFirst()).isEmpty() || saysItsWay)) {
            // R leaves the corner out, so its first row is one cell short.
            int corner = cells.getFirst().size() < cells.get(1).size() ? 0 : 1;
            List<Stage> across = cells.getFirst().stream()
                    .skip(corner)
                    .map(importer::nodeNamed)
                    .toList();
            List<List<String>> body = cells.stream()
                    .skip(1)
                    .filter(row -> !TabbedText.isBlank(row))
                    .toList();
            List<Stage> down =
                    body.stream().map(row -> importer.nodeNamed(row.getFirst())).toList();
            write(
                    down,
                    across,
                    body.stream().map(row -> row.subList(1, row.size())).toList(),
                    saysItsWay ? firstCell.equals(ROWS_EAT) : rowsEat);
        } else {
            List<Stage> stages = snapshot.stages();
            write(
                    shown.stream().skip(block.top()).map(stages::get).toList(),
                    stages.subList(Math.max(0, block.left() - 1), stages.size()),
                    cells,
                    rowsEat);
        }
        summary = importer.summary();
    }

    @Override
    public String pasteSummary() {
        return summary;
    }

    private void write(List<Stage> down, List<Stage> across, List<List<String>> cells, boolean downEats) {
        if (cells.size() > down.size() || cells.stream().anyMatch(row -> row.size() > across.size())) {
            throw new InputException(
                    "the pasted cells run past the edge of the matrix; put names beside and over them to add nodes");
        }
        Writing writing = new Writing(downEats);
        for (int row = 0; row < cells.size(); row++) {
            for (int column = 0; column < cells.get(row).size(); column++) {
                writing.set(down.get(row), across.get(column), cells.get(row).get(column));
            }
        }
        writing.finish();
    }

    private static OptionalDouble weight(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "", "false" -> OptionalDouble.of(0);
            case "x", "true" -> OptionalDouble.of(1);
            default -> Numbers.parse(text.replace(',', '.'));
        };
    }

    /** Sets many cells in one edit. */
    private final class Writing {
        private final Links links = new Links(model);
        private final List<FeedingLink> gone = new ArrayList<>();

        private final boolean rowEats;

        Writing(boolean rowEats) {
            this.rowEats = rowEats;
        }

        void set(Stage ofRow, Stage ofColumn, String text) {
            Stage consumer = rowEats ? ofRow : ofColumn;
            Stage resource = rowEats ? ofColumn : ofRow;
            double weight = weight(text).orElse(-1);
            if (weight < 0) {
                throw new InputException("'" + consumer.getName() + "' eats '" + resource.getName()
                        + "': write 0 for no link, and 1 or a weight for a link; not '" + text + "'");
            }
            if (weight == 0) {
                links.find(consumer, resource).ifPresent(gone::add);
            } else {
                Values.set(links.ensure(consumer, resource), Trait.WEIGHT, weight == 1 ? "" : text, appraisal.model());
            }
        }

        void finish() {
            Nodes.delete(model, gone);
        }
    }
}
