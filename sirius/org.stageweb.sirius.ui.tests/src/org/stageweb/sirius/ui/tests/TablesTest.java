package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.command.Command;
import org.eclipse.sirius.table.business.api.query.DCellQuery;
import org.eclipse.sirius.table.metamodel.table.DCell;
import org.eclipse.sirius.table.metamodel.table.DLine;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.table.metamodel.table.DTargetColumn;
import org.eclipse.sirius.table.tools.api.command.ITableCommandFactory;
import org.eclipse.sirius.table.tools.api.command.TableCommandFactoryService;
import org.junit.jupiter.api.Test;
import org.stageweb.edit.Nodes;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.sirius.design.Representation;
import org.stageweb.workbench.tests.driver.Bench;

class TablesTest extends ToolCase {
    private DTable table;

    private void openTable(Representation kind) throws IOException {
        file = openLake();
        table = (DTable) show(file, file.root(), kind).getRepresentation();
    }

    private DLine line(String name) {
        return table.getLines().stream()
                .filter(line -> line.getLabel().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private DTargetColumn column(String name) {
        return (DTargetColumn) table.getColumns().stream()
                .filter(column -> column.getLabel().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Optional<DCell> cell(String line, String column) {
        return line(line).getCells().stream()
                .filter(cell -> cell.getColumn() == column(column))
                .findFirst();
    }

    private String label(String line, String column) {
        return cell(line, column).map(DCell::getLabel).orElse("");
    }

    private void run(Function<ITableCommandFactory, Command> build) {
        Bench.ui(() -> {
            ITableCommandFactory commands =
                    TableCommandFactoryService.getInstance().getNewProvider().getCommandFactory(file.domain());
            commands.setModelAccessor(file.session().getModelAccessor());
            file.domain().getCommandStack().execute(build.apply(commands));
        });
        settle();
    }

    private void type(String line, String column, String text) {
        run(commands -> cell(line, column)
                .map(cell -> commands.buildSetCellValueFromTool(cell, text))
                .orElseGet(() -> commands.buildCreateCellFromTool(line(line), column(column), text)));
    }

    /** Uses every tool that adds a row, and deletes the pike. */
    private void addAndDeleteRows() {
        for (var tool : table.getDescription().getOwnedCreateLine()) {
            int rows = table.getLines().size();
            step(() -> run(commands -> commands.buildCreateLineCommandFromTool(table, tool)));
            assertEquals(rows + 1, table.getLines().size());
        }
        assertSame(node("Consumer"), line("Consumer").getTarget());
        step(() -> run(commands -> commands.buildDeleteTableElement(line("Pike"))));
        assertTrue(Nodes.find((FoodWeb) file.root(), "Pike").isEmpty());
    }

    @Test
    void theDietTableLinksWeighsAndUnlinks() throws IOException {
        openTable(Representation.DIET_TABLE);
        assertEquals(
                List.of(8, 10),
                List.of(table.getLines().size(), table.getColumns().size()));
        assertEquals(List.of("1", ""), List.of(label("Pike", "Perch adult"), label("Perch adult", "Pike")));
        step(() -> type("Pike", "Diatoms", "x"));
        assertTrue(link("Pike", "Diatoms").isPresent());
        step(() -> type("Pike", "Diatoms", "2.5"));
        assertEquals("2.5", label("Pike", "Diatoms"));
        refused("not 'lots'", () -> type("Pike", "Diatoms", "lots"));
        noStep(() -> type("Pike", "Rotifers", ""));
        step(() -> type("Pike", "Diatoms", ""));
        assertTrue(link("Pike", "Diatoms").isEmpty() && cell("Pike", "Diatoms").isEmpty());
        addAndDeleteRows();
    }

    @Test
    void theTraitTableTellsTypedFromDerived() throws IOException {
        openTable(Representation.TRAIT_TABLE);
        assertEquals("2e-5", label("Rotifers", "body_mass"));
        refused("body_mass must be", () -> type("Rotifers", "body_mass", "-1"));
        step(() -> type("Rotifers", "body_mass", "3e-5"));
        assertEquals("3e-5", label("Rotifers", "body_mass"));
        step(() -> type("Rotifers", "body_mass", ""));
        assertTrue(Double.parseDouble(label("Rotifers", "body_mass")) > 0);
        assertEquals(
                "[italic]",
                new DCellQuery(cell("Rotifers", "body_mass").orElseThrow())
                        .getForegroundStyleToApply()
                        .get()
                        .getLabelFormat()
                        .toString());
        refused("is taken", () -> type("Rotifers", "node", "Pike"));
        step(() -> type("Rotifers", "node", "Wheel animals"));
        step(() -> type("Wheel animals", "species", "Copepods"));
        assertEquals("2", label("Wheel animals", "stage"));
        addAndDeleteRows();
    }
}
