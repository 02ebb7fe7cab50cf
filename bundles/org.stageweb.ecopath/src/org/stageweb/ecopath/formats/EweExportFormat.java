package org.stageweb.ecopath.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Parameter;
import org.stageweb.api.Settings;
import org.stageweb.api.Trait;
import org.stageweb.api.format.Format;
import org.stageweb.api.table.Sheet;
import org.stageweb.api.table.Tables;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Traits;

/** The CSV files that Ecopath with Ecosim exports from its forms. They have no types, fates or ages. */
public final class EweExportFormat implements Format {
    private static final String INPUT = "input";
    private static final String ESTIMATES = "estimates";
    private static final String DIET = "diet";
    private static final String LANDINGS = "landings";
    private static final String DISCARDS = "discards";
    private static final String GROUP = "Group name";
    private static final String PREY = "Prey \\ predator";
    private static final Map<String, String> WORDS = Map.of(
            INPUT,
            "basic[-_ ]?inputs?",
            ESTIMATES,
            "basic[-_ ]?estimates",
            DIET,
            "diet[-_ ]?comp(?:osition)?|diets?",
            LANDINGS,
            "landings",
            DISCARDS,
            "discards");

    @Override
    public String description() {
        return "An Ecopath model as EwE's CSV exports: Basic input or Basic estimates with Diet composition, and perhaps"
                + " Landings and Discards. Open any of them, or their folder.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Tables.reader().options();
    }

    /** The sets, each with only one of the two tables of groups: the input, unless the estimates were opened. */
    private static List<FileSet> sets(Path source, Settings settings) {
        List<FileSet> sets = new ArrayList<>();
        for (FileSet set : FileSet.around(source, WORDS)) {
            if (set.parts().containsKey(INPUT)) {
                set.parts().remove(source.equals(set.parts().get(ESTIMATES)) ? INPUT : ESTIMATES);
            }
            boolean groups = Stream.of(INPUT, ESTIMATES)
                    .anyMatch(part -> set.shows(part, settings, line -> Page.start(line, GROUP) > 0));
            if (groups && (set.parts().containsKey(DIET) || !Files.isDirectory(source))) {
                sets.add(set);
            }
        }
        return sets;
    }

    @Override
    public Match recognise(Path source, Settings settings) {
        return sets(source, settings).isEmpty() ? Match.NONE : Match.CERTAIN;
    }

    @Override
    public List<Path> files(Path source, Settings settings) {
        return sets(source, settings).stream()
                .flatMap(set -> set.parts().values().stream())
                .toList();
    }

    @Override
    public Web read(Path source, Settings settings, Notes notes) {
        FileSet set = FileSet.only(sets(source, settings), source, "export of EwE's Basic input or Basic estimates");
        Path diets = set.file(DIET)
                .orElseThrow(() -> InputException.in(
                        source,
                        "its diets are missing: export them from EwE as '" + set.stem()
                                + "-Diet composition.csv' beside it"));
        Reader reader = new Reader(
                Page.read(set.file(INPUT).or(() -> set.file(ESTIMATES)).orElseThrow(), settings, notes, GROUP),
                Page.read(diets, settings, notes, PREY, "Prey"),
                new Draft(set.title(), notes));
        reader.readGroups(set.file(INPUT).isPresent(), notes);
        reader.readDiets();
        set.file(LANDINGS).ifPresent(file -> reader.readCatches(Page.read(file, settings, notes, GROUP), true));
        set.file(DISCARDS).ifPresent(file -> reader.readCatches(Page.read(file, settings, notes, GROUP), false));
        if (set.file(LANDINGS).isEmpty()) {
            notes.warn("There is no '" + set.stem() + "-Landings.csv' beside the model, so nothing is landed. EwE's"
                    + " database has the catches, the fates of dead matter and the stanzas' ages.");
        }
        return reader.draft.build(source);
    }

    private record Reader(
            Page basic, Page diets, Draft draft, Map<String, Integer> byNumber, Map<String, Integer> fleets) {
        Reader(Page basic, Page diets, Draft draft) {
            this(basic, diets, draft, new HashMap<>(), new HashMap<>());
        }

        /** A group that eats is a consumer; another is a producer if it has a PB, and else a pool. */
        private double type(Sheet.Line line, double pb) {
            int column = IntStream.range(1, diets.width())
                    .filter(candidate -> diets.id(diets.header(), candidate).equals(basic.id(line, -1))
                            || diets.heading(candidate).equals(basic.name(line, 0)))
                    .findFirst()
                    .orElse(-1);
            if (diets.allRows().stream()
                            .anyMatch(row ->
                                    !Page.key(diets.name(row, 0)).endsWith("sum") && diets.number(row, column) > 0)
                    || value(line, "Consumption / biomass") > 0) {
                return 0;
            }
            return pb > 0 ? 1 : Draft.DETRITUS;
        }

        private double value(Sheet.Line line, String... headings) {
            return basic.number(line, basic.column(headings));
        }

        void readGroups(boolean isInput, Notes notes) {
            int density = basic.required("Biomass in habitat area");
            Matcher unit = Pattern.compile("\\((.+)\\)").matcher(basic.heading(density));
            if (unit.find()) {
                draft.properties().put(Web.BIOMASS_UNIT, unit.group(1).replace("^2", "²"));
            }
            Map<Sheet.Line, List<Integer>> species = new LinkedHashMap<>();
            List<Integer> stages = new ArrayList<>();
            for (Sheet.Line line : basic.allRows()) {
                if (!line.isNumber(basic.start() - 1)) {
                    stages = new ArrayList<>();
                    species.put(line, stages);
                    continue;
                }
                double mortality = value(line, "Total mortality");
                double pb = Double.isNaN(mortality) ? value(line, "Production / biomass") : mortality;
                int node = draft.addGroup(basic.name(line, 0), type(line, pb), line::fault);
                byNumber.put(basic.id(line, -1), node);
                double area = value(line, "Hab area", "Habitat area");
                draft.set(
                        Trait.BIOMASS,
                        node,
                        basic.number(line, density) * (Double.isNaN(area) ? 1 : area),
                        line::fault);
                draft.set(Traits.PB, node, pb, line::fault);
                readRates(line, node, isInput);
                if (Double.isNaN(mortality)) {
                    stages = new ArrayList<>();
                } else {
                    stages.add(node);
                }
            }
            species.forEach((line, nodes) -> {
                if (nodes.size() > 1) {
                    draft.addSpecies(basic.name(line, 0), nodes, line::fault);
                } else {
                    notes.assume("Line " + line.line() + " of " + basic.sheet().name()
                            + " has no group number, so it is left out.");
                }
            });
            notes.assume("The exports do not give types, so groups with neither a diet nor a PB are detritus: "
                    + (draft.pools().length == 0
                            ? "none"
                            : Notes.list(Arrays.stream(draft.pools())
                                    .mapToObj(draft::name)
                                    .toList()))
                    + ".");
            if (!isInput) {
                notes.assume(
                        "Basic estimates does not tell inputs from estimates, so all biomasses count as given, and each EE is worked out anew.");
            }
        }

        private void readRates(Sheet.Line line, int node, boolean isInput) {
            draft.set(Traits.IMPORT, node, value(line, "Detritus import"), line::fault);
            if (draft.isPool(node)) {
                return;
            }
            draft.set(Traits.QB, node, value(line, "Consumption / biomass"), line::fault);
            draft.set(Traits.UNASSIMILATED, node, value(line, "Unassim"), line::fault);
            draft.set(Traits.ACCUMULATION, node, value(line, "Biomass accumulation"), line::fault);
            if (isInput) {
                double efficiency = value(line, "Ecotrophic Efficiency");
                draft.set(
                        Traits.EE,
                        node,
                        Double.isNaN(efficiency) ? 1 - value(line, "Other mortality") : efficiency,
                        line::fault);
                draft.set(Traits.PQ, node, value(line, "Production / consumption"), line::fault);
            }
        }

        /** The node of a row, which must have its name too; -1 for a row of imports, sums or a species. */
        private int node(Page page, Sheet.Line line) {
            String name = page.name(line, 0);
            int node = page.start() == 0 ? named(name) : byNumber.getOrDefault(page.id(line, -1), -1);
            if (node >= 0 && Page.key(draft.name(node)).equals(Page.key(name))) {
                return node;
            }
            if (Page.key(name).matches("import|1?sum|total.*") || line.cells().size() <= page.start() + 1) {
                return -1;
            }
            throw line.fault(
                    "'" + name + "' is not the group that " + basic.sheet().name() + " has under this number");
        }

        private int named(String name) {
            return IntStream.range(0, draft.size())
                    .filter(node -> draft.name(node).equals(name))
                    .findFirst()
                    .orElse(-1);
        }

        void readDiets() {
            for (Sheet.Line line : diets.allRows()) {
                int prey = node(diets, line);
                for (int column = 1; column < diets.width(); column++) {
                    int predator =
                            byNumber.getOrDefault(diets.id(diets.header(), column), named(diets.heading(column)));
                    if (predator < 0) {
                        throw diets.header()
                                .fault("'" + diets.heading(column) + "' is no group of "
                                        + basic.sheet().name());
                    }
                    if (prey >= 0) {
                        draft.addDiet(predator, prey, diets.number(line, column), line::fault);
                    } else if (Page.key(diets.name(line, 0)).equals("import")) {
                        draft.set(Traits.IMPORT_SHARE, predator, diets.number(line, column), line::fault);
                    }
                }
            }
        }

        void readCatches(Page page, boolean landed) {
            for (int column = 1; column < page.width(); column++) {
                String name = page.heading(column).replaceFirst("\\s*\\([^()]*/[^()]*\\)$", "");
                if (Page.key(name).startsWith("total")) {
                    continue;
                }
                int fleet = fleets.computeIfAbsent(name, _ -> draft.addFleet(name, page.header()::fault));
                for (Sheet.Line line : page.allRows()) {
                    if (node(page, line) >= 0) {
                        double amount = page.number(line, column);
                        draft.addCatch(fleet, node(page, line), landed ? amount : 0, landed ? 0 : amount, line::fault);
                    }
                }
            }
        }
    }
}
