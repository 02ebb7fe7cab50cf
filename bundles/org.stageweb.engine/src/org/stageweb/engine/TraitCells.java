package org.stageweb.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Fleet;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;

/** Reads and writes the cells of a web that an address matches: of nodes, of links or, failing those, of fleets. */
final class TraitCells {
    private TraitCells() {}

    static boolean match(Address address, Web web) {
        return address.rows(web).length > 0 || isOnFleets(address, web);
    }

    /** A trait that a fleet carries is the fleet's even under {@code *}, or where a node has the fleet's name. */
    static boolean isOnFleets(Address address, Web web) {
        return !address.isOnLinks()
                && !web.nodeTraits().has(address.key())
                && fleets(address, web)
                        .anyMatch(fleet -> fleet.traits().containsKey(address.key()) || address.rows(web).length == 0);
    }

    static Stream<Fleet> fleets(Address address, Web web) {
        String name = address.names().getFirst();
        return web.fleets().stream()
                .filter(fleet -> name.isEmpty() || fleet.name().equals(name));
    }

    static Columns columns(Address address, Web web) {
        return address.isOnLinks() ? web.linkTraits() : web.nodeTraits();
    }

    /** The numbers of the matches that have one. */
    static DoubleStream numbers(Address address, Web web) {
        DoubleStream all = isOnFleets(address, web)
                ? fleets(address, web).mapToDouble(fleet -> number(fleet, address))
                : Arrays.stream(address.rows(web))
                        .mapToDouble(row -> columns(address, web).number(address.key(), row));
        return all.filter(Double::isFinite);
    }

    /** The number that all matches share, in the model's web or else in the one it was given; NaN if there is none. */
    static double common(Address address, Web derived, Web given) {
        double[] values = numbers(address, numbers(address, derived).findAny().isPresent() ? derived : given)
                .distinct()
                .toArray();
        return values.length == 1 ? values[0] : Double.NaN;
    }

    private static double number(Fleet fleet, Address address) {
        return Numbers.parse(fleet.traits().getOrDefault(address.key(), "")).orElse(Double.NaN);
    }

    /**
     * The web with the values typed in, in their order, and then multiplied by the factors.
     *
     * @param deriving gives a web with the model's derived traits; it is asked only if a factor needs one
     */
    static Web apply(Web web, List<Adjustment> adjustments, UnaryOperator<Web> deriving) {
        if (adjustments.isEmpty()) {
            return web;
        }
        WebBuilder changed = web.toBuilder();
        adjustments.stream().filter(one -> !one.address().factor()).forEach(one -> type(one, web, changed));
        List<Adjustment> factors =
                adjustments.stream().filter(one -> one.address().factor()).toList();
        if (!factors.isEmpty()) {
            Web typed = changed.build();
            Web derived =
                    factors.stream().allMatch(one -> isTyped(one.address(), typed)) ? typed : deriving.apply(typed);
            factors.forEach(one -> multiply(one, typed, derived, changed));
        }
        return changed.build();
    }

    private static boolean isTyped(Address address, Web web) {
        return !isOnFleets(address, web) && numbers(address, web).count() == address.rows(web).length;
    }

    private static void type(Adjustment adjustment, Web web, WebBuilder changed) {
        Address address = adjustment.address();
        if (isOnFleets(address, web)) {
            setFleets(address, web, changed, _ -> adjustment.value());
            return;
        }
        for (int row : address.requireRows(web)) {
            (address.isOnLinks() ? changed.linkTraits() : changed.nodeTraits())
                    .set(address.key(), row, adjustment.value());
        }
    }

    private static void setFleets(Address address, Web web, WebBuilder changed, Function<Fleet, String> value) {
        List<String> names = fleets(address, web).map(Fleet::name).toList();
        for (int i = 0; i < changed.fleets().size(); i++) {
            Fleet fleet = changed.fleets().get(i);
            if (names.contains(fleet.name())) {
                Map<String, String> traits = new LinkedHashMap<>(fleet.traits());
                traits.put(address.key(), value.apply(fleet));
                changed.fleets().set(i, new Fleet(fleet.name(), traits, fleet.catches()));
            }
        }
    }

    private static void multiply(Adjustment factor, Web web, Web derived, WebBuilder changed) {
        Address address = factor.address();
        if (isOnFleets(address, web) || isOnFleets(address, derived)) {
            setFleets(address, web, changed, fleet -> {
                double base = Double.isNaN(number(fleet, address))
                        ? common(Address.ofNode(address.key(), fleet.name()), derived, web)
                        : number(fleet, address);
                return Numbers.text(requireNumber(address, base) * factor.number());
            });
            return;
        }
        Columns cells = address.isOnLinks() ? changed.linkTraits() : changed.nodeTraits();
        // Masses are derived from each other, so the rest are held: typing one would move them.
        if (address.key().equals(Trait.BODY_MASS.name()) && !isTyped(address, web)) {
            web.nodes()
                    .filter(node -> Double.isNaN(cells.number(address.key(), node)))
                    .forEach(node -> cells.set(address.key(), node, derivedValue(address, web, node, derived)));
        }
        double any = Double.NaN;
        for (int row : address.requireRows(web)) {
            double base = cells.number(address.key(), row);
            base = Double.isNaN(base) ? derivedValue(address, web, row, derived) : base;
            cells.set(address.key(), row, base * factor.number());
            any = Double.isNaN(base) ? any : base;
        }
        requireNumber(address, any);
    }

    private static double requireNumber(Address address, double value) {
        if (Double.isNaN(value)) {
            throw new InputException(
                    address + ": neither the web nor the model gives a " + address.key() + " there to multiply");
        }
        return value;
    }

    /** Where the model splits a node into stages, the adult stands for it. */
    private static double derivedValue(Address address, Web web, int row, Web derived) {
        boolean samePlace = address.isOnLinks()
                ? row < derived.linkCount() && address.at(derived, row).equals(address.at(web, row))
                : row < derived.nodeCount() && derived.name(row).equals(web.name(row));
        int[] rows = samePlace ? new int[] {row} : address.at(web, row).rows(derived);
        double value =
                rows.length == 0 ? Double.NaN : columns(address, derived).number(address.key(), rows[rows.length - 1]);
        return Double.isNaN(value) && address.key().equals(Trait.WEIGHT.name()) ? 1 : value;
    }
}
