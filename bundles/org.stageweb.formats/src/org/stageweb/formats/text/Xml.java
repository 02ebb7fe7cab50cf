package org.stageweb.formats.text;

import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;

/** Streams XML without reading its DTD, so no entity is expanded and nothing is fetched. */
public final class Xml {
    private static final int DEEPEST = 100;

    /** Receives each event of a document. */
    @FunctionalInterface
    public interface Handler {
        /** Returns whether the event ends a node, row or the like, so that what was gathered is let go. */
        boolean handle(XMLStreamReader event);
    }

    private Xml() {}

    /** @param place the file, for messages */
    public static void scan(MeteredReader in, String place, Handler handler) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        // The JDK counts every &amp; against these limits, and with no DTD there is nothing else to count.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        long line = 1;
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (next(xml) != XMLStreamConstants.END_DOCUMENT) {
                line = xml.getLocation().getLineNumber();
                if (handler.handle(xml)) {
                    in.nextRow();
                }
            }
        } catch (XMLStreamException e) {
            long at = e.getLocation() == null
                    ? line
                    : Math.max(line, e.getLocation().getLineNumber());
            String cause = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*?Message: ", "")
                    .replaceAll("\\s+", " ");
            throw new InputException(place + ", line " + at + ": this is not well-formed XML: " + cause, e);
        } catch (InputException e) {
            throw String.valueOf(e.getMessage()).startsWith(place + ",") ? e : e.within(place + ", line " + line);
        }
    }

    private static int next(XMLStreamReader xml) throws XMLStreamException {
        try {
            return xml.next();
        } catch (MissingResourceException e) {
            // The JDK's parser has no text for some faults in a DTD.
            throw new XMLStreamException("its DOCTYPE is broken", e);
        }
    }

    /** An attribute of the present element; empty if it has none. */
    public static String attribute(XMLStreamReader element, String name) {
        String value = element.getAttributeValue(null, name);
        return value == null ? "" : Words.clean(value);
    }

    /** Whether XML can hold this character. */
    private static boolean canHold(int c) {
        return c >= ' ' ? c != 0xFFFE && c != 0xFFFF && (c < 0xD800 || c > 0xDFFF) : c == '\t' || c == '\n';
    }

    /** The text with a space for each character that XML cannot hold, and a warning if there is one. */
    public static String printable(String text, Notes notes) {
        if (text.codePoints().allMatch(Xml::canHold)) {
            return text;
        }
        notes.warn("This format cannot hold control characters, so they were written as spaces.");
        return text.codePoints()
                .map(c -> canHold(c) ? c : ' ')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
