package org.stageweb.sirius.design.services;

import java.util.List;
import org.stageweb.edit.sheet.Block;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.foodweb.TraitValue;
import org.stageweb.sirius.design.OpenWeb;

/** The diet and trait tables, as views of the built-in editor's sheets. */
public final class TableServices {
    /** The nodes that eat, or may. */
    public List<Stage> eaters(FoodWeb model) {
        OpenWeb web = OpenWeb.of(model);
        return web.snapshot().stages().stream()
                .filter(stage -> stage.getRole() != DeclaredRole.PRODUCER && stage.getRole() != DeclaredRole.DETRITUS
                        || web.web().prey(web.number(stage)).length > 0)
                .toList();
    }

    public String weightText(FeedingLink link) {
        OpenWeb web = OpenWeb.of(link);
        return web.diets()
                .cell(web.number(link.getConsumer()), web.number(link.getResource()) + 1)
                .text();
    }

    /** Nothing or 0 is no link; 1, x or a weight is one. */
    public FoodWeb setDiet(Stage consumer, Stage resource, String text) {
        OpenWeb web = OpenWeb.of(consumer);
        return fill(consumer, web.diets(), web.number(resource) + 1, text);
    }

    public List<TraitValue> traitColumns(FoodWeb web) {
        return OpenWeb.of(web).traitColumns();
    }

    public List<TraitValue> typedColumns(Stage stage) {
        return columns(stage, false);
    }

    public List<TraitValue> derivedColumns(Stage stage) {
        return columns(stage, true);
    }

    private static List<TraitValue> columns(Stage stage, boolean derived) {
        return OpenWeb.of(stage).traitColumns().stream()
                .filter(column -> derived
                        == List.of(Cell.Origin.DERIVED, Cell.Origin.CALIBRATED)
                                .contains(cell(stage, column).origin()))
                .toList();
    }

    public String traitText(Stage stage, TraitValue column) {
        return cell(stage, column).text();
    }

    private static Cell cell(Stage stage, TraitValue column) {
        OpenWeb web = OpenWeb.of(stage);
        return web.traits().cell(web.number(stage), web.traits().titles().indexOf(column.getName()));
    }

    /** Empty text lets the model derive the value again. */
    public FoodWeb setTrait(Stage stage, TraitValue column, String text) {
        Sheet sheet = OpenWeb.of(stage).traits();
        return fill(stage, sheet, sheet.titles().indexOf(column.getName()), text);
    }

    private static FoodWeb fill(Stage stage, Sheet sheet, int column, String text) {
        int row = OpenWeb.of(stage).number(stage);
        return Tools.editWeb(stage, () -> sheet.fill(Block.of(row, column), text));
    }
}
