package org.stageweb.sirius.design;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.model.foodweb.FoodWebPackage;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.sirius.design.services.WebServices;

/** Gives the rows and columns of the tables the icon of a node's role, in place of EMF's own. */
public final class HeaderIcons extends AdapterFactoryImpl {
    private final Adapter labels = new ReflectiveItemProvider(this) {
        @Override
        public @Nullable Object getImage(@Nullable Object part) {
            if (part instanceof Stage stage && stage.eResource() != null) {
                return HeaderIcons.class.getResource(
                        new WebServices().isProducer(stage) ? "/icons/producer.svg" : "/icons/consumer.svg");
            }
            return null;
        }
    };

    @Override
    public boolean isFactoryForType(@Nullable Object type) {
        return type == FoodWebPackage.eINSTANCE || type == IItemLabelProvider.class;
    }

    @Override
    public @Nullable Adapter adapt(@Nullable Notifier part, @Nullable Object type) {
        return type == IItemLabelProvider.class ? labels : null;
    }
}
