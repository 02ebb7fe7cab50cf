package org.stageweb.ecopath.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.ecopath.tests.Models.assertClose;
import static org.stageweb.ecopath.tests.Models.assertSays;
import static org.stageweb.ecopath.tests.Models.node;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.spannm.jackcess.ColumnBuilder;
import io.github.spannm.jackcess.DataType;
import io.github.spannm.jackcess.Database;
import io.github.spannm.jackcess.DatabaseBuilder;
import io.github.spannm.jackcess.TableBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;

/** Reading and writing Ecopath's files. One small invented model is written in each of EwE's formats. */
class FormatsTest {
    /** Each table's name, its columns and its rows. Ids are not the order, and Z is a dummy, as in real files. */
    private static final String TABLES = """
            EcopathGroup
            GroupID,GroupName,Sequence,Type,Biomass,ProdBiom,ConsBiom,EcoEfficiency,ProdCons,Unassim,ImpVar,BiomAcc,BiomAccRate,vbK
            9,Detritus,5,2,50,-9999,-9999,0,-9999,0,0,0,0,-1
            3,Old pike,2,0,2,0.5,3,-9999,-9999,0.2,0.1,0,0,0.25
            7,Young pike,1,0,0.3,1.5,8,-9999,-9999,0.2,0,0,0,0.25
            4,Fleas,3,0,-9999,10,-9999,0.8,0.25,0.3,0,9,0.1,-1
            5,Algae,4,1,10,60,-9999,-9999,-9999,0,0,0,0,-1

            EcopathDietComp
            PredID,PreyID,Diet,DetritusFate
            3,7,0.02,0
            3,4,0.88,0
            7,4,1,0
            4,5,0.7,0
            4,9,0.3,1
            3,9,0,1
            7,9,0,1
            5,9,0,1

            EcopathFleet
            FleetID,FleetName,Sequence
            2,Anglers,1

            EcopathCatch
            GroupID,FleetID,Landing,Discards,DiscardMortality
            3,2,0.3,0.2,0.5

            EcopathDiscardFate
            FleetID,GroupID,DiscardFate
            2,9,1

            Stanza
            StanzaID,StanzaName,BABsplit,WmatWinf,RecPower,LeadingLifeStage,LeadingCB
            1,Pike,0,0.1,1,2,2

            StanzaLifeStage
            StanzaID,GroupID,Sequence,AgeStart,Mortality
            1,3,2,24,0
            1,7,1,0,0

            EcosimScenario
            ScenarioID,ScenarioName
            1,Fitted

            EcosimScenarioGroup
            ScenarioID,GroupID,EcopathGroupID
            1,11,3
            1,12,4

            EcosimScenarioForcingMatrix
            ScenarioID,PredID,PreyID,vulnerability
            1,11,12,6

            EcospaceScenario
            ScenarioID,ScenarioName
            1,Reeds
            """;

    private static final String ECOBASE = """
            <?xml version="1.0"?>
            <EcoBaseModel><model_descr><model_name>Pond</model_name></model_descr><group_descr>
            <group><group_seq>1</group_seq><group_name>Young pike</group_name><pp>0</pp><biomass>0.3</biomass><pb>-9999</pb><qb>8</qb>
              <ee>0.2</ee><ee_input>false</ee_input><gs>0.2</gs><vbk>0.25</vbk><diet_descr><diet><prey_seq>3</prey_seq><proportion>1</proportion></diet>
              <diet><prey_seq>5</prey_seq><proportion>0</proportion><detritus_fate>1</detritus_fate></diet></diet_descr></group>
            <group><group_seq>2</group_seq><group_name>Old pike</group_name><pp>0</pp><biomass>2</biomass><pb>0.5</pb><qb>3</qb>
              <gs>0.2</gs><diet_imp>0.1</diet_imp><vbk>0.25</vbk><diet_descr><diet><prey_seq>1</prey_seq><proportion>0.02</proportion></diet>
              <diet><prey_seq>3</prey_seq><proportion>0.88</proportion></diet><diet><prey_seq>5</prey_seq><detritus_fate>1</detritus_fate></diet></diet_descr></group>
            <group><group_seq>3</group_seq><group_name>Fleas</group_name><pp>0</pp><biomass>7</biomass><b_hab_area_input>false</b_hab_area_input>
              <pb>10</pb><qb>40</qb><qb_input>false</qb_input><ge>0.25</ge><ee>0.8</ee><gs>0.3</gs><biomass_accum_rate>0.1</biomass_accum_rate>
              <diet_descr><diet><prey_seq>4</prey_seq><proportion>0.7</proportion></diet>
              <diet><prey_seq>5</prey_seq><proportion>0.3</proportion><detritus_fate>1</detritus_fate></diet></diet_descr></group>
            <group><group_seq>4</group_seq><group_name>Algae</group_name><pp>1</pp><biomass>10</biomass><pb>60</pb>
              <diet_descr><diet><prey_seq>5</prey_seq><detritus_fate>1</detritus_fate></diet></diet_descr></group>
            <group><group_seq>5</group_seq><group_name>Detritus</group_name><pp>2</pp><biomass>50</biomass></group></group_descr>
            <fleet_descr><fleet><fleet_name>Anglers</fleet_name><catch_descr>
              <catch><group_seq>2</group_seq><catch_value>0.5</catch_value><catch_type>prop mort</catch_type></catch>
              <catch><group_seq>2</group_seq><catch_value>0.3</catch_value><catch_type>total landings</catch_type></catch>
              <catch><group_seq>2</group_seq><catch_value>0.2</catch_value><catch_type>discards</catch_type></catch></catch_descr>
              <discard_fate_descr><discard_fate><group_seq>1</group_seq><amount>1</amount></discard_fate></discard_fate_descr></fleet></fleet_descr>
            <stanza_descr><stanza><stanza_name>Pike</stanza_name><leading_b>2</leading_b><leading_qb>2</leading_qb><w_mat_w_inf>0.1</w_mat_w_inf><lifestage_descr>
              <lifestage><stage_seq>1</stage_seq><group_seq>1</group_seq><z>1.5</z><start_age>0</start_age></lifestage>
              <lifestage><stage_seq>2</stage_seq><group_seq>2</group_seq><z>0.5</z><start_age>24</start_age></lifestage>
            </lifestage_descr></stanza></stanza_descr></EcoBaseModel>
            """;

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<List<String>> tables() {
        return Stream.of(TABLES.split("\n\n"))
                .map(table -> table.lines().toList())
                .toList();
    }

    private static String xml() {
        return tables().stream()
                .map(lines -> "<Table Name=\"" + lines.get(0) + "\" Columns=\""
                        + lines.get(1).replace(",", ":System.Single,") + ":System.Single\">\n"
                        + lines.stream()
                                .skip(2)
                                .map(row -> "<Row>" + row.replace("Fleas", "\"Fleas\"") + "</Row>\n")
                                .collect(Collectors.joining())
                        + "</Table>\n")
                .collect(Collectors.joining("", "<?xml version=\"1.0\"?>\n<EwEModel>\n", "</EwEModel>"));
    }

    private Path access(String name, Database.FileFormat format) throws IOException {
        try (Database database = new DatabaseBuilder()
                .withPath(folder.resolve(name))
                .withFileFormat(format)
                .create()) {
            for (List<String> lines : tables()) {
                TableBuilder builder = new TableBuilder(lines.get(0));
                Stream.of(lines.get(1).split(","))
                        .forEach(column -> builder.addColumn(
                                new ColumnBuilder(column, column.endsWith("Name") ? DataType.TEXT : DataType.FLOAT)));
                builder.toTable(database)
                        .addRows(lines.stream()
                                .skip(2)
                                .map(row -> row.split(","))
                                .toList());
            }
        }
        return folder.resolve(name);
    }

    private static void assertSameBalance(Web expected, Web actual) {
        Balance one = Models.balance(expected);
        Balance other = Models.balance(actual);
        assertEquals(expected.names(_ -> true), actual.names(_ -> true));
        assertEquals(expected.species(), actual.species());
        assertClose(one.biomass, other.biomass, 1e-12, "biomass");
        assertClose(one.pb, other.pb, 1e-12, "PB");
        assertClose(one.ee, other.ee, 1e-12, "EE");
        assertClose(one.caught, other.caught, 1e-12, "catch");
    }

    @Test
    void everyFormatOfEweGivesTheSameModel() throws IOException {
        Web web = Models.read(file("pond.eiixml", xml()), notes);
        Balance balance = Models.balance(web);
        assertEquals(List.of("Young pike", "Old pike", "Fleas", "Algae", "Detritus"), web.names(_ -> true));
        assertEquals(new Species("Pike", List.of(0, 1)), web.speciesOf(0));
        assertEquals((0.3 + 0.5 * 0.2) / (2 * 0.5), balance.ee[1], 1e-12);
        assertEquals((2 * 3 * 0.88 + balance.consumption(0)) / (10 * 0.8 - 0.1), balance.biomass[2], 1e-12);
        assertSays(notes.all(), "1 Ecospace scenario");
        assertSameBalance(web, Models.read(access("pond.EwEmdb", Database.FileFormat.V2003), notes));
        assertSameBalance(web, Models.read(access("pond.eweaccdb", Database.FileFormat.V2007), notes));
        assertSameBalance(web, Models.read(file("pond.xml", ECOBASE), notes));
        WebFiles.write(web, folder.resolve("out"), "rpath", notes);
        assertSameBalance(web, Models.read(folder.resolve("out"), notes));
    }

    @Test
    void aScenariosVulnerabilitiesAreReadUnlessDeclined() throws IOException {
        Path source = file("pond.eiixml", xml());
        assertEquals(6, Models.setup(Models.read(source, notes)).value("vulnerability[Old pike>Fleas]"));
        Invocation.of("convert", source, folder.resolve("plain.foodweb"), "--ecosim-scenario", "none")
                .succeeded();
        assertEquals(
                2,
                Models.setup(Models.read(folder.resolve("plain.foodweb"), notes))
                        .value("vulnerability[Old pike>Fleas]"));
        Invocation.of("describe", source, "--ecosim-scenario", "Fited").refusedWith("did you mean 'Fitted'");
    }

    @Test
    void damagedFilesAreRefusedWithTheirPlace() throws IOException {
        byte[] whole = Files.readAllBytes(access("pond.ewemdb", Database.FileFormat.V2003));
        Invocation.of("describe", Files.write(folder.resolve("cut.ewemdb"), Arrays.copyOf(whole, whole.length / 3)))
                .refusedWith("cut.ewemdb", "damaged");
        Invocation.of("describe", file("cut.eiixml", xml().substring(0, 400)))
                .refusedWith("cut.eiixml, line", "not well-formed");
        Invocation.of("describe", file("id.eiixml", xml().replace("3,4,0.88", "3,44,0.88")))
                .refusedWith("id.eiixml, line 12", "PreyID is '44'");
        Invocation.of("describe", file("word.eiixml", xml().replace("0,2,0.5,3", "0,two,0.5,3")))
                .refusedWith("line 5", "Biomass must be a number");
    }

    @Test
    void tampaBayHasTheStanzasThatEweStored() {
        Web web = Models.read(Places.shared("ecopath/ewe/Tampa_Bay.EwEmdb"), notes);
        Balance balance = Models.balance(web);
        assertEquals(
                List.of(52, 7L, 7),
                List.of(
                        web.nodeCount(),
                        web.species().stream().filter(Species::isStaged).count(),
                        web.fleets().size()));
        assertClose(2.800555, balance.biomass[node(web, "18+ Mullet")], 1e-3, "biomass");
        assertClose(7.9987516, balance.qb[node(web, "18+ Mullet")], 1e-2, "QB");
        assertEquals(List.of(), balance.overdrawn());
        assertSays(notes.all(), "9 mediation functions", "3 Ecospace scenarios");
        int snook = node(web, "48-90 Snook");
        assertTrue(Models.with(Models.setup(web, "until=3"), "effort").run().finalState()[snook]
                < 0.8 * balance.biomass[snook]);
    }

    @Test
    void eweExportsGiveGroupsStagesAndCatches() throws IOException {
        file("Pond-Basic input.csv", """
                ,"Group name","Hab area (proportion)","Biomass in habitat area (t/km^2)","Total mortality (/year)","Production / biomass (/year)","Consumption / biomass (/year)","Ecotrophic Efficiency","Unassim. consumption",
                ,Pike,,,,,,,,
                1,"Young pike",1,0.5,1.5,,8,,0.2,
                2,"Old pike",0.5,4,0.5,,3,,0.2,
                3,Fleas,1,,,10,40,0.8,0.3,
                4,Algae,1,10,,60,,,,
                5,Mud,1,50,,,,,,
                """);
        file(
                "Pond-Landings.csv",
                ",Group name,Anglers (t/km^2/year),Total,\n,Pike,,,\n1,Young pike,0,0,\n2,Old pike,0.3,0.3,\n7,Sum,0.3,0.3,\n");
        Path diets = file("Pond-Diet composition.csv", """
                ,"Prey \\ predator",1,2,3,
                1,"Young pike",0,0.02,0,
                2,"Old pike",0,0,0,
                3.0,Fleas,1,0.88,0,
                4,Algae,0,0,0.7,
                5,Mud,0,0,0.3,
                ,Import,0,0.1,0,
                ,Sum,1,1,1,
                ,"(1 - Sum)",0,0,-1.2E-07,
                """);
        Web web = Models.read(diets, notes);
        assertEquals(List.of("Mud"), web.names(web::isDetritus));
        assertEquals(new Species("Pike", List.of(0, 1)), web.speciesOf(0));
        assertEquals("t/km²", web.properties().get(Web.BIOMASS_UNIT));
        assertClose(new double[] {0.5, 2, (4 + 6 * 0.88) / 8, 10, 50}, Models.balance(web).biomass, 1e-12, "biomass");
        assertEquals(0.3, Models.balance(web).ee[1], 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c"})
    void rpathsFilesComeBackThroughAFoodWebAndAWebFolder(String model) {
        Path source = Models.folder(model);
        for (String name : List.of("web.foodweb", "tables", "again.rpath")) {
            Invocation.of("convert", source, folder.resolve(name)).succeeded();
            source = folder.resolve(name);
        }
        for (String part : List.of("_model.csv", "_diet.csv", "_pedigree.csv")) {
            assertEquals(
                    cells(Models.folder(model).resolve(model + part)), cells(source.resolve("again" + part)), part);
        }
        assertSameBalance(Models.web(model), Models.read(source, notes));
    }

    private static List<List<String>> cells(Path file) {
        return Csv.read(file).rows().stream()
                .map(row -> row.stream()
                        .map(cell -> Numbers.parse(cell).isPresent() ? Numbers.text(Double.parseDouble(cell)) : cell)
                        .toList())
                .toList();
    }

    private Path changed(String part, String from, String to) throws IOException {
        for (String name : List.of("model", "diet", "pedigree", "stanza_groups", "stanzas")) {
            String text = Files.readString(Models.folder("b").resolve("b_" + name + ".csv"));
            file("b_" + name + ".csv", name.equals(part) ? text.replace(from, to) : text);
        }
        return folder.resolve("b_diet.csv");
    }

    @Test
    void rpathsFilesAreTakenAsPeopleHeadThemOrRefusedWithTheLine() throws IOException {
        assertSameBalance(
                Models.web("b"), Models.read(changed("diet", "\"Group\",\"Seals\"", "DIETS,Grey.seals"), notes));
        assertSameBalance(Models.web("b"), Models.read(changed("model", "\n", ",checked\n"), notes));
        assertSays(notes.all(), "Grey.seals as Seals", "The column 'checked'");
        Invocation.of("describe", changed("model", "\"PB\",\"QB\"", "QB,PB"))
                .refusedWith("b_model.csv, line 1", "QB stands where PB belongs");
        Invocation.of("describe", changed("model", "0,22,", "0,-22,"))
                .refusedWith("b_model.csv, line 8", "biomass of 'Benthos'");
        Invocation.of("describe", changed("stanzas", "12,35", "13,35"))
                .refusedWith("b_stanzas.csv, line 3", "First must be 12");
        Invocation.of("describe", changed("diet", "\"Offal\",0.02", "\"Seals\",0.02"))
                .refusedWith("b_diet.csv, line 12", "'Seals' comes twice");
    }

    @Test
    void describeCountsNeitherFleetsNorFlowsIntoDetritus() {
        JsonObject counts = JsonParser.parseString(
                        Invocation.of("describe", Models.folder("a").resolve("a_diet.csv"), "--json")
                                .succeeded()
                                .out())
                .getAsJsonObject();
        assertEquals(
                List.of(5, 8, 2),
                Stream.of("nodes", "links", "basal")
                        .map(key -> counts.get(key).getAsInt())
                        .toList());
    }
}
