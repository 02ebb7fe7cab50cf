package org.stageweb.equations.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.InputException;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.equations.EquationsLanguage;
import org.stageweb.equations.meaning.Blueprint;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Webs;
import org.xml.sax.InputSource;

/** Every mistake gets its place and its cause, and nothing else goes wrong. */
class MistakesTest {
    private static final Web POND = Typed.pond().build();

    private static String refusal(String text) {
        return assertThrows(InputException.class, () -> Typed.prepare(text, POND))
                .getMessage();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            parameter growth = 1|B' = grwth * B        ~ 2 ~ 6  ~ unknown name 'grwth'; did you mean 'growth'?
            parameter K = 1|B' = k                     ~ 2 ~ 6  ~ did you mean 'K'?
            B' = sqr(B)                                ~ 1 ~ 6  ~ did you mean 'sqrt'?
            B' = ifelse(B, 1, 2)                       ~ 1 ~ 6  ~ did you mean 'if'?
            B' = sum(pray, 1)                          ~ 1 ~ 10 ~ did you mean 'prey'?
            B' = prevous.B                             ~ 1 ~ 6  ~ did you mean 'previous'?
            B' = 1 for producer                        ~ 1 ~ 12 ~ did you mean 'producers'?
            paramter r = 1|B' = 1                      ~ 1 ~ 1  ~ did you mean 'parameter'?
            r = 1|B' = 0                               ~ 1 ~ 1  ~ say what 'r' is
            node a = b|node b = c|node c = a|B' = a    ~ 3 ~ 10 ~ circular definition: a -> b -> c -> a
            node a = previous.a|B' = a                 ~ 1 ~ 19 ~ circular definition: a -> a
            pool N = sum(nodes, B)|N' = 0|start B = N|B' = 0 ~ 1 ~ 6 ~ circular definition among the starts of B, N
            link flow = 1|B' = -flow                   ~ 2 ~ 7  ~ 'flow' is a link quantity, used at a node; write sum(prey, flow)
            B' = weight                                ~ 1 ~ 6  ~ link quantity, used at a node
            B' = sum(prey, B)                          ~ 1 ~ 16 ~ used at a link; write consumer.B or resource.B
            link f = 1|B' = sum(prey, resource.f)      ~ 2 ~ 25 ~ link quantity, used at a node
            pool N = 1|N' = -B|B' = 0                  ~ 2 ~ 7  ~ write sum(nodes, B)
            B' = resource.B                            ~ 1 ~ 6  ~ only at a link
            link f = sum(prey, 1)|B' = 0               ~ 1 ~ 14 ~ only at a node
            B' = 1 for producers                       ~ 1 ~ 1  ~ adult, larva, flea, young are left without a rate
            model m|parameter r = 1                    ~ 2 ~ 11 ~ left without a rate
            pool N = 1|B' = 0                          ~ 1 ~ 6  ~ pool 'N' is left without a rate
            N' = 1|B' = 0                              ~ 1 ~ 1  ~ pool N = START
            node x = 1|x' = 1|B' = 0                   ~ 2 ~ 1  ~ only B and pools
            B' = 1|B' = 2                              ~ 2 ~ 1  ~ the rate of B is given twice
            B' = 1|every 2: B = 1|every 2: B = 3       ~ 3 ~ 10 ~ given twice
            trait r = 1|parameter r = 2|B' = r         ~ 2 ~ 11 ~ already on line 1
            parameter t = 1|B' = t                     ~ 1 ~ 11 ~ built in
            node x = B|trait m = 2 * x|B' = m          ~ 2 ~ 15 ~ a trait must be constant, but 'x' changes
            B' = 0|extinct below t                     ~ 2 ~ 15 ~ must be constant
            B' = 0|every 0: B = 1                      ~ 2 ~ 10 ~ the period must be above 0
            B' = 0|every 1: B = 1|every pi: B = 2      ~ 3 ~ 11 ~ multiples of one step
            pool N = -1|N' = 0|B' = 0                  ~ 1 ~ 6  ~ no state can be below 0
            parameter e = 2 in 0..1|B' = e             ~ 1 ~ 11 ~ e must be from 0 to 1, not 2
            parameter e = 1 / 0|B' = e                 ~ 1 ~ 11 ~ finite
            trait e = stage in 0..2|B' = e             ~ 1 ~ 7  ~ but is 3 at node 'adult'
            B' = 2 B                                   ~ 1 ~ 8  ~ an operator such as '*' is missing
            B' = B(1 - B)                              ~ 1 ~ 6  ~ to multiply
            B' = 0,5 * B                               ~ 1 ~ 7  ~ decimal point
            B' = (1 + B                                ~ 1 ~ 6  ~ not closed
            B' = 1 +|B                                 ~ 1 ~ 9  ~ indent a line that continues it
            B' = 1|+ B                                 ~ 2 ~ 1  ~ indent a line
            B' = r|  parameter r = 1                   ~ 2 ~ 3  ~ start a new statement at the left edge
            B' = if(B = 1, 0, 1)                       ~ 1 ~ 11 ~ compare with '=='
            B' = 0 < B < 1                             ~ 1 ~ 12 ~ cannot be chained
            B' = if(B, 1)                              ~ 1 ~ 6  ~ if(test, yes, no)
            B' = 1 "help                               ~ 1 ~ 8  ~ no closing quote
            B' = 1e999                                 ~ 1 ~ 6  ~ too large
            B' = B$x                                   ~ 1 ~ 7  ~ '$' has no meaning
            unit B [g]|parameter K = 1 [kg]|B' = 1 - B / K ~ 3 ~ 8 ~ are in [1] and [g/kg]
            unit B [g/m^2]|unit t [day]|parameter r = 1 [1/year]|B' = r * B ~ 4 ~ 1 ~ should be in [g/day/m^2], but its expression is in [g/m^2/year]
            unit t [day]|B' = sin(t)                   ~ 2 ~ 6  ~ must be a pure number, but is in [day]
            parameter r = 1 [g/]|B' = r                ~ 1 ~ 17 ~ cannot be read
            """)
    void aMistakeHasALineAColumnAndACause(String text, int line, int column, String cause) {
        String message = refusal(text.replace('|', '\n'));
        assertTrue(message.startsWith("m.equations, line " + line + ", column " + column + ": "), message);
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1/(g/m^2 day)]", "[m2 g-1 day^-1]", "[m\u00b2 per g per day]", "[(g/m^2)^-1/day]"})
    void unitsThatFitAreAcceptedHoweverTheyAreWritten(String unit) {
        String text = "unit B [g/m^2]\nunit t [day]\nparameter a = 1 " + unit + "\nparameter free = 1\n"
                + "B' = if(t > 10, -a * sqrt(B ^ 4), 0) + free * max(B, 1e-9)";
        assertEquals(List.of(), Blueprint.of(text).mistakes());
        assertEquals(
                1,
                Blueprint.of(text.replace("B ^ 4", "B ^ 2").replace("free *", "a * B *"))
                        .mistakes()
                        .size());
    }

    @Test
    void anEditorGetsEveryMistakeOnce() {
        Blueprint blueprint = Blueprint.of("parameter r = 1 +\nnode x = r * y\nB' = x * (\n");
        assertEquals(
                List.of(1, 2, 3),
                blueprint.mistakes().stream()
                        .map(mistake -> mistake.span().line())
                        .toList());
    }

    @Test
    void whatHasNoEffectIsNamed() {
        WebBuilder web = Typed.pond();
        web.nodeTraits().set("body_mass", 0, 5);
        web.nodeTraits().set("K", 0, 5);
        String notes = Webs.run(Typed.plan(
                        "parameter K = 1\ntrait idle = 2\ntrait mass = 1\nB' = K * mass", web.build(), "until=1"))
                .notes()
                .all()
                .toString();
        assertTrue(notes.contains("trait 'idle' has no effect") && notes.contains("column 'K' is not used"), notes);
        assertTrue(notes.contains("Trait 'mass' takes its rule everywhere"), notes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            node room = sqrt(5 - t)|node g = 2 * room|B' = g * is_producer ~ line 1, column 6: 'room' is NaN at node 'plant' at time 5 ~ from sqrt(-
            link f = log(1 - consumer.B - resource.B)|B' = sum(prey, f) ~ 'f' is NaN where 'grazer' eats 'plant' at time 0 ~ log(-0.5)
            B' = 0 for producers|B' = (B - B) / (B - B) for consumers ~ line 2, column 1: B' is NaN at node 'grazer' at time 0 ~ 0 / 0
            web w = 1 / t|B' = w ~ 'w' is Inf at time 0 ~ 1 / 0
            node x = (-B) ^ 0.5|B' = if(x, 0, 0 * B) ~ 'x' is NaN at node 'plant' ~ (-1) ^ 0.5
            B' = 0|every 3: B = log(-B) ~ the jump of B is NaN at node 'plant' at time 3 ~ log(-1)
            """)
    void aNanNamesTheQuantityTheNodeAndTheTime(String text, String what, String why, @TempDir Path folder)
            throws IOException {
        Path model = Files.writeString(folder.resolve("m.equations"), text.replace('|', '\n') + "\nparameter K = 1");
        for (String solver : List.of("auto", "rosenbrock", "dormand-prince-54")) {
            Invocation run =
                    Invocation.of("simulate", Typed.reference("enrichment"), "--model", model, "--solver", solver);
            assertEquals(1, run.status(), run.err());
            assertTrue(run.err().contains(what) && run.err().contains(why), solver + ": " + run.err());
        }
    }

    @Test
    void limitsAreStatedAndHeld() {
        assertTrue(refusal("B' = " + "(".repeat(5000) + "B" + ")".repeat(5000)).contains("nested more than 100"));
        assertTrue(refusal("B' = " + "-".repeat(5000) + "B").contains("nested more than 100"));
        assertTrue(refusal("B' = " + "last.".repeat(5000) + "B").contains("nested more than 100"));
        assertTrue(refusal("B' = B" + " + B".repeat(1001)).contains("1000 operations at most"));
        assertTrue(refusal("#".repeat(200_001)).contains("200000 characters"));
        assertEquals(1001, Typed.rates(Typed.prepare("B' = B" + " + B".repeat(1000), POND), 0, 1, 1, 1, 1, 1)[0]);
    }

    /** Damaged gallery files are either refused, or run and typeset. */
    @Test
    void noTextBreaksTheReader() throws Exception {
        List<String> scraps = List.of(
                "(",
                ")",
                ",",
                "'",
                "\"",
                "[",
                "]",
                "\n",
                "\n ",
                ".",
                "..",
                "^",
                "-",
                " for ",
                " in ",
                "if(",
                "sum(",
                "B",
                "t",
                "0",
                "1e308",
                " not ",
                "#",
                "\0",
                "\ud83d",
                "<b>&",
                "previous.",
                "every 2: ",
                "pool ",
                "link ",
                "memory ",
                "=");
        SplittableRandom random = new SplittableRandom(16);
        int accepted = 0;
        for (int trial = 0; trial < 1500; trial++) {
            String name = List.of("chemostat", "seasons", "stage-biomass", "nonaka-2021")
                    .get(trial % 4);
            StringBuilder text = new StringBuilder(Files.readString(Typed.gallery(name)));
            for (int edit = random.nextInt(1, 4); edit > 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(6), scraps.get(random.nextInt(scraps.size())));
            }
            try {
                Dynamics dynamics = Typed.prepare(text.toString(), POND);
                if (++accepted % 5 == 0) {
                    dynamics.budget(1, dynamics.initialState());
                    dynamics.equations(dynamics.initialState()).jacobian(1, new double[8], new double[8][8]);
                    DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(new InputSource(new StringReader(new EquationsLanguage().typeset(text.toString()))));
                }
            } catch (InputException e) {
                assertTrue(e.getMessage().matches("(?s)m.equations, line \\d+, column \\d+: .+"), e.getMessage());
            }
        }
        assertTrue(accepted > 50, accepted + " were accepted");
    }
}
