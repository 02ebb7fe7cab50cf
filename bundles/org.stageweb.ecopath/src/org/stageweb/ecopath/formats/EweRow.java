package org.stageweb.ecopath.formats;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;

/**
 * A record of an EwE database or of EcoBase, with its cells as text.
 *
 * @param place the file with the table and row, or the line
 * @param cells by name in lower case
 */
record EweRow(String place, Map<String, String> cells) implements Draft.Place {
    static final double MISSING = -9999;

    private static final Set<String> UNDEFINED = Set.of("", "nan", "∞", "-∞", "infinity", "-infinity", "inf", "-inf");

    String text(String column) {
        String text = cells.getOrDefault(column.toLowerCase(Locale.ROOT), "");
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .strip();
    }

    /** NaN where the cell or its column is missing. */
    double number(String column) {
        String text = text(column);
        if (UNDEFINED.contains(text.toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        double value = Numbers.parse(text).orElseThrow(() -> fault(column + " must be a number, not '" + text + "'"));
        return value == MISSING ? Double.NaN : value;
    }

    /** For a column that cannot be negative, where any negative number is EwE's way of leaving it blank. */
    double amount(String column) {
        return number(column) < 0 ? Double.NaN : number(column);
    }

    /** The thing that a column refers to by its id. */
    <T> T referent(String column, Map<Double, T> byId) {
        T found = byId.get(number(column));
        if (found == null) {
            throw fault(column + " is '" + text(column) + "', and the model has nothing with that number");
        }
        return found;
    }

    @Override
    public InputException fault(String cause) {
        return new InputException(place + ": " + cause);
    }
}
