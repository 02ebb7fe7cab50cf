package org.stageweb.sirius.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.sirius.design.Representation;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.widgets.Commands;

/** The other ways to see the file in front. */
public final class ShowMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        List<IContributionItem> items = new ArrayList<>();
        Optional<OpenFile> file = OpenFiles.get().inFront();
        if (file.filter(open -> open.root() instanceof FoodWeb).isPresent()) {
            items.add(show(file.get(), "&Food-Web Diagram", Representation.FOOD_WEB));
            items.add(show(file.get(), "&Diet Table", Representation.DIET_TABLE));
            items.add(show(file.get(), "&Trait Table", Representation.TRAIT_TABLE));
            items.add(new Separator());
        }
        Optional<IEditorPart> builtIn = Optional.ofNullable(Editors.page().getActiveEditor())
                .filter(editor -> Set.of(Editors.WEB, Editors.SCENARIO)
                        .contains(editor.getSite().getId()));
        items.add(item("In the &Built-in Editor", file, Edition::switchToBuiltIn));
        items.add(item("In the &Sirius Editor", builtIn, Edition::switchToSirius));
        return items.toArray(IContributionItem[]::new);
    }

    private static IContributionItem show(OpenFile file, String text, Representation kind) {
        return item(text, Optional.of(file), open -> open.representations().show(open.root(), kind));
    }

    private static <T> IContributionItem item(String text, Optional<T> subject, Consumer<T> act) {
        Action action = Commands.action(text, () -> subject.ifPresent(act));
        action.setEnabled(subject.isPresent());
        return new ActionContributionItem(action);
    }
}
