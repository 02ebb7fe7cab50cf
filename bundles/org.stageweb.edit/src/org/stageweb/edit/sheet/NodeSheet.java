package org.stageweb.edit.sheet;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.api.InputException;
import org.stageweb.edit.Appraisal;
import org.stageweb.edit.EditedWeb;
import org.stageweb.edit.Nodes;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;

/** A row for each node, and a blank last row where a typed name adds one. */
public final class NodeSheet implements Sheet {
    private final FoodWeb model;
    private final Fields source;
    private final List<Field<Stage>> fields;
    private final List<Stage> stages;
    private String summary = "";

    public NodeSheet(EditedWeb document, Appraisal appraisal) {
        this(
                document.model(),
                new Fields(document.snapshot(), appraisal),
                document.snapshot().stages());
    }

    private NodeSheet(FoodWeb model, Fields source, List<Stage> stages) {
        this.model = model;
        this.source = source;
        this.stages = stages;
        fields = source.ofNodes();
    }

    @Override
    public int node(int row) {
        return row < stages.size() ? source.snapshot().number(stages.get(row)) : -1;
    }

    @Override
    public Sheet showing(List<Integer> nodes) {
        return new NodeSheet(
                model,
                source,
                nodes.stream().map(source.snapshot().stages()::get).toList());
    }

    @Override
    public int rows() {
        return stages.size() + 1;
    }

    @Override
    public List<String> titles() {
        return fields.stream().map(Field::name).toList();
    }

    @Override
    public Cell cell(int row, int column) {
        if (row < stages.size()) {
            return fields.get(column).read().apply(stages.get(row));
        }
        return column == 0 ? new Cell("new node…", Cell.Origin.DERIVED) : Cell.fixed("");
    }

    @Override
    public List<String> choices(int row, int column) {
        return fields.get(column).choices();
    }

    @Override
    public String help(int row, int column) {
        return row < stages.size()
                ? fields.get(column).explanation()
                : "Type a name to add a node, or paste a table whose first row holds titles such as node, role and body_mass.";
    }

    @Override
    public Optional<EObject> subject(int row, int column) {
        return row < stages.size() ? Optional.of(stages.get(row)) : Optional.empty();
    }

    /** Clearing a node's name deletes the node. */
    @Override
    public void fill(Block block, String text) {
        if (block.left() == 0 && text.isBlank()) {
            Nodes.delete(model, stages.subList(block.top(), Math.min(stages.size(), block.bottom() + 1)));
            return;
        }
        block.rows().filter(row -> row < stages.size() || block.left() == 0).forEach(row -> {
            Stage stage = row < stages.size() ? stages.get(row) : Nodes.add(model, text, DeclaredRole.DERIVED);
            block.columns().forEach(column -> fields.get(column).write().accept(stage, text));
        });
    }

    /**
     * A table under titles is matched by name, wherever it is pasted. Without names, a column under its title
     * runs down from the current row, or from the first if it has a cell for every node. Rows past the last node add nodes.
     */
    @Override
    public void paste(Block block, List<List<String>> cells) {
        if (TabbedText.isOneCell(cells)) {
            fill(block, cells.getFirst().getFirst());
            return;
        }
        TableImport importer = new TableImport(model, source);
        Optional<List<List<String>>> headed = importer.headed(cells);
        if (headed.filter(TableImport::hasNames).isPresent()) {
            importer.add(headed.get());
        } else if (headed.isPresent()) {
            boolean whole = cells.size() - 1 == stages.size();
            importer.addColumns(headed.get(), stages.subList(whole ? 0 : block.top(), stages.size()));
        } else {
            int width = cells.stream().mapToInt(List::size).max().orElse(0);
            if (block.left() + width > fields.size()) {
                throw new InputException(
                        "the pasted cells run past the last column; put titles over them to add columns");
            }
            importer.fill(cells, 0, fields.subList(block.left(), block.left() + width), row -> {
                if (block.top() + row < stages.size()) {
                    return stages.get(block.top() + row);
                }
                if (block.left() > 0) {
                    throw new InputException("there is no node for it; paste names too, to add nodes");
                }
                return Nodes.add(model, cells.get(row).getFirst(), DeclaredRole.DERIVED);
            });
        }
        summary = importer.summary();
    }

    @Override
    public String pasteSummary() {
        return summary;
    }
}
