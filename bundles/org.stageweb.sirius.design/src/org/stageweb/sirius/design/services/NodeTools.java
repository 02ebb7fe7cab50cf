package org.stageweb.sirius.design.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.Stages;
import org.stageweb.edit.scene.Area;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spacing;
import org.stageweb.edit.scene.Spot;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.Hosts;
import org.stageweb.sirius.design.OpenWeb;

/** Tools that add, change and delete nodes and their stages. */
public final class NodeTools {
    private static final Parameter<Integer> STAGE_COUNT =
            Parameter.integer("stages", 3, Range.between(2, 30)).help("The number of life stages.");

    public FoodWeb addProducer(FoodWeb web) {
        Spot spot = freeSpot(web);
        return Tools.editWeb(web, () -> Nodes.add(web, DeclaredRole.PRODUCER, spot));
    }

    public FoodWeb addConsumer(FoodWeb web) {
        Spot spot = freeSpot(web);
        return Tools.editWeb(web, () -> Nodes.add(web, DeclaredRole.CONSUMER, spot));
    }

    public FoodWeb addDetritus(FoodWeb web) {
        Spot spot = freeSpot(web);
        return Tools.editWeb(web, () -> Nodes.add(web, DeclaredRole.DETRITUS, spot));
    }

    public FoodWeb addStagedSpecies(FoodWeb web) {
        Spot spot = freeSpot(web);
        return Tools.editWeb(web, () -> Nodes.addFish(web, spot));
    }

    private static Spot freeSpot(FoodWeb web) {
        Scene scene = OpenWeb.of(web).snapshot().scene();
        return Spacing.freeSpot(
                scene, Hosts.get().pointer().orElseGet(() -> scene.bounds().centre()));
    }

    /** After a stage; or in a species, where the user clicked. */
    public FoodWeb addStage(EObject part) {
        return Tools.editWeb(part, () -> {
            if (part instanceof Stage stage) {
                Stages.add(stage.getSpecies(), stage.getSpecies().getStages().indexOf(stage) + 1);
            } else {
                Stages.add((Species) part, indexAtPointer((Species) part));
            }
        });
    }

    private static int indexAtPointer(Species species) {
        return Hosts.get()
                .pointer()
                .map(spot -> Stages.indexAt(species, spot))
                .orElse(species.getStages().size());
    }

    public FoodWeb splitInto(Stage stage, Integer count) {
        return Tools.editWeb(stage, () -> Stages.split(stage, count));
    }

    public FoodWeb askToSplit(Stage stage) {
        Settings asked = Hosts.get()
                .askSettings(
                        "Split " + stage.getName() + " into Stages",
                        "Each new stage starts with the node's prey and predators.",
                        Settings.defaults(List.of(STAGE_COUNT)))
                .orElseThrow(Tools::cancel);
        return splitInto(stage, asked.get(STAGE_COUNT));
    }

    public FoodWeb growInto(Stage younger, Stage older) {
        return Tools.editWeb(younger, () -> Stages.growInto(younger, older));
    }

    /** Moves a stage through its life cycle: by -1 it gets younger, and by 1 older. */
    public FoodWeb age(Stage stage, Integer steps) {
        Species species = stage.getSpecies();
        int index = Math.max(0, species.getStages().indexOf(stage) + steps);
        return Tools.editWeb(stage, () -> Stages.moveInto(species, List.of(stage), index));
    }

    public FoodWeb joinSpecies(Stage stage, Species species) {
        return Tools.editWeb(stage, () -> Stages.moveInto(species, List.of(stage), indexAtPointer(species)));
    }

    public FoodWeb detach(Stage stage) {
        return Tools.editWeb(stage, () -> Stages.detach(stage));
    }

    /** Detaches a stage that was dragged out of its species' frame. */
    public FoodWeb dropOnCanvas(Stage stage) {
        return Tools.editWeb(stage, () -> {
            Stages.detach(stage);
            Hosts.get().pointer().ifPresent(spot -> Nodes.place(stage, spot));
        });
    }

    public FoodWeb group(EObject first, List<EObject> selection) {
        return Tools.editWeb(first, () -> Stages.group(Nodes.stagesOf(selection)));
    }

    public FoodWeb ungroup(Species species) {
        return Tools.editWeb(species, () -> Stages.ungroup(species));
    }

    public FoodWeb makeProducer(Stage stage) {
        return Tools.editWeb(stage, () -> Nodes.setRole(stage, DeclaredRole.PRODUCER));
    }

    public FoodWeb makeDetritus(Stage stage) {
        return Tools.editWeb(stage, () -> Nodes.setRole(stage, DeclaredRole.DETRITUS));
    }

    public FoodWeb makeConsumer(Stage stage) {
        return Tools.editWeb(stage, () -> Nodes.setRole(stage, DeclaredRole.CONSUMER));
    }

    /** A stage or a species. */
    public FoodWeb rename(EObject part, String name) {
        return Tools.editWeb(part, () -> {
            if (part instanceof Stage stage) {
                Names.rename(stage, name);
            } else {
                Names.rename((Species) part, name);
            }
        });
    }

    /** A stage, species or link. Sirius calls this for each selected one, so an earlier call may have taken it along. */
    public EObject delete(EObject part) {
        if (EcoreUtil.getRootContainer(part) instanceof FoodWeb web) {
            Tools.editWeb(web, () -> Nodes.delete(web, List.of(part)));
        }
        return part;
    }

    public FoodWeb layOutByTrophicLevel(EObject part) {
        return layOut(OpenWeb.of(part), Ranking.TROPHIC_LEVEL);
    }

    public FoodWeb layOutByBodyMass(EObject part) {
        return layOut(OpenWeb.of(part), Ranking.BODY_MASS);
    }

    /** The web keeps its top left corner, so that it stays in view. */
    private static FoodWeb layOut(OpenWeb web, Ranking ranking) {
        Area before = web.snapshot().scene().bounds();
        return Tools.editWeb(web.model(), () -> {
            Nodes.layOut(web.model(), ranking);
            Snapshot now = new Snapshot(web.model());
            Area after = now.scene().bounds();
            Nodes.move(now.stages(), new Spot(before.left() - after.left(), before.top() - after.top()));
        });
    }
}
