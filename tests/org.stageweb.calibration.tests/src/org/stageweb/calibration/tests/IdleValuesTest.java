package org.stageweb.calibration.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.api.Notes;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.testing.Invocation;
import org.stageweb.testing.Places;
import org.stageweb.testing.Webs;

/** A value that has no effect is named, and only such a value. */
class IdleValuesTest {
    private static List<String> warnings(Setup setup) {
        Notes notes = new Notes();
        setup.prepare(notes);
        return notes.all().stream()
                .map(Notes.Note::text)
                .filter(text -> text.contains("has no effect"))
                .toList();
    }

    private static double[] end(Setup setup) {
        return setup.at(new double[] {1}).run().finalState();
    }

    @ParameterizedTest
    @CsvSource({
        "atn,growth_rate,flea",
        "atn,max_feeding,alga",
        "atn,carrying_capacity,fish",
        "atn,supply,alga",
        "atn,death_share,flea",
        "atn,growth_span,flea",
        "atn,assimilation_efficiency,fish",
        "bland-2019,metabolic_rate,alga",
        "fujiwara-2016,growth_rate,flea",
        "atn-temperature,growth_rate,flea"
    })
    void aTraitOnTheWrongKindOfNode(String model, String trait, String node) {
        WebBuilder web = Webs.sketch("flea>alga fish>flea");
        Setup plain = Lakes.setup(web.build(), model);
        web.nodeTraits().set(trait, web.find(node).orElseThrow(), 0.5);
        Setup typed = Lakes.setup(web.build(), model);
        assertEquals(List.of(), warnings(plain));
        assertTrue(
                warnings(typed).getFirst().startsWith(trait + " has no effect on " + node),
                warnings(typed).toString());
        assertArrayEquals(end(plain), end(typed));
    }

    @ParameterizedTest
    @CsvSource({
        "atn,invertebrateMetabolism,metabolic_rate", "atn,carryingCapacity,carrying_capacity",
        "atn,interference,consumer_interference", "atn,massRatio,body_mass",
        "bland-2019,metabolicConstantFish,metabolic_rate", "bland-2019,initialMax,initial",
        "de-roos-2021,initialDensity,initial", "fujiwara-2016,maxGrowthRate,growth_rate",
        "atn-nutrients,massRatio,body_mass"
    })
    void aParameterThatOnlyFillsWhatIsTyped(String model, String parameter, String trait) {
        Setup open = Lakes.setup(Webs.sketch("flea>alga fish>flea").build(), model);
        double other = 1.5 * open.value(parameter);
        assertEquals(List.of(), warnings(open.set(parameter, other)));
        assertFalse(Arrays.equals(end(open), end(open.set(parameter, other))));

        WebBuilder web = Webs.sketch("flea>alga fish>flea");
        List.of(0, 1, 2).forEach(node -> web.nodeTraits().set(trait, node, 0.5));
        Setup typed = Lakes.setup(web.build(), model);
        assertTrue(warnings(typed.set(parameter, other)).stream().anyMatch(text -> text.startsWith(parameter)));
        assertArrayEquals(end(typed), end(typed.set(parameter, other)));
    }

    @ParameterizedTest
    @CsvSource({"bland-2019,growthRateMean=1", "de-roos-2021,maxHalfSaturation=2", "fujiwara-2016,maxGrowthRate=0.9"})
    void aParameterOfTheDrawsHasItsEffectOnAGeneratedWeb(String paper, String setting) {
        String err = Invocation.of("simulate", Places.example(paper + ".scenario"), "--until", 0, "--set", setting)
                .succeeded()
                .err();
        assertTrue(err.lines().noneMatch(line -> line.contains("has no effect")), err);
    }
}
