package org.stageweb.workbench.start;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.files.Editors;
import org.stageweb.workbench.files.FileInput;
import org.stageweb.workbench.files.FileNames;
import org.stageweb.workbench.files.UserState;
import org.stageweb.workbench.jobs.Background;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.widgets.Commands;
import org.stageweb.workbench.widgets.Dialogs;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.wizards.Opener;

/** A navigator on one folder. It moves to the folder of the file being edited, if that lies outside it. */
public final class FilesView extends PaneView {
    public static final String ID = "org.stageweb.workbench.files";

    /** A file with what the tree must know of it, so that painting asks nothing of the disk. */
    private record Node(Path path, Icons icon) {
        static Node of(Path path) {
            return new Node(path, FilesView.icon(path));
        }
    }

    private Path root = UserState.get().workFolder();
    private Optional<Tree> tree = Optional.empty();

    static Icons icon(Path file) {
        return switch (Editors.idFor(file).orElse("")) {
            case Editors.WEB -> Icons.WEB;
            case Editors.SCENARIO -> Icons.SCENARIO;
            case Editors.RESULTS -> Icons.RESULTS;
            default -> Files.isDirectory(file) ? Icons.FOLDER : Icons.FILE;
        };
    }

    @Override
    protected Control createPane(Composite parent) {
        Tree files = new Tree(parent, SWT.SINGLE);
        tree = Optional.of(files);
        files.addListener(
                SWT.Expand, event -> load(((Node) event.item.getData()).path(), Optional.of((TreeItem) event.item)));
        files.addListener(
                SWT.DefaultSelection,
                _ -> selected().ifPresent(node -> {
                    if (node.icon() == Icons.FOLDER) {
                        showFolder(node.path());
                    } else {
                        open(node.path());
                    }
                }));
        files.setMenu(Commands.menu("", this::fillMenu).createContextMenu(files));
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Commands.action(
                "Go up", Icons.UP, () -> showFolder(Objects.requireNonNullElse(root.getParent(), root))));
        tools.add(Commands.action(
                "Choose a folder",
                Icons.OPEN,
                () -> Dialogs.folder("Show a folder", root).ifPresent(this::showFolder)));
        tools.add(Commands.action("Refresh", Icons.REFRESH, () -> showFolder(root)));
        IPartListener2 follower = new IPartListener2() {
            @Override
            @NonNullByDefault({})
            public void partActivated(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof IEditorPart editor
                        && editor.getEditorInput() instanceof FileInput input) {
                    showFolder(
                            input.file().startsWith(root) && !input.file().startsWith(Examples.folder())
                                    ? root
                                    : input.file().getParent());
                }
            }
        };
        Documents.get().onDiskCheck(files, () -> showFolder(root));
        dragFrom(files);
        IWorkbenchPage page = getSite().getPage();

        page.addPartListener(follower);
        files.addListener(SWT.Dispose, _ -> page.removePartListener(follower));
        showFolder(root);
        return files;
    }

    /** So that a table can be dropped on a form. */
    private void dragFrom(Tree files) {
        DragSource source = new DragSource(files, DND.DROP_COPY);
        source.setTransfer(FileTransfer.getInstance());
        source.addListener(
                DND.DragSetData,
                event -> selected()
                        .ifPresent(
                                node -> event.data = new String[] {node.path().toString()}));
    }

    private static void open(Path file) {
        if (FileNames.endsWith(file, ".html") || FileNames.endsWith(file, ".svg") || FileNames.endsWith(file, ".png")) {
            Commands.launch(file);
        } else {
            Opener.open(file);
        }
    }

    private Optional<Node> selected() {
        return Arrays.stream(tree.orElseThrow().getSelection())
                .map(TreeItem::getData)
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .findFirst();
    }

    private void fillMenu(IMenuManager menu) {
        selected().ifPresent(node -> {
            menu.add(Commands.action(
                    node.icon() == Icons.FOLDER ? "&Import as a Web\u2026" : "&Open", () -> open(node.path())));
            menu.add(Commands.action("Open with the &Desktop's Program", () -> Commands.launch(node.path())));
        });
    }

    private void showFolder(Path folder) {
        root = folder;
        setPartName("Files: " + FileNames.name(folder));
        setTitleToolTip(folder.toString());
        load(folder, Optional.empty());
    }

    private void load(Path folder, Optional<TreeItem> parent) {
        Background.run(
                "Listing " + folder,
                () -> Stream.ofNullable(folder.toFile().listFiles(file -> !file.isHidden()))
                        .flatMap(Arrays::stream)
                        .map(file -> Node.of(file.toPath()))
                        .sorted(Comparator.comparing((Node node) -> node.icon() != Icons.FOLDER)
                                .thenComparing(node -> FileNames.name(node.path()), String.CASE_INSENSITIVE_ORDER))
                        .toList(),
                nodes -> {
                    Tree files = tree.orElseThrow();
                    if (!files.isDisposed()
                            && parent.map(item -> !item.isDisposed()).orElse(folder.equals(root))) {
                        fill(files, parent, nodes);
                    }
                });
    }

    /** Keeps the items that are still there, and so what is open and selected. */
    private static void fill(Tree files, Optional<TreeItem> parent, List<Node> nodes) {
        Set<Node> missing = new HashSet<>(nodes);
        List<TreeItem> gone = Arrays.stream(parent.map(TreeItem::getItems).orElseGet(files::getItems))
                .filter(item -> !(item.getData() instanceof Node node && missing.remove(node)))
                .toList();
        gone.forEach(TreeItem::dispose);
        for (int index = 0; index < nodes.size(); index++) {
            Node node = nodes.get(index);
            if (missing.contains(node)) {
                TreeItem item = parent.isPresent()
                        ? new TreeItem(parent.get(), SWT.NONE, index)
                        : new TreeItem(files, SWT.NONE, index);
                item.setData(node);
                item.setText(FileNames.name(node.path()));
                item.setImage(node.icon().image());
                if (node.icon() == Icons.FOLDER || node.icon() == Icons.RESULTS) {
                    new TreeItem(item, SWT.NONE).setText("\u2026");
                }
            }
        }
        parent.ifPresent(item -> item.setExpanded(true));
    }
}
