package org.stageweb.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.formats.tests.Samples.assertHolds;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;
import org.stageweb.engine.WebFiles;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Webs;

/** Invented files of the kinds that published ones come in. What a file says of itself beats a guess from its shape. */
class PlausibilityTest {
    @TempDir
    Path dir;

    private Path file(String name, String text) {
        return Samples.write(dir.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // Totals and facts around a matrix
                ";B;C;D;Summe\nA;1;0,4;;1,4\nB;;0,6;;0,6\nC;;;1;1\nMittelwert;1;0,5;1;1\n",
                ",B,C,D,Yhdessä\nA,3,4,,7\nB,,6,,6\nC,,,2,2\nKaikki,3,10,2,15\n",
                "Name,Mass (g),A,B,C,D,Habitat,Trophic level\nA,1,0,1,1,0,lake,1\nB,2,0,0,1,0,lake,2\nC,3,0,0,0,1,sea,2.5\nD,4,0,0,0,0,sea,3.5\n",
                ",A,B,C,D,Bestand\nA,0,1,1,0,40\nB,0,0,1,0,6\nC,0,0,0,1,2\nD,0,0,0,0,0.5\n",
                ",A,B,C,D\nA,0,1,1,0\nB,0,0,1,0\nC,0,0,0,1\nD,0,0,0,0\nBiomass,40,6,2,1\n",
                // One side only numbered
                "\"\",V1,V2,V3,V4\nA,0,1,1,0\nB,0,0,1,0\nC,0,0,0,1\nD,0,0,0,0\n",
                "\"\",A,B,C,D\n1,0,1,1,0\n2,0,0,1,0\n3,0,0,0,1\n4,0,0,0,0\n",
                // A community matrix
                ",A,B,C,D\nA,-1,-2,-1,0\nB,1,0,-3,0\nC,0.5,1,0,-1\nD,0,0,0.2,0\n",
                // Markdown
                "```csv\nA,B\nA,C\nB,C\nC,D\n```\n",
                "```\n,A,B,C,D\nA,0,1,1,0\nB,0,0,1,0\nC,0,0,0,1\nD,0,0,0,0\n```\n",
                "| predator | prey |\n|---|---|\n| B | A |\n| C | A |\n| C | B |\n| D | C |\n",
                // Verbs
                "B eats A\nC eats A\nC eats B\nD eats C\n",
                "source_taxon_name,interaction_type,target_taxon_name\nA,eatenBy,B\nC,preysOn,A\nB,preyedUponBy,C\nD,parasiteOf,C\nD,livesIn,reef\n",
                // Headings of several words, in other languages, or only half known
                "Year,Predator common name,Prey common name\n1,B,A\n1,C,A\n2,C,B\n2,D,C\n",
                "proie;prédateur\nA;B\nA;C\nB;C\nC;D\n",
                "Species,Food item,Method,Place\nB,A,gut,x\nC,A,gut,x\nC,B,scat,y\nD,C,gut,y\n",
                // Rows that are no links
                "Predator,Prey,Feeding link?,Source\nB,A,1,x\nC,A,1,x\nC,B,1,y\nD,A,0,y\nD,C,1,y\n",
                "resource,consumer,value\nA,B,1\nA,C,1\nB,C,1\nC,D,1\nA,Biomass,40\nTotal,B,1\n",
                "Predator,Prey,Pred class,Prey class,Link\nB,A,b,a,1\nC,A,c,a,1\nC,B,c,b,1\nD,A,d,a,0\nD,C,d,c,1\n",
                // A pivot table, and lists in cells
                "predator,prey\nB,A\nC,A\n,B\nD,C\n",
                "Species,Eats,Mass\nA,,1\nB,A,2\nC,\"A, B\",3\nD,C,4\n",
                // SCOR as Fortran writes it
                "Pond\n  4  4\nA\nB\nC\nD\n  1 .5000000+02\n -1\n -1\n -1\n -1\n  1  2 .5000000-02\n  1  3 .2000000E 01\n  2  3.1000000+01\n  3  4 1.\n -1\n"
            })
    void theChainIsFound(String text) {
        Web web = Samples.read(file("web.txt", text));
        assertEquals(Samples.CHAIN, Samples.links(web));
        assertEquals(4, web.nodeCount());
    }

    @Test
    void columnsOfOneCodeFollowTheOrderOfItsRows() {
        Path file = file("m.csv", "Code,Name,HAS,HAS,COD\nHAS,harp,0,0,0\nHAS,harbour,0,0,0\nCOD,cod,1,1,0\n");
        assertEquals("harbour>cod harp>cod", Samples.links(Samples.read(file)));
    }

    @Test
    void rsUnnamedMatrixIsSquare() {
        Web web = Samples.read(file("m.csv", "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",0,0,1\n\"3\",0,0,0\n"));
        assertEquals("2>1 3>2", Samples.links(web));
        assertEquals("4>1 9>4", Samples.links(Samples.read(file("m.csv", "ID,V1,V4,V9\n1,0,1,0\n4,0,0,1\n9,0,0,0\n"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<lake name=\"x\">\n<a b=\"1\"/>\n<a b=\"2\"/>\n</lake>\n",
                ",A,B\nA,0,0\nB,0,0\n",
                "cod,2.5\nseal,40\nkrill,0.1\nwhale,9000\n",
                "cod,Gadus morhua\nseal,Phoca vitulina\nkrill,Euphausia\nwhale,Balaena\n",
                "species,family\ncod,Gadidae\nhaddock,Gadidae\nseal,Phocidae\n",
                "id,attribute,value\n1,from,cod\n1,to,krill\n2,from,seal\n2,to,cod\n",
                "source,type,target\nbee,pollinates,rose\nmoth,pollinates,rose\n"
            })
    void whatIsNoWebIsRefused(String text) {
        Invocation.of("describe", file("web.csv", text)).refusedWith("web.csv");
    }

    @Test
    void signsOfTheFileTurnAGuessButNotAChoice() {
        Path named = file("named.csv", "from,to\nflea,green algae\nperch,flea\n");
        assertEquals("flea>green algae perch>flea", Samples.links(Samples.read(named)));
        assertEquals("flea>green algae perch>flea", Samples.links(Samples.read(named, "direction=flipped")));
        assertEquals("flea>perch green algae>flea", Samples.links(Samples.read(named, "direction=resource-first")));
        assertHolds(Samples.notesOf(named), "upside down", "--direction resource-first");
        file("sea_nodes.csv", "id,category\nA,producer\nB,invertebrate\nC,fish\nD,bird\n");
        assertEquals(
                Samples.CHAIN,
                Samples.links(Samples.read(file("sea_edges.csv", "source,target\nB,A\nC,A\nC,B\nD,C\n"))));
        assertEquals(
                "Ursus arctos>marten marten>vole",
                Samples.links(Samples.read(file("mammals.csv", "from,to\nUrsus arctos,marten\nmarten,vole\n"))));
        assertEquals("3>1 3>4 4>2 4>3", Samples.links(Samples.read(file("ids.txt", "3 1\n4 2\n3 4\n4 3\n"))));
        Path diets = file("diets.csv", ",p,q\na,10,90\nb,20,80\nc,35,65\nd,40,60\ne,70,30\n");
        Web web = Samples.read(diets);
        assertEquals(List.of("p", "q"), web.names(web::isProducer));
    }

    @Test
    void aRightMatrixIsNotCalledUpsideDown() {
        String prey = IntStream.range(0, 12)
                .mapToObj(i -> "prey" + i + ",1," + i % 2 + "\n")
                .collect(Collectors.joining());
        for (String text : List.of(",trout,stonefly\n" + prey + "stonefly,1,0\n", ",B,C\nA,0.5,0.5\nB,0,1\n")) {
            assertFalse(Samples.notesOf(file("m.csv", text)).contains("upside down"), text);
        }
    }

    @Test
    void aLakesSpreadsheetGivesItsMeasures() {
        file(
                "lake diets.csv",
                "Consumer,Prey,% of diet\nflea,algae,70\nflea,Detritus,30\nperch,flea,90\nperch,Import,10\n");
        file(
                "lake species.csv",
                "Group,Biomass (g/m2),P/B (/year),Q/B (/year),Body mass\nalgae,20,100,,2 ng\nflea,4,20,80,3 mg\nperch,1,0.5,3,0.2 kg\nDetritus,50,,,\nSumme,75,,,\n");
        Web web = Samples.read(dir.resolve("lake diets.csv"));
        assertEquals(Map.of("massUnit", "g", "biomassUnit", "g/m2", "timeUnit", "year"), web.properties());
        assertEquals(List.of("algae", "flea", "perch", "Detritus"), web.names(_ -> true));
        assertEquals(List.of("Detritus"), web.names(web::isDetritus));
        assertEquals(
                List.of("200", "1", "0.5", "3", "0.1"),
                Stream.of("body_mass", "biomass", "PB", "QB", "import_share")
                        .map(name -> Samples.trait(web, "perch", name))
                        .toList());
        assertEquals(0.7, web.linkTraits().number(Trait.DIET_SHARE, 0));
    }

    @Test
    void massesMayFollowTheirSideOrTheNameOfTheirFile() {
        Web web = Samples.read(file("x.csv", "resource,consumer,body_mass_resource,body_mass_consumer\nA,B,1,20\n"));
        assertEquals("20", Samples.trait(web, "B", "body_mass"));
        file("w/masses.csv", "1,0.5\n2,7\n3,90\n");
        assertEquals("7", Samples.trait(Samples.read(file("w/list.csv", "1,2\n2,3\n")), "2", "body_mass"));
    }

    @Test
    void aDirectionThatNothingShowsIsSaidToBeUnconfirmed() {
        assertHolds(Samples.notesOf(file("ids.txt", "1 2\n2 3\n")), "Nothing in the file confirms", "top consumers: 3");
        assertHolds(
                Samples.notesOf(file("mixed.txt", "algae snail\nmite algae\nsnail mite\nmoth mite\n")),
                "may have no direction");
    }

    @Test
    void densityTimesMassIsBiomass() {
        file("a_links.csv", "consumer,resource\nB,A\n");
        file("a_nodes.csv", "node,mass (mg),Abundance (no./ha)\nA,0.1,300\nB,20,2\n");
        Web web = Samples.read(dir);
        assertEquals(
                List.of("30", "40"),
                Stream.of("A", "B")
                        .map(node -> Samples.trait(web, node, "biomass"))
                        .toList());
        assertEquals("mg/ha", web.properties().get(Web.BIOMASS_UNIT));
    }

    @Test
    void flowsThatAreNotFeedingAreKeptApart() {
        Web web = Samples.read(file("web", Samples.CHAINS.get("pajek")));
        assertEquals(
                List.of(new Interaction(Interaction.DEAD_MATTER, 3, 0, Map.of("flow", "0.5"))), web.interactions());
        assertEquals("9.5", Samples.trait(web, "A", "import"));
        assertEquals("2", Samples.trait(web, "D", "respiration"));
    }

    @Test
    void onlyTheRoleMakesAPoolInAWebFolder() {
        Path folder = Samples.folder(
                dir,
                "node,role,lifestyle\nmud,,detritus\nlitter,detritus,\nworm,,\n",
                "consumer,resource\nworm,mud\nworm,litter\n");
        Web web = Samples.read(folder);
        assertEquals(List.of("litter"), web.names(web::isDetritus));
        assertHolds(Samples.notesOf(folder), "grows like a producer, and nothing is recycled into it: mud");
    }

    @Test
    void whatIsNotUsedIsNamed() {
        file("w/links.csv", "consumer,resource,wieght,,site\nB,A,2,x,north\n");
        file("w/node.csv", "node,body_mass\nA,1\n");
        file("w/masses.xlsx", "");
        file("w/README.txt", "");
        file("w/web.properties", "masUnit=g\nuntil=5\n");
        String notes = Samples.notesOf(dir.resolve("w"));
        assertHolds(
                notes,
                "did you mean to call it nodes.csv",
                "masses.xlsx",
                "did you mean 'weight'",
                "column 4",
                "kept as traits: site",
                "did you mean 'massUnit'",
                "run.properties");
        assertFalse(notes.contains("README"), notes);
        file("bay_traits.xlsx", "");
        file("pond_traits.xlsx", "");
        notes = Samples.notesOf(file("bay.graphml", Samples.CHAINS.get("graphml")));
        assertTrue(notes.contains("bay_traits.xlsx") && !notes.contains("pond_traits"), notes);
        assertHolds(
                Samples.notesOf(file("x.csv", Samples.CHAINS.get("edge-list")), "splitStages=true"),
                "splitStages has no effect");
    }

    @Test
    void sitesArePooledUnlessOneIsChosen() {
        Path file = file("x.csv", "site,predator,prey\nnorth,B,A\nsouth,C,A\nsouth,B,A\n");
        assertHolds(Samples.notesOf(file), "pooled", "--web-name");
        assertEquals("B>A", Samples.links(Samples.read(file, "webName=north")));
    }

    @Test
    void othersTablesUnderOurNamesAreNotRefused() {
        Samples.folder(
                dir,
                "node,kingdom,phylum,zone\nA,Plantae,x,low\nB,Animalia,y,low\n",
                "consumer,resource,reference,place\nB,A,one,here\nB,A,two,there\n");
        assertEquals("B>A", Samples.links(Samples.read(dir)));
    }

    /** Rewrites the parts of a workbook that StageWeb wrote, as other programs would have written them. */
    private Path workbook(UnaryOperator<String> change) throws IOException {
        Path own = dir.resolve("own.xlsx");
        WebFiles.write(Webs.sketch(Samples.CHAIN).build(), own, "", new Notes());
        Path changed = dir.resolve("changed.xlsx");
        try (ZipFile parts = new ZipFile(own.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(changed))) {
            for (ZipEntry part : Collections.list(parts.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(change.apply(new String(parts.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return changed;
    }

    @Test
    void aWorkbooksEscapesAndStatedDimensionMisleadNoOne() throws IOException {
        Path book = workbook(xml ->
                xml.replace(">B</t>", ">B_x000D_</t>").replaceAll("<dimension [^>]*>", "<dimension ref=\"A1\"/>"));
        assertEquals(Samples.CHAIN, Samples.links(Samples.read(book)));
    }
}
