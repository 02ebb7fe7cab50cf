package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.diagram.description.DiagramDescription;
import org.eclipse.sirius.viewpoint.description.Group;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stageweb.sirius.design.Representation;
import org.stageweb.workbench.tests.driver.Bench;

/** Sirius's own checks of the specification. */
class ViewpointTest extends SiriusCase {
    /** The first file that is opened registers the viewpoint. */
    @BeforeEach
    void register() throws IOException {
        openLake();
    }

    private static EObject specification() {
        return Bench.get(() -> ViewpointRegistry.getInstance()
                .getViewpoint(URI.createURI(Representation.VIEWPOINT))
                .eContainer());
    }

    private static String faults(Diagnostic diagnostic) {
        return diagnostic.getChildren().stream().map(Diagnostic::getMessage).collect(Collectors.joining("\n"));
    }

    @Test
    void itIsWellFormedAndEveryExpressionIsWellTyped() {
        EObject group = specification();
        assertEquals(List.of(), group.eResource().getErrors());
        // The colours stand outside the viewpoint, where Sirius's check knows no services.
        assertEquals(
                "",
                faults(Diagnostician.INSTANCE.validate(
                        ((Group) group).getOwnedViewpoints().getFirst())));
    }

    @Test
    void aServiceOnTheWrongTypeIsFoundOut() {
        Group copy = (Group) EcoreUtil.copy(specification());
        var resource = new ResourceImpl(specification().eResource().getURI());
        resource.getContents().add(copy);
        new ResourceSetImpl().getResources().add(resource);
        var web = (DiagramDescription)
                copy.getOwnedViewpoints().getFirst().getOwnedRepresentations().getFirst();
        var frame = web.getDefaultLayer().getContainerMappings().getFirst();
        frame.setSemanticCandidatesExpression("aql:self.prey()");
        assertTrue(faults(Diagnostician.INSTANCE.validate(frame)).contains("prey("));
    }
}
