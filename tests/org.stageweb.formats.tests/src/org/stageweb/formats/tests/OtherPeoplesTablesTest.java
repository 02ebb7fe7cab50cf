package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.testing.Invocation;

/** Tables in other people's terms: what is derived from them, kept, and left out. */
class OtherPeoplesTablesTest {
    static final String STAGED_NODES = """
            NodeID,SpeciesID,StageID,Stage,WorkingName,Feeding,Lifestyle(stage),BodySize(g),Biomass(kg/ha),Phylum,growth_rate
            1,1,1,,mud,non-feeding,non-living,,50,,
            2,2,1,adult,snail ,feeding,free-living,0.5,3,Mollusca,7
            5,3,1,adult,heron,feeding,free-living,2000,,Chordata,
            6,4,1,Adult,fluke,feeding,infectious,-999,,Platyhelminthes,
            7,4,3,Cercariae,fluke,Non-Feeding,free-living,,,Platyhelminthes,
            8,4,2,rediae or sporocyst,fluke,feeding,infectious,,,Platyhelminthes,
            9,5,2,larvae,midge,feeding,free-living,,,Arthropoda,
            """;
    static final String STAGED_LINKS = """
            ConsumerNodeID,ResourceNodeID,LinkTypeID,DietFraction
            2,1,18,1
            5,2,1,0.75
            5,8,14,
            8,2,4,
            6,5,6,
            5,7,15,
            """;

    @TempDir
    Path dir;

    private Path file(String name, String text) {
        return Samples.write(dir.resolve(name), text);
    }

    private static List<String> stagesOf(Web web, String species) {
        return web.select(species).stream().map(web::name).toList();
    }

    @Test
    void lifeStageTables() {
        Path nodes = file("Pond_Nodes.csv", STAGED_NODES);
        Path links = file("Pond_Links.csv", STAGED_LINKS);
        Web web = Samples.read(dir);
        assertEquals(
                List.of("fluke (rediae or sporocyst)", "fluke (cercariae)", "fluke (adult)"), stagesOf(web, "fluke"));
        assertEquals(List.of("mud"), web.names(web::isProducer));
        assertEquals(List.of("heron"), web.names(web::isVertebrate));
        assertEquals("parasite", Samples.trait(web, "fluke (adult)", "lifestyle"));
        assertEquals("", Samples.trait(web, "fluke (adult)", "body_mass"));
        assertEquals(Map.of("massUnit", "g", "biomassUnit", "kg/ha"), web.properties());
        assertEquals(
                "3 7 ",
                Stream.of("biomass", "file_growth_rate", "growth_rate")
                        .map(name -> Samples.trait(web, "snail", name))
                        .collect(Collectors.joining(" ")));
        assertEquals(0.75, web.linkTraits().number(Trait.DIET_SHARE, 1));
        assertEquals(4, web.linkCount());
        assertEquals(6, Samples.read(dir, "allLinks=true").linkCount());
        Samples.assertHolds(Samples.notesOf(dir), "1 link in which a parasite is swallowed", "does not grow: mud");
        assertEquals(Samples.content(web), Samples.content(Samples.read(nodes)));
        assertEquals(Samples.content(web), Samples.content(Samples.read(links)));
    }

    @Test
    void idsSavedAsDecimalsStillMatch() {
        file("Pond_Nodes.csv", STAGED_NODES.replaceAll("(?m)^(\\d),(\\d),(\\d)", "$1.0,$2.0,$3.0"));
        file("Pond_Links.csv", STAGED_LINKS);
        assertEquals(
                List.of("fluke (rediae or sporocyst)", "fluke (cercariae)", "fluke (adult)"),
                stagesOf(Samples.read(dir), "fluke"));
    }

    @Test
    void aTableOfTraitsIsNoMatrix() {
        Invocation.of("describe", file("traits.csv", "Group,Type,Biomass,PB\nCod,0,2.5,1\nSeal,0,4,3\nAlgae,1,40,90\n"))
                .refusedWith("who eats whom");
    }

    @Test
    void anUnknownIdIsRefused() {
        file("Pond_Nodes.csv", STAGED_NODES);
        file("Pond_Links.csv", STAGED_LINKS + "2,3,1,\n");
        Invocation.of("describe", dir).refusedWith("Pond_Links.csv, line 8", "id '3'");
    }

    @Test
    void stagesOfUnknownNameFollowTheirIdsAndSaySo() {
        file("Pond_Nodes.csv", STAGED_NODES.replace("Cercariae", "swarmer"));
        file("Pond_Links.csv", STAGED_LINKS);
        assertEquals("fluke (swarmer)", stagesOf(Samples.read(dir), "fluke").get(1));
        Samples.assertHolds(Samples.notesOf(dir), "check it for fluke");
    }

    @Test
    void cheddar() {
        file(
                "nodes.csv",
                "node,category,M,N,species\nalga,producer,1e-12,5,alba\ntrout,vert.ecto,0.2,1,alba\nflea,invertebrate,1e-8,2,\n");
        file("trophic.links.csv", "resource,consumer\nalga,flea\nflea,trout\n");
        file("properties.csv", "title,M.units,N.units\nMy lake,kg,m^-3\n");
        Web web = Samples.read(dir);
        assertEquals("flea>alga trout>flea", Samples.links(web));
        assertEquals(3, web.species().size());
        assertEquals("My lake", web.title());
        assertEquals(Map.of("massUnit", "kg", "N.units", "m^-3", "biomassUnit", "kg/m^3"), web.properties());
        assertEquals("5e-12", Samples.trait(web, "alga", "biomass"));
        assertEquals("0.2", Samples.trait(web, "trout", "body_mass"));
        assertEquals(List.of("trout"), web.names(web::isVertebrate));
    }

    @Test
    void rpath() {
        file("sea_base.csv", "Group,Type,Biomass,PB,QB\nCod,0,2,1,3\nAlgae,1,40,90,\nMuck,2,,,\nTrawl,3,,,\n");
        file("sea_diet.csv", "Group,Cod,Algae\nCod,0.1,\nAlgae,0.5,\nMuck,0.2,\nImport,0.2,\n");
        Web web = Samples.read(dir, "format=tables");
        assertEquals("Cod>Algae Cod>Cod Cod>Muck", Samples.links(web));
        assertEquals(3, web.nodeCount());
        assertEquals("detritus", Samples.trait(web, "Muck", "lifestyle"));
        assertEquals(List.of("diet_share"), web.linkTraits().names());
        Samples.assertHolds(Samples.notesOf(dir, "format=tables"), "Trawl, Import", "--all-links");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Prey \\ predator,2,3,4\n1,A,1,0.5,\n2,B,,0.5,\n3,C,,,1\n4,D,,,\n5,Import,,,\n6,Sum,1,1,1\n7,(1 - Sum),0,0,0\n",
                "\"A\" \"B\" \"C\" \"D\"\n\"A\" 0 1 1 0\n\"B\" 0 0 1 0\n\"C\" 0 0 0 1\n\"D\" 0 0 0 0\n",
                "D,C,B,prey\n0,0.5,1,A\n0,0.5,0,B\n1,0,0,C\n",
                "A,B,C,D\n0,1,1,0\n0,0,1,0\n0,0,0,1\n0,0,0,0\n",
                ";D;C;B;Total\nA;;x;X;2\nB;;x;;1\nC;TRUE;FALSE;NA;1\n",
                ",B,C,D\nA,100%,40%,0\nB,0,60%,0\nC,0,0,100%\n",
                "resource,consumer,value\nA,B,1\nA,C,1\nA,D,0\nB,C,1\nC,D,1\n",
                "Beute;Räuber\nA;B\nA;C\nB;C\nC;D\n",
                "predator,prey\nA,NA\nB,A\nC,A\nC,B\nD,C\nD,C\n",
                "source,target,type\nA,B,predation\nA,C,predation\nB,C,predation\nB,D,competition\nC,D,predation\n",
                "*Vertices 4\n1 A\n2 B\n3 C\n4 D\n*Matrix\n0 1 1 0\n0 0 1 0\n0 0 0 1\n0 0 0 0\n"
            })
    void otherLayoutsOfTheSameWeb(String text) {
        Web web = Samples.read(file("web", text));
        assertEquals(Samples.CHAIN, Samples.links(web));
        assertEquals(4, web.nodeCount());
    }

    @Test
    void matricesWithNumbersOrMangledNames() {
        assertEquals("2>1 3>2", Samples.links(Samples.read(file("bare", "0 1 0\n0 0 1\n0 0 0\n"))));
        assertEquals("2>1 3>2", Samples.links(Samples.read(file("numbered", ",1,2,3\n1,0,1,0\n2,0,0,1\n3,0,0,0\n"))));
        assertEquals("2>1 3>2", Samples.links(Samples.read(file("pairs", "1,2\n2,3\n"))));
        assertEquals(
                "sea bass>0 group",
                Samples.links(Samples.read(file("r", ",X0.group,sea.bass\n0 group,0,1\nsea bass,0,0\n"))));
    }

    @Test
    void aWordInAMatrixIsRefused() {
        Invocation.of("describe", file("web.csv", ",A,B,C\nA,0,1,1\nB,0,0,often\nC,0,0,0\n"))
                .refusedWith("line 3", "under 'C'", "'often'");
    }

    @Test
    void stageNamesAreJoinedOnRequest() {
        Path file = file(
                "web.csv",
                "predator,prey\nAdult hake,Juvenile hake\nJuvenile hake,cod larvae\nCod,Small fish\nLarge fish,Cod\n");
        assertEquals(6, Samples.read(file).species().size());
        Samples.assertHolds(Samples.notesOf(file), "Juvenile hake > Adult hake", "--join-stages");
        Web web = Samples.read(file, "joinStages=true");
        assertEquals(4, web.species().size());
        assertEquals(List.of("Juvenile hake", "Adult hake"), stagesOf(web, "hake"));
        assertEquals(2, web.stage(web.find("Cod").orElseThrow()));
    }

    @Test
    void gatewayWithSeveralWebsAndStages() {
        Path file = file("gateway.csv", """
                autoID,foodweb.name,res.taxonomy,res.lifestage,res.metabolic.type,res.mass.mean(g),con.taxonomy,con.lifestage,con.metabolic.type,con.mass.mean(g)
                1,Lake,alga,NA,primary producer,1e-9,perch,larvae,ectotherm vertebrate,1
                2,Lake,perch,larvae,ectotherm vertebrate,1,perch,adults,ectotherm vertebrate,100
                3,Soil,litter,NA,detritus,-999,mite,adults,invertebrate,0.001
                """);
        Invocation.of("describe", file).refusedWith("'Lake', 'Soil'", "--web-name");
        Web lumped = Samples.read(file, "webName=lake");
        assertEquals("perch>alga perch>perch", Samples.links(lumped));
        assertEquals(10, Double.parseDouble(Samples.trait(lumped, "perch", "body_mass")), 1e-12);
        assertEquals(List.of("perch"), lumped.names(lumped::isVertebrate));
        Samples.assertHolds(Samples.notesOf(file, "webName=Lake"), "--split-stages", "geometric mean");
        Web split = Samples.read(file, "webName=Lake", "splitStages=true");
        assertEquals(List.of("perch (larvae)", "perch (adults)"), stagesOf(split, "perch"));
        assertEquals("100", Samples.trait(split, "perch (adults)", "body_mass"));
    }

    @Test
    void otherPeoplesWeightsDoNotChangeTheDynamics() {
        Web web = Samples.read(file("web.gml", Samples.CHAINS.get("gml")));
        assertEquals(List.of("file_weight"), web.linkTraits().names());
    }

    @Test
    void oneOfSeveralNetworksIsChosenByName() {
        String scor = Samples.CHAINS.get("scor");
        Path file = file("two.dat", scor + scor.replace("Pond", "Deep lake").replace("\nB\n", "\nE\n"));
        Invocation.of("describe", file).refusedWith("'Pond', 'Deep lake'", "--web-name");
        Invocation.of("describe", file, "--web-name", "sea").refusedWith("no web is named 'sea'");
        assertEquals(Samples.CHAIN, Samples.links(Samples.read(file, "webName=pond")));
        assertEquals("C>A C>E D>C E>A", Samples.links(Samples.read(file, "webName=lake")));
        Path project =
                file("two.paj", "*Network wet\n*Vertices 2\n*Arcs\n1 2\n*Network dry\n*Vertices 3\n*Arcs\n3 1\n");
        Invocation.of("describe", project).refusedWith("'wet', 'dry'");
        assertEquals("1>3", Samples.links(Samples.read(project, "webName=dry")));
    }

    @Test
    void tracesAndUnnamedColumnsKeepTheirLinks() {
        Path file = file("web.csv", ",A,,B\nA,0,1,<0.01\nB,0,-1,0\n");
        assertEquals("B>A unnamed column 3>A", Samples.links(Samples.read(file)));
        Samples.assertHolds(Samples.notesOf(file), "<0.01", "has no name", "1 negative cell");
    }

    @Test
    void scorNumbersRunTogetherFromOneHundred() {
        String names = IntStream.rangeClosed(1, 101)
                .mapToObj(node -> "n" + node + "\n")
                .collect(Collectors.joining());
        Path file = file(
                "big",
                "Title\n101100\n" + names + " -1\n".repeat(4)
                        + "101100  .5E+01\n  2100  .5E+01\n100  3  .5E+01\n -1\n");
        assertEquals("n100>n101 n100>n2 n3>n100", Samples.links(Samples.read(file)));
    }
}
