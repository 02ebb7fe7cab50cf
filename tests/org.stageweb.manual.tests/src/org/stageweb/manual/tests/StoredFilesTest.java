package org.stageweb.manual.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.engine.WebFiles;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;

/** Files that the first release wrote still open, and still mean the same. The samples are never written anew. */
class StoredFilesTest {
    private static final Path WEB = Promises.folder().resolve("everything.foodweb");
    private static final Path SCENARIO = Promises.folder().resolve("everything.scenario");
    private static final Path GENERATED = Promises.folder().resolve("generated.scenario");
    private static final Path FINISHED = Promises.folder().resolve("finished");
    private static final Path SECOND_WEB = Promises.folder().resolve("second.foodweb");
    private static final Path SECOND_SCENARIO = Promises.folder().resolve("second.scenario");
    private static final int RUNS = 24;

    @TempDir
    Path folder;

    private static Map<Path, EObject> samples() {
        return Map.of(
                SECOND_WEB,
                ModelFiles.loadWeb(SECOND_WEB),
                SECOND_SCENARIO,
                ModelFiles.loadScenario(SECOND_SCENARIO),
                WEB,
                ModelFiles.loadWeb(WEB),
                SCENARIO,
                ModelFiles.loadScenario(SCENARIO),
                GENERATED,
                ModelFiles.loadScenario(GENERATED));
    }

    @Test
    void theSamplesUseEveryStoredFeature() {
        Set<EStructuralFeature> unused = samples().values().stream()
                .flatMap(root -> root.eClass().getEPackage().getEClassifiers().stream())
                .flatMap(
                        type -> type instanceof EClass owner ? owner.getEStructuralFeatures().stream() : Stream.empty())
                .filter(feature -> !feature.isTransient())
                .collect(Collectors.toSet());
        for (EObject root : samples().values()) {
            Consumer<EObject> use = object -> object.eClass().getEStructuralFeatures().stream()
                    .filter(object::eIsSet)
                    .forEach(unused::remove);
            use.accept(root);
            root.eAllContents().forEachRemaining(use);
        }
        assertEquals(List.of(), unused.stream().map(EStructuralFeature::getName).toList());
    }

    @Test
    void savingASampleLosesNothing() throws IOException {
        for (Map.Entry<Path, EObject> sample : samples().entrySet()) {
            assertEquals(Files.readString(sample.getKey()), ModelFiles.toText(sample.getValue()));
        }
    }

    @Test
    void theWebMeansTheSame() {
        Web web = WebFiles.read(WEB, Map.of(), new Notes());
        assertEquals("Étang & \"ditch\"", web.title());
        assertEquals(Map.of("massUnit", "g", "ratesModel", "atn", "run.until", "40"), web.properties());
        assertEquals(List.of("old perch", "algae", "young perch", "water flea 50% #1/2"), web.names(_ -> true));
        assertEquals(new Species("perch", List.of(2, 0)), web.speciesOf(0));
        assertEquals(List.of("algae"), web.names(web::isProducer));
        assertEquals(Optional.empty(), web.declaredRole(3));
        assertArrayEquals(new int[] {3, 2, 0}, web.prey(0));
        assertEquals(3, web.linkTraits().number(Trait.WEIGHT, web.dietLinks(0)[0]));
        assertEquals("007", web.nodeTraits().text("sample", 1));
        assertEquals(320.5, web.nodeTraits().number(Web.POSITION.getLast(), 1));
    }

    @Test
    void whatFormatTwoAddsSurvivesTheWayThroughAWeb() {
        Web web = FoodWebs.toWeb(FoodWebs.toModel(
                WebFiles.read(SECOND_WEB, Map.of(), new Notes()).toBuilder().build()));
        assertEquals(List.of("mud"), web.names(web::isDetritus));
        assertEquals(List.of("Consumer 1", "fish", 7), List.of(web.id(2), web.speciesId(2), web.colour(2)));
        assertTrue(web.nodeTraits().isCalibrated("growth_rate", 0)
                && !web.nodeTraits().isCalibrated("biomass", 0));
        assertEquals(
                List.of(new Fleet(
                        "Nets", Map.of("effort", "2"), List.of(new Fleet.Catch(2, 0.25, 0.125, Map.of("price", "3"))))),
                web.fleets());
        assertEquals(
                List.of(new Interaction(Interaction.DEAD_MATTER, 2, 1, Map.of("flow", "0.5"))), web.interactions());
        assertEquals(
                1,
                web.restrictedTo(node -> node > 0)
                        .fleets()
                        .getFirst()
                        .catches()
                        .getFirst()
                        .node());
    }

    @Test
    void aFileOfFormatOneBecomesFormatTwoOnlyWhenItMust() {
        FoodWeb web = ModelFiles.loadWeb(WEB);
        web.setTitle("Another title");
        assertTrue(ModelFiles.toText(web).contains("urn:stageweb:foodweb:1"));
        web.getSpecies().getFirst().setId("first name");
        assertTrue(ModelFiles.toText(web).contains("urn:stageweb:foodweb:2"));
    }

    @Test
    void theScenariosGiveTheStoredResults() {
        assertClose("replicates.csv", run(SCENARIO, "fresh"));
        Csv generated = Csv.read(run(GENERATED, "generated").resolve("replicates.csv"));
        // The web that seed 1 drew in the first release.
        assertEquals(List.of("12"), generated.texts("network_nodes"));
        assertEquals(List.of("22"), generated.texts("network_links"));
    }

    @Test
    void aFinishedFolderGivesItsTablesAgain() throws IOException {
        Path merged = folder.resolve("merged");
        Invocation.of("merge", copy("finished"), "--out", merged.resolve("finished"))
                .succeeded();
        Invocation.of("merge", copy("single"), "--out", merged.resolve("single"))
                .succeeded();
        for (String table : List.of(
                "finished/replicates.csv", "single/replicates.csv", "single/network.csv", "single/series.csv")) {
            assertEquals(Csv.read(Promises.folder().resolve(table)), Csv.read(merged.resolve(table)));
        }
        assertClose("summary.csv", merged.resolve("finished"));
    }

    @Test
    void anUnfinishedFolderOpensAndResumes() throws IOException {
        Path unfinished = copy("unfinished");
        Invocation.of("merge", unfinished, "--partial", "--out", folder.resolve("part"))
                .succeeded();
        List<List<String>> done =
                Csv.read(folder.resolve("part/replicates.csv")).rows();
        assertTrue(0 < done.size() && done.size() < RUNS, done.size() + " runs");

        // Another version refuses to resume, lest one table mix two. So give the sample this version's list of
        // plug-ins.
        Path manifest = unfinished.resolve("run.json");
        JsonObject stored = json(manifest);
        stored.add(
                "treatments", json(run(manifest, "again").resolve("run.json")).get("treatments"));
        Files.writeString(manifest, stored.toString());
        String progress =
                Invocation.of("run", manifest, "--out", unfinished).succeeded().err();

        assertTrue(progress.contains("Resuming") && progress.contains(done.size() + " of " + RUNS), progress);
        assertTrue(Csv.read(unfinished.resolve("replicates.csv")).rows().containsAll(done));
        assertClose("replicates.csv", unfinished);
    }

    private static JsonObject json(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }

    private Path run(Path scenario, String name) {
        Invocation.of("run", scenario, "--out", folder.resolve(name)).succeeded();
        return folder.resolve(name);
    }

    private Path copy(String sample) throws IOException {
        Path copy = Files.createDirectory(folder.resolve(sample));
        for (String name : Promises.folder().resolve(sample).toFile().list()) {
            Files.copy(Promises.folder().resolve(sample).resolve(name), copy.resolve(name));
        }
        return copy;
    }

    /** The last bits of a result may differ between releases, and columns and metrics may be added. */
    private static void assertClose(String table, Path results) {
        Csv stored = Csv.read(FINISHED.resolve(table));
        Csv all = Csv.read(results.resolve(table));
        int metric = all.header().indexOf("metric");
        Csv found = new Csv(
                all.header(),
                all.rows().stream()
                        .filter(row -> metric < 0 || stored.texts("metric").contains(row.get(metric)))
                        .toList());
        assertEquals(stored.rows().size(), found.rows().size());
        for (String column : stored.header()) {
            for (int row = 0; row < stored.rows().size(); row++) {
                String was = stored.texts(column).get(row);
                String is = found.texts(column).get(row);
                Numbers.parse(was)
                        .ifPresentOrElse(
                                number -> assertEquals(number, Double.parseDouble(is), 1e-6 * Math.abs(number), column),
                                () -> assertEquals(was, is, column));
            }
        }
    }
}
