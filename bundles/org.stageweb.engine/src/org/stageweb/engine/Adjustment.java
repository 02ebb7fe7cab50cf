package org.stageweb.engine;

import java.util.List;
import java.util.stream.Stream;
import org.stageweb.api.Address;
import org.stageweb.api.Numbers;
import org.stageweb.api.Trait;

/** A value at an address that no plug-in's settings can hold: a trait, or a factor. */
public record Adjustment(Address address, String value) {
    boolean isStart() {
        return address.isTrait() && address.key().equals(Trait.INITIAL.name());
    }

    double number() {
        return Numbers.typed(address.toString(), value);
    }

    /** The list with this one last, in place of any at its address. */
    List<Adjustment> after(List<Adjustment> earlier) {
        return Stream.concat(earlier.stream().filter(other -> !other.address.equals(address)), Stream.of(this))
                .toList();
    }
}
