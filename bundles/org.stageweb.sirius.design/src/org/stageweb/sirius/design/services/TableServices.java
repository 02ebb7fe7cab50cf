package org.stageweb.sirius.design.services;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.stageweb.edit.sheet.Block;
import org.stageweb.edit.sheet.Cell;
import org.stageweb.edit.sheet.Sheet;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.OpenWeb;

/** The diet and trait tables, as views of the built-in editor's sheets. */
public final class TableServices {
    /**
     * Sirius wants an object behind each column, but a web's traits depend on its model and are not in its file until
     * they are typed. So each title gets a class of that name here.
     */
    private static final EPackage TITLES = EcoreFactory.eINSTANCE.createEPackage();

    static {
        TITLES.setName("columns");
        TITLES.setNsURI("urn:stageweb:columns");
        new ResourceImpl(URI.createURI(TITLES.getNsURI())).getContents().add(TITLES);
        EPackage.Registry.INSTANCE.put(TITLES.getNsURI(), TITLES);
    }

    /** The nodes that eat, or may. */
    public List<Stage> eaters(FoodWeb model) {
        OpenWeb web = OpenWeb.of(model);
        return web.snapshot().stages().stream()
                .filter(stage ->
                        stage.getRole() != DeclaredRole.PRODUCER || web.web().prey(web.number(stage)).length > 0)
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

    public List<EClass> traitColumns(FoodWeb web) {
        return OpenWeb.of(web).traits().titles().stream()
                .map(TableServices::column)
                .toList();
    }

    private static synchronized EClass column(String title) {
        if (TITLES.getEClassifier(title) instanceof EClass known) {
            return known;
        }
        EClass column = EcoreFactory.eINSTANCE.createEClass();
        column.setName(title);
        TITLES.getEClassifiers().add(column);
        return column;
    }

    public String traitText(Stage stage, EClass column) {
        return cell(stage, column).text();
    }

    public boolean isDerived(Stage stage, EClass column) {
        return cell(stage, column).origin() == Cell.Origin.DERIVED;
    }

    private static Cell cell(Stage stage, EClass column) {
        OpenWeb web = OpenWeb.of(stage);
        return web.traits().cell(web.number(stage), web.traits().titles().indexOf(column.getName()));
    }

    /** Empty text lets the model derive the value again. */
    public FoodWeb setTrait(Stage stage, EClass column, String text) {
        Sheet sheet = OpenWeb.of(stage).traits();
        return fill(stage, sheet, sheet.titles().indexOf(column.getName()), text);
    }

    private static FoodWeb fill(Stage stage, Sheet sheet, int column, String text) {
        int row = OpenWeb.of(stage).number(stage);
        return Tools.editWeb(stage, () -> sheet.fill(Block.of(row, column), text));
    }
}
