package org.stageweb.workbench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.stageweb.api.Numbers;
import org.stageweb.workbench.files.UserState;

/**
 * Where the user left the views, as the steps that lay them out again. Eclipse's own store of a layout cannot be shared
 * by several windows, and goes stale when plug-ins come and go.
 */
final class StoredLayout {
    private static final String KEY = "layout";
    private static final String CLOSED = "-";
    private static final Pattern STEP = Pattern.compile("(\\S+) ([1-4]) (0\\.\\d+) (\\S+) (.+)");

    private final List<String> steps = new ArrayList<>();
    private final Map<MUIElement, String> folders = new HashMap<>();

    private StoredLayout() {}

    static void forget() {
        UserState.get().put(KEY, "");
    }

    /** Lays the views out as they were left, and tells whether that is known. */
    static boolean restore(IPageLayout layout) {
        List<Matcher> steps =
                UserState.get().text(KEY).orElse("").lines().map(STEP::matcher).toList();
        if (steps.isEmpty() || !steps.stream().allMatch(Matcher::matches)) {
            return false;
        }
        for (Matcher step : steps) {
            IFolderLayout folder = layout.createFolder(
                    step.group(1), Integer.parseInt(step.group(2)), Float.parseFloat(step.group(3)), step.group(4));
            for (String view : step.group(5).split(" ")) {
                if (view.startsWith(CLOSED)) {
                    folder.addPlaceholder(view.substring(1));
                } else if (PlatformUI.getWorkbench().getViewRegistry().find(view) != null) {
                    folder.addView(view);
                }
            }
        }
        return true;
    }

    /** Leaves the stored layout alone while a part is maximised. */
    static void remember(IWorkbenchWindow window) {
        MPerspective perspective =
                window.getService(EModelService.class).getActivePerspective(window.getService(MWindow.class));
        if (perspective != null && !window.getActivePage().isPageZoomed()) {
            StoredLayout layout = new StoredLayout();
            perspective.getChildren().stream()
                    .filter(StoredLayout::holdsEditors)
                    .forEach(layout::divide);
            UserState.get().put(KEY, String.join("\n", layout.steps));
        }
    }

    private static boolean holdsEditors(MUIElement element) {
        return IPageLayout.ID_EDITOR_AREA.equals(element.getElementId())
                || parts(element).stream().anyMatch(StoredLayout::holdsEditors);
    }

    /** What a sash divides, without the stacks that were emptied. */
    private static List<MUIElement> parts(MUIElement element) {
        return element instanceof MPartSashContainer sash
                ? sash.getChildren().stream()
                        .map(MUIElement.class::cast)
                        .filter(StoredLayout::holdsEditorsOrViews)
                        .toList()
                : List.of();
    }

    private static boolean holdsEditorsOrViews(MUIElement element) {
        return IPageLayout.ID_EDITOR_AREA.equals(element.getElementId())
                || element instanceof MPartStack stack && !stack.getChildren().isEmpty()
                || !parts(element).isEmpty();
    }

    /** The part that fills a region first, and from which the others are then split off. */
    private static MUIElement anchor(List<MUIElement> parts) {
        return parts.stream().filter(StoredLayout::holdsEditors).findFirst().orElse(parts.getFirst());
    }

    private static MUIElement leaf(MUIElement element) {
        return parts(element).isEmpty() ? element : leaf(anchor(parts(element)));
    }

    private String id(MUIElement element) {
        return holdsEditors(element)
                ? IPageLayout.ID_EDITOR_AREA
                : folders.computeIfAbsent(leaf(element), _ -> "folder" + folders.size());
    }

    private void divide(MUIElement region) {
        List<MUIElement> parts = parts(region);
        if (parts.isEmpty()) {
            return;
        }
        boolean across = ((MPartSashContainer) region).isHorizontal();
        int anchor = parts.indexOf(anchor(parts));
        double rest = parts.stream().mapToDouble(StoredLayout::weight).sum();
        for (MUIElement part : parts.subList(0, anchor)) {
            split(part, across ? IPageLayout.LEFT : IPageLayout.TOP, weight(part) / rest, region);
            rest -= weight(part);
        }
        for (MUIElement part : parts.subList(anchor + 1, parts.size()).reversed()) {
            split(part, across ? IPageLayout.RIGHT : IPageLayout.BOTTOM, 1 - weight(part) / rest, region);
            rest -= weight(part);
        }
        parts.forEach(this::divide);
    }

    private static double weight(MUIElement part) {
        return Math.max(
                1,
                Numbers.parse(Objects.requireNonNullElse(part.getContainerData(), ""))
                        .orElse(5000));
    }

    private void split(MUIElement part, int side, double share, MUIElement region) {
        MPartStack stack = (MPartStack) leaf(part);
        String views = stack.getChildren().stream()
                .map(view -> (view.isToBeRendered() ? "" : CLOSED) + view.getElementId())
                .collect(Collectors.joining(" "));
        steps.add(String.format(
                Locale.ROOT, "%s %d %.3f %s %s", id(part), side, Math.clamp(share, 0.05, 0.95), id(region), views));
    }
}
