package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.testing.Invocation;

/** A file that is too large, or that asks for other files, gets a clear refusal. */
class LimitsTest {
    @TempDir
    Path dir;

    private Invocation describe(String text) {
        return Invocation.of("describe", Samples.write(dir.resolve("web"), text));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }

    @Test
    void tenThousandNodesAreTheMost() {
        String links = "consumer,resource\n" + lines(9999, node -> "n" + node + ",plant\n");
        assertEquals(
                10_000, Samples.read(Samples.write(dir.resolve("web"), links)).nodeCount());
        describe(links + "one more,plant\n").refusedWith("line 10001", "10,000 nodes");
        describe("*Vertices 2000000000\n").refusedWith("line 1", "10,000 nodes");
        describe("graph [\n" + lines(10_001, node -> "node [ id " + node + " ]\n") + "]")
                .refusedWith("10,000 nodes");
        describe(lines(10_001, node -> ",n" + node) + "\nn1,0,1\n").refusedWith("10,000 nodes");
    }

    @Test
    void twoMillionLinksAreTheMost() {
        describe(lines(1415, node -> ",n" + node) + "\n" + lines(1415, node -> "n" + node + ",1".repeat(1415) + "\n"))
                .refusedWith("2,000,000 links");
    }

    @Test
    void unknownLinkColumnsGiveWayToTheWeb() {
        String texts = ",a".repeat(400);
        Path file = Samples.write(
                dir.resolve("web"),
                "consumer,resource,diet share" + lines(400, column -> ",c" + column) + "\n"
                        + lines(4900, node -> "n" + node + ",plant,0.5" + texts + "\n"));
        Notes notes = new Notes();
        Web web = Samples.read(file, notes);
        assertEquals(4900, web.linkCount());
        assertEquals(List.of("diet_share"), web.linkTraits().names());
        Samples.assertHolds(notes.all().toString(), "Left out the link columns c0", "10,000,000 values");
    }

    @Test
    void anEndlessRowOrNestingIsRefused() {
        String endless = "x".repeat(3_000_000);
        describe("consumer,resource\nH,P\n\"" + endless).refusedWith("line 3", "characters in one row");
        describe("*Vertices 1\n1 " + endless).refusedWith("line 2", "characters in one row");
        describe("<graphml><graph><node id='" + endless + "'/></graph></graphml>")
                .refusedWith("characters in one row");
        describe("graph [ " + "a [ ".repeat(100_000)).refusedWith("lists within one another");
        describe("<graphml>" + "<a>".repeat(100_000)).refusedWith("depth");
    }

    @Test
    void aLargeFileIsRefusedUnread() throws IOException {
        Path file = Samples.write(dir.resolve("web.csv"), "consumer,resource\n" + "H,P\n".repeat(10_000));
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(201L << 20);
        }
        Invocation.of("describe", file).refusedWith("200 MB");
    }

    @Test
    void aWorkbookCountsUnpacked() throws IOException {
        Path file = dir.resolve("web.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            for (int megabyte = 0; megabyte <= 200; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        Invocation.of("describe", file).refusedWith("200 MB unpacked");
    }

    @Test
    void noEntityOrDtdIsResolved() {
        Path names = Samples.write(dir.resolve("name.txt"), "from outside");
        Path dtd = Samples.write(dir.resolve("outside.dtd"), "<!ENTITY e 'from outside'>");
        String graph =
                "<graphml><graph><node id='1'><data key='name'>&e;</data></node><edge source='1' target='1'/></graph></graphml>";
        describe("<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + names.toUri() + "'>]>" + graph)
                .refusedWith("not well-formed", "\"e\"");
        describe("<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>" + graph).refusedWith("line 1", "\"e\"");
        describe("<!DOCTYPE graphml SYSTEM '" + dir.resolve("absent.dtd").toUri() + "'>" + graph.replace("&e;", "cod"))
                .succeeded();
    }
}
