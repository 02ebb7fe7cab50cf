package org.stageweb.edit.sheet;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.stageweb.api.InputException;

/**
 * One editable fact about a node, a link, a species or a web.
 *
 * @param name as in the column of a table
 * @param accepts its range, in words; empty for free text
 * @param choices the words it accepts, if it is one of a few
 * @param write takes what the user typed, and throws {@link InputException} if that will not do
 */
record Field<T>(
        String name,
        String unit,
        String accepts,
        String help,
        List<String> choices,
        Function<T, Cell> read,
        BiConsumer<T, String> write) {

    static <T> Field<T> text(String name, String help, Function<T, String> read, BiConsumer<T, String> write) {
        return new Field<>(name, "", "", help, List.of(), owner -> Cell.typed(read.apply(owner)), write);
    }

    static <T> Field<T> fixed(String name, String help, Function<T, String> read) {
        return new Field<>(name, "", "", help, List.of(), owner -> Cell.fixed(read.apply(owner)), (_, _) -> {
            throw new InputException(name + " cannot be edited");
        });
    }

    String explanation() {
        return name + ": " + help + (unit.isEmpty() ? "" : " Unit: " + unit + ".")
                + (accepts.isEmpty() ? "" : " Must be " + accepts + ".");
    }
}
