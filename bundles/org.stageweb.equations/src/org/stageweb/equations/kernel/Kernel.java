package org.stageweb.equations.kernel;

/** What {@link Bytecode} makes. It keeps no state, so it serves all webs and threads. */
interface Kernel {
    /**
     * @param values by slot, the values of a term
     * @param gatherings the steps that are no loops over single places, such as sums
     * @param consumers by link
     * @param resources by link
     */
    void run(double[][] values, Runnable[] gatherings, int[] consumers, int[] resources, int nodeCount);
}
