package org.stageweb.equations.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.Parameter;
import org.stageweb.api.dynamics.Budget;
import org.stageweb.api.dynamics.Dynamics;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.RunResult;
import org.stageweb.equations.run.TypedModel;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Webs;

/** Each sentence of the language, with values worked by hand. */
class LanguageTest {
    private static final Web POND = Typed.pond().build();

    private static double[] rates(String text, Web web) {
        Dynamics dynamics = Typed.prepare(text, web);
        return Typed.rates(dynamics, 2, dynamics.initialState());
    }

    @ParameterizedTest
    @CsvSource({
        "enrichment, auto",
        "rosenzweig-macarthur, auto",
        "seasons, auto",
        "stage-biomass, auto",
        "seasons, rosenbrock",
        "stage-biomass, rosenbrock",
        "seasons, dormand-prince-853"
    })
    void theReferenceCasesMatch(String name, String solver) {
        Path web = Typed.reference(name);
        Csv ours = Invocation.of("simulate", web, "--model", web.resolve("model.equations"), "--solver", solver)
                .csv();
        Typed.assertSame(Csv.read(web.resolve("expected.csv")), ours, 1e-6);
    }

    /** X stands for 2: once as a number, which is folded, and once as the time, which is compiled. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -X ^ 2;                        -4
            16 ^ -(X / 8) * 3;             1.5
            (8 * X) ^ -0.25 * 3;           1.5
            X ^ 3 ^ 2;                     512
            X ^ -1 ^ 2;                    0.5
            X ** 3;                        8
            (-X) ^ 3 + (-X) ^ -2;          -7.75
            (-X) ^ (X + 3);                -32
            (X - 2) ^ (X - 2);             1
            (X - 2) ^ 0.5;                 0
            10 - X - 3;                    5
            12 / X / 3;                    2
            12 / X * 3;                    18
            - - X + +1 - -1;               4
            -7 %% X * 3;                   3
            1 + X < 4;                     1
            (X < 2) + 2 * (X <= 2) + 4 * (X > 2) + 8 * (X >= 2); 10
            (X == 2) + 2 * (X != 2);       1
            not X == 3;                    1
            not X and 0;                   0
            X or 0 and 0;                  1
            (X and 5) + (0 or -X) + (not not X); 3
            3 * not X - 2;                 3
            !(X > 1) | X > 1 & X < 3;      1
            exp(log(X)) + sqrt(8 * X) + abs(-X); 8
            sin(pi / X) + cos(pi * X) + tanh(X - 2); 2
            min(X, 3) + max(X, 3) + min(9, 8, X) + max(X); 9
            floor(X + .5) + ceiling(X + 1e-3) + log10(50 * X) + expm1(log1p(X)); 9
            2. + 1.5E+1 + .5e1 + X;        24
            if(X > 1, 3, log(-X));         3
            if(X - 2, 0 / 0, 4);           4
            if(-X, 5, sqrt(-X));           5
            1 / (1 - 0.01 ^ (1 - 1e6 / X)); 0
            """)
    void expressionsAreThoseOfR(String expression, double value) {
        for (String two : List.of("2", "t", "B")) {
            assertEquals(value, rates("B' = " + expression.replace("X", two), POND)[1], 1e-13, two);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            stage;                                      3 1 1 1 2
            stage_count;                                3 1 3 1 3
            is_adult + 2 * is_producer;                 1 3 0 1 0
            level;                                      3 1 2 2 3
            body_mass;                                  10000 1 100 100 10000
            sum(nodes, B) + 100 * sum(producers, B);    215 215 215 215 215
            sum(consumers, 1) + sum(links, 10);         64 64 64 64 64
            sum(prey, resource.B);                      8 0 2 2 4
            sum(predators, consumer.B);                 1 7 1 6 0
            sum(prey, 1) + 10 * sum(predators, weight); 13 20 11 21 1
            sum(prey, consumer.B * t);                  6 0 6 8 10
            sum(stages, B);                             9 2 9 4 9
            sum(stages, t);                             6 2 6 2 6
            first.B + 10 * last.B;                      13 22 13 44 13
            previous.B + 10 * next.B;                   5 0 50 0 13
            previous.t + previous.previous.B;           5 0 0 0 2
            sum(prey, resource.last.B);                 6 0 2 2 4
            sum(stages, sum(prey, resource.B));         14 0 14 2 14
            sum(prey, resource.B / sum(nodes, B)) * 15; 8 0 2 2 4
            sum(nodes, sum(predators, resource.B));     16 16 16 16 16
            sum(prey, consumer.stage / consumer.is_consumer * resource.B); 24 0 2 2 8
            highest(prey, resource.stage) * is_consumer - lowest(nodes, stage); 2 - 0 0 0
            """)
    void namesMeanWhatTheyShouldAtEachNode(String expression, String values) {
        WebBuilder web = Typed.pond();
        web.nodeTraits().set("body_mass", 0, 1e4);
        web.nodeTraits().set("body_mass", 4, 1e4);
        double[] rates = rates("B' = " + expression, web.build());
        String[] right = values.split(" ");
        for (int node = 0; node < right.length; node++) {
            assertEquals("-".equals(right[node]) ? Double.NaN : Double.parseDouble(right[node]), rates[node], 1e-9);
        }
    }

    @Test
    void statementsComeInAnyOrderAndLayout() {
        String text = "\ufeffB' = total # a comment with \"quotes\"\r\n\r\n# between the lines\r\n\t+ k\r\n"
                + "  \"help with a # and a \\\" in it\"\r\nweb total = K * 10\rparameter k = 1/4\n"
                + "parameter K = -2 \"upper case\"\nmodel my-model.2 \"A title\"";
        TypedModel model = Typed.model(text);
        assertEquals(List.of("my-model.2", "A title"), List.of(model.blueprint().id(), model.description()));
        assertEquals(
                List.of("k", "K"),
                model.parameters().stream().map(Parameter::name).toList());
        assertEquals("upper case", model.parameters().get(1).help());
        assertEquals(-19.75, rates(text, POND)[0]);
        assertEquals(1 + 30 + 0.25, Typed.run(text, POND, "K=3", "until=1").finalState()[0], 1e-9);
        assertEquals("plain", Typed.model("model plain\nB' = 0").description());
    }

    @Test
    void wordsOfTheLanguageAreFreeAsNames() {
        String text = """
                parameter start = 1
                parameter min = 2
                parameter \u03bc = 4
                node prey = sum(prey, 8)
                node first = 16
                link trait = 32
                web is_detritus = 64
                pool model = 128
                model' = 0
                B' = start + min(min, 3) + \u03bc + prey + first.first + sum(prey, trait) + is_detritus + model
                """;
        assertEquals(255, rates(text, POND)[3]);
    }

    @Test
    void aValueInTheWebWinsAndOthersFollowFromIt() {
        WebBuilder web = Typed.pond();
        web.nodeTraits().set("m", 3, 7);
        web.nodeTraits().set("M", 3, 0);
        web.nodeTraits().set("level", 3, 5);
        web.linkTraits().set("a", 1, 100);
        web.linkTraits().set("weight", 0, 3);
        String text = """
                parameter p = 2
                parameter q = p + 1
                trait m = p * stage
                trait M = 1000
                trait n = m * q + level
                link trait a = consumer.n * weight
                B' = sum(prey, a) + M
                """;
        assertArrayEquals(new double[] {1063, 1000, 1100, 78, 1015}, rates(text, web.build()));
        Web completed = Typed.prepare(text, web.build()).web();
        assertEquals(26, completed.nodeTraits().number("n", 3));
        assertEquals(78, completed.linkTraits().number("a", 0));
        assertEquals(
                4 + 3 * (2 + 5),
                Typed.run(text, web.build(), "until=1", "m[flea]=1", "p=1").finalState()[3],
                1e-9);
    }

    @Test
    void aRateForAKindOfNodeWinsOverOneForAll() {
        assertArrayEquals(new double[] {1, 2, 1, 1, 1}, rates("B' = 2 for producers \"help\"\nB' = 1", POND));
    }

    @Test
    void detritusIsAProducerUnlessTheFileSpeaksOfIt() {
        WebBuilder builder = Webs.sketch("H>P H>D");
        builder.setDetritus(2);
        Web web = builder.build();
        String rest = "B' = 0 for consumers\nB' = sum(producers, 1) + 10 * is_producer";
        assertArrayEquals(new double[] {0, 12, 12}, rates(rest + " for producers", web));
        assertArrayEquals(new double[] {0, 11, 101}, rates(rest + " + 100 * is_detritus for producers", web));
        String own = rest + " for producers\nB' = 5 - B for detritus\nstart B = 0 for detritus\nextinct below 0.5";
        assertEquals(5, Typed.run(own, web, "until=30").finalState()[2], 1e-6);
        assertEquals(
                List.of(false, true),
                List.of(Typed.model(rest).hasPools(), Typed.model(own).hasPools()));
    }

    @Test
    void poolsFollowTheNodesAndStartsMayReadEachOther() {
        WebBuilder web = Webs.sketch("H>P");
        web.nodeTraits().set("initial", 0, 0.5);
        String text = """
                pool Z = sum(nodes, B) + t
                pool A = 3
                start B = 2 * A * stage
                Z' = -Z
                A' = Z
                B' = 0
                extinct below 0.1
                """;
        Trajectory run = Typed.run(text, web.build(), "until=20");
        assertEquals(List.of("H", "P", "Z", "A"), run.web().names(_ -> true));
        assertArrayEquals(new double[] {0.5, 6, 6.5, 3}, run.initialState());
        assertEquals(6.5 * StrictMath.exp(-20), run.finalState()[2], 1e-13);
        assertFalse(run.dynamics().isPopulation(2));
        assertArrayEquals(
                new double[] {1, 1},
                Typed.prepare("B' = 0", Webs.sketch("H>P").build()).initialState());
    }

    @Test
    void allReadTheStateBeforeAJumpAndSoDoesARow() {
        String text = """
                B' = 0
                pool N = 100
                N' = 0
                every 0.1: B = previous.B + if(stage == 1, last.B, 0) for consumers
                every 0.1: N = sum(nodes, B * (stage == 3)) + t
                """;
        Trajectory run = Typed.run(text, POND, "until=0.3", "every=0.1");
        assertArrayEquals(new double[] {1, 2, 3, 4, 5, 100}, run.state(1));
        assertArrayEquals(new double[] {5, 2, 1, 4, 3, 1.1}, run.state(2));
        assertArrayEquals(new double[] {3, 2, 5, 4, 1, 5.2}, run.state(3));
    }

    @Test
    void jumpsOfSeveralPeriodsComeShortestFirst() {
        String text = "B' = 0\nevery 3: B = 10 * B\nevery 2: B = B + 1";
        assertArrayEquals(
                new double[] {1, 1, 1, 2, 20, 21, 21, 220},
                Typed.run(text, POND, "until=7", "every=1").series(0));
    }

    @Test
    void aMemoryChangesOnlyAtItsJump() {
        String text = "memory seen = B\nB' = seen\nevery 1: seen = B";
        assertArrayEquals(
                new double[] {1, 2, 4, 8},
                Typed.run(text, POND, "until=3", "every=1").series(0),
                1e-9);
    }

    @Test
    void aSpeciesThatIsGoneMayBeZeroOverZeroAtAJump() {
        String text = "B' = -is_consumer * B\nevery 5: B = B / sum(stages, B)\nextinct below 0.1";
        assertArrayEquals(
                new double[] {0, 1, 0, 0, 0}, Typed.run(text, POND, "until=6").finalState());
    }

    @Test
    void withoutARuleNothingGoesExtinct() {
        Trajectory run = Typed.run("B' = -B", POND, "until=100", "absoluteTolerance=1e-60");
        assertEquals(1, run.finalState()[0] / StrictMath.exp(-100), 1e-6);
        assertEquals(List.of(), run.extinctions());
        Trajectory filled = Typed.run(
                "start B = 0\nB' = if(t > 1, 2 - B, 0)", Webs.sketch("H>P").build(), "until=2");
        assertEquals(2 * (1 - StrictMath.exp(-1)), filled.finalState()[0], 1e-7);
    }

    @Test
    void aThresholdMayDifferByNodeAndTheExtinctStayAtZero() {
        Trajectory run = Typed.run(
                "B' = 0.001 - B + 0 * log(B)\nextinct below level / 100",
                Webs.sketch("H>P").build());
        assertEquals(StrictMath.log(0.999 / 0.019), run.extinctions().getFirst().time(), 1e-6);
        assertEquals(StrictMath.log(0.999 / 0.009), run.extinctions().getLast().time(), 1e-6);
        assertArrayEquals(new double[2], run.finalState());
    }

    @Test
    void aStateThatWouldFallBelowZeroIsReported() {
        RunResult result = Webs.run(Typed.plan("B' = -1", Webs.sketch("P").build(), "until=3"));
        assertEquals(0, result.trajectory().finalState()[0]);
        assertTrue(result.notes().all().toString().contains("would take 'P' below 0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            B' = -B;                          false
            B' = -B|web unused = t;           false
            B' = -B|start B = t + 1;          false
            B' = -B|every 1: B = 2 * B;       false
            B' = -B * light|web light = sin(t); true
            B' = -B|pool N = 1|N' = t;        true
            B' = -B|every 1: B = t;           true
            """)
    void timeCountsOnlyWhereItActs(String text, boolean depends) {
        Dynamics dynamics = Typed.prepare(text.replace('|', '\n'), POND);
        assertEquals(depends, dynamics.equations(dynamics.initialState()).dependsOnTime());
    }

    @Test
    void theBranchThatIsNotTakenHasNoEffectOnADerivative() {
        String text = """
                node bad = log(-B) + sum(prey, sqrt(-resource.B))
                link worse = if(resource.B < 0, consumer.bad, resource.B)
                B' = if(B > 0, B ^ 2, bad) + sum(prey, worse) + sqrt(max(-B, 0)) + 1 / (1 - 0.01 ^ (1 - 1e6 / B))
                """;
        Dynamics dynamics = Typed.prepare(text, POND);
        double[][] jacobian = new double[5][5];
        assertTrue(dynamics.equations(dynamics.initialState())
                .jacobian(0, Arrays.copyOf(dynamics.initialState(), 8), jacobian));
        assertArrayEquals(new double[] {3, 0, 1, 1, 0}, jacobian[0]);
        assertArrayEquals(new double[] {0, 4, 0, 0, 0}, jacobian[1]);
    }

    @Test
    void theBudgetFollowsFromTheTerms() {
        String text = """
                node moving = if(is_adult, 0, 0.1 * B)
                B' = B * (2 - B) - B * sum(predators, consumer.B)  for producers
                B' = -0.2 * B + B * (0.5 * sum(prey, resource.B) - sum(predators, consumer.B))
                        - moving + previous.moving  for consumers
                """;
        Dynamics dynamics = Typed.prepare(text, POND);
        Budget budget = dynamics.budget(0, dynamics.initialState()).orElseThrow();
        assertArrayEquals(new double[] {4, 0, 3, 4, 10}, budget.growth(), 1e-12);
        assertArrayEquals(new double[] {0.5, 0, -0.3, 0, -0.2}, budget.recruitment(), 1e-12);
        assertArrayEquals(new double[] {0.2, 0, 0.6, 0.8, 1}, budget.upkeep(), 1e-12);
        assertArrayEquals(new double[] {8, 6, 20, 4, 3, 1}, budget.eaten(), 1e-12);
        assertArrayEquals(new double[] {4, 3, 10, 2, 1.5, 0.5}, budget.gained(), 1e-12);

        Dynamics named = Typed.prepare(text + "link flow = 7\nbudget growth = 30\nbudget gained = 2", POND);
        Budget told = named.budget(0, named.initialState()).orElseThrow();
        assertEquals(List.of(7.0, 30.0, 2.0), List.of(told.eaten()[0], told.growth()[3], told.gained()[0]));
    }
}
