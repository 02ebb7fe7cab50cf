package org.stageweb.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.stageweb.api.Address;
import org.stageweb.api.InputException;
import org.stageweb.api.web.WebRules;
import org.stageweb.engine.Kind;
import org.stageweb.engine.Mentions;
import org.stageweb.engine.Plans;
import org.stageweb.engine.RunPlan;
import org.stageweb.model.foodweb.FoodWeb;
import org.stageweb.model.foodweb.FoodWebPackage;
import org.stageweb.model.io.FoodWebs;
import org.stageweb.model.scenario.Component;
import org.stageweb.model.scenario.ScenarioPackage;
import org.stageweb.model.scenario.Sweep;

/** The rules of webs and scenarios, as EMF's validator. Both editions of the workbench ask it what is wrong. */
public final class Validator implements EValidator {
    private static final String SOURCE = "org.stageweb.edit";

    static {
        Validator validator = new Validator();
        Registry.INSTANCE.put(FoodWebPackage.eINSTANCE, validator);
        Registry.INSTANCE.put(ScenarioPackage.eINSTANCE, validator);
    }

    private Validator() {}

    /** What is wrong with an object and all that it holds. Each diagnostic's data are the objects concerned. */
    public static List<Diagnostic> check(EObject part) {
        return Diagnostician.INSTANCE.validate(part).getChildren();
    }

    /** The same in words; empty if nothing is. */
    public static String fault(EObject part) {
        return check(part).stream().map(Diagnostic::getMessage).collect(Collectors.joining("; "));
    }

    @Override
    @NonNullByDefault({})
    public boolean validate(EObject part, DiagnosticChain chain, Map<Object, Object> context) {
        List<Diagnostic> found = new ArrayList<>();
        try {
            switch (part) {
                case FoodWeb web -> checkWeb(web, found);
                case Component component
                when component.eContainer() != null && !isNoStructure(component) ->
                    Plans.configure(Mentions.kindOf(component), component);
                case Sweep sweep -> Address.parse(sweep.getKey());
                default -> {}
            }
        } catch (InputException e) {
            found.add(new BasicDiagnostic(Diagnostic.ERROR, SOURCE, 0, e.getMessage(), new Object[] {part}));
        }
        if (chain != null) {
            found.forEach(chain::add);
        }
        return found.isEmpty();
    }

    private static boolean isNoStructure(Component component) {
        return Mentions.kindOf(component) == Kind.STRUCTURE && RunPlan.NO_STRUCTURE.equals(component.getId());
    }

    private static void checkWeb(FoodWeb model, List<Diagnostic> found) {
        for (WebRules.Problem problem : WebRules.check(FoodWebs.toWeb(model))) {
            Set<String> names = Set.copyOf(problem.nodes());
            Object[] concerned = Stream.concat(
                            FoodWebs.nodes(model).stream().filter(stage -> names.contains(stage.getName())),
                            Stream.of(model))
                    .toArray();
            found.add(new BasicDiagnostic(
                    problem.severity() == WebRules.Severity.ERROR ? Diagnostic.ERROR : Diagnostic.WARNING,
                    SOURCE,
                    0,
                    problem.message(),
                    concerned));
        }
    }

    @Override
    @NonNullByDefault({})
    public boolean validate(EClass type, EObject part, DiagnosticChain chain, Map<Object, Object> context) {
        return validate(part, chain, context);
    }

    @Override
    @NonNullByDefault({})
    public boolean validate(EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
        return true;
    }
}
