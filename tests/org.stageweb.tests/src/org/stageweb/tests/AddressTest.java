package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Address;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Rerun;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Progress;
import org.stageweb.engine.Replicate;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

class AddressTest {
    private static final Path LAKE = Places.example("lake.foodweb");
    private static final String PERCH = "Perch adult";

    private static Web lake() {
        return WebFiles.read(LAKE, Map.of(), new Notes());
    }

    private static Setup setup(Web web, String model, String... settings) {
        return new Replicate(Webs.plan(web, model, settings), 1, 1).setup(Progress.NONE);
    }

    private static Setup chain() {
        return setup(Webs.sketch("H>P C>H").build(), "atn", "until=20");
    }

    private static double[] end(Setup setup) {
        return setup.run().finalState();
    }

    @Test
    void anyNameIsReadBackFromItsAddress() {
        SplittableRandom random = new SplittableRandom(1);
        String letters = "ab ]>=*\"[.;é";
        for (int trial = 0; trial < 3000; trial++) {
            List<String> names = Stream.generate(() -> random.ints(random.nextInt(6), 0, letters.length())
                            .mapToObj(place -> "" + letters.charAt(place))
                            .collect(Collectors.joining()))
                    .limit(1 + random.nextInt(2))
                    .toList();
            Address address = new Address(random.nextBoolean(), "m", names);
            assertEquals(address, Address.parse(address.toString()));
            assertEquals(new Address.Assignment(address.toString(), "1..2"), Address.split(address + "=1..2"));
        }
    }

    @Test
    void aTraitAtAnAddressCountsAsTyped() {
        WebBuilder typed = Webs.sketch("H>P C>H C>P");
        Setup plain = setup(typed.build(), "atn", "until=20");
        typed.nodeTraits().set("body_mass", typed.find("C").orElseThrow(), 50);
        typed.linkTraits().set("weight", 2, 3);
        double[] addressed = end(plain.set("body_mass[C]", 50).set("weight[C>P]", 3));
        assertArrayEquals(end(plain.withWeb(typed.build())), addressed);
        assertNotEquals(end(plain)[0], addressed[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"atn", "bland-2019", "nonaka-2021", "de-roos-2021", "fujiwara-2016", "atn-temperature"})
    void aFactorOfOneChangesNothingWhetherTheTraitIsTypedOrDerived(String model) {
        for (Web web : List.of(lake(), Webs.sketch("H>P C>H C>P T>C").build())) {
            Setup plain = setup(web, model, "until=2");
            double[] usual = end(plain);
            List<String> traits = plain.addresses().stream()
                    .map(Address::parse)
                    .filter(Address::isTrait)
                    .map(address -> "factor:" + address.key() + (address.isOnLinks() ? "[*>*]" : "[*]"))
                    .distinct()
                    .toList();
            assertTrue(traits.size() > 2, traits.toString());
            for (String factor : traits) {
                double[] found = end(plain.set(factor, 1));
                for (int node = 0; node < usual.length; node++) {
                    assertEquals(usual[node], found[node], 1e-7 * usual[node], factor + " on " + web.title());
                }
            }
        }
    }

    @Test
    void aFactorKeepsTheRatiosAndReplacesAnEarlierFactor() {
        Setup plain = setup(lake(), "atn");
        Setup doubled = plain.set("factor:body_mass[Perch]", 5).set("factor:body_mass[Perch]", 2);
        List<String> masses = plain.expand("body_mass[Perch]");
        assertEquals(3, masses.size());
        masses.forEach(mass -> assertEquals(2 * plain.value(mass), doubled.value(mass)));
        assertEquals(plain.value("body_mass[Diatoms]"), doubled.value("body_mass[Diatoms]"));
        assertArrayEquals(
                end(chain().set("carryingCapacity", 3 * chain().value("carryingCapacity"))),
                end(chain().set("factor:carryingCapacity", 3)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"atn", "nonaka-2021", "de-roos-2021"})
    void theStartOfASpeciesIsItsTotalSharedAsBefore(String model) {
        Setup plain = setup(lake(), model, "until=0");
        Trajectory before = plain.run();
        double[] after = plain.set("initial[Perch]", 7).run().initialState();
        List<Integer> stages = before.web().select("Perch");
        double total =
                stages.stream().mapToDouble(node -> before.initialState()[node]).sum();
        assertEquals(total, plain.value("initial[Perch]"), 1e-12);
        stages.forEach(node -> assertEquals(7 * before.initialState()[node] / total, after[node], 1e-12));
        assertEquals(before.initialState()[0], after[0]);
    }

    @Test
    void aStageCanBeAddressedThoughTheStructureMergesIt() {
        Web merged = setup(lake(), "atn")
                .withStructure("collapse")
                .set("body_mass[" + PERCH + "]", 77)
                .web(new Notes());
        assertEquals(
                77, merged.nodeTraits().number("body_mass", merged.find("Perch").orElseThrow()));
    }

    @Test
    void anAddressThatMatchesNothingIsRefusedWithTheNearest() {
        Map<String, String> offers = Map.of(
                "body_mass[Perch adlut]=1", "'Perch adult'",
                "body_mas[Perch]=1", "'body_mass'",
                "body_mass=1", "body_mass[NAME]",
                "weight[Rotifers>Copepods]=1", "'weight[Copepods>Rotifers]'",
                "body_mass[Perch]=-1", "above 0",
                "body_mass[Perch=1", "is no address",
                "initial[Perhc]=1", "'Perch'",
                "harvestRate=0.1", "--event harvest");
        offers.forEach((setting, offer) ->
                Invocation.of("simulate", LAKE, "--set", setting).refusedWith(offer));
    }

    @Test
    void twoHarvestsAreToldApartByName() {
        Setup fished = chain().withEvent("harvest", "net", Map.of("targets", "H", "harvestRate", "0.01"))
                .withEvent("harvest", "line", Map.of("targets", "C", "harvestRate", "0.02"));
        assertArrayEquals(
                new double[] {0.01, 0, 0.05},
                fished.set("line.harvestRate", 0.05).run().harvestRates());
        assertArrayEquals(
                new double[] {0.05, 0, 0.05},
                fished.set("harvest.harvestRate", 0.05).run().harvestRates());
    }

    @Test
    void anEventCanStepATraitOrRampAnotherEvent() {
        Setup stepped = chain().withEvent(
                        "parameter-step",
                        "",
                        Map.of("parameter", "factor:metabolic_rate[C]", "newValue", "2", "start", "0"));
        assertArrayEquals(end(chain().set("factor:metabolic_rate[C]", 2)), end(stepped), 1e-8);
        // Alone and at its capacity, a producer that does not grow declines as exp(-integral of the rate).
        Setup ramped = setup(
                        Webs.sketch("P").build(),
                        "atn",
                        "until=10",
                        "growth_rate[P]=0",
                        "metabolic_rate[P]=0",
                        "initial[P]=1")
                .withEvent("harvest", "net", Map.of("targets", "P", "harvestRate", "0"))
                .withEvent(
                        "parameter-ramp",
                        "",
                        Map.of("parameter", "net.harvestRate", "finalValue", "0.2", "start", "0", "stop", "10"));
        Trajectory run = ramped.run();
        assertEquals(Math.exp(-1), run.finalState()[0], 1e-7);
        assertEquals(1 - Math.exp(-1), run.harvested(run.rowCount() - 1)[0], 1e-7);
    }

    @Test
    void aRerunAsAtTheEndKeepsWhatWasSetInEitherOrder() {
        Setup fished = chain().withEvent("harvest", "", Map.of("targets", "C", "harvestRate", "0.01"));
        Rerun rerun = fished.run().rerun();
        Map.of(
                        "interference",
                        "0.3",
                        "harvestRate",
                        "0.04",
                        "body_mass[C]",
                        "40",
                        "factor:body_mass[C]",
                        "2",
                        "until",
                        "7")
                .forEach((address, value) -> {
                    double[] expected = end(fished.set(address, value));
                    assertArrayEquals(
                            expected, rerun.set(address, value).asAtEnd().run().finalState(), 1e-9, address);
                    assertArrayEquals(
                            expected, rerun.asAtEnd().set(address, value).run().finalState(), 1e-9, address);
                });
    }

    @Test
    void rowsCanLieAtAnyTimesWithoutChangingTheRun() {
        Trajectory grid = chain().set("every", 0.5).run();
        Trajectory chosen = chain().at(new double[] {0, 1.5, 7, 20}).run();
        assertEquals(4, chosen.rowCount());
        assertArrayEquals(grid.state(3), chosen.state(1));
        assertArrayEquals(grid.finalState(), chosen.finalState());
    }

    @Test
    void twoAnalysesOfOneKindBothReport() {
        List<Object> command = List.of("analyse", LAKE, "--until", 900, "--every", 9, "--json");
        Function<List<Object>, JsonObject> metrics = more -> JsonParser.parseString(Invocation.of(
                                Stream.concat(command.stream(), more.stream()).toArray())
                        .succeeded()
                        .out())
                .getAsJsonObject()
                .getAsJsonObject("metrics");
        JsonObject both = metrics.apply(
                List.of("--analysis", "variability,early=variability", "--set", "early.transientShare=0"));
        assertEquals(metrics.apply(List.of("--analysis", "variability")).get("cv_species"), both.get("cv_species"));
        assertEquals(
                metrics.apply(List.of("--analysis", "variability", "--set", "transientShare=0"))
                        .get("cv_species"),
                both.get("early.cv_species"));
        assertNotEquals(both.get("cv_species"), both.get("early.cv_species"));
    }

    @Test
    void anEndThatCannotBeReachedIsRefusedAtOnce() {
        Invocation.of("simulate", LAKE, "--until", "1e300").refusedWith("cannot be reached");
        Invocation.of("simulate", LAKE, "--until", "1e14").refusedWith("steps alone exceed");
        Invocation.of("simulate", LAKE, "--untill", "1").refusedWith("did you mean '--until'");
    }
}
