package org.stageweb.ecopath.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.format.AtomicFiles;
import org.stageweb.api.format.CsvWriter;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Web;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;
import org.stageweb.ecopath.balance.Stanzas;
import org.stageweb.ecopath.balance.Traits;

/** Writes a web as Rpath's five files. What Rpath has no column for is folded into those that it has. */
final class RpathWriter {
    static final List<String> HEADINGS =
            List.of("Group", "Type", "Biomass", "PB", "QB", "EE", "ProdCons", "BioAcc", "Unassim", "DetInput");

    /** Rpath works out the last age only of the stanzas whose Last is the table's largest, so all get the same. */
    private static final int LAST_MONTH = 5999;

    private static final double NA = Double.NaN;

    private final Web web;
    private final Notes notes;
    private final Basics basics;
    private final List<Integer> order;
    private final List<Integer> living;
    private final List<String> fleets;
    private Optional<Balance> balance = Optional.empty();

    RpathWriter(Web web, Notes notes) {
        this.web = web;
        this.notes = notes;
        basics = new Basics(web, notes);
        if (basics.pools.length == 0) {
            throw new InputException("Rpath needs a pool of detritus, and this web has none");
        }
        order = Traits.inOrder(web);
        living = order.stream().filter(basics::isLiving).toList();
        fleets = web.fleets().isEmpty()
                ? List.of("No fleet")
                : web.fleets().stream().map(Fleet::name).toList();
        if (web.fleets().isEmpty()) {
            notes.assume("Rpath needs a fleet, so one that catches nothing is added.");
        }
    }

    /** @param target a folder, after which the files are named; or the model file itself */
    void write(Path target) {
        String name = String.valueOf(target.toAbsolutePath().normalize().getFileName());
        boolean isFile = name.endsWith(".csv") && !Files.isDirectory(target);
        String stem = name.replaceFirst("(_model)?\\.csv$|\\.rpath$", "");
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(RpathFormat.DIET, text(this::diets));
        texts.put(RpathFormat.PEDIGREE, text(this::pedigree));
        texts.put(RpathFormat.SPECIES, text(this::species));
        texts.put(RpathFormat.STANZAS, text(this::stanzas));
        texts.put(RpathFormat.MODEL, text(this::model));
        nameLosses();
        texts.forEach((part, text) -> {
            String file = stem + "_" + part + ".csv";
            AtomicFiles.writeText(isFile ? target.resolveSibling(file) : target.resolve(file), out -> out.write(text));
        });
    }

    private static String text(Consumer<CsvWriter> content) {
        StringBuilder text = new StringBuilder();
        content.accept(new CsvWriter(text));
        return text.toString();
    }

    /** A model that has no balance yet can still be written, as long as nothing of it is asked for. */
    private Balance balance() {
        balance = balance.or(() -> Optional.of(new Balance(basics, true)));
        return balance.get();
    }

    private int[] poolsInOrder() {
        return order.stream()
                .filter(web::isDetritus)
                .mapToInt(node -> Arrays.binarySearch(basics.pools, node))
                .toArray();
    }

    private void model(CsvWriter csv) {
        int[] pools = poolsInOrder();
        HEADINGS.forEach(csv::text);
        Arrays.stream(pools).forEach(pool -> csv.text(web.name(basics.pools[pool])));
        fleets.forEach(csv::text);
        fleets.forEach(fleet -> csv.text(fleet + ".disc"));
        csv.endRow();
        double[][] catches = new double[basics.size][2 * fleets.size()];
        for (Basics.Take take : basics.takes) {
            catches[take.node()][take.fleet()] += take.landings();
            catches[take.node()][fleets.size() + take.fleet()] += take.discards();
        }
        for (int node : order) {
            csv.text(web.name(node)).number(web.isDetritus(node) ? Draft.DETRITUS : basics.producerShare[node]);
            Arrays.stream(values(node)).forEach(csv::number);
            double[] fate = basics.knowsFates ? basics.fate[node] : balance().fate[node];
            Arrays.stream(pools).forEach(pool -> csv.number(fate[pool]));
            Arrays.stream(catches[node]).forEach(csv::number);
            csv.endRow();
        }
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            double[] fate = web.fleets().isEmpty() ? new double[pools.length] : basics.discardFate[fleet];
            csv.text(fleets.get(fleet)).number(Draft.FLEET);
            RpathFormat.COLUMNS.forEach(_ -> csv.number(NA));
            Arrays.stream(pools).forEach(pool -> csv.number(fate[pool]));
            fleets.forEach(_ -> csv.number(NA).number(NA));
            csv.endRow();
        }
    }

    private double[] values(int node) {
        double pb = basics.pb[node];
        double qb = basics.qb[node];
        double ee = basics.ee[node];
        boolean pbFromBalance = basics.isStanza(node) || !(qb * basics.pq[node] > 0) && ee + basics.biomass[node] > 0;
        if (basics.isLiving(node) && Double.isNaN(pb) && pbFromBalance) {
            pb = balance().pb[node];
            ee = basics.isStanza(node) ? ee : NA;
        }
        if (Double.isNaN(qb)
                && basics.stanzas.stream().anyMatch(stanzas -> leader(stanzas) == node && basics.biomass[node] > 0)) {
            qb = balance().qb[node];
        }
        double accumulation = basics.amount(Traits.ACCUMULATION, node);
        if (migrates(node) || basics.amount(Traits.ACCUMULATION_RATE, node) != 0) {
            accumulation =
                    balance().accumulation(node) + balance().emigration(node) - basics.amount(Traits.IMMIGRATION, node);
        }
        return new double[] {
            basics.biomass[node],
            pb,
            qb,
            ee,
            basics.pq[node],
            accumulation,
            basics.unassimilated[node],
            web.isDetritus(node) ? basics.amount(Traits.IMPORT, node) : NA
        };
    }

    private boolean migrates(int node) {
        return Stream.of(Traits.IMMIGRATION, Traits.EMIGRATION, Traits.EMIGRATION_RATE)
                .anyMatch(trait -> basics.amount(trait, node) > 0);
    }

    private int leader(Stanzas stanzas) {
        int leader = stanzas.leader(basics.biomass);
        return leader < 0 ? stanzas.species().adult() : stanzas.node(leader);
    }

    private void diets(CsvWriter csv) {
        csv.text("Group");
        living.forEach(node -> csv.text(web.name(node)));
        csv.endRow();
        for (int prey : order) {
            double[] shares = new double[basics.size];
            Arrays.fill(shares, NA);
            Arrays.stream(web.predatorLinks(prey)).forEach(link -> shares[web.consumer(link)] = basics.diet[link]);
            csv.text(web.name(prey));
            living.forEach(node -> csv.number(shares[node]));
            csv.endRow();
        }
        csv.text("Import");
        living.forEach(node -> csv.number(basics.importShare[node] > 0 ? basics.importShare[node] : NA));
        csv.endRow();
    }

    /** Rpath's default, 1, stands for what is not known. */
    private void pedigree(CsvWriter csv) {
        csv.row(Stream.concat(Stream.of("Group", "Biomass", "PB", "QB", "Diet"), fleets.stream())
                .toList());
        for (int node : order) {
            csv.text(web.name(node));
            Traits.PEDIGREE.forEach(trait -> csv.number(web.nodeTraits().number(trait, node, 1)));
            for (String name : fleets) {
                csv.number(web.fleets().stream()
                        .filter(fleet -> fleet.name().equals(name))
                        .flatMap(fleet -> fleet.catches().stream())
                        .filter(taken -> taken.node() == node)
                        .mapToDouble(taken -> Traits.number(taken.traits(), Traits.PEDIGREE_CATCH, 1, name))
                        .findFirst()
                        .orElse(1));
            }
            csv.endRow();
        }
        for (String name : fleets) {
            csv.text(name);
            IntStream.range(0, Traits.PEDIGREE.size() + fleets.size()).forEach(_ -> csv.number(1));
            csv.endRow();
        }
    }

    private void header(CsvWriter csv, String... headings) {
        csv.row(List.of(headings));
        if (basics.stanzas.isEmpty()) {
            Stream.of(headings).forEach(_ -> csv.number(NA));
            csv.endRow();
        }
    }

    private void species(CsvWriter csv) {
        header(csv, "StGroupNum", "StanzaGroup", "nstanzas", "VBGF_Ksp", "VBGF_d", "Wmat", "BAB", "RecPower");
        int number = 0;
        for (Stanzas stanzas : basics.stanzas) {
            csv.number(++number)
                    .text(stanzas.species().name())
                    .number(stanzas.count())
                    .number(stanzas.k())
                    .number(stanzas.d());
            csv.number(stanzas.maturityWeight())
                    .number(stanzas.accumulation())
                    .number(stanzas.recruitmentPower())
                    .endRow();
        }
    }

    private void stanzas(CsvWriter csv) {
        header(csv, "StGroupNum", "StanzaNum", "GroupNum", "Group", "First", "Last", "Z", "Leading");
        int number = 0;
        for (Stanzas stanzas : basics.stanzas) {
            number++;
            for (int stanza = 0; stanza < stanzas.count(); stanza++) {
                int node = stanzas.node(stanza);
                csv.number(number)
                        .number(stanza + 1)
                        .number(order.indexOf(node) + 1)
                        .text(web.name(node));
                csv.number(stanzas.firstMonths().get(stanza));
                csv.number(stanza + 1 < stanzas.count() ? stanzas.firstMonths().get(stanza + 1) - 1 : LAST_MONTH);
                csv.number(stanzas.deathRate(stanza, basics.pb))
                        .text(node == leader(stanzas) ? "TRUE" : "FALSE")
                        .endRow();
            }
        }
    }

    private void nameLosses() {
        List<String> migrants = web.names(this::migrates);
        if (!migrants.isEmpty()) {
            notes.warn(
                    "Rpath's balance has no migration, so net emigration is written as BioAcc, and its runs will start"
                            + " off changing at that rate: " + Notes.list(migrants) + ".");
        }
        Set<String> lost = new LinkedHashSet<>(web.nodeTraits().names());
        lost.addAll(web.linkTraits().names());
        Traits.ALL.forEach(trait -> lost.remove(trait.name()));
        for (Fleet fleet : web.fleets()) {
            fleet.traits().keySet().stream()
                    .filter(key -> !key.startsWith(Traits.DISCARDS_TO)
                            && !(key.equals(Traits.EFFORT)
                                    && "1".equals(fleet.traits().get(key))))
                    .forEach(lost::add);
            fleet.catches().forEach(taken -> lost.addAll(taken.traits().keySet()));
        }
        lost.remove(Traits.PEDIGREE_CATCH);
        if (lost.remove(Traits.DISCARD_MORTALITY)) {
            notes.assume("In Rpath all discards die, so only those that die are written.");
        }
        if (web.nodes().anyMatch(node -> web.speciesOf(node).isStaged() && !basics.isStanza(node))) {
            lost.add("the order of stages without ages");
        }
        web.interactions().stream()
                .map(Interaction::kind)
                .filter(kind -> !kind.equals(Interaction.DEAD_MATTER))
                .forEach(lost::add);
        if (!lost.isEmpty()) {
            notes.warn("Rpath's files cannot hold " + Notes.list(lost) + ".");
        }
    }
}
