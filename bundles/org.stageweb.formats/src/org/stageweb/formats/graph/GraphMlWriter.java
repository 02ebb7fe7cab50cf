package org.stageweb.formats.graph;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.formats.assembly.TraitNames;
import org.stageweb.formats.export.Signature;
import org.stageweb.formats.export.WebTable;
import org.stageweb.formats.text.Xml;

/** Writes a web as GraphML, with typed keys so that igraph and NetworkX read numbers as numbers. */
final class GraphMlWriter {
    private final XMLStreamWriter xml;
    private final Notes notes;

    private GraphMlWriter(XMLStreamWriter xml, Notes notes) {
        this.xml = xml;
        this.notes = notes;
    }

    static void write(Web web, Writer out, Notes notes) throws IOException {
        try {
            new GraphMlWriter(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out), notes).write(web);
        } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private void write(Web web) throws XMLStreamException {
        Map<String, String> properties = Signature.of(web);
        WebTable nodes = WebTable.nodes(web);
        WebTable links = WebTable.links(web);
        List<String> nodeHeadings = new ArrayList<>(nodes.headings());
        // Other tools look for "name".
        nodeHeadings.set(0, nodeHeadings.contains("name") ? "node" : "name");
        nodes.reportLookalikes(notes);
        links.reportLookalikes(notes);
        int ends = TraitNames.LINK_FIELDS.size();
        xml.writeStartDocument("UTF-8", "1.0");
        start("graphml", 0);
        xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        keys("graph", List.copyOf(properties.keySet()), 0, _ -> false);
        keys("node", nodeHeadings, 0, nodes::isNumeric);
        keys("edge", links.headings(), ends, links::isNumeric);
        start("graph", 1);
        xml.writeAttribute("edgedefault", "directed");
        data("graph", List.copyOf(properties.values()), 0);
        for (int node = 0; node < web.nodeCount(); node++) {
            start("node", 2);
            xml.writeAttribute("id", "n" + node);
            data("node", nodes.cells(node), 0);
            xml.writeEndElement();
        }
        for (int link = 0; link < web.linkCount(); link++) {
            start("edge", 2);
            xml.writeAttribute("source", "n" + web.resource(link));
            xml.writeAttribute("target", "n" + web.consumer(link));
            data("edge", links.cells(link), ends);
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.writeCharacters("\n");
        xml.flush();
    }

    private void start(String element, int depth) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
        xml.writeStartElement(element);
    }

    private void keys(String domain, List<String> headings, int from, IntPredicate numeric) throws XMLStreamException {
        for (int column = from; column < headings.size(); column++) {
            start("key", 1);
            xml.writeAttribute("id", id(domain, column));
            xml.writeAttribute("for", domain);
            xml.writeAttribute("attr.name", Xml.printable(headings.get(column), notes));
            xml.writeAttribute("attr.type", numeric.test(column) ? "double" : "string");
            xml.writeEndElement();
        }
    }

    private void data(String domain, List<String> cells, int from) throws XMLStreamException {
        for (int column = from; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()) {
                xml.writeStartElement("data");
                xml.writeAttribute("key", id(domain, column));
                xml.writeCharacters(Xml.printable(cells.get(column), notes));
                xml.writeEndElement();
            }
        }
    }

    private static String id(String domain, int column) {
        return ("node".equals(domain) ? "v" : domain.substring(0, 1)) + column;
    }
}
