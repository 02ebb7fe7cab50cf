package org.stageweb.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stageweb.api.web.Web;

/**
 * Where a number of a run is found. {@code --set}, treatments, sweeps, events and studies all read theirs here.
 *
 * <pre>
 * K                          a parameter of every part that has it
 * trawl.harvestRate          that of the components with this name or id
 * m[Perch]  m[*]             a trait of a node, of a species' stages, or of all nodes
 * a[Pike>Perch]  a[Pike>*]   a trait of the links by which pike eat
 * initial[Hare]              a starting value; for a species, the total
 * factor:m[Perch]            a factor on all that match
 * </pre>
 *
 * A name that holds {@code ]}, {@code >}, {@code =} or {@code *} goes in double quotes, in which a quote is doubled.
 *
 * @param factor whether the value multiplies what is there
 * @param key the trait, or the parameter with its component if one is named
 * @param names none for a parameter, one for nodes, and the consumer and the resource for links; empty text is all
 */
public record Address(boolean factor, String key, List<String> names) {
    private static final String FACTOR = "factor:";
    private static final String NAME = "\\s*+(\"(?:[^\"]|\"\")++\"\\s*+|[^\\]>]*+)";
    private static final Pattern SELECTION = Pattern.compile(NAME + "(?:>" + NAME + ")?\\]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\\]>=*]|^[\"\\s]|\\s$");

    /** An address with the text that follows its {@code =}, which is empty where there is none. */
    public record Assignment(String address, String value) {}

    /** Copies the names. */
    public Address {
        names = List.copyOf(names);
    }

    /** The address of a trait of the node or species of this name. */
    public static Address ofNode(String trait, String name) {
        return new Address(false, trait, List.of(name));
    }

    /** The address of a trait of one link. */
    public static Address ofLink(String trait, String consumer, String resource) {
        return new Address(false, trait, List.of(consumer, resource));
    }

    /**
     * Reads an address. Whether it matches anything is up to the run.
     *
     * @throws InputException if it is not written as one
     */
    public static Address parse(String text) {
        String rest = text.strip();
        boolean factor = rest.regionMatches(true, 0, FACTOR, 0, FACTOR.length());
        rest = factor ? rest.substring(FACTOR.length()).strip() : rest;
        int bracket = rest.indexOf('[');
        if (bracket < 0) {
            return new Address(factor, rest, List.of());
        }
        Matcher selection = SELECTION.matcher(rest.substring(bracket + 1));
        if (bracket == 0 || !selection.matches()) {
            throw malformed(text);
        }
        List<String> names = new ArrayList<>();
        for (int group = 1; group <= 2 && selection.group(group) != null; group++) {
            String name = selection.group(group).strip();
            if (name.isEmpty()) {
                throw malformed(text);
            }
            boolean quoted = name.length() > 2 && name.startsWith("\"") && name.endsWith("\"");
            names.add(
                    quoted ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : "*".equals(name) ? "" : name);
        }
        return new Address(factor, rest.substring(0, bracket).strip(), names);
    }

    private static InputException malformed(String text) {
        return new InputException("'" + text.strip() + "' is no address; write TRAIT[NODE] or TRAIT[CONSUMER>RESOURCE],"
                + " with double quotes round a name that holds ], >, = or *");
    }

    /** Cuts {@code ADDRESS=TEXT} at the first {@code =} that is no part of a name. */
    public static Assignment split(String text) {
        int equals = text.indexOf('=');
        int bracket = text.indexOf('[');
        if (bracket >= 0 && bracket < equals) {
            Matcher selection = SELECTION.matcher(text).region(bracket + 1, text.length());
            equals = selection.lookingAt() ? text.indexOf('=', selection.end()) : equals;
        }
        return equals < 0
                ? new Assignment(text.strip(), "")
                : new Assignment(
                        text.substring(0, equals).strip(),
                        text.substring(equals + 1).strip());
    }

    /** Whether it names nodes or links, and no parameter. */
    public boolean isTrait() {
        return !names.isEmpty();
    }

    /** Whether it names links. */
    public boolean isOnLinks() {
        return names.size() == 2;
    }

    /** The same address with each name of a node or species passed through a function. */
    public Address renamed(UnaryOperator<String> rename) {
        return new Address(
                factor,
                key,
                names.stream()
                        .map(name -> name.isEmpty() ? name : rename.apply(name))
                        .toList());
    }

    /** The numbers of the nodes, or of the links, that it matches. None if the web lacks a name. */
    public int[] rows(Web web) {
        BitSet first = nodes(web, names.getFirst());
        if (!isOnLinks()) {
            return first.stream().toArray();
        }
        BitSet resources = nodes(web, names.getLast());
        return first.stream()
                .flatMap(consumer -> Arrays.stream(web.dietLinks(consumer)))
                .filter(link -> resources.get(web.resource(link)))
                .sorted()
                .toArray();
    }

    private static BitSet nodes(Web web, String name) {
        BitSet nodes = new BitSet();
        OptionalInt node = web.find(name);
        if (name.isEmpty()) {
            nodes.set(0, web.nodeCount());
        } else if (node.isPresent()) {
            nodes.set(node.getAsInt());
        } else {
            web.nodes()
                    .filter(stage -> web.speciesOf(stage).name().equals(name))
                    .forEach(nodes::set);
        }
        return nodes;
    }

    /**
     * The {@link #rows}, of which there must be one.
     *
     * @throws InputException if it matches nothing, with the nearest name or link
     */
    public int[] requireRows(Web web) {
        int[] rows = rows(web);
        if (rows.length > 0) {
            return rows;
        }
        try {
            names.stream().filter(name -> !name.isEmpty()).forEach(web::select);
        } catch (InputException e) {
            throw e.within(toString());
        }
        Address reversed = new Address(factor, key, names.reversed());
        Optional<String> nearest = reversed.rows(web).length > 0
                ? Optional.of(reversed.toString())
                : Spelling.nearest(
                        toString(),
                        IntStream.range(0, web.linkCount())
                                .mapToObj(link -> at(web, link).toString())
                                .toList());
        throw new InputException(this + " matches no link; the consumer comes first"
                + nearest.map(link -> ". Did you mean '" + link + "'?").orElse(""));
    }

    /** The address of just one of the nodes or links that this one matches. */
    public Address at(Web web, int row) {
        return new Address(
                factor,
                key,
                isOnLinks()
                        ? List.of(web.name(web.consumer(row)), web.name(web.resource(row)))
                        : List.of(web.name(row)));
    }

    /** The one spelling that {@link #parse} reads back. */
    @Override
    public String toString() {
        return (factor ? FACTOR : "")
                + key
                + (isTrait() ? names.stream().map(Address::quoted).collect(Collectors.joining(">", "[", "]")) : "");
    }

    private static String quoted(String name) {
        return name.isEmpty() ? "*" : NEEDS_QUOTES.matcher(name).find() ? '"' + name.replace("\"", "\"\"") + '"' : name;
    }
}
