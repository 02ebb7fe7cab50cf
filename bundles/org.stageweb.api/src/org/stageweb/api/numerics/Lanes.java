package org.stageweb.api.numerics;

/**
 * The switch between the two paths of every kernel: scalar loops, and the JDK's Vector API. Both do the same operations
 * in the same order on blocks of {@link #BLOCK} values, so they give the same bits, and a run may change paths midway.
 *
 * <p>Vector code is very slow until it is compiled. So short runs stay scalar, and the engine calls {@link #engage}
 * once there is enough work. The system property {@code stageweb.vectors=false} keeps everything scalar.
 */
public final class Lanes {
    /** Arrays are padded to a multiple of this, whatever the processor's vector width. */
    public static final int BLOCK = 8;

    private static final String MODULE = "jdk.incubator.vector";

    // Not volatile: a thread that misses the change only stays on the other, equal path.
    private static boolean engaged;
    private static boolean tried;
    private static String path = "scalar, since there was too little work for vectors";

    private Lanes() {}

    /** A length rounded up to whole blocks. */
    public static int padded(int length) {
        return (length + BLOCK - 1) / BLOCK * BLOCK;
    }

    /** Whether kernels should take their vector path. Only then may classes that use the Vector API be touched. */
    public static boolean engaged() {
        return engaged;
    }

    /** Turns the vector path on, if this Java has it. */
    public static synchronized void engage() {
        if (!tried) {
            tried = true;
            if ("false".equals(System.getProperty("stageweb.vectors"))) {
                path = "scalar, as stageweb.vectors=false asks";
            } else {
                engaged = loadModule();
            }
        }
    }

    /** The path that the kernels take by now, and why: "vector", or words that start with "scalar". */
    public static synchronized String path() {
        return engaged ? "vector" : path;
    }

    /** Loading it here, not with --add-modules, spares every command the JVM's incubator warning. */
    private static boolean loadModule() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return true;
        } catch (ReflectiveOperationException | LinkageError e) {
            path = "scalar, since this Java's Vector API could not be loaded (" + e + ")";
            System.err.println("Warning: runs are slower than they could be. They are " + path + ".");
            return false;
        }
    }
}
