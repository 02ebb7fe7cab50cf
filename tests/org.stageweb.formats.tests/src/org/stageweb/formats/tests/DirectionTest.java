package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.web.TrophicLevels;
import org.stageweb.api.web.Web;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Webs;

/** Pitfall 5: who eats whom. */
class DirectionTest {
    private static final String REVERSED = "A>B A>C B>C C>D";

    @TempDir
    Path dir;

    private static void assertLevels(Web web) {
        double[] levels = TrophicLevels.preyAveraged(web);
        assertArrayEquals(
                new double[] {1, 2, 2.5, 3.5},
                Stream.of("A", "B", "C", "D")
                        .mapToDouble(name -> levels[web.find(name).orElseThrow()])
                        .toArray(),
                1e-12);
    }

    static Set<String> formats() {
        return Samples.CHAINS.keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyFormatIsKnownByItsContentAndReadTheRightWayUp(String format) {
        Web web = Samples.read(Samples.write(dir.resolve("web"), Samples.CHAINS.get(format)));
        assertEquals(Samples.CHAIN, Samples.links(web));
        assertLevels(web);
    }

    @ParameterizedTest
    @ValueSource(strings = {"folder", "w.csv", "w.cheddar", "w.graphml", "w.net", "w.paj", "w.xlsx"})
    void levelsSurviveEveryExport(String name) {
        WebFiles.write(Webs.sketch(Samples.CHAIN).build(), dir.resolve(name), "", new Notes());
        assertLevels(Samples.read(dir.resolve(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare-list", "matrix", "gml", "graphml"})
    void aConventionIsStatedAndCanBeFlipped(String format) {
        Path file = Samples.write(dir.resolve("web"), Samples.CHAINS.get(format));
        Samples.assertHolds(Invocation.of("describe", file).succeeded().err(), "Links were read", "--flip");
        assertEquals(REVERSED, Samples.links(Samples.read(file, "direction=flipped")));
        assertEquals(REVERSED, Samples.links(Samples.read(file, "direction=consumer-first")));
        assertEquals(Samples.CHAIN, Samples.links(Samples.read(file, "direction=resource-first")));
    }

    @Test
    void flippingLeavesEachNodeItsOwnMass() {
        Web web = Samples.read(Samples.write(dir.resolve("web"), Samples.CHAINS.get("gateway")), "direction=flipped");
        assertEquals(REVERSED, Samples.links(web));
        assertEquals("400", Samples.trait(web, "D", "body_mass"));
    }

    @Test
    void aCornerCellCanSayThatRowsEat() {
        Path file = Samples.write(dir.resolve("web"), "predator/prey,A,B,C\nB,1,0,0\nC,1,1,0\nD,0,0,1\n");
        assertEquals(Samples.CHAIN, Samples.links(Samples.read(file)));
        Samples.assertHolds(Samples.notesOf(file), "rows as consumers");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flea,green algae\nperch,flea\nsnail,detritus\nperch,snail\n",
                ",A,B,C,D\nA,0,0,0,0\nB,1,0,0,0\nC,0.4,0.6,0,0\nD,0.1,0.2,0.7,0\n",
                "from,to\nb,a\nc,a\nd,a\ne,a\nf,a\ng,a\nh,a\ni,a\nj,a\nk,a\n"
            })
    void aWebThatLooksUpsideDownIsWarnedOf(String text) {
        Path file = Samples.write(dir.resolve("web"), text);
        Samples.assertHolds(Invocation.of("describe", file).succeeded().err(), "upside down", "--flip");
        assertFalse(Invocation.of("describe", file, "--flip").succeeded().err().contains("upside down"));
    }

    @Test
    void lightConsumersLookUpsideDown() {
        Path file =
                Samples.write(dir.resolve("web"), Samples.CHAINS.get("gateway").replace("-999", "1") + "D,B,400,2\n");
        assertFalse(Samples.notesOf(file).contains("upside down"));
        Samples.assertHolds(Samples.notesOf(file, "direction=flipped"), "5 of 5 links the consumer is the lighter");
    }
}
