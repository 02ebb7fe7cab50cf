package org.stageweb.formats.assembly;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.formats.Limits;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.text.Words;

/** A web while it is read. It keeps the limits, and knows the keys by which a file's links refer to its nodes. */
public final class Draft {
    /** Stands for a node or link that is not part of the web. */
    public static final int LEFT_OUT = -1;

    private static final int AMBIGUOUS = -2;
    private static final int MOST_SLIPS = 4;
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x1F&&[^\\t\\n\\r]]");
    private static final int SHORT_TEXT = 60;
    private static final int INTERACTION_COST = 10;

    private final WebBuilder web;
    private final Reading reading;
    private final Map<String, Integer> nodeByKey = new HashMap<>();
    private final Map<String, Integer> nodeBySpelling = new HashMap<>();
    private final Map<String, Integer> nodeByLooseKey = new HashMap<>();
    private final Map<String, Boolean> neededByColumn = new HashMap<>();
    private final Set<String> neededColumns = new HashSet<>();
    private final Set<String> extraColumns = new LinkedHashSet<>();
    private final Set<String> nearTwins = new LinkedHashSet<>();
    private final BitSet producers = new BitSet();
    private long values;
    private long extraValues;
    private boolean crowded;
    private long repeats;

    public Draft(String title, Reading reading) {
        web = new WebBuilder(title);
        this.reading = reading;
    }

    public WebBuilder web() {
        return web;
    }

    public Reading reading() {
        return reading;
    }

    /** Adds a node, which links know by its key. */
    public int declare(String key, String written) {
        String name = printable(written);
        Limits.requireAtMost(web.nodeCount() + 1L, Limits.NODES, "nodes");
        if (nodeByKey.containsKey(key) || web.find(name).isPresent()) {
            throw new InputException(
                    "the node " + Words.quote(nodeByKey.containsKey(key) ? key : name) + " is listed twice");
        }
        spend(Limits.cost(name));
        int node = web.addNode(name);
        alias(key, node);
        return node;
    }

    /** Makes a node a stage of a species. */
    void setStage(int node, String species, int stage) {
        web.setStage(node, printable(species), stage);
    }

    /** No XML file, and so no stored web, can hold control characters. */
    private String printable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' && CONTROL.matcher(text).find()) {
                reading.notes().warn("Control characters in names and values were read as spaces.");
                return CONTROL.matcher(text).replaceAll(" ");
            }
        }
        return text;
    }

    /** Gives a node one more key, unless the key is taken. The node may be {@link #LEFT_OUT}. */
    public void alias(String key, int node) {
        if (nodeByKey.putIfAbsent(key, node) == null) {
            spend(Limits.cost(key));
            nodeBySpelling.merge(Words.spelling(key), node, (old, _) -> old == node ? node : AMBIGUOUS);
            nodeByLooseKey.merge(Words.loose(key), node, (old, _) -> old == node ? node : AMBIGUOUS);
        }
    }

    /** The node of this key, in any letter case or spacing if that leaves no doubt. */
    public OptionalInt find(String key) {
        int node = nodeByKey.getOrDefault(key, AMBIGUOUS);
        if (node == AMBIGUOUS) {
            node = nodeBySpelling.getOrDefault(Words.spelling(key), AMBIGUOUS);
        }
        return node == AMBIGUOUS ? OptionalInt.empty() : OptionalInt.of(node);
    }

    /** The node that a link or another table means by a key, in any punctuation too. */
    OptionalInt findListed(String key) {
        OptionalInt found = find(key);
        int node = found.isPresent() ? found.getAsInt() : nodeByLooseKey.getOrDefault(Words.loose(key), AMBIGUOUS);
        return node == AMBIGUOUS ? OptionalInt.empty() : OptionalInt.of(node);
    }

    /** The node of this key, which must be there. */
    int require(String key) {
        return find(key)
                .orElseThrow(() -> new InputException("unknown node " + Words.quote(key)
                        + nearest(key)
                                .map(near -> "; did you mean " + Words.quote(near) + "?")
                                .orElse("; add it to the node table")));
    }

    /** The node of this name, which is added if it is new. For files that do not list their nodes. */
    public int findOrAdd(String name) {
        if (nodeByKey.containsKey(name)) {
            return nodeByKey.get(name);
        }
        int twin = find(name).orElse(LEFT_OUT);
        if (twin != LEFT_OUT) {
            if (reading.get(Options.MERGE_SPELLINGS)) {
                return twin;
            }
            nearTwins.add(Words.quote(web.name(twin)) + " and " + Words.quote(name));
        }
        return declare(name, name);
    }

    /** The key that a mistyped one may stand for, if any is near enough. */
    private Optional<String> nearest(String typed) {
        LevenshteinDistance distance = new LevenshteinDistance(Math.min(MOST_SLIPS, 1 + typed.length() / 4));
        List<String> near = nodeByKey.keySet().stream()
                .filter(key -> distance.apply(typed, key) >= 0)
                .sorted()
                .toList();
        return near.stream().min(Comparator.comparing(key -> distance.apply(typed, key)));
    }

    public void declareRole(int node, Role role) {
        web.setRole(node, role);
        producers.set(node, role == Role.PRODUCER);
    }

    public boolean isDeclaredProducer(int node) {
        return producers.get(node);
    }

    /** Adds a link and returns its number, or {@link #LEFT_OUT} if the web has it or lacks one of its ends. */
    public int link(int consumer, int resource) {
        if (consumer == LEFT_OUT || resource == LEFT_OUT) {
            return LEFT_OUT;
        }
        if (web.hasLink(consumer, resource)) {
            repeats++;
            return LEFT_OUT;
        }
        Limits.requireAtMost(web.linkCount() + 1L, Limits.LINKS, "links");
        spend(neededColumns.size());
        spendOnExtras(extraColumns.size());
        return web.addLink(consumer, resource);
    }

    /** Adds a link that is not feeding. */
    void interact(Interaction interaction) {
        spend(INTERACTION_COST
                + interaction.traits().values().stream().mapToLong(Limits::cost).sum());
        web.interactions().add(interaction);
    }

    void declareDetritus(int node) {
        web.setDetritus(node);
        producers.set(node);
    }

    /** Sets a node's trait, unless the value is empty. */
    public void setNodeTrait(String column, int node, String value) {
        if (!value.isEmpty()) {
            web.nodeTraits().set(column, node, printable(value));
            spend(web.nodeTraits().isText(column, node) ? Limits.cost(value) : 1);
        }
    }

    /** Sets a link's trait, unless the value is empty. */
    public void setLinkTrait(String column, int link, String value) {
        boolean needed = neededByColumn.computeIfAbsent(column, TraitNames::isNumeric);
        if (value.isEmpty() || !needed && crowded) {
            return;
        }
        boolean added = (needed ? neededColumns : extraColumns).add(column);
        // A column of texts mostly repeats a few words.
        String shared = value.length() > SHORT_TEXT || !Character.isLetter(value.charAt(0)) ? value : value.intern();
        web.linkTraits().set(column, link, printable(shared));
        long cost = (added ? web.linkCount() : 0)
                + (web.linkTraits().isText(column, link) || isPadded(value) ? Limits.cost(value) : 0);
        if (needed) {
            spend(cost);
        } else {
            spendOnExtras(cost);
        }
    }

    private static boolean isPadded(String number) {
        return number.length() > 1 && number.charAt(0) == '0' && Character.isDigit(number.charAt(1));
    }

    /** Link columns that no model reads give way, so that they never keep a web from loading. */
    private void spendOnExtras(long count) {
        extraValues += count;
        if (!extraColumns.isEmpty() && values + extraValues > Limits.VALUES) {
            reading.notes()
                    .warn("Left out the link columns " + Notes.list(extraColumns) + ": with them the web has "
                            + Limits.exceeded(Limits.VALUES, "values") + ".");
            extraColumns.forEach(web.linkTraits()::remove);
            extraColumns.clear();
            crowded = true;
        }
    }

    private void spend(long count) {
        values += count;
        Limits.requireValues(values);
    }

    /**
     * The web, with notes on what was merged.
     *
     * @param source the file, for messages
     */
    public Web build(String source) {
        if (web.nodeCount() == 0) {
            throw new InputException(source + ": there are no nodes or links in it");
        }
        if (repeats > 0) {
            reading.notes()
                    .warn("Left out " + Notes.count(repeats, "repeat") + " of a link; the first of each counts.");
        }
        if (!nearTwins.isEmpty()) {
            reading.notes()
                    .warn("Some names differ only in letter case or spacing and were kept apart: "
                            + Notes.list(nearTwins) + ". --merge-spellings makes one node of each pair.");
        }
        return web.build();
    }
}
