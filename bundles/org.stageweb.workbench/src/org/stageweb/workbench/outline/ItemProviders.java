package org.stageweb.workbench.outline;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.jdt.annotation.Nullable;
import org.stageweb.api.Numbers;
import org.stageweb.engine.Mentions;
import org.stageweb.model.foodweb.Catch;
import org.stageweb.model.foodweb.DeclaredRole;
import org.stageweb.model.foodweb.FeedingLink;
import org.stageweb.model.foodweb.Fleet;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebPackage;
import org.stageweb.model.foodweb.Interaction;
import org.stageweb.model.foodweb.Species;
import org.stageweb.model.foodweb.Stage;
import org.stageweb.model.foodweb.TraitValue;
import org.stageweb.model.foodweb.View;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.FigureChoice;
import org.stageweb.model.scenario.ObservedTable;
import org.stageweb.model.scenario.Reference;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioPackage;
import org.stageweb.model.scenario.Setting;
import org.stageweb.model.scenario.Sweep;
import org.stageweb.model.scenario.Treatment;
import org.stageweb.workbench.widgets.Icons;
import org.stageweb.workbench.widgets.Widgets;

/** The labels, icons and children of the parts of webs and scenarios, for the outline and for Sirius's tables. */
public final class ItemProviders extends AdapterFactoryImpl {
    private final ReflectiveItemProvider provider = new ReflectiveItemProvider(this) {
        @Override
        public String getText(@Nullable Object part) {
            return part instanceof EObject object ? text(object) : "";
        }

        @Override
        public @Nullable Object getImage(@Nullable Object part) {
            return part instanceof EObject object && icon(object).orElse(null) instanceof Icons icon
                    ? icon.url()
                    : null;
        }

        @Override
        public Collection<?> getChildren(@Nullable Object part) {
            return part instanceof EObject object ? children(object) : List.of();
        }
    };

    @Override
    public boolean isFactoryForType(@Nullable Object type) {
        return type == FoodWebPackage.eINSTANCE
                || type == ScenarioPackage.eINSTANCE
                || type == IItemLabelProvider.class
                || type == ITreeItemContentProvider.class;
    }

    @Override
    public @Nullable Adapter adapt(@Nullable Notifier part, @Nullable Object type) {
        return isFactoryForType(type) ? provider : null;
    }

    /** A species of one stage is shown as that stage, and a link under its consumer. */
    private static List<EObject> children(EObject part) {
        Stream<? extends EObject> diet =
                part instanceof Stage stage && EcoreUtil.getRootContainer(stage) instanceof FoodWeb web
                        ? web.getLinks().stream().filter(link -> link.getConsumer() == stage)
                        : Stream.empty();
        return Stream.<EObject>concat(
                        part.eContents().stream()
                                .filter(child -> !(child instanceof FeedingLink || child instanceof Reference))
                                .map(child -> child instanceof Species species
                                                && species.getStages().size() == 1
                                        ? species.getStages().getFirst()
                                        : child),
                        diet)
                .toList();
    }

    private static String text(EObject part) {
        return switch (part) {
            case FoodWeb web -> web.getTitle().isEmpty() ? "Food web" : web.getTitle();
            case Species species -> species.getName();
            case Stage stage -> stage.getName();
            case FeedingLink link -> "eats " + link.getResource().getName();
            case Interaction link ->
                link.getKind() + ": " + link.getSource().getName() + " to "
                        + link.getTarget().getName();
            case Fleet fleet -> "Fleet " + fleet.getName();
            case Catch taken ->
                "lands " + Numbers.text(taken.getLandings(), 4) + " of "
                        + taken.getStage().getName();
            case TraitValue value ->
                value.getName() + " = " + value.getValue() + (value.isCalibrated() ? " (calibrated)" : "");
            case View view -> "View " + view.getName();
            default -> scenarioText(part);
        };
    }

    private static String scenarioText(EObject part) {
        return switch (part) {
            case Scenario scenario -> scenario.getTitle().isEmpty() ? "Scenario" : scenario.getTitle();
            case Component component ->
                Widgets.sentence(Mentions.kindOf(component).noun()) + " " + component.getId()
                        + (component.getName().isEmpty() ? "" : ": " + component.getName());
            case Setting setting -> setting.getKey() + " = " + setting.getValue();
            case Treatment treatment -> "Treatment " + treatment.getName();
            case Sweep sweep -> "Sweep of " + sweep.getKey();
            case ObservedTable table -> "Observations " + table.getFile();
            case FigureChoice figure -> "Figure " + figure.getName();
            default -> part.eClass().getName();
        };
    }

    private static Optional<Icons> icon(EObject part) {
        return Optional.ofNullable(
                switch (part) {
                    case FoodWeb _ -> Icons.WEB;
                    case Scenario _ -> Icons.SCENARIO;
                    case Stage stage -> isProducer(stage) ? Icons.PRODUCER : Icons.CONSUMER;
                    case Species _ -> Icons.CONSUMER;
                    case ObservedTable _ -> Icons.TABLE;
                    default -> null;
                });
    }

    private static boolean isProducer(Stage stage) {
        return stage.getRole() != DeclaredRole.CONSUMER
                && (stage.getRole() != DeclaredRole.DERIVED
                        || EcoreUtil.getRootContainer(stage) instanceof FoodWeb web
                                && web.getLinks().stream()
                                        .noneMatch(link -> link.getConsumer() == stage && link.getResource() != stage));
    }
}
