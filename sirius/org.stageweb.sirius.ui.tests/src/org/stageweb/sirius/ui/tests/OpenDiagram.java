package org.stageweb.sirius.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.description.tool.ContainerCreationDescription;
import org.eclipse.sirius.diagram.description.tool.EdgeCreationDescription;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactoryProvider;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.tool.AbstractToolDescription;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.eclipse.sirius.viewpoint.description.tool.ToolDescription;
import org.stageweb.sirius.ui.files.OpenFile;
import org.stageweb.workbench.tests.driver.Bench;

/** A diagram in its editor. Tools are run by their id, through the commands that the editor itself would build. */
record OpenDiagram(OpenFile file, DialectEditor editor) {
    DSemanticDiagram diagram() {
        return (DSemanticDiagram) editor.getRepresentation();
    }

    /** The node or container that stands for an object, or else its edge. */
    DDiagramElement shapeOf(EObject object) {
        return Bench.get(() -> diagram().getDiagramElements().stream()
                .filter(element -> element.getTarget() == object)
                .min(Comparator.comparing(DEdge.class::isInstance))
                .orElseThrow(() -> new AssertionError("nothing is drawn for " + object)));
    }

    /** The tool of this id and type: the diagram's own, or else one of another diagram that it may reuse. */
    <T extends AbstractToolDescription> T tool(String id, Class<T> type) {
        EObject description = diagram().getDescription();
        for (EObject scope : List.of(description, description.eContainer())) {
            for (EObject part : (Iterable<EObject>) scope::eAllContents) {
                if (type.isInstance(part) && type.cast(part).getName().equals(id)) {
                    return type.cast(part);
                }
            }
        }
        throw new AssertionError("no " + type.getSimpleName() + " is named " + id);
    }

    /** Clicks on the background with a tool of the palette. */
    void use(String id) {
        use(id, diagram());
    }

    /** Clicks on something with a tool of the palette, or picks an entry of its context menu. */
    void use(String id, DSemanticDecorator place) {
        run(commands -> switch (tool(id, AbstractToolDescription.class)) {
            case NodeCreationDescription tool
            when place instanceof DDiagramElementContainer container ->
                commands.buildCreateNodeCommandFromTool(container, tool);
            case NodeCreationDescription tool
            when place instanceof DNode node -> commands.buildCreateNodeCommandFromTool(node, tool);
            case NodeCreationDescription tool -> commands.buildCreateNodeCommandFromTool(diagram(), tool);
            case ContainerCreationDescription tool -> commands.buildCreateContainerCommandFromTool(diagram(), tool);
            case ToolDescription tool -> commands.buildGenericToolCommandFromTool(place, tool);
            case OperationAction tool -> commands.buildOperationActionFromTool(tool, List.of(place));
            default -> throw new AssertionError(id + " is not used by a click");
        });
    }

    void link(String id, EObject from, EObject to) {
        EdgeTarget source = (EdgeTarget) shapeOf(from);
        EdgeTarget target = (EdgeTarget) shapeOf(to);
        run(commands ->
                commands.buildCreateEdgeCommandFromTool(source, target, tool(id, EdgeCreationDescription.class)));
    }

    void rename(EObject object, String typed) {
        DDiagramElement shape = shapeOf(object);
        run(commands -> commands.buildDirectEditLabelFromTool(
                shape, shape.getDiagramElementMapping().getLabelDirectEdit(), typed));
    }

    void delete(EObject object) {
        DDiagramElement shape = shapeOf(object);
        run(commands -> commands.buildDeleteDiagramElement(shape));
    }

    void doubleClick(EObject object) {
        DDiagramElement shape = shapeOf(object);
        run(commands -> commands.buildDoubleClickOnElementCommandFromTool(
                shape, shape.getDiagramElementMapping().getDoubleClickDescription()));
    }

    /** Runs any command of Sirius's, which must be one that the editor would allow. */
    void run(Function<IDiagramCommandFactory, Command> build) {
        Bench.ui(() -> {
            Command command = build.apply(
                    editor.getAdapter(IDiagramCommandFactoryProvider.class).getCommandFactory(file.domain()));
            assertTrue(command.canExecute(), "the tool cannot be used there");
            file.domain().getCommandStack().execute(command);
        });
        SiriusCase.settle();
    }
}
