package org.stageweb.sirius.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stageweb.edit.Values;
import org.stageweb.edit.sheet.PropertySheet;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.foodweb.TraitValue;
import org.stageweb.sirius.design.OpenWeb;
import org.stageweb.sirius.design.services.NodeTools;
import org.stageweb.sirius.design.services.TableServices;

class TablesTest extends OnTheLake {
    private final TableServices tables = new TableServices();

    private TraitValue column(String title) {
        return tables.traitColumns(lake).stream()
                .filter(column -> column.getName().equals(title))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aDietCellLinksWeighsAndUnlinks() {
        assertFalse(tables.eaters(lake).contains(node("Diatoms")));
        tables.setDiet(node("Perch adult"), node("Diatoms"), "x");
        assertEquals("1", tables.weightText(link("Perch adult", "Diatoms").orElseThrow()));
        tables.setDiet(node("Perch adult"), node("Diatoms"), "2.5");
        assertEquals("2.5", tables.weightText(link("Perch adult", "Diatoms").orElseThrow()));
        assertRefused("not 'lots'", () -> tables.setDiet(node("Perch adult"), node("Diatoms"), "lots"));
        tables.setDiet(node("Perch adult"), node("Diatoms"), "");
        assertTrue(link("Perch adult", "Diatoms").isEmpty());
    }

    @Test
    void aTraitIsTypedOrDerived() {
        Stage rotifers = node("Rotifers");
        TraitValue mass = column("body_mass");
        assertRefused("body_mass must be", () -> tables.setTrait(rotifers, mass, "-3"));
        tables.setTrait(rotifers, mass, "0.5");
        assertEquals("0.5", tables.traitText(rotifers, mass));
        assertFalse(tables.derivedColumns(rotifers).contains(mass));
        tables.setTrait(rotifers, mass, "");
        assertTrue(tables.derivedColumns(rotifers).contains(mass));
        assertTrue(Double.parseDouble(tables.traitText(rotifers, mass)) > 0);
    }

    @Test
    void thePropertiesOfADeletedNodeAreBlank() {
        OpenWeb web = OpenWeb.of(lake);
        PropertySheet sheet = new PropertySheet(web, web.appraisal(), List.of(node("Pike")));
        assertEquals("Pike", sheet.cell(1, PropertySheet.VALUE).text());
        new NodeTools().delete(node("Pike"));
        assertEquals("", sheet.cell(1, PropertySheet.VALUE).text());
    }

    @Test
    void theColumnsFollowTheWeb() {
        TraitValue mass = column("body_mass");
        Values.put(node("Diatoms").getTraits(), "habitat", "pelagic");
        assertEquals("pelagic", tables.traitText(node("Diatoms"), column("habitat")));
        assertSame(mass, column("body_mass"));
    }
}
