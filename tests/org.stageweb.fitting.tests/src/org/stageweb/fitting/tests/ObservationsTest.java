package org.stageweb.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.dynamics.Model;
import org.stageweb.api.observed.Driver;
import org.stageweb.api.observed.Observations;
import org.stageweb.api.observed.ObservedSeries;
import org.stageweb.api.observed.ObservedSeries.Quantity;
import org.stageweb.api.run.Figure;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.study.Inquiry;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.testing.Webs;

class ObservationsTest {
    private final Notes notes = new Notes();
    private final Path file;
    private Web web = web();

    ObservationsTest(@TempDir Path folder) {
        file = folder.resolve("counts.csv");
    }

    private static Web web() {
        WebBuilder lake = new WebBuilder("");
        lake.addStage("Water fleas", "Water fleas", 1);
        lake.nodeTraits().set("body_mass", lake.addStage("Perch young", "Perch", 1), 2);
        lake.nodeTraits().set("body_mass", lake.addStage("Perch adult", "Perch", 2), 50);
        return lake.build();
    }

    /** A bar ends a line. */
    private Observations read(String text, String modelTime, Map<String, String> settings) throws IOException {
        Files.writeString(file, text.replace('|', '\n'));
        return Observations.read(
                List.of(new Inquiry.Observations(file, settings)),
                web,
                new Model.Scales(modelTime, "biomass", 10, 1e-6),
                notes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,Water fleas,Perch|2001,1.5,4|2002,,5|2003,2.5,0",
                "# a comment, with a comma|Lake survey|Year; water.fleas; PERCH|2003;2,5;0|2001;1,5;4|2002;NA;5",
                "time\tWater flea (g/m2)\tPerch biomass|2001\t1.5\t4|2002\t\t5|2003\t2.5\t0",
                "Species,2001,2002,2003|Water fleas,1.5,,2.5|Perch,4,5,0",
                "species,year,biomass|Water fleas,2001,1.5|Perch,2001,4|Perch,2002,5|Water fleas,2002,|"
                        + "water fleas,2003,2.5|PERCH,2003,0"
            })
    void everyShapeOfTableGivesTheSameSeries(String text) throws IOException {
        Observations read = read(text, "years", Map.of());
        assertEquals(
                List.of("Water fleas", "Perch"),
                read.series().stream().map(ObservedSeries::target).toList());
        assertArrayEquals(new double[] {2001, 2003}, read.series().getFirst().times());
        assertArrayEquals(new double[] {1.5, 2.5}, read.series().getFirst().values());
        assertArrayEquals(new double[] {4, 5, 0}, read.series().getLast().values());
        assertArrayEquals(new double[] {0, 1, 1}, read.series().getLast().shares(web()));
        assertEquals(2, read.clock().runTime(2003));
    }

    @Test
    void headingsAndSettingsDeclareIndicesCountsCatchesAndWeights() throws IOException {
        List<ObservedSeries> series = read(
                        "day,Perch CPUE,catch[Perch adult],Perch,Daphnia,Pike|3,1,2,3,4,5",
                        "days",
                        Map.of("counts", "Perch; Daphnia=0.5", "column", "Daphnia=Water fleas", "weight", "Daphnia=3"))
                .series();
        assertTrue(series.getFirst().index());
        assertEquals(Quantity.CATCH, series.get(1).quantity());
        assertArrayEquals(new double[] {0, 0.5, 0.02}, series.get(2).shares(web()));
        assertEquals(2, series.get(3).values()[0]);
        assertEquals(3, series.get(3).weights()[0]);
        assertTrue(notes.all().toString().contains("no such node or species: 'Pike'"));
    }

    @Test
    void theLongFormHasStagesMassesTypesAndWeights() throws IOException {
        List<ObservedSeries> series = read(
                        "time,species,stage,value,type,mass,weight,site|1,Perch,adult,3,count,40,2,A|"
                                + "1,Perch,,7,index,,,A",
                        "days",
                        Map.of())
                .series();
        assertEquals("Perch adult", series.getFirst().target());
        assertEquals(120, series.getFirst().values()[0]);
        assertEquals(2, series.getFirst().weights()[0]);
        assertTrue(series.getLast().index());
        assertTrue(notes.all().toString().contains("not used: site"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,Perch|2020-02-27,1|2020-03-02,2",
                "date;Perch|27.02.2020;1|2.3.2020;2",
                "date,Perch|27 Feb 2020,1|2 March 2020,2",
                "date,Perch|43888,1|43892,2",
                "date,Perch|20200227,1|20200302,2",
                "day,month,year,Perch|27,2,2020,1|2,Mar,2020,2"
            })
    void datesAreTurnedIntoTheModelsDays(String text) throws IOException {
        Observations dated = read(text, "days", Map.of());
        assertEquals(2020.1547, dated.clock().start(), 1e-4);
        assertEquals(4, dated.clock().runTime(dated.series().getFirst().times()[1]), 1e-8);
    }

    @Test
    void pointsAreInTheUnitOfTheRun() throws IOException {
        WebBuilder fed = web.toBuilder();
        fed.addLink(1, 0);
        fed.addLink(2, 0);
        IntStream.range(0, 3).forEach(node -> fed.nodeTraits().set("initial", node, node + 1));
        Trajectory run = Webs.run(Webs.plan(fed.build(), "atn", "until=1")).trajectory();
        List<Figure.Series> points = read(
                        "time,Water fleas index,Perch count,Perch adult count,Perch catch|0,70,2.12,3,1",
                        "time",
                        Map.of())
                .points(run);
        assertArrayEquals(
                new double[] {1, 10, 150},
                points.stream().mapToDouble(one -> one.y()[0]).toArray(),
                1e-9);
    }

    @Test
    void aHeadingFollowsItsNodeThroughARenameAndNeverLandsOnAnother() throws IOException {
        WebBuilder renamed = web.toBuilder();
        renamed.setIds(1, "Perch larva", "Perch");
        renamed.setIds(2, "Perch young", "Perch");
        web = renamed.build();
        assertEquals(
                "Perch young",
                read("time,Perch larva|1,2", "days", Map.of())
                        .series()
                        .getFirst()
                        .target());
        String text = "time,Perch young catch|1,2";
        assertThrows(InputException.class, () -> read(text, "days", Map.of()));
        ObservedSeries told = read(text, "days", Map.of("column", "Perch young catch=Perch adult"))
                .series()
                .getFirst();
        assertEquals("Perch adult", told.target());
        assertEquals(Quantity.CATCH, told.quantity());
    }

    @Test
    void yearsAreTurnedIntoSeasons() throws IOException {
        Observations seasons = read("year,Perch|1989,1|1992,2", "days", Map.of("timeScale", "90", "startTime", "1990"));
        assertArrayEquals(new double[] {1992}, seasons.series().getFirst().times());
        assertEquals(180, seasons.clock().runTime(1992));
        assertTrue(notes.all().toString().contains("left out: 1 of Perch"));
    }

    @Test
    void ecopathsTimeSeriesHaveDriversAndMidYearBiomasses() throws IOException {
        Observations read = read(
                "Title,Survey,Landed,F,Wind|Weight,2,1,1,1|Pool code,3,3,2,1|Type,0,6,4,2|1,5,1,0.1,1|2,,2,,1",
                "years",
                Map.of());
        ObservedSeries survey = read.series().getFirst();
        assertTrue(survey.index());
        assertEquals("Perch adult", survey.target());
        assertEquals(0.5, read.clock().runTime(survey.times()[0]));
        assertEquals(2, survey.weights()[0]);
        assertEquals(Quantity.CATCH, read.series().getLast().quantity());
        assertEquals(Driver.Kind.FISHING_MORTALITY, read.drivers().getFirst().kind());
        assertArrayEquals(
                new double[] {0.1, Double.NaN}, read.drivers().getFirst().values());
        assertTrue(notes.all().toString().contains("not used: Wind (type 2)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
                    time,Perch|1,2|2,-3 > line 3: Perch is negative
                    time,Perch|1,2|2,4|,3 > line 4: this row has values but no time
                    time,Perch|1,2|2,4|spring,3 > line 4: 'spring' is no time
                    time,Perch|1,2|2,many > line 3
                    when,Perch|1,2 > no column of times
                    time,Pirch|1,2 > nearest: Perch
                    year,day,Perch|2001,2,3 > could be the time
                    year,Perch|2001,2 > set timeScale
                    Name,a|Pool code,9|Type,0|2001,1 > line 2: column 2 has the pool code '9'
                    """)
    void badTablesAreRefusedWithPlaceAndCause(String text, String cause) {
        String message = String.valueOf(assertThrows(InputException.class, () -> read(text, "days", Map.of()))
                .getMessage());
        assertTrue(message.contains(cause), message);
    }
}
