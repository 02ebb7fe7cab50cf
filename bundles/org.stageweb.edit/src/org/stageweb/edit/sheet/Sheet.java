package org.stageweb.edit.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.stageweb.edit.RecordedCommand;
import org.stageweb.edit.Snapshot;

/**
 * A table on one {@link Snapshot} of a web. Column 0 names the rows. Changes must be recorded in a
 * {@link RecordedCommand}, after which a new sheet is needed.
 */
public interface Sheet {
    int rows();

    /** The titles of the columns. */
    List<String> titles();

    Cell cell(int row, int column);

    /** The words that a cell accepts; empty if it takes any text or a number. */
    List<String> choices(int row, int column);

    /** The meaning of a cell, with its unit and range. */
    String help(int row, int column);

    /** What is selected elsewhere while this cell is current; empty to leave the selection alone. */
    Optional<EObject> subject(int row, int column);

    /** The number of the node that a row is of; negative if it is of none. */
    default int node(int row) {
        return -1;
    }

    /** The sheet with rows for these nodes only, in this order. */
    default Sheet showing(List<Integer> nodes) {
        return this;
    }

    /** Sets cells to one text. Empty text clears them. */
    void fill(Block block, String text);

    /** Pastes cells from a spreadsheet. One value fills the whole block; more run on from its first cell. */
    void paste(Block block, List<List<String>> cells);

    /** What the last paste matched and added; empty if that is plain to see. */
    default String pasteSummary() {
        return "";
    }

    /** A block of cells as a spreadsheet takes it, under their titles if the block is the whole sheet. */
    default String copy(Block block) {
        List<List<String>> lines = new ArrayList<>();
        if (block.equals(Block.all(this))) {
            lines.add(titles());
        }
        block.rows()
                .forEach(row -> lines.add(block.columns()
                        .mapToObj(column -> cell(row, column).ownText())
                        .toList()));
        return TabbedText.write(lines);
    }
}
