package org.stageweb.sirius.design;

import java.util.Optional;

/** Holds the {@link Host}. Sirius makes the service objects itself, so it cannot be handed to them. */
public final class Hosts {
    private static volatile Optional<Host> installed = Optional.empty();

    private Hosts() {}

    public static void install(Host host) {
        installed = Optional.of(host);
    }

    public static Host get() {
        return installed.orElseThrow(() -> new IllegalStateException("the viewpoint's tools need the Sirius edition"));
    }
}
