package org.stageweb.authoring;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.stageweb.api.InputException;
import org.stageweb.api.Spelling;
import org.stageweb.engine.Kind;

/** Reads a {@code plugin.xml}, and catches early the slips that would otherwise show only at the next start. */
final class PluginXml {
    static final String FILE = "plugin.xml";

    private static final String POINT_PREFIX = "org.stageweb.api.";
    private static final String WINDOW_PREFIX = "org.eclipse.ui.";

    private PluginXml() {}

    /**
     * What it contributes to StageWeb's extension points, and to the window.
     *
     * @param file names it in messages
     * @param hasEntry whether the plug-in holds a file, given its path in the jar
     */
    static List<PluginJar.Offer> read(InputStream in, Path file, Predicate<String> hasEntry) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        List<PluginJar.Offer> offers = new ArrayList<>();
        Optional<Kind<?>> kind = Optional.empty();
        boolean forWindow = false;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                xml.next();
                try {
                    if (xml.isStartElement() && "extension".equals(xml.getLocalName())) {
                        kind = kind(attribute(xml, "point"));
                        forWindow = attribute(xml, "point").startsWith(WINDOW_PREFIX);
                    } else if (xml.isStartElement() && kind.isPresent()) {
                        offers.add(offer(xml, kind.get(), hasEntry));
                    } else if (xml.isStartElement() && forWindow && xml.getAttributeValue(null, "id") != null) {
                        offers.add(new PluginJar.Offer(xml.getLocalName(), attribute(xml, "id")));
                    }
                } catch (InputException e) {
                    throw InputException.at(file, xml.getLocation().getLineNumber(), e.getMessage());
                }
            }
        } catch (XMLStreamException e) {
            throw InputException.at(
                    file,
                    e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
                    "broken XML: " + e.getMessage().lines().toList().getLast());
        }
        return offers;
    }

    /** Empty for an extension point that is not StageWeb's. */
    private static Optional<Kind<?>> kind(String point) {
        List<String> points =
                Kind.ALL.stream().map(kind -> POINT_PREFIX + kind.point()).toList();
        if (points.contains(point)) {
            return Optional.of(Kind.ALL.get(points.indexOf(point)));
        }
        if (point.startsWith(POINT_PREFIX)) {
            throw Spelling.unknown("extension point", point, points);
        }
        return Optional.empty();
    }

    private static PluginJar.Offer offer(XMLStreamReader xml, Kind<?> kind, Predicate<String> hasEntry) {
        String className = attribute(xml, "class");
        if (!hasEntry.test(className.replace('.', '/') + ".class")) {
            throw new InputException("the plug-in holds no class " + className);
        }
        return new PluginJar.Offer(kind.noun(), attribute(xml, "id"));
    }

    private static String attribute(XMLStreamReader xml, String name) {
        String value = xml.getAttributeValue(null, name);
        if (value == null || value.isBlank()) {
            throw new InputException("<" + xml.getLocalName() + "> needs the attribute " + name);
        }
        return value.strip();
    }
}
