package org.stageweb.sirius.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.sirius.diagram.ui.tools.api.editor.tabbar.AbstractTabbarContributor;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Icons;

/** The bar above a diagram, without the tools for styles that the file could not keep. */
public final class DiagramTools extends AbstractTabbarContributor {
    /** The bar asks again at each selection, and must get the same items. */
    private final List<IContributionItem> items = new ArrayList<>();

    @Override
    public boolean accept(@Nullable ISelection selection) {
        return true;
    }

    @Override
    @NonNullByDefault({})
    public List<IContributionItem> getContributionItems(
            ISelection selection, IDiagramWorkbenchPart part, ToolBarManager bar) {
        return getContributionItems(part, bar);
    }

    @Override
    @NonNullByDefault({})
    public List<IContributionItem> getContributionItems(IDiagramWorkbenchPart part, ToolBarManager bar) {
        if (items.isEmpty()) {
            items.addAll(List.of(
                    createLayerContribution(part, bar),
                    createFilterContribution(part, bar),
                    new Separator(),
                    createAlignMenuManager(),
                    createDeleteFromModelContribution(part),
                    new Separator(),
                    createZoomInContribution(part),
                    createZoomOutContribution(part),
                    createZoomContribution(part),
                    new ActionContributionItem(
                            Commands.action("Export the Diagram…", Icons.EXPORT, ExportHandler::ask))));
        }
        return items;
    }
}
