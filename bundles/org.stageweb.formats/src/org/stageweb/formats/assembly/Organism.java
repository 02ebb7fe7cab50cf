package org.stageweb.formats.assembly;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Role;
import org.stageweb.formats.table.DataTable;
import org.stageweb.formats.table.Header;
import org.stageweb.formats.table.Row;
import org.stageweb.formats.text.Words;

/** What someone else's file says about the kind of one node, gathered from all its columns. */
final class Organism {
    /** The columns whose words tell the kind, most telling first. */
    static final List<String> TELLING_COLUMNS = List.of(
            "metabolictype",
            "metabolictypes",
            "mettype",
            "mettypes",
            "metaboliccategory",
            "role",
            "category",
            "morpho",
            "lifestylestage",
            "lifestyle",
            "feeding",
            "consumerstrategystage",
            "organismalgroup",
            "functionalgroup",
            "orgtype",
            "organismtype",
            "taxongroup",
            "trophicgroup",
            "guild",
            "group",
            "fg",
            "trophiccategory",
            "trophictype",
            "type",
            "nodetype",
            "status",
            "compartmentclass",
            "class",
            "superclass",
            "subphylum",
            "phylum",
            "kingdom");

    /** Ecopath's codes for the type of a group. */
    private static final Map<String, String> ECOPATH_TYPES =
            Map.of("0", "consumer", "1", "producer", "2", "detritus", "3", "fleet");

    private static final String RESPIRATION = "respiration";
    /** The classes of the flow networks that were converted from SCOR for Pajek, and from there for igraph. */
    private static final Map<String, String> FLOW_CLASSES = Map.of(
            "1", "living", "2", "non-living", "3", ForeignTables.OUTSIDE, "4", ForeignTables.OUTSIDE, "5", RESPIRATION);

    private String animalType = "";
    private String lifestyle = "";
    private boolean producer;
    private boolean consumer;
    private boolean nonFeeding;
    private boolean outside;
    private boolean living;
    private boolean respiration;

    /** Takes in the telling cells of a row. */
    void learn(Header header, Row row) {
        learn(flowClass(row.cell(header.find("eco", "ecotype", "ecotypes"))));
        String alive = Words.spelling(row.cell(header.find("isalive", "alive", "living", "isliving")));
        learn(alive.matches("1|true|yes") ? "living" : alive.matches("0|false|no") ? "non-living" : "");
        boolean ecopath = header.has("pb", "qb", "ee");
        for (String heading : TELLING_COLUMNS) {
            String word = DataTable.text(row, header.find(heading));
            if (ecopath && "type".equals(heading)) {
                learn(ECOPATH_TYPES.getOrDefault(Words.spelling(word), word));
            } else if (!word.isEmpty()) {
                learn("morpho".equals(heading) && "B".equalsIgnoreCase(word) ? "basal" : word);
            }
        }
    }

    private void learn(String word) {
        if (word.isEmpty()) {
            return;
        }
        String key = Words.key(word);
        Biology.metabolicType(word)
                .or(() -> Optional.of(Biology.VERTEBRATE).filter(_ -> "chordata".equals(key)))
                .ifPresent(type -> {
                    if (Biology.PRODUCER.equals(type)) {
                        producer = true;
                    } else if (animalType.isEmpty()) {
                        animalType = type;
                    }
                });
        if (lifestyle.isEmpty()) {
            lifestyle = Biology.lifestyle(word).orElse("");
        }
        consumer |= Biology.showsConsumer(word);
        living |= "living".equals(key);
        nonFeeding |= "nonfeeding".equals(key);
        respiration |= RESPIRATION.equals(key);
        outside |= respiration || "fleet".equals(key) || ForeignTables.OUTSIDE.equals(key);
    }

    /** Whether it is no part of the community: a fleet, or a source or sink of flows. */
    boolean isOutside() {
        return outside;
    }

    boolean isRespiration() {
        return respiration;
    }

    /** The word for a class of a flow network; empty for an unknown one. */
    static String flowClass(String number) {
        return FLOW_CLASSES.getOrDefault(Words.spelling(number), "");
    }

    boolean isDead() {
        return Biology.DETRITUS.equals(lifestyle);
    }

    /** Whether the file calls it a producer. */
    boolean isProducer() {
        return producer && !nonFeeding && !isDead();
    }

    /** Gives a node its role, metabolic type and lifestyle. One that eats is never declared a producer or a pool. */
    void describe(Draft draft, int node, boolean eats, boolean deadMatter) {
        boolean dead = isDead() || deadMatter && !eats;
        draft.setNodeTrait(Trait.LIFESTYLE.name(), node, dead ? Biology.DETRITUS : lifestyle);
        if (dead && !eats) {
            draft.declareDetritus(node);
        } else if (isProducer() && !eats) {
            draft.declareRole(node, Role.PRODUCER);
            draft.setNodeTrait(Trait.METABOLIC_TYPE.name(), node, Biology.PRODUCER);
        } else if (!dead && livesOnOthers()) {
            draft.declareRole(node, Role.CONSUMER);
            draft.setNodeTrait(Trait.METABOLIC_TYPE.name(), node, animalType);
        }
    }

    private boolean livesOnOthers() {
        return consumer || nonFeeding || !animalType.isEmpty() || Biology.PARASITE.equals(lifestyle);
    }

    /** Whether the file shows it to be alive, whatever its name. Files often class detritus as basal or not feeding. */
    boolean isAlive() {
        return living || consumer && !nonFeeding || Biology.PARASITE.equals(lifestyle);
    }
}
