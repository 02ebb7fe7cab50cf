package org.stageweb.formats.graph;

import java.util.Map;

/** Receives the parts of a graph, in whatever order its file has them. */
interface GraphVisitor {
    default void property(String key, String value) {}

    default void node(long line, String id, Map<String, String> attributes) {}

    void edge(long line, String source, String target, Map<String, String> attributes);

    /** Tells that the file gives its edges no direction. */
    default void undirected() {}

    /** Tells that StageWeb wrote the file, so that its names and links need no interpreting. */
    default void literal() {}

    /** Tells of a part of the file that is not used, and why. */
    default void leftOut(String what) {}
}
