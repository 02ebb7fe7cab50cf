package org.stageweb.model.io;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** XMI that diffs well: one element a line, defaults left out, and links that name their stages. */
final class ModelResource extends XMIResourceImpl {
    /** What would break an XML attribute, or make EMF read a name as a path, a list or a type. */
    private static final Pattern RESERVED = Pattern.compile("[\\s\\p{Cntrl}%#:/?\"&<>]");

    private final Map<String, Stage> stageByFragment = new HashMap<>();

    ModelResource(URI uri) {
        super(uri);
        setEncoding("UTF-8");
        getDefaultSaveOptions().put(XMLResource.OPTION_LINE_DELIMITER, "\n");

        // Opening a file must never fetch anything: no document types, and no packages from their namespace address.
        getDefaultLoadOptions()
                .put(OPTION_PARSER_FEATURES, Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
        getDefaultLoadOptions().put(OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false);
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new SelfContainedHandler(resource, helper, options);
            }
        };
    }

    /** Refuses what would make EMF open another file or address. */
    private static final class SelfContainedHandler extends SAXXMIHandler {
        SelfContainedHandler(@Nullable XMLResource resource, @Nullable XMLHelper helper, @Nullable Map<?, ?> options) {
            super(resource, helper, options);
        }

        @Override
        public void startElement(
                @Nullable String uri, @Nullable String localName, @Nullable String name, @Nullable Attributes found)
                throws SAXException {
            for (int i = 0; found != null && i < found.getLength(); i++) {
                String attribute = found.getQName(i);
                boolean isEnd = "consumer".equals(attribute) || "resource".equals(attribute);
                if (attribute.endsWith("chemaLocation")
                        || "href".equals(attribute)
                        || isEnd && found.getValue(i).contains("#")) {
                    throw new SAXParseException(attribute + " refers to another file, which is not allowed", locator);
                }
            }
            super.startElement(uri, localName, name, found);
        }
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
