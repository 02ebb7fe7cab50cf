package org.stageweb.diagram.canvas;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.web.Web;
import org.stageweb.diagram.common.Editing;
import org.stageweb.diagram.common.Prompt;
import org.stageweb.edit.scene.Folding;
import org.stageweb.edit.scene.Lens;
import org.stageweb.edit.scene.Measures;
import org.stageweb.edit.scene.SavedView;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.forms.ParameterDialog;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Widgets;

/** Chooses what colour and size show, keeps views, and folds the web into groups. */
record ViewMenu(Editing editing, Surface surface, Supplier<Path> file) {

    private static final Parameter<Integer> GROUPS = Parameter.integer("groups", 12, Range.between(1, 1000))
            .help("How many groups of similar nodes, or classes of a number. Words make a group each.");

    void fill(Menu menu) {
        Lens lens = surface.lens();
        Measures measures = editing.measures();
        List<String> names = Stream.concat(measures.ofWeb().stream(), measures.outcome().results().keySet().stream())
                .toList();
        offer(
                ContextMenu.submenu(menu, "&Colour by"),
                Stream.concat(Stream.of(Lens.SPECIES), names.stream()),
                lens.colour(),
                name -> surface.setLens(new Lens(name, lens.size())));
        offer(
                ContextMenu.submenu(menu, "&Size by"),
                Stream.concat(
                        Stream.of(Lens.STAGE),
                        names.stream()
                                .filter(name -> !Measures.SIMILARITY.equals(name)
                                        && measures.get(name).isNumeric())),
                lens.size(),
                name -> surface.setLens(new Lens(lens.colour(), name)));
        new MenuItem(menu, SWT.SEPARATOR);
        List<SavedView> views = SavedView.all(editing.model());
        views.forEach(view -> Widgets.item(menu, view.name(), () -> surface.show(view)));
        Widgets.item(menu, "Save This View…", this::save);
        if (!views.isEmpty()) {
            Menu deleting = ContextMenu.submenu(menu, "&Delete View");
            views.forEach(view -> Widgets.item(
                    deleting, view.name(), () -> editing.edit("Delete View", () -> view.removeFrom(editing.model()))));
        }
        new MenuItem(menu, SWT.SEPARATOR);
        Widgets.item(menu, "Make a Web of Groups…", () -> fold(measures, names))
                .setEnabled(editing.web().nodeCount() > 0);
    }

    private static void offer(Menu menu, Stream<String> names, String chosen, Consumer<String> choose) {
        names.distinct().forEach(name -> {
            MenuItem item = new MenuItem(menu, SWT.CHECK);
            item.setText(Widgets.literal(name));
            item.setSelection(name.equals(chosen));
            item.addListener(SWT.Selection, _ -> choose.accept(name));
        });
    }

    private void save() {
        List<String> focus = editing.selectedStages().stream()
                .map(stage -> editing.web().id(editing.snapshot().number(stage)))
                .toList();
        Prompt.ask(
                        surface.canvas().getShell(),
                        "Save This View",
                        "The web's file will keep the colours, the sizes and the selection under this name, in place of any view that has it:",
                        editing.selectedStages().stream()
                                .map(Stage::getName)
                                .findFirst()
                                .orElse("By " + surface.lens().colour()))
                .map(name -> new SavedView(name, surface.lens(), focus))
                .ifPresent(view -> editing.edit("Save View", () -> view.addTo(editing.model())));
    }

    private void fold(Measures measures, List<String> names) {
        Parameter<String> by = Parameter.choice(
                        "by",
                        Stream.concat(Stream.of(Measures.SIMILARITY, Lens.SPECIES), names.stream())
                                .distinct()
                                .toArray(String[]::new))
                .help("Similarity joins nodes that share prey and predators.");
        ParameterDialog.ask(
                        surface.canvas().getShell(),
                        "Make a Web of Groups",
                        "Each group becomes one node of a new web. This web stays as it is.",
                        List.of(by, GROUPS))
                .ifPresent(typed -> Dialogs.saveFile(
                                "Save the Web of Groups",
                                file.get().resolveSibling(FileNames.stem(file.get()) + "-groups.foodweb"),
                                "foodweb")
                        .ifPresent(target -> fold(measures, typed.get(by), typed.get(GROUPS), target)));
    }

    private static void fold(Measures measures, String by, int count, Path target) {
        if (Editors.isOpen(target)) {
            Dialogs.error(FileNames.name(target) + " is open. Close it first, or choose another name.");
            return;
        }
        Background.run(
                "Folding the web",
                () -> {
                    Notes notes = new Notes();
                    Web folded = Folding.web(measures.web(), Folding.groups(measures, by, count), notes);
                    ModelFiles.save(FoodWebs.toModel(folded), target);
                    return notes.all().stream().map(Notes.Note::text).collect(Collectors.joining("\n\n"));
                },
                notes -> {
                    Editors.open(target);
                    if (!notes.isEmpty()) {
                        Dialogs.inform(notes);
                    }
                });
    }
}
