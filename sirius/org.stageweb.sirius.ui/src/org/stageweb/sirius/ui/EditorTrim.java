package org.stageweb.sirius.ui;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.emf.common.ui.viewer.IViewerProvider;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.palette.PaletteStack;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.SubMenuManager;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.stageweb.sirius.ui.files.OpenFiles;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.widgets.Commands;

/**
 * Fits a newly opened Sirius editor to StageWeb. Fonts, colours and notes go, because the file could not keep them; so
 * do the ways to make further representations, and to Eclipse's own properties and markers.
 */
final class EditorTrim {
    private static final Pattern UNWANTED = Pattern.compile("(diagram|navigate|file|format|arrange|select|add)Menu"
            + "|(copy|paste)(Format|Layout|Style.*|Image)Action|selectHiddenElementsAction|newCopyToImageAction"
            + "|popup\\.(new|open)|team\\.main|.*\\.DTable|.*\\.ShowPropertiesViewAction"
            + "|org\\.eclipse\\.sirius\\.(diagram|common)\\.ui\\.(?!find\\.|.*PopupMenuContribution).*");
    private static final String DELETE = "deleteFromModelAction";
    private static final double LEAST_ZOOM = 0.5;

    private EditorTrim() {}

    static void apply(DialectEditor editor) {
        IMenuManager bar = (IMenuManager)
                ((SubMenuManager) editor.getEditorSite().getActionBars().getMenuManager()).getParent();
        unwanted(bar).forEach(bar::remove);
        IMenuManager edit = bar.findMenuUsingPath(IWorkbenchActionConstants.M_EDIT);
        unwanted(edit).forEach(edit::remove);
        bar.update(true);
        showPathOnTab(editor);
        editor.addPropertyListener((_, _) -> Background.onUiThread(() -> showPathOnTab(editor)));
        if (editor instanceof IDiagramWorkbenchPart diagram) {
            GraphicalViewer viewer = diagram.getDiagramGraphicalViewer();
            viewer.getContextMenu().addMenuListener(EditorTrim::trim);
            hideNotes(viewer.getEditDomain().getPaletteViewer());
            Background.onUiThread(() -> fit(viewer));
        } else if (editor instanceof IViewerProvider table
                && table.getViewer().getControl().getMenu().getData(MenuManager.MANAGER_KEY)
                        instanceof MenuManager menu) {
            menu.addMenuListener(EditorTrim::trim);
        }
    }

    /** Sirius's own tooltip names the diagram's address in memory, and comes back whenever the title changes. */
    private static void showPathOnTab(DialectEditor editor) {
        OpenFiles.get()
                .of(editor)
                .ifPresent(file -> editor.getSite()
                        .getService(MPart.class)
                        .getTransientData()
                        .put(
                                IPresentationEngine.OVERRIDE_TITLE_TOOL_TIP_KEY,
                                file.path().toString()));
    }

    private static List<IContributionItem> unwanted(IContributionManager menu) {
        return Arrays.stream(menu.getItems())
                .filter(item ->
                        !item.isGroupMarker() && UNWANTED.matcher(idOf(item)).matches())
                .toList();
    }

    private static String idOf(IContributionItem item) {
        return item.getId() == null && item instanceof ActionContributionItem entry
                ? entry.getAction().getClass().getName()
                : String.valueOf(item.getId());
    }

    private static void trim(@Nullable IMenuManager menu) {
        if (menu == null) {
            return;
        }
        unwanted(menu).forEach(menu::remove);
        // Of the diagram's Edit submenu, only deleting does anything to the file.
        if (menu.find("editMenu") instanceof IMenuManager edit) {
            menu.remove(edit);
            if (edit.find(DELETE) instanceof ActionContributionItem delete
                    && delete.getAction().isEnabled()) {
                menu.add(new Separator());
                menu.add(Commands.action("&Delete", delete.getAction()::run));
            }
        }
    }

    private static void hideNotes(PaletteViewer palette) {
        for (PaletteEntry entry :
                palette.getPaletteRoot().getDefaultEntry().getParent().getChildren()) {
            entry.setVisible(!(entry instanceof PaletteStack));
        }
    }

    /** Zooms out until the whole diagram is in view, as long as it stays legible. */
    private static void fit(GraphicalViewer viewer) {
        if (viewer.getControl() == null || viewer.getControl().isDisposed()) {
            return;
        }
        viewer.flush();
        ZoomManager zoom = (ZoomManager) viewer.getProperty(ZoomManager.class.toString());
        zoom.setZoomAsText(ZoomManager.FIT_ALL);
        zoom.setZoom(Math.clamp(Math.floor(zoom.getZoom() * 20) / 20, LEAST_ZOOM, 1));
    }
}
