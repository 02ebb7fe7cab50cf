package org.stageweb.sirius.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stageweb.sirius.design.Host;
import org.stageweb.sirius.design.Representation;
import org.w3c.dom.Element;

class SpecificationTest {
    private static String text() throws IOException {
        try (InputStream in = Host.class.getResourceAsStream("/description/stageweb.odesign")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void allThatItNamesExistsAndEveryServiceIsUsed() throws Exception {
        assertEquals(List.of(), new Specification(text()).faults());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            services.LinkTools      | services.LinkTool        | no class org.stageweb.sirius.design.services.LinkTool
            self.addProducer()      | self.addPlant()          | no service addPlant
            .reverseLink()          | .resource                | unused service reverseLink
            .splitInto(2)           | .splitInto(2, 3)         | wrong number of arguments for splitInto
            feature:growsInto       | feature:becomes          | no feature becomes
            element.consumer        | element.eater            | no feature eater
            "foodweb::Species"      | "foodweb::Taxon"         | no type foodweb::Taxon
            (foodweb::FeedingLink)  | (scenario::FeedingLink)  | no type scenario::FeedingLink
            urn:stageweb:scenario:2 | urn:stageweb:scenario:9  | no package urn:stageweb:scenario:9#/
            icons/run.svg           | icons/go.svg             | no icon /org.stageweb.sirius.design/icons/go.svg
            xmi:id="rename"         | xmi:id="name"            | no element rename
            xmi:id="quiet"          | xmi:id="grey"            | no element quiet
            xmi:id="frame"          | xmi:id="node"            | doubled id node
            """)
    void aBrokenCopyIsFoundOut(String sound, String broken, String fault) throws Exception {
        List<String> faults = new Specification(text().replace(sound, broken)).faults();
        assertTrue(faults.contains(fault), faults::toString);
    }

    @Test
    void itHoldsTheRepresentationsThatTheHostKnows() throws Exception {
        assertEquals(
                Stream.of(Representation.values()).map(Representation::id).toList(),
                new Specification(text())
                        .elements("ownedRepresentations").stream()
                                .map(each -> each.getAttribute("name"))
                                .toList());
    }

    @Test
    void everyPaletteToolHasAnIconAndATooltip() throws Exception {
        List<Element> tools = new Specification(text())
                .elements("ownedTools").stream()
                        .filter(tool -> tool.getAttribute("xsi:type").matches(".*(Creation|:Tool)Description"))
                        .toList();
        assertFalse(tools.isEmpty());
        for (Element tool : tools) {
            assertTrue(tool.hasAttribute("iconPath") && tool.hasAttribute("documentation"), tool.getAttribute("name"));
        }
    }
}
