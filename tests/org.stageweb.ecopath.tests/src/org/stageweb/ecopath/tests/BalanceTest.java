package org.stageweb.ecopath.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.ecopath.tests.Models.assertClose;
import static org.stageweb.ecopath.tests.Models.assertSays;
import static org.stageweb.ecopath.tests.Models.node;
import static org.stageweb.ecopath.tests.Models.typed;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Mending;
import org.stageweb.ecopath.balance.Overdraft;
import org.stageweb.ecopath.balance.Prebal;
import org.stageweb.ecopath.balance.Traits;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;

/** The balance's estimates, refusals and advice. */
class BalanceTest {
    private static final double BLANK = Double.NaN;

    private final Web plain = Models.web("a");
    private final Web staged = Models.web("b");

    private static String refusal(Web web) {
        return assertThrows(InputException.class, () -> Models.balance(web)).getMessage();
    }

    @Test
    void theCommandPrintsGroupsAndPoolsAlone() {
        Csv table = Invocation.of("balance", Models.folder("c").resolve("c_model.csv"))
                .csv();
        Csv expected = Csv.read(Models.folder("c").resolve("balance.csv"));
        assertEquals(List.of("node", "trophic_level", "biomass", "pb", "qb", "ee", "catch"), table.header());
        assertEquals(expected.texts("Group").subList(0, 8), table.texts("node"));
        assertClose(Arrays.copyOf(expected.numbers("Biomass"), 8), table.numbers("biomass"), 1e-12, "biomass");
    }

    @Test
    void anyHiddenBiomassOrPbIsFoundAgainFromItsEe() {
        Web web = typed(
                Models.web("c"), "Krill", Map.of("emigration_rate", 0.4, "immigration", 1.0, "accumulation_rate", 0.1));
        Balance known = Models.balance(web);
        SplittableRandom random = new SplittableRandom(18);
        for (int trial = 0; trial < 50; trial++) {
            WebBuilder hidden = web.toBuilder();
            for (int node : web.nodes()
                    .filter(node -> !web.isDetritus(node) && known.ee[node] > 0)
                    .toArray()) {
                int unknown = random.nextInt(3);
                hidden.nodeTraits().set("biomass", node, unknown == 0 ? BLANK : known.biomass[node]);
                hidden.nodeTraits().set("PB", node, unknown == 1 ? BLANK : known.pb[node]);
                hidden.nodeTraits().set("EE", node, unknown == 2 ? BLANK : known.ee[node]);
            }
            Balance found = Models.balance(hidden.build());
            assertClose(known.biomass, found.biomass, 1e-10, "biomass");
            assertClose(known.pb, found.pb, 1e-10, "PB");
            assertClose(known.ee, found.ee, 1e-10, "EE");
        }
    }

    @Test
    void anyStanzaCanLead() {
        Balance byAdult = Models.balance(staged);
        Web web = typed(staged, "CodAdult", Map.of("biomass", BLANK, "QB", BLANK));
        web = typed(web, "CodYoung", Map.of("biomass", byAdult.biomass[node(staged, "CodYoung")]));
        Balance byOthers = Models.balance(typed(web, "CodMiddle", Map.of("QB", byAdult.qb[node(staged, "CodMiddle")])));
        assertClose(byAdult.biomass, byOthers.biomass, 1e-12, "biomass");
        assertClose(byAdult.qb, byOthers.qb, 1e-12, "QB");
    }

    @Test
    void whatHasNoSolutionNamesItsGroups() {
        assertSays(refusal(typed(plain, "Sprat", Map.of("biomass", BLANK))), "a biomass or an EE for Sprat");
        assertSays(
                refusal(typed(plain, "Hake", Map.of("biomass", BLANK, "EE", 0.1))),
                "negative biomass",
                "Hake",
                "cannibalism");
        String singular = refusal(typed(
                typed(plain, "Phytoplankton", Map.of("biomass", BLANK, "EE", 0.0)),
                "Sprat",
                Map.of("biomass", BLANK, "EE", 0.9)));
        assertSays(singular, "no single solution for Phytoplankton:");
        assertSays(refusal(typed(staged, "CodAdult", Map.of("biomass", BLANK))), "one stanza of 'Cod' needs a biomass");
        assertSays(
                refusal(typed(staged, "CodAdult", Map.of("first_month", 6.0))), "must begin at whole months that rise");
    }

    @Test
    void valuesThatAreNotUsedAreNamed() {
        Notes notes = new Notes();
        Balance.of(
                typed(
                        typed(staged, "CodYoung", Map.of("biomass", 1.0)),
                        "Zooplankton",
                        Map.of("EE", 0.9, "PQ", 0.1, "import_share", 0.3)),
                true,
                notes);
        assertSays(
                notes.all(),
                "is not used, since it follows from an older stanza's: CodYoung",
                "both are kept: Zooplankton",
                "PQ is not used: Zooplankton",
                "Zooplankton (1.3)");
    }

    @Test
    void anOverdraftListsItsTakersAndTheLeastSingleChanges() {
        Overdraft sprat = Overdraft.all(Models.balance(typed(plain, "Sprat", Map.of("biomass", 3.0))))
                .getFirst();
        double eaten = 1.6 * 3.2 * 0.77;
        assertEquals(
                List.of("Hake", "Trawl"),
                sprat.takers().stream().map(Overdraft.Taker::name).toList());
        assertClose(eaten / (3 * 1.3), sprat.takers().getFirst().share(), 1e-12, "Hake's share");
        Map<String, Double> values = sprat.remedies().stream()
                .map(Overdraft.Remedy::change)
                .collect(Collectors.toMap(Mending.Change::input, Mending.Change::to));
        assertClose((eaten + 1.5) / 1.3 / 0.999, values.get("the biomass of Sprat"), 1e-6, "biomass");
        assertClose(
                (0.999 * 3.9 - 1.5) / (1.6 * 3.2), values.get("the share of Sprat in the diet of Hake"), 1e-6, "diet");
        assertFalse(values.containsKey("the catch of Sprat by Trawl"), "closing the fishery is not enough");
        sprat.remedies()
                .forEach(remedy -> assertEquals(
                        0.999, Models.balance(remedy.mending().web()).ee[node(plain, "Sprat")], 1e-6, remedy.text()));
    }

    @Test
    void theJointChangeMendsAllAndIsSmallerThanTheDamage() {
        SplittableRandom random = new SplittableRandom(7);
        int mended = 0;
        for (int trial = 0; trial < 12; trial++) {
            WebBuilder damaged = staged.toBuilder();
            double damage = 0;
            for (int node : staged.nodes()
                    .filter(node -> !staged.isDetritus(node) && Traits.given(staged, Trait.BIOMASS, node) > 0)
                    .toArray()) {
                double log = random.nextDouble(-1, 1);
                damaged.nodeTraits()
                        .set(Trait.BIOMASS, node, staged.nodeTraits().number(Trait.BIOMASS, node) * Math.exp(log));
                damage += log * log;
            }
            Balance balance = Models.balance(damaged.build());
            if (!balance.overdrawn().isEmpty()) {
                Mending mending = Mending.together(balance).orElseThrow();
                assertEquals(List.of(), Models.balance(mending.web()).overdrawn());
                assertTrue(mending.changes().stream()
                                .mapToDouble(change -> change.size() * change.size())
                                .sum()
                        < damage);
                mended++;
            }
        }
        assertTrue(mended > 6);
    }

    @Test
    void theMendedScenarioIsBalanced(@TempDir Path folder) {
        Path out = folder.resolve("out");
        Invocation first = Invocation.of(
                        "balance", Models.folder("b"), "--set", "biomass[HerringAdult]=2.5", "--out", out)
                .succeeded();
        assertSays(first.err(), "The EE of HerringAdult is 1.6", "To mend it");
        assertTrue(Arrays.stream(Invocation.of("balance", out.resolve("mended.scenario"))
                        .csv()
                        .numbers("ee"))
                .allMatch(ee -> ee <= 1));
    }

    @Test
    void prebalFindsTheSlopesAndTheOddGroups() {
        Balance balance = Models.balance(typed(plain, "Sprat", Map.of("QB", 1.5)));
        Map<String, Prebal.Check> checks =
                new Prebal(balance).checks().stream().collect(Collectors.toMap(Prebal.Check::key, check -> check));
        // R: coef(lm(log10(c(1.6, 7.5, 12, 18)) ~ c(3.83559413998915, 3, 2.05263157894737, 1)))
        assertEquals(-0.348185545, checks.get("biomass_slope").value(), 1e-7);
        assertEquals(List.of("Sprat (0.867)"), checks.get("high_pb_qb").groups());
        assertEquals(List.of("Sprat (-0.1)"), checks.get("negative_respiration").groups());
    }

    @Test
    void thePreparationRenewsTheEstimatesForOtherModels(@TempDir Path folder) {
        Path file = folder.resolve("c.foodweb");
        Invocation.of("convert", Models.folder("c"), file).succeeded();
        double expected = Models.balance(typed(Models.web("c"), "Tuna", Map.of("biomass", 0.7)))
                .biomass[node(Models.web("c"), "Squid")];
        Csv start = Invocation.of(
                        "simulate",
                        file,
                        "--model",
                        "atn",
                        "--set",
                        "biomass[Tuna]=0.7",
                        "--prepare",
                        "balance",
                        "--prepare",
                        "calibrate",
                        "--until",
                        0)
                .csv();
        assertClose(expected, start.numbers("Squid")[0], 1e-9, "Squid");
    }
}
