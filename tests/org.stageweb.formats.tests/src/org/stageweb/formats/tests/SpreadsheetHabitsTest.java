package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.testing.Invocation;

/** However a table was saved, the result is the clean file's, or the message names the flag that settles it. */
class SpreadsheetHabitsTest {
    private static final Pattern DELIMITER = Pattern.compile(",(?! small)");

    @TempDir
    Path dir;

    private static String delimited(String text, String delimiter) {
        return DELIMITER.matcher(text).replaceAll(delimiter);
    }

    private static String header(String text, UnaryOperator<String> change) {
        return change.apply(text.substring(0, text.indexOf('\n'))) + text.substring(text.indexOf('\n'));
    }

    private static Map<String, UnaryOperator<String>> habits() {
        Map<String, UnaryOperator<String>> habits = new LinkedHashMap<>();
        habits.put("CRLF", text -> text.replace("\n", "\r\n"));
        habits.put("lone CR", text -> text.replace("\n", "\r"));
        habits.put("no last line end", String::strip);
        habits.put("tabs", text -> delimited(text, "\t"));
        habits.put("semicolons", text -> delimited(text, ";"));
        habits.put("decimal commas", text -> delimited(text, ";").replace('.', ','));
        habits.put("quoted decimal commas", text -> text.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\""));
        habits.put("thousands", text -> delimited(text, ";").replace('.', ',').replace("1250", "1.250"));
        habits.put("Excel's hint", text -> "sep=;\n" + delimited(text, ";"));
        habits.put("titles", text -> "Lake web, 2019; draft\nSpecies\n\n" + text);
        habits.put("comments", text -> "# by me\n" + text + "# end\n");
        habits.put("a footer", text -> text + "\nSource: our survey\n");
        habits.put("units", text -> header(text, line -> line + "\n,-,(g)"));
        habits.put("totals", text -> text + "Total,,3.625\n");
        habits.put("empty rows", text -> text.replace("\n", "\n,,\n\n"));
        habits.put("stray spaces", text -> delimited(text, " , ").replace("\n", "\u00A0\n"));
        habits.put("empty columns", text -> text.replace("\n", ",,\n"));
        habits.put(
                "capitals",
                text -> header(text, line -> line.toUpperCase(Locale.ROOT).replace('_', ' '))
                        .replace("fish", "Fish"));
        habits.put(
                "synonyms",
                text -> header(
                        text,
                        line -> line.replace("consumer", "Predator")
                                .replace("resource", "Prey")
                                .replace("node", "name")
                                .replace("body_mass", "mass")));
        habits.put("-999", text -> text.replace("NA", "-999"));
        habits.put("decomposed accents", text -> text.replace("algé,1", "alge\u0301,1"));
        habits.put("R's row names", text -> "\"\"," + text.strip().replace("\n", "\n\"1\","));
        habits.put("R's row names, no heading", text -> text.strip().replace("\n", "\n\"1\","));
        return habits;
    }

    static Stream<String> habitNames() {
        return habits().keySet().stream();
    }

    private List<String> clean() {
        return Samples.content(Samples.read(Samples.folder(dir.resolve("clean"), Samples.NODES, Samples.LINKS)));
    }

    @ParameterizedTest
    @MethodSource("habitNames")
    void aHabitChangesNothing(String name) {
        UnaryOperator<String> habit = habits().get(name);
        assertNotEquals(Samples.NODES, habit.apply(Samples.NODES));
        assertEquals(
                clean(),
                Samples.content(
                        Samples.read(Samples.folder(dir, habit.apply(Samples.NODES), habit.apply(Samples.LINKS)))));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void theEncodingIsWorkedOutFileByFile(String encoding, boolean marked) {
        Samples.folder(dir, "", Samples.LINKS);
        Samples.write(
                dir.resolve("nodes.csv"),
                ((marked ? "\uFEFF" : "") + Samples.NODES).getBytes(Charset.forName(encoding)));
        assertEquals(clean(), Samples.content(Samples.read(dir)));
    }

    @Test
    void rowsPastedFromACodePageKeepTheirNames() {
        Path file = Samples.write(
                dir.resolve("web.csv"),
                "predator,prey\nflea,alg\u00C3\u00A9\nsnail,alg\u00E9\n".getBytes(StandardCharsets.ISO_8859_1));
        assertEquals("flea>algé snail>algé", Samples.links(Samples.read(file)));
        Samples.assertHolds(Samples.notesOf(file), "line 3", "stray bytes");
    }

    @Test
    void aCodePageIsNeverGuessedInSilence() {
        Path file = Samples.write(
                dir.resolve("web.csv"), "predator,prey\nszczupak,płoć\n".getBytes(Charset.forName("windows-1250")));
        Samples.assertHolds(Samples.notesOf(file), "line 2", "windows-1252", "--encoding");
        Samples.assertHolds(
                Invocation.of("describe", file, "--json", "--encoding", "cp1250")
                        .succeeded()
                        .out(),
                "płoć");
        Invocation.of("describe", file, "--encoding", "utf-8").refusedWith("line 2", "not UTF-8");
        Invocation.of("describe", file, "--encoding", "klingon").refusedWith("unknown encoding");
    }

    @Test
    void anAmbiguousNumberNamesTheFlagThatSettlesIt() {
        Samples.folder(dir, "node;body_mass\nP;1\nH;1,250\n", "consumer;resource\nH;P\n");
        Invocation.of("describe", dir).refusedWith("nodes.csv, line 3", "1.250 or 1250", "--decimal-mark");
        assertEquals("1.25", Samples.trait(Samples.read(dir, "decimalMark=comma"), "H", "body_mass"));
        assertEquals("1250", Samples.trait(Samples.read(dir, "decimalMark=point"), "H", "body_mass"));
    }

    @Test
    void aListInAnotherColumnMakesNoThousands() {
        Samples.folder(dir, "node;body_mass;references\nP;1;3,4\nH;1.250;5\n", "consumer;resource\nH;P\n");
        Invocation.of("describe", dir).refusedWith("line 3", "--decimal-mark");
    }

    @Test
    void anUnknownColumnHasDecimalCommasOnlyInATableOfThatStyle() {
        String links = "consumer,resource\nH,P\n";
        Samples.folder(dir, "node,body_mass,x\nP,0.5,\"3,4\"\nH,2,5\n", links);
        assertEquals("3,4", Samples.trait(Samples.read(dir), "P", "x"));
        Samples.folder(dir, "node;body_mass;x\nP;0,5;3,4\nH;2;5\n", links);
        assertEquals("3.4", Samples.trait(Samples.read(dir), "P", "x"));
    }

    @Test
    void linksFindTheirNodesInAnyLetterCase() {
        Samples.folder(
                dir, Samples.NODES.replace("perch,2", "PERCH,2"), Samples.LINKS.replace("old perch", "Old  Perch"));
        assertEquals(clean(), Samples.content(Samples.read(dir)));
    }

    @Test
    void twoSpellingsInAnEdgeListAreKeptApartUntilMerged() {
        Path file = Samples.write(dir.resolve("web.csv"), "predator,prey\nCod,krill\nseal,cod\n");
        Samples.assertHolds(Samples.notesOf(file), "'Cod' and 'cod'", "--merge-spellings");
        assertEquals("Cod>krill seal>Cod", Samples.links(Samples.read(file, "mergeSpellings=true")));
    }

    @Test
    void columnsCanBeNamed() {
        Path file = Samples.write(
                dir.resolve("web.csv"),
                "Jahr;Jäger;Ort;Opfer;Anteil\n2019;H;See;P;0,5\n2019;C;See;H;1\n2019;C;Bach;P;1\n");
        Invocation.of("describe", file).refusedWith("'Jäger'", "--consumer-column");
        Web web = Samples.read(file, "consumerColumn=jäger", "resourceColumn=4", "dietShareColumn=Anteil");
        assertEquals("C>H C>P H>P", Samples.links(web));
        assertEquals(0.5, web.linkTraits().number(Trait.DIET_SHARE, 0));
        Invocation.of("describe", file, "--consumer-column", "Jäger", "--resource-column", "Futter")
                .refusedWith("'Futter'", "'Opfer'");
    }
}
