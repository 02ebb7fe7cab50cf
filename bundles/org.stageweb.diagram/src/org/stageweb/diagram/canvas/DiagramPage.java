package org.stageweb.diagram.canvas;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.stageweb.diagram.common.Editing;
import org.stageweb.diagram.common.Glyphs;
import org.stageweb.diagram.common.Page;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The diagram with its palette. */
public final class DiagramPage implements Page {
    private final Editing editing;
    private final Composite root;
    private final ToolPalette palette;
    private final Surface surface;
    private final Actions actions;
    private final Pointer pointer;

    public DiagramPage(Composite parent, Editing editing) {
        this.editing = editing;
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(root);
        palette = new ToolPalette(root, editing.status());
        surface = new Surface(root, editing);
        Widgets.filling(surface.canvas());
        actions = new Actions(editing, surface);
        pointer = new Pointer(editing, surface, palette, actions);
        new Keyboard(editing, surface, pointer, actions, palette);
        surface.canvas()
                .addListener(
                        SWT.FocusIn, _ -> editing.status().hint(palette.active().hint()));
        palette.choose(Tool.SELECT);
    }

    public Composite root() {
        return root;
    }

    public Surface surface() {
        return surface;
    }

    public ToolPalette palette() {
        return palette;
    }

    /** @param web the web's file, beside which a picture is saved by default */
    public void addTools(ToolBar bar, Supplier<Path> web) {
        Glyphs.LAYOUT.tool(
                bar,
                "Lay out by trophic level (T) or body mass (M)",
                () -> Widgets.popUp(bar, new ContextMenu(editing, actions, pointer.place())::offerLayouts));
        Glyphs.VIEW.tool(
                bar,
                "Colour, size, saved views and groups",
                () -> Widgets.popUp(bar, new ViewMenu(editing, surface, web)::fill));
        Glyphs.ZOOM_OUT.tool(bar, "Zoom out (-)", () -> surface.zoom(1 / Keyboard.ZOOM));
        Glyphs.ZOOM_IN.tool(bar, "Zoom in (+)", () -> surface.zoom(Keyboard.ZOOM));
        Widgets.tool(bar, Icons.FIT, "Show the whole web (0)", surface::fit);
        Widgets.tool(bar, Icons.EXPORT, "Export the diagram as SVG or PNG", () -> export(web.get()));
    }

    /** Asks for a file, and saves the diagram in it. */
    public void export(Path web) {
        Dialogs.saveFile("Export Diagram", web.resolveSibling(FileNames.stem(web) + ".svg"), "svg", "png")
                .ifPresent(file -> PictureFiles.export(surface.look(), file, () -> {
                    if (!root.isDisposed()) {
                        editing.status().hint("Saved " + file);
                    }
                }));
    }

    @Override
    public Composite control() {
        return surface.canvas();
    }

    @Override
    public void copy() {
        actions.copy();
    }

    @Override
    public void paste(String text) {
        actions.paste(text, pointer.place());
    }

    @Override
    public void delete() {
        actions.delete();
    }

    @Override
    public void selectAll() {
        editing.select(editing.snapshot().stages());
    }

    @Override
    public void rename() {
        actions.rename();
    }

    @Override
    public void reveal() {
        editing.selectedStages().stream()
                .findFirst()
                .ifPresent(stage ->
                        surface.reveal(surface.scene().spot(editing.snapshot().number(stage))));
    }
}
