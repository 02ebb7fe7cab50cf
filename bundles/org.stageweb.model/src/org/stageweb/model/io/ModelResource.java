package org.stageweb.model.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.scenario.Scenario;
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
        // The JDK counts each &amp; against limits that are meant for declared entities, of which there can be none.
        getDefaultLoadOptions()
                .put(
                        OPTION_PARSER_PROPERTIES,
                        Map.of("jdk.xml.maxGeneralEntitySizeLimit", "0", "jdk.xml.totalEntitySizeLimit", "0"));
    }

    @Override
    public void doSave(@Nullable OutputStream out, @Nullable Map<?, ?> options) throws IOException {
        if (out == null
                || getContents().size() != 1
                || !FirstFormat.holds(getContents().getFirst())) {
            super.doSave(out, options);
            return;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        super.doSave(bytes, options);
        String current = getContents().getFirst().eClass().getEPackage().getNsURI();
        out.write(bytes.toString(StandardCharsets.UTF_8)
                .replaceFirst(current, FirstFormat.namespace(current))
                .getBytes(StandardCharsets.UTF_8));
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
        private static final Set<String> ENDS = Set.of("consumer", "resource", "source", "target", "stage");

        SelfContainedHandler(@Nullable XMLResource resource, @Nullable XMLHelper helper, @Nullable Map<?, ?> options) {
            super(resource, helper, options);
        }

        @Override
        public void startElement(
                @Nullable String uri, @Nullable String localName, @Nullable String name, @Nullable Attributes found)
                throws SAXException {
            for (int i = 0; found != null && i < found.getLength(); i++) {
                String attribute = found.getQName(i);
                boolean isEnd = ENDS.contains(attribute);
                if (attribute.endsWith("chemaLocation")
                        || "href".equals(attribute)
                        || isEnd && found.getValue(i).contains("#")) {
                    throw new SAXParseException(attribute + " refers to another file, which is not allowed", locator);
                }
            }
            EObject parent = objects.peekEObject();
            if (parent != null) {
                remarkIfRepeated(parent, String.valueOf(name));
            }
            super.startElement(uri, localName, name, found);
            if (parent == null && found != null && objects.peekEObject() instanceof EObject root) {
                String first = FirstFormat.namespace(root.eClass().getEPackage().getNsURI());
                if (IntStream.range(0, found.getLength()).anyMatch(i -> first.equals(found.getValue(i)))) {
                    FirstFormat.mark(root);
                }
            }
        }

        private void remarkIfRepeated(EObject parent, String element) {
            var feature = parent.eClass().getEStructuralFeature(element);
            if (feature != null
                    && !feature.isMany()
                    && parent.eIsSet(feature)
                    && EcoreUtil.getRootContainer(parent) instanceof Scenario scenario) {
                scenario.getRemarks()
                        .add("Line " + locator.getLineNumber() + " has a second <" + element + ">, so the first <"
                                + element + "> is not used.");
            }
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
