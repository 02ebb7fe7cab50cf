package org.stageweb.papers;

import java.util.List;
import java.util.function.Function;

/** A paper whose results StageWeb reproduces. Its main experiment is the example scenario of the same id. */
interface Paper {
    String id();

    String citation();

    /** The main experiment first, then its variants. */
    List<Variant> studies();

    /** A size of the main experiment that takes about two minutes on two cores. */
    int quickReplicates();

    /** What the reader must know to weigh the claims: what was fitted, and the likely reasons for disagreement. */
    List<String> caveats();

    /** Measures every claim. A study that was not run gives no values, and its claims no verdict. */
    void judge(Function<String, Evidence> studies, Claims claims);

    /** Draws the figures for which there are results. */
    void illustrate(Function<String, Evidence> studies, Pages pages);
}
