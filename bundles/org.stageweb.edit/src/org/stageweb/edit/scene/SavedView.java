package org.stageweb.edit.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stageweb.api.InputException;
import org.stageweb.api.web.Web;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebFactory;
import org.stageweb.model.foodweb.View;
import org.stageweb.model.io.FoodWebs;

/**
 * A way of looking at a web that is kept in its file.
 *
 * @param focus the lasting ids of the nodes whose neighbourhood it shows; none for the whole web
 */
public record SavedView(String name, Lens lens, List<String> focus) {
    private static final String COLOUR = "colour";
    private static final String SIZE = "size";
    private static final String FOCUS = "focus.";

    public static List<SavedView> all(FoodWeb web) {
        return web.getViews().stream().map(SavedView::of).toList();
    }

    private static SavedView of(View view) {
        Map<String, String> settings = new LinkedHashMap<>();
        view.getSettings().forEach(setting -> settings.put(setting.getName(), setting.getValue()));
        return new SavedView(
                view.getName(),
                new Lens(settings.getOrDefault(COLOUR, Lens.SPECIES), settings.getOrDefault(SIZE, Lens.STAGE)),
                settings.entrySet().stream()
                        .filter(setting -> setting.getKey().startsWith(FOCUS))
                        .map(Map.Entry::getValue)
                        .toList());
    }

    /** Those of its nodes that the web still has. */
    public List<Integer> nodes(Web web) {
        return web.nodes().filter(node -> focus.contains(web.id(node))).boxed().toList();
    }

    /** Takes the place of any view of the same name. */
    public void addTo(FoodWeb web) {
        if (name.isBlank()) {
            throw new InputException("a view needs a name");
        }
        View view = FoodWebFactory.eINSTANCE.createView();
        view.setName(name);
        view.getSettings().add(FoodWebs.traitValue(COLOUR, lens.colour()));
        view.getSettings().add(FoodWebs.traitValue(SIZE, lens.size()));
        for (int i = 0; i < focus.size(); i++) {
            view.getSettings().add(FoodWebs.traitValue(FOCUS + (i + 1), focus.get(i)));
        }
        removeFrom(web);
        web.getViews().add(view);
    }

    public void removeFrom(FoodWeb web) {
        web.getViews().removeIf(view -> name.equals(view.getName()));
    }
}
