package org.stageweb.model.io;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebPackage;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioPackage;

/**
 * Format 1 of both files. Format 2 only adds to it, so such a file needs no change to open. It is saved as format 1
 * for as long as that can hold it, and so keeps its bytes and its meaning.
 */
public final class FirstFormat {
    private static final FoodWebPackage WEBS = FoodWebPackage.eINSTANCE;
    private static final ScenarioPackage SCENARIOS = ScenarioPackage.eINSTANCE;
    private static final List<EStructuralFeature> ADDED = List.of(
            WEBS.getFoodWeb_Fleets(),
            WEBS.getFoodWeb_Interactions(),
            WEBS.getFoodWeb_Views(),
            WEBS.getSpecies_Id(),
            WEBS.getSpecies_Colour(),
            WEBS.getStage_Id(),
            WEBS.getTraitValue_Calibrated(),
            SCENARIOS.getScenario_Points(),
            SCENARIOS.getScenario_Preparations(),
            SCENARIOS.getScenario_Observations(),
            SCENARIOS.getScenario_Study(),
            SCENARIOS.getScenario_Reported(),
            SCENARIOS.getScenario_Figures(),
            SCENARIOS.getScenario_Pinned(),
            SCENARIOS.getScenario_References(),
            SCENARIOS.getComponent_Name(),
            SCENARIOS.getComponent_Text());

    private FirstFormat() {}

    static String namespace(String current) {
        return current.replaceFirst("\\d+$", "1");
    }

    /** Whether a web or scenario was stored in format 1, and has gained nothing since that format 1 lacks. */
    public static boolean holds(EObject root) {
        boolean stored = root instanceof FoodWeb web && web.getVersion() == 1
                || root instanceof Scenario scenario && scenario.getVersion() == 1;
        return stored && couldHold(root);
    }

    private static boolean couldHold(EObject object) {
        return !(object instanceof Stage stage && stage.getRole() == DeclaredRole.DETRITUS)
                && ADDED.stream()
                        .noneMatch(
                                feature -> feature.getEContainingClass() == object.eClass() && object.eIsSet(feature))
                && object.eContents().stream().allMatch(FirstFormat::couldHold);
    }

    static void mark(EObject root) {
        if (root instanceof FoodWeb web) {
            web.setVersion(1);
        } else if (root instanceof Scenario scenario) {
            scenario.setVersion(1);
        }
    }
}
