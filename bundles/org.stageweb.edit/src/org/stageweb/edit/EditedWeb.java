package org.stageweb.edit;

import org.stageweb.model.foodweb.FoodWeb;

/** A web that an editor has open. */
public interface EditedWeb {
    FoodWeb model();

    /** The web as it stands now. */
    Snapshot snapshot();
}
