package org.stageweb.ecopath.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Spelling;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Traits;
import org.stageweb.ecopath.ecosim.EcosimTraits;

/** Turns the tables of an EwE database into a model. Columns vary with the version, and ids are not the order. */
final class EweReader {
    /** The tables from which values are taken. */
    static final List<String> ESSENTIAL = List.of(
            "EcopathGroup",
            "EcopathDietComp",
            "EcopathFleet",
            "EcopathCatch",
            "EcopathDiscardFate",
            "Stanza",
            "StanzaLifeStage",
            "EcopathGroupPedigree",
            "EcosimScenarioGroup",
            "EcosimScenarioForcingMatrix");

    /** By table, what its rows are, for those that are only named. */
    private static final Map<String, String> LEFT_OUT = new TreeMap<>(Map.of(
            "EcosimShapeMediation", "mediation function",
            "EcosimScenarioPredPreyShape", "applied forcing or mediation function",
            "EcosimShapeEggProd", "egg production function",
            "EcosimTimeSeriesDataset", "time series dataset",
            "EcospaceScenario", "Ecospace scenario",
            "EcotracerScenario", "Ecotracer scenario",
            "EcopathTaxon", "taxon record"));

    static final List<String> TABLES = Stream.of(
                    ESSENTIAL,
                    LEFT_OUT.keySet(),
                    List.of("EcopathModel", "Pedigree", "EcosimScenario", "EcosimShapeFishRate"))
            .flatMap(Collection::stream)
            .toList();

    private static final Map<String, Trait> PEDIGREE = Map.of(
            "BiomassAreaInput",
            Traits.PEDIGREE_BIOMASS,
            "Biomass",
            Traits.PEDIGREE_BIOMASS,
            "PBInput",
            Traits.PEDIGREE_PB,
            "QBInput",
            Traits.PEDIGREE_QB,
            "DietComp",
            Traits.PEDIGREE_DIET);

    /** EwE's codes for wet weight and for years. */
    private static final int WET_WEIGHT = 5;

    private static final int YEARS = 1;
    private static final double USUAL_VULNERABILITY = 2;
    private static final double LEAST_VULNERABILITY = 1.0001;

    private final Path file;
    private final Map<String, List<EweRow>> tables;
    private final Notes notes;
    private final Draft draft;
    private final Map<Double, Integer> groups = new HashMap<>();
    private final Map<Double, Integer> fleets = new HashMap<>();
    private final Map<Integer, EweRow> rowOfGroup = new HashMap<>();
    private final Map<List<Integer>, Integer> links = new HashMap<>();

    private int raised;

    EweReader(Path file, Map<String, List<EweRow>> tables, Notes notes) {
        this.file = file;
        this.tables = tables;
        this.notes = notes;
        String title = table("EcopathModel").stream()
                .map(row -> row.text("Name"))
                .findFirst()
                .orElse("");
        draft = new Draft(
                title.isEmpty() ? String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "") : title, notes);
    }

    private List<EweRow> table(String name) {
        return tables.getOrDefault(name, List.of());
    }

    private List<EweRow> inSequence(String name) {
        return table(name).stream()
                .sorted(Comparator.comparingDouble(row -> row.number("Sequence")))
                .toList();
    }

    Draft read(String scenario) {
        if (!tables.containsKey("EcopathGroup")) {
            throw InputException.in(
                    file, "this database has no table EcopathGroup. If it is from EwE 5, open and save it in EwE 6");
        }
        table("EcopathModel").forEach(this::readUnits);
        inSequence("EcopathGroup").forEach(this::readGroup);
        for (EweRow row : table("EcopathDietComp")) {
            if (row.amount("Diet") > 0 || row.amount("DetritusFate") > 0) {
                int predator = row.referent("PredID", groups);
                int prey = row.referent("PreyID", groups);
                // EwE keeps the make-up of a pool's inflow, which it works out itself, as the pool's diet.
                if (!draft.isPool(predator)) {
                    links.put(List.of(predator, prey), draft.addDiet(predator, prey, row.amount("Diet"), row));
                }
                if (draft.isPool(prey)) {
                    draft.addFate(predator, prey, row.amount("DetritusFate"), row);
                }
            }
        }
        readFleets();
        table("Stanza").forEach(this::readSpecies);
        readPedigree();
        readScenario(scenario);
        nameTheRest();
        return draft;
    }

    private void readUnits(EweRow model) {
        String unit = model.number("UnitCurrency") == WET_WEIGHT ? "t/km²" : model.text("UnitCurrencyCustom");
        if (!unit.isBlank() && Numbers.parse(unit).isEmpty()) {
            draft.properties().put(Web.BIOMASS_UNIT, unit);
        }
        if (model.number("UnitTime") > YEARS) {
            notes.warn("The model's unit of time is not EwE's usual one, yet its rates are taken to be per year.");
        }
        if (model.number("FirstYear") > 0) {
            draft.properties().put("baseYear", model.text("FirstYear"));
        }
    }

    private void readGroup(EweRow row) {
        int node = draft.addGroup(row.text("GroupName"), row.number("Type"), row);
        groups.put(row.number("GroupID"), node);
        rowOfGroup.put(node, row);
        draft.set(Trait.BIOMASS, node, row.amount("Biomass"), row);
        if (draft.isPool(node)) {
            draft.set(Traits.IMPORT, node, row.amount("DtImports"), row);
            return;
        }
        draft.set(Traits.PB, node, row.amount("ProdBiom"), row);
        double efficiency = row.amount("EcoEfficiency");
        draft.set(
                Traits.EE,
                node,
                Double.isNaN(efficiency) && row.amount("OtherMort") > 0 ? 1 - row.amount("OtherMort") : efficiency,
                row);
        if (!draft.isProducer(node)) {
            draft.set(Traits.QB, node, row.amount("ConsBiom"), row);
            draft.set(Traits.PQ, node, row.amount("ProdCons"), row);
            draft.set(Traits.UNASSIMILATED, node, row.amount("Unassim"), row);
            draft.set(Traits.IMPORT_SHARE, node, row.amount("ImpVar"), row);
        }
        draft.set(Traits.IMMIGRATION, node, row.amount("Immigration"), row);
        draft.setRateOrAmount(
                Traits.ACCUMULATION_RATE,
                row.number("BiomAccRate"),
                Traits.ACCUMULATION,
                row.number("BiomAcc"),
                node,
                row);
        draft.setRateOrAmount(
                Traits.EMIGRATION_RATE, row.amount("EmigRate"), Traits.EMIGRATION, row.amount("Emigration"), node, row);
    }

    private void readFleets() {
        inSequence("EcopathFleet")
                .forEach(row -> fleets.put(row.number("FleetID"), draft.addFleet(row.text("FleetName"), row)));
        for (EweRow row : table("EcopathCatch")) {
            if (row.amount("Landing") > 0 || row.amount("Discards") > 0) {
                int fleet = row.referent("FleetID", fleets);
                int node = row.referent("GroupID", groups);
                draft.addCatch(fleet, node, row.amount("Landing"), row.amount("Discards"), row);
                draft.setOnCatch(fleet, node, Traits.DISCARD_MORTALITY, row.amount("DiscardMortality"));
                draft.setOnCatch(fleet, node, "price", row.amount("Price") == 1 ? Double.NaN : row.amount("Price"));
            }
        }
        for (EweRow row : table("EcopathDiscardFate")) {
            if (row.amount("DiscardFate") > 0) {
                draft.addDiscardFate(
                        row.referent("FleetID", fleets),
                        row.referent("GroupID", groups),
                        row.amount("DiscardFate"),
                        row);
            }
        }
    }

    private void readSpecies(EweRow species) {
        List<EweRow> stages = table("StanzaLifeStage").stream()
                .filter(row -> row.number("StanzaID") == species.number("StanzaID"))
                .sorted(Comparator.comparingDouble(row -> row.number("AgeStart")))
                .toList();
        if (stages.size() < 2) {
            notes.assume(species.text("StanzaName") + " has fewer than two stanzas, so it has no ages.");
            return;
        }
        List<Integer> nodes =
                stages.stream().map(row -> row.referent("GroupID", groups)).toList();
        draft.addSpecies(species.text("StanzaName"), nodes, species);
        double growth = nodes.reversed().stream()
                .mapToDouble(node -> rowOfGroup.getOrDefault(node, species).amount("vbK"))
                .filter(k -> k > 0)
                .findFirst()
                .orElse(Double.NaN);
        for (int stage = 0; stage < nodes.size(); stage++) {
            int node = nodes.get(stage);
            EweRow row = stages.get(stage);
            draft.set(Traits.FIRST_MONTH, node, row.number("AgeStart"), row);
            if (!(draft.value(Traits.PB, node) > 0)) {
                draft.set(Traits.PB, node, row.amount("Mortality"), row);
            }
            draft.set(Traits.GROWTH_K, node, growth, row);
            draft.set(Traits.MATURITY_WEIGHT, node, species.amount("WmatWinf"), species);
            draft.set(Traits.STANZA_ACCUMULATION, node, species.number("BABsplit"), species);
            draft.set(Traits.RECRUITMENT_POWER, node, species.amount("RecPower"), species);
        }
        draft.leadByPlace(nodes, species.number("LeadingLifeStage"), species.number("LeadingCB"));
    }

    /** EwE gives a level's confidence interval in percent. */
    private void readPedigree() {
        Map<Double, Double> levels = new HashMap<>();
        table("Pedigree").forEach(row -> levels.put(row.number("LevelID"), row.amount("Confidence")));
        for (EweRow row : table("EcopathGroupPedigree")) {
            Integer node = groups.get(row.number("GroupID"));
            double range = (row.amount("Confidence") > 0
                            ? row.amount("Confidence")
                            : levels.getOrDefault(row.number("LevelID"), Double.NaN))
                    / 100;
            Trait trait = PEDIGREE.get(row.text("VarName"));
            if (node != null && trait != null) {
                draft.set(trait, node, range, row);
            } else if (node != null && row.text("VarName").equals("TCatchInput")) {
                fleets.values().forEach(fleet -> draft.setOnCatch(fleet, node, Traits.PEDIGREE_CATCH, range));
            }
        }
    }

    private void readScenario(String wanted) {
        List<EweRow> scenarios = table("EcosimScenario");
        List<String> names =
                scenarios.stream().map(row -> row.text("ScenarioName")).toList();
        if (wanted.equalsIgnoreCase("none") || scenarios.isEmpty() && wanted.isEmpty()) {
            return;
        }
        EweRow scenario = scenarios.stream()
                .filter(row -> wanted.isEmpty() || row.text("ScenarioName").equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(
                        () -> Spelling.unknown("Ecosim scenario", wanted, names).within(file.toString()));
        Predicate<EweRow> own = row -> row.number("ScenarioID") == scenario.number("ScenarioID");
        Map<Double, Integer> nodes = new HashMap<>();
        for (EweRow row : table("EcosimScenarioGroup").stream().filter(own).toList()) {
            Integer node = groups.get(row.number("EcopathGroupID"));
            double most = row.amount("Pbmaxs");
            if (node != null) {
                nodes.put(row.number("GroupID"), node);
                // At low biomass the arena's PB is V / (V - 1) times its base, and EwE stores that multiple.
                if (draft.isProducer(node) && most > 1 && most != USUAL_VULNERABILITY) {
                    draft.set(EcosimTraits.OUTSIDE_VULNERABILITY, node, most / (most - 1), row);
                }
            }
        }
        table("EcosimScenarioForcingMatrix").stream().filter(own).forEach(row -> readVulnerability(row, nodes));
        notes.assume(
                "The vulnerabilities are those of the Ecosim scenario '" + scenario.text("ScenarioName") + "'"
                        + (names.size() > 1 && wanted.isEmpty()
                                ? "; --ecosim-scenario chooses among " + Notes.list(names)
                                : "")
                        + ". Its feeding times, handling, switching and nutrients are left out, since EwE's equations for them differ.");
        if (raised > 0) {
            notes.assume("That scenario gives " + Notes.count(raised, "link")
                    + " a vulnerability of 1 or less, read as " + LEAST_VULNERABILITY
                    + ": predators cannot raise those death rates. With --ecosim-scenario none all are 2.");
        }
    }

    private void readVulnerability(EweRow row, Map<Double, Integer> nodes) {
        int link = links.getOrDefault(
                List.of(nodes.getOrDefault(row.number("PredID"), -1), nodes.getOrDefault(row.number("PreyID"), -1)),
                -1);
        double vulnerability = row.amount("vulnerability");
        if (link >= 0 && vulnerability > 0 && vulnerability != USUAL_VULNERABILITY) {
            draft.setOnLink(EcosimTraits.VULNERABILITY, link, vulnerability > 1 ? vulnerability : LEAST_VULNERABILITY);
            raised += vulnerability > 1 ? 0 : 1;
        }
    }

    private void nameTheRest() {
        List<String> rest = new ArrayList<>();
        LEFT_OUT.forEach((name, what) -> {
            if (!table(name).isEmpty()) {
                rest.add(Notes.count(table(name).size(), what));
            }
        });
        long sketched = table("EcosimShapeFishRate").stream()
                .filter(row -> row.text("zScale").chars().anyMatch(c -> c != '1' && c != ' '))
                .count();
        if (sketched > 0) {
            rest.add(Notes.count(sketched, "effort curve"));
        }
        if (!rest.isEmpty()) {
            notes.warn("These parts of the file are not read: " + String.join(", ", rest) + ".");
        }
    }
}
