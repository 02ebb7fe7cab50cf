package org.stageweb.ecopath.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.ecopath.tests.Models.assertClose;
import static org.stageweb.ecopath.tests.Models.assertSays;
import static org.stageweb.ecopath.tests.Models.node;
import static org.stageweb.ecopath.tests.Models.setup;
import static org.stageweb.ecopath.tests.Models.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.dynamics.Conformance;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.run.Findings;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.solver.RunFailure;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Traits;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** Ecosim under events, structures and analyses. */
class EcosimTest {
    private final Web plain = Models.web("a");
    private final Web staged = Models.web("b");

    private static String notes(Setup setup) {
        Findings findings = new Findings(true);
        setup.run(findings);
        return findings.notes().all().toString();
    }

    @Test
    void harvestIsRpathsForcedFishingRate() {
        Trajectory run = with(
                        setup(plain, "until=20"), "harvest", "targets=Sprat", "harvestRate=0.4", "start=2", "stop=10")
                .run();
        assertClose(
                Csv.read(Models.folder("a").resolve("forced-f-biomass.csv")).numbers("Sprat"),
                run.series(node(plain, "Sprat")),
                1e-9,
                "Sprat");
    }

    /** The values are Rpath 1.0.0's, from a run with the same settings. */
    @ParameterizedTest
    @CsvSource({"RK4, 1.508374903284", "AB, 0.8454904704856"})
    void everyForcingAndBehaviourAgreesWithRpath(String method, double codAtEnd) {
        Setup setup = setup(
                staged,
                "until=6",
                "method=" + method,
                "outsideSupply=1.05",
                "feeding_time_rate[Cod]=0.2",
                "feeding_time_rate[Benthos]=0.3",
                "shared_handling[CodAdult]=0.6",
                "handling_limit[CodAdult>*]=5",
                "forced_recruitment[CodAdult]=1.3",
                "forced_prey[Benthos]=0.9",
                "forced_mortality[HerringAdult]=1.1",
                "forced_respiration[Zooplankton]=0.95",
                "forced_migration[CodMiddle]=0.05",
                "forced_biomass[Seals]=0.05");
        assertClose(codAtEnd, setup.run().finalState()[node(staged, "CodAdult")], 1e-9, method);
    }

    @Test
    void rowsBetweenMonthsLieOnTheWayAndChangeNothing() {
        Setup fished = with(setup(staged, "until=2"), "effort");
        Trajectory fine =
                fished.at(new double[] {1, 1 + 1 / 48.0, 13 / 12.0, 2}).run();
        int cod = node(staged, "CodAdult");
        assertClose(0.75 * fine.state(0)[cod] + 0.25 * fine.state(2)[cod], fine.state(1)[cod], 1e-12, "biomass");
        assertClose(
                0.75 * fine.harvested(0)[cod] + 0.25 * fine.harvested(2)[cod], fine.harvested(1)[cod], 1e-12, "catch");
        assertArrayEquals(fished.run().finalState(), fine.finalState());
    }

    @Test
    void aChangeWithinAMonthCountsForItsShareOfIt() {
        DoubleFunction<Trajectory> from =
                start -> with(setup(staged, "until=0.5", "every=0.5"), "effort", "effortFactor=3", "start=" + start)
                        .run();
        Trajectory whole = from.apply(5 / 12.0);
        Trajectory none = from.apply(0.5);
        Trajectory quarter = from.apply(5.75 / 12);
        for (int node = 0; node < staged.nodeCount(); node++) {
            assertClose(
                    0.25 * whole.finalState()[node] + 0.75 * none.finalState()[node],
                    quarter.finalState()[node],
                    1e-12,
                    staged.name(node));
            assertClose(
                    0.25 * whole.harvested(1)[node] + 0.75 * none.harvested(1)[node],
                    quarter.harvested(1)[node],
                    1e-12,
                    staged.name(node));
        }
    }

    @Test
    void stopsThatChangeNothingLeaveTheRunAsItIs() {
        Setup fished = with(setup(staged, "feeding_time_rate[Cod]=0.5"), "effort");
        Trajectory stopped = with(fished, "pulse", "pulseFactor=1", "start=0.03", "repeatEvery=0.07")
                .run();
        assertClose(fished.run().finalState(), stopped.finalState(), 1e-11, "state");
        assertClose(fished.run().harvested(10), stopped.harvested(10), 1e-11, "catch");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.04})
    void aPulseOnAStanzaThinsItsAgeClasses(double time) {
        Setup pulsed = with(
                setup(staged, "until=1.5", "every=0.25"),
                "pulse",
                "targets=CodAdult",
                "pulseFactor=0.5",
                "start=" + time);
        double[] cod = pulsed.run().series(node(staged, "CodAdult"));
        assertTrue(cod[5] > 0.7 && cod[5] < 0.85 && cod[6] > cod[5], Arrays.toString(cod));
    }

    @Test
    void aRemovedSpeciesStaysAtZeroUntilItIsIntroduced() {
        Setup removed = with(
                with(setup(staged), "removal", "targets=Cod; Seals", "start=1"),
                "introduction",
                "targets=CodAdult",
                "start=5");
        Trajectory run = removed.run();
        assertEquals(0, run.finalState()[node(staged, "Seals")]);
        assertEquals(0, run.state(4)[node(staged, "CodYoung")]);
        assertTrue(run.finalState()[node(staged, "CodYoung")] > 0);
    }

    @Test
    void aRampIsAStaircaseOfMonthsAtTheirMiddles() {
        Trajectory ramp = with(
                        setup(plain, "until=2"), "parameter-ramp", "parameter=effort[Trawl]", "finalValue=3", "stop=2")
                .run();
        Function<IntToDoubleFunction, String> series = value -> IntStream.range(0, 24)
                .mapToObj(month -> "" + value.applyAsDouble(month))
                .collect(Collectors.joining(";"));
        Trajectory stairs = with(
                        setup(plain, "until=2"),
                        "forcing",
                        "forced=effort",
                        "times=" + series.apply(month -> month / 12.0),
                        "values=" + series.apply(month -> 1 + (month + 0.5) / 12))
                .run();
        assertClose(stairs.finalState(), ramp.finalState(), 2e-4, "state");
        assertClose(stairs.harvested(2), ramp.harvested(2), 2e-4, "catch");
    }

    @Test
    void effortsMultiplyAndEndWhereTheyBegan() {
        Setup twice = with(
                with(setup(staged, "effort[Seine]=0.5"), "effort", "fleet=Seine", "effortFactor=3", "stop=5"),
                "effort",
                "effortFactor=2",
                "stop=5");
        Trajectory run = twice.run();
        assertClose(
                setup(staged, "until=5", "fishingEffort=2", "effort[Seine]=1.5")
                        .run()
                        .finalState(),
                run.state(5),
                1e-12,
                "state");
        assertEquals(
                List.of("1", "0.5"),
                run.web().fleets().stream()
                        .map(fleet -> fleet.traits().get("effort"))
                        .toList());
        assertSays(
                assertThrows(
                        InputException.class,
                        () -> with(setup(staged), "effort", "fleet=Sein").run()),
                "did you mean 'Seine'");
    }

    @Test
    void forcedCatchAndMortalityReplaceTheFleetsOwn() {
        int sprat = node(plain, "Sprat");
        Trajectory caught = with(
                        setup(plain), "forcing", "forced=catch", "targets=Sprat", "times=0; 3; 6", "values=2; 0.5; NA")
                .run();
        IntToDoubleFunction yearly = year -> caught.harvested(year)[sprat] - caught.harvested(year - 1)[sprat];
        assertClose(
                new double[] {2, 0.5}, new double[] {yearly.applyAsDouble(3), yearly.applyAsDouble(6)}, 2e-3, "catch");
        assertClose(0.2 * caught.finalState()[sprat], yearly.applyAsDouble(10), 0.01, "the fleet's own rate");
        Trajectory asBefore = with(
                        setup(plain), "forcing", "forced=fishingMortality", "targets=Sprat", "forcingValue=0.2")
                .run();
        assertClose(asBefore.initialState(), asBefore.finalState(), 1e-12, "state");
    }

    @Test
    void collapsedStanzasKeepEveryBiomassAndCatchOfTheBalance() {
        Trajectory merged = setup(staged).withStructure("collapse").run();
        Trajectory whole = setup(staged).run();
        assertEquals(8, merged.web().nodeCount());
        assertClose(merged.initialState(), merged.finalState(), 1e-9, "at rest");
        for (Species species : staged.species()) {
            int node = node(merged.web(), species.name());
            assertClose(
                    species.stages().stream()
                            .mapToDouble(stage -> whole.initialState()[stage])
                            .sum(),
                    merged.initialState()[node],
                    1e-12,
                    species.name());
            assertClose(
                    species.stages().stream()
                            .mapToDouble(stage -> whole.harvested(1)[stage])
                            .sum(),
                    merged.harvested(1)[node],
                    1e-4,
                    species.name());
        }
    }

    @Test
    void migrationImportsAndSurplusAreAtRestOnceRpathsSlipsAreMended() {
        WebBuilder web = Models.typed(
                Models.typed(staged, "Benthos", Map.of("immigration", 2.0, "emigration_rate", 0.2)),
                "Offal",
                Map.of("import", 3.0))
                .toBuilder();
        web.interactions().add(Traits.fate(node(staged, "Offal"), node(staged, "Detritus"), 1));
        web.nodeTraits().set("unassimilated", node(staged, "Phytoplankton"), 0.1);
        web.fleets().set(1, new Fleet("Seine", Map.of(), staged.fleets().get(1).catches()));
        Trajectory mended = setup(web.build(), "likeRpath=false").run();
        assertClose(mended.initialState(), mended.finalState(), 1e-4, "at rest");
        assertSays(
                notes(setup(web.build(), "forced_search[CodYoung]=2", "added_fishing_rate[Seals]=3")),
                "a pool's import",
                "the surplus",
                "discards that reach no pool",
                "unassimilated share",
                "does nothing to a stanza",
                "Less was taken of 'Seals'");
        assertFalse(notes(setup(staged)).contains("Warning"), notes(setup(staged)));
    }

    @Test
    void aBlowUpIsAFailureAndFastGroupsGetShorterSteps() {
        Setup fast = setup(Models.typed(plain, "Detritus", Map.of("biomass", 1.0)), "fishingEffort=2");
        assertSays(
                assertThrows(
                        RunFailure.class, () -> fast.set("stepsPerMonth", "4").run()),
                "blew up",
                "'Detritus'",
                "stepsPerMonth=16");
        assertSays(notes(fast), "so stepsPerMonth is 33");
        assertClose(
                fast.set("stepsPerMonth", "200").run().finalState(), fast.run().finalState(), 1e-6, "converged");
    }

    @Test
    void whatCannotRunSaysWhy() {
        assertSays(
                assertThrows(
                        InputException.class,
                        () -> setup(Models.read(Places.example("lake.foodweb"), new Notes()))
                                .run()),
                "no Ecopath model",
                "PB");
        assertSays(
                assertThrows(
                        InputException.class,
                        () -> setup(plain, "biomass[Sprat]=2", "requireBalance=true")
                                .run()),
                "not balanced",
                "Sprat");
        assertSays(
                notes(setup(plain, "biomass[Sprat]=2", "tolerance=1e-3")),
                "not balanced",
                "the solver and its tolerances are not used");
    }

    @Test
    void aCollapseHasACause() {
        Findings findings = new Findings(true);
        Trajectory run = setup(plain, "fishingEffort=5", "collapseShare=0.01", "until=30", "every=0.25")
                .withAnalysis("extinctions")
                .run(findings);
        assertEquals(0, run.finalState()[node(plain, "Hake")]);
        assertEquals(
                List.of("Hake", "harvested"),
                findings.tables().stream()
                        .filter(table -> table.name().equals("extinctions"))
                        .map(table -> List.of(
                                table.rows().getFirst().get(0),
                                table.rows().getFirst().get(2)))
                        .findFirst()
                        .orElseThrow());
    }

    @Test
    void aSweepOfEffortGivesAYieldCurveWithAPeak(@TempDir Path folder) throws IOException {
        String sweep = Files.readString(Places.example("sound.scenario"))
                .replace("sound.foodweb", Places.example("sound.foodweb").toString())
                .replace("Trawl", "Seine")
                .replace(
                        "<analyses id=\"flow-indices\"/>",
                        "<sweeps key=\"effortFactor\" spacing=\"linear\" from=\"0\" to=\"8\" points=\"5\"/>");
        Invocation.of(
                        "run",
                        Files.writeString(folder.resolve("sweep.scenario"), sweep),
                        "--out",
                        folder.resolve("out"),
                        "--threads",
                        1)
                .succeeded();
        double[] landed = Csv.read(folder.resolve("out/replicates.csv")).numbers("landings[Seine]");
        assertEquals(0, landed[0]);
        assertTrue(landed[1] > 1 && landed[4] < landed[1], Arrays.toString(landed));
    }

    @Test
    void itsEquationsAndBudgetConform() {
        WebBuilder unfished = staged.toBuilder();
        unfished.fleets().clear();
        Model model = setup(staged).model();
        assertEquals(List.of(), Conformance.check(model, unfished.build(), Settings.defaults(model.parameters())));
    }

    @Test
    void theExampleWritesItsCatchByYearAndFleet(@TempDir Path out) {
        Invocation.of("run", Places.example("sound.scenario"), "--out", out.resolve("results"), "--threads", 1)
                .succeeded();
        Csv catches = Csv.read(out.resolve("results/catch.csv"));
        int first = IntStream.range(0, catches.rows().size())
                .filter(row -> catches.texts("fleet").get(row).equals("Seine")
                        && catches.texts("node").get(row).equals("Herring adult"))
                .findFirst()
                .orElseThrow();
        assertClose(
                new double[] {1, 1.3, 0.03, 1.33},
                Stream.of("year", "landings", "discards", "catch")
                        .mapToDouble(column -> catches.numbers(column)[first])
                        .toArray(),
                1e-4,
                "year 1");
        assertEquals(30, Arrays.stream(catches.numbers("year")).max().orElseThrow());
    }
}
