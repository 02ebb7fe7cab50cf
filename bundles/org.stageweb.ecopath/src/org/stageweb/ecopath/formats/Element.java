package org.stageweb.ecopath.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.table.Tables;

/** An element of an XML file, which is read without its DTD, so that no entity is expanded and nothing is fetched. */
record Element(String name, int line, Map<String, String> attributes, StringBuilder text, List<Element> children) {
    private static final int DEEPEST = 30;
    private static final int MOST_ELEMENTS = 3_000_000;
    private static final int HEAD_BYTES = 2048;

    /** Whether a file begins like XML with this element. */
    static boolean opens(Path file, String root) {
        String head = head(file).replace("\0", "");
        return head.replaceFirst("^[^<]{0,4}", "").stripLeading().startsWith("<")
                && head.matches("(?is).*<" + root + "[\\s>].*");
    }

    /** The first bytes of a file, each as a character; empty for a folder. */
    static String head(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    static Element read(Path file, Settings settings, Notes notes) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        Deque<Element> open = new ArrayDeque<>();
        open.push(new Element("", 0, Map.of(), new StringBuilder(), new ArrayList<>()));
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(
                    new StringReader(Tables.reader().text(file, settings, notes).stripLeading()));
            for (int count = 0; xml.hasNext(); ) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++count > MOST_ELEMENTS) {
                        throw InputException.in(
                                file, "it has more than the " + MOST_ELEMENTS + " elements that can be read");
                    }
                    Element element = started(xml);
                    open.element().children.add(element);
                    open.push(element);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    open.pop();
                } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    open.element().text.append(xml.getText());
                }
            }
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*?Message: ", "")
                    .replaceAll("\\s+", " ");
            throw InputException.at(
                    file,
                    e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
                    "this is not well-formed XML: " + cause);
        } catch (MissingResourceException _) {
            // The JDK's parser has no text for some faults in a DTD.
            throw InputException.in(file, "this is not well-formed XML: its DOCTYPE is broken");
        }
        return open.element().children.getFirst();
    }

    private static Element started(XMLStreamReader xml) {
        Map<String, String> attributes = xml.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return new Element(
                xml.getLocalName(),
                xml.getLocation().getLineNumber(),
                attributes,
                new StringBuilder(0),
                new ArrayList<>());
    }

    /** The elements at the end of a path of names. */
    List<Element> all(String... path) {
        List<Element> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(parent -> parent.children.stream())
                    .filter(child -> child.name.equalsIgnoreCase(step))
                    .toList();
        }
        return found;
    }

    /** The texts of its children, by their names. */
    EweRow row(Path file) {
        Map<String, String> cells = new HashMap<>();
        children.forEach(child -> cells.put(child.name.toLowerCase(Locale.ROOT), child.text.toString()));
        return new EweRow(file + ", line " + line, cells);
    }
}
