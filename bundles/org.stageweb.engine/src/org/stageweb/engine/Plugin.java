package org.stageweb.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.stageweb.api.Contribution;
import org.stageweb.api.InputException;
import org.stageweb.api.solver.RunFailure;

/**
 * A working contribution, with what its {@code plugin.xml} says of it.
 *
 * @param family the id shared by models whose rates have the same units
 * @param bundle the symbolic name of the bundle that holds it
 * @param text what it was made from, if it was made at run time
 */
public record Plugin<T extends Contribution>(
        Kind<T> kind,
        String id,
        String name,
        String family,
        String bundle,
        String version,
        T instance,
        Optional<WrittenModels.Text> text) {
    public Plugin(Kind<T> kind, String id, String name, String family, String bundle, String version, T instance) {
        this(kind, id, name, family, bundle, version, instance, Optional.empty());
    }

    /** Stands for its code, so that one rebuilt under the same version is known to be another. */
    public String content() {
        return text.map(source -> Checksums.ofText(
                        Checksums.ofCode(source.language().instance().getClass())
                                + source.text().replace("\r", "")))
                .orElseGet(() -> Checksums.ofCode(instance.getClass()));
    }

    /** Calls the plug-in. A fault of its own, as opposed to bad input or a failed run, is reported under its name. */
    public <R> R call(Function<T, R> action) {
        try {
            return action.apply(instance);
        } catch (InputException | RunFailure | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            String place = Arrays.stream(e.getStackTrace())
                    .filter(frame -> frame.getModuleName() == null)
                    .findFirst()
                    .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                    .orElse("");
            throw new RunFailure(this + " of plug-in " + bundle + " failed" + place + ": " + e, e);
        }
    }

    @Override
    public String toString() {
        return kind.noun() + " '" + id + "'";
    }
}
