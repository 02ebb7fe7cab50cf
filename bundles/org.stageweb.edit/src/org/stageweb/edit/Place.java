package org.stageweb.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Mentions;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.Setting;

/**
 * Where a plug-in stands in a scenario. A slot such as the model has a plug-in even while the file names none.
 *
 * @param owner the component itself if it is one of a list; else the scenario or treatment that has the slot
 */
public record Place(EObject owner, Kind<?> kind, String id) {
    public static Place of(Component component) {
        return new Place(
                component.eContainingFeature().isMany() ? component : component.eContainer(),
                Mentions.kindOf(component),
                component.getId());
    }

    /** A slot, if it is filled. */
    public static Optional<Place> in(EObject owner, Kind<?> kind) {
        return new Place(owner, kind, "").component().map(Place::of);
    }

    public Optional<Component> component() {
        return owner instanceof Component own ? Optional.of(own) : Optional.ofNullable((Component) owner.eGet(slot()));
    }

    /** The component, which joins the scenario if it is not in it yet. */
    public Component ensure() {
        if (component().isEmpty()) {
            fill(id);
        }
        return component().orElseThrow();
    }

    /** Puts another plug-in in the slot, at its defaults. The empty id empties it. */
    public void fill(String other) {
        owner.eSet(slot(), other.isEmpty() ? null : Scenarios.component(other));
        if (kind == Kind.GENERATOR && !other.isEmpty() && owner instanceof Scenario scenario) {
            scenario.setWeb("");
        }
    }

    private EStructuralFeature slot() {
        return owner.eClass().getEStructuralFeature(kind.noun());
    }

    public List<Setting> settings() {
        return component().<List<Setting>>map(Component::getSettings).orElse(List.of());
    }

    public String name() {
        return component().map(Component::getName).orElse("").strip();
    }

    /** The keys that reach one of its parameters from outside, the most exact first. */
    public List<String> keys(String parameter) {
        return Stream.of(name() + ".", id + ".", "")
                .filter(prefix -> !".".equals(prefix))
                .map(prefix -> prefix + parameter)
                .toList();
    }
}
