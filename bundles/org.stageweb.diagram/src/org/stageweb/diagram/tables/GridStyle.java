package org.stageweb.diagram.tables;

/** The three tables of the editor. */
public enum GridStyle {
    /** Columns as wide as their content. */
    NODES,
    /** Square cells under slanted titles. */
    MATRIX,
    /** Three columns that share the width, of which only the values can be current. */
    PROPERTIES
}
