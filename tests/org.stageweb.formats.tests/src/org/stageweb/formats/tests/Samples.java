package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Webs;

/** Small files for tests, and ways to compare what is read from them. */
final class Samples {
    /** B eats A, C eats A and B, D eats C: the levels are 1, 2, 2.5 and 3.5, and transposed 3.5, 3, 2 and 1. */
    static final String CHAIN = "B>A C>A C>B D>C";

    static final String NODES = """
            node,species,stage,role,initial,body_mass
            algé,algé,1,producer,2.5,0.001
            "water flea, small",flea,1,invertebrate,0.75,NA
            old perch,perch,2,fish,0.125,1250.5
            young perch,perch,1,fish,0.5,1.25
            """;
    static final String LINKS = """
            consumer,resource,weight
            "water flea, small",algé,1
            young perch,"water flea, small",0.5
            old perch,young perch,2.125
            """;

    /** One web in each format of text, by a file name that gives nothing away. */
    static final Map<String, String> CHAINS = new TreeMap<>(Map.of(
            "edge-list", "Prey,Predator\nA,B\nA,C\nB,C\nC,D\n",
            "bare-list", "A B\nA C\nB C\nC D\n",
            "gateway",
                    "con.taxonomy,res.taxonomy,con.mass.mean.g.,res.mass.mean.g.\nB,A,2,-999\nC,A,30,-999\nC,B,30,2\nD,C,400,30\n",
            "matrix", "A citation,,,\nsite,D,B,C\nC,1,0,0\nA,0,1,0.4\nB,0,0,0.6\n",
            "gml", """
                    Creator "igraph"
                    graph [ directed 1
                      node [ id 0 label "A" graphics [ x 1.5 ] ] node [ id 1 label "B" mass 2 ]
                      node [ id 2 label "C" ] node [ id 3 label "D" ]
                      edge [ source 0 target 1 ] edge [ source 0 target 2 ]
                      edge [ source 1 target 2 weight 3 ] edge [ source 2 target 3 ]
                    ]
                    """,
            "graphml", """
                    <?xml version="1.0" encoding="UTF-8"?>
                    <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                    <key id="k" for="node" attr.name="name"><default>A</default></key>
                    <graph edgedefault="directed">
                    <edge source="1" target="2"/><edge source="1" target="3"/>
                    <node id="1"/><node id="2"><data key="k">B</data></node>
                    <node id="3"><data key="k">C</data></node><node id="4"><data key="k">D</data></node>
                    <edge source="2" target="3"/><edge source="3" target="4"/>
                    </graph></graphml>
                    """,
            "pajek", """
                    % a project
                    *partition ECO types
                    *vertices 6
                    2
                    1
                    1
                    1
                    3
                    5
                    *Network pond
                    *Vertices 6
                    1 "A" 0.1 0.2
                    2 "B"
                    3 C
                    4 "D"
                    5 "Sun"
                    6 "Heat"
                    *Arcs
                    5 1 9.5
                    1 2 1.0E+00
                    4 1 0.5
                    4 6 2
                    *Arcslist
                    1 3
                    2 3
                    3 4
                    """,
            "scor", """
                    Pond; made up
                      4  3
                    B
                    C
                    D
                    A
                      1   .3480000E+04
                     -1
                      4  .1E+01
                     -1
                     -1
                     -1  .0
                      4  1  .3367145E+05
                      4  2  .2E+01
                      1  2  .2D+01
                      2  3  .2E+01
                      3  4  .1E+01
                     -1 -1  .0
                    """));

    private Samples() {}

    static Path write(Path file, String text) {
        return write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    static Path write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path folder(Path folder, String nodes, String links) {
        write(folder.resolve("nodes.csv"), nodes);
        return write(folder.resolve("links.csv"), links).getParent();
    }

    /** Reads with options such as {@code "direction=flipped"}. */
    static Web read(Path source, String... options) {
        return read(source, new Notes(), options);
    }

    static Web read(Path source, Notes notes, String... options) {
        return WebFiles.read(
                source,
                Arrays.stream(options)
                        .map(option -> option.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
                notes);
    }

    static String notesOf(Path source, String... options) {
        Notes notes = new Notes();
        read(source, notes, options);
        return notes.all().toString();
    }

    static void assertHolds(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), "'" + part + "' is missing from: " + text);
        }
    }

    /** The links in the notation of {@link Webs#sketch}, sorted. */
    static String links(Web web) {
        return IntStream.range(0, web.linkCount())
                .mapToObj(link -> web.name(web.consumer(link)) + ">" + web.name(web.resource(link)))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    static String trait(Web web, String node, String name) {
        return web.nodeTraits().text(name, web.find(node).orElseThrow());
    }

    /** The interactions and fleets, as lines that can be compared. */
    static List<String> relations(Web web) {
        // One stream of both record types is miscompiled by the Eclipse compiler, so each becomes text first.
        Stream<String> interactions = web.interactions().stream().map(interaction -> interaction.toString());
        Stream<String> fleets = web.fleets().stream().map(fleet -> fleet.toString());
        return Stream.concat(interactions, fleets).toList();
    }

    /** Everything in a web but its title and its {@link #relations}, as lines that can be compared. */
    static List<String> content(Web web) {
        List<String> lines = new ArrayList<>(List.of(new TreeMap<>(web.properties()).toString()));
        web.nodes()
                .forEach(node -> lines.add(List.of(
                                web.name(node),
                                web.speciesOf(node).name(),
                                web.stage(node),
                                web.declaredRole(node),
                                web.isDetritus(node),
                                web.id(node),
                                web.speciesId(node),
                                web.colour(node),
                                cells(web.nodeTraits(), node))
                        .toString()));
        IntStream.range(0, web.linkCount())
                .forEach(link ->
                        lines.add(web.consumer(link) + ">" + web.resource(link) + cells(web.linkTraits(), link)));
        return lines;
    }

    private static Map<String, String> cells(Columns traits, int row) {
        Map<String, String> cells = new TreeMap<>();
        traits.names()
                .forEach(name -> cells.put(
                        name, traits.text(name, row) + (traits.isCalibrated(name, row) ? " calibrated" : "")));
        cells.values().removeIf(String::isEmpty);
        return cells;
    }
}
