package org.stageweb.ecopath.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.stageweb.api.Notes;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.format.Format;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Traits;

/** A model as the EcoBase repository hands it out. */
public final class EcoBaseFormat implements Format {
    @Override
    public String description() {
        return "An Ecopath model from the EcoBase repository, as XML.";
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        return Element.opens(source, "EcoBaseModel") ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Web read(Path source, Settings settings, Notes notes) {
        return new Reader(source, Element.read(source, settings, notes), notes)
                .read()
                .build(source);
    }

    private static final class Reader {
        private final Path file;
        private final Element root;
        private final Notes notes;
        private final Draft draft;
        private final Map<Double, Integer> groups = new HashMap<>();
        private final List<EweRow> rows = new ArrayList<>();

        Reader(Path file, Element root, Notes notes) {
            this.file = file;
            this.root = root;
            this.notes = notes;
            List<EweRow> about = rows(root, "model_descr");
            String title = about.isEmpty() ? "" : about.getFirst().text("model_name");
            draft = new Draft(
                    title.isEmpty() ? String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "") : title, notes);
            about.stream()
                    .map(row -> row.text("currency_units"))
                    .filter(unit -> !unit.isEmpty())
                    .forEach(unit -> draft.properties()
                            .put(Web.BIOMASS_UNIT, unit.equalsIgnoreCase("WetWeight") ? "t/km²" : unit));
        }

        private List<EweRow> rows(Element parent, String... path) {
            return parent.all(path).stream().map(element -> element.row(file)).toList();
        }

        Draft read() {
            List<Element> elements = root.all("group_descr", "group").stream()
                    .sorted(Comparator.comparingDouble(group -> group.row(file).number("group_seq")))
                    .toList();
            elements.forEach(group -> readGroup(group.row(file)));
            for (int node = 0; node < elements.size(); node++) {
                for (EweRow diet : rows(elements.get(node), "diet_descr", "diet")) {
                    int prey = diet.referent("prey_seq", groups);
                    draft.addDiet(node, prey, draft.isPool(node) ? 0 : diet.amount("proportion"), diet);
                    if (draft.isPool(prey)) {
                        draft.addFate(node, prey, diet.amount("detritus_fate"), diet);
                    }
                }
            }
            root.all("fleet_descr", "fleet").forEach(this::readFleet);
            root.all("stanza_descr", "stanza").forEach(this::readSpecies);
            List<String> rest = root.children().stream()
                    .filter(part ->
                            !part.children().isEmpty() && !part.name().matches("(model|group|fleet|stanza)_descr"))
                    .map(Element::name)
                    .toList();
            if (!rest.isEmpty()) {
                notes.warn("These parts of the file are not read: " + Notes.list(rest) + ".");
            }
            return draft;
        }

        /** EcoBase fills in the estimates too, and flags the inputs. */
        private static double input(EweRow row, String column, String flag) {
            return row.text(flag).matches("(?i)false|0") ? Double.NaN : row.amount(column);
        }

        private void readGroup(EweRow row) {
            int node = draft.addGroup(row.text("group_name"), row.number("pp"), row);
            groups.put(row.number("group_seq"), node);
            rows.add(row);
            double efficiency = draft.isPool(node) ? Double.NaN : input(row, "ee", "ee_input");
            double biomass = input(row, "biomass", "b_hab_area_input");
            draft.set(Trait.BIOMASS, node, Double.isNaN(efficiency) ? row.amount("biomass") : biomass, row);
            if (draft.isPool(node)) {
                draft.set(Traits.IMPORT, node, row.amount("detritus_import"), row);
                return;
            }
            draft.set(Traits.EE, node, efficiency, row);
            double pb = input(row, "pb", "pb_input");
            double qb = draft.isProducer(node) ? Double.NaN : input(row, "qb", "qb_input");
            double pq = draft.isProducer(node) || pb + qb >= 0 ? Double.NaN : input(row, "ge", "ge_input");
            boolean follows = qb * pq > 0 || biomass + efficiency >= 0;
            draft.set(Traits.PB, node, follows ? pb : row.amount("pb"), row);
            if (!draft.isProducer(node)) {
                draft.set(Traits.QB, node, pq > 0 ? qb : row.amount("qb"), row);
                draft.set(Traits.PQ, node, pq, row);
                draft.set(Traits.UNASSIMILATED, node, row.amount("gs"), row);
                draft.set(Traits.IMPORT_SHARE, node, row.amount("diet_imp"), row);
            }
            draft.set(Traits.IMMIGRATION, node, row.amount("immigration"), row);
            draft.setRateOrAmount(
                    Traits.ACCUMULATION_RATE,
                    row.number("biomass_accum_rate"),
                    Traits.ACCUMULATION,
                    row.number("biomass_accum"),
                    node,
                    row);
            draft.setRateOrAmount(
                    Traits.EMIGRATION_RATE,
                    row.amount("emigration_rate"),
                    Traits.EMIGRATION,
                    row.amount("emigration"),
                    node,
                    row);
        }

        private void readFleet(Element element) {
            int fleet = draft.addFleet(element.row(file).text("fleet_name"), element.row(file));
            List<EweRow> catches = rows(element, "catch_descr", "catch").stream()
                    .sorted(Comparator.comparing(row -> !row.text("catch_type").matches("(?i)total landings|discards")))
                    .toList();
            for (EweRow row : catches) {
                int node = row.referent("group_seq", groups);
                double value = row.amount("catch_value");
                switch (row.text("catch_type").toLowerCase(Locale.ROOT)) {
                    case "total landings" -> draft.addCatch(fleet, node, value, 0, row);
                    case "discards" -> draft.addCatch(fleet, node, 0, value, row);
                    case "prop mort" -> draft.setOnCatch(fleet, node, Traits.DISCARD_MORTALITY, value);
                    case "market" -> draft.setOnCatch(fleet, node, "price", value);
                    default -> notes.warn("Catches of the type '" + row.text("catch_type") + "' are not read.");
                }
            }
            Map<Double, Integer> pools = new HashMap<>();
            Arrays.stream(draft.pools()).forEach(node -> pools.put(pools.size() + 1.0, node));
            for (EweRow row : rows(element, "discard_fate_descr", "discard_fate")) {
                draft.addDiscardFate(fleet, row.referent("group_seq", pools), row.amount("amount"), row);
            }
        }

        private void readSpecies(Element element) {
            EweRow species = element.row(file);
            List<EweRow> stages = rows(element, "lifestage_descr", "lifestage").stream()
                    .sorted(Comparator.comparingDouble(row -> row.number("start_age")))
                    .toList();
            if (stages.size() < 2) {
                notes.assume(species.text("stanza_name") + " has fewer than two stanzas, so it has no ages.");
                return;
            }
            List<Integer> nodes = stages.stream()
                    .map(row -> row.referent("group_seq", groups))
                    .toList();
            draft.addSpecies(species.text("stanza_name"), nodes, species);
            double growth = nodes.reversed().stream()
                    .mapToDouble(node -> rows.get(node).amount("vbk"))
                    .filter(k -> k > 0)
                    .findFirst()
                    .orElse(Double.NaN);
            for (int stage = 0; stage < nodes.size(); stage++) {
                int node = nodes.get(stage);
                EweRow row = stages.get(stage);
                draft.set(Traits.FIRST_MONTH, node, row.number("start_age"), row);
                draft.set(
                        Traits.PB,
                        node,
                        rows.get(node).amount("pb") > 0 ? rows.get(node).amount("pb") : row.amount("z"),
                        row);
                draft.set(Traits.GROWTH_K, node, growth, row);
                draft.set(Traits.MATURITY_WEIGHT, node, species.amount("w_mat_w_inf"), species);
                draft.set(Traits.STANZA_ACCUMULATION, node, species.number("bab_split"), species);
                draft.set(Traits.RECRUITMENT_POWER, node, species.amount("rec_power"), species);
            }
            draft.leadByPlace(nodes, species.number("leading_b"), species.number("leading_qb"));
        }
    }
}
