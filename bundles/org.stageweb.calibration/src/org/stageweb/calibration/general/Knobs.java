package org.stageweb.calibration.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Notes;
import org.stageweb.api.Numbers;
import org.stageweb.api.Parameter;
import org.stageweb.api.Range;
import org.stageweb.api.Trait;
import org.stageweb.api.study.Setup;
import org.stageweb.api.web.Columns;
import org.stageweb.api.web.Web;
import org.stageweb.api.web.WebBuilder;
import org.stageweb.calibration.Calibration.Move;

/** The freed values of a run. Each is its first value times the exponential of an unknown, within its range. */
final class Knobs {
    /** A cell of the web and its first value. */
    private record Cell(Address address, int row, double first) {}

    /** A parameter of the model if it has no cells; a factor has several. */
    private record Knob(Address address, Range range, double first, List<Cell> cells) {
        double value(double log) {
            return within(range, first * StrictMath.exp(log));
        }
    }

    private final Web web;
    private final List<Knob> knobs;

    /** @param setup is on this web */
    Knobs(Setup setup, Web web, List<String> free, Notes notes) {
        this.web = web;
        Map<Address, Knob> found = new LinkedHashMap<>();
        free.forEach(text -> freed(setup, text).forEach(knob -> found.put(knob.address(), knob)));
        if (free.isEmpty()) {
            usual(setup).forEach(knob -> found.put(knob.address(), knob));
            if (found.isEmpty()) {
                throw new InputException("model " + setup.modelId()
                        + " has no rate on this web that is not typed, so say" + " what may move, with free");
            }
            notes.assume("These may move where they are not typed: "
                    + String.join(
                            ", ",
                            found.keySet().stream().map(Address::key).distinct().toList()) + ".");
        }
        List<String> stuck = found.values().stream()
                .filter(knob -> knob.first() == 0)
                .map(knob -> knob.address().toString())
                .toList();
        if (!stuck.isEmpty() && !free.isEmpty()) {
            notes.warn("A value of 0 cannot move by a factor: " + Notes.list(stuck) + ".");
        }
        knobs = found.values().stream().filter(knob -> knob.first() != 0).toList();
    }

    /**
     * The model's rates, or all its own traits if it calls none a rate; and its productivity, or all its parameters if
     * it names none. Typed values are left out.
     */
    private List<Knob> usual(Setup setup) {
        List<Trait> own = setup.model().traits().stream()
                .filter(trait ->
                        Trait.COMMON.stream().noneMatch(common -> common.name().equals(trait.name())))
                .toList();
        boolean hasRates = own.stream().anyMatch(Trait::rate);
        List<Knob> usual = new ArrayList<>();
        own.stream().filter(trait -> trait.rate() || !hasRates).forEach(trait -> usual.addAll(untyped(setup, trait)));
        List<Parameter<?>> numbers = setup.modelSettings().parameters().stream()
                .filter(parameter -> parameter.type() == Parameter.Type.NUMBER
                        && !parameter.defaultText().isEmpty())
                .toList();
        boolean hasProductivity = numbers.stream().anyMatch(Knobs::isProductivity);
        numbers.stream()
                .filter(parameter -> (isProductivity(parameter) || !hasProductivity)
                        && !setup.modelSettings().isGiven(parameter))
                .forEach(parameter -> usual.addAll(freed(setup, parameter.name())));
        return usual;
    }

    private static boolean isProductivity(Parameter<?> parameter) {
        return parameter.meaning() == Parameter.Meaning.PRODUCTIVITY;
    }

    private List<Knob> untyped(Setup setup, Trait rate) {
        Address all = new Address(false, rate.name(), rate.onLinks() ? List.of("", "") : List.of(""));
        Columns typed = rate.onLinks() ? web.linkTraits() : web.nodeTraits();
        if (!rate.choices().isEmpty() || !setup.knows(all.toString())) {
            return List.of();
        }
        return cells(setup, all).stream()
                .filter(cell -> Double.isNaN(typed.number(rate, cell.row())))
                .map(cell -> new Knob(cell.address(), rate.range(), cell.first(), List.of(cell)))
                .toList();
    }

    private List<Knob> freed(Setup setup, String text) {
        Address address = Address.parse(text);
        Address plain = new Address(false, address.key(), address.names());
        Parameter<?> declared = setup.declaration(plain.toString());
        if (declared.type() != Parameter.Type.NUMBER || Trait.INITIAL.name().equals(declared.name())) {
            throw new InputException(text + " cannot be freed: it is not a number that acts on the model's rates");
        }
        if (!address.isTrait()) {
            if (setup.modelSettings().find(declared.name()).isEmpty() || Double.isNaN(setup.value(plain.toString()))) {
                throw new InputException(text + " cannot be freed: it is no parameter of the model that has a value");
            }
            return List.of(new Knob(
                    new Address(false, declared.name(), List.of()),
                    declared.range(),
                    setup.value(plain.toString()),
                    List.of()));
        }
        List<Cell> cells = cells(setup, plain);
        if (cells.isEmpty()) {
            throw new InputException(text + " cannot be freed: the model uses no such value");
        }
        return address.factor()
                ? List.of(new Knob(address, declared.range(), 1, cells))
                : cells.stream()
                        .map(cell -> new Knob(cell.address(), declared.range(), cell.first(), List.of(cell)))
                        .toList();
    }

    private List<Cell> cells(Setup setup, Address address) {
        return Arrays.stream(address.rows(web))
                .mapToObj(row -> new Cell(
                        address.at(web, row),
                        row,
                        setup.value(address.at(web, row).toString())))
                .filter(cell -> !Double.isNaN(cell.first()))
                .toList();
    }

    private static double within(Range range, double value) {
        return Math.clamp(
                value,
                range.includesMin() ? range.min() : Math.nextUp(range.min()),
                range.includesMax() ? range.max() : Math.nextDown(range.max()));
    }

    int count() {
        return knobs.size();
    }

    /** The places of the knobs, in groups of one trait or parameter. */
    List<int[]> kinds() {
        return knobs.stream()
                .map(knob -> knob.address().key())
                .distinct()
                .map(key -> IntStream.range(0, count())
                        .filter(k -> knobs.get(k).address().key().equals(key))
                        .toArray())
                .toList();
    }

    /** The web with the freed traits at these logarithms. They count as calibrated from then on. */
    WebBuilder web(double[] logs) {
        WebBuilder changed = web.toBuilder();
        for (int k = 0; k < knobs.size(); k++) {
            for (Cell cell : knobs.get(k).cells()) {
                Columns columns = cell.address().isOnLinks() ? changed.linkTraits() : changed.nodeTraits();
                columns.setCalibrated(
                        cell.address().key(),
                        cell.row(),
                        within(knobs.get(k).range(), cell.first() * StrictMath.exp(logs[k])));
            }
        }
        return changed;
    }

    /** The run with the freed parameters at these logarithms. */
    Setup parameters(Setup setup, double[] logs) {
        Setup changed = setup;
        for (int k = 0; k < knobs.size(); k++) {
            if (knobs.get(k).cells().isEmpty()) {
                changed = changed.set(
                        knobs.get(k).address().key(), Numbers.text(knobs.get(k).value(logs[k])));
            }
        }
        return changed;
    }

    List<Move> moves(double[] logs) {
        List<Move> moves = new ArrayList<>();
        for (int k = 0; k < knobs.size(); k++) {
            Knob knob = knobs.get(k);
            if (knob.cells().isEmpty()) {
                moves.add(new Move(knob.address().key(), "", knob.first(), knob.value(logs[k])));
            }
            for (Cell cell : knob.cells()) {
                moves.add(new Move(
                        cell.address().key(),
                        String.join(" on ", cell.address().names()),
                        cell.first(),
                        within(knob.range(), cell.first() * StrictMath.exp(logs[k]))));
            }
        }
        return moves;
    }
}
