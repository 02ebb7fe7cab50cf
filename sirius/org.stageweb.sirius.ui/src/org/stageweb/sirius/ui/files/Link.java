package org.stageweb.sirius.ui.files;

import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;

/** Keeps an open file in step with the rest of the window. */
interface Link {
    /** Called after each change of the file's content. */
    void catchUp();

    /** The content as it must be saved in another place. */
    EObject contentFor(Path target);

    void close();
}
