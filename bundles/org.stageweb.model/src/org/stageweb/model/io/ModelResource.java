package org.stageweb.model.io;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;

/** XMI that diffs well: one element a line, defaults left out, and links that name their stages. */
final class ModelResource extends XMIResourceImpl {
    /** What would break an XML attribute, or make EMF read a name as a path, a list or a type. */
    private static final Pattern RESERVED = Pattern.compile("[\\s\\p{Cntrl}%#:/?\"&<>]");

    private final Map<String, Stage> stageByFragment = new HashMap<>();

    ModelResource(URI uri) {
        super(uri);
        setEncoding("UTF-8");
        getDefaultSaveOptions().put(XMLResource.OPTION_LINE_DELIMITER, "\n");
        getDefaultSaveOptions().put(XMLResource.OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
        // Opening a file must never fetch anything: no document types, and no packages from their namespace address.
        getDefaultLoadOptions()
                .put(OPTION_PARSER_FEATURES, Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
        getDefaultLoadOptions().put(OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false);
    }

    @Override
    public String getURIFragment(@Nullable EObject object) {
        return object instanceof Stage stage ? fragment(stage) : super.getURIFragment(object);
    }

    private static String fragment(Stage stage) {
        return RESERVED.matcher(stage.getName())
                .replaceAll(match -> "%%%02X".formatted((int) match.group().charAt(0)));
    }

    @Override
    protected @Nullable EObject getEObjectByID(@Nullable String id) {
        Stage known = stageByFragment.get(id);
        if (known == null || known.eResource() != this || !fragment(known).equals(id)) {
            stageByFragment.clear();
            if (!getContents().isEmpty() && getContents().getFirst() instanceof FoodWeb web) {
                web.getSpecies()
                        .forEach(species ->
                                species.getStages().forEach(stage -> stageByFragment.put(fragment(stage), stage)));
            }
        }
        return stageByFragment.get(id);
    }
}
