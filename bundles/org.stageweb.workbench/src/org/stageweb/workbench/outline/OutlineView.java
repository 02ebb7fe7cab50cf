package org.stageweb.workbench.outline;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stageweb.api.web.Web;
import org.stageweb.edit.Nodes;
import org.stageweb.edit.Validator;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.workbench.documents.Documents;
import org.stageweb.workbench.documents.ScenarioDocument;
import org.stageweb.workbench.jobs.Latest;
import org.stageweb.workbench.parts.NodeSelection;
import org.stageweb.workbench.parts.PaneView;
import org.stageweb.workbench.widgets.Colours;

/** All that the scenario in hand and its web hold, as a tree in which faults are marked. A click selects nodes. */
public final class OutlineView extends PaneView {
    public static final String ID = "org.stageweb.workbench.outline";

    /** Copies, so that they can be checked in a job. */
    private record Checked(List<EObject> roots, List<Diagnostic> faults) {}

    private final ItemProviders providers = new ItemProviders();
    private List<Diagnostic> faults = List.of();

    @Override
    protected Control createPane(Composite parent) {
        TreeViewer tree = new TreeViewer(parent, SWT.MULTI);
        tree.setContentProvider(new Parts());
        tree.setLabelProvider(new Labels());
        tree.setAutoExpandLevel(2);
        ColumnViewerToolTipSupport.enableFor(tree);
        tree.getTree()
                .addListener(
                        SWT.Selection,
                        _ -> NodeSelection.get()
                                .select(Nodes.stagesOf(tree.getStructuredSelection().stream()
                                                .map(EObject.class::cast)
                                                .toList())
                                        .stream()
                                        .map(Stage::getName)
                                        .collect(Collectors.toSet())));
        Latest<Checked> check = new Latest<>(
                "Checking the outline",
                tree.getTree(),
                checked -> {
                    faults = checked.faults();
                    tree.setInput(checked.roots());
                },
                this::setContentDescription);
        Documents documents = Documents.get();
        Runnable refresh = () -> {
            Optional<Scenario> scenario = documents.subject().map(document -> document.copyFor(document.file()));
            Optional<Web> web = documents.subject().flatMap(ScenarioDocument::web);
            check.ask(() -> {
                List<EObject> roots = Stream.<EObject>concat(scenario.stream(), web.map(FoodWebs::toModel).stream())
                        .toList();
                return new Checked(
                        roots,
                        roots.stream()
                                .flatMap(root -> Validator.check(root).stream())
                                .toList());
            });
        };
        documents.followSubject(tree.getTree(), refresh);
        documents.onWebs(tree.getTree(), refresh);
        return tree.getTree();
    }

    private final class Parts implements ITreeContentProvider {
        private ITreeItemContentProvider provider(@Nullable Object part) {
            return (ITreeItemContentProvider) providers.adapt(part, ITreeItemContentProvider.class);
        }

        @Override
        public Object[] getElements(@Nullable Object roots) {
            return roots instanceof List<?> list ? list.toArray() : new Object[0];
        }

        @Override
        public Object[] getChildren(@Nullable Object part) {
            return provider(part).getChildren(part).toArray();
        }

        @Override
        public @Nullable Object getParent(@Nullable Object part) {
            return provider(part).getParent(part);
        }

        @Override
        public boolean hasChildren(@Nullable Object part) {
            return getChildren(part).length > 0;
        }
    }

    private final class Labels extends ColumnLabelProvider {
        private IItemLabelProvider provider(@Nullable Object part) {
            return (IItemLabelProvider) providers.adapt(part, IItemLabelProvider.class);
        }

        private Stream<Diagnostic> faultsOf(@Nullable Object part) {
            return faults.stream().filter(fault -> fault.getData().contains(part));
        }

        @Override
        public String getText(@Nullable Object part) {
            return provider(part).getText(part);
        }

        @Override
        public @Nullable Image getImage(@Nullable Object part) {
            return provider(part).getImage(part) instanceof URL icon
                    ? JFaceResources.getResources().create(ImageDescriptor.createFromURL(icon))
                    : null;
        }

        @Override
        public @Nullable Color getForeground(@Nullable Object part) {
            return switch (faultsOf(part)
                    .mapToInt(Diagnostic::getSeverity)
                    .max()
                    .orElse(Diagnostic.OK)) {
                case Diagnostic.OK -> null;
                case Diagnostic.ERROR -> Colours.ERROR;
                default -> Colours.WARNING;
            };
        }

        @Override
        public @Nullable String getToolTipText(@Nullable Object part) {
            return faultsOf(part)
                    .map(Diagnostic::getMessage)
                    .reduce((first, second) -> first + "\n" + second)
                    .orElse(null);
        }
    }
}
