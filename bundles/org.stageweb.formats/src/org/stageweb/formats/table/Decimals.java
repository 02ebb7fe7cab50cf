package org.stageweb.formats.table;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.stageweb.api.InputException;
import org.stageweb.api.Numbers;
import org.stageweb.formats.Options;
import org.stageweb.formats.Reading;
import org.stageweb.formats.text.Words;

/** Reads the numbers of one table, whichever marks they have for decimals and thousands. */
public final class Decimals {
    private static final String GROUP = "[ '\u2019\u202F\u2009]";
    private static final String EXPONENT = "(?:[eE][+\\-\u2212]?\\d++)?";
    private static final String SIGN = "[+\\-\u2212]?";
    private static final Pattern WITH_POINT = number("(?:,|" + GROUP + ")", "\\.");
    private static final Pattern WITH_COMMA = number("(?:\\.|" + GROUP + ")", ",");
    private static final int LONGEST = 64;
    private static final int CELLS_SURVEYED = 200_000;
    private static final int POINT = 1;
    private static final int COMMA = 2;
    private static final int EITHER = POINT | COMMA;
    private static final int WHOLE_TABLE = -1;

    private final Grid grid;
    private final long headerLine;
    private final Reading reading;
    private final String chosen;
    /** The columns that hold words too. */
    private final BitSet wordy = new BitSet();
    /** By column, the marks seen in numbers that can be read one way only. Filled when first needed. */
    private final Map<Integer, Integer> evidence = new HashMap<>();

    /** The marks seen in the web's other tables; negative until they are needed. */
    private int siblings = -1;

    public Decimals(Grid grid, long headerLine, Reading reading) {
        this.headerLine = headerLine;
        this.grid = grid;
        this.reading = reading;
        chosen = reading.get(Options.DECIMAL_MARK);
    }

    private static Pattern number(String thousands, String mark) {
        return Pattern.compile(SIGN + "(?:(?:[1-9]\\d{0,2}(?:" + thousands + "\\d{3})++|\\d++)(?:" + mark + "\\d*+)?|"
                + mark + "\\d++)" + EXPONENT);
    }

    /** Whether the cell is a number under some convention. */
    public static boolean looksNumeric(String cell) {
        return readings(
                        cell.endsWith("%")
                                ? cell.substring(0, cell.length() - 1).strip()
                                : cell)
                != 0;
    }

    private static int readings(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
            return 0;
        }
        return (WITH_POINT.matcher(cell).matches() ? POINT : 0)
                | (WITH_COMMA.matcher(cell).matches() ? COMMA : 0);
    }

    /**
     * The cell with a decimal point and no other marks, or as it stands if it is no number.
     *
     * @throws InputException if it could be two numbers and nothing in the table says which
     */
    public String plain(String cell, int column) {
        if (cell.endsWith("%") && looksNumeric(cell)) {
            OptionalDouble percent =
                    Numbers.parse(plain(cell.substring(0, cell.length() - 1).strip(), column));
            return percent.isPresent()
                    ? Numbers.text(BigDecimal.valueOf(percent.getAsDouble())
                            .movePointLeft(2)
                            .doubleValue())
                    : cell;
        }
        int readings = isDigits(cell) ? 0 : readings(cell);
        if (readings == 0) {
            return cell;
        }
        boolean marked = cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0;
        int mark = readings == EITHER && marked ? settle(cell, column) : readings;
        StringBuilder plain = new StringBuilder();
        for (char c : cell.replace('\u2212', '-').toCharArray()) {
            if (c == (mark == COMMA ? ',' : '.')) {
                plain.append('.');
            } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+') {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** Whether a cell of unknown meaning is a number beyond doubt. "3,4" may be a list, unless the table is in that style. */
    public boolean isClear(String cell, int column) {
        int readings = grid.isTyped() || isDigits(cell) ? 0 : readings(cell);
        if (readings == 0 || readings == POINT && cell.indexOf(',') < 0) {
            return false;
        }
        if (!Options.AUTO.equals(chosen)) {
            return (readings & ("comma".equals(chosen) ? COMMA : POINT)) != 0;
        }
        if (evidence.isEmpty()) {
            survey();
        }
        int seen = evidence.getOrDefault(column, evidence.get(WHOLE_TABLE));
        boolean pointElsewhere = (evidence.get(WHOLE_TABLE) & POINT) != 0 && grid.isCommaSeparated();
        boolean settled = seen == POINT
                || seen == COMMA && !pointElsewhere && (cell.indexOf(',') >= 0 || evidence.containsKey(column));
        return settled && (readings & seen) != 0 && !(wordy.get(column) && grid.isCommaSeparated());
    }

    private static boolean isDigits(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private int settle(String cell, int column) {
        boolean pointed = cell.indexOf(',') < 0;
        if (pointed && grid.isTyped()) {
            return POINT;
        }
        if (!Options.AUTO.equals(chosen)) {
            return "comma".equals(chosen) ? COMMA : POINT;
        }
        if (evidence.isEmpty()) {
            survey();
        }
        int seen = evidence.getOrDefault(column, evidence.get(WHOLE_TABLE));
        // A comma in another column may be a list, which is too little to turn 1.234 into a thousand.
        if (seen == POINT || seen == COMMA && (!pointed || evidence.containsKey(column))) {
            return seen;
        }
        if (seen == 0 && !grid.isCommaSeparated() && takesCommasFromSiblings(cell)) {
            return COMMA;
        }
        if (pointed && (seen == 0 || evidence.containsKey(column))) {
            return POINT;
        }
        throw new InputException(Words.quote(cell) + " could be " + cell.replace(',', '.') + " or "
                + cell.replaceAll("[.,]", "") + "; settle it with --decimal-mark comma or --decimal-mark point");
    }

    /** Settles a number of which its own table says nothing, and tells the user where that may be wrong. */
    private boolean takesCommasFromSiblings(String cell) {
        if (siblingsUseCommas()) {
            reading.notes()
                    .warn("The web's other tables have decimal commas, so in " + grid.label()
                            + " a point marks thousands; --decimal-mark point reads it as a decimal point.");
        } else if (cell.endsWith("0") && cell.indexOf(',') < 0) {
            reading.notes()
                    .assume("Numbers such as 1.250 in " + grid.label()
                            + " have a decimal point; --decimal-mark comma makes them thousands.");
        }
        return siblingsUseCommas();
    }

    private boolean siblingsUseCommas() {
        if (siblings < 0) {
            siblings = 0;
            for (Grid other : reading.opened()) {
                if (!other.name().equals(grid.name()) && !other.isCommaSeparated()) {
                    Decimals theirs = new Decimals(other, 0, reading);
                    theirs.survey();
                    siblings |= theirs.evidence.get(WHOLE_TABLE);
                }
            }
        }
        return siblings == COMMA;
    }

    private void survey() {
        evidence.put(WHOLE_TABLE, 0);
        int[] surveyed = {0};
        grid.scan(row -> {
            for (int column = 0; column < row.cells().size(); column++) {
                String cell = row.cell(column);
                int readings =
                        isDigits(cell) ? 0 : readings(cell.replace("%", "").strip());
                if (readings == 0 && row.line() > headerLine && !isDigits(cell) && !Words.isMissing(cell)) {
                    wordy.set(column);
                }
                if (readings == POINT || readings == COMMA) {
                    evidence.merge(column, readings, (a, b) -> a | b);
                    evidence.merge(WHOLE_TABLE, readings, (a, b) -> a | b);
                }
            }
            surveyed[0] += row.cells().size();
            return surveyed[0] < CELLS_SURVEYED;
        });
    }
}
