package org.stageweb.workbench.parts;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.stageweb.api.run.Trajectory;
import org.stageweb.api.web.Web;

/** What StageWeb gives the selection service: names of nodes, which adapt to their {@link Web} and {@link Trajectory}. */
final class WebSelection extends StructuredSelection implements IAdaptable {
    private final Optional<Web> web;
    private final Optional<Trajectory> trajectory;

    WebSelection(List<String> names, Optional<Web> web, Optional<Trajectory> trajectory) {
        super(names);
        this.web = web;
        this.trajectory = trajectory;
    }

    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        return Stream.concat(web.stream(), trajectory.stream())
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WebSelection same
                && super.equals(same)
                && web.equals(same.web)
                && trajectory.equals(same.trajectory);
    }

    @Override
    public int hashCode() {
        return Objects.hash(super.hashCode(), web, trajectory);
    }
}
