package org.stageweb.sirius.design.services;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.edit.Nodes;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.Representation;

/** Tools that run or open something. */
public final class WindowServices {
    public EObject run(EObject part) {
        return Tools.ask(host -> host.run(EcoreUtil.getRootContainer(part)));
    }

    public EObject calibrate(EObject part) {
        return Tools.ask(host -> host.calibrate(Nodes.webOf(part)));
    }

    /** Of a species, or of the species of a stage. */
    public EObject openLifeCycle(EObject part) {
        return Tools.ask(
                host -> host.open(part instanceof Stage stage ? stage.getSpecies() : part, Representation.LIFE_CYCLE));
    }

    public EObject openFoodWeb(EObject part) {
        return Tools.ask(host -> host.open(Nodes.webOf(part), Representation.FOOD_WEB));
    }

    public EObject openDietTable(EObject part) {
        return Tools.ask(host -> host.open(Nodes.webOf(part), Representation.DIET_TABLE));
    }

    public EObject openTraitTable(EObject part) {
        return Tools.ask(host -> host.open(Nodes.webOf(part), Representation.TRAIT_TABLE));
    }
}
