package org.stageweb.model.io;

import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.jdt.annotation.Nullable;

/** Lets any EMF tool open {@code .foodweb} and {@code .scenario} files. */
public final class ModelResourceFactory extends ResourceFactoryImpl {
    @Override
    public Resource createResource(@Nullable URI uri) {
        return new ModelResource(Objects.requireNonNull(uri));
    }
}
