package org.stageweb.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.engine.Plans;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** The two stored formats. */
class ModelFilesTest {
    private static final List<String> NAMES = List.of(
            "Cod, \"adult\" é", "a b", "a%20b", "x#y", "t:n", "//@species.0", "<script>&", "=1+1", "?q?", "0", "日本");

    @TempDir
    Path folder;

    private static Web awkwardWeb(Random random) {
        WebBuilder web = new WebBuilder("A \"title\" & more");
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        int[] stages = new int[3];
        for (String name : names) {
            int species = random.nextInt(stages.length);
            int node = web.addStage(name, "species " + species, ++stages[species]);
            web.nodeTraits().set(Trait.BODY_MASS, node, Math.exp(random.nextGaussian() * 20));
            web.nodeTraits().set("note", node, random.nextBoolean() ? "line\nbreak" : "007");
            Web.POSITION.forEach(coordinate -> web.nodeTraits().set(coordinate, node, node % 2 == 0 ? 0 : Double.NaN));
        }
        random.ints(0, names.size() * names.size())
                .distinct()
                .limit(30)
                .forEach(pair -> web.linkTraits()
                        .set(Trait.WEIGHT, web.addLink(pair / names.size(), pair % names.size()), random.nextDouble()));
        return web.build();
    }

    private static List<String> content(Web web) {
        List<String> content = new ArrayList<>(List.of(web.title()));
        web.nodes()
                .forEach(node -> content.add(web.name(node)
                        + web.speciesOf(node).name()
                        + web.stage(node)
                        + web.nodeTraits().names().stream()
                                .sorted()
                                .map(name -> web.nodeTraits().text(name, node))
                                .toList()));
        IntStream.range(0, web.linkCount())
                .forEach(link -> content.add(web.consumer(link) + ">" + web.resource(link)
                        + web.linkTraits().text(Trait.WEIGHT, link)));
        return content;
    }

    @Test
    void anyWebComesBackAsItWasSaved() throws IOException {
        Path file = folder.resolve("web.foodweb");
        for (int seed = 0; seed < 20; seed++) {
            Web web = awkwardWeb(new Random(seed));
            ModelFiles.save(FoodWebs.toModel(web), file);
            assertEquals(content(web), content(FoodWebs.toWeb(ModelFiles.loadWeb(file))));
            assertEquals(Files.readString(file), ModelFiles.toText(ModelFiles.loadWeb(file)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsHonoured(String encoding) throws IOException {
        String text = Files.readString(Places.example("lake.foodweb")).replace("Pike", "Pikeé");
        Path file = Files.write(folder.resolve("lake.foodweb"), ("\uFEFF" + text).getBytes(encoding));
        assertEquals("Pikeé", ModelFiles.loadWeb(file).getSpecies().getLast().getName());
    }

    @Test
    void lifeHistoryLinksFollowTheOrderOfTheStages() {
        var perch = ModelFiles.loadWeb(Places.example("lake.foodweb"))
                .getSpecies()
                .get(6)
                .getStages();
        assertEquals(
                Arrays.asList(perch.get(1), perch.get(2), null),
                perch.stream().map(stage -> stage.getGrowsInto()).toList());
        assertEquals(
                Arrays.asList(null, null, perch.get(0)),
                perch.stream().map(stage -> stage.getGivesBirthTo()).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            resource="Diatoms"     | resource="Diatom"      | no stage is named 'Diatom'
            foodweb:1              | foodweb:3              | a newer StageWeb
            role="producer"        | role="plant"           | 'plant' is no valid role
            <links consumer        | <lynx consumer         | no element or attribute 'lynx'
            </foodweb:FoodWeb>     | </foodweb:Food         | broken XML
            <foodweb:FoodWeb       | <!DOCTYPE a [<!ENTITY b SYSTEM "other.txt">]><foodweb:FoodWeb | DOCTYPE
            """)
    void aDamagedFileIsRefusedWithLineAndCause(String good, String bad, String cause) throws IOException {
        Path file = Files.writeString(
                folder.resolve("lake.foodweb"),
                Files.readString(Places.example("lake.foodweb")).replace(good, bad));
        Invocation.of("describe", file).refusedWith("lake.foodweb, line ", cause);
    }

    /** EMF would otherwise open whatever address a reference or a schema location names. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            resource="Diatoms" | resource="other.foodweb#Diatoms"
            xmlns:foodweb="urn:stageweb:foodweb:1" | xmlns:foodweb="urn:x" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:x other.ecore"
            """)
    void noOtherFileIsEverOpened(String good, String bad) throws IOException {
        Files.copy(Places.example("lake.foodweb"), folder.resolve("other.foodweb"));
        Files.copy(
                Places.checkout().resolve("bundles/org.stageweb.model/model/foodweb.ecore"),
                folder.resolve("other.ecore"));
        Path file = Files.writeString(
                folder.resolve("lake.foodweb"),
                Files.readString(Places.example("lake.foodweb")).replace(good, bad));
        InputException refusal = assertThrows(InputException.class, () -> ModelFiles.loadWeb(file));
        assertTrue(refusal.getMessage().contains("refers to another file"), refusal.getMessage());
    }

    @Test
    void aFailedWriteLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("kept.txt"), "old");
        InputException failure = assertThrows(
                InputException.class,
                () -> AtomicFiles.writeText(file, out -> {
                    out.write("new");
                    throw new IOException("No space left on device");
                }));
        assertTrue(failure.getMessage().contains("kept.txt")
                && failure.getMessage().contains("No space"));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), Files.list(folder).toList());
    }

    @Test
    void everyExampleScenarioResolves() throws IOException {
        List<Path> files = Files.list(Places.example(""))
                .filter(file -> file.toString().endsWith(".scenario"))
                .toList();
        assertTrue(files.size() >= 5);
        for (Path file : files) {
            var scenario = ModelFiles.loadScenario(file);
            Optional<Web> web = Plans.readWeb(scenario, file.getParent(), new Notes());
            assertEquals(
                    scenario.getModel().getId().replaceAll(".*/|\\.equations", ""),
                    Plans.forScenario(scenario, Optional.empty(), web)
                            .model()
                            .plugin()
                            .id());
            scenario.getTreatments().forEach(treatment -> Plans.forScenario(scenario, Optional.of(treatment), web));
        }
    }
}
