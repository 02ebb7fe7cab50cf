package org.stageweb.formats.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;
import org.stageweb.api.InputException;
import org.stageweb.formats.Limits;
import org.stageweb.formats.text.Words;
import org.stageweb.formats.text.Xml;

/** Parses GraphML. Nested graphs are flattened, and of yEd's drawing data only the labels are kept. */
final class GraphMlParser implements Xml.Handler {
    private record Key(String name, String domain) {}

    private record Element(String kind, long line, List<String> ids, Map<String, String> attributes) {}

    private final GraphVisitor visitor;
    private final Map<String, Key> keys = new HashMap<>();
    private final Map<Key, String> defaults = new LinkedHashMap<>();
    private final Deque<Element> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private Key key = new Key("", "");
    private boolean gathering;
    private int graphs;

    GraphMlParser(GraphVisitor visitor) {
        this.visitor = visitor;
    }

    @Override
    public boolean handle(XMLStreamReader xml) {
        if (xml.isStartElement()) {
            start(xml);
        } else if (xml.isEndElement()) {
            return end(xml.getLocalName());
        } else if (gathering && xml.isCharacters()) {
            text.append(xml.getText());
        }
        return false;
    }

    private void start(XMLStreamReader xml) {
        String name = xml.getLocalName();
        String id = Xml.attribute(xml, "id");
        long line = xml.getLocation().getLineNumber();
        gathering = "data".equals(name) || "default".equals(name) || "NodeLabel".equals(name);
        text.setLength(0);
        switch (name) {
            case "key" -> {
                String heading = Xml.attribute(xml, "attr.name");
                key = new Key(
                        heading.isEmpty() && Xml.attribute(xml, "yfiles.type").isEmpty() ? id : heading,
                        Xml.attribute(xml, "for"));
                keys.put(id, key);
                Limits.requireAtMost(keys.size(), 3L * Limits.COLUMNS, "keys");
            }
            case "data" -> key = keys.getOrDefault(Xml.attribute(xml, "key"), new Key(Xml.attribute(xml, "key"), ""));
            case "graph" -> startGraph(xml);
            case "node" -> open.push(new Element(name, line, List.of(id), new LinkedHashMap<>()));
            case "edge" ->
                open.push(new Element(
                        name,
                        line,
                        List.of(Xml.attribute(xml, "source"), Xml.attribute(xml, "target")),
                        new LinkedHashMap<>()));
            case "hyperedge" -> throw new InputException("a hyperedge does not say who eats whom");
            default -> {}
        }
    }

    private void startGraph(XMLStreamReader xml) {
        if (open.isEmpty() && ++graphs > 1) {
            throw new InputException("a second graph starts here; save each web in a file of its own");
        }
        if ("undirected".equals(Xml.attribute(xml, "edgedefault"))) {
            visitor.undirected();
        }
    }

    private boolean end(String name) {
        String value = gathering ? Words.clean(text.toString()) : "";
        gathering = false;
        if ("node".equals(name) || "edge".equals(name)) {
            handOver(open.pop());
            return true;
        }
        if (!value.isEmpty()) {
            String heading = "NodeLabel".equals(name) ? "label" : key.name();
            if ("default".equals(name)) {
                defaults.put(key, value);
            } else if (!heading.isEmpty() && open.isEmpty()) {
                visitor.property(heading, value);
            } else if (!heading.isEmpty()) {
                open.getFirst().attributes().putIfAbsent(heading, value);
            }
        }
        return false;
    }

    private void handOver(Element element) {
        defaults.forEach((owner, value) -> {
            if (!owner.name().isEmpty() && List.of(element.kind(), "all", "").contains(owner.domain())) {
                element.attributes().putIfAbsent(owner.name(), value);
            }
        });
        if ("node".equals(element.kind())) {
            visitor.node(element.line(), element.ids().getFirst(), element.attributes());
        } else {
            visitor.edge(element.line(), element.ids().getFirst(), element.ids().getLast(), element.attributes());
        }
    }
}
