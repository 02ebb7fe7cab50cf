package org.stageweb.diagram.canvas;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.stageweb.diagram.common.Clipboards;
import org.stageweb.diagram.common.Editing;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Stages;
import org.stageweb.edit.scene.Caption;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.Spot;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Plugins;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.workbench.widgets.Widgets;

/** The menu of the right button. It offers only what suits the selection. */
record ContextMenu(Editing editing, Actions actions, Spot spot) {
    void fill(Menu menu) {
        List<Stage> stages = editing.selectedStages();
        if (editing.selection().isEmpty()) {
            offerNewNodes(menu);
            line(menu);
            item(menu, "Paste\tCtrl+V", () -> Clipboards.text().ifPresent(text -> actions.paste(text, spot)));
        } else {
            if (!stages.isEmpty()) {
                offerStages(menu, stages);
                offerNodeEdits(menu, stages);
            }
            if (!editing.selected(FeedingLink.class).isEmpty()) {
                item(menu, "&Reverse Link\tR", actions::reverse);
            }
            item(menu, "&Delete\tDelete", actions::delete);
        }
        line(menu);
        Menu structures = submenu(menu, "Apply Stage Structure to the &Web");
        Plugins.all(Kind.STRUCTURE)
                .forEach(plugin -> Widgets.item(structures, plugin.name() + "…", () -> actions.apply(plugin)));
        offerLayouts(menu);
    }

    void offerNewNodes(Menu menu) {
        item(menu, "Add &Producer\tP", () -> actions.add(Tool.PRODUCER, spot));
        item(menu, "Add &Consumer\tC", () -> actions.add(Tool.CONSUMER, spot));
        item(menu, "Add &Detritus\tD", () -> actions.add(Tool.DETRITUS, spot));
        item(menu, "Add &Staged Species\tF", () -> actions.add(Tool.STAGED, spot));
    }

    void offerLayouts(Menu menu) {
        item(menu, "Lay Out by &Trophic Level\tT", () -> actions.layOut(Ranking.TROPHIC_LEVEL));
        item(menu, "Lay Out by Body &Mass\tM", () -> actions.layOut(Ranking.BODY_MASS));
    }

    private void offerStages(Menu menu, List<Stage> stages) {
        Stage first = stages.getFirst();
        Species species = first.getSpecies();
        boolean oneSpecies = stages.stream().allMatch(stage -> stage.getSpecies() == species);
        if (stages.stream().allMatch(stage -> stage.getSpecies().getStages().size() == 1)) {
            Menu split = submenu(menu, "&Split into Stages");
            item(split, "&Juvenile and Adult\t2", () -> actions.split(2));
            item(split, "&Larva, Juvenile and Adult\t3", () -> actions.split(3));
            item(split, "&More…", actions::askToSplit);
        } else if (stages.size() == 1) {
            int index = species.getStages().indexOf(first);
            item(
                            menu,
                            "Make &Younger",
                            () -> editing.edit("Reorder Stages", () -> Stages.moveInto(species, stages, index - 1)))
                    .setEnabled(index > 0);
            item(
                            menu,
                            "Make &Older",
                            () -> editing.edit("Reorder Stages", () -> Stages.moveInto(species, stages, index + 1)))
                    .setEnabled(first.getGrowsInto() != null);
            item(menu, "Make a &Species of Its Own", () -> editing.edit("Detach Stage", () -> Stages.detach(first)));
        } else if (oneSpecies && stages.size() == species.getStages().size()) {
            item(menu, "&Ungroup into Separate Species", () -> editing.edit("Ungroup", () -> Stages.ungroup(species)));
        }
        if (oneSpecies) {
            item(menu, "&Add Stage\tS", actions::addStage);
        } else {
            item(menu, "&Group into a Species\tG", actions::group);
        }
        line(menu);
    }

    private void offerRole(Menu menu, String text, Stage stage, DeclaredRole role) {
        if (!Caption.kind(editing.web(), editing.snapshot().number(stage)).equals(role.getLiteral())) {
            item(menu, text, () -> editing.edit("Change Role", () -> Nodes.setRole(stage, role)));
        }
    }

    private void offerNodeEdits(Menu menu, List<Stage> stages) {
        if (stages.size() == 1) {
            item(menu, "&Link…\tL", actions::chooseLinks);
            offerRole(menu, "Make a Produc&er", stages.getFirst(), DeclaredRole.PRODUCER);
            offerRole(menu, "Make a Consum&er", stages.getFirst(), DeclaredRole.CONSUMER);
            offerRole(menu, "Make Detritus", stages.getFirst(), DeclaredRole.DETRITUS);
        } else {
            item(menu, "Align in a Row", () -> editing.edit("Align", () -> Nodes.align(stages, true)));
            item(menu, "Align in a Column", () -> editing.edit("Align", () -> Nodes.align(stages, false)));
        }
        if (editing.selection().size() == 1) {
            item(menu, "Re&name\tF2", actions::rename);
        }
        item(menu, "Select Prey and Predators Too", actions::selectNeighbours);
        item(menu, "&Copy\tCtrl+C", actions::copy);
    }

    private static MenuItem item(Menu menu, String text, Runnable action) {
        MenuItem item = Widgets.item(menu, "", action);
        item.setText(text);
        return item;
    }

    private static void line(Menu menu) {
        new MenuItem(menu, SWT.SEPARATOR);
    }

    static Menu submenu(Menu menu, String text) {
        MenuItem item = new MenuItem(menu, SWT.CASCADE);
        item.setText(text);
        item.setMenu(new Menu(item));
        return item.getMenu();
    }
}
