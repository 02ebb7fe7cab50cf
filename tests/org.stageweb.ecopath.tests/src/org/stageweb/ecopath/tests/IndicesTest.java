package org.stageweb.ecopath.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.ecopath.tests.Models.assertClose;
import static org.stageweb.ecopath.tests.Models.assertSays;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.Notes;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Findings;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Configured;
import org.stageweb.engine.Kind;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** Network indices against published values, other packages and arithmetic. */
class IndicesTest {
    @TempDir
    Path folder;

    private JsonObject indices(Object web, String... flags) {
        Object[] arguments = Stream.concat(
                        Stream.of("indices", web, "--json", "--out", folder.resolve("out")), Stream.of(flags))
                .toArray();
        return JsonParser.parseString(Invocation.of(arguments).succeeded().out())
                .getAsJsonObject();
    }

    private Csv table(String name) {
        return Csv.read(folder.resolve("out").resolve(name + ".csv"));
    }

    private Path saved(WebBuilder web) {
        WebFiles.write(web.build(), folder.resolve("web.foodweb"), "", new Notes());
        return folder.resolve("web.foodweb");
    }

    private static void set(Columns columns, String trait, double... values) {
        IntStream.range(0, values.length).forEach(row -> columns.set(trait, row, values[row]));
    }

    /** Tilly's Cone Spring, the worked example of Ulanowicz (1986). The expected values are those of NetIndices 1.4.4. */
    @Test
    void coneSpring() {
        WebBuilder web = new WebBuilder("Cone Spring");
        Stream.of("Plants", "Detritus", "Bacteria", "Feeders", "Carnivores").forEach(web::addNode);
        web.setDetritus(1);
        Stream.of(new int[][] {{2, 1}, {3, 1}, {3, 2}, {4, 3}}).forEach(link -> web.addLink(link[0], link[1]));
        set(web.linkTraits(), "flow", 5205, 2309, 75, 370);
        Map.of(0, "8881", 2, "1600", 3, "200", 4, "167")
                .forEach((node, flow) -> web.interactions()
                        .add(new Interaction(Interaction.DEAD_MATTER, node, 1, Map.of("flow", flow))));
        set(web.nodeTraits(), "import", 11184, 635);
        set(web.nodeTraits(), "export", 300, 860, 255);
        set(web.nodeTraits(), "respiration", 2003, 3109, 3275, 1814, 203);
        JsonObject found = indices(saved(web));
        assertEquals(42445, found.get("throughput").getAsDouble(), 1e-9);
        assertEquals(56725.486, found.get("ascendency").getAsDouble(), 1e-3);
        assertEquals(135864.73, found.get("development_capacity").getAsDouble(), 1e-2);
        assertEquals(0.0919, found.get("finn_cycling_index").getAsDouble(), 5e-5);
        assertEquals(2.59, found.get("mean_path_length").getAsDouble(), 5e-3);
        assertEquals(3.03146, table("node_indices").numbers("trophic_level")[4], 1e-5);
        assertEquals(0.03047002, table("node_indices").numbers("omnivory")[3], 1e-8);
    }

    /** The expected values are those of enaR 3.1.0. */
    @Test
    void chesapeakeBay() {
        JsonObject found = indices(Places.shared("webs/chesapeake-bay/Chesapeake.scor"), "--impact-rule", "ulanowicz");
        assertClose(
                new double[] {3.227453e6, 0.1942105, 8.5938415e6},
                Stream.of("throughflow", "finn_cycling_index", "ascendency")
                        .mapToDouble(key -> found.get(key).getAsDouble())
                        .toArray(),
                1e-7,
                "indices");
        assertClose(
                new double[] {-0.121479543, 0.167249601, 0.054250566},
                Arrays.copyOf(table("impacts").numbers("impact"), 3),
                1e-7,
                "impacts of phytoplankton");
    }

    /** In a chain each direct impact is 1 or -1, so all impacts are (I - Q)^-1 - I with Q = [0 1 0; -1 0 1; 0 -1 0]. */
    @Test
    void aChainHasACascadeAndItsOwnEfficiencies() {
        WebBuilder web = new WebBuilder("chain");
        Stream.of("Plant", "Grazer", "Hunter").forEach(web::addNode);
        web.addLink(1, 0);
        web.addLink(2, 1);
        set(web.linkTraits(), "flow", 100, 10);
        set(web.nodeTraits(), "biomass", 70, 20, 10);
        indices(saved(web));
        assertClose(
                Arrays.stream(new double[] {-1, 1, 1, -1, -2, 1, 1, -1, -1})
                        .map(third -> third / 3)
                        .toArray(),
                table("impacts").numbers("impact"),
                1e-12,
                "impacts");
        assertEquals(Math.log10(Math.sqrt(2 / 9.0) * 0.9), table("node_indices").numbers("keystoneness")[2], 1e-12);
        assertClose(new double[] {1, 0.1, 0}, table("transfer").numbers("efficiency"), 1e-12, "efficiency");
    }

    @Test
    void aRunAtRestHasTheIndicesOfItsBalance() {
        JsonObject balanced = indices(Models.folder("a"));
        Findings findings = new Findings(true);
        Models.setup(Models.web("a")).withAnalysis("flow-indices").run(findings);
        for (String name : List.of(
                "throughput",
                "finn_cycling_index",
                "ascendency",
                "system_omnivory",
                "transfer_efficiency",
                "catch_trophic_level")) {
            assertClose(balanced.get(name).getAsDouble(), findings.metrics().get(name), 1e-9, name);
        }
        assertEquals(
                4.16172789806242 - 1,
                balanced.get("catch_trophic_level").getAsDouble(),
                1e-12,
                "one below Rpath's level of the fleet");
    }

    @Test
    void anyModelsFlowsHaveIndices() {
        Path lake = Places.example("lake.foodweb");
        Findings findings = Webs.run(Webs.plan(Models.read(lake, new Notes()), "atn", "until=50")
                        .withAnalyses(List.of(Configured.of(Kind.ANALYSIS, "flow-indices"))))
                .findings();
        assertTrue(findings.metrics().get("relative_ascendency") > 0
                && findings.metrics().get("relative_ascendency") < 1);
        assertTrue(findings.metrics().get("mean_path_length") > 1);
        assertSays(findings.figures().stream().map(Figure::title).toList(), "Flow diagram", "Keystoneness");
        Invocation.of("indices", lake).refusedWith("no flows", "flow-indices");
    }
}
