package org.stageweb.diagram.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Settings;
import org.stageweb.api.web.Structure;
import org.stageweb.diagram.common.Clipboards;
import org.stageweb.diagram.common.Editing;
import org.stageweb.diagram.common.InlineText;
import org.stageweb.edit.LinkOffer;
import org.stageweb.edit.Links;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Snapshot;
import org.stageweb.edit.Stages;
import org.stageweb.edit.scene.Layering;
import org.stageweb.edit.scene.Ranking;
import org.stageweb.edit.scene.Scene;
import org.stageweb.edit.scene.Spacing;
import org.stageweb.edit.scene.Spot;
import org.stageweb.edit.sheet.Clipping;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Plugin;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.workbench.forms.ParameterDialog;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** What the menus, keys and tools of the diagram do to the selection. The edits themselves are {@code org.stageweb.edit}'s. */
final class Actions {
    private static final Parameter<Integer> STAGE_COUNT =
            Parameter.integer("stages", 4, Range.between(2, 30)).help("The number of life stages.");
    private static final Parameter<Integer> SEED =
            Parameter.integer("seed", 1, Range.ANY).help("Decides the random draws, if the rule makes any.");

    private final Editing editing;
    private final Surface surface;

    Actions(Editing editing, Surface surface) {
        this.editing = editing;
        this.surface = surface;
    }

    void add(Tool tool, Spot wanted) {
        Spot spot = Spacing.freeSpot(surface.scene(), wanted);
        DeclaredRole role = switch (tool) {
            case PRODUCER -> DeclaredRole.PRODUCER;
            case DETRITUS -> DeclaredRole.DETRITUS;
            default -> DeclaredRole.CONSUMER;
        };
        if (editing.create(
                "Add " + tool.label(),
                () -> List.of(
                        tool == Tool.STAGED
                                ? Nodes.addFish(editing.model(), spot)
                                : Nodes.add(editing.model(), role, spot)))) {
            rename();
        }
    }

    void addStage(Species species, int index) {
        if (editing.create("Add Stage", () -> List.of(Stages.add(species, index)))) {
            rename();
        }
    }

    /** Adds a stage after the first one selected. */
    void addStage() {
        editing.selectedStages().stream()
                .findFirst()
                .ifPresent(stage -> addStage(
                        stage.getSpecies(), stage.getSpecies().getStages().indexOf(stage) + 1));
    }

    /** Opens a field over the name of the first selected node or species. */
    void rename() {
        Scene scene = surface.scene();
        for (EObject object : editing.selection()) {
            int number = editing.snapshot().number(object);
            if (object instanceof Stage stage) {
                rename(scene.labelArea(number).centre(), stage.getName(), name -> Names.rename(stage, name));
                return;
            } else if (object instanceof Species species) {
                rename(scene.titleArea(number).centre(), species.getName(), name -> Names.rename(species, name));
                return;
            }
        }
    }

    private void rename(Spot label, String old, Consumer<String> edit) {
        surface.reveal(label);
        Point pixel = surface.view().pixel(label);
        int width = Math.clamp(9L * old.length() + 30, 130, 360);
        new InlineText(
                surface.canvas(),
                new Rectangle(pixel.x - width / 2, pixel.y - 18, width, 20),
                old,
                name -> editing.edit("Rename", () -> edit.accept(name)),
                _ -> {});
    }

    void selectNeighbours() {
        editing.select(editing.snapshot().stages().stream()
                .filter(stage -> surface.look().isLit(editing.snapshot().number(stage)))
                .toList());
    }

    void delete() {
        editing.edit("Delete", () -> Nodes.delete(editing.model(), editing.selection()));
    }

    void copy() {
        if (!editing.selectedStages().isEmpty()) {
            Clipboards.put(Clipping.copy(
                    editing.snapshot(),
                    editing.selectedStages(),
                    editing.appraisal().model()));
        }
    }

    void paste(String text, Spot place) {
        Snapshot before = editing.snapshot();
        StringBuilder summary = new StringBuilder();
        boolean done = editing.create("Paste", () -> {
            Clipping.Pasted clip = Clipping.paste(editing.document(), editing.appraisal(), text);
            List<Stage> pasted = clip.nodes();
            summary.append(clip.summary());
            Nodes.moveTo(
                    pasted.stream().filter(stage -> !before.has(stage)).toList(),
                    Spacing.freeSpot(before.scene(), place));
            return pasted;
        });
        if (done) {
            editing.tell(summary.toString());
        }
        if (done && !surface.scene().spots().stream().allMatch(surface.view().area(surface.window())::contains)) {
            surface.fit();
        }
    }

    void reverse() {
        editing.edit(
                "Reverse Link", () -> editing.selected(FeedingLink.class).forEach(new Links(editing.model())::reverse));
    }

    /** Offers the legal links of the selected node in a list that filters as the user types. */
    void chooseLinks() {
        editing.selectedStages().stream().findFirst().ifPresent(stage -> {
            List<LinkOffer> offers =
                    LinkOffer.legal(editing.snapshot(), editing.snapshot().number(stage));
            ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                    surface.canvas().getShell(),
                    LabelProvider.createTextProvider(offer -> ((LinkOffer) offer).listEntry()));
            dialog.setTitle("Link " + stage.getName());
            dialog.setMessage(
                    Widgets.literal("Type a name, and choose how it is linked with " + stage.getName() + ":"));
            dialog.setMultipleSelection(true);
            dialog.setHelpAvailable(false);
            dialog.setSize(60, 12);
            dialog.setElements(offers.toArray());
            if (dialog.open() == Window.OK) {
                editing.edit(
                        "Add Link",
                        () -> Arrays.stream(dialog.getResult())
                                .forEach(offer -> ((LinkOffer) offer).accept(editing.model())));
            }
        });
    }

    void split(int count) {
        List<Stage> stages = editing.selectedStages();
        editing.create("Split into Stages", () -> {
            stages.forEach(stage -> Stages.split(stage, count));
            return stages.stream().map(Stage::getSpecies).toList();
        });
    }

    void askToSplit() {
        ParameterDialog.ask(
                        surface.canvas().getShell(),
                        "Split into Stages",
                        "Each new stage starts with the node's prey and predators.",
                        List.of(STAGE_COUNT))
                .ifPresent(settings -> split(settings.get(STAGE_COUNT)));
    }

    void group() {
        List<Stage> stages = editing.selectedStages();
        if (stages.size() > 1 && editing.create("Group into a Species", () -> List.of(Stages.group(stages)))) {
            rename();
        }
    }

    void apply(Plugin<Structure> plugin) {
        List<Parameter<?>> own = plugin.instance().parameters();
        List<Parameter<?>> asked = Stream.concat(own.stream(), Stream.of(SEED)).toList();
        ParameterDialog.ask(
                        surface.canvas().getShell(),
                        plugin.name(),
                        plugin.instance().description(),
                        asked)
                .ifPresent(typed -> {
                    Settings settings = Settings.defaults(own);
                    for (Parameter<?> parameter : own) {
                        settings = typed.isGiven(parameter)
                                ? settings.with(parameter.name(), typed.text(parameter))
                                : settings;
                    }
                    apply(new Configured<>(plugin, settings), typed.get(SEED));
                });
    }

    private void apply(Configured<Structure> structure, int seed) {
        Snapshot before = editing.snapshot();
        Notes notes = new Notes();
        String name = structure.plugin().name();
        Background.run("Applying " + name, () -> Stages.structured(before.web(), structure, seed, notes), result -> {
            if (surface.canvas().isDisposed()) {
                return;
            }
            if (editing.snapshot() != before) {
                editing.status().complain("the web was edited while " + name + " was at work; apply it again");
            } else if (editing.edit(name, () -> Nodes.replaceAll(editing.model(), result))) {
                surface.fit();
                if (!notes.all().isEmpty()) {
                    Dialogs.inform(
                            notes.all().stream().map(Notes.Note::toString).collect(Collectors.joining("\n\n")));
                }
            }
        });
    }

    void layOut(Ranking ranking) {

        List<Spot> spots = Layering.of(editing.measures().weighed(), ranking, surface.shape());
        editing.edit("Lay Out", () -> Nodes.place(editing.snapshot().stages(), spots));
        surface.fit();
    }
}
