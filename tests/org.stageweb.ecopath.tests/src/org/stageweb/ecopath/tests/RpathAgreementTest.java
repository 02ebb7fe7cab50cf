package org.stageweb.ecopath.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stageweb.ecopath.tests.Models.assertClose;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stageweb.api.Address;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.testing.Csv;

/** Balances, biomasses and catches against those of Rpath 1.0.0. */
class RpathAgreementTest {
    private static final double TOLERANCE = 1e-9;
    private static final Map<String, String> TRAITS = Map.of(
            "VV",
            "vulnerability",
            "DD",
            "handling_limit",
            "HandleSwitch",
            "switching_power",
            "HandleSelf",
            "shared_handling",
            "ScrambleSelf",
            "shared_arena",
            "FtimeAdj",
            "feeding_time_rate");
    private static final Map<String, String> FORCED = Map.of(
            "ForcedSearch",
            "search",
            "ForcedPrey",
            "prey",
            "ForcedMort",
            "mortality",
            "ForcedActresp",
            "respiration",
            "ForcedMigrate",
            "migration",
            "ForcedBio",
            "biomass",
            "ForcedCatch",
            "addedCatch",
            "ForcedFRate",
            "addedFishingRate");

    static Stream<String> models() {
        return Stream.of(
                "a", "b", "c", "anchovy-bay", "reco", "eastern-bering-sea", "eastern-chukchi-sea", "gulf-of-alaska");
    }

    @ParameterizedTest
    @MethodSource("models")
    void balanceAgrees(String model) {
        Balance balance = Models.balance(Models.web(model));
        Csv expected = Csv.read(Models.folder(model).resolve("balance.csv"));
        Map<String, double[]> found = Map.of(
                "TL",
                balance.trophicLevels(),
                "Biomass",
                balance.biomass,
                "PB",
                balance.pb,
                "QB",
                balance.qb,
                "EE",
                balance.ee,
                "Removals",
                balance.caught);
        assertEquals(expected.texts("Group").subList(0, balance.biomass.length), balance.web.names(_ -> true));
        found.forEach((column, values) ->
                assertClose(Arrays.copyOf(expected.numbers(column), values.length), values, TOLERANCE, column));
    }

    @ParameterizedTest
    @MethodSource("models")
    void runsAgree(String model) throws IOException {
        Path folder = Models.folder(model);
        Web web = Models.web(model);
        JsonArray runs = JsonParser.parseString(Files.readString(folder.resolve("case.json")))
                .getAsJsonObject()
                .getAsJsonArray("runs");
        for (JsonElement element : runs) {
            JsonObject spec = element.getAsJsonObject();
            Trajectory run = setup(web, spec).run();
            Csv biomass = Csv.read(folder.resolve(text(spec, "biomass")));
            web.nodes()
                    .forEach(node -> assertClose(
                            biomass.numbers(web.name(node)),
                            run.series(node),
                            TOLERANCE,
                            text(spec, "name") + ": biomass of " + web.name(node)));
            if (spec.has("catch")) {
                assertCatches(Csv.read(folder.resolve(text(spec, "catch"))), run, text(spec, "name"));
            }
        }
    }

    private static void assertCatches(Csv expected, Trajectory run, String name) {
        double[][] byFleets = new double[run.web().nodeCount()][run.rowCount() - 1];
        run.dynamics()
                .scheme()
                .orElseThrow()
                .hauls()
                .forEach(haul -> byFleets[haul.node()][haul.year() - 1] += haul.landings() + haul.discards());
        run.web().nodes().forEach(node -> {
            double[] catches = expected.numbers(run.web().name(node));
            String what = name + ": catch of " + run.web().name(node);
            assertClose(catches, byFleets[node], TOLERANCE, what);
            assertClose(Arrays.stream(catches).sum(), run.harvested(run.rowCount() - 1)[node], TOLERANCE, what);
        });
    }

    private static String text(JsonObject object, String key) {
        return object.has(key) ? object.get(key).getAsString() : "";
    }

    private static Setup setup(Web web, JsonObject spec) {
        Setup setup = Models.setup(
                web,
                "until=" + text(spec, "years"),
                "method=" + text(spec, "method"),
                "stepsPerMonth=" + text(spec, "stepsPerMonth"));
        for (JsonElement element : spec.getAsJsonArray("parameters")) {
            JsonObject value = element.getAsJsonObject();
            String trait = TRAITS.get(text(value, "name"));
            Address address = switch (text(value, "prey")) {
                case "" -> Address.ofNode(trait, text(value, "group"));
                case "Outside" -> Address.ofNode("outside_" + trait, text(value, "predator"));
                case "all" -> Address.ofLink(trait, text(value, "predator"), "");
                default -> Address.ofLink(trait, text(value, "predator"), text(value, "prey"));
            };
            setup = setup.set(address.toString(), text(value, "value"));
        }
        for (JsonElement element : spec.getAsJsonArray("changes")) {
            JsonObject change = element.getAsJsonObject();
            String start = "start=" + (change.get("fromYear").getAsInt() - 1);
            String stop = "stop=" + text(change, "toYear");
            String months = "months="
                    + (change.has("months") ? change.get("months").toString().replaceAll("[\\[\\]]", "") : "");
            String group = text(change, "group");
            String value = text(change, "value");
            setup = text(change, "name").equals("ForcedEffort")
                    ? Models.with(setup, "effort", "fleet=" + group, "effortFactor=" + value, start, stop, months)
                    : Models.with(
                            setup,
                            "forcing",
                            "forced=" + FORCED.get(text(change, "name")),
                            "targets=" + group,
                            "forcingValue=" + value,
                            start,
                            stop,
                            months);
        }
        return setup;
    }
}
