package org.stageweb.ecopath.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Role;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.ecopath.balance.Balance;
import org.stageweb.ecopath.balance.Basics;
import org.stageweb.ecopath.balance.Traits;
import org.stageweb.ecopath.ecosim.EcosimModel;

/** An Ecopath model as it is gathered from any of its formats. Groups must be added in Ecopath's order. */
final class Draft {
    /** Makes a fault that names the place in the file. */
    @FunctionalInterface
    interface Place {
        InputException fault(String cause);
    }

    static final int DETRITUS = 2;
    static final int FLEET = 3;

    /** A 0 in these is the same as a blank. */
    private static final Set<Trait> ZERO_WHEN_MISSING = Set.of(
            Traits.PQ,
            Traits.ACCUMULATION,
            Traits.ACCUMULATION_RATE,
            Traits.IMMIGRATION,
            Traits.EMIGRATION,
            Traits.EMIGRATION_RATE,
            Traits.IMPORT,
            Traits.IMPORT_SHARE,
            Traits.PRODUCER_SHARE,
            Traits.STANZA_ACCUMULATION);

    private record Dropped(Trait trait, int node, double value) {}

    private record Gear(String name, Map<String, String> traits, Map<Integer, Fleet.Catch> catches) {}

    private final WebBuilder web;
    private final Notes notes;
    private final List<Double> types = new ArrayList<>();
    private final List<Gear> gears = new ArrayList<>();
    private final List<Dropped> dropped = new ArrayList<>();
    private final Set<String> speciesNames = new HashSet<>();
    private final Set<Integer> staged = new HashSet<>();
    private final Set<String> fasting = new LinkedHashSet<>();
    private boolean knowsFates;

    Draft(String title, Notes notes) {
        this.notes = notes;
        web = new WebBuilder(title);
        web.properties().put(Web.TIME_UNIT, "year");
    }

    Map<String, String> properties() {
        return web.properties();
    }

    int size() {
        return types.size();
    }

    String name(int node) {
        return web.name(node);
    }

    boolean isPool(int node) {
        return types.get(node) == DETRITUS;
    }

    boolean isProducer(int node) {
        return types.get(node) == 1;
    }

    int[] pools() {
        return IntStream.range(0, size()).filter(this::isPool).toArray();
    }

    double value(Trait trait, int node) {
        return web.nodeTraits().number(trait, node);
    }

    /** @param type 0 for a consumer, 1 for a producer, between them for a mixotroph, and 2 for detritus */
    int addGroup(String name, double type, Place place) {
        if (!(type >= 0 && type <= 1 || type == DETRITUS)) {
            throw place.fault("the type of '" + name + "' must be from 0 to 1, or 2, not " + Numbers.text(type));
        }
        if (name.isBlank() || web.find(name).isPresent()) {
            throw place.fault(name.isBlank() ? "a group has no name" : "two groups are named '" + name + "'");
        }
        if (size() == Basics.MOST_GROUPS) {
            throw place.fault("an Ecopath model may have at most " + Basics.MOST_GROUPS + " groups");
        }
        int node = web.addNode(name);
        types.add(type);
        web.nodeTraits().set(Traits.GROUP_NUMBER, node, node + 1);
        if (type == DETRITUS) {
            web.setDetritus(node);
        } else {
            web.setRole(node, type == 1 ? Role.PRODUCER : Role.CONSUMER);
            set(Traits.PRODUCER_SHARE, node, type % 1, place);
        }
        return node;
    }

    /** Sets a group's value, unless it is NaN or a 0 that says nothing. */
    void set(Trait trait, int node, double value, Place place) {
        boolean idle = isPool(node) && (trait == Traits.PB || trait == Traits.EE)
                || types.get(node) >= 1 && (trait == Traits.QB || trait == Traits.UNASSIMILATED);
        if (!Double.isNaN(value) && !(value == 0 && (idle || ZERO_WHEN_MISSING.contains(trait)))) {
            web.nodeTraits().set(trait, node, checked(trait, value, name(node), place));
        }
    }

    /** EwE stores an amount beside the rate from which it worked it out, so a rate that is not 0 goes first. */
    void setRateOrAmount(Trait ofRate, double rate, Trait ofAmount, double amount, int node, Place place) {
        boolean byRate = Math.abs(rate) > 0;
        set(byRate ? ofRate : ofAmount, node, byRate ? rate : amount, place);
    }

    private static double checked(Trait trait, double value, String owner, Place place) {
        if (!trait.range().contains(value)) {
            throw place.fault("the " + trait.name() + " of '" + owner + "' must be " + trait.range() + ", not "
                    + Numbers.text(value));
        }
        return value;
    }

    private static double notNegative(String what, double value, Place place) {
        if (value < 0 || Double.isInfinite(value)) {
            throw place.fault(what + " must be at least 0, not " + Numbers.text(value));
        }
        return Double.isNaN(value) ? 0 : value;
    }

    /** Adds a link if the share is above 0, and returns its number; else -1. */
    int addDiet(int predator, int prey, double share, Place place) {
        if (notNegative("a share of the diet of '" + name(predator) + "'", share, place) == 0) {
            return -1;
        }
        if (types.get(predator) >= 1) {
            fasting.add(name(predator));
            return -1;
        }
        if (web.hasLink(predator, prey)) {
            throw place.fault("'" + name(prey) + "' is in the diet of '" + name(predator) + "' twice");
        }
        int link = web.addLink(predator, prey);
        web.linkTraits().set(Trait.DIET_SHARE, link, share);
        return link;
    }

    void setOnLink(Trait trait, int link, double value) {
        web.linkTraits().set(trait, link, value);
    }

    void addFate(int node, int pool, double share, Place place) {
        knowsFates |= !Double.isNaN(share);
        if (notNegative("the share of the waste of '" + name(node) + "'", share, place) > 0) {
            web.interactions().add(Traits.fate(node, pool, share));
        }
    }

    int addFleet(String name, Place place) {
        if (name.isBlank() || gears.stream().anyMatch(gear -> gear.name.equals(name))) {
            throw place.fault(name.isBlank() ? "a fleet has no name" : "two fleets are named '" + name + "'");
        }
        gears.add(new Gear(name, new LinkedHashMap<>(Map.of(Traits.EFFORT, "1")), new TreeMap<>()));
        return gears.size() - 1;
    }

    /** Adds to what a fleet takes of a node. NaN counts as 0. */
    void addCatch(int fleet, int node, double landings, double discards, Place place) {
        String what = "the catch of '" + name(node) + "' by " + gears.get(fleet).name;
        Fleet.Catch earlier = gears.get(fleet).catches.getOrDefault(node, new Fleet.Catch(node, 0, 0, Map.of()));
        double landed = earlier.landings() + notNegative(what, landings, place);
        double discarded = earlier.discards() + notNegative(what, discards, place);
        if (landed + discarded > 0) {
            gears.get(fleet).catches.put(node, new Fleet.Catch(node, landed, discarded, earlier.traits()));
        }
    }

    /** Sets a trait of a catch, if there is such a catch and the value is not missing. */
    void setOnCatch(int fleet, int node, String trait, double value) {
        Fleet.Catch taken = gears.get(fleet).catches.get(node);
        boolean idle = trait.equals(Traits.DISCARD_MORTALITY) && (value == 1 || taken != null && taken.discards() == 0);
        if (taken != null && value >= 0 && !idle) {
            Map<String, String> traits = new LinkedHashMap<>(taken.traits());
            traits.put(trait, Numbers.text(value));
            gears.get(fleet).catches.put(node, new Fleet.Catch(node, taken.landings(), taken.discards(), traits));
        }
    }

    void addDiscardFate(int fleet, int pool, double share, Place place) {
        if (notNegative("the share of the discards of " + gears.get(fleet).name, share, place) > 0) {
            gears.get(fleet).traits.put(Traits.DISCARDS_TO + name(pool), Numbers.text(share));
        }
    }

    /** Makes groups the stages of one species, youngest first. */
    void addSpecies(String name, List<Integer> stages, Place place) {
        String species = name.isBlank() ? name(stages.getLast()) : name;
        while (web.find(species).stream().anyMatch(node -> !stages.contains(node)) || !speciesNames.add(species)) {
            species += " (stanzas)";
        }
        for (int stage = 0; stage < stages.size(); stage++) {
            if (!staged.add(stages.get(stage)) || types.get(stages.get(stage)) >= 1) {
                throw place.fault("'" + name(stages.get(stage)) + "' cannot be a stanza of " + name
                        + ": it is no consumer, or is a stanza already");
            }
            web.setStage(stages.get(stage), species, stage + 1);
        }
    }

    /** Keeps a value on the leading stanza alone, since those of the others follow from it. */
    void lead(Trait trait, List<Integer> stages, int leader) {
        for (int node : stages) {
            if (node != leader && !Double.isNaN(value(trait, node))) {
                dropped.add(new Dropped(trait, node, value(trait, node)));
                web.nodeTraits().set(trait, node, Double.NaN);
            }
        }
    }

    /** As {@link #lead}, by places from 1. Without a place, the biomass is led by the oldest, and QB by the same. */
    void leadByPlace(List<Integer> stages, double ofBiomass, double ofConsumption) {
        int leader = ofBiomass >= 1 && ofBiomass <= stages.size() ? stages.get((int) ofBiomass - 1) : stages.getLast();
        lead(Trait.BIOMASS, stages, leader);
        lead(
                Traits.QB,
                stages,
                ofConsumption >= 1 && ofConsumption <= stages.size() ? stages.get((int) ofConsumption - 1) : leader);
    }

    /** The web, with the balance's estimates if it has a balance. */
    Web build(Path source) {
        if (types.isEmpty()) {
            throw InputException.in(source, "this Ecopath model has no groups");
        }
        gears.forEach(gear -> web.fleets().add(new Fleet(gear.name, gear.traits, List.copyOf(gear.catches.values()))));
        if (knowsFates && web.interactions().isEmpty() && !isPool(0) && pools().length > 0) {
            // A web without any fate would be taken to send all its waste to the pools.
            web.interactions().add(Traits.fate(0, pools()[0], 0));
        }
        if (!fasting.isEmpty()) {
            notes.warn("These are producers or pools, so their diets are left out: " + Notes.list(fasting) + ".");
        }
        Web given = web.build();
        try {
            Balance balance = new Balance(new Basics(given, new Notes()), true);
            WebBuilder filled = balance.withEstimates();
            filled.properties().put(Web.RUN_PREFIX + "model", EcosimModel.ID);
            nameDropped(filled);
            return filled.build();
        } catch (InputException e) {
            notes.warn("The model is read, but has no balance yet: " + e.getMessage() + ".");
            dropped.forEach(cell -> web.nodeTraits().setCalibrated(cell.trait.name(), cell.node, cell.value));
            return web.build();
        }
    }

    private void nameDropped(WebBuilder filled) {
        List<String> changed = dropped.stream()
                .filter(cell -> Math.abs(filled.nodeTraits().number(cell.trait, cell.node) / cell.value - 1) > 0.02)
                .map(cell -> cell.trait.name() + " of " + name(cell.node))
                .toList();
        if (!changed.isEmpty()) {
            notes.warn(
                    "A stanza's biomass and QB follow from those of the leading one. These differ by over 2% from the"
                            + " file's: " + Notes.list(changed) + ".");
        }
    }
}
