package org.stageweb.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.stageweb.api.InputException;

/** Catches at build time the slip that would otherwise show only at the next start: a class renamed in one place. */
final class PluginXml {
    private PluginXml() {}

    static void requireClasses(Path file, Path classes) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = Files.newInputStream(file)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                xml.next();
                String name = xml.isStartElement() ? xml.getAttributeValue(null, "class") : null;
                if (name != null && !Files.exists(classes.resolve(name.replace('.', '/') + ".class"))) {
                    throw InputException.at(file, xml.getLocation().getLineNumber(), "src holds no class " + name);
                }
            }
        } catch (XMLStreamException e) {
            throw InputException.at(
                    file,
                    e.getLocation().getLineNumber(),
                    "broken XML: " + e.getMessage().lines().toList().getLast());
        }
    }
}
