package org.stageweb.edit;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Moves all that one web or scenario holds into another, whose editor stays open. */
public final class Contents {
    private Contents() {}

    public static <T extends EObject> void replace(T target, T source, Predicate<EStructuralFeature> wanted) {
        target.eClass().getEAllStructuralFeatures().stream()
                .filter(wanted)
                .forEach(feature -> target.eSet(
                        feature,
                        source.eGet(feature) instanceof List<?> parts ? List.copyOf(parts) : source.eGet(feature)));
    }
}
