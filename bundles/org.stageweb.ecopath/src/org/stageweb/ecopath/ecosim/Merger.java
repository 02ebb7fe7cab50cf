package org.stageweb.ecopath.ecosim;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stageweb.api.Notes;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Interaction;
import org.stageweb.api.web.Species;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;
import org.stageweb.ecopath.balance.Traits;

/** Gives species whose stanzas were merged the values that keep every biomass, flow and catch of the balance. */
final class Merger {
    private static final List<Trait> OF_STANZAS = List.of(
            Traits.FIRST_MONTH,
            Traits.STANZA_MORTALITY,
            Traits.GROWTH_K,
            Traits.GROWTH_D,
            Traits.MATURITY_WEIGHT,
            Traits.STANZA_ACCUMULATION,
            Traits.RECRUITMENT_POWER);

    private final Balance balance;
    private final Web before;
    private final Web after;
    private final WebBuilder web;

    /** By node of the web before, its node after. */
    private final int[] heir;

    Merger(Balance balance, Web after) {
        this.balance = balance;
        this.after = after;
        before = balance.web;
        web = after.toBuilder();
        Map<String, Integer> bySpecies = new HashMap<>();
        after.species().forEach(species -> bySpecies.put(species.name(), species.adult()));
        heir = before.nodes()
                .map(node -> bySpecies.getOrDefault(before.speciesOf(node).name(), -1))
                .toArray();
    }

    Web merged(Notes notes) {
        if (Arrays.stream(heir).anyMatch(node -> node < 0)) {
            return after;
        }
        before.species().stream().filter(Species::isStaged).forEach(species -> merge(species.stages()));
        OF_STANZAS.forEach(trait -> web.nodeTraits().remove(trait.name()));
        for (int link = 0; link < after.linkCount(); link++) {
            mergeLink(link);
        }
        web.fleets().clear();
        IntStream.range(0, before.fleets().size()).forEach(this::mergeCatches);
        notes.assume("Under Ecosim a merged species has its stanzas' summed biomass, production, consumption, diet and"
                + " catch, so both versions start from the same balance.");
        return web.build();
    }

    private void merge(List<Integer> stages) {
        int node = heir[stages.getFirst()];
        Basics basics = balance.basics;
        double biomass = sum(stages, stage -> balance.biomass[stage]);
        double consumption = sum(stages, balance::consumption);
        Columns traits = web.nodeTraits();
        traits.set(Trait.BIOMASS, node, biomass);
        traits.set(Traits.PB, node, sum(stages, balance::production) / biomass);
        traits.set(Traits.QB, node, consumption / biomass);
        traits.set(Traits.UNASSIMILATED, node, sum(stages, balance::egestion) / consumption);
        traits.set(
                Traits.IMPORT_SHARE,
                node,
                sum(stages, stage -> balance.consumption(stage) * basics.importShare[stage]) / consumption);
        traits.set(Traits.ACCUMULATION, node, sum(stages, balance::accumulation));
        traits.set(Traits.EMIGRATION, node, sum(stages, balance::emigration));
        traits.set(Traits.IMMIGRATION, node, sum(stages, stage -> basics.amount(Traits.IMMIGRATION, stage)));
        Stream.of(Traits.EE, Traits.PQ, Traits.ACCUMULATION_RATE, Traits.EMIGRATION_RATE)
                .forEach(trait -> traits.set(trait, node, Double.NaN));
        if (web.interactions()
                .removeIf(link -> link.source() == node && link.kind().equals(Interaction.DEAD_MATTER))) {
            IntToDoubleFunction waste = stage -> balance.otherDeaths[stage] + balance.egestion(stage);
            IntStream.range(0, basics.pools.length).forEach(pool -> {
                double share = sum(stages, stage -> waste.applyAsDouble(stage) * balance.fate[stage][pool])
                        / sum(stages, waste);
                if (share > 0) {
                    web.interactions().add(Traits.fate(node, heir[basics.pools[pool]], share));
                }
            });
        }
    }

    /** A merged link's vulnerability is the mean of its parts', weighted by their flows. */
    private void mergeLink(int link) {
        List<Integer> eaters = before.nodes()
                .filter(node -> heir[node] == after.consumer(link))
                .boxed()
                .toList();
        List<Integer> parts = eaters.stream()
                .flatMap(node -> Arrays.stream(before.dietLinks(node)).boxed())
                .filter(part -> heir[before.resource(part)] == after.resource(link))
                .toList();
        if (eaters.size() == 1) {
            web.linkTraits().set(Trait.DIET_SHARE, link, sum(parts, part -> balance.basics.diet[part]));
        } else {
            web.linkTraits()
                    .set(
                            Trait.DIET_SHARE,
                            link,
                            sum(parts, part -> balance.flow[part]) / sum(eaters, balance::consumption));
        }
        List<Integer> given = parts.stream()
                .filter(part ->
                        before.linkTraits().number(EcosimTraits.VULNERABILITY, part) > 1 && balance.flow[part] > 0)
                .toList();
        if (parts.size() > 1 && !given.isEmpty()) {
            double weighted = sum(
                    given, part -> balance.flow[part] * before.linkTraits().number(EcosimTraits.VULNERABILITY, part));
            web.linkTraits().set(EcosimTraits.VULNERABILITY, link, weighted / sum(given, part -> balance.flow[part]));
        }
    }

    private void mergeCatches(int fleet) {
        Map<Integer, Fleet.Catch> catches = new LinkedHashMap<>();
        for (Basics.Take take : balance.basics.takes) {
            if (take.fleet() == fleet) {
                Fleet.Catch earlier = catches.getOrDefault(heir[take.node()], new Fleet.Catch(0, 0, 0, Map.of()));
                catches.put(
                        heir[take.node()],
                        new Fleet.Catch(
                                heir[take.node()],
                                earlier.landings() + take.landings(),
                                earlier.discards() + take.discards(),
                                Map.of()));
            }
        }
        Fleet old = before.fleets().get(fleet);
        web.fleets().add(new Fleet(old.name(), old.traits(), List.copyOf(catches.values())));
    }

    private static double sum(List<Integer> rows, IntToDoubleFunction value) {
        return rows.stream().mapToDouble(value::applyAsDouble).sum();
    }
}
