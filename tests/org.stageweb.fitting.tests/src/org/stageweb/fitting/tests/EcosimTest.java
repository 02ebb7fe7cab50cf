package org.stageweb.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stageweb.fitting.tests.Site.number;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stageweb.testing.Csv;
import org.stageweb.testing.Places;

/** Both studies on an Ecopath model. */
class EcosimTest {
    private static final Path SOUND = Places.example("sound.foodweb");

    private final Site site;

    EcosimTest(@TempDir Path folder) {
        site = new Site(folder);
    }

    @Test
    void aVulnerabilityAndAnomaliesAreFoundUnderTheTablesDrivers() {
        double[] effort = {1, 2, 3, 0.5};
        Csv truth = Site.simulate(
                SOUND,
                "--model ecosim --until 4 --every 0.5 --set vulnerability[Cod~adult>*]=5",
                "--event e=forcing --set e.forced=effort --set e.targets=Trawl --set e.times=0;1;2;3 --set e.values=1;2;3;0.5",
                "--event p=forcing --set p.forced=production --set p.times=0;2 --set p.values=1.2;0.9");
        StringBuilder table = new StringBuilder("Name,Trawling,Cod,Shrimp,Algae|Pool code,1,4,7,10|Type,3,0,1,1");
        for (int year = 0; year < effort.length; year++) {
            table.append("|" + (1990 + year) + "," + effort[year] + "," + 40 * truth.numbers("Cod adult")[2 * year + 1]
                    + "," + truth.numbers("Shrimp")[2 * year + 1] + "," + truth.numbers("Phytoplankton")[2 * year + 1]);
        }
        site.answer(
                "fit",
                SOUND,
                "--model ecosim --observed",
                site.write("series.csv", table.toString()),
                "--free vulnerability[Cod~adult>*] --anomalies 2 --starts 2");
        assertArrayEquals(new double[] {5, 1.2, 0.9}, site.table("estimates").numbers("value"), 1e-3);
        assertEquals("ln(x-1)", site.table("estimates").texts("scale").getFirst());
        Path fitted = site.result("fitted.scenario");
        Path draws = site.result("draws.csv");
        assertEquals(
                truth.numbers("Cod adult")[7],
                Site.simulate(fitted, "--every 0.5").numbers("Cod adult")[7],
                1e-5);

        // Fitted again from its own scenario, it has each driver and anomaly once.
        JsonObject again = site.answer("fit", fitted, "--free vulnerability[Cod~adult>*] --anomalies 2 --starts 1");
        assertEquals(5, number(again, "estimates", "vulnerability[Cod adult>*]", "value"), 1e-3);
        assertEquals(8, number(site.answer("sensitivity", fitted, "--samples 8 --draws", draws), "kept"));
    }

    @Test
    void thePedigreeVariesWhatWasGivenAndNotWhatTheBalanceEstimates() {
        JsonObject answer = site.answer(
                "sensitivity", SOUND, "--model ecosim --until 2 --pedigree --vary PB[Seals]=1% --samples 20");
        List<String> varied = site.table("inputs").texts("address");
        assertTrue(
                varied.containsAll(List.of("biomass[Seals]", "QB[Gannets]", "diet_share[Zooplankton>Phytoplankton]")),
                varied.toString());
        assertFalse(varied.contains("biomass[Cod juvenile]"));
        assertEquals(20, number(answer, "kept") + number(answer, "failed"));
        Csv bands = site.table("bands");
        assertTrue(bands.numbers("high")[0] > 1.1 * bands.numbers("low")[0]);
    }
}
