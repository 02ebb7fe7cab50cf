package org.stageweb.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.Parameter;
import org.stageweb.engine.PlanScenarios;
import org.stageweb.model.scenario.Point;
import org.stageweb.model.scenario.Scenario;
import org.stageweb.model.scenario.ScenarioFactory;

/** A scenario's list of points as text: a line for each, with {@code ADDRESS=VALUE} between semicolons. */
public final class Points {
    private Points() {}

    public static String text(Scenario scenario) {
        return scenario.getPoints().stream()
                .map(point -> Parameter.nodesText(point.getSettings().stream()
                        .map(setting -> setting.getKey() + "=" + setting.getValue())
                        .toList()))
                .collect(Collectors.joining("\n"));
    }

    /** @throws InputException naming the line of a value that lacks its address, or the reverse */
    public static void read(Scenario scenario, String text) {
        List<Point> points = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            Point point = ScenarioFactory.eINSTANCE.createPoint();
            for (String item : Parameter.list("point").read(lines.get(line))) {
                Address.Assignment parts = Address.split(item);
                if (parts.address().isEmpty() || !item.contains("=")) {
                    throw new InputException("line " + (line + 1) + ": write '" + item + "' as ADDRESS=VALUE");
                }
                point.getSettings().add(PlanScenarios.setting(parts.address(), parts.value()));
            }
            if (!point.getSettings().isEmpty()) {
                points.add(point);
            }
        }
        if (!EcoreUtil.equals(List.<EObject>copyOf(points), List.<EObject>copyOf(scenario.getPoints()))) {
            ECollections.setEList(scenario.getPoints(), points);
        }
    }
}
