package org.stageweb.ecopath.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Settings;
import org.stageweb.api.Spelling;
import org.stageweb.api.Trait;
import org.stageweb.api.table.Sheet;
import org.stageweb.ecopath.balance.Traits;

/** Reads one set of Rpath's files. As in Rpath, the model file's columns count by position. */
final class RpathReader {
    private static final int FIRST_FATE = 2 + RpathFormat.COLUMNS.size();

    private static final String SPECIES_NUMBER = "StGroupNum";

    private final FileSet set;
    private final Settings settings;
    private final Notes notes;
    private final Draft draft;
    private final Map<String, Integer> byName = new HashMap<>();
    private final List<String> fleets = new ArrayList<>();
    private final Set<String> byPosition = new LinkedHashSet<>();

    RpathReader(FileSet set, Settings settings, Notes notes) {
        this.set = set;
        this.settings = settings;
        this.notes = notes;
        draft = new Draft(set.title(), notes);
    }

    Draft read() {
        Path model = set.file(RpathFormat.MODEL).orElseThrow();
        readModel(Page.read(model, settings, notes, "Group"));
        Path diet = set.file(RpathFormat.DIET)
                .orElseThrow(() ->
                        InputException.in(model, "its diets are missing: put " + set.stem() + "_diet.csv beside it"));
        readDiets(Page.read(diet, settings, notes, "Group", "Prey", "Prey \\ predator"));
        set.file(RpathFormat.PEDIGREE).ifPresent(file -> readPedigree(Page.read(file, settings, notes, "Group")));
        Optional<Page> species =
                set.file(RpathFormat.SPECIES).map(file -> Page.read(file, settings, notes, SPECIES_NUMBER));
        Optional<Page> stanzas =
                set.file(RpathFormat.STANZAS).map(file -> Page.read(file, settings, notes, SPECIES_NUMBER));
        if (species.isPresent() && stanzas.isPresent()) {
            readStanzas(species.get(), stanzas.get());
        } else if (species.or(() -> stanzas)
                .filter(page -> !filled(page).isEmpty())
                .isPresent()) {
            throw InputException.in(
                    model,
                    "its stanzas need both " + set.stem() + "_stanza_groups.csv and " + set.stem() + "_stanzas.csv");
        }
        if (!byPosition.isEmpty()) {
            notes.warn("These names are not in the model file, so they count by position, as in Rpath: "
                    + Notes.list(byPosition) + ".");
        }
        return draft;
    }

    private void readModel(Page page) {
        List<Sheet.Line> groups = new ArrayList<>();
        List<Sheet.Line> gears = new ArrayList<>();
        for (Sheet.Line line : page.rows()) {
            String name = page.name(line, 0);
            if (page.number(line, 1) == Draft.FLEET) {
                draft.addFleet(name, line::fault);
                fleets.add(name);
                gears.add(line);
            } else {
                byName.put(name, draft.addGroup(name, page.number(line, 1), line::fault));
                groups.add(line);
            }
        }
        int[] pools = draft.pools();
        int landings = FIRST_FATE + pools.length;
        if (page.widthWithoutRemarks(notes) != landings + 2 * gears.size()) {
            throw page.header()
                    .fault("with " + Notes.count(pools.length, "pool") + " and " + Notes.count(gears.size(), "fleet")
                            + " there must be " + (landings + 2 * gears.size()) + " columns: " + FIRST_FATE
                            + ", one for each pool, and two for each fleet; there are " + page.width());
        }
        requireOrder(page);
        for (int node = 0; node < groups.size(); node++) {
            Sheet.Line line = groups.get(node);
            for (int column = 2; column < FIRST_FATE; column++) {
                draft.set(RpathFormat.COLUMNS.get(column - 2), node, page.number(line, column), line::fault);
            }
            for (int pool = 0; pool < pools.length; pool++) {
                draft.addFate(node, pools[pool], page.number(line, FIRST_FATE + pool), line::fault);
            }
            for (int fleet = 0; fleet < gears.size(); fleet++) {
                draft.addCatch(
                        fleet,
                        node,
                        page.number(line, landings + fleet),
                        page.number(line, landings + gears.size() + fleet),
                        line::fault);
            }
        }
        for (int fleet = 0; fleet < gears.size(); fleet++) {
            for (int pool = 0; pool < pools.length; pool++) {
                draft.addDiscardFate(
                        fleet, pools[pool], page.number(gears.get(fleet), FIRST_FATE + pool), gears.get(fleet)::fault);
            }
        }
    }

    /** Refuses headings that name one column or fleet but stand in the place of another. */
    private void requireOrder(Page page) {
        List<String> expected = new ArrayList<>(RpathWriter.HEADINGS);
        Arrays.stream(draft.pools()).mapToObj(draft::name).forEach(expected::add);
        expected.addAll(fleets);
        fleets.forEach(fleet -> expected.add(fleet + ".disc"));
        List<String> keys = expected.stream().map(Page::key).toList();
        for (int column = 0; column < keys.size(); column++) {
            String key = Page.key(page.heading(column));
            if (!key.equals(keys.get(column))
                    && keys.contains(key)
                    && !keys.get(column).equals(key + "disc")) {
                throw page.header()
                        .fault("Rpath's columns count by position, and " + page.heading(column) + " stands where "
                                + expected.get(column) + " belongs");
            }
        }
    }

    /** The group of a name, however R has respelled it; -1 if there is none. */
    private int find(String name) {
        if (byName.containsKey(name)) {
            return byName.get(name);
        }
        List<Integer> alike = byName.keySet().stream()
                .filter(known -> Page.key(known).equals(Page.key(name))
                        || Page.key("X" + known).equals(Page.key(name)))
                .map(byName::get)
                .toList();
        return alike.size() == 1 ? alike.getFirst() : -1;
    }

    private int group(String name, int position, Set<Integer> seen, Sheet.Line line) {
        int node = find(name);
        if (node < 0 && position >= 0 && position < draft.size() && !seen.contains(position)) {
            node = position;
            byPosition.add(name + " as " + draft.name(node));
        }
        if (node < 0) {
            throw line.fault(String.valueOf(
                    Spelling.unknown("group", name, byName.keySet()).getMessage()));
        }
        if (!seen.add(node)) {
            throw line.fault("'" + draft.name(node) + "' comes twice");
        }
        return node;
    }

    private void readDiets(Page page) {
        Set<Integer> columns = new HashSet<>();
        int[] predators = IntStream.range(1, page.widthWithoutRemarks(notes))
                .map(column -> group(page.heading(column), column - 1, columns, page.header()))
                .toArray();
        Set<Integer> rows = new HashSet<>();
        for (Sheet.Line line : page.rows()) {
            String name = page.name(line, 0);
            boolean isImport = !byName.containsKey(name) && Page.key(name).startsWith("import");
            int prey = isImport ? -1 : group(name, rows.size(), rows, line);
            for (int column = 0; column < predators.length; column++) {
                double share = page.number(line, column + 1);
                if (isImport) {
                    draft.set(Traits.IMPORT_SHARE, predators[column], share, line::fault);
                } else {
                    draft.addDiet(predators[column], prey, share, line::fault);
                }
            }
        }
        List<String> absent = IntStream.range(0, draft.size())
                .filter(node -> !rows.contains(node))
                .mapToObj(draft::name)
                .toList();
        if (!absent.isEmpty()) {
            notes.warn(
                    page.sheet().name() + " has no row for these, so nothing eats them: " + Notes.list(absent) + ".");
        }
    }

    private void readPedigree(Page page) {
        Set<Integer> rows = new HashSet<>();
        for (Sheet.Line line : page.rows()) {
            String name = page.name(line, 0);
            if (find(name) < 0 && (fleets.contains(name) || rows.size() == draft.size())
                    || fleets.contains(name) && rows.contains(find(name))) {
                continue;
            }
            int node = group(name, rows.size(), rows, line);
            for (int column = 0; column < Traits.PEDIGREE.size(); column++) {
                draft.set(Traits.PEDIGREE.get(column), node, page.number(line, column + 1), line::fault);
            }
            for (int fleet = 0; fleet < fleets.size(); fleet++) {
                draft.setOnCatch(
                        fleet, node, Traits.PEDIGREE_CATCH, page.number(line, 1 + Traits.PEDIGREE.size() + fleet));
            }
        }
    }

    /** A model without stanzas has one row of NA. */
    private static List<Sheet.Line> filled(Page page) {
        return page.rows().stream()
                .filter(line -> !Double.isNaN(page.number(line, page.required(SPECIES_NUMBER))))
                .toList();
    }

    private void readStanzas(Page species, Page stanzas) {
        List<Sheet.Line> left = new ArrayList<>(filled(stanzas));
        Set<Integer> seen = new HashSet<>();
        for (Sheet.Line line : filled(species)) {
            String name = species.name(line, species.required("StanzaGroup"));
            List<Sheet.Line> own = left.stream()
                    .filter(stanza -> stanzas.number(stanza, stanzas.required(SPECIES_NUMBER))
                            == species.number(line, species.required(SPECIES_NUMBER)))
                    .sorted(Comparator.comparingDouble(stanza -> stanzas.number(stanza, stanzas.required("First"))))
                    .toList();
            left.removeAll(own);
            double count = species.number(line, species.column("nstanzas"));
            if (own.size() < 2 || count > 0 && count != own.size()) {
                throw line.fault(name + " must have " + (count > 1 ? Numbers.text(count) : "two or more")
                        + " stanzas, but " + stanzas.sheet().name() + " gives it " + own.size());
            }
            List<Integer> nodes = own.stream()
                    .map(stanza -> group(
                            stanzas.name(stanza, groupColumn(stanzas)),
                            (int) stanzas.number(stanza, stanzas.column("GroupNum")) - 1,
                            seen,
                            stanza))
                    .toList();
            draft.addSpecies(name, nodes, line::fault);
            for (int node : nodes) {
                draft.set(Traits.GROWTH_K, node, species.number(line, species.required("VBGF_Ksp")), line::fault);
                draft.set(Traits.GROWTH_D, node, species.number(line, species.column("VBGF_d")), line::fault);
                draft.set(Traits.MATURITY_WEIGHT, node, species.number(line, species.column("Wmat")), line::fault);
                draft.set(Traits.STANZA_ACCUMULATION, node, species.number(line, species.column("BAB")), line::fault);
                draft.set(
                        Traits.RECRUITMENT_POWER, node, species.number(line, species.column("RecPower")), line::fault);
            }
            readAges(name, stanzas, own, nodes);
        }
        if (!left.isEmpty()) {
            throw left.getFirst().fault("no row of " + species.sheet().name() + " has this StGroupNum");
        }
    }

    private static int groupColumn(Page stanzas) {
        return IntStream.range(0, stanzas.width())
                .filter(column -> Page.key(stanzas.heading(column)).equals("group"))
                .findFirst()
                .orElseThrow(() -> stanzas.header().fault("the column Group is missing"));
    }

    private void readAges(String species, Page page, List<Sheet.Line> lines, List<Integer> nodes) {
        List<Integer> leaders = new ArrayList<>();
        double next = 0;
        for (int stanza = 0; stanza < nodes.size(); stanza++) {
            Sheet.Line line = lines.get(stanza);
            int node = nodes.get(stanza);
            if (page.number(line, page.required("First")) != next) {
                throw line.fault(
                        "the stanzas of " + species + " must cover the months from 0 without gap or overlap, so"
                                + " First must be " + Numbers.text(next) + " here");
            }
            draft.set(Traits.FIRST_MONTH, node, next, line::fault);
            next = page.number(line, page.required("Last")) + 1;
            double mortality = page.number(line, page.required("Z"));
            draft.set(
                    Traits.STANZA_MORTALITY,
                    node,
                    mortality == draft.value(Traits.PB, node) ? Double.NaN : mortality,
                    line::fault);
            if (Set.of("true", "t", "1", "yes", "wahr", "vrai")
                    .contains(Page.key(page.name(line, page.required("Leading"))))) {
                leaders.add(node);
            }
        }
        if (leaders.isEmpty()) {
            leaders.add(nodes.reversed().stream()
                    .filter(node -> draft.value(Trait.BIOMASS, node) > 0)
                    .findFirst()
                    .orElse(nodes.getLast()));
            notes.warn("No stanza of " + species + " is Leading, so " + draft.name(leaders.getFirst()) + " leads.");
        }
        if (leaders.size() > 1) {
            throw lines.getFirst()
                    .fault("one stanza of " + species + " must have Leading TRUE, but " + leaders.size() + " have");
        }
        draft.lead(Trait.BIOMASS, nodes, leaders.getFirst());
        draft.lead(Traits.QB, nodes, leaders.getFirst());
    }
}
