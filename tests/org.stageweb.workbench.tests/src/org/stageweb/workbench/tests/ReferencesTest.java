package org.stageweb.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Names;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.ScenarioEdits;
import org.stageweb.edit.Scenarios;
import org.stageweb.edit.Values;
import org.stageweb.edit.WebDocument;
import org.stageweb.engine.Mentions;
import org.stageweb.engine.References;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.io.ModelFiles;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;
import org.stageweb.model.scenario.Setting;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** A name in a scenario follows its node or is flagged, and never lands on another. */
class ReferencesTest {
    private static final String JUVENILE = "Perch juvenile";
    private static final String LARVA = "Perch larva";
    /** Few, so that they are often passed from one node to another. */
    private static final List<String> NAMES = List.of(JUVENILE, LARVA, "Perch adult", "Pike", "Consumer", "a]b", "x;y");

    @TempDir
    Path folder;

    private final WebDocument lake = new WebDocument(ModelFiles.loadWeb(Places.example("lake.foodweb")));
    private final Scenario fishing = ModelFiles.loadScenario(Places.example("fishing.scenario"));

    private void rename(String old, String name) {
        lake.edit("Rename", () -> Names.rename(Nodes.find(lake.model(), old).orElseThrow(), name));
    }

    private void delete(String name) {
        lake.edit(
                "Delete",
                () -> Nodes.delete(
                        lake.model(), List.of(Nodes.find(lake.model(), name).orElseThrow())));
    }

    private String target() {
        return fishing.getTreatments()
                .getFirst()
                .getEvents()
                .getFirst()
                .getSettings()
                .getFirst()
                .getValue();
    }

    private ScenarioEdits open(Scenario scenario) {
        ScenarioEdits edits = new ScenarioEdits(scenario, () -> {});
        edits.follow(lake.snapshot().web());
        lake.onChange(_ -> edits.follow(lake.snapshot().web()));
        return edits;
    }

    @Test
    void anOpenScenarioIsAsBeforeWhenTheWebIs() {
        ScenarioEdits edits = open(fishing);
        String before = ModelFiles.toText(edits.stored());
        delete(JUVENILE);
        rename(LARVA, JUVENILE);
        assertEquals(JUVENILE + " (deleted)", target());
        assertThrows(
                InputException.class,
                () -> References.require(edits.stored(), lake.snapshot().web(), new Notes()));
        lake.history().undo();
        lake.history().undo();
        assertEquals(before, ModelFiles.toText(edits.stored()));
    }

    @Test
    void anOldScenarioKeepsItsFormat() {
        Scenario old = ModelFiles.parseScenario(
                "<s:Scenario xmlns:s='urn:stageweb:scenario:1'><events id='harvest'><settings key='targets' value='Pike'/></events></s:Scenario>",
                folder);
        String before = ModelFiles.toText(old);
        assertEquals(before, ModelFiles.toText(open(old).stored()));
    }

    @Test
    void aClosedScenarioFollowsARenameAndIsAskedAboutANameThatWasPassedOn() {
        rename(JUVENILE, "Perch subadult");
        Scenario copy = EcoreUtil.copy(fishing);
        References.require(copy, lake.snapshot().web(), new Notes());
        assertEquals(Set.of("Perch subadult", "Perch adult"), Mentions.in(copy));

        rename(LARVA, JUVENILE);
        References references = new References(fishing, lake.snapshot().web());
        assertEquals(
                List.of("Perch subadult", JUVENILE),
                references.doubts().getFirst().candidates());
        assertThrows(
                InputException.class,
                () -> References.require(fishing, lake.snapshot().web(), new Notes()));
        references.settle(JUVENILE, "Perch subadult");
        assertEquals(List.of(), references.doubts());
        assertEquals("Perch subadult", target());
    }

    @Test
    void aClosedScenarioIsWarnedOfANodeThatTookTheNameOfADeletedOne() {
        delete(JUVENILE);
        rename(LARVA, JUVENILE);
        Notes notes = new Notes();
        References.require(fishing, lake.snapshot().web(), notes);
        assertTrue(
                notes.all().toString().contains("once called 'Perch larva'"),
                notes.all().toString());
    }

    @Test
    void theCommandLineFollowsARename() throws IOException {
        rename("Pike", "Esox");
        ModelFiles.save(lake.model(), folder.resolve("lake.foodweb"));
        Path file = Files.writeString(folder.resolve("cull.scenario"), """
                <scenario:Scenario xmlns:scenario="urn:stageweb:scenario:2" web="lake.foodweb">
                <settings key="until" value="1"/><settings key="initial[Pike]" value="3"/></scenario:Scenario>""");
        assertTrue(Invocation.of("run", file, "--out", folder.resolve("out"))
                .succeeded()
                .err()
                .contains("'Pike' is now called 'Esox'"));
    }

    @Test
    void everyKindOfMentionFollows() throws IOException {
        String text = """
   <scenario:Scenario xmlns:scenario="urn:stageweb:scenario:2" web="lake.foodweb" title="Pike">
   <events id="harvest" name="net"><settings key="targets" value="Diatoms; NODE"/></events>
   <treatments name="Pike"><settings key="net.targets" value="NODE"/></treatments>
   <sweeps key="factor:weight[NODE>*]" values="1; 2"/><sweeps key="targets" values="NODE; Diatoms"/>
   <points><settings key="initial[NODE]" value="1"/></points>
   <observations file="Pike.csv"><settings key="column" value="Pike=NODE"/></observations>
   <study id="sensitivity"><settings key="vary" value="body_mass[NODE]=20%"/><settings key="metric" value="mean_biomass[NODE]"/></study>
   <reported>mean_biomass[NODE]</reported><pinned>initial[NODE]</pinned>
   <figures><panels><settings key="show" value="yield; mean_biomass[NODE]"/></panels></figures>
   </scenario:Scenario>""";
        ScenarioEdits edits = open(ModelFiles.parseScenario(text.replace("NODE", "Pike"), folder));
        rename("Pike", "Esox");
        assertEquals(ModelFiles.toText(ModelFiles.parseScenario(text.replace("NODE", "Esox"), folder)), edits.text());
    }

    @Test
    void randomEditsUndosAndReopeningsNeverMoveAReference() {
        for (int seed = 0; seed < 25; seed++) {
            Walk walk = new Walk(seed);
            for (int step = 0; step < 40; step++) {
                walk.step();
                walk.check("seed " + seed + ", step " + step);
            }
        }
    }

    /** Each node bears a mark of its own as a trait, and each address is set to the mark of the node that it means. */
    private final class Walk {
        private final Random random;
        private WebDocument web = new WebDocument(ModelFiles.loadWeb(Places.example("lake.foodweb")));
        private Scenario scenario = ScenarioFactory.eINSTANCE.createScenario();
        private ScenarioEdits edits = new ScenarioEdits(scenario, () -> {});
        private boolean open = true;
        private int marks;

        Walk(int seed) {
            random = new Random(seed);
            web.edit("Mark", () -> FoodWebs.nodes(web.model()).forEach(this::mark));
            web.history().clear();
            edits.follow(web.snapshot().web());
            mention();
            mention();
        }

        private void mark(Stage stage) {
            Values.put(stage.getTraits(), "mark", Integer.toString(++marks));
        }

        private Stage any() {
            List<Stage> stages = web.snapshot().stages();
            return stages.get(stages.size() - 1 - random.nextInt(Math.min(5, stages.size())));
        }

        private void mention() {
            Stage stage = any();
            edits.edit(
                    "Set",
                    "",
                    () -> Scenarios.put(
                            scenario.getSettings(),
                            Address.ofNode("m", stage.getName()).toString(),
                            Optional.of(Values.get(stage.getTraits(), "mark"))));
        }

        void step() {
            int choice = random.nextInt(12);
            try {
                if (choice < 8) {
                    editWeb(choice);
                } else if (open) {
                    editScenario(choice);
                } else {
                    scenario = ModelFiles.loadScenario(folder.resolve("walk.scenario"));
                    edits = new ScenarioEdits(scenario, () -> {});
                    open = true;
                }
            } catch (InputException _) {
                // The name was taken, and nothing has changed.
            }
            if (open) {
                edits.follow(web.snapshot().web());
            }
        }

        private void editWeb(int choice) {
            String name = NAMES.get(random.nextInt(NAMES.size()));
            FoodWeb model = web.model();
            switch (choice) {
                case 0, 1, 2 -> web.edit("Rename", () -> Names.rename(any(), name));
                case 3 ->
                    web.edit(
                            "Delete",
                            () -> Nodes.delete(model, web.snapshot().stages().size() > 3 ? List.of(any()) : List.of()));
                case 4 -> web.edit("Add", () -> mark(Nodes.add(model, name, DeclaredRole.CONSUMER)));
                case 5 -> web.history().undo();
                case 6 -> web.history().redo();
                default -> {
                    ModelFiles.save(model, folder.resolve("walk.foodweb"));
                    web = new WebDocument(ModelFiles.loadWeb(folder.resolve("walk.foodweb")));
                }
            }
        }

        private void editScenario(int choice) {
            switch (choice) {
                case 8 -> mention();
                case 9 -> edits.history().undo();
                case 10 -> edits.history().redo();
                default -> {
                    ModelFiles.save(edits.stored(), folder.resolve("walk.scenario"));
                    open = false;
                }
            }
        }

        void check(String where) {
            Web now = web.snapshot().web();
            Scenario run = edits.stored();
            References references = new References(run, now);
            references.follow();
            for (Setting setting : run.getSettings()) {
                Address address = Address.parse(setting.getKey());
                List<String> found = Arrays.stream(address.rows(now))
                        .mapToObj(node -> now.nodeTraits().text("mark", node))
                        .toList();
                boolean lives = now.nodes()
                        .anyMatch(node -> now.nodeTraits().text("mark", node).equals(setting.getValue()));
                assertEquals(lives ? List.of(setting.getValue()) : List.of(), found, where + ": " + address);
                assertEquals(
                        !lives,
                        references.doubts().stream()
                                .anyMatch(doubt -> address.names().contains(doubt.name())),
                        where + ": " + address);
            }
        }
    }
}
